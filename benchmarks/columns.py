"""YEARFRAC on NumPy columns: 10M rows with `out=`, time per row"""

from collections.abc import Iterator
from functools import partial

import numpy as np

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, by_copy, call, compare, random_days, subtraction

ROWS = 10_000_000
# The target for each basis, as a multiple of the time of `np.subtract`. Basis 4 has the
# same target as basis 0, because its arithmetic is much the same.
ON_DAYS = list(map(by_copy, [1.15, 1.3, 1.1, 1.1, 1.15], [1.5, 1.75, 1.1, 1.1, 1.5]))
ON_TIMESTAMPS = [by_copy(1.6, None), by_copy(1.8, None)]


def converted(days: np.ndarray, dtype: str) -> np.ndarray:
    is_serial = np.dtype(dtype).kind in "if"
    return (days.view(np.int64) + 25569 if is_serial else days).astype(dtype)


def _side(name: str, out: np.ndarray, *arguments: object, workers: int = 1) -> Side:
    work = partial(dayfrac.yearfrac, *arguments, out=out, workers=workers)
    return Side(name, work, ROWS)


def with_missing_dates(*columns: np.ndarray) -> list[np.ndarray]:
    """Return copies of the columns in which 5% of the values are missing."""
    rng, nat = np.random.default_rng(1), np.datetime64("NaT", "D")
    return [np.where(rng.random(len(days)) < 0.05, nat, days) for days in columns]


def published() -> Iterator[Figure]:
    days, out = random_days(ROWS), np.empty(ROWS)
    subtract = subtraction(*days, out)
    stamps = [column.astype("M8[us]") for column in with_missing_dates(*days)]
    for name, pair, targets in (
        ("10M days", days, ON_DAYS),
        ("10M `datetime64[us]`, a twentieth `NaT`", stamps, ON_TIMESTAMPS),
    ):
        for basis, target in enumerate(targets):
            ours = _side(f"{name}, basis {basis}", out, *pair, basis)
            yield compare(ours, subtract, rounds=9, at_most=target)
    two = _side("10M days, basis 1, `workers=2`", out, *days, 1, workers=2)
    yield compare(two, _side("one worker", out, *days, 1), rounds=9, at_most=1 / 1.5)
    row = _side("A row of 10M days", out, *days)
    one = call("one call", "f(a, b, 0)", f=dayfrac.yearfrac)
    # This ratio is not tracked, because a faster scalar call would make it worse.
    yield compare(row, one, rounds=5, at_most=1 / 20, tracked=False)


def others() -> Iterator[Figure]:
    days, out = random_days(ROWS), np.empty(ROWS)
    for dtype in "datetime64[us]", "datetime64[ns]", "int64", "float64":
        ours = _side(f"Basis 0, `{dtype}`", out, *(converted(d, dtype) for d in days))
        yield compare(ours, subtraction(*days, out))
    long = partial(dayfrac.yearfrac, *random_days(10 * ROWS), out=np.empty(10 * ROWS))
    yield compare(
        Side("100M rows in all", long, 1),
        _side("10M rows", out, *days)._replace(count=1),
        rounds=7,
    )
