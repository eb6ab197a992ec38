"""`edate`, `accrued` and `cash_flows`: 5M rows, time per row"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import polars as pl
import QuantLib as ql

import dayfrac
from benchmarks.bonds import portfolio, quantlib_bond
from benchmarks.figure import Figure
from benchmarks.measure import Side, compare, random_days

ROWS = 5_000_000


def _side(name: str, function: object, *arguments: object, **options: object) -> Side:
    return Side(name, partial(function, *arguments, **options), ROWS)


def _edate(start: np.ndarray, months: np.ndarray) -> Figure:
    days, counts = pl.Series(start), pl.Series(months)
    offsets = counts.cast(pl.String) + "mo"  # not timed, which favours Polars
    ours = _side("`edate`, a column of months", dayfrac.edate, days, counts)
    theirs = _side("Polars `offset_by`", days.dt.offset_by, offsets)
    assert ours.work().equals(theirs.work())
    return compare(ours, theirs, rounds=5)


def _cash_flows() -> Figure:
    bonds = portfolio(200_000)
    del bonds["yld"]
    work = partial(dayfrac.cash_flows, **bonds)
    built = [quantlib_bond() for _ in range(200)]

    def read() -> list[tuple[ql.Date, float]]:
        return [(f.date(), f.amount()) for bond in built for f in bond.cashflows()]

    return compare(
        Side("`cash_flows`, 200,000 bonds, a payment", work, len(work()["row"])),
        Side("QuantLib `cashflows()`", read, len(read())),
    )


def others() -> Iterator[Figure]:
    rng = np.random.default_rng(1)
    start, _ = random_days(ROWS)
    yield _edate(start, rng.integers(-120, 360, ROWS))

    bonds = portfolio(ROWS)
    terms = {k: v for k, v in bonds.items() if k not in ("yld", "redemption")}
    ours = _side("`accrued`", dayfrac.accrued, **terms)
    yield compare(ours, _side("`price`", dayfrac.price, **bonds), rounds=7)
    yield _cash_flows()
