"""Fail if the last test run left any module of the integration below its floor."""

from pathlib import Path
import sys

from coverage import Coverage

INTEGRATION = Path("custom_components/commercial_display")


def floor(module: Path) -> int:
    """Return the percentage of a module's statements that tests must run."""
    is_flow = module.relative_to(INTEGRATION).parts[0] in {"config_flow.py", "flows"}
    return 100 if is_flow else 95


def main() -> int:
    """Report each module that falls short, and return the exit status."""
    coverage = Coverage()
    coverage.load()
    status = 0
    for module in sorted(INTEGRATION.rglob("*.py")):
        _, statements, _, missed, lines = coverage.analysis2(str(module))
        covered = 100 * (len(statements) - len(missed))
        if covered < floor(module) * len(statements):
            percent = covered / len(statements)
            print(f"{module}: {percent:.1f}%, needs {floor(module)}%; missed {lines}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
