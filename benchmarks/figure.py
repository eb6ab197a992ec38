"""A measured figure, and the JSON file in which a run is saved."""

import json
from math import inf
from pathlib import Path
from statistics import median
from typing import NamedTuple


class Figure(NamedTuple):
    work: str
    against: str = ""
    # One value from each process: a ratio of times, or megabytes. Lower is better.
    values: tuple[float, ...] = ()
    unit: str = ""
    seconds: tuple[float, ...] = ()  # each side's best time, for information only
    at_most: float | None = None
    worst_of: str = ""  # Only the worst figure with this title is printed.
    tracked: bool = True  # whether `--compare` checks it for a regression

    @property
    def value(self) -> float:
        return median(self.values)

    @property
    def name(self) -> str:
        return f"{self.work}, against {self.against}" if self.against else self.work


class Run(NamedTuple):
    machine: dict[str, str]
    sections: dict[str, list[Figure]]


def merged(processes: list[list[Figure]]) -> list[Figure]:
    """Join the figures that several processes measured for one section."""
    figures = []
    for same in zip(*processes, strict=True):
        values = tuple(value for one in same for value in one.values)
        seconds = tuple(map(min, zip(*(one.seconds for one in same), strict=True)))
        figures.append(same[0]._replace(values=values, seconds=seconds))
    return figures


def save(run: Run, path: Path) -> None:
    sections = {
        name: [figure._asdict() for figure in figures]
        for name, figures in run.sections.items()
    }
    text = json.dumps({"machine": run.machine, "sections": sections}, indent=1)
    path.write_text(text + "\n", "utf-8")


def _figure(fields: dict) -> Figure:
    one = Figure(**fields)
    if not all(0 < value < inf for value in one.values):
        raise ValueError(f"{one.name} has a value that is not positive and finite")
    return one._replace(values=tuple(one.values), seconds=tuple(one.seconds))


def load(path: Path) -> Run:
    """Read a saved run, or raise a ValueError that says what is wrong with the file."""
    try:
        saved = json.loads(path.read_text("utf-8"))
        sections = {
            name: list(map(_figure, figures))
            for name, figures in saved["sections"].items()
        }
        return Run(dict(saved["machine"]), sections)
    except OSError as error:
        raise ValueError(f"cannot read {path}: {error.strerror}") from error
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise ValueError(f"{path} is not a run from --save: {reason}") from error
