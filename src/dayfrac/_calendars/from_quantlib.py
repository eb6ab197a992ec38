"""Reads QuantLib's calendars, by querying them one day at a time."""

import sys
from typing import Any

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._calendars import spans
from dayfrac._calendars.working_days import WorkingDays


def from_quantlib(calendar: Any, span: range) -> WorkingDays:
    ql = sys.modules["QuantLib"]
    first, last = ql.Date.minDate().year(), ql.Date.maxDate().year()
    known, marks, failures = spans.days_of(first, last), dict[int, bool](), {}
    for year in spans.years_of(spans.overlap(span, known)):
        # Query the whole year, so that whether it fails does not depend on the span.
        days = spans.days_of(year, year)
        try:
            serials = (day - SERIAL_ZERO_ORDINAL for day in days)
            works = list(map(calendar.isBusinessDay, map(ql.Date, serials)))
            marks |= {day: works[day - days.start] for day in spans.overlap(span, days)}
        except RuntimeError as error:
            failures[year] = str(error)
    # QuantLib numbers the days from Sunday.
    weekend = "".join("01"[calendar.isWeekend(day)] for day in (2, 3, 4, 5, 6, 7, 1))
    unknown = spans.unknown_outside(
        known, f"QuantLib's dates run from {first} to {last}"
    )
    unknown += spans.unknown_years(failures)
    return WorkingDays(weekend, weekend, 1, marks, unknown, span)
