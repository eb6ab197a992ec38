"""Figures as Markdown tables and as the README's chart."""

import os
import platform
from importlib.metadata import version
from pathlib import Path

import dayfrac
from benchmarks.measure import Figure, duration

DOCS = Path(__file__).resolve().parents[1] / "docs"
MARKER = "<!-- Below here, `python -m benchmarks --write` writes the page. -->"
HEADER = (
    "| Work | dayfrac | Against | Theirs | Ratio | Target |\n|---|---|---|---|---|---|"
)
LIBRARIES = "numpy pandas polars pyarrow dask numba QuantLib pyxirr pycel".split()


def machine() -> str:
    cpuinfo, processor = Path("/proc/cpuinfo"), platform.processor()
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            processor = line.partition(": ")[2]
    core = getattr(dayfrac._core.CORE, "__name__", "python").rpartition(".")[2]
    libraries = ", ".join(f"{name} {version(name)}" for name in LIBRARIES)
    return (
        f"Measured on {processor}, {os.cpu_count()} cores, {platform.system()}, with "
        f"the {core} core.\nPython {platform.python_version()}, {libraries}."
    )


def row(figure: Figure) -> str:
    verdict = {None: "", True: ": met", False: ": **missed**"}[figure.met]
    return f"| {' | '.join(figure[:5])} | {figure.target}{verdict} |"


def write_page(text: str) -> None:
    page = DOCS / "performance.md"
    method = page.read_text(encoding="utf-8").partition(MARKER)[0]
    page.write_text(f"{method}{MARKER}\n\n{text}\n", encoding="utf-8")


def draw_chart(figures: list[Figure]) -> None:
    from matplotlib.figure import Figure as Canvas

    calls = [figure for figure in figures if figure.work == figures[0].work]
    column = next(figure for figure in figures if figure.work == "Basis 0")
    bars = {figure.against.strip("`"): figure.seconds[1] for figure in calls}
    del bars["dayfrac.reference"]
    bars["dayfrac, one call"] = calls[0].seconds[0]
    bars["dayfrac, a row of a column"] = column.seconds[0]
    names, seconds = zip(*sorted(bars.items(), key=lambda bar: -bar[1]), strict=True)

    canvas = Canvas(figsize=(7, 2.6), layout="constrained")
    axes = canvas.subplots()
    colours = ["#1f6fb2" if name.startswith("dayfrac") else "#a8b0b8" for name in names]
    drawn = axes.barh(names, [1e9 * one for one in seconds], color=colours, log=True)
    axes.bar_label(drawn, list(map(duration, seconds)), padding=3)
    axes.set(xlim=(1, 4e9 * max(seconds)), xlabel="nanoseconds (log scale)")
    axes.set_title("Time for one 30/360 year fraction", loc="left")
    axes.spines[["top", "right"]].set_visible(False)
    canvas.savefig(DOCS / "speed.png", dpi=120, metadata={"Software": None})
