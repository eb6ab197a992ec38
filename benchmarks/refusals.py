"""Overheads: invalid input with `errors="coerce"`, and the cash flows of one bond"""

import warnings
from collections.abc import Iterator
from datetime import date

import pandas as pd

import dayfrac
from benchmarks.bonds import quantlib_bond
from benchmarks.figure import Figure
from benchmarks.measure import END, Side, call, compare, random_days
from dayfrac import market

ROWS = 100_000


def _coerced(name: str, function: object, *arguments: object) -> Side:
    def work() -> None:
        # Ignore the warning that every row is refused.
        with warnings.catch_warnings(action="ignore"):
            function(*arguments, errors="coerce")

    return Side(name, work, ROWS)


def others() -> Iterator[Figure]:
    days = random_days(ROWS)[0]
    iso = _coerced("ISO text", dayfrac.yearfrac, pd.Series(days.astype(str)), END)
    isins = pd.Series([f"US{number:09}7" for number in range(ROWS)])
    for ours in (
        _coerced("Distinct ISINs as dates", dayfrac.yearfrac, isins, END),
        _coerced("The same as `convention`", market.year_fraction, days, END, isins),
    ):
        yield compare(ours, iso, rounds=5)
    names = {"f": dayfrac.price, "a": date(2020, 2, 7), "b": date(2030, 1, 5)}
    statement = "f({}, 0.05, 0.04, 100, 2, errors='coerce')"
    yield compare(
        call("One `price` that has matured", statement.format("b, a"), **names),
        call("a good call", statement.format("a, b"), **names),
    )
    ours = "f(a, b, 0.05, 2, '30/360 US')"
    theirs = "[(f.date(), f.amount()) for f in bond.cashflows()]"
    yield compare(
        call("One bond's payments", ours, 2000, **names | {"f": market.cash_flows}),
        call("QuantLib `cashflows()`", theirs, 200, bond=quantlib_bond()),
    )
