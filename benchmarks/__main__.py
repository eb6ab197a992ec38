"""Prints every figure beside its target."""

import argparse
import shlex
import subprocess
import sys
from importlib import import_module

from benchmarks import builds, report

SECTIONS = (
    "calls",
    "threads",
    "fallback",
    "columns",
    "books",
    "engines",
    "groups",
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
    "schedules",
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS)
    parser.add_argument(
        "--free-threaded",
        metavar="PYTHON",
        help="a Python without the GIL that has dayfrac, in which to time threads",
    )
    parser.add_argument(
        "--builds",
        nargs="+",
        metavar="COMMAND",
        help="also compare other builds with this one; see benchmarks.builds",
    )
    options = parser.parse_args()
    print(report.machine(), flush=True)
    for name in options.only:
        if name == "threads" and options.free_threaded:
            command = [options.free_threaded, "-m", "benchmarks", "--only", name]
            subprocess.run(command, check=True)
            continue
        section = import_module(f"benchmarks.{name}")
        print(f"\n## {section.__doc__}\n\n{report.HEADER}")
        for figure in section.figures():
            print(report.row(figure), flush=True)
    if options.builds:
        print("\n## Builds\n")
        builds.compare([shlex.quote(sys.executable), *options.builds])


if __name__ == "__main__":
    main()
