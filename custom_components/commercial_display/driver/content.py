"""What a display can show by itself, and how a series' table says so.

A web page's address can hold a token, so no error or text here ever quotes one.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
import re
from typing import Any

from .errors import InvalidInputError
from .values import Value

# The kinds of content, as Home Assistant calls them
URL = "url"
PLAYLIST = "playlist"

# The keys of the rows that tell what is showing. They have no entity and no setter, so
# their values are never kept for later, assumed or stored.
PAGE_ADDRESS = "page_address"
LAUNCHER_CHOSEN = "launcher_chosen"
PLAYLIST_NUMBER = "playlist_number"
CONTENT_KEYS = (PAGE_ADDRESS, LAUNCHER_CHOSEN, PLAYLIST_NUMBER)

_WEB_ADDRESS = re.compile(r"https?://(?![/?#])[!-~]+", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Content:
    """A web page or a playlist."""

    kind: str
    id: str = field(repr=False)


@dataclass(frozen=True)
class Address(Value):
    """A web address in ASCII."""

    longest: int

    def takes(self, address: str) -> bool:
        """Tell whether an address could be sent."""
        return len(address) <= self.longest and bool(_WEB_ADDRESS.fullmatch(address))

    def encode(self, value: Any) -> bytes:
        """Return the payload for an address."""
        if len(value) > self.longest:
            raise InvalidInputError(
                "page_address_too_long", length=len(value), maximum=self.longest
            )
        if not self.takes(value):
            raise InvalidInputError("page_address_invalid")
        return str(value).encode()

    def decode(self, data: bytes) -> str | None:
        """Return the address in a payload, if it is one that could be sent back."""
        address = data.partition(b"\0")[0].decode(errors="replace").strip()
        return address if self.takes(address) else None


@dataclass(frozen=True, kw_only=True)
class Launcher:
    """A source that shows the web page whose address the display stores."""

    source: str
    address: Address
    set_address: str
    choose: str
    """The setter of `LAUNCHER_CHOSEN`, which picks it among the built-in players."""
    players: tuple[str, ...]
    """The sources on which `choose` is refused."""
    exits: tuple[str, ...]
    """The inputs to try, in this order, when a player must be stopped."""


@dataclass(frozen=True, kw_only=True)
class Playlists:
    """Sources that play one of the playlists which the display stores.

    An id such as `pdf/3` has a player's prefix and a playlist's name. The first player
    needs no prefix.
    """

    players: Mapping[str, str]
    """The source of each prefix."""
    numbers: Mapping[str, int]
    """The number of each name. 0 is the player with no playlist."""
    select: Callable[[str, int], bytes]
    """Gives the data of the source command, for a source and a number."""

    def parse(self, content_id: str) -> tuple[str, int]:
        """Return the source and the number in an id, or raise."""
        prefix, slash, name = content_id.lower().rpartition("/")
        source = self.players.get(prefix if slash else next(iter(self.players)))
        if source is None or name not in self.numbers:
            _, *prefixes = self.players
            raise InvalidInputError(
                "unknown_playlist",
                options=", ".join(self.numbers),
                prefixes=", ".join(f"{each}/" for each in prefixes),
            )
        return source, self.numbers[name]

    def ids(self, source: str) -> dict[int, str]:
        """Return the id of each number on a source."""
        _, *others = self.players.items()
        prefix = next((f"{each}/" for each, name in others if name == source), "")
        return {number: prefix + name for name, number in self.numbers.items()}
