"""Market conventions: one call by name, and time per row on 10M rows with `out=`"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import QuantLib as ql

from benchmarks.figure import Figure
from benchmarks.measure import (
    END,
    START,
    Side,
    by_copy,
    call,
    compare,
    random_days,
    subtraction,
)
from dayfrac.market import year_fraction

ROWS = 10_000_000
# Where QuantLib lacks a convention, its most similar day counter is used.
COUNTERS = {
    "ACT/360": ql.Actual360(),
    "ACT/365F": ql.Actual365Fixed(),
    "ACT/364": ql.Actual364(),
    "ACT/365.25": ql.Actual36525(),
    "ACT/366": ql.Actual366(),
    "NL/365": ql.Actual365Fixed(ql.Actual365Fixed.NoLeap),
    "NL/360": ql.Actual365Fixed(ql.Actual365Fixed.NoLeap),
    "ACT/ACT ISDA": ql.ActualActual(ql.ActualActual.ISDA),
    "ACT/ACT AFB": ql.ActualActual(ql.ActualActual.AFB),
    "30/360 BOND BASIS": ql.Thirty360(ql.Thirty360.BondBasis),
    "30/360 US": ql.Thirty360(ql.Thirty360.USA),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "30E+/360": ql.Thirty360(ql.Thirty360.European),
    "30/360 PSA": ql.Thirty360(ql.Thirty360.USA),
    "30/360 ITALIAN": ql.Thirty360(ql.Thirty360.Italian),
    "30/365": ql.Thirty365(),
    "1/1": ql.OneDayCounter(),
    "ACT/ACT YEAR": ql.ActualActual(ql.ActualActual.AFB),
    "ACT/365 ACTUAL": ql.Actual365Fixed(ql.Actual365Fixed.NoLeap),
    "30E/365": ql.Thirty365(),
    "SIMPLE": ql.SimpleDayCounter(),
    "ACT/360 INCLUSIVE": ql.Actual360(True),
    "ACT/365.25 INCLUSIVE": ql.Actual36525(True),
    "ACT/366 INCLUSIVE": ql.Actual366(True),
}


def published() -> Iterator[Figure]:
    days, out = random_days(ROWS), np.empty(ROWS)
    title = "The slowest market convention of two dates"
    for name in COUNTERS:
        ours = Side(name, partial(year_fraction, *days, name, out=out), ROWS)
        theirs = subtraction(*days, out)
        yield compare(ours, theirs, rounds=3, at_most=by_copy(3, 5), worst_of=title)


def others() -> Iterator[Figure]:
    dates = {"a": ql.Date.from_date(START), "b": ql.Date.from_date(END)}
    for name, counter in COUNTERS.items():
        ours = call(f"{name}, one call", f"f(a, b, {name!r})", f=year_fraction)
        theirs = call("QuantLib", "f(a, b)", 1000, f=counter.yearFraction, **dates)
        yield compare(ours, theirs)
