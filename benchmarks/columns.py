"""YEARFRAC on NumPy columns: 10M rows with `out=`, time a row"""

from collections.abc import Iterator
from functools import partial

import numpy as np

import dayfrac
from benchmarks.measure import (
    Figure,
    Side,
    by_copy,
    compare,
    extra_memory,
    random_days,
    subtraction,
)

ROWS = 10_000_000
TARGETS = dict(
    enumerate(map(by_copy, [1.15, 1.5, 1.1, 1.1, 1.15], [1.3, 1.7, 1.1, 1.1, 1.3]))
)


def _converted(days: np.ndarray, dtype: str) -> np.ndarray:
    is_serial = np.dtype(dtype).kind in "if"
    return (days.view(np.int64) + 25569 if is_serial else days).astype(dtype)


def figures() -> Iterator[Figure]:
    start, end = random_days(ROWS)
    out = np.empty(ROWS)

    def side(name: str, *arguments: object, workers: int = 1) -> Side:
        work = partial(dayfrac.yearfrac, *arguments, out=out, workers=workers)
        return Side(name, work, ROWS)

    subtract = subtraction(start, end, out)
    for basis, target in TARGETS.items():
        yield compare(
            side(f"Basis {basis}", start, end, basis), subtract, at_most=target
        )
    yield compare(
        side("Basis 1, `workers=2`", start, end, 1, workers=2),
        side("one worker", start, end, 1),
        times_as_fast=1.5,
    )
    for dtype in "datetime64[us]", "datetime64[ns]", "int64", "float64":
        pair = _converted(start, dtype), _converted(end, dtype)
        yield compare(side(f"Basis 0, `{dtype}`", *pair), subtract)

    for dtype in "datetime64[D]", "datetime64[ns]", ">M8[h]", "int32", "U10", "object":
        column = _converted(start, dtype)
        yield extra_memory(f"Extra memory, `{dtype}`", side("", column, column).work)

    del column, pair
    long = partial(dayfrac.yearfrac, *random_days(10 * ROWS), out=np.empty(10 * ROWS))
    yield compare(
        Side("100M rows in all", long, 1),
        side("10M rows", start, end)._replace(count=1),
        rounds=7,
    )
