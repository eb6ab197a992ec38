"""Figures as Markdown tables."""

import os
import platform
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from benchmarks.measure import COPY, Figure

COLUMNS = ("Work", "dayfrac", "Against", "Theirs", "Best (median) ratio", "Target")
HEADER = f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|"
LIBRARIES = "numpy pandas polars pyarrow dask numba QuantLib pyxirr pycel".split()


def machine() -> str:
    cpuinfo, processor = Path("/proc/cpuinfo"), platform.processor()
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            processor = line.partition(": ")[2]
    installed = [name for name in LIBRARIES if find_spec(name)]
    libraries = ", ".join(f"{name} {version(name)}" for name in installed)
    return (
        f"Measured on {processor}, {os.cpu_count()} cores, {platform.system()}, with "
        f"the {COPY} loops.\nPython {platform.python_version()}, {libraries}."
    )


def row(figure: Figure) -> str:
    verdict = {None: "", True: ": met", False: ": **missed**"}[figure.met]
    return f"| {' | '.join(figure[:5])} | {figure.target}{verdict} |"
