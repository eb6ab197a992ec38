"""Measures one section's published figures, and saves them for the parent process."""

import sys
from importlib import import_module
from pathlib import Path

from benchmarks.figure import Run, save

if __name__ == "__main__":
    name, path = sys.argv[1:]
    figures = list(import_module(f"benchmarks.{name}").published())
    save(Run({}, {name: figures}), Path(path))
