"""Dates written as text: any spelling that can mean one day only, in any locale."""

import re
from contextlib import suppress
from datetime import date

from dayfrac._arguments.advice import advice, conversion, keyword
from dayfrac._arguments.compact_dates import layouts_of
from dayfrac._arguments.month_names import MONTHS, WEEKDAYS, in_english, without_accents
from dayfrac._arguments.text import (
    Ambiguous,
    Style,
    Unreadable,
    refuse_early_fraction,
    tidy,
)

# The signs of its column's order that a row can show. A row that lacks its century
# is itself refused, so its sign can contradict an order but not settle one.
DAY_FIRST, MONTH_FIRST, DOTTED_MONTH_FIRST = 1, 2, 4
WEAK_DAY_FIRST, WEAK_MONTH_FIRST = 8, 16
_ANY_DAY_FIRST = DAY_FIRST | WEAK_DAY_FIRST
_ANY_MONTH_FIRST = MONTH_FIRST | DOTTED_MONTH_FIRST | WEAK_MONTH_FIRST

_MONTH = rf"(?P<month>{'|'.join(MONTHS)})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.?[º°])?"
_YEAR = r"(?P<year>\d{4})"
_ANY_YEAR = r"'?(?P<year>\d{4}|\d\d)"
_GAP = r"(?:[-/.]|,? ?)"
_WIDE_GAP = r"(?:[-/.]|, ?| )"
_OFFSET = r"[-+](?:[01]\d|2[0-3])"


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.ASCII)


_SERIAL = _pattern(r"[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?|\d{5},\d+")
# No serial has eight digits or fourteen, so those are YYYYMMDD, and then a time.
_COMPACT = _pattern(r"\d{8}|\d{14}(?:\.\d+)?")
_SIX_OR_SEVEN_DIGITS = _pattern(r"(\d{6,7})(?:\.0*)?")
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
    # Without colons. A lone hour needs ISO's T, and dots need the seconds.
    r"|(?:(?=\d{4}|\d\d\.\d\d\.)|(?<=t))"
    r"(?P<hh>\d\d)(?:(?P<dot>\.?)(?P<mm>\d\d)(?:(?P=dot)(?P<ss>\d\d)(?:[.,]\d+)?)?)?)"
    r"(?P<half_day> ?[ap]\.?m(?:\.|(?=[^a-z]|(?:z|utc|gmt)\b|$)))?"  # not America
)
# Nearly every abbreviation ends in the T of "time".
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
    _pattern(rf"{_YEAR}{_GAP}{_MONTH}{_GAP}{_DAY}"),
    _pattern(rf"{_DAY}(?:\. | of | de |{_GAP}){_MONTH}(?: del? |{_GAP}){_ANY_YEAR}"),
    _pattern(rf"{_MONTH}{_GAP}{_DAY}{_WIDE_GAP}{_ANY_YEAR}"),
    _pattern(rf"{_YEAR}(?P<gap>-?)w(?P<week>\d\d)(?P=gap)(?P<weekday>\d)"),
    _pattern(rf"{_YEAR} ?[年년] ?(?P<month>\d\d?) ?[月월] ?(?P<day>\d\d?) ?[日일]"),
]
_MONTH_NUMBER = r"(?:0?[1-9]|1[0-2])"
# With a dot these are numbers too, but hardly serials: days of 1900, or 1902 to 1927.
_YEAR_AND_MONTH = _pattern(
    rf"\d{{4}}(?:[-/]\d\d?|\.(?:0[1-9]|1[0-2]))"
    rf"|(?:\d\d?[-/]|{_MONTH_NUMBER}\.|{_MONTH}{_GAP})\d{{4}}"
)
_FIRST_WORD = _pattern(r"[A-Za-z]++(?![^\0-\x7f])")
_LIKE_A_CUSIP = _pattern(r"(?:\d{3}|\d{5,7})[A-DF-Za-df-z]")  # an E may be an exponent
_FIRST_WORDS = {name.partition("-")[0] for name in (*MONTHS, *WEEKDAYS)}


def is_hopeless(text: str) -> bool:
    """Whether it starts as no date does, such as with a word that names no month."""
    if word := _FIRST_WORD.match(text):
        return word[0].lower() not in _FIRST_WORDS
    return bool(_LIKE_A_CUSIP.match(text))


def _may_be_more_of_a_date(day: re.Match[str], time: re.Match[str]) -> bool:
    """As in "Dec 24-26, 2024", "6 Apr 2020 - 2030" and "26.04.2020-10.05.21"."""
    if not time["hh"] or time["before"] == "t":
        return False
    are_dotted = time["dot"] and "." in day[0]
    if "-" in time["before"] and (are_dotted or " " in time["before"]):
        return True
    return len(day["year"]) == 2 and not time["ss"]


def _ends_well(day: re.Match[str]) -> bool:
    """Whether all that follows a date is a time of day, if anything does."""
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


def _year_of(digits: str, style: Style) -> int:
    if len(digits) == 4:
        return int(digits)
    first = style.first_year
    if not first:
        way_out = advice(
            f"convert it with {conversion('to_serial', 'first_year', 1990)}",
            command="give, say, --first-year 1990",
        )
        raise Ambiguous(
            "a two-digit year leaves the century open; write it in full, or "
            f"{way_out}, for 1990 to 2089"
        )
    return first + (int(digits) - first) % 100


def verdict(is_dotted: int, style: Style, _is_quote: bool = False) -> bool | None:
    """Return whether text that reads both ways has its day first, if that is known."""
    if style.dayfirst is not None:
        return style.dayfirst
    if not style.is_part:
        if style.witness(DAY_FIRST) and not style.witness(_ANY_MONTH_FIRST):
            return True
        # Dots are a European habit, so an American row says nothing of them.
        settling = DOTTED_MONTH_FIRST | (0 if is_dotted else MONTH_FIRST)
        if style.witness(settling) and not style.witness(_ANY_DAY_FIRST):
            return False
    return None


