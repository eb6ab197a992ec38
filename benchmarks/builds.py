"""Compares builds of dayfrac side by side, on each copy of the loops.

Each argument is a command that starts a Python in which one build is installed:

    python -m benchmarks.builds gcc/bin/python clang/bin/python "wine python.exe"

The first is the yardstick. The builds take turns, so a busy moment slows them all.
They need NumPy alone.
"""

import argparse
import os
import shlex
import subprocess
from contextlib import ExitStack
from pathlib import Path
from statistics import median

WORKER = Path(__file__).with_name("builds_worker.py")
TARGETED = ("yearfrac 0", "yearfrac 1", "price", "yield_")
AT_MOST = 1.3
ROUNDS = 100


class Build:
    def __init__(self, command: str, stack: ExitStack) -> None:
        # Wine wants all three streams to be pipes.
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self.process = stack.enter_context(
            subprocess.Popen(
                [*shlex.split(command), str(WORKER)], stderr=subprocess.STDOUT, **pipes
            )
        )

    def ask(self, request: str) -> str:
        print(request, file=self.process.stdin, flush=True)
        said = []
        for line in self.process.stdout:
            if line.startswith("= "):
                return line[2:].strip()
            said.append(line)
        raise SystemExit(f"{self.process.args[0]} stopped:\n{''.join(said)}")


def _row(builds: list[Build], copy: str, work: str) -> str:
    runs = [[float(one.ask(f"{copy} {work}")) for one in builds] for _ in range(ROUNDS)]
    yardstick, *others = zip(*runs, strict=True)
    cells = [copy, f"`{work}`", f"{min(yardstick):.3g} ns"]
    for times in others:
        best = min(times) / min(yardstick)
        usual = median(a / b for a, b in zip(times, yardstick, strict=True))
        verdict = ": met" if best <= AT_MOST else ": **missed**"
        cells.append(f"{best:.2f} ({usual:.2f}){verdict * (work in TARGETED)}")
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.builds",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("commands", nargs="+", metavar="COMMAND")
    parser.add_argument(
        "--all", action="store_true", help="also time the functions without a target"
    )
    options = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):  # shared cores are not equally busy
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with ExitStack() as stack:
        builds = [Build(command, stack) for command in options.commands]
        copies = [one.ask("copies").split() for one in builds]
        works = builds[0].ask("works").split(";") if options.all else TARGETED
        print(f"Time a row, then the best (median) ratio to it. Target: {AT_MOST}.\n")
        print(f"| Copy | Work | {' | '.join(options.commands)} |")
        print("|---" * (2 + len(builds)) + "|")
        for copy in reversed(copies[0]):
            for work in works if all(copy in each for each in copies) else ():
                print(_row(builds, copy, work), flush=True)


if __name__ == "__main__":
    main()
