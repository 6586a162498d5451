"""Puts what happened on each display into a few sentences."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from .phrases import replies

_MOST_SPOKEN = 3
"""Beyond this many, displays are counted and causes are left out."""


class Reply:
    """The key of a reply, and its values. The display's name is added if it is not."""

    def __init__(self, key: str, **values: object) -> None:
        self.key = key
        self.values = values


class SpokenError(Exception):
    """An intent failed. It holds the reply that says why."""

    def __init__(self, *, reply: str, **values: object) -> None:
        super().__init__(reply)
        self.reply = Reply(reply, **values)


class Answers:
    """The replies of one language."""

    def __init__(self, language: str) -> None:
        self.words: Mapping[str, str] = replies(language)

    def say(self, reply: Reply, name: str = "") -> str:
        """Return one reply."""
        values = {"name": name, **reply.values}
        if "setting" in values:
            values["setting"] = self.words[str(values["setting"])]
        return self.words[reply.key].format_map(values).strip()

    def listed(self, names: Sequence[str]) -> str:
        """Return "A, B and C"."""
        most = ", ".join(names[:-1])
        return self.words["and"].join(filter(None, (most, names[-1])))

    def done(self, outcomes: Sequence[tuple[str, Reply]]) -> str:
        """Say what was done, once for all the displays on which it was the same."""
        alike: dict[str, list[tuple[str, Reply]]] = defaultdict(list)
        for name, reply in outcomes:
            alike[self.say(reply)].append((name, reply))
        groups = [*alike.values()]
        if len(groups) > _MOST_SPOKEN:  # Only levels differ in so many ways.
            changed = Reply("changed", setting=outcomes[0][1].values.get("setting"))
            groups = [[(name, changed) for name, _ in outcomes]]
        return " ".join(
            self.say(group[0][1], self._counted([*dict.fromkeys(n for n, _ in group)]))
            for group in groups
        )

    def failed(self, failures: Sequence[tuple[str, Reply]], others_worked: bool) -> str:
        """Name every display that failed, and give the cause for the first few."""
        first, *rest = (self.say(r, name) for name, r in failures[:_MOST_SPOKEN])
        rest = [each.removeprefix(self.words["sorry"]) for each in rest]
        sentences = [first, *(each[0].upper() + each[1:] for each in rest)]
        if more := [name for name, _ in failures[_MOST_SPOKEN:]]:
            sentences.append(self.say(Reply("also_failed"), self.listed(more)))
        if others_worked:
            sentences.append(self.words["others_worked"])
        return " ".join(sentences)

    def _counted(self, names: Sequence[str]) -> str:
        if len(names) > _MOST_SPOKEN:
            return self.words["count"].format(count=len(names))
        return self.listed(names)
