"""Actions for the ambient-light curve, and for a display's place in a wall."""

from homeassistant.core import ServiceCall, ServiceResponse

from ..driver import operations
from ..driver.errors import InvalidInputError
from ..driver.operations import MAX_TILES
from ..validation import typed
from .fields import flag, number, optional_number
from .targets import named, run_on_all, targeted

MAX_LUX = 65535


async def set_ambient_curve(call: ServiceCall) -> None:
    """Tie one backlight level, or all, to the light in the room."""
    level = optional_number(call, "level", 0, 100)
    lux = [
        typed.whole_number(word, "lux", 0, MAX_LUX)
        for word in typed.words(call.data["lux"])
    ]
    await run_on_all(
        await targeted(call),
        lambda each: operations.set_ambient_curve(each.display, level, lux),
    )


async def get_ambient_curve(call: ServiceCall) -> ServiceResponse:
    """Read the light that one level, or each, is tied to."""
    level = optional_number(call, "level", 0, 100)
    curves = await run_on_all(
        await targeted(call),
        lambda each: operations.get_ambient_curve(each.display, level),
    )
    return {
        key: {"curve": [{"level": level, "lux": lux} for level, lux in curve.items()]}
        for key, curve in curves.items()
    }


def _grid(call: ServiceCall) -> tuple[int, int]:
    return number(call, "rows", 1, MAX_TILES), number(call, "columns", 1, MAX_TILES)


async def set_wall_position(call: ServiceCall) -> None:
    """Have a display show one tile of the picture."""
    rows, columns = _grid(call)
    position = number(call, "position", 1, rows * columns)
    await run_on_all(
        await targeted(call),
        lambda each: operations.set_wall_position(
            each.display, rows, columns, position, flag(call, "zero_bezel")
        ),
    )


async def arrange_wall(call: ServiceCall) -> None:
    """Give each display its tile, row by row."""
    rows, columns = _grid(call)
    listed = [word.lower() for word in typed.words(call.data["displays"])]
    displays = await named(call, listed)
    if listed != [*displays] or len(listed) != rows * columns:
        raise InvalidInputError("wall_count", count=rows * columns)
    positions = {each: place for place, each in enumerate(displays.values(), 1)}
    await run_on_all(
        displays,
        lambda each: operations.set_wall_position(
            each.display, rows, columns, positions[each], flag(call, "zero_bezel")
        ),
    )
