"""The market conventions that measure against a reference coupon period."""

from datetime import date
from fractions import Fraction
from typing import NamedTuple

from dayfrac._arguments.advice import function
from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import (
    Schedule,
    as_day,
    days_in_year,
    is_month_end,
    move,
)
from dayfrac._reference.day_counts import actual_days
from dayfrac._reference.market_days import Extras, leap_days_after


class ReferencePeriod(NamedTuple):
    start: date
    end: date
    frequency: int


def _period_in(extras: Extras) -> ReferencePeriod:
    start, end = extras.reference_start, extras.reference_end
    assert start  # A call that lacks either date has already been refused.
    assert end
    require.before("reference_start", start, "reference_end", end)
    return ReferencePeriod(start, end, extras.frequency or 0)


def _checked_schedule(start: date, end: date, extras: Extras) -> Schedule | None:
    """Return the period's schedule, or None if the period is only nearly regular."""
    period = _period_in(extras)
    schedule = _regular_schedule(period, extras.end_of_month)
    if schedule is None:
        _require_nearly_regular(period)
        _require_within(start, end, period, ", since that is not regular")
    return schedule


# The next four functions return the years between two dates, given in either order.


def actual_365l_isda(start: date, end: date, extras: Extras) -> float:
    period = _period_in(extras)
    _require_within(start, end, period, "")
    return abs(actual_days(start, end)) / days_in_year(period.end.year)


def actual_365l(start: date, end: date, extras: Extras) -> float:
    period = _period_in(extras)
    if period.frequency != 1:
        return actual_365l_isda(start, end, extras)
    _require_within(start, end, period, "")
    year = 366 if leap_days_after(period.start, period.end) else 365
    return abs(actual_days(start, end)) / year


def canadian(start: date, end: date, extras: Extras) -> float:
    _checked_schedule(start, end, extras)
    period = _period_in(extras)
    length = actual_days(period.start, period.end)
    return _canadian(abs(actual_days(start, end)), length, period.frequency)


def icma(start: date, end: date, extras: Extras) -> float:
    if schedule := _checked_schedule(start, end, extras):
        return icma_on(min(start, end), max(start, end), schedule)
    period = _period_in(extras)
    length = actual_days(period.start, period.end)
    return abs(actual_days(start, end)) / (length * period.frequency)


def icma_on(start: date, end: date, schedule: Schedule) -> float:
    periods = _position(end, schedule) - _position(start, schedule)
    return float(periods * schedule.months / 12)


def _position(day: date, schedule: Schedule) -> Fraction:
    """Count the coupon periods, real or notional, from the anchor to a day."""
    index = schedule.index_of(as_day(day))
    start, end = schedule.date_at(index), schedule.date_at(index + 1)
    return index + Fraction(actual_days(start, day), actual_days(start, end))


def _canadian(days: int, length: int, frequency: int) -> float:
    if days * frequency < 365 and days < length:
        return days / 365
    # Late in a period, count back from the full coupon so as never to exceed it.
    return 1 / frequency - (length - days) / 365


def canadian_on(start: date, end: date, schedule: Schedule) -> float:
    """Split the span at the schedule's dates, and measure each piece in its period."""
    frequency, first, last = 12 // schedule.months, as_day(start), as_day(end)
    low, high = schedule.index_of(first), schedule.index_of(last)
    years = max(high - low - 1, 0) / frequency  # a whole period is one coupon
    for index in sorted({low, high}):
        begins, ends = schedule.date_at(index), schedule.date_at(index + 1)
        days = actual_days(max(begins, first), min(ends, last))
        years += _canadian(days, actual_days(begins, ends), frequency)
    return years


def _require_within(start: date, end: date, period: ReferencePeriod, why: str) -> None:
    for name, day in ("start", start), ("end", end):
        if not period.start <= day <= period.end:
            raise refusal(
                name,
                day,
                f"must lie in the reference period, {period.start} to "
                f"{period.end}{why}",
            )


def _require_nearly_regular(period: ReferencePeriod) -> None:
    months = 12 // period.frequency
    due = move(as_day(period.start), months, snap=False)
    if abs(actual_days(due, period.end)) > 10:
        raise refusal(
            "frequency",
            period.frequency,
            f"needs a reference period within 10 days of a regular {months}-month one, "
            f"which reference_start {period.start} to reference_end {period.end} is "
            "not; for an odd coupon give the regular period, or use "
            f"{function('market.accrued')}",
        )


def _regular_schedule(
    period: ReferencePeriod, end_of_month: bool | None
) -> Schedule | None:
    """Return the schedule that has this period, or None if the period is odd."""
    start, end = as_day(period.start), as_day(period.end)
    # A short month may have clipped the roll day at one end, so take the larger day.
    snaps = is_month_end(start) and is_month_end(end) and end_of_month is not False
    roll_day = 31 if snaps else max(start.day, end.day)
    schedule = Schedule(start, 12 // period.frequency, roll_day)
    return (
        schedule if (schedule.date_at(0), schedule.date_at(1)) == (start, end) else None
    )
