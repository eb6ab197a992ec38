"""Formats figures as Markdown tables."""

import os
import platform
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.measure import COPY

COLUMNS = ("Work", "Against", "Best times", "Median (range)", "Target")
HEADER = f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|"
LIBRARIES = (
    "numpy pandas polars pyarrow duckdb dask numba QuantLib pyxirr pycel".split()
)


def machine() -> dict[str, str]:
    cpuinfo, processor = Path("/proc/cpuinfo"), platform.processor()
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            processor = line.partition(": ")[2]
    return {
        "processor": processor,
        "cores": str(os.cpu_count()),
        "system": platform.system(),
        "copy of the loops": COPY,
        "Python": platform.python_version(),
    } | {name: version(name) for name in LIBRARIES if find_spec(name)}


def duration(seconds: float) -> str:
    sizes = {"s": 1.0, "ms": 1e-3, "µs": 1e-6}
    unit = next((unit for unit, size in sizes.items() if seconds >= size), "ns")
    return f"{float(f'{seconds / sizes.get(unit, 1e-9):.3g}'):g} {unit}"


def _number(value: float, unit: str) -> str:
    if unit:
        return f"{value:.3g} {unit}"
    return f"1/{1 / value:,.0f}" if value <= 0.05 else f"{float(f'{value:.3g}'):g}"


def amount(figure: Figure) -> str:
    return _number(figure.value, figure.unit)


def printed(figures: list[Figure]) -> list[Figure]:
    """Keep only the worst of the figures that share a title."""
    rows: dict[str, list[Figure]] = {}
    for figure in figures:
        rows.setdefault(figure.worst_of or figure.name, []).append(figure)
    return [
        max(row, key=lambda one: one.value) if row[1:] else row[0]
        for row in rows.values()
    ]


def row(figure: Figure) -> str:
    work = f"{figure.worst_of}: {figure.work}" if figure.worst_of else figure.work
    times = " / ".join(map(duration, figure.seconds))
    shown, target = amount(figure) if figure.values else "", ""
    if len(figure.values) > 1:
        low, high = (_number(end(figure.values), figure.unit) for end in (min, max))
        shown += f" ({low} to {high})"
    if figure.at_most is not None:
        verdict = "met" if figure.value <= figure.at_most else "**missed**"
        target = f"at most {_number(figure.at_most, figure.unit)}: {verdict}"
    return f"| {work} | {figure.against} | {times} | {shown} | {target} |"
