"""Reads the calendars of the `holidays` package, which fill in each year on demand.

Filling in one year can change other years, for example through `pop_named`. So each
year is read from a separate copy, and the caller's object is never modified.
"""

import sys
import warnings
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from datetime import MAXYEAR, MINYEAR, date, timedelta
from functools import cached_property
from types import FrameType, MethodType
from typing import Any, TypeVar

from dayfrac._arguments.errors import require_version
from dayfrac._arguments.scalars import is_instance
from dayfrac._calendars.spans import (
    EVERY_DAY,
    days_of,
    overlap,
    unknown_years,
    years_of,
)
from dayfrac._calendars.weekends import SATURDAY_AND_SUNDAY, is_off
from dayfrac._calendars.working_days import WorkingDays

_Result = TypeVar("_Result")


# Only a Python with context-aware warnings calls this.
def _with_warnings_ignored(
    function: Callable[..., Any], *args: object
) -> Any:  # pragma: no cover
    with warnings.catch_warnings(action="ignore"):
        return function(*args)


class _InsideQuietly:
    """A warning filter's pattern that matches only if the thread is in `_quietly`."""

    def match(self, _text: str) -> bool:
        frame: FrameType | None = sys._getframe()
        while frame and frame.f_code is not _quietly.__code__:
            frame = frame.f_back
        return frame is not None


def _quietly(function: Callable[..., _Result], *args: object) -> _Result:
    """Call the function with warnings hidden.

    The warnings would be about years that the user did not ask for.
    """
    # The flag is on by default only in free-threaded Python, from 3.14.
    if getattr(sys.flags, "context_aware_warnings", False):  # pragma: no cover
        # The filters belong to the copied context, so they are discarded with it.
        result: _Result = copy_context().run(_with_warnings_ignored, function, *args)
        return result
    # Insert a filter that applies to this thread only. `catch_warnings` would silence
    # other threads too, and could leave them silenced.
    filters = vars(warnings)["filters"]
    ours = "ignore", _InsideQuietly(), Warning, None, 0
    try:
        filters.insert(0, ours)
        return function(*args)
    finally:
        # Avoid `suppress` here. Ctrl-C can interrupt on entry to any Python function,
        # so none may be called before `remove`.
        try:  # noqa: SIM105
            filters.remove(ours)
        # This happens only in a race, when another thread has reset the filters.
        except ValueError:  # pragma: no cover
            pass


def _state_of(calendar: Any) -> dict[str, Any]:
    """Return the calendar's attributes, with its cached properties computed.

    Otherwise each copy would compute them again. In Python 3.11 that takes a lock,
    which a forked child could inherit.
    """
    state = dict(vars(calendar))
    for name, one in vars(sys.modules["holidays"].HolidayBase).items():
        if isinstance(one, cached_property) and name not in state:
            # A property may fail on a calendar that never uses it, such as a calendar
            # with no subdivision.
            with suppress(Exception):
                state[name] = one.func(calendar)
    return state


def _copier(calendar: Any) -> Callable[[int], Any]:
    """Return a function that copies the calendar with only one year's holidays.

    The standard `copy` module is too slow for this.
    """
    by_year: dict[int, dict[date, str]] = defaultdict(dict)
    for day, name in dict.items(calendar):
        by_year[day.year][day] = name
    is_sum = is_instance(calendar, "holidays", "HolidaySum")
    parts = [_copier(part) for part in calendar.holidays] if is_sum else []
    state = _state_of(calendar)
    held = [n for n, one in state.items() if isinstance(one, (set, list, dict))]
    bound = [n for n, one in state.items() if isinstance(one, MethodType)]

    def copy(year: int) -> Any:
        twin = dict.__new__(type(calendar))
        dict.update(twin, by_year.get(year, {}))
        own = vars(twin)
        own |= state | {name: state[name].copy() for name in held}
        # Mark year - 2 and year + 2 as already filled. Otherwise a year that adds a day
        # to its neighbour would cause every year to be filled in turn.
        own["years"] |= {year - 2, year + 2}
        for name in bound:
            if state[name].__self__ is calendar:
                own[name] = MethodType(state[name].__func__, twin)
        if parts:
            own["holidays"] = [part(year) for part in parts]
        return twin

    return copy


