"""Names a display's source, and learns the codes that differ from its guide."""

from collections.abc import Mapping
from typing import Any

from ...own_sources import OwnSources
from ...table import Sources

type Code = tuple[Any, ...]
"""How a display reports its source: the value of each of `Sources.keys`, or None."""


def same(one: Code, other: Code) -> bool:
    """Compare codes. After the first value, only those that both have count."""
    rest = zip(one[1:], other[1:], strict=False)
    return one[0] == other[0] and all(a == b or None in (a, b) for a, b in rest)


class SourceNames:
    """Goes by what was learned, and otherwise by the guide.

    A name is *confirmed* once selecting it has been seen to give its code. Before that,
    the code may stand for another input on this unit.
    """

    def __init__(self, own: OwnSources, memory: Mapping[str, Any]) -> None:
        stored = memory.get("sources", {})
        self._learned: dict[str, Code] = {name: (*stored[name],) for name in stored}
        self._confirmed: set[str] = {*memory.get("confirmed_sources", ())}
        self._last_read: Code = (None, None)
        self._first_is_stuck = False
        self._own = own
        self.configure(own)

    def configure(self, own: OwnSources) -> None:
        """Take the owner's sources. What a former select code taught is forgotten."""
        before, self._own = self._own, own
        self._guide: Sources = own.reports
        unchanged = {
            name
            for name in (*own.data, *self._guide.built_in)
            if before.data.get(name) == own.data.get(name)
        }
        self._learned = {n: code for n, code in self._learned.items() if n in unchanged}
        self._confirmed &= unchanged

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart. A learned name is confirmed anew."""
        learned = {name: [*code] for name, code in self._learned.items()}
        confirmed = sorted(self._confirmed - learned.keys())
        return {"sources": learned} | (
            {"confirmed_sources": confirmed} if confirmed else {}
        )

    def note_reading(self, code: Code) -> None:
        """Notice a unit whose first value stays as it is while the source changes.

        Where both values agreed a moment ago, the first one is only not read yet.
        """
        last, self._last_read = self._last_read, code
        if code[0] != last[0]:
            self._first_is_stuck = False
        elif not same(code, last):
            agreed = self._guide.names((None, *last[1:])) and self._by_guide(last)
            self._first_is_stuck |= not agreed

    def name(self, code: Code) -> str | None:
        """Return the name of a code, if it has exactly one."""
        if learned := self._learned_names(code):
            return learned[0] if len(learned) == 1 else None
        name = self._by_guide(code)
        # A source that has proved to have another code doesn't have this one.
        return None if name in self._learned else name

    def has_learned(self, name: str) -> bool:
        """Tell whether a source is known to have a code that is not the guide's."""
        return name in self._learned

    def is_documented(self, name: str, code: Code) -> bool:
        """Tell whether a source should report this code, going by the table."""
        shared = self._own.reported_alike
        return (
            code[0] == shared[name] if name in shared else self._by_guide(code) == name
        )

    def proves(self, name: str, code: Code) -> bool:
        """Tell whether a display that reports this code must be on this source."""
        trusted = name in self._confirmed and name not in self._own.reported_alike
        return trusted and self.name(code) == name

    def is_fall_back(self, code: Code, wanted: str) -> bool:
        """Tell whether a display went to its built-in source, not the wanted one."""
        if self.is_documented(wanted, code):
            return False
        names = {self.name(code), *self._guide.names(code)}
        return wanted not in names and not names.isdisjoint(self._guide.built_in)

    def learn(self, codes: Mapping[str, Code | None]) -> None:
        """Take the code that each of some sources reports, or None to forget its code.

        Any other source loses these codes. Sources that share one here both keep it.
        """
        known = {name: code for name, code in codes.items() if code}
        self._learned = {
            name: old
            for name, old in self._learned.items()
            if name not in codes and not any(same(old, new) for new in known.values())
        }
        for name, code in known.items():
            shared = sum(same(code, other) for other in known.values()) > 1
            if shared or self._by_guide(code) != name:
                self._learned[name] = code

    def confirm(self, name: str, code: Code) -> None:
        """Note that selecting a source gave a code.

        If that contradicts a confirmed name, the display may have moved by itself. So
        the first time, this only withdraws the confirmation.
        """
        if name not in self._learned_names(code):
            contradicted = self._confirmed & {name, self.name(code)}
            if contradicted and not self.is_documented(name, code):
                self._confirmed -= contradicted
                return
            self.learn({name: code})
        self._confirmed.add(name)

    def doubt(self) -> None:
        """Withdraw every confirmation, because the names may be wrong after all."""
        self._confirmed.clear()

    def _learned_names(self, code: Code) -> list[str]:
        return [name for name, known in self._learned.items() if same(known, code)]

    def _by_guide(self, code: Code) -> str | None:
        without_first = self._first_is_stuck and self._guide.names((None, *code[1:]))
        names = without_first or self._guide.names(code)
        return names.pop() if len(names) == 1 else None
