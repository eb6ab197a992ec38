"""Seeded random arguments for every Excel function, weighted to the hard cases."""

import calendar
import random
from datetime import date, timedelta
from inspect import signature

import numpy as np

import dayfrac

FINANCIAL = (
    "accrint accrintm amordegrc amorlinc coupdaybs coupdays coupdaysnc coupncd coupnum "
    "couppcd disc duration intrate mduration oddfprice oddfyield oddlprice oddlyield "
    "price pricedisc pricemat received tbilleq tbillprice tbillyield yield_ yielddisc "
    "yieldmat"
).split()
# The functions whose arguments are all dates and numbers.
EXCEL_FUNCTIONS = ["yearfrac", "days360", "edate", "eomonth", "accrued", *FINANCIAL]
_YEARS = (1, 1896, 1999, 2019, 2020, 2023, 2095, 2396, 9994)
_OPTIONS = ("errors", "workers", "out")
IN_ORDER_OF_TIME = (
    "issue last_interest date_purchased start_date first_interest settlement "
    "first_coupon first_period last_coupon end_date maturity"
).split()


def in_month(months, day):
    year, month = divmod(min(max(months, 12), 12 * 10000 - 1), 12)
    return date(year, month + 1, min(day, calendar.monthrange(year, month + 1)[1]))


def month_edges(first_year, last_year):
    months = range(12 * first_year, 12 * last_year + 12)
    return sorted({in_month(m, day) for m in months for day in (1, 27, 28, 29, 30, 31)})


def dates_in_order(rng, count, frequency, years=_YEARS):
    """Return dates in order, which often share one coupon schedule."""
    year = rng.choice(years)
    months = 12 * year + rng.choice([1, 1, 1, 4, 7, 10, rng.randrange(12)])
    roll = rng.choice([1, 15, 28, 29, 30, 31, 31])
    step = 12 // frequency
    anchor, days = months, []
    for _ in range(count):
        months += rng.choice(
            [0, 1, 2, 3, 6, 12, 12, rng.randrange(40), rng.randrange(300)]
        )
        if rng.random() < 0.5 or len(days) >= 2:
            months += (anchor - months) % step
            days.append(in_month(months, roll))
        else:
            days.append(
                in_month(months, rng.choice([27, 28, 29, 30, 31, rng.randint(1, 31)]))
            )
    days.sort()
    if rng.random() < 0.3:
        nudged = rng.randrange(count)
        if date.min < days[nudged] < date.max:
            days[nudged] += timedelta(rng.choice([-1, 1]))
    return days


def random_number(rng, name):
    if rng.random() < 0.02:
        return rng.choice([0.0, -0.01])
    if name in ("rate", "coupon", "discount"):
        return rng.choice([rng.uniform(0, 0.2), rng.uniform(0, 0.55), 0.25, 0.1, 1e-12])
    if name == "yld":
        return rng.choice([rng.uniform(-0.05, 0.3), rng.uniform(0, 0.1), 1e-9, -1e-13])
    if name == "period":
        return rng.choice([rng.randrange(5), rng.randrange(14), rng.uniform(0, 8)])
    if name == "months":
        return rng.choice([rng.randint(-30, 30), rng.uniform(-2000, 2000)])
    if name == "salvage":
        return rng.choice([0, 100, rng.uniform(0, 70)])
    return rng.choice([100, rng.uniform(60, 140)])


def random_rows(function, count, seed=0):
    """Return keyword arguments for `count` calls, a few of them bad."""
    rng = random.Random(f"{function} {seed}")
    names = [
        n for n in signature(getattr(dayfrac, function)).parameters if n not in _OPTIONS
    ]
    dated = [name for name in IN_ORDER_OF_TIME if name in names]
    rows = []
    for _ in range(count):
        frequency = rng.choice([1, 2, 4])
        days = dates_in_order(rng, len(dated), frequency)
        if rng.random() < (0.5 if function in ("accrint", "days360") else 0.03):
            rng.shuffle(days)
        if function.startswith("tbill"):  # A bill runs for about a year at most.
            last = min(days[0].toordinal() + rng.randrange(370), date.max.toordinal())
            days[1] = date.fromordinal(last)
        row = dict(zip(dated, days, strict=True))
        row |= {"frequency": frequency, "basis": rng.randrange(5)}
        for flag in ("method", "calc_method", "negative_yields"):
            row[flag] = rng.random() < 0.6
        rows.append(
            {
                name: row[name] if name in row else random_number(rng, name)
                for name in names
            }
        )
    return rows


def as_columns(rows):
    """Return NumPy columns of rows whose dates are all `date`s."""
    return {
        name: np.array(
            [row[name] for row in rows], "M8[D]" if isinstance(first, date) else None
        )
        for name, first in rows[0].items()
    }


def as_floats(column):
    """Return a NumPy result as floats, with dates as days and NaT as NaN."""
    if column.dtype.kind != "M":
        return column
    return np.where(np.isnat(column), np.nan, column.view("i8"))
