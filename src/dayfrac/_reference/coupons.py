"""The coupon period around a date, and the six functions that describe it."""

from datetime import MINYEAR, date
from typing import NamedTuple

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import Day, Schedule, as_day, chain, is_month_end, move
from dayfrac._reference.day_counts import (
    ACT_365,
    ACT_ACT,
    US_30_360,
    actual_days,
    count_days,
    flat_days,
)


class Bond(NamedTuple):
    settlement: date
    maturity: date
    rate: float
    redemption: float
    frequency: int
    basis: int

    def checked_coupon(self) -> float:
        """Check the rate and redemption, and return a regular coupon per 100."""
        require.not_negative("rate", self.rate)
        require.positive("redemption", self.redemption)
        return 100 * self.rate / self.frequency


class CouponPeriod(NamedTuple):
    start: Day  # the last coupon date on or before the day
    end: Day  # the first coupon date after it
    coupons_left: int  # the coupon dates from `end` to the anchor, inclusive


def coupon_period(day: date, anchor: date, frequency: int) -> CouponPeriod:
    """Find the coupon period that contains a day, counting back from the anchor."""
    roll_day = 31 if is_month_end(anchor) else anchor.day
    schedule = Schedule(as_day(anchor), 12 // frequency, roll_day)
    index = schedule.index_of(as_day(day))
    return CouponPeriod(schedule.date_at(index), schedule.date_at(index + 1), -index)


def settlement_period(settlement: date, maturity: date, frequency: int) -> CouponPeriod:
    require.before("settlement", settlement, "maturity", maturity)
    return coupon_period(settlement, maturity, frequency)


def period_length(start: Day, end: Day, frequency: int, basis: int) -> float:
    """Return the days in a coupon period, which are nominal except on basis 1."""
    if basis == ACT_ACT:
        return float(actual_days(start, end))
    return (365 if basis == ACT_365 else 360) / frequency


def couppcd(settlement: date, maturity: date, frequency: int, basis: int) -> date:
    start = settlement_period(settlement, maturity, frequency).start
    if start.year < MINYEAR:
        cause = "is too early: its previous coupon date would be before year 1"
        raise refusal("settlement", settlement, cause)
    return start.to_date()


def coupncd(settlement: date, maturity: date, frequency: int, basis: int) -> date:
    return settlement_period(settlement, maturity, frequency).end.to_date()


def coupnum(settlement: date, maturity: date, frequency: int, basis: int) -> int:
    return settlement_period(settlement, maturity, frequency).coupons_left


def coupdaybs(settlement: date, maturity: date, frequency: int, basis: int) -> int:
    start = settlement_period(settlement, maturity, frequency).start
    return count_days(start, settlement, basis)


def coupdaysnc(settlement: date, maturity: date, frequency: int, basis: int) -> int:
    start, end, _ = settlement_period(settlement, maturity, frequency)
    if basis == US_30_360:
        return flat_days(start, end) - count_days(start, settlement, basis)
    return count_days(settlement, end, basis)


def coupdays(settlement: date, maturity: date, frequency: int, basis: int) -> float:
    start, end, _ = settlement_period(settlement, maturity, frequency)
    if basis == ACT_ACT:
        start, end = _drifted_period(as_day(settlement), as_day(maturity), frequency)
    return period_length(start, end, frequency, basis)


def _drifted_period(settlement: Day, maturity: Day, frequency: int) -> tuple[Day, Day]:
    """Find the period that COUPDAYS measures on basis 1. No other function uses it."""
    months = 12 // frequency
    periods = chain(maturity, -months, snap=False)
    end = next(later for earlier, later in periods if earlier <= settlement)
    start = move(end, -months, snap=is_month_end(end))
    if start > settlement:  # Snapping to the month's end moved it past settlement.
        end = start
        start = move(end, -months, snap=is_month_end(end))
    return start, end
