"""The day on a time zone's clock.

Every library's zoned values go through Python's own rules for the zone, as a
``datetime`` does. The libraries' rules differ: some stop changing the clocks in 2037.
"""

import re
from array import array
from bisect import bisect_left
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from dayfrac._arguments.errors import InputError, quote

SECONDS_A_DAY = 86400
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# No zone has changed its clocks and changed them back again within this time.
_SHORTEST_RULE = 3 * SECONDS_A_DAY
_SECOND = timedelta(seconds=1)
# To Spark and DuckDB, unlike POSIX, GMT+3 is ahead of Greenwich.
_OFFSET = r"(?:GMT|UTC?)?([+-])(\d\d?)(?::(\d\d?)|(\d\d))?(?::?(\d\d))?"
# Two days inside datetime's range, so that no offset leaves it.
_EARLIEST = (datetime(1, 1, 3, tzinfo=UTC) - _EPOCH) // _SECOND
_LATEST = (datetime(9999, 12, 29, tzinfo=UTC) - _EPOCH) // _SECOND


def zone_named(name: str, argument: str) -> tzinfo:
    """Return the zone for the libraries' spellings: a name or an offset."""
    if name in ("UTC", "Z", "utc"):
        return UTC
    try:
        if offset := re.fullmatch(_OFFSET, name):
            minutes, seconds = int(offset[3] or offset[4] or 0), int(offset[5] or 0)
            size = timedelta(hours=int(offset[2]), minutes=minutes, seconds=seconds)
            return timezone(size if offset[1] == "+" else -size)
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        way_out = "if it is spelled right, install the tzdata package"
        if re.match(r"(GMT|UTC?)?[+-]", name):
            way_out = "an offset is written as +09:00, and is less than a day"
        raise InputError(
            f"{argument} has the unknown time zone {quote(name)}; {way_out}",
            "#VALUE!",
        ) from None


def utc_offset(seconds: int, zone: tzinfo) -> int:
    """Return how many seconds the zone is ahead of UTC at a Unix time."""
    moment = _EPOCH + timedelta(0, min(max(seconds, _EARLIEST), _LATEST))
    return (moment.astimezone(zone).utcoffset() or timedelta()) // _SECOND


def local_day(seconds: int, zone: tzinfo) -> int:
    return (seconds + utc_offset(seconds, zone)) // SECONDS_A_DAY


def changes_in(zone: tzinfo, start: int, stop: int) -> bytes:
    """Return int64s: the offset at `start`, then the time and size of each change."""
    offset = utc_offset(start, zone)
    numbers = array("q", [offset])
    # A zone that changes may still give its standard offset for `utcoffset(None)`.
    while start < stop and not isinstance(zone, timezone):
        end = min(start + _SHORTEST_RULE, stop)
        if utc_offset(end, zone) != offset:
            span = range(start, end + 1)
            end = span[
                bisect_left(span, True, key=lambda at: utc_offset(at, zone) != offset)
            ]
            numbers.extend([end, utc_offset(end, zone) - offset])
            offset += numbers[-1]
        start = end
    return numbers.tobytes()
