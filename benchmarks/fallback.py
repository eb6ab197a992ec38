"""The Python backend, against a ten-line YEARFRAC"""

from calendar import isleap, leapdays, monthrange
from collections.abc import Iterator
from datetime import date
from functools import partial

from benchmarks.figure import Figure
from benchmarks.measure import Side, call, compare, random_days
from dayfrac import reference

ROWS = 5000
TERMS = {"rounds": 3, "at_most": 5, "worst_of": "The Python backend, at worst"}


def ten_lines(start: date, end: date, basis: int = 0) -> float:
    """Return YEARFRAC on basis 0 or 1 as a user might write it, with no checks."""
    a, b = sorted((start, end))
    if basis == 0:
        ends = [d.month == 2 and d.day == monthrange(d.year, 2)[1] for d in (a, b)]
        first = 30 if a.day == 31 or ends[0] else a.day
        last = 30 if (b.day == 31 and a.day >= 30) or all(ends) else b.day
        return (360 * (b.year - a.year) + 30 * (b.month - a.month) + last - first) / 360
    years, leaps = b.year - a.year + 1, leapdays(a.year, b.year + 1)
    if years == 2 and (b.month, b.day) <= (a.month, a.day):
        reaches = isleap(b.year) and (b.month, b.day) >= (2, 29)
        years, leaps = 1, reaches or (isleap(a.year) and a.month < 3)
    return (b - a).days / ((365 * years + leaps) / years)


def published() -> Iterator[Figure]:
    start, end = random_days(ROWS)
    starts, ends = start.tolist(), end.tolist()
    for basis in 0, 1:

        def looped(basis: int = basis) -> list[float]:
            return [ten_lines(a, b, basis) for a, b in zip(starts, ends, strict=True)]

        assert looped() == reference.yearfrac(start, end, basis).tolist()
        statement = f"f(a, b, {basis})"
        ours = call(f"A call, basis {basis}", statement, 2000, f=reference.yearfrac)
        theirs = call("ten lines", statement, 2000, f=ten_lines)
        yield compare(ours, theirs, **TERMS)
        for name, pair in {"lists": (starts, ends), "NumPy": (start, end)}.items():
            work = partial(reference.yearfrac, *pair, basis)
            ours = Side(f"A row of {name}, basis {basis}", work, ROWS)
            yield compare(ours, Side("ten lines", looped, ROWS), **TERMS)
