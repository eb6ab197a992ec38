"""The market conventions that measure against a reference coupon period."""

from __future__ import annotations

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from dayfrac._arguments.conditions import refusal, require_before
from dayfrac._reference.calendar import Schedule, as_day, days_in_year, is_month_end
from dayfrac._reference.day_counts import actual_days
from dayfrac._reference.market_days import leap_days_after


class ReferencePeriod(NamedTuple):
    start: date
    end: date
    frequency: int


def icma(start: date, end: date, period: ReferencePeriod) -> float:
    schedule = _regular_schedule(period)
    periods = _position(end, schedule) - _position(start, schedule)
    return float(periods / period.frequency)


def _position(day: date, schedule: Schedule) -> Fraction:
    """Count the coupon periods, real or notional, from the anchor to a day."""
    index = schedule.index_of(as_day(day))
    start, end = schedule.date_at(index), schedule.date_at(index + 1)
    return index + Fraction(actual_days(start, day), actual_days(start, end))


def canadian(start: date, end: date, period: ReferencePeriod) -> float:
    _regular_schedule(period)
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


def _regular_schedule(period: ReferencePeriod) -> Schedule:
    """Return the schedule of which this is one period; an odd period has none."""
    start, end, months = period.start, period.end, 12 // period.frequency
    # A short month may have cut the roll day; the other end shows what it was.
    on_month_ends = is_month_end(start) and is_month_end(end)
    roll_day = 31 if on_month_ends else max(start.day, end.day)
    schedule = Schedule(as_day(start), months, roll_day)
    if (schedule.date_at(0), schedule.date_at(1)) != (as_day(start), as_day(end)):
        raise refusal(
            "frequency",
            period.frequency,
            f"needs a regular {months}-month reference period, which reference_start "
            f"{start} to reference_end {end} is not; for an odd coupon, or dates moved "
            "to business days, give the regular, unadjusted period",
        )
    return schedule
