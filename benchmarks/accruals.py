"""Market accruals: 1M bonds with mixed terms and conventions, time per row"""

from collections.abc import Iterator
from datetime import date
from functools import partial

import numpy as np
import pandas as pd
import QuantLib as ql

import dayfrac
from benchmarks.bonds import quantlib_bond
from benchmarks.figure import Figure
from benchmarks.measure import Side, alone, call, compare
from dayfrac import market

ROWS = 1_000_000


def _book() -> dict[str, object]:
    rng = np.random.default_rng(0)

    def for_some(column: np.ndarray, chosen: np.ndarray) -> np.ndarray:
        return np.where(chosen, column, np.datetime64("NaT", "D"))

    frequency = rng.choice([1, 2, 4, 12], ROWS)
    last = np.datetime64("2030-01-01") + rng.integers(0, 9000, ROWS)
    first = dayfrac.edate(last, -12 * rng.integers(1, 30, ROWS))
    issue = first - rng.integers(10, 400, ROWS)
    odd_first, odd_last = rng.random((2, ROWS)) < 0.3
    maturity = last + odd_last * rng.integers(10, 200, ROWS)
    names = [one.value for one in market.Convention if one != "BUS/252"]
    return {
        "settlement": issue + rng.integers(0, (maturity - issue).astype(int)),
        "maturity": maturity,
        "frequency": frequency,
        "issue": issue,
        "first_coupon": for_some(first, odd_first),
        "last_coupon": for_some(last, odd_last),
        "end_of_month": False,
        "rate": rng.uniform(0, 0.1, ROWS),
        "convention": pd.Categorical.from_codes(
            rng.integers(0, len(names), ROWS), names
        ),
    }


def others() -> Iterator[Figure]:
    theirs = call(
        "QuantLib `accruedAmount`",
        "f(a)",
        2000,
        f=quantlib_bond().accruedAmount,
        a=ql.Date(7, 2, 2025),
    )
    book = _book()
    for name, change in {
        "`market.accrued`, conventions as categories": {},
        "The same, conventions as text": {
            "convention": pd.array(book["convention"], "str")
        },
    }.items():
        ours = Side(name, partial(market.accrued, **book | change), ROWS)
        yield compare(ours, theirs)
    one = call(
        "`market.accrued`, one call",
        "f(a, b, 0.05, 2, '30/360 US', issue=c)",
        f=market.accrued,
        a=date(2025, 2, 7),
        b=date(2030, 1, 5),
        c=date(2020, 1, 5),
    )
    yield compare(one, theirs)
    del book["rate"], book["convention"]
    yield alone("`market.next_coupon`", partial(market.next_coupon, **book), ROWS)
