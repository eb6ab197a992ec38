"""Excel's day counts and year lengths, and YEARFRAC and DAYS360 on top of them."""

from datetime import date
from fractions import Fraction

from dayfrac._reference import explanations
from dayfrac._reference.calendar import (
    AnyDay,
    Day,
    count_leap_days,
    days_in_years,
    is_february_end,
    is_month_end,
)
from dayfrac._reference.excel_calendar import FICTITIOUS_LEAP_DAY, on_one_calendar

US_30_360, ACT_ACT, ACT_360, ACT_365, EU_30_360 = range(5)


def actual_days(start: AnyDay, end: AnyDay) -> int:
    return end.toordinal() - start.toordinal()


def thirty_day_count(start: AnyDay, end: AnyDay, start_day: int, end_day: int) -> int:
    """Count 30 days a month, given the adjusted days of the month."""
    years, months = end.year - start.year, end.month - start.month
    return 360 * years + 30 * months + end_day - start_day


def _us_adjusted_days(start: AnyDay, end: AnyDay) -> tuple[int, int]:
    # Every test uses the unadjusted dates. So if the start is the last day of February,
    # an end on the 31st stays the 31st.
    if start.day >= 30:
        return 30, 30 if end.day == 31 else end.day
    if start.day >= 28 and is_february_end(start):
        return 30, 30 if is_february_end(end) else end.day
    return start.day, end.day


def _european_adjusted_days(start: AnyDay, end: AnyDay) -> tuple[int, int]:
    return 30 if start.day == 31 else start.day, 30 if end.day == 31 else end.day


def european_days(start: AnyDay, end: AnyDay) -> int:
    return thirty_day_count(start, end, *_european_adjusted_days(start, end))


def flat_days(start: AnyDay, end: AnyDay) -> int:
    """Count 30 days a month, with every month's end taken as the 30th."""
    start_day = 30 if is_month_end(start) else start.day
    end_day = 30 if is_month_end(end) else end.day
    return thirty_day_count(start, end, start_day, end_day)


def count_days(start: AnyDay, end: AnyDay, basis: int) -> int:
    """Count the days under the given basis. The dates are never reordered."""
    if basis == US_30_360:
        return thirty_day_count(start, end, *_us_adjusted_days(start, end))
    if basis == EU_30_360:
        return european_days(start, end)
    return end.toordinal() - start.toordinal()


def year_length(first: AnyDay, last: AnyDay, basis: int) -> float:
    """Return the length of the year in days. `first` must not be after `last`."""
    if basis == ACT_ACT:
        days, years = _actual_year(first, last)
        return days / years
    return 365.0 if basis == ACT_365 else 360.0


def _actual_year(first: AnyDay, last: AnyDay) -> tuple[int, int]:
    """Return the year length of basis 1 as a ratio: (total days, number of years)."""
    first_year, last_year = first.year, last.year
    years = last_year - first_year + 1
    if years == 2 and (last.month, last.day) <= (first.month, first.day):
        return 366 if count_leap_days(first, last) else 365, 1
    return days_in_years(first_year, last_year), years


def _in_order(start_date: date | int, end_date: date | int) -> tuple[AnyDay, AnyDay]:
    # This is a fast path for the usual case.
    if type(start_date) is date and type(end_date) is date:
        is_in_order = start_date <= end_date
        return (start_date, end_date) if is_in_order else (end_date, start_date)
    start, end = on_one_calendar(start_date, end_date)
    return (start, end) if start.toordinal() <= end.toordinal() else (end, start)


def yearfrac(start_date: date | int, end_date: date | int, basis: int) -> float:
    first, last = _in_order(start_date, end_date)
    # As in Excel, a mean year length is rounded to a double before the division.
    return count_days(first, last, basis) / year_length(first, last, basis)


def yearfrac_terms(
    start_date: date | int, end_date: date | int, basis: int
) -> tuple[int, Fraction, str]:
    """Return the days, the exact year length and the rule behind a ``yearfrac``."""
    first, last = _in_order(start_date, end_date)
    days = count_days(first, last, basis)
    if basis == ACT_ACT:
        total, years = _actual_year(first, last)
        rule = explanations.actual_year(first, last, total, years)
        return days, Fraction(total, years), rule
    length = int(year_length(first, last, basis))
    if basis == US_30_360:
        adjusted = _us_adjusted_days(first, last)
        rule = explanations.thirty_day_months("US", first, last, *adjusted)
    elif basis == EU_30_360:
        adjusted = _european_adjusted_days(first, last)
        rule = explanations.thirty_day_months("European", first, last, *adjusted)
    else:
        rule = f"Actual/{length}: calendar days over a fixed year of {length} days."
    return days, Fraction(length), rule


def days360(start_date: date | int, end_date: date | int, method: bool) -> int:
    start, end = on_one_calendar(start_date, end_date)
    starts_at_february_end = is_february_end(start)
    if isinstance(start, Day) and start.year == 1900:
        # Unlike YEARFRAC, DAYS360 ends February 1900 on the fictitious 29th.
        starts_at_february_end = start.ordinal == FICTITIOUS_LEAP_DAY
    if method:
        return european_days(start, end)
    # An end in February is never adjusted, so 28 February to itself can be -2.
    start_day = 30 if start.day == 31 or starts_at_february_end else start.day
    end_day = 30 if end.day == 31 and start_day == 30 else end.day
    return thirty_day_count(start, end, start_day, end_day)
