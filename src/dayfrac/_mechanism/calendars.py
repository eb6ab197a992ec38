"""Hands a call's calendars to the core, which keeps their tables."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from dayfrac import _core
from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.calendars import Calendar
from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.holidays import NUMPY_CALENDARS, Holidays
from dayfrac._arguments.kind import ABSENT
from dayfrac._arguments.weekends import WEEKEND

_OWN_WEEK = 128  # as in _core/rules/ranks.pyx

_core.FRONT.use_calendars(Calendar, NUMPY_CALENDARS)


def _add(source: CalendarSource, tables: Any, week: int) -> None:
    try:
        days = source.under(None if week == _OWN_WEEK else WEEKEND.decode(week))
    except InputError:  # the core then refuses those rows
        return
    before, after = int(WEEKEND.encode(days.before)), int(WEEKEND.encode(days.after))
    weeks = [week]
    if source.dates is None and before == after:  # its own week, by either name
        weeks = [_OWN_WEEK, after]
    unknown = [day - SERIAL_ZERO_ORDINAL for span in days.unknown for day in span[:2]]
    tables.add(
        weeks, before, after, days.first - SERIAL_ZERO_ORDINAL, days.works, unknown
    )


def tables_of(holidays: Holidays, weekends: Iterable[float]) -> list[Any]:
    """Return each calendar's tables, ready for the weekends that have these codes."""
    weeks = [_OWN_WEEK if code == ABSENT else int(code) for code in weekends]
    found = []
    for source in holidays.sources:
        tables = source.tables = source.tables or _core.FRONT.Tables()
        for week in weeks:
            if not tables.has(week):
                _add(source, tables, week)
        found.append(tables)
    return found
