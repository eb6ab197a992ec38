"""Timing two things side by side, and judging the ratio against a target."""

import tracemalloc
from collections.abc import Callable
from functools import partial
from statistics import median
from time import perf_counter
from timeit import Timer
from typing import NamedTuple

import numpy as np

import dayfrac

Work = Callable[[], object]
ROUNDS = 15
COPY = getattr(dayfrac._core.CORE, "__name__", "python").rpartition(".")[2]


def by_copy(avx512: float, other: float | None) -> float | None:
    """Return the target for the copy of the loops that is in use."""
    return avx512 if COPY == "avx512" else other


class Figure(NamedTuple):
    work: str
    amount: str
    against: str = ""
    their_amount: str = ""
    ratio: str = ""
    target: str = ""
    met: bool | None = None


def duration(seconds: float) -> str:
    sizes = {"s": 1.0, "ms": 1e-3, "µs": 1e-6}
    unit = next((unit for unit, size in sizes.items() if seconds >= size), "ns")
    return f"{float(f'{seconds / sizes.get(unit, 1e-9):.3g}'):g} {unit}"


def repeated(statement: str, times: int, **names: object) -> Work:
    """Return work that runs a statement in timeit's loop, which adds no call."""
    return partial(Timer(statement, globals=names).timeit, times)


def _once(work: Work) -> float:
    began = perf_counter()
    work()
    return perf_counter() - began


def alone(name: str, work: Work, count: int, rounds: int = ROUNDS) -> Figure:
    work()
    return Figure(name, duration(min(_once(work) for _ in range(rounds)) / count))


class Side(NamedTuple):
    name: str
    work: Work
    count: int  # the calls or rows in one run of the work


def alternate(sides: list[Side], rounds: int = ROUNDS) -> list[tuple[float, ...]]:
    """Return each side's times. They take turns, so a busy moment slows them all."""
    for side in sides:
        side.work()
    runs = [[_once(side.work) / side.count for side in sides] for _ in range(rounds)]
    return list(zip(*runs, strict=True))


def compare(
    ours: Side,
    theirs: Side,
    *,
    at_most: float | None = None,
    times_as_fast: float | None = None,
    as_speed: bool = False,
    rounds: int = ROUNDS,
) -> Figure:
    """Judge the ratio of the two best times, and give the median ratio beside it."""
    our_times, their_times = alternate([ours, theirs], rounds)
    best = min(our_times) / min(their_times)
    usual = median(a / b for a, b in zip(our_times, their_times, strict=True))
    target, met = "", None
    if at_most is not None:
        target, met = f"at most {at_most:g}", best <= at_most
    elif times_as_fast is not None:
        target, met = f"at least {times_as_fast:g}", 1 / best >= times_as_fast
    if as_speed or times_as_fast is not None or (at_most is None and best < 0.5):
        best, usual = (float(f"{1 / ratio:.3g}") for ratio in (best, usual))
        shown = f"{best:g} ({usual:g}) times as fast"
    else:
        shown = f"{best:.2f} ({usual:.2f}) times the time"
    our_amount, their_amount = duration(min(our_times)), duration(min(their_times))
    return Figure(ours.name, our_amount, theirs.name, their_amount, shown, target, met)


def extra_memory(name: str, work: Work, at_most_mb: float = 16) -> Figure:
    """Measure the peak of what Python and NumPy allocate; the core uses its stack."""
    tracemalloc.start()
    work()
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    target, met = f"at most {at_most_mb} MB", megabytes <= at_most_mb
    return Figure(name, f"{megabytes:.2f} MB", target=target, met=met)


def random_days(rows: int) -> tuple[np.ndarray, np.ndarray]:
    """Return independent days of 1970 to 2052, so half the pairs are reversed."""
    start, end = np.random.default_rng(0).integers(0, 30_000, (2, rows)).view("M8[D]")
    return start, end


def subtraction(start: np.ndarray, end: np.ndarray, out: np.ndarray) -> Side:
    a, b, difference = (array.view(np.int64) for array in (start, end, out))
    return Side("`np.subtract`", lambda: np.subtract(b, a, out=difference), len(out))
