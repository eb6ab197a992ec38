"""French depreciation: AMORLINC (straight-line) and AMORDEGRC (declining balance)."""

import math
from datetime import date
from typing import NamedTuple

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import days_in_year, is_leap_day
from dayfrac._reference.day_counts import ACT_360, ACT_365, ACT_ACT, count_days

_MAX_PERIODS_ONE_BY_ONE = 1000


class Asset(NamedTuple):
    cost: float
    date_purchased: date
    first_period: date
    salvage: float
    rate: float
    basis: int


def amorlinc(asset: Asset, period: float) -> float:
    cost, date_purchased, first_period, salvage, rate, basis = asset
    life = _checked_life(asset, period)
    if salvage == cost or period > life:
        return 0.0
    share = _first_share(date_purchased, first_period, basis) or 1.0
    first_charge = min(share * rate * cost, cost - salvage)
    if period == 0:
        return first_charge
    if period < 1:
        return rate * cost
    left = cost - salvage - first_charge - (int(period) - 1) * rate * cost
    return min(max(0.0, left), rate * cost)


def amordegrc(asset: Asset, period: float) -> float:
    cost, date_purchased, first_period, salvage, rate, basis = asset
    life = _checked_life(asset, period)
    if rate >= 0.5:
        raise refusal("rate", rate, "must be below 0.5, for a life of over 2 years")
    if salvage == cost or period > life or 0 < period < 1:
        return 0.0
    declining_rate = _coefficient(life) * rate
    share = _first_share(date_purchased, first_period, basis)
    # A first period of no days is charged as a full one, and uses up a year of life.
    halving_period = life - 2 if share else life - 3
    first_charge = _round(min((share or 1.0) * declining_rate * cost, cost - salvage))
    if period == 0:
        return first_charge
    book_value = cost - first_charge
    return _round(
        _later_charge(int(period), book_value, salvage, declining_rate, halving_period)
    )


def _later_charge(
    period: int, book_value: float, salvage: float, rate: float, halving_period: int
) -> float:
    """Return a period's unrounded charge, given the opening book value of period 1."""
    start = 1
    if period > _MAX_PERIODS_ONE_BY_ONE:
        # Skip ahead, since the value shrinks by a constant factor until the halving
        # period. If it falls below salvage meanwhile, the charge is still correctly 0.
        start = min(period, halving_period)
        book_value *= math.exp((start - 1) * math.log1p(-rate))
    charge = 0.0
    for current in range(start, period + 1):
        if book_value < salvage:
            return 0.0
        if current < halving_period or halving_period == 0:
            charge = rate * book_value
        elif current == halving_period:
            charge = book_value / 2
        else:
            charge = book_value
        # The charge is not capped, so this can fall below salvage.
        book_value -= charge
    return charge


def _checked_life(asset: Asset, period: float) -> int:
    """Check the arguments as Excel does, and return the asset's life in years."""
    cost, date_purchased, first_period, salvage, rate, basis = asset
    if basis == ACT_360:
        raise refusal("basis", basis, "must be 0, 1, 3 or 4 for depreciation")
    require.positive("cost", cost)
    require.not_after("date_purchased", date_purchased, "first_period", first_period)
    require.not_negative("salvage", salvage)
    if salvage > cost:
        raise refusal("salvage", salvage, f"must not exceed cost {cost}")
    require.not_negative("period", period)
    require.positive("rate", rate)
    if math.isinf(1 / rate):
        raise refusal("rate", rate, "is too small: the life, 1/rate, overflows")
    return math.ceil(1 / rate)


def _coefficient(life: int) -> float:
    if life <= 4:
        return 1.5
    return 2.0 if life <= 6 else 2.5


def _first_share(date_purchased: date, first_period: date, basis: int) -> float:
    """Return the first period's length in years, which may be 0 or exceed 1."""
    if basis not in (ACT_ACT, ACT_365):
        return count_days(date_purchased, first_period, basis) / 360
    days = (_without_leap_day(first_period) - _without_leap_day(date_purchased)).days
    return days / (days_in_year(date_purchased.year) if basis == ACT_ACT else 365)


def _without_leap_day(day: date) -> date:
    return day.replace(day=28) if is_leap_day(day) else day


def _round(amount: float) -> float:
    """Round to Excel's 15 significant digits, then to a whole number, halves up.

    For example, 22.499999999999996 becomes 23.
    """
    return float(math.floor(float(f"{amount:.15g}") + 0.5))
