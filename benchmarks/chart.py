"""Measures and draws the README's chart. Run `python -m benchmarks.chart`."""

from functools import partial
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import dayfrac
from benchmarks.calls import peers
from benchmarks.measure import Side, alternate, call, random_days
from benchmarks.report import duration

ROWS = 10_000_000


def main() -> None:
    column = partial(dayfrac.yearfrac, *random_days(ROWS), out=np.empty(ROWS))
    sides = [
        *peers(),
        call("dayfrac, one call", "f(a, b, 0)", f=dayfrac.yearfrac),
        Side("dayfrac, a row of a column", column, ROWS),
    ]
    best = map(min, alternate(sides))
    dots = sorted(zip(best, (side.name.strip("`") for side in sides), strict=True))
    for seconds, name in dots:  # docs/performance.md quotes these times.
        print(f"{name}: {duration(seconds)}")

    canvas = Figure(figsize=(7, 2.6), layout="constrained")
    axes = canvas.subplots()
    for seconds, name in reversed(dots):
        colour = "#1f6fb2" if name.startswith("dayfrac") else "#7d8790"
        axes.plot(1e9 * seconds, name, "o", color=colour, markersize=8)
        offset = {"xytext": (8, -3.5), "textcoords": "offset points"}
        axes.annotate(duration(seconds), (1e9 * seconds, name), **offset)
    axes.set(xscale="log", xlabel="nanoseconds (log scale)")
    axes.margins(x=0.22, y=0.12)
    axes.grid(axis="y", color="#e5e8eb")
    axes.set_title("Time for one 30/360 year fraction", loc="left")
    axes.spines[["top", "right"]].set_visible(False)
    path = Path(__file__).resolve().parents[1] / "docs" / "speed.png"
    canvas.savefig(path, dpi=120, metadata={"Software": None})


if __name__ == "__main__":
    main()
