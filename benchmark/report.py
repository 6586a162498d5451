"""Figures, their targets, and the table that shows them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean, median

type Unit = Callable[[float], str]


def seconds(value: float) -> str:
    """Write a duration."""
    return f"{value * 1000:.1f} ms" if value < 1 else f"{value:.2f} s"


def megabytes(value: float) -> str:
    """Write a number of bytes."""
    return f"{value / 1e6:.2f} MB"


def kilobytes(value: float) -> str:
    """Write a small number of bytes."""
    return f"{value / 1e3:.1f} kB"


def percent(value: float) -> str:
    """Write a share."""
    return f"{value:.1%}"


@dataclass(frozen=True)
class Figure:
    """A number, and how it reads in the table."""

    value: float
    text: str

    @classmethod
    def of(cls, value: float, unit: Unit = seconds, note: str = "") -> Figure:
        """Take a single value."""
        return cls(value, f"{unit(value)} ({note})" if note else unit(value))

    @classmethod
    def worst(cls, samples: Sequence[float]) -> Figure:
        """Take the longest of some durations."""
        note = f"worst of {len(samples)}; median {seconds(median(samples))}"
        return cls.of(max(samples), note=note)

    @classmethod
    def median(cls, samples: Sequence[float]) -> Figure:
        """Take the median of some durations."""
        note = f"median of {len(samples)}; worst {seconds(max(samples))}"
        return cls.of(median(samples), note=note)

    @classmethod
    def mean(cls, samples: Sequence[float]) -> Figure:
        """Take the mean of some durations."""
        note = f"mean of {len(samples)}; median {seconds(median(samples))}"
        return cls.of(fmean(samples), note=note)

    def named(self, name: str) -> Figure:
        """Say whose figure this is."""
        return Figure(self.value, f"{name}: {self.text}")


@dataclass(frozen=True)
class Row:
    """A result. With no limit of either kind, it is there for information."""

    measure: str
    result: Figure
    reference: Figure | None = None
    max_ratio: float | None = None
    max_result: Figure | None = None

    def cells(self) -> list[str]:
        """Return the row's text, by column."""
        ratio = self.result.value / self.reference.value if self.reference else None
        target = verdict = "–"
        if ratio is not None and self.max_ratio is not None:
            target = f"≤ {self.max_ratio:g} ×"
            verdict = _verdict(ratio, self.max_ratio)
        elif self.max_result:
            target = f"≤ {self.max_result.text}"
            verdict = _verdict(self.result.value, self.max_result.value)
        return [
            self.measure,
            self.result.text,
            self.reference.text if self.reference else "–",
            "–" if ratio is None else f"{ratio:.{3 if ratio < 1 else 2}f}",
            target,
            verdict,
        ]


def _verdict(value: float, limit: float) -> str:
    return "met" if value <= limit else "**missed**"


def table(rows: Iterable[Row]) -> str:
    """Return the rows as Markdown."""
    head = ["Measure", "Result", "Reference", "Ratio", "Target", "Verdict"]
    lines = [head, ["---"] * len(head), *(row.cells() for row in rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
