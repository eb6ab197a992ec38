"""Compares builds of dayfrac side by side: every function, on each copy of the loops.

Each argument is a command that starts a Python in which one build is installed:

    python -m benchmarks.builds gcc/bin/python clang/bin/python "wine python.exe"

The others are compared with the first. The builds are timed alternately, so that a
burst of load slows them all. Each Python needs only dayfrac and NumPy.
"""

import argparse
import os
import re
import shlex
import subprocess
from contextlib import ExitStack
from pathlib import Path
from statistics import median

WORKER = Path(__file__).with_name("builds_worker.py")
AT_MOST = 1.3
ROUNDS = 60


class Build:
    def __init__(self, command: str, stack: ExitStack) -> None:
        # Wine needs all three standard streams to be pipes.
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
        verdict = "met" if best <= AT_MOST else "**missed**"
        cells.append(f"{best:.2f} ({usual:.2f}): {verdict}")
    return f"| {' | '.join(cells)} |"


def compare(commands: list[str], only: str = "") -> None:
    """Print a row for each copy and benchmark whose names match the regex `only`."""
    # Pin every build to one core, because shared cores are not equally busy.
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with ExitStack() as stack:
        builds = [Build(command, stack) for command in commands]
        copies = [one.ask("copies").split() for one in builds]
        works = builds[0].ask("works").split(";")
        print(
            "The first build's time per row, and each other build's best (median) "
            f"ratio to that time. Target: {AT_MOST}.\n"
        )
        print(f"| Copy | Work | {' | '.join(commands)} |")
        print("|---" * (2 + len(builds)) + "|")
        for copy in reversed(copies[0]):
            for work in works if all(copy in each for each in copies) else ():
                if re.search(only, f"{copy} {work}"):
                    print(_row(builds, copy, work), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.builds",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("commands", nargs="+", metavar="COMMAND")
    parser.add_argument(
        "--only", default="", metavar="PATTERN", help="such as 'avx2 .*price'"
    )
    options = parser.parse_args()
    compare(options.commands, options.only)


if __name__ == "__main__":
    main()
