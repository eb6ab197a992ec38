"""Measures the published figures against their targets, and finds regressions."""

import argparse
import os
import shlex
import subprocess
import sys
from functools import partial
from importlib import import_module
from pathlib import Path
from shutil import which
from tempfile import TemporaryDirectory

import dayfrac
from benchmarks import builds, regressions, report
from benchmarks.figure import Figure, Run, load, merged, save

# These modules have a `published()`, which yields the figures of the default run.
PUBLISHED = (
    "calls columns memory conventions reading bonds prices calendars groups sql "
    "schedules fallback threads"
).split()
# These have an `others()`, which yields the figures that `--all` adds. The module's
# docstring is printed as their heading.
OTHERS = (
    "calls columns books engines groups reading refusals sweep sql bonds sheet "
    "calendars conventions accruals prices schedules"
).split()
PROCESSES = 4


def _in_a_process(name: str, python: str) -> list[Figure]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "figures.json")
        subprocess.run([python, "-m", "benchmarks.worker", name, path], check=True)
        return load(path).sections[name]


def measure(names: list[str], free_threaded: str) -> dict[str, list[Figure]]:
    """Run the sections in rotation, so that a burst of load hits few runs of each."""
    runs: dict[str, list[list[Figure]]] = {name: [] for name in names}
    for number in range(1, PROCESSES + 1) if names else ():
        print(f"Pass {number} of {PROCESSES}: {' '.join(names)}", file=sys.stderr)
        for name in names:
            if name != "memory" or number == 1:  # allocations do not vary
                python = free_threaded if name == "threads" else sys.executable
                runs[name].append(_in_a_process(name, python))
    return {name: merged(processes) for name, processes in runs.items()}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    sections = list(dict.fromkeys(PUBLISHED + OTHERS))
    parser.add_argument(
        "--only",
        nargs="+",
        choices=sections,
        metavar="SECTION",
        help=f"run only some of: {', '.join(sections)}",
    )
    parser.add_argument(
        "--all", action="store_true", help="add the comparisons that have no verdict"
    )
    parser.add_argument(
        "--save", type=Path, metavar="FILE", help="save the published figures as JSON"
    )
    parser.add_argument(
        "--compare",
        type=Path,
        metavar="FILE",
        help="list the figures that are worse than in a saved run, and fail if any is",
    )
    parser.add_argument(
        "--free-threaded",
        default=sys.executable,
        metavar="PYTHON",
        help="a Python without the GIL that has dayfrac, in which to time threads",
    )
    parser.add_argument(
        "--builds",
        nargs="+",
        metavar="COMMAND",
        help="also compare other builds with this one; see benchmarks.builds",
    )
    return parser


def _check(options: argparse.Namespace, names: list[str], saved: Run | None) -> None:
    """Raise ValueError for a bad option now, rather than after minutes of measuring."""
    for name in options.only or ():
        if name not in PUBLISHED and not options.all:
            raise ValueError(f"{name} has no published figures, so it needs --all")
    if saved and not any(saved.sections.get(name) for name in names):
        raise ValueError(f"{options.compare} has no figures for these sections")
    if path := options.save:
        target = path if path.exists() else path.parent
        if path.is_dir() or not path.parent.is_dir() or not os.access(target, os.W_OK):
            raise ValueError(f"cannot write {path}")
    if not which(options.free_threaded):
        raise ValueError(f"cannot run {options.free_threaded}")


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    names = [name for name in PUBLISHED if name in (options.only or PUBLISHED)]
    try:
        saved = load(options.compare) if options.compare else None
        _check(options, names, saved)
    except ValueError as error:
        parser.error(str(error))
    machine = report.machine()
    print(f"dayfrac {dayfrac.__version__}, from {dayfrac.__path__[0]}")
    print("; ".join(f"{name}: {value}" for name, value in machine.items()), flush=True)
    measured = partial(measure, free_threaded=options.free_threaded)
    run = Run(machine, measured(names))
    for name, figures in run.sections.items():
        print(f"\n## {name}\n\n{report.HEADER}")
        print(*map(report.row, report.printed(figures)), sep="\n", flush=True)
    if options.save:
        save(run, options.save)
    passed = True
    if saved:
        print(f"\n## Compared with {options.compare}\n")
        passed = regressions.passes(saved, run, measured)
    for name in OTHERS if options.all else ():
        if name in (options.only or OTHERS):
            section = import_module(f"benchmarks.{name}")
            print(f"\n## {section.__doc__}\n\n{report.HEADER}")
            for figure in section.others():
                print(report.row(figure), flush=True)
    if options.builds:
        print("\n## Builds\n")
        builds.compare([shlex.quote(sys.executable), *options.builds])
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
