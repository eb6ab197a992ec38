"""Detects which library a calendar comes from, and explains common mistakes."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from re import fullmatch
from typing import Any

from dayfrac._arguments.advice import advice
from dayfrac._arguments.cells import cell_as_scalar
from dayfrac._arguments.errors import InputError, quote
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import is_instance, is_number, simplify
from dayfrac._arguments.text import is_dash
from dayfrac._arguments.warning import warn
from dayfrac._calendars.from_dates import read_dates
from dayfrac._calendars.from_holidays import from_holidays
from dayfrac._calendars.from_numpy import from_numpy
from dayfrac._calendars.from_pandas import from_pandas
from dayfrac._calendars.from_quantlib import from_quantlib
from dayfrac._calendars.weekends import SATURDAY_AND_SUNDAY, WEEKEND
from dayfrac._calendars.working_days import WorkingDays, from_holiday_list

# A reader returns the business days of a span. It may cover more than that span.
Reader = Callable[[range], WorkingDays]

_BY_SPANS = {
    ("holidays", "HolidayBase"): from_holidays,
    ("QuantLib", "Calendar"): from_quantlib,
    ("pandas.tseries.holiday", "AbstractHolidayCalendar"): from_pandas,
}


def _library_reader(value: Any) -> Reader | None:
    if is_instance(value, "dayfrac", "Calendar"):
        return lambda _span: value._days
    if is_instance(value, "pandas.tseries.offsets", "CustomBusinessDay"):
        value = value.calendar
    if is_instance(value, "numpy", "busdaycalendar"):
        return lambda _span: from_numpy(value)
    for names, read in _BY_SPANS.items():
        if is_instance(value, *names):
            return partial(read, value)
    return None


def is_missing(value: object) -> bool:
    """Whether the value is NaN or a dash, as a failed look-up would give."""
    simple = simplify(cell_as_scalar(value))
    if isinstance(simple, str):
        return is_dash(simple)
    return is_number(simple) and simple != simple


def _as_a_weekend(value: object) -> str | None:
    """If the value looks like a weekend, return how to write it as `weekend`."""
    simple = simplify(value)
    if not isinstance(simple, (str, int, float)):
        return None
    with suppress(InputError, TypeError):
        return None if WEEKEND.read("weekend", value) is MISSING else quote(value)
    # A spreadsheet turns the mask 0000110 into the number 110.
    digits = fullmatch(r"([01]{3,7})(\.0)?", str(simple))
    return repr(digits[1].zfill(7)) if digits else None


def _is_keyed_calendar(key: object, value: object) -> bool:
    """Whether a mapping's entry is a key and a calendar, not a holiday and its name."""
    number = simplify(key)
    if _library_reader(value) or (isinstance(number, str) and number.isalpha()):
        return True
    if isinstance(number, str) and number.isdecimal() and len(number) < 8:
        number = int(number)
    if not isinstance(number, (int, float)):
        return False
    # A small number is more likely a year or a currency code than a date before 1927.
    if number < 10_000:
        return True
    with suppress(InputError, TypeError):
        return isinstance(value, (list, tuple, set)) and bool(read_dates("", value))
    return False


def reader_of(name: str, value: Any) -> Reader:
    if read := _library_reader(value):
        return read
    # Excel's WORKDAY.INTL takes the weekend in this position.
    if (weekend := _as_a_weekend(value)) is not None:
        remedy = advice(
            f"weekend={weekend} or Calendar(weekend={weekend})",
            sql=f"weekend => {weekend}",
        )
        raise TypeError(
            f"{name} must be a list of dates, not {quote(value)}; if that is "
            f"Excel's weekend, pass {remedy}"
        )
    if callable(value):  # such as `holidays.US`
        raise TypeError(f"{name} is a class or a function; call it to make a calendar")
    for key in value if isinstance(value, Mapping) else ():
        if _is_keyed_calendar(key, value[key]):
            raise InputError(
                f"{name} key {quote(key)} is not a date of a holiday; to choose among "
                "calendars, pass calendar=",
                "#VALUE!",
            )
    if isinstance(value, (list, tuple)) and value and _library_reader(value[0]):
        raise TypeError(
            f"{name} is a list of calendars; to join two, write "
            "Calendar(a) | Calendar(b)"
        )
    if isinstance(value, str) and value.isalpha():
        remedy = advice(
            f"a calendar such as holidays.country_holidays({quote(value)})",
            sql=f"calendar => {quote(value)}, once registered",
        )
        raise InputError(
            f"{name} {quote(value)} is not a date, and dayfrac has no holiday lists; "
            f"pass {remedy}",
            "#VALUE!",
        )
    if is_missing(value):
        cause = "is missing, so no day is a holiday; pass None if that is meant"
        warn(f"{name} {cause}", cause)
    days = from_holiday_list(read_dates(name, value), SATURDAY_AND_SUNDAY)
    return lambda _span: days
