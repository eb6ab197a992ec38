"""The manual's recipe for instalments: 100,000 bonds with five each, time a bond"""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import QuantLib as ql

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, compare

BONDS, FOR_QUANTLIB = 100_000, 300
PAGE = Path(__file__).parents[1] / "docs" / "schedules.md"
COUNTER = ql.Thirty360(ql.Thirty360.USA)


def _book() -> tuple[pd.DataFrame, pd.DataFrame]:
    rng, settlement = np.random.default_rng(0), pd.Timestamp("2025-09-30")
    months = rng.integers(60, 360, BONDS)
    bonds = pd.DataFrame(
        {
            "bond": np.arange(BONDS),
            "maturity": dayfrac.edate("2025-09-15", months).astype("M8[s]"),
            "rate": rng.uniform(0.01, 0.1, BONDS),
            "price": rng.uniform(70, 115, BONDS),
        }
    ).assign(settlement=settlement, frequency=2, end_of_month=False)
    bonds = bonds.assign(convention="30/360 US", method="street")
    instalments = pd.concat(
        bonds[["bond"]].assign(date=dayfrac.edate(bonds.maturity, -12 * n), repaid=20.0)
        for n in range(1, 5)  # and the fifth at maturity
    )
    return bonds, instalments


def _built(row: tuple) -> ql.Bond:
    maturity = ql.Date.from_date(row.maturity)
    periods = 2 * (row.maturity.year - 2024)
    dates = ql.MakeSchedule(
        maturity - ql.Period(6 * periods, ql.Months), maturity, ql.Period(6, ql.Months)
    )
    owed = [100.0] * (periods - 8) + [80, 80, 60, 60, 40, 40, 20, 20]
    return ql.AmortizingFixedRateBond(
        0, owed, dates, [row.rate], COUNTER, ql.Unadjusted
    )


def _yield_of(bond: ql.Bond, price: float) -> float:
    terms = COUNTER, ql.Compounded, ql.Semiannual, ql.Date(30, 9, 2025)
    return bond.bondYield(ql.BondPrice(price, ql.BondPrice.Clean), *terms)


def others() -> Iterator[Figure]:
    page: dict = {}
    for block in re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL):
        exec(block, page)
    bonds, instalments = _book()
    tables = [pl.from_pandas(table) for table in (bonds, instalments)]
    rows = list(bonds[:FOR_QUANTLIB].itertuples())
    built = [(_built(row), row.price) for row in rows]

    def in_pandas() -> np.ndarray:
        parts = page["with_instalments"](bonds, instalments)
        return page["solve"](page["figures"](parts), bonds.price)

    def in_polars() -> np.ndarray:
        return page["solve"](page["polars_instalments"](*tables), bonds.price)

    whole = Side(
        "QuantLib, from the same table",
        lambda: [_yield_of(_built(row), row.price) for row in rows],
        FOR_QUANTLIB,
    )
    solving = Side(
        "QuantLib, with its bonds built",
        lambda: [_yield_of(*one) for one in built],
        FOR_QUANTLIB,
    )
    for name, work in {"pandas": in_pandas, "Polars": in_polars}.items():
        np.testing.assert_allclose(work()[:FOR_QUANTLIB], whole.work(), atol=1e-7)
        for theirs in whole, solving:
            ours = Side(f"Yields in {name}", work, BONDS)
            yield compare(ours, theirs, rounds=3)
