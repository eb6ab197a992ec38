"""The formats of dates as text. Splits text into parts, without interpreting them."""

import re

from dayfrac._arguments.eras import ERAS, FIRST_YEAR
from dayfrac._arguments.month_names import MONTHS, WEEKDAYS
from dayfrac._arguments.text import Unreadable

_MONTH = rf"(?P<month>{'|'.join(MONTHS)})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.?[º°])?"
_YEAR = r"(?P<year>\d{4})"
_ANY_YEAR = r"'?(?P<year>\d{4}|\d\d)"
_ERA_YEAR = rf"(?P<era>{'|'.join(ERAS)})\.? ?(?P<year>\d\d?|{FIRST_YEAR})"
_SEPARATOR = r"(?:[-/.]|,? ?)"
_WIDE_SEPARATOR = r"(?:[-/.]|, ?| )"
_OFFSET = r"[-+](?:[01]\d|2[0-3])"


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.ASCII)


_SERIAL = _pattern(r"[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?|\d{5},\d+")
# No serial has 8 or 14 digits, so such text is YYYYMMDD or YYYYMMDDhhmmss.
_COMPACT = _pattern(r"\d{8}|\d{14}(?:\.\d+)?")
_WEEKDAY = _pattern(rf"({'|'.join(WEEKDAYS)})\.?(?:, ?| )(?:den )?")
# C's ctime, and the `date` command, put the time before the year.
_CTIME = _pattern(r"^([a-z]+ \d\d?)( \d\d?:\d\d:\d\d)(?: [a-z]{3,4})?( \d{4})$")
_XML_ZONE = _pattern(rf"(?<=^\d{{4}}-\d\d-\d\d)(?:z|{_OFFSET}:[0-5]\d)$")
_BEFORE_TIME = (
    r"[t_]|[,;] ?| ?[-@] ?|,? (?:at )?"
    r"|(?<=\d[a-z]{3}\d\d):|(?<=\d[a-z]{3}\d{4}):"  # SAS
    r"|(?<=/[a-z]{3}/\d{4}):"  # a web server's log
    r"|(?<=^\d{8})"
)
_CLOCK = (
    r"(?:(?P<hour>\d\d?)"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.?m))"
    # A time without colons. An hour on its own must follow ISO 8601's T, and a time
    # written with dots must include the seconds.
    r"|(?:(?=\d{4}|\d\d\.\d\d\.)|(?<=t))"
    r"(?P<hh>\d\d)(?:(?P<dot>\.?)(?P<mm>\d\d)(?:(?P=dot)(?P<ss>\d\d)(?:[.,]\d+)?)?)?)"
    # The lookahead stops the "am" in a zone such as America/Lima from matching.
    r"(?P<half_day> ?[ap]\.?m(?:\.|(?=[^a-z]|(?:z|utc|gmt)\b|$)))?"
)
# Nearly every abbreviation of a time zone ends in T, for "time".
_ZONE = (
    r"(?:(?:utc|gmt)[-+]\d(?::[0-5]\d)?|z|utc|[a-z]{1,4}t|msk|mes?z|wib|wita"
    r"|[a-z]{2,}/[a-z][-+/\w]+|(?:[a-z.]+ ){1,4}time"
    r"|eastern|central|mountain|pacific|hongkong|israel|japan|singapore)"
)
_TIME = _pattern(
    rf"(?P<before>{_BEFORE_TIME}){_CLOCK}(?: ?{_ZONE})?(?: ?{_OFFSET}(?::?[0-5]\d)?)?"
    rf"(?: {_ZONE}| ?\({_ZONE}\)| ?\[{_ZONE}\])?"
)
_DATES = [
    _pattern(rf"{_YEAR}(?P<gap>[-/. ])(?P<month>\d\d?)(?P=gap)(?P<day>\d\d?)"),
    _pattern(rf"(?P<one>\d\d?)(?P<gap>[-/ ]|\. ?)(?P<two>\d\d?)(?P=gap){_ANY_YEAR}"),
    _pattern(rf"(?P<compact>){_YEAR}(?P<month>\d\d)(?P<day>\d\d)"),
    _pattern(rf"{_YEAR}{_SEPARATOR}{_MONTH}{_SEPARATOR}{_DAY}"),
    _pattern(
        rf"{_DAY}(?:\. | of | de |{_SEPARATOR}){_MONTH}"
        rf"(?: del? |{_SEPARATOR}){_ANY_YEAR}"
    ),
    _pattern(rf"{_MONTH}{_SEPARATOR}{_DAY}{_WIDE_SEPARATOR}{_ANY_YEAR}"),
    _pattern(rf"{_YEAR}(?P<gap>-?)w(?P<week>\d\d)(?P=gap)(?P<weekday>\d)"),
    _pattern(rf"{_YEAR} ?[年년] ?(?P<month>\d\d?) ?[月월] ?(?P<day>\d\d?) ?[日일]"),
    _pattern(rf"{_ERA_YEAR} ?年 ?(?P<month>\d\d?) ?月 ?(?P<day>\d\d?) ?日"),
    _pattern(
        rf"{_ERA_YEAR}(?P<gap>[-/.・ ]) ?(?P<month>\d\d?)(?P=gap) ?(?P<day>\d\d?)"
    ),
]
_MONTH_NUMBER = r"(?:0?[1-9]|1[0-2])"
# Text such as 3.2024 or 2024.03 is also a number, but is unlikely to be a serial,
# because it would be a day in 1900, or in 1902 to 1927.
_YEAR_AND_MONTH = _pattern(
    rf"\d{{4}}(?:[-/]\d\d?|\.(?:0[1-9]|1[0-2]))"
    rf"|(?:\d\d?[-/]|{_MONTH_NUMBER}\.|{_MONTH}{_SEPARATOR})\d{{4}}"
)
_FIRST_WORD = _pattern(r"[A-Za-z]++(?![^\0-\x7f])")
# E is left out of the letters, because it may start an exponent.
_LIKE_A_CUSIP = _pattern(r"(?:\d{3}|\d{5,7})[A-DF-Za-df-z]")
_FIRST_WORDS = {name.partition("-")[0] for name in (*MONTHS, *WEEKDAYS)}


