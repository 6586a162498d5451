"""Runs the measures that the user names, and prints their table."""

import argparse
import sys
import time

from .machine import describe
from .measures import MEASURES
from .report import Row, table


def main() -> None:
    """Print progress to standard error, and Markdown to standard output."""
    parser = argparse.ArgumentParser(
        prog="scripts/benchmark",
        description="Measure the integration's speed against the simulator.",
        epilog="measures:\n"
        + "\n".join(f"  {name:9}{run.__doc__}" for name, run in MEASURES.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "names", nargs="*", choices=MEASURES, metavar="MEASURE", help="default: all"
    )
    names = parser.parse_args().names or MEASURES
    conditions = describe()
    started = time.monotonic()
    rows: list[Row] = []
    for name in dict.fromkeys(names):
        print(f"{time.monotonic() - started:4.0f} s  {name}", file=sys.stderr)
        rows += MEASURES[name]()
    print(f"{time.monotonic() - started:4.0f} s  done\n", file=sys.stderr)
    print(table(rows), conditions, sep="\n\n")


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
