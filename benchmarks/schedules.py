"""Bonds with instalments and calls, keyed by text: time per bond or row"""

from collections.abc import Iterator
from datetime import date

import numpy as np
import pandas as pd
import QuantLib as ql

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, call, compare, extra_memory
from dayfrac import market

BONDS, FOR_QUANTLIB = 100_000, 300
TODAY = date(2025, 9, 30)
COUNTER = ql.Thirty360(ql.Thirty360.USA)
TERMS = {"frequency": 2, "convention": "30/360 US", "method": "street"}


def _book(count: int) -> pd.DataFrame:
    """Return bonds that have about ten years left."""
    rng = np.random.default_rng(0)
    maturity = dayfrac.edate("2025-09-15", rng.integers(115, 127, count))
    return pd.DataFrame(
        {
            "bond": [f"XS{number:010}" for number in rng.permutation(count)],
            "maturity": maturity.astype("M8[s]"),
            "rate": rng.uniform(0.01, 0.1, count),
            "pr": rng.uniform(80, 115, count),
        }
    )


def _listed(book: pd.DataFrame, months: range, **values: object) -> pd.DataFrame:
    """Return shuffled rows: one for each bond at each of `months` before maturity."""
    rows = book.loc[book.index.repeat(len(months)), ["bond", "maturity"]]
    rows["date"] = dayfrac.edate(rows.pop("maturity"), -np.tile(months, len(book)))
    for name, value in values.items():
        rows[name] = np.resize(value, len(rows))
    return rows.sample(frac=1, random_state=0, ignore_index=True)


def _instalments(book: pd.DataFrame) -> pd.DataFrame:
    return _listed(book, range(0, 60, 12), repaid=20.0)


def _yields(name: str, book: pd.DataFrame, rows: pd.DataFrame, **terms: object) -> Side:
    given = {**book, **TERMS, "schedules": market.Schedules(**rows)} | terms
    return Side(name, lambda: market.yield_(TODAY, **given), len(book))


def _making(name: str, rows: pd.DataFrame) -> Side:
    return Side(name, lambda: market.Schedules(**rows), len(rows))


def _quantlib(book: pd.DataFrame) -> Side:
    def built(maturity: ql.Date, rate: float) -> ql.Bond:
        start = maturity - ql.Period(11, ql.Years)
        dates = ql.MakeSchedule(start, maturity, ql.Period(6, ql.Months))
        owed = [100.0] * 14 + [80, 80, 60, 60, 40, 40, 20, 20]
        return ql.AmortizingFixedRateBond(
            0, owed, dates, [rate], COUNTER, ql.Unadjusted
        )

    bonds = [
        (
            built(ql.Date.from_date(row.maturity), row.rate),
            ql.BondPrice(row.pr, ql.BondPrice.Clean),
        )
        for row in book.itertuples()
    ]
    terms = COUNTER, ql.Compounded, ql.Semiannual, ql.Date.from_date(TODAY)
    return Side(
        "QuantLib's `bondYield`",
        lambda: [bond.bondYield(price, *terms) for bond, price in bonds],
        len(bonds),
    )


def _one_call(book: pd.DataFrame, rows: pd.DataFrame) -> Side:
    first = book.iloc[0]
    return call(
        "One such yield",
        "f(a, b, rate, pr, 2, '30/360 US', 'street', schedules=table, bond=key)",
        5_000,
        **{"f": market.yield_, "a": TODAY, "b": first.maturity.date()},
        **{"rate": float(first.rate), "pr": float(first.pr), "key": first.bond},
        table=market.Schedules(**rows),
    )


def published() -> Iterator[Figure]:
    book = _book(BONDS)
    rows, theirs = _instalments(book), _quantlib(book[:FOR_QUANTLIB])
    ours = _yields("A row of `market.yield_` with five instalments", book, rows)
    np.testing.assert_allclose(ours.work()[:FOR_QUANTLIB], theirs.work(), atol=1e-7)
    yield compare(ours, theirs, rounds=5, at_most=1 / 100)
    yield compare(_one_call(book, rows), theirs, rounds=5, at_most=1 / 20)

    ours = _making("`Schedules` from 500,000 shuffled rows", rows)
    theirs = Side(
        "`sort_values`", lambda: rows.sort_values(["bond", "date"]), len(rows)
    )
    yield compare(ours, theirs, rounds=2, at_most=3)

    calls = _listed(book, range(12, 72, 12), call_price=[100.0, 101, 102, 103, 104])
    ours = _yields("The yield to worst with five calls", book, calls)
    theirs = _yields("the yield to maturity", book, calls, workout="maturity")
    yield compare(ours, theirs, rounds=5, at_most=6)


def _growth() -> Iterator[Figure]:
    small, large = _book(BONDS), _book(10 * BONDS)
    few, many = _instalments(small), _instalments(large)
    ours = _making("`Schedules` from 5 million rows", many)
    theirs = _making("a tenth of them", few)
    yield compare(ours, theirs, rounds=2)
    for side in ours, theirs:
        yield extra_memory(f"Making {side.count:,} rows into `Schedules`", side.work)
    ours = _yields("A million yields", large, many)
    yield compare(ours, _yields("a tenth of them", small, few), rounds=3)


def _long_schedules() -> Iterator[Figure]:
    book = _book(1000)
    five = _yields("five instalments", book, _instalments(book))
    long = book.assign(maturity=dayfrac.edate(book.maturity, 246))
    rows = _listed(long, range(360), repaid=1.0)
    yield compare(_yields("360 monthly instalments", long, rows, frequency=12), five)
    for count in 100, 1000:
        rows = _listed(book, [0] * count, call_price=100.0).sort_values("bond")
        rows["date"] = np.resize(np.datetime64(TODAY) + np.arange(count), len(rows))
        rows["call_price"] = np.resize(np.linspace(104, 100, count), len(rows))
        yield compare(_yields(f"A call on each of {count:,} days", book, rows), five)


def others() -> Iterator[Figure]:
    book = _book(BONDS)
    plain = {**book.drop(columns="bond"), **TERMS}
    theirs = Side("plain bonds", lambda: market.yield_(TODAY, **plain), BONDS)
    calls = _listed(book, range(12, 72, 12), call_price=[100.0, 101, 102, 103, 104])
    yield compare(_yields("Five calls", book, calls), theirs)
    some = calls[calls.bond.isin(book.bond[::10])]
    yield compare(_yields("Five calls on a tenth of them", book, some), theirs)
    yield from _growth()
    yield from _long_schedules()