def is_surely_invalid(text: str) -> bool:
    """Whether the start of the text, such as an unknown word, rules out a date."""
    if word := _FIRST_WORD.match(text):
        if (name := word[0].lower()) in ERAS:
            # Three digits are too many for an era's year, and suggest an identifier.
            return text[1:4].isdecimal()
        return name not in _FIRST_WORDS
    return bool(_LIKE_A_CUSIP.match(text))


def _may_be_more_of_a_date(day: re.Match[str], time: re.Match[str]) -> bool:
    """Whether what matched as a time of day may really be part of a range of dates.

    Examples are "Dec 24-26, 2024", "6 Apr 2020 - 2030" and "26.04.2020-10.05.21".
    """
    if not time["hh"] or time["before"] == "t":
        return False
    are_dotted = time["dot"] and "." in day[0]
    if "-" in time["before"] and (are_dotted or " " in time["before"]):
        return True
    return len(day["year"]) < 4 and not time["ss"]


def _has_valid_ending(day: re.Match[str]) -> bool:
    """Whether the date is followed either by nothing or by only a time of day."""
    time = _TIME.fullmatch(day.string, day.end())
    if time is None or _may_be_more_of_a_date(day, time):
        return day.end() == len(day.string)
    hour, minute, second = (
        int(time[long] or time[short] or 0)
        for long, short in (("hour", "hh"), ("minute", "mm"), ("second", "ss"))
    )
    if hour > (12 if time["half_day"] else 23) or minute > 59 or second > 60:
        raise Unreadable("has a time of day that does not exist")
    return True


def split(text: str) -> tuple[int | None, dict[str, str]]:
    """Return the ISO weekday, if one is named, and the parts of a normalised date."""
    weekday = _WEEKDAY.match(text)
    text = text[weekday.end() :] if weekday else text
    text = _XML_ZONE.sub("", _CTIME.sub(r"\1\3\2", text))
    for pattern in _DATES:
        if (parts := pattern.match(text)) and _has_valid_ending(parts):
            return WEEKDAYS[weekday[1]] if weekday else None, parts.groupdict()
    raise Unreadable("is not a date that dayfrac can read; write it as YYYY-MM-DD")


def is_serial(text: str) -> bool:
    """Whether normalised text is a number, and not a date such as 20240115."""
    return bool(_SERIAL.fullmatch(text)) and not _COMPACT.fullmatch(text)


def is_year_and_month(text: str) -> bool:
    return bool(_YEAR_AND_MONTH.fullmatch(text))
