"""Prints every figure beside its target."""

import argparse
from importlib import import_module

from benchmarks import report

SECTIONS = (
    "calls",
    "columns",
    "books",
    "engines",
    "reading",
    "refusals",
    "sweep",
    "sql",
    "bonds",
    "sheet",
    "calendars",
    "conventions",
    "accruals",
    "prices",
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS)
    names = parser.parse_args().only
    print(report.machine())
    for name in names:
        section = import_module(f"benchmarks.{name}")
        print(f"\n## {section.__doc__}\n\n{report.HEADER}")
        for figure in section.figures():
            print(report.row(figure), flush=True)


if __name__ == "__main__":
    main()
