"""The calendars of the `holidays` package, which fill a year only when asked."""

from __future__ import annotations

import io
import pickle
import sys
import warnings
from collections.abc import Iterable
from contextlib import suppress
from copy import deepcopy
from datetime import MAXYEAR, MINYEAR, date, timedelta
from functools import lru_cache
from inspect import isfunction
from threading import get_ident
from typing import Any

from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.errors import require_version
from dayfrac._arguments.scalars import is_instance
from dayfrac._arguments.working_days import (
    SATURDAY_AND_SUNDAY,
    WorkingDays,
    unknown_years,
)

_YEARS = range(MINYEAR, MAXYEAR + 1)
_TRUSTED = {"holidays", "builtins", "collections", "copyreg", "datetime", "enum"}


def _populate(calendar: Any, years: Iterable[int], failures: dict[int, str]) -> None:
    for year in years:
        try:
            calendar.get(date(year, 1, 1))
        except Exception as error:
            failures[year] = f"{type(error).__name__}: {error}"


def _merge(calendar: Any, failures: dict[int, str]) -> None:
    """Fill a sum from its parts. Asked for a year, it would merge the rest again."""
    for part in calendar.holidays if calendar.expand else ():
        part.expand = True
        _populate(part, _YEARS, failures)
        later = {
            day: name for day, name in part.items() if day.year not in calendar.years
        }
        dict.update(calendar, later)
    calendar.expand = False


def _weekend_in(calendar: Any, year: int) -> str:
    """A day of the week is off unless it is worked in most of five weeks of a year."""
    monday = date.fromisocalendar(year, 26, 1)
    return "".join(
        "10"[
            sum(
                calendar.is_working_day(monday + timedelta(day + 35 * week))
                for week in range(-2, 3)
            )
            > 2
        ]
        for day in range(7)
    )


def _days_in(year: int) -> list[date]:
    first, last = date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal()
    return list(map(date.fromordinal, range(first, last + 1)))


def _works_in(calendar: Any, years: range, failures: dict[int, str]) -> bytes:
    """Return a byte for each day of those years: 1 if it is worked."""
    works = bytearray()
    for year in years:
        days = _days_in(year)
        if year in failures:
            works += bytes(len(days))
        else:
            works += bytes(map(bool, map(calendar.is_working_day, days)))
    return bytes(works)


def _has_one_week(calendar: Any, year: int) -> bool:
    """Whether one weekend explains the days of a year that it does not list."""
    weekend = _weekend_in(calendar, year)
    return all(
        bool(calendar.is_working_day(day)) is (weekend[day.weekday()] == "0")
        for day in _days_in(year)
        if day not in calendar and day not in calendar.weekend_workdays
    )


def _fill(calendar: Any) -> CalendarSource:
    failures: dict[int, str] = {}
    if is_instance(calendar, "holidays", "HolidaySum"):
        _merge(calendar, failures)
    _populate(calendar, _YEARS, failures)
    # Some have changed their weekend, so each day of these years is asked about.
    first = max(min(getattr(calendar, "start_year", 1901), 1901) - 1, MINYEAR)
    last = min(max(getattr(calendar, "end_year", 2100), 2100) + 1, MAXYEAR)
    before = after = SATURDAY_AND_SUNDAY
    if known := [year for year in range(first, last + 1) if year not in failures]:
        before, after = (_weekend_in(calendar, y) for y in (known[0], known[-1]))
        # Taiwan's rests on some Saturdays of each month, in all its early years.
        first = first if _has_one_week(calendar, known[0]) else MINYEAR
        last = last if _has_one_week(calendar, known[-1]) else MAXYEAR
    works = _works_in(calendar, range(first, last + 1), failures)
    unknown = unknown_years(failures)
    own = WorkingDays(before, after, date(first, 1, 1).toordinal(), works, unknown)
    # Filling one year may add a day to the year before, and a subclass may fill any.
    listed = [
        day
        for day in (*calendar, *calendar.weekend_workdays)
        if day.year not in failures
    ]
    for worked in False, True:
        days_so = [
            d.toordinal() for d in listed if bool(calendar.is_working_day(d)) is worked
        ]
        own = own.marking(days_so, worked=worked)
    return CalendarSource(own, [day.toordinal() for day in calendar], unknown)


class _ThisThread:
    """Stands for a pattern in a warning filter, and matches in one thread alone."""

    def __init__(self) -> None:
        self.thread = get_ident()

    def match(self, _text: str) -> bool:
        return get_ident() == self.thread


def _quietly_fill(calendar: Any) -> CalendarSource:
    # Nobody has asked about most years, so they must neither warn nor raise yet.
    # `catch_warnings` would silence other threads, and could leave them silenced.
    filters: Any = warnings.filters
    filters.insert(0, ours := ("ignore", _ThisThread(), Warning, None, 0))
    try:
        return _fill(calendar)
    finally:
        with suppress(ValueError):  # another thread has reset the filters
            filters.remove(ours)


def _is_trusted(code: Any) -> bool:
    return str(code.__module__).partition(".")[0] in _TRUSTED


class _Snapshot(pickle.Pickler):
    """Pickles a calendar of the package's own, and notes the code that it will run."""

    def __init__(self, calendar: Any) -> None:
        self.code: list[object] = []
        file = io.BytesIO()
        super().__init__(file)
        self.dump(calendar)
        # The code is held, so that no id is used again while this is a key.
        self.key = file.getvalue(), tuple(map(id, self.code))

    def reducer_override(self, value: object) -> Any:
        # A pickle has only the name of a class or function, and anyone else's may read
        # a file or a global, which can change unseen.
        if isinstance(value, type) or callable(value):
            for one in getattr(value, "__mro__", [value]):
                if not _is_trusted(one):
                    raise pickle.PicklingError
                members = list(vars(one).values()) if isinstance(one, type) else []
                if not all(map(_is_trusted, filter(isfunction, members))):
                    raise pickle.PicklingError  # it has been patched
                self.code += [one, *members]
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Snapshot) and self.key == other.key


@lru_cache(maxsize=256)  # room for every country
def _fill_snapshot(snapshot: _Snapshot) -> CalendarSource:
    return _quietly_fill(pickle.loads(snapshot.key[0]))


def read(calendar: Any) -> CalendarSource:
    """Return the working days of every year, from a copy of the calendar."""
    require_version("holidays", sys.modules["holidays"].__version__, "0.60")
    try:
        snapshot = _Snapshot(calendar)
    except (pickle.PicklingError, AttributeError, TypeError):
        return _quietly_fill(deepcopy(calendar))
    return _fill_snapshot(snapshot)
