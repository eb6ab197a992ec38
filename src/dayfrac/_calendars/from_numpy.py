"""NumPy's busdaycalendar, which cannot be changed, and so can be remembered."""

from typing import Any

from dayfrac._arguments.scalars import UNIX_EPOCH_ORDINAL
from dayfrac._calendars.spans import EVERY_DAY
from dayfrac._calendars.working_days import WorkingDays

_MAX_CACHED = 64
# By id, so each entry holds on to its object. The core's shortcut looks here too.
CACHE: dict[int, tuple[object, WorkingDays]] = {}


def from_numpy(calendar: Any) -> WorkingDays:
    if known := CACHE.get(id(calendar)):
        return known[1]
    weekend = "".join("0" if works else "1" for works in calendar.weekmask)
    dates = (day + UNIX_EPOCH_ORDINAL for day in calendar.holidays.view("i8").tolist())
    days = WorkingDays(weekend, weekend, 1, {d: False for d in dates if d in EVERY_DAY})
    if len(CACHE) >= _MAX_CACHED:
        CACHE.clear()
    CACHE[id(calendar)] = calendar, days
    return days
