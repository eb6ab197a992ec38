"""Dates written as text: any spelling that can mean one day only, in any locale."""

from __future__ import annotations

import re
from datetime import date

from dayfrac._arguments.errors import InputError, quote

LONGEST_TEXT = 100

_MONTH_NAMES = (
    "january february march april may june "
    "july august september october november december"
).split()
_WEEKDAY_NAMES = "monday tuesday wednesday thursday friday saturday sunday".split()
_MONTHS = {"sept": 9} | {
    spelling: number
    for number, name in enumerate(_MONTH_NAMES, 1)
    for spelling in (name, name[:3])
}
_WEEKDAYS = {"tues": 1, "thur": 3, "thurs": 3} | {
    spelling: number
    for number, name in enumerate(_WEEKDAY_NAMES)
    for spelling in (name, name[:3])
}
# Byte-order mark, zero-width space, and the direction marks that browsers add.
_INVISIBLE = dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F])

_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>\d{4})"
_ANY_YEAR = r"'?(?P<year>\d{4}|\d\d)"
_GAP = r"(?:[-/.]|,? ?)"
_WIDE_GAP = r"(?:[-/.]|, ?| )"


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.ASCII)


_SERIAL = _pattern(r"[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?")
_WEEKDAY = _pattern(rf"({'|'.join(_WEEKDAYS)})\.?(?:, ?| )")
_TIME = _pattern(
    r"(?:(?:t|,? (?:at )?)(?P<hour>\d\d?)"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.?m))"
    r"(?P<half_day> ?[ap]\.?m\.?)?"
    r"|t(?P<hh>\d\d)(?:(?P<mm>\d\d)(?:(?P<ss>\d\d)(?:[.,]\d+)?)?)?)"
    r"(?: ?(?:z|utc|gmt))?(?: ?[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$"
)
_DATES = [
    _pattern(rf"{_YEAR}(?P<gap>[-/. ])(?P<month>\d\d?)(?P=gap)(?P<day>\d\d?)"),
    _pattern(rf"(?P<compact>){_YEAR}(?P<month>\d\d)(?P<day>\d\d)"),
    _pattern(rf"{_YEAR}{_GAP}{_MONTH}{_GAP}{_DAY}"),
    _pattern(rf"{_DAY}(?:\. | of |{_GAP}){_MONTH}{_GAP}{_ANY_YEAR}"),
    _pattern(rf"{_MONTH}{_GAP}{_DAY}{_WIDE_GAP}{_ANY_YEAR}"),
    _pattern(rf"(?P<one>\d\d?)(?P<gap>[-/ ]|\. ?)(?P<two>\d\d?)(?P=gap){_ANY_YEAR}"),
]
_MONTH_NUMBER = r"(?:0?[1-9]|1[0-2])"
# With a dot these are numbers too, but hardly serials: days of 1900, or 1902 to 1927.
_YEAR_AND_MONTH = _pattern(
    rf"\d{{4}}(?:[-/]\d\d?|\.(?:0[1-9]|1[0-2]))"
    rf"|(?:\d\d?[-/]|{_MONTH_NUMBER}\.|{_MONTH}{_GAP})\d{{4}}"
)


class _Unreadable(Exception):
    """Carries the cause, to be put after the argument's name and value."""


def _tidy(text: str) -> str:
    return " ".join(str.translate(text, _INVISIBLE).split()).lower()


def is_blank(text: str) -> bool:
    return len(text) <= LONGEST_TEXT and not _tidy(text)


def _without_time(text: str) -> str:
    time = _TIME.search(text)
    if time is None:
        return text
    hour, minute, second = (
        int(time[long] or time[short] or 0)
        for long, short in (("hour", "hh"), ("minute", "mm"), ("second", "ss"))
    )
    if hour > (12 if time["half_day"] else 23) or minute > 59 or second > 60:
        raise _Unreadable("has a time of day that does not exist")
    return text[: time.start()]


def _month_and_day(one: int, two: int, dayfirst: bool | None) -> tuple[int, int]:
    if dayfirst is None and one != two and 1 <= one <= 12 and 1 <= two <= 12:
        raise _Unreadable(
            f"is ambiguous: it may be {one} {_MONTH_NAMES[two - 1].title()} or "
            f"{two} {_MONTH_NAMES[one - 1].title()}; write it as YYYY-MM-DD, or "
            "convert it with dayfrac.to_serial(..., dayfirst=True) or dayfirst=False"
        )
    return (two, one) if (one > 12 if dayfirst is None else dayfirst) else (one, two)


def _date_of(parts: dict[str, str], dayfirst: bool | None) -> date:
    if len(parts["year"]) == 2:
        raise _Unreadable(
            "is ambiguous: a two-digit year leaves the century and the order open; "
            "write the year in full, and dayfrac.to_serial(..., dayfirst=) then "
            "settles the order of day and month"
        )
    if "one" in parts:
        month, day = _month_and_day(int(parts["one"]), int(parts["two"]), dayfirst)
    else:
        month = _MONTHS.get(parts["month"]) or int(parts["month"])
        day = int(parts["day"])
    year = int(parts["year"])
    if year == 0:
        cause = "there is no year 0"
    elif not 1 <= month <= 12:
        cause = f"there is no month {month}"
    else:
        try:
            return date(year, month, day)
        except ValueError:
            cause = f"{_MONTH_NAMES[month - 1].title()} {year} has no day {day}"
    if "one" in parts and dayfirst is not None:
        cause = f"with dayfirst={dayfirst}, {cause}"
    if "compact" in parts:
        cause = f"eight digits are always YYYYMMDD, and {cause}"
    raise _Unreadable(f"is not a date: {cause}")


def _parse(text: str, dayfirst: bool | None) -> date | float:
    if len(text) > LONGEST_TEXT:
        raise _Unreadable(f"is too long for a date: over {LONGEST_TEXT} characters")
    text = _tidy(text)
    if not text:
        raise _Unreadable("is empty, and so not a date")
    if _YEAR_AND_MONTH.fullmatch(text):
        raise _Unreadable("is not a date: it has a year and a month but no day")
    # No serial has eight digits, so those are YYYYMMDD.
    if _SERIAL.fullmatch(text) and not (len(text) == 8 and text.isdigit()):
        return float(text)
    weekday = _WEEKDAY.match(text)
    text = _without_time(text[weekday.end() :] if weekday else text)
    for pattern in _DATES:
        if parts := pattern.fullmatch(text):
            day = _date_of(parts.groupdict(), dayfirst)
            if weekday and _WEEKDAYS[weekday[1]] != day.weekday():
                actual = _WEEKDAY_NAMES[day.weekday()].title()
                raise _Unreadable(f"names the wrong weekday: {day} is a {actual}")
            return day
    raise _Unreadable("is not a date that dayfrac can read; write it as YYYY-MM-DD")


def parse_date(name: str, text: str, dayfirst: bool | None) -> date | float:
    """Return the day that the text spells, or the serial."""
    try:
        return _parse(text, dayfirst)
    except _Unreadable as cause:
        raise InputError(f"{name} {quote(text)} {cause}", "#VALUE!") from None
