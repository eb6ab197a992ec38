"""Finds the local date of a timestamp in a time zone.

Timezone-aware values from every library are converted with Python's own rules for the
zone, as a ``datetime`` is. The libraries' rules differ from each other: some stop
applying daylight saving time in 2037.
"""

import re
from array import array
from bisect import bisect_left
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from importlib.util import find_spec
from zoneinfo import ZoneInfo

from dayfrac._arguments.errors import InputError, quote

SECONDS_PER_DAY = 86400
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# No zone has changed its clocks and changed them back again within this time.
_SHORTEST_RULE = 3 * SECONDS_PER_DAY
_SECOND = timedelta(seconds=1)
# In Spark and DuckDB, unlike POSIX, GMT+3 means three hours ahead of Greenwich.
_OFFSET = r"(?:GMT|UTC?)?([+-])(\d\d?)(?::(\d\d?)|(\d\d))?(?::?(\d\d))?"
# These limits are two days inside datetime's range, so that no offset can overflow it.
_EARLIEST = (datetime(1, 1, 3, tzinfo=UTC) - _EPOCH) // _SECOND
_LATEST = (datetime(9999, 12, 29, tzinfo=UTC) - _EPOCH) // _SECOND
# Every name in tzdata is in one of these areas, or is one of these older names.
_AREAS = (
    "Africa America Antarctica Arctic Asia Atlantic Australia Brazil Canada Chile Etc "
    "Europe Indian Mexico Pacific US"
)
_WITHOUT_AREA = (
    "CET CST6CDT Cuba EET EST EST5EDT Egypt Eire Factory GB GB-Eire GMT GMT0 Greenwich "
    "HST Hongkong Iceland Iran Israel Jamaica Japan Kwajalein Libya MET MST MST7MDT NZ "
    "NZ-CHAT Navajo PRC PST8PDT Poland Portugal ROC ROK Singapore Turkey UCT Universal "
    "W-SU WET Zulu"
)


def _remedy_for(name: str) -> str:
    if re.match(r"(GMT|UTC?)?[+-]", name):
        return "an offset is written as +09:00, and is less than a day"
    area, slash, _ = name.partition("/")
    if area in (_AREAS if slash else _WITHOUT_AREA).split():
        if find_spec("tzdata"):
            return "check its spelling, or upgrade tzdata if the zone is new"
        return "if it is spelled right, install the tzdata package"
    remedy = "use a name such as 'Asia/Tokyo', or an offset such as +09:00"
    if re.fullmatch(r"[A-Z]{2,5}", name):
        return f"an abbreviation can stand for several zones, so {remedy}"
    return remedy


def zone_named(name: str, argument: str) -> tzinfo:
    """Return the time zone for a name or an offset, as other libraries write them."""
    if name in ("UTC", "UT", "Z", "utc"):
        return UTC
    try:
        if offset := re.fullmatch(_OFFSET, name):
            minutes, seconds = int(offset[3] or offset[4] or 0), int(offset[5] or 0)
            size = timedelta(hours=int(offset[2]), minutes=minutes, seconds=seconds)
            return timezone(size if offset[1] == "+" else -size)
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise InputError(
            f"{argument} has the unknown time zone {quote(name)}; {_remedy_for(name)}",
            "#VALUE!",
        ) from None


def utc_offset(seconds: int, zone: tzinfo) -> int:
    """Return how many seconds the zone is ahead of UTC at a Unix time."""
    timestamp = _EPOCH + timedelta(0, min(max(seconds, _EARLIEST), _LATEST))
    return (timestamp.astimezone(zone).utcoffset() or timedelta()) // _SECOND


def local_day(seconds: int, zone: tzinfo) -> int:
    return (seconds + utc_offset(seconds, zone)) // SECONDS_PER_DAY


def changes_in(zone: tzinfo, start: int, stop: int) -> bytes:
    """Return the zone's changes of offset from `start` to `stop`, packed as int64s.

    The first number is the offset at `start`. The time and size of each change follow.
    """
    offset = utc_offset(start, zone)
    numbers = array("q", [offset])
    # A fixed offset is detected by its type. `utcoffset(None)` is no test, because a
    # zone that changes may still return its standard offset from it.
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
