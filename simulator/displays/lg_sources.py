"""LG's sources. Most inputs have one code for video and another for a PC."""

from __future__ import annotations

from .base import Command
from .lg_protocol import LgProtocol
from .values import Choice, sized

HDMI = {"HDMI 1": 0x90, "HDMI 2": 0x91, "HDMI 3": 0x92, "HDMI 4": 0x93}
ANALOG = {"VGA": 0x60, "AV": 0x20, "Component": 0x40}
SIGNAGE = Choice(
    {
        **HDMI,
        "DisplayPort": 0xC0,
        "DVI": 0x80,
        "OPS": 0x98,
        "HDBaseT": 0xC3,
        **ANALOG,
        "Media Player": 0xE0,
        "App": 0xE1,
        "Split Screen": 0xE2,
        "URL": 0xE3,
    }
)
PC_CODES = {
    "HDMI 1": 0xA0,
    "HDMI 2": 0xA1,
    "HDMI 3": 0xA2,
    "HDMI 4": 0xA3,
    "DisplayPort": 0xD0,
    "DVI": 0x70,
    "OPS": 0xA8,
    "HDBaseT": 0xD3,
}
TV = Choice({**HDMI, **ANALOG, "TV": 0x00})
TUNERS = Choice(
    {"digital": 0x00, "digital_cable": 0x01, "analog": 0x10, "analog_cable": 0x11}
)


def source(sources: Choice, pc_codes: dict[str, int]) -> tuple[Command, Command]:
    """Return the source's query and setter. The code sent sets the input's PC label."""

    def get(display: LgProtocol, _data: bytes) -> bytes:
        def documented(name: str) -> int:
            if name == "TV":
                return TUNERS.encode(display.state["tuner"])
            is_pc = display.faults.pc_codes_only or name in display.state["pc_inputs"]
            return (
                pc_codes[name] if is_pc and name in pc_codes else sources.encode(name)
            )

        return display.report_source(documented)

    def put(display: LgProtocol, data: bytes) -> None:
        faults, state, code = display.faults, display.state, sized(data, 1)[0]
        names = {one: name for name, one in sources.codes.items()}
        if faults.pc_codes_only:
            names = {one: name for one, name in names.items() if name not in pc_codes}
        if not faults.video_codes_only:
            names |= {one: name for name, one in pc_codes.items()}
        if "TV" in sources.codes:
            names |= dict.fromkeys(TUNERS.codes.values(), "TV")

        def documented(_data: bytes) -> str:
            if code not in names:
                raise ValueError("Unknown source")
            return str(names[code])

        name = display.selected_source(data, documented)
        display.change("source", name)
        if state["source"] != name or name in faults.select_source_codes:
            return
        if name == "TV":
            state["tuner"] = TUNERS.decode(code)
        labelled = {name} if code == pc_codes.get(name) else set()
        state["pc_inputs"] = sorted(set(state["pc_inputs"]) - {name} | labelled)

    return Command("source", get, sources), Command("source", put, sources)
