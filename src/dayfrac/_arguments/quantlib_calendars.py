"""QuantLib's calendars. They can be changed in place, so none is remembered."""

from __future__ import annotations

import sys
from datetime import MAXYEAR, date
from typing import Any

from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.working_days import WorkingDays, unknown_years


def read(calendar: Any) -> CalendarSource:
    ql = sys.modules["QuantLib"]
    first, last = ql.Date.minDate().year(), ql.Date.maxDate().year()
    outside = [*range(1, first), *range(last + 1, MAXYEAR + 1)]
    failures = dict.fromkeys(outside, f"QuantLib's dates run from {first} to {last}")
    works = bytearray()
    for year in range(first, last + 1):
        serials = range(
            ql.Date(1, 1, year).serialNumber(), ql.Date(31, 12, year).serialNumber() + 1
        )
        try:
            works += bytes(map(calendar.isBusinessDay, map(ql.Date, serials)))
        except RuntimeError as error:
            failures[year] = str(error)
            works += bytes(len(serials))
    # QuantLib numbers the days from Sunday.
    weekend = "".join("01"[calendar.isWeekend(day)] for day in (2, 3, 4, 5, 6, 7, 1))
    start, unknown = date(first, 1, 1).toordinal(), unknown_years(failures)
    return CalendarSource(WorkingDays(weekend, weekend, start, bytes(works), unknown))
