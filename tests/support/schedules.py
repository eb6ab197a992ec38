"""Seeded random schedules, as the rows of a long table."""

import random
from collections import defaultdict

import numpy as np

from dayfrac import market
from support.books import days_after

COLUMNS = ["date", "bond", "rate", "repaid", "call_price", "notice"]
_OF_THE_DATES = [
    *("settlement", "maturity", "frequency", "issue"),
    *("first_coupon", "last_coupon", "end_of_month"),
]


def schedules_of(rows):
    return market.Schedules(**{n: [row.get(n) for row in rows] for n in COLUMNS})


def coupon_dates(terms):
    """Return each bond's remaining coupon dates, by row. Invalid bonds are omitted."""
    given = {name: terms[name] for name in _OF_THE_DATES if name in terms}
    flows = market.cash_flows(**given, rate=0, convention="30E/360", errors="coerce")
    dates = defaultdict(list)
    for row, day in zip(flows["row"].tolist(), flows["date"].tolist(), strict=True):
        dates[row] += [day] * (day is not None)
    return {row: days for row, days in dates.items() if days}


def _random_rows(rng, days, is_untidy):
    def some(most):
        count = min(rng.randint(0, most), len(days) - 1)
        return rng.sample(days[:-1], count)

    def listed(day):
        # The last two dates stay in place, since the last period may be short.
        may_move = is_untidy and day not in days[-2:]
        return days_after(day, rng.choice([0, 0, 2, -7, 7]) * may_move)

    rows = [{"date": listed(day), "rate": rng.uniform(0, 0.12)} for day in some(3)]
    if repaid_on := some(6):
        rows += [
            {"date": listed(day), "repaid": rng.uniform(1, 30)}
            for day in [*repaid_on, days[-1]]
        ]
    calls = some(2) + [days_after(rng.choice(days), -rng.randint(1, 200)) for _ in "12"]
    for day in sorted(set(calls[: rng.randint(0, 4)])):
        notice = rng.choice([None, None, 0, 30]) if is_untidy else None
        rows.append({"date": day, "call_price": rng.uniform(97, 106), "notice": notice})
    return rows


def random_rows(terms, is_untidy=True):
    """Return rates, instalments and calls for most of the bonds, keyed by their rows.

    If `is_untidy`, some dates are moved by a few days, as in vendors' data, and some
    calls have a notice period.
    """
    rng, rows = random.Random(0), []
    for bond, days in coupon_dates(terms).items():
        rows += [row | {"bond": bond} for row in _random_rows(rng, days, is_untidy)]
    return list({(r["bond"], r["date"], list(r)[1]): r for r in rows}.values())


def with_schedules(declaration, columns):
    """Return a book's columns with a schedule for most rows, and every workout."""
    rows = np.arange(len(columns["maturity"]))
    added = {"schedules": schedules_of(random_rows(columns)), "bond": rows}
    if workout := declaration.kinds.get("workout"):
        added["workout"] = np.resize(np.array(workout.choices, object), len(rows))
    return columns | added
