"""WORKDAY, NETWORKDAYS, the day count of BUS/252, and business day adjustment."""

import math
from bisect import bisect_left
from datetime import date
from typing import NamedTuple

from dayfrac._arguments.errors import InputError, refusal
from dayfrac._calendars.argument import Holidays
from dayfrac._calendars.weekends import SATURDAY_AND_SUNDAY
from dayfrac._calendars.working_days import Unread, WorkingDays, from_holiday_list
from dayfrac._reference.months import eomonth, moved

_LAST = date.max.toordinal()


class Centre(NamedTuple):
    """A call's calendars, and the index of the one that a row uses."""

    holidays: Holidays | None
    calendar: int | None

    def days(self, weekend: str | None = None) -> WorkingDays:
        if self.holidays:
            return self.holidays.working_days(self.calendar, weekend)
        return from_holiday_list([], weekend or SATURDAY_AND_SUNDAY)


def _require_read(days: WorkingDays, first: int, last: int) -> None:
    if first <= last and not (first in days.span and last in days.span):
        raise Unread(first, last)


def _require_known(days: WorkingDays, first: int, last: int) -> None:
    _require_read(days, first, last)
    for start, end, why in days.unknown:
        if max(first, start) <= min(last, end):
            year = date.fromordinal(max(first, start)).year
            raise InputError(f"holidays could not give the year {year} ({why})")


def _count_by_week(weekend: str, first: int, limit: int) -> int:
    # Ordinal 1 is a Monday.
    return sum(
        len(range(first + (weekday + 1 - first) % 7, limit, 7))
        for weekday in range(7)
        if weekend[weekday] == "0"
    )


def _count(days: WorkingDays, first: int, limit: int) -> int:
    return (
        _count_by_week(days.before, first, min(limit, days.change))
        + _count_by_week(days.after, max(first, days.change), limit)
        + (bisect_left(days.opened, limit) - bisect_left(days.opened, first))
        - (bisect_left(days.closed, limit) - bisect_left(days.closed, first))
    )


def count(days: WorkingDays, first: int, limit: int) -> int:
    """Count the business days from one ordinal up to, but not including, another."""
    _require_known(days, first, limit - 1)
    return _count(days, first, limit)


def _nth(days: WorkingDays, path: range, wanted: int) -> int | None:
    """Return the ordinal of business day number `wanted` in the range, or None.

    The count starts at 1, and the range may run forwards or backwards.
    """

    def passed(day: int) -> int:
        return _count(days, min(path[0], day), max(path[0], day) + 1)

    reach = min(wanted, len(path))
    while reach < len(path) and passed(path[reach - 1]) < wanted:
        reach *= 2
    index = bisect_left(path[:reach], wanted, key=passed)
    if index < len(path):
        return path[index]
    if path:  # Days that have not been read may still be business days.
        _require_read(days, min(path[0], path[-1]), max(path[0], path[-1]))
    return None


def _reached(days: WorkingDays, path: range, found: int) -> date:
    _require_known(days, min(path[0], found), max(path[0], found))
    return date.fromordinal(found)


def _require_a_working_day(days: WorkingDays) -> None:
    if "0" not in days.before + days.after and not days.opened:
        _require_read(days, 1, _LAST)
        raise InputError(f"weekend {days.after!r} leaves no working day", "#VALUE!")


def networkdays(
    centre: Centre, start_date: date, end_date: date, weekend: str | None
) -> int:
    first, last = sorted((start_date.toordinal(), end_date.toordinal()))
    total = count(centre.days(weekend), first, last + 1)
    return total if start_date <= end_date else -total


def workday(centre: Centre, start_date: date, days: float, weekend: str | None) -> date:
    business_days = centre.days(weekend)
    wanted, start = math.floor(days), start_date.toordinal()
    if wanted == 0:
        return start_date
    _require_a_working_day(business_days)
    path = range(start + 1, _LAST + 1) if wanted > 0 else range(start - 1, 0, -1)
    found = _nth(business_days, path, abs(wanted))
    if found is None:
        raise refusal(
            "days", days, f"takes start_date {start_date} outside years 1 to 9999"
        )
    return _reached(business_days, path, found)


def _in_one_month(a: int, b: int) -> bool:
    return date.fromordinal(a).replace(day=1) == date.fromordinal(b).replace(day=1)


def adjust(centre: Centre, date: date, rule: str) -> date:
    days, start = centre.days(), date.toordinal()
    if rule == "Unadjusted":
        return date
    _require_a_working_day(days)
    paths = [range(start, _LAST + 1), range(start, 0, -1)]
    path, other_path = paths if rule.endswith("Following") else reversed(paths)
    found = _nth(days, path, 1)
    if rule.startswith("Modified") and not (found and _in_one_month(start, found)):
        found = _nth(days, other_path, 1)
    if found is None:
        raise refusal("date", date, f"has no {rule} working day in years 1 to 9999")
    return _reached(days, path, found)


def advance(
    centre: Centre, date: date, months: float, rule: str, end_of_month: bool
) -> date:
    back, snap = rule if rule == "Unadjusted" else "Preceding", False
    if end_of_month and int(months):
        snap = date >= adjust(centre, eomonth(date, 0), back)
    reached = moved(date, months, snap=snap, name="date")
    return adjust(centre, reached, back if snap else rule)
