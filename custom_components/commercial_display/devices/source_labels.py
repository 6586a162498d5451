"""The names that a user sees for a display's sources."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
import re
from typing import Any, Self

from ..const import CONF_HIDDEN_SOURCES, CONF_NAMED_AS_ON_UNIT, CONF_SOURCE_NAMES
from ..driver.errors import InvalidInputError
from ..driver.own_sources import OwnSources
from ..driver.table import Series
from ..storage.entries import own_source_codes
from ..storage.findings import with_key


def fold(name: str) -> str:
    """Drop what people don't say: case, spaces and dashes."""
    return re.sub(r"[\s_-]", "", name.casefold())


def other_names(name: str) -> list[str]:
    """Return what else people call a source: DP 2 for DisplayPort 2.

    DP and DP 1 both mean a display's first DisplayPort, whether or not it has a number.
    """
    if not (match := re.fullmatch(r"(?:displayport|dp)([0-9]*)", fold(name))):
        return []
    numbers = ["", "1"] if match[1] in {"", "1"} else [match[1]]
    return [f"{word} {n}".strip() for word in ("DisplayPort", "DP") for n in numbers]


def in_units_names(series: Series, data: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return a display's data with its labels and hidden sources in its unit's names.

    They may have been chosen before the unit had answered, under the series' names.
    """
    if data.get(CONF_NAMED_AS_ON_UNIT) or not series.sources.aliases:
        return data
    own = own_source_codes(data)

    def moved(names: Iterable[str]) -> dict[str, str]:
        new = {name: series.sources.aliases.get(name, name) for name in names}
        return {
            old: old if old in own else name
            for old, name in new.items()
            if old in own or name not in own
        }

    labels = data.get(CONF_SOURCE_NAMES, {})
    return with_source_choices(
        series,
        data,
        {new: labels[old] for old, new in moved(labels).items()},
        [*moved(data.get(CONF_HIDDEN_SOURCES, ())).values()],
    )


def with_source_choices(
    series: Series, data: Mapping[str, Any], names: dict[str, str], hidden: list[str]
) -> dict[str, Any]:
    """Return a display's data with labels and hidden sources in its unit's names.

    Where such a name is another source's in the series' table, the data says so.
    """
    ambiguous = series.sources.aliases.keys() & {*names, *hidden}
    data = with_key(data, CONF_NAMED_AS_ON_UNIT, bool(ambiguous))
    data = with_key(data, CONF_SOURCE_NAMES, names)
    return with_key(data, CONF_HIDDEN_SOURCES, hidden)


@dataclass(frozen=True)
class SourceLabels:
    """Each source's label, by its name in the series' table or its owner's list."""

    labels: Mapping[str, str]
    hidden: Collection[str]
    """The sources that are not offered, for either of the two reasons below."""
    displaced: Mapping[str, str] = field(default_factory=dict)
    """The source that each former name now selects."""
    unfitted: Collection[str] = ()
    """The sources that the unit lacks."""
    hidden_by_owner: Collection[str] = ()

    @classmethod
    def of(cls, series: Series, data: Mapping[str, Any]) -> Self:
        """Read a display's stored choices."""
        data = in_units_names(series, data)
        renamed = data.get(CONF_SOURCE_NAMES, {})
        own = OwnSources(series, own_source_codes(data))
        by_owner = data.get(CONF_HIDDEN_SOURCES, ())
        return cls(
            {name: renamed.get(name, name) for name in own.data},
            [*by_owner, *own.unfitted],
            own.former_names,
            own.unfitted,
            by_owner,
        )

    @classmethod
    def shared(cls, members: Iterable[SourceLabels]) -> Self:
        """Return a wall's sources: those that all its displays can select.

        A name that one display has for a source is the wall's, unless another
        contradicts it. A source is hidden if all of them hide it.
        """
        # The display that has displaced the fewest sources has them in the best order.
        displays = sorted(members, key=lambda each: len(each.displaced))
        displaced = {
            former: name
            for former, name in displays[0].displaced.items()
            if all(each.displaced.get(former) == name for each in displays)
        }
        names = [
            name
            for name in (*displays[0].labels, *displays[0].displaced)
            if name not in displaced
            and all(name in each.labels or name in each.displaced for each in displays)
        ]
        hidden = [
            name
            for name in names
            if all(each.present_name(name) in each.hidden for each in displays)
        ]
        labels = {name: _agreed_label(name, displays) for name in names}
        return cls(_without_clashes(labels), hidden, displaced)

    @property
    def fitted(self) -> dict[str, str]:
        """Return the labels of the sources that the unit has, hidden or not."""
        return {n: text for n, text in self.labels.items() if n not in self.unfitted}

    @cached_property
    def shown(self) -> list[str]:
        """Return the labels to offer, with HDMI after HDMI 1 where there are both.

        Asked for HDMI 1, Alexa takes whichever of the two comes first.
        """
        labels = [text for name, text in self.labels.items() if name not in self.hidden]
        places = {fold(label): place for place, label in enumerate(labels)}

        def order(label: str) -> float:
            own = places[fold(label)]
            return max(own, places.get(f"{fold(label)}1", -1) + 0.5)

        return sorted(dict.fromkeys(labels), key=order)

    @property
    def distinct(self) -> bool:
        """Tell whether each label means one source."""
        return len({fold(label) for label in self.fitted.values()}) == len(self.fitted)

    def present_name(self, name: str) -> str:
        """Return the source that a name selects, even if it is a former name."""
        return name if name in self.labels else self.displaced.get(name, name)

    def label(self, name: str | None) -> str | None:
        """Return the label of a source."""
        return name and self.labels.get(name, name)

    def resolve(self, typed: str, unlisted: Iterable[str] = ()) -> str:
        """Return the source meant. Old names, hidden and unlisted sources work too."""
        known = {fold(name): name for name in unlisted}
        names = {**self.displaced, **{name: name for name in self.labels}}
        known |= {
            fold(each): names[name] for name in names for each in other_names(name)
        }
        known |= {fold(name): meant for name, meant in names.items()}
        # An owner's label wins over a source that the table has gained since.
        known |= {fold(text): n for n, text in self.labels.items() if text != n}
        if (name := known.get(fold(typed))) is None:
            raise InvalidInputError(
                "unknown_option", value=typed, options=", ".join(self.shown)
            )
        return name


def _agreed_label(name: str, displays: Sequence[SourceLabels]) -> str:
    """Return the one label given to a source, if no display uses it for another."""
    given = [
        label for each in displays if (label := each.labels.get(name, name)) != name
    ]
    for_others = {
        fold(label)
        for each in displays
        for other, label in each.labels.items()
        if other != each.present_name(name)
    }
    meant = {*map(fold, given)}
    return given[0] if len(meant) == 1 and not meant & for_others else name


def _without_clashes(labels: dict[str, str]) -> dict[str, str]:
    """Drop each label that is the name of a source with no label."""
    taken = {fold(name) for name, label in labels.items() if label == name}
    kept = {
        name: name if fold(label) in taken else label for name, label in labels.items()
    }
    return labels if kept == labels else _without_clashes(kept)
