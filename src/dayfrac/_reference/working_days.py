"""WORKDAY and NETWORKDAYS, the working days of BUS/252, and business day rules."""

from __future__ import annotations

import math
from bisect import bisect_left
from datetime import date

from dayfrac._arguments.conditions import refusal
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.holidays import Holidays
from dayfrac._arguments.working_days import SATURDAY_AND_SUNDAY, WorkingDays

_LAST = date.max.toordinal()
_EVERY_WEEK: dict[str, WorkingDays] = {}


def working_days(
    holidays: Holidays | None, calendar: int | None, weekend: str | None = None
) -> WorkingDays:
    if holidays:
        return holidays.working_days(calendar, weekend)
    weekend = weekend or SATURDAY_AND_SUNDAY
    if weekend not in _EVERY_WEEK:
        _EVERY_WEEK[weekend] = WorkingDays(weekend, weekend)
    return _EVERY_WEEK[weekend]


def _require_known(days: WorkingDays, first: int, last: int) -> None:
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
        _count_by_week(days.before, first, min(limit, days.first))
        + days.works.count(1, max(first - days.first, 0), max(limit - days.first, 0))
        + _count_by_week(days.after, max(first, days.limit), limit)
    )


def count(days: WorkingDays, first: int, limit: int) -> int:
    """Count the working days from one ordinal up to, but not including, another."""
    _require_known(days, first, limit - 1)
    return _count(days, first, limit)


def _nth(days: WorkingDays, way: range, wanted: int) -> int | None:
    """Return the ordinal of the working day that is so many along the way."""

    def passed(day: int) -> int:
        return _count(days, min(way[0], day), max(way[0], day) + 1)

    reach = min(wanted, len(way))
    while reach < len(way) and passed(way[reach - 1]) < wanted:
        reach *= 2
    index = bisect_left(way[:reach], wanted, key=passed)
    return way[index] if index < len(way) else None


def _reached(days: WorkingDays, way: range, found: int) -> date:
    _require_known(days, min(way[0], found), max(way[0], found))
    return date.fromordinal(found)


def _require_a_working_day(days: WorkingDays) -> None:
    if "0" not in days.before + days.after and 1 not in days.works:
        raise InputError(f"weekend {days.after!r} leaves no working day", "#VALUE!")


def networkdays(
    start_date: date,
    end_date: date,
    holidays: Holidays | None,
    weekend: str | None,
    calendar: int | None,
) -> int:
    first, last = sorted((start_date.toordinal(), end_date.toordinal()))
    worked = count(working_days(holidays, calendar, weekend), first, last + 1)
    return worked if start_date <= end_date else -worked


def workday(
    start_date: date,
    days: float,
    holidays: Holidays | None,
    weekend: str | None,
    calendar: int | None,
) -> date:
    worked = working_days(holidays, calendar, weekend)
    wanted, start = math.floor(days), start_date.toordinal()
    if wanted == 0:
        return start_date
    _require_a_working_day(worked)
    way = range(start + 1, _LAST + 1) if wanted > 0 else range(start - 1, 0, -1)
    found = _nth(worked, way, abs(wanted))
    if found is None:
        raise refusal(
            "days", days, f"takes start_date {start_date} outside years 1 to 9999"
        )
    return _reached(worked, way, found)


def _in_one_month(a: int, b: int) -> bool:
    return date.fromordinal(a).replace(day=1) == date.fromordinal(b).replace(day=1)


def adjust(
    date: date, rule: str, holidays: Holidays | None, calendar: int | None
) -> date:
    days, start = working_days(holidays, calendar), date.toordinal()
    if rule == "Unadjusted":
        return date
    _require_a_working_day(days)
    ways = [range(start, _LAST + 1), range(start, 0, -1)]
    way, other_way = ways if rule.endswith("Following") else reversed(ways)
    found = _nth(days, way, 1)
    if rule.startswith("Modified") and not (found and _in_one_month(start, found)):
        found = _nth(days, other_way, 1)
    if found is None:
        raise refusal("date", date, f"has no {rule} working day in years 1 to 9999")
    return _reached(days, way, found)
