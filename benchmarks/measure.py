"""Helpers for timing two functions side by side."""

import sys
import tracemalloc
from collections.abc import Callable
from datetime import date
from functools import partial
from statistics import median
from time import perf_counter, process_time
from timeit import Timer
from typing import NamedTuple

import numpy as np

import dayfrac
from benchmarks.figure import Figure

Work = Callable[[], object]
ROUNDS = 15
START, END = date(2020, 1, 31), date(2024, 3, 15)
COPY = getattr(dayfrac._core.CORE, "__name__", "python").rpartition(".")[2]


def by_copy(avx512: float, avx2: float | None) -> float | None:
    """Return the target for the copy of the loops in use. The baseline has none."""
    return {"avx512": avx512, "avx2": avx2}.get(COPY)


def repeated(statement: str, times: int, **names: object) -> Work:
    """Return a function that repeats a statement in timeit, to avoid call overhead."""
    return partial(Timer(statement, globals=names).timeit, times)


def _wall_time(work: Work) -> float:
    began = perf_counter()
    work()
    return perf_counter() - began


def _own_time(work: Work) -> float:
    """Return the lesser of wall and CPU time, to exclude time waiting for a core."""
    began = process_time()
    wall = _wall_time(work)
    # Windows counts CPU time in steps of 16 ms, which is too coarse.
    return wall if sys.platform == "win32" else min(wall, process_time() - began)


def alone(name: str, work: Work, count: int, rounds: int = ROUNDS) -> Figure:
    work()
    return Figure(name, seconds=(min(_wall_time(work) for _ in range(rounds)) / count,))


class Side(NamedTuple):
    name: str
    work: Work
    count: int  # the number of calls or rows in one run of `work`


def call(name: str, statement: str, times: int = 20_000, **names: object) -> Side:
    return Side(
        name, repeated(statement, times, **{"a": START, "b": END} | names), times
    )


def alternate(
    sides: list[Side], rounds: int = ROUNDS, in_process: bool = True
) -> list[tuple[float, ...]]:
    """Return each side's times. The sides alternate, so that load affects them all."""
    for side in sides:
        side.work()
    timed = _own_time if in_process else _wall_time
    runs = [[timed(side.work) / side.count for side in sides] for _ in range(rounds)]
    return list(zip(*runs, strict=True))


def compare(
    ours: Side,
    theirs: Side,
    rounds: int = ROUNDS,
    in_process: bool = True,
    **fields: object,
) -> Figure:
    """Return a `Figure` for the median ratio of paired runs, passing `fields` to it."""
    times = alternate([ours, theirs], rounds, in_process)
    ratio = median(a / b for a, b in zip(*times, strict=True))
    best = tuple(map(min, times))
    return Figure(ours.name, theirs.name, (ratio,), seconds=best, **fields)


def extra_memory(name: str, work: Work, **fields: object) -> Figure:
    """Measure the peak allocation by Python and NumPy. The core uses its stack."""
    tracemalloc.start()
    work()
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return Figure(name, values=(megabytes,), unit="MB", **fields)


def random_days(rows: int) -> tuple[np.ndarray, np.ndarray]:
    """Return two random date columns, 1970 to 2052. Half the pairs are reversed."""
    start, end = np.random.default_rng(0).integers(0, 30_000, (2, rows)).view("M8[D]")
    return start, end


def subtraction(start: np.ndarray, end: np.ndarray, out: np.ndarray) -> Side:
    a, b, difference = (array.view(np.int64) for array in (start, end, out))
    return Side("`np.subtract`", lambda: np.subtract(b, a, out=difference), len(out))
