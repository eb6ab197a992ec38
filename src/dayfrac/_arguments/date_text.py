"""Interprets a date written as text, including its century and day/month order."""

import re
from contextlib import suppress
from datetime import date

from dayfrac._arguments.advice import advice, conversion, keyword
from dayfrac._arguments.compact_dates import layouts_of
from dayfrac._arguments.date_spellings import is_serial, is_year_and_month, split
from dayfrac._arguments.eras import ERAS
from dayfrac._arguments.month_names import MONTHS, WEEKDAYS, in_english, without_accents
from dayfrac._arguments.text import (
    Ambiguous,
    Style,
    Unreadable,
    normalise,
    refuse_early_fraction,
)

# The clues that a row can give to the order of day and month in its column. A weak clue
# can contradict an order, but cannot establish one. It comes from a row that is itself
# refused because its century is unknown.
DAY_FIRST, MONTH_FIRST, DOTTED_MONTH_FIRST = 1, 2, 4
WEAK_DAY_FIRST, WEAK_MONTH_FIRST = 8, 16
_ANY_DAY_FIRST = DAY_FIRST | WEAK_DAY_FIRST
_ANY_MONTH_FIRST = MONTH_FIRST | DOTTED_MONTH_FIRST | WEAK_MONTH_FIRST

_SIX_OR_SEVEN_DIGITS = re.compile(r"(\d{6,7})(?:\.0*)?", re.ASCII)


def _year_of(digits: str, style: Style) -> int:
    if len(digits) == 4:
        return int(digits)
    first = style.first_year
    if not first:
        remedy = advice(
            f"convert it with {conversion('to_serial', 'first_year', 1990)}",
            command="give, say, --first-year 1990",
        )
        raise Ambiguous(
            "a two-digit year leaves the century open; write it in full, or "
            f"{remedy}, for 1990 to 2089"
        )
    return first + (int(digits) - first) % 100


def verdict(is_dotted: bool, style: Style) -> bool | None:
    """Return whether an ambiguous date has its day first, or None if unknown."""
    if style.dayfirst is not None:
        return style.dayfirst
    if not style.is_part:
        if style.row_showing(DAY_FIRST) and not style.row_showing(_ANY_MONTH_FIRST):
            return True
        # Dates with dots are usually European, so a month-first row without dots is no
        # evidence about them.
        settling = DOTTED_MONTH_FIRST | (0 if is_dotted else MONTH_FIRST)
        if style.row_showing(settling) and not style.row_showing(_ANY_DAY_FIRST):
            return False
    return None


def _is_day_first(one: int, two: int, is_dotted: bool, style: Style) -> bool:
    if style.dayfirst is None and (one == two or not (0 < one < 13 and 0 < two < 13)):
        return one > 12
    order = verdict(is_dotted, style)
    if order is None:
        why = style.why_unsettled(_ANY_DAY_FIRST, _ANY_MONTH_FIRST)
        if not why and (row := style.row_showing(MONTH_FIRST)):
            why = f", and {row} has no dots, so it does not show the order"
        remedy = advice(
            f"convert it with {conversion('to_serial', 'dayfirst', True)} or "
            f"{keyword('dayfirst', False)}",
            command="give --dayfirst or --monthfirst",
        )
        raise Ambiguous(
            f"it may be {one} {in_english(MONTHS, two)} or {two} "
            f"{in_english(MONTHS, one)}{why}; write it as YYYY-MM-DD, or {remedy}"
        )
    return order


def _week_date(year: int, week: int, weekday: int) -> date:
    try:
        return date.fromisocalendar(year, week, weekday)
    except (ValueError, OverflowError):
        raise Unreadable(
            f"is not a date: {year} has no day {weekday} of week {week}"
        ) from None


def _era_date(parts: dict[str, str], style: Style) -> date:
    era = ERAS[parts["era"]]
    year = str(era.gregorian_year(parts["year"]))
    day = _date_of({"year": year, "month": parts["month"], "day": parts["day"]}, style)
    era.refuse_outside(day)
    return day


def _date_of(parts: dict[str, str], style: Style) -> date:
    if "era" in parts:
        return _era_date(parts, style)
    if len(parts["year"]) == 2 and not style.first_year:
        # Try a century first, so that a date which exists in none is reported as
        # invalid rather than as ambiguous.
        with suppress(Ambiguous):
            _date_of(parts, style.replace(first_year=2000))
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


def parse(text: str, style: Style) -> date | float:
    """Return the date that the text represents, or a serial if the text is a number."""
    text = without_accents(normalise(text))
    if not text:
        raise Unreadable("is empty, and so not a date")
    if is_year_and_month(text):
        raise Unreadable("is not a date: it has a year and a month but no day")
    if is_serial(text):
        return _serial(text, style)
    weekday, parts = split(text)
    day = _date_of(parts, style)
    if weekday not in (None, day.isoweekday()):
        actual = in_english(WEEKDAYS, day.isoweekday())
        raise Unreadable(f"names the wrong weekday: {day} is a {actual}")
    return day


def clues_in(text: str, style: Style) -> int:
    """Return the clue that the text gives to the order of day and month, or 0."""
    _, parts = split(without_accents(normalise(text)))
    if "one" not in parts or max(int(parts["one"]), int(parts["two"])) <= 12:
        return 0
    # This raises if the date does not exist, so that an invalid date gives no clue.
    _date_of(parts, style.replace(first_year=style.first_year or 2000))
    lacks_century = len(parts["year"]) == 2 and not style.first_year
    if int(parts["one"]) > 12:
        return WEAK_DAY_FIRST if lacks_century else DAY_FIRST
    if lacks_century:
        return WEAK_MONTH_FIRST
    return DOTTED_MONTH_FIRST if "." in parts["gap"] else MONTH_FIRST
