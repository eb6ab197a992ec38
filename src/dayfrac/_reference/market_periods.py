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
from dayfrac._reference.market_days import leap_days_after


class ReferencePeriod(NamedTuple):
    start: date
    end: date
    frequency: int


def fraction(
    start: date,
    end: date,
    convention: str,
    period: ReferencePeriod,
    end_of_month: bool | None,
) -> float:
    """Return the years between two dates, whichever comes first."""
    require.before("reference_start", period.start, "reference_end", period.end)
    first, last = sorted((start, end))
    days, length = actual_days(first, last), actual_days(period.start, period.end)
    if convention.startswith("ACT/365L"):
        _require_within(start, end, period, "")
        if convention == "ACT/365L" and period.frequency == 1:
            return days / (366 if leap_days_after(period.start, period.end) else 365)
        return days / days_in_year(period.end.year)
    schedule = _regular_schedule(period, end_of_month)
    if schedule is None:
        _require_nearly_regular(period)
        _require_within(start, end, period, ", since that is not regular")
    if convention == "ACT/365 CANADIAN":
        return _canadian(days, length, period.frequency)
    return (
        icma_on(first, last, schedule)
        if schedule
        else days / (length * period.frequency)
    )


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
    """Measure each piece between the schedule's dates against its own period."""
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
    """Return the schedule of which this is one period; an odd period has none."""
    start, end = as_day(period.start), as_day(period.end)
    # A short month may have cut the roll day; the other end shows what it was.
    snaps = is_month_end(start) and is_month_end(end) and end_of_month is not False
    roll_day = 31 if snaps else max(start.day, end.day)
    schedule = Schedule(start, 12 // period.frequency, roll_day)
    return (
        schedule if (schedule.date_at(0), schedule.date_at(1)) == (start, end) else None
    )
