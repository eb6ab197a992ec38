"""The market conventions that measure against a reference coupon period."""

from __future__ import annotations

import math
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from dayfrac._arguments.conditions import refusal, require_before
from dayfrac.reference._calendar import Schedule, as_day, days_in_year, is_month_end
from dayfrac.reference._day_counts import actual_days
from dayfrac.reference._market_days import leap_days_after


class ReferencePeriod(NamedTuple):
    start: date
    end: date
    frequency: int


def icma(start: date, end: date, period: ReferencePeriod) -> float:
    _require_regular(period)
    periods = _position(end, period) - _position(start, period)
    return float(periods / period.frequency)


def _position(day: date, period: ReferencePeriod) -> Fraction:
    """Count the coupon periods, real or notional, from period.start to a day."""
    if day < period.start:
        return _periods_from(period.start, period.end, day, period.frequency)
    if day > period.end:
        return 1 + _periods_from(period.end, period.start, day, period.frequency)
    return Fraction(
        actual_days(period.start, day), actual_days(period.start, period.end)
    )


def _periods_from(anchor: date, other: date, day: date, frequency: int) -> Fraction:
    """Count notional periods from one end of the reference period to a day outside."""
    roll_day = anchor.day
    if is_month_end(anchor):
        # A short month may have cut the roll day; the other end shows what it was.
        roll_day = 31 if is_month_end(other) else max(anchor.day, other.day)
    schedule = Schedule(as_day(anchor), 12 // frequency, roll_day)
    index = schedule.index_of(as_day(day))
    start, end = schedule.date_at(index), schedule.date_at(index + 1)
    return index + Fraction(actual_days(start, day), actual_days(start, end))


def canadian(start: date, end: date, period: ReferencePeriod) -> float:
    _require_regular(period)
    days = actual_days(start, end)
    if days < 365 // period.frequency:
        return days / 365
    # Late in a period, count back from the full coupon so as never to exceed it.
    return 1 / period.frequency - (actual_days(period.start, period.end) - days) / 365


def actual_365_leap(start: date, end: date, period: ReferencePeriod) -> float:
    if period.frequency == 1:
        year = 366 if leap_days_after(period.start, period.end) else 365
    else:
        year = days_in_year(period.end.year)
    return actual_days(start, end) / year


def checked_period(
    reference_start: date | None, reference_end: date | None, frequency: int | None
) -> ReferencePeriod:
    assert reference_start is not None
    assert reference_end is not None
    assert frequency is not None
    require_before("reference_start", reference_start, "reference_end", reference_end)
    return ReferencePeriod(reference_start, reference_end, frequency)


def require_within(name: str, day: date, period: ReferencePeriod) -> None:
    if not period.start <= day <= period.end:
        raise refusal(
            name,
            day,
            f"must lie in the reference period, {period.start} to {period.end}",
        )


def _require_regular(period: ReferencePeriod) -> None:
    months = math.floor(12 * actual_days(period.start, period.end) / 365 + 0.5)
    if months != 12 // period.frequency:
        raise refusal(
            "frequency",
            period.frequency,
            f"needs a {12 // period.frequency}-month reference period, but "
            f"reference_start {period.start} to reference_end {period.end} is a "
            f"{months}-month one",
        )