def _filled(calendar: Any, span: range) -> tuple[dict[int, Any], dict[int, str]]:
    """Return a filled copy for each year, and the error for each year that failed."""
    copy, copies, failures = _copier(calendar), {}, {}
    # Fill one more year on each side, because a year may add a day to its neighbour.
    # China's calendar does so when it moves a business day.
    wider = overlap(EVERY_DAY, range(span.start - 366, span.stop + 366))
    for year in years_of(wider if span else span):
        try:
            (twin := copy(year)).get(date(year, 1, 1))
            copies[year] = twin
        except Exception as error:
            failures[year] = f"{type(error).__name__}: {error}"
    for year, twin in copies.items():
        # Pass on only the moved business days that this year added. The others came
        # from the caller's calendar, and a copy of an exchange's calendar removes them
        # when it is filled, so they must not be put back.
        moved = twin.weekend_workdays - calendar.weekend_workdays
        for day in (*moved, *dict.keys(twin)):
            beside = copies.get(day.year)
            if beside is not None and abs(day.year - year) == 1:
                if day in moved:
                    beside.weekend_workdays.add(day)
                # A year that the caller has already filled is left as it is.
                elif day.year not in calendar.years:
                    dict.setdefault(beside, day, "")
    return copies, failures


def _week_of(twin: Any, year: int) -> tuple[str, bool]:
    """Return a year's usual weekend, and whether it holds all year.

    Holidays and moved business days are ignored in deciding whether it holds.
    """
    monday = date.fromisocalendar(year, 16, 1)
    # Sample five weeks. A day of the week is part of the weekend unless it is a
    # business day in most of them.
    weeks = [[monday + timedelta(d + 35 * n) for n in range(5)] for d in range(7)]
    weekend = "".join("10"[sum(map(twin.is_working_day, one)) > 2] for one in weeks)
    return weekend, all(
        bool(twin.is_working_day(day)) != is_off(weekend, day.toordinal())
        for day in map(date.fromordinal, days_of(year, year))
        if day not in twin and day not in twin.weekend_workdays
    )


def _outer_weeks(calendar: Any, copies: dict[int, Any]) -> tuple[str, str, range]:
    """Return the earliest and latest weekends, and the span where it may change."""
    first = max(min(getattr(calendar, "start_year", 1901), 1901) - 1, MINYEAR)
    last = min(max(getattr(calendar, "end_year", 2100), 2100) + 1, MAXYEAR)
    if not (known := [year for year in range(first, last + 1) if year in copies]):
        return SATURDAY_AND_SUNDAY, SATURDAY_AND_SUNDAY, days_of(first, last)
    before, is_plain_before = _week_of(copies[known[0]], known[0])
    after, is_plain_after = _week_of(copies[known[-1]], known[-1])
    # If the weekend is irregular at either end, extend the span to that end of the date
    # range. Taiwan has some Saturdays off each month in all its early years.
    years = first if is_plain_before else MINYEAR, last if is_plain_after else MAXYEAR
    return before, after, days_of(*years)


def _working_days(calendar: Any, span: range) -> WorkingDays:
    copies, failures = _filled(calendar, span)
    before, after, asked = SATURDAY_AND_SUNDAY, SATURDAY_AND_SUNDAY, span
    if span == EVERY_DAY:
        before, after, asked = _outer_weeks(calendar, copies)
    marks, dates = {}, list[int]()
    for year, twin in copies.items():
        days = overlap(span, days_of(year, year))
        listed = [day for day in map(date.toordinal, dict.keys(twin)) if day in days]
        moved = [d for d in map(date.toordinal, twin.weekend_workdays) if d in days]
        ask = twin.is_working_day
        for day in (*overlap(asked, days), *listed, *moved):
            marks[day] = bool(ask(date.fromordinal(day)))
        dates += listed
    unknown = unknown_years(failures)
    return WorkingDays(before, after, asked.stop, marks, unknown, span, dates)


def _is_weekend(calendar: Any, ordinal: int) -> bool:
    day = date.fromordinal(ordinal)
    copies, _ = _filled(calendar, range(ordinal, ordinal + 1))
    if (twin := copies.get(day.year)) is None:
        return False
    dict.clear(twin)
    twin.weekend_workdays.clear()
    return not twin.is_working_day(day)


def from_holidays(calendar: Any, span: range) -> WorkingDays:
    require_version("holidays", sys.modules["holidays"].__version__, "0.60")
    return _quietly(_working_days, calendar, span)


def is_weekend(calendar: Any, ordinal: int) -> bool:
    """Whether the day is on the weekend, ignoring holidays and moved business days."""
    return _quietly(_is_weekend, calendar, ordinal)
