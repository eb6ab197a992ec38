"""Market prices: 200,000 bonds of up to 30 years, time per row"""

from collections.abc import Iterator
from datetime import date
from functools import partial

import numpy as np
import pandas as pd

import dayfrac
from benchmarks.bonds import ROWS, portfolio, quantlib_sides
from benchmarks.figure import Figure
from benchmarks.measure import Side, by_copy, call, compare
from dayfrac import market


def _side(name: str, function: object, **arguments: object) -> Side:
    return Side(name, partial(function, **arguments), ROWS)


def _books(bonds: dict[str, np.ndarray]) -> dict[str, dict[str, object]]:
    rng = np.random.default_rng(1)
    regular = {n: bonds[n] for n in ("settlement", "maturity", "rate", "frequency")}

    def categories(*names: str) -> pd.Categorical:
        return pd.Categorical.from_codes(rng.integers(0, len(names), ROWS), names)

    odd = regular | {
        "issue": bonds["settlement"] - 20,
        "last_coupon": bonds["maturity"] - 30,
    }
    coupon = market.next_coupon(**{n: v for n, v in odd.items() if n != "rate"})
    plain = regular | {"convention": "ACT/ACT ICMA", "method": "street"}
    bills = {"maturity": bonds["settlement"] + rng.integers(1, 365, ROWS), "rate": 0}
    is_bill = rng.random(ROWS) < 1 / 3
    return {
        "regular bonds": plain,
        "bonds with `issue`": plain | {"issue": odd["issue"]},
        "bills": plain | bills | {"method": "bill"},
        "a third of them bills": plain
        | {name: np.where(is_bill, bills[name], plain[name]) for name in bills}
        | {"method": pd.Categorical.from_codes(is_bill.view("i1"), ["street", "bill"])},
        "mixed, odd and ex-coupon": odd
        | {
            "convention": categories("ACT/ACT ICMA", "30/360 US", "30E/360"),
            "method": categories("compound", "street", "treasury", "money market"),
            "record_date": coupon - 7,
        },
    }


def published() -> Iterator[Figure]:
    bonds = portfolio(ROWS)
    terms = _books(bonds)["mixed, odd and ex-coupon"]
    name = "A row of `market.price`, with every odd term"
    ours = _side(name, market.price, **terms, yld=bonds["yld"])
    # The target is three times the target for Excel's `price`.
    target = by_copy(3 / 500, 3 / 100)
    yield compare(ours, quantlib_sides()[0], rounds=7, at_most=target)


def others() -> Iterator[Figure]:
    bonds = portfolio(ROWS)
    excels_price = _side("`dayfrac.price`", dayfrac.price, **bonds)
    yld = bonds.pop("yld")
    excels_yield = _side(
        "`dayfrac.yield_`", dayfrac.yield_, **bonds, pr=excels_price.work()
    )
    clean_price, bond_yield = quantlib_sides()
    for book, terms in _books(bonds).items():
        for function in market.mduration, market.convexity, market.price:
            ours = _side(f"`{function.__name__}`, {book}", function, **terms, yld=yld)
            yield compare(ours, excels_price)
        yield compare(ours, clean_price)
        macaulay, modified = (
            _side(f"`{function.__name__}`, {book}", function, **terms, yld=yld)
            for function in (market.duration, market.mduration)
        )
        yield compare(macaulay, modified)
        ours = _side(f"`yield_`, {book}", market.yield_, **terms, pr=ours.work())
        yield compare(ours, excels_yield)
        yield compare(ours, bond_yield)
    names = {"f": market.price, "a": date(2020, 2, 7), "b": date(2030, 1, 5)}
    statement = "f(a, b, 0.05, 0.04, 2, '30/360 US', 'compound')"
    yield compare(call("One `price`", statement, **names), clean_price)
    odd = call("The same with `issue`", f"{statement[:-1]}, issue=a)", **names)
    yield compare(odd, clean_price)
