"""Bond functions: 200,000 bonds of up to 30 years, time per row"""

from collections.abc import Iterator
from copy import copy
from datetime import date
from functools import partial
from inspect import signature

import numpy as np
import QuantLib as ql

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, alone, by_copy, call, compare
from dayfrac._mechanism.function import build, declaration_of

ROWS = 200_000
FUNCTIONS = (
    "days360 accrint accrintm amordegrc amorlinc coupdaybs coupdays coupdaysnc coupncd "
    "coupnum couppcd disc duration intrate mduration oddfprice oddfyield oddlprice "
    "oddlyield pricedisc pricemat received yielddisc yieldmat"
).split()


def portfolio(rows: int) -> dict[str, np.ndarray]:
    rng = np.random.default_rng(0)
    settlement = np.datetime64("2020-01-01") + rng.integers(0, 2000, rows)
    return {
        "settlement": settlement,
        "maturity": settlement + rng.integers(400, 10957, rows),
        "rate": rng.uniform(0.01, 0.1, rows),
        "yld": rng.uniform(0.001, 0.1, rows),
        "redemption": np.full(rows, 100.0),
        "frequency": rng.choice([1.0, 2.0, 4.0], rows),
        "basis": rng.choice([0.0, 1.0, 3.0, 4.0], rows),
    }


def _every_argument(bonds: dict[str, np.ndarray]) -> dict[str, object]:
    settlement, maturity = bonds["settlement"], bonds["maturity"]
    coupons = (settlement, maturity, bonds["frequency"])
    issue, first = settlement - 20, dayfrac.coupncd(*coupons)
    return bonds | {
        "pr": dayfrac.price(**bonds),
        "start_date": settlement,
        "end_date": maturity,
        "issue": issue,
        "first_interest": first,
        "first_coupon": first,
        "last_interest": issue,
        "date_purchased": settlement,
        "first_period": first,
        "coupon": bonds["rate"],
        "discount": bonds["rate"] / 4,
        "period": np.arange(ROWS) % 10.0,
        **dict.fromkeys(("par", "investment", "cost"), bonds["redemption"]),
        "salvage": 5,
    }


def quantlib_bond() -> ql.FixedRateBond:
    schedule = ql.MakeSchedule(
        ql.Date(5, 1, 2020), ql.Date(5, 1, 2030), ql.Period("6M")
    )
    return ql.FixedRateBond(0, 100, schedule, [0.05], ql.Thirty360(ql.Thirty360.USA))


def quantlib_sides() -> tuple[Side, Side]:
    bond, settlement = quantlib_bond(), ql.Date(7, 2, 2020)
    counter = bond.dayCounter()
    names = {
        "bond": bond,
        "terms": (counter, ql.Compounded, ql.Semiannual, settlement),
        "price": ql.BondPrice(104, ql.BondPrice.Clean),
    }
    return (
        call("QuantLib `cleanPrice`", "bond.cleanPrice(0.04, *terms)", 500, **names),
        call("QuantLib `bondYield`", "bond.bondYield(price, *terms)", 100, **names),
    )


def _never_warning(public: object) -> object:
    """Return a copy of the function that does not check for suspicious values."""
    declaration = copy(declaration_of(public))
    declaration.kinds = {
        name: copy(kind).warning_within() for name, kind in declaration.kinds.items()
    }
    return build(declaration, dayfrac._core.CORE, "dayfrac")


def _one_price(name: str, function: object) -> Side:
    names = {"f": function, "a": date(2020, 2, 7), "b": date(2030, 1, 5)}
    return call(name, "f(a, b, 0.05, 0.04, 100, 2)", **names)


def _column(arguments: dict[str, object], name: str) -> Side:
    function = getattr(dayfrac, name)
    given = {k: v for k, v in arguments.items() if k in signature(function).parameters}
    if name.startswith("oddl"):  # an odd last period is months long, not decades
        given["maturity"] = arguments["first_coupon"] + 30
    work = partial(function, **given, errors="coerce")
    assert np.isnan(work()).mean() < 0.02, f"{name} would be timed on refusals"
    return Side(f"A row of `{name}`", work, ROWS)


def published() -> Iterator[Figure]:
    column = partial(_column, _every_argument(portfolio(ROWS)))
    clean_price, bond_yield = quantlib_sides()
    for ours, theirs, target in (
        (_one_price("One call of `price`", dayfrac.price), clean_price, 1 / 20),
        (column("price"), clean_price, by_copy(1 / 500, 1 / 100)),
        (column("yield_"), bond_yield, by_copy(1 / 1000, 1 / 100)),
    ):
        yield compare(ours, theirs, rounds=7, at_most=target)


def others() -> Iterator[Figure]:
    column = partial(_column, _every_argument(portfolio(ROWS)))
    one = _one_price("One call of `price`", dayfrac.price)
    price = column("price")
    unchecked, name = _never_warning(dayfrac.price), "no suspicious-value checks"
    for ours, theirs in (
        (one, _one_price(name, unchecked)),
        (price, Side(name, partial(unchecked, **price.work.keywords), ROWS)),
    ):
        yield compare(ours, theirs, rounds=45)
    explain = partial(dayfrac.reasons, dayfrac.price, **price.work.keywords)
    yield compare(Side("`reasons` for good rows", explain, ROWS), price)
    for name in FUNCTIONS:
        yield alone(*column(name), rounds=7)