def _is_day_first(one: int, two: int, is_dotted: bool, style: Style) -> bool:
    if style.dayfirst is None and (one == two or not (0 < one < 13 and 0 < two < 13)):
        return one > 12
    order = verdict(is_dotted, style)
    if order is None:
        why = style.why_unsettled(_ANY_DAY_FIRST, _ANY_MONTH_FIRST)
        if not why and (row := style.witness(MONTH_FIRST)):
            why = f", and {row} has no dots, so does not settle it"
        way_out = advice(
            f"convert it with {conversion('to_serial', 'dayfirst', True)} or "
            f"{keyword('dayfirst', False)}",
            command="give --dayfirst or --monthfirst",
        )
        raise Ambiguous(
            f"it may be {one} {in_english(MONTHS, two)} or {two} "
            f"{in_english(MONTHS, one)}{why}; write it as YYYY-MM-DD, or {way_out}"
        )
    return order


def _week_date(year: int, week: int, weekday: int) -> date:
    try:
        return date.fromisocalendar(year, week, weekday)
    except (ValueError, OverflowError):
        raise Unreadable(
            f"is not a date: {year} has no day {weekday} of week {week}"
        ) from None


def _date_of(parts: dict[str, str], style: Style) -> date:
    if len(parts["year"]) == 2 and not style.first_year:
        with suppress(Ambiguous):  # a day that no century has is simply bad
            _date_of(parts, style.but(first_year=2000))
    year = _year_of(parts["year"], style)
    if "week" in parts:
        return _week_date(year, int(parts["week"]), int(parts["weekday"]))
    if "one" in parts:
        one, two = int(parts["one"]), int(parts["two"])
        is_day_first = _is_day_first(one, two, "." in parts["gap"], style)
        month, day = (two, one) if is_day_first else (one, two)
    else:
        month = MONTHS.get(parts["month"]) or int(parts["month"])
        day = int(parts["day"])
    if year == 0:
        cause = "there is no year 0"
    elif not 1 <= month <= 12:
        cause = f"there is no month {month}"
    else:
        try:
            return date(year, month, day)
        except ValueError:
            cause = f"{in_english(MONTHS, month)} {year} has no day {day}"
    if "one" in parts and style.dayfirst is not None:
        flag = "--dayfirst" if style.dayfirst else "--monthfirst"
        order = advice(keyword("dayfirst", style.dayfirst), command=flag)
        cause = f"with {order}, {cause}"
    if "compact" in parts:
        cause = f"eight digits are always YYYYMMDD, and {cause}"
    raise Unreadable(f"is not a date: {cause}")


def _split(text: str) -> tuple[int | None, dict[str, str]]:
    """Return the weekday that tidy text names, and the parts of its date."""
    weekday = _WEEKDAY.match(text)
    text = text[weekday.end() :] if weekday else text
    text = _XML_ZONE.sub("", _CTIME.sub(r"\1\3\2", text))
    for pattern in _DATES:
        if (parts := pattern.match(text)) and _ends_well(parts):
            return WEEKDAYS[weekday[1]] if weekday else None, parts.groupdict()
    raise Unreadable("is not a date that dayfrac can read; write it as YYYY-MM-DD")


def is_serial(text: str) -> bool:
    """Whether tidy text is a number, and not a day written in digits alone."""
    return bool(_SERIAL.fullmatch(text)) and not _COMPACT.fullmatch(text)


def _serial(text: str, style: Style) -> float:
    if digits := _SIX_OR_SEVEN_DIGITS.fullmatch(text):
        layouts = layouts_of(digits[1])
        if not layouts and style.first_year and len(digits[1]) == 6:
            layouts = ["a date with a two-digit year"]
        if layouts:
            as_number = advice("pass it as a number", command="end it with e0")
            raise Ambiguous(
                f"it may be {', '.join(layouts)} or a serial; write a date as "
                f"YYYY-MM-DD, or if it is a serial, {as_number}"
            )
    serial = float(text.replace(",", "."))
    refuse_early_fraction(text, serial)
    return serial


def parse(text: str, style: Style, _is_quote: bool) -> date | float:
    """Return the day that the text spells, or the serial."""
    text = without_accents(tidy(text))
    if not text:
        raise Unreadable("is empty, and so not a date")
    if _YEAR_AND_MONTH.fullmatch(text):
        raise Unreadable("is not a date: it has a year and a month but no day")
    if is_serial(text):
        return _serial(text, style)
    weekday, parts = _split(text)
    day = _date_of(parts, style)
    if weekday not in (None, day.isoweekday()):
        actual = in_english(WEEKDAYS, day.isoweekday())
        raise Unreadable(f"names the wrong weekday: {day} is a {actual}")
    return day


def signs_of(text: str, style: Style) -> int:
    """Return the sign of the one order in which the text can be read, or 0."""
    _, parts = _split(without_accents(tidy(text)))
    if "one" not in parts or max(int(parts["one"]), int(parts["two"])) <= 12:
        return 0
    _date_of(parts, style.but(first_year=style.first_year or 2000))  # if it exists
    lacks_century = len(parts["year"]) == 2 and not style.first_year
    if int(parts["one"]) > 12:
        return WEAK_DAY_FIRST if lacks_century else DAY_FIRST
    if lacks_century:
        return WEAK_MONTH_FIRST
    return DOTTED_MONTH_FIRST if "." in parts["gap"] else MONTH_FIRST
