"""A bond's coupon period and accrued interest, from its terms."""

from datetime import MINYEAR, date
from typing import NamedTuple

from dayfrac._arguments.advice import function
from dayfrac._arguments.errors import InputError, refusal
from dayfrac._reference import listed_dates, market_periods, require
from dayfrac._reference.calendar import Day, Schedule, as_day, is_month_end
from dayfrac._reference.market import year_fraction
from dayfrac._reference.market_days import Extras
from dayfrac._schedules.table import ScheduleTable


class Period(NamedTuple):
    start: Day
    end: Day
    regular_dates: Schedule


class Life(NamedTuple):
    """The terms that determine a bond's coupon dates, and its settlement date."""

    settlement: date
    maturity: date
    frequency: int
    issue: date | None
    first_coupon: date | None
    last_coupon: date | None
    end_of_month: bool | None


def _check_order(life: Life) -> None:
    settlement, maturity, _, issue, first, last, _ = life
    require.before("settlement", settlement, "maturity", maturity)
    if issue:
        require.not_after("issue", issue, "settlement", settlement)
        for name, coupon in ("first_coupon", first), ("last_coupon", last):
            if coupon:
                require.before("issue", issue, name, coupon)
    if last:
        require.before("last_coupon", last, "maturity", maturity)
    if first:
        name = "last_coupon" if last else "maturity"
        require.not_after("first_coupon", first, name, last or maturity)
        if settlement < first and not issue:
            cause = f"is before first_coupon {first}, so needs issue"
            raise refusal("settlement", settlement, cause)


def _regular_dates(life: Life) -> Schedule | None:
    """Return the schedule, or None if `first_coupon` is not on it."""
    anchor = life.last_coupon or life.maturity
    known = [anchor, life.first_coupon or anchor]
    dates = Schedule(as_day(anchor), 12 // life.frequency, _roll_day(life))
    fits = all(dates.date_at(dates.index_of(d)) == d for d in map(as_day, known))
    return dates if fits else None


def _roll_day(life: Life) -> int:
    anchor, end_of_month = life.last_coupon or life.maturity, life.end_of_month
    known = [anchor, life.first_coupon or anchor]
    if end_of_month is None:
        end_of_month = all(map(is_month_end, known))
    return 31 if end_of_month and is_month_end(anchor) else max(d.day for d in known)


def _without_a_regular_last_coupon(life: Life) -> Life:
    """Drop `last_coupon` if the last period is regular and `end_of_month` is not true.

    Data vendors supply the penultimate coupon date even if no period is odd.
    """
    if not life.last_coupon or life.end_of_month:
        return life
    without = life._replace(last_coupon=None)
    dates = _regular_dates(without)
    return without if dates and dates.date_at(-1) == as_day(life.last_coupon) else life


def period_of(life: Life) -> Period:
    life = _without_a_regular_last_coupon(life)
    _check_order(life)
    settlement, maturity, frequency, issue, first, last, _ = life
    if (dates := _regular_dates(life)) is None:
        remedy = "" if last else "; if the last period is odd, give last_coupon too"
        raise refusal(
            "first_coupon",
            first,
            f"must be on one schedule with {'last_coupon' if last else 'maturity'} "
            f"{last or maturity}, at frequency {frequency} and roll day "
            f"{_roll_day(life)}{remedy}",
        )
    if last and settlement >= last:
        return Period(as_day(last), as_day(maturity), dates)
    if issue and first and settlement < first:
        return Period(as_day(issue), as_day(first), dates)
    index = dates.index_of(as_day(settlement))
    start = dates.date_at(index)
    return Period(
        max(start, as_day(issue)) if issue else start, dates.date_at(index + 1), dates
    )


def _start_of(period: Period, settlement: date) -> date:
    if period.start.year < MINYEAR:
        cause = "is too early: its period would begin before year 1"
        raise refusal("settlement", settlement, cause)
    return period.start.to_date()


def previous_coupon(life: Life) -> date:
    return _start_of(period_of(life), life.settlement)


def next_coupon(life: Life) -> date:
    return period_of(life).end.to_date()


def is_ex_coupon(period: Period, settlement: date, record_date: date | None) -> bool:
    if record_date and not period.start < as_day(record_date) <= period.end:
        raise refusal(
            "record_date",
            record_date,
            "belongs to another coupon: the next after settlement is on "
            f"{period.end.to_date()}, so it must be after {period.start.to_date()} "
            "and no later than that coupon",
        )
    return record_date is not None and settlement > record_date


def years_within(
    period: Period, start: date, end: date, convention: str, maturity: date
) -> float:
    """Return the year fraction of a part of the period."""
    if convention == "ACT/ACT ICMA":
        return market_periods.icma_on(start, end, period.regular_dates)
    if convention == "ACT/365 CANADIAN":
        return market_periods.canadian_on(start, end, period.regular_dates)
    frequency = 12 // period.regular_dates.months
    actual = period.start.to_date(), period.end.to_date(), frequency
    return year_fraction(Extras(*actual, maturity), start, end, convention)


def accrued(
    life: Life, rate: float, convention: str, record_date: date | None
) -> float:
    if convention == "BUS/252":
        raise InputError(
            f"convention {convention} needs holidays, which accrued does not take; use "
            f"{function('market.year_fraction')} from "
            f"{function('market.previous_coupon')}",
            "#VALUE!",
        )
    settlement, maturity, period = life.settlement, life.maturity, period_of(life)
    start, end = _start_of(period, settlement), period.end.to_date()
    if is_ex_coupon(period, settlement, record_date):
        years_left = years_within(period, settlement, end, convention, maturity)
        return 0 - 100 * rate * years_left
    if start == settlement:
        return 0.0
    return 100 * rate * years_within(period, start, settlement, convention, maturity)


def accrued_by_schedule(
    life: Life,
    rate: float,
    convention: str,
    record_date: date | None,
    schedules: ScheduleTable | None,
    bond: int | None,
) -> float:
    if schedule := schedules and schedules.schedule_of(bond):
        period = period_of(life)
        start, end = _start_of(period, life.settlement), period.end.to_date()
        so_far = [one for one in schedule.rates if one.day <= end]
        (listed,) = listed_dates.rates_by_period(schedule, so_far, [start, end])
        rate = listed.value if listed else rate
    return accrued(life, rate, convention, record_date)
