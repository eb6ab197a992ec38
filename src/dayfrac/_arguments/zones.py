"""The day on a time zone's clock.

Every library's zoned values go through Python's own rules for the zone, as a
``datetime`` does. The libraries' rules differ: some stop changing the clocks in 2037.
"""

from __future__ import annotations

import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from dayfrac._arguments.errors import InputError, quote

SECONDS_A_DAY = 86400
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_SECOND = timedelta(seconds=1)
# To Spark and DuckDB, unlike POSIX, GMT+3 is ahead of Greenwich.
_OFFSET = r"(?:GMT|UTC?)?([+-])(\d\d?):?(\d\d)?"
# Two days inside datetime's range, so that no offset leaves it.
_EARLIEST = (datetime(1, 1, 3, tzinfo=UTC) - _EPOCH) // _SECOND
_LATEST = (datetime(9999, 12, 29, tzinfo=UTC) - _EPOCH) // _SECOND


def zone_named(name: str, argument: str) -> tzinfo:
    """Return the zone for the libraries' spellings: a name or an offset."""
    if name in ("UTC", "Z", "utc"):
        return UTC
    try:
        if offset := re.fullmatch(_OFFSET, name):
            size = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
            return timezone(size if offset[1] == "+" else -size)
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise InputError(
            f"{argument} has the unknown time zone {quote(name)}; if it is spelled "
            "right, install the tzdata package",
            "#VALUE!",
        ) from None


def utc_offset(seconds: int, zone: tzinfo) -> int:
    """Return how many seconds the zone is ahead of UTC at a Unix time."""
    moment = _EPOCH + timedelta(seconds=min(max(seconds, _EARLIEST), _LATEST))
    return (moment.astimezone(zone).utcoffset() or timedelta()) // _SECOND


def local_day(seconds: int, zone: tzinfo) -> int:
    return (seconds + utc_offset(seconds, zone)) // SECONDS_A_DAY


def offsets_on(day: int, zone: tzinfo) -> tuple[int, int, int]:
    """Return a UTC day's first offset, the Unix time it ends, and the next offset."""
    low, high = day * SECONDS_A_DAY, (day + 1) * SECONDS_A_DAY
    before, after = utc_offset(low, zone), utc_offset(high, zone)
    while before != after and high - low > 1:
        middle = (low + high) // 2
        if utc_offset(middle, zone) == before:
            low = middle
        else:
            high = middle
    return before, high, after
