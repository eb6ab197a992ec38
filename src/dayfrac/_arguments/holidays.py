"""What the argument `holidays` may be: one calendar, or one for each key."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from re import fullmatch
from typing import Any, TypeVar

from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.calendars import Calendar
from dayfrac._arguments.cells import cell_as_scalar
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.holiday_lists import cells_of, read_dates
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import (
    LAST_ORDINAL,
    UNIX_EPOCH_ORDINAL,
    is_instance,
    is_number,
    simplify,
)
from dayfrac._arguments.weekends import WEEKEND
from dayfrac._arguments.working_days import WorkingDays

_Read = TypeVar("_Read", Calendar, CalendarSource)
_MOST_KEPT = 256
_MOST_DAYS_KEPT = 8_000_000  # their tables take about 7 bytes a day
_UNCHANGING = {"builtins", "datetime", "numpy", "pandas"}  # the libraries of such cells
# What has been read lately. A key is made of ids, so each entry keeps its objects.
NUMPY_CALENDARS: dict[int, tuple[object, Calendar]] = {}
_lists: dict[object, tuple[object, CalendarSource]] = {}


class Holidays:
    """The calendars of one call. `keys` gives each one's place, if they have keys."""

    def __init__(
        self, sources: list[CalendarSource], keys: dict[object, int] | None = None
    ) -> None:
        self.sources, self.keys = sources, keys

    def working_days(self, key: int | None, weekend: str | None) -> WorkingDays:
        return self.sources[key or 0].under(weekend)


def _kept(
    kept: dict[Any, tuple[object, _Read]],
    key: object,
    held: object,
    read: Callable[[], _Read],
) -> _Read:
    entry = kept.get(key)
    if entry is None:
        entry = held, read()
        days = _days_spanned(entry[1])
        days += sum(_days_spanned(one) for _, one in list(kept.values()))
        if len(kept) >= _MOST_KEPT or days > _MOST_DAYS_KEPT:
            kept.clear()
        kept[key] = entry
    return entry[1]


def _days_spanned(calendar: Calendar | CalendarSource) -> int:
    if isinstance(calendar, Calendar):
        return len(calendar._days.works)
    return calendar.dates[-1] - calendar.dates[0] if calendar.dates else 0


def _from_numpy(calendar: Any) -> Calendar:
    weekend = "".join("0" if works else "1" for works in calendar.weekmask)
    ordinals = [
        day + UNIX_EPOCH_ORDINAL for day in calendar.holidays.view("i8").tolist()
    ]
    dates = [ordinal for ordinal in ordinals if 1 <= ordinal <= LAST_ORDINAL]
    return Calendar._of(WorkingDays(weekend, weekend).marking(dates, worked=False))


def _from_list(name: str, value: Any) -> CalendarSource:
    def read(listed: Any) -> CalendarSource:
        return CalendarSource(dates=sorted(read_dates(name, listed)))

    if _is_vector_of_days(value):  # whose cells would be new objects each time
        days = sys.modules["numpy"].asarray(value)
        key = days.dtype.str, days.tobytes()
        return _kept(_lists, key, None, lambda: read(value))
    # The list itself may be changed between calls, but its cells cannot be.
    cells = cells_of(name, value)
    libraries = {cls.__module__.partition(".")[0] for cls in set(map(type, cells))}
    if not libraries <= _UNCHANGING:
        return read(cells)
    return _kept(_lists, tuple(map(id, cells)), cells, lambda: read(cells))


def _is_vector_of_days(value: Any) -> bool:
    names = ("numpy", "ndarray"), ("pandas", "Index"), ("pandas", "Series")
    return (
        any(is_instance(value, *name) for name in names)
        and not is_instance(value, "numpy.ma", "MaskedArray")
        and value.ndim == 1
        and is_instance(value.dtype, "numpy", "dtype")
        and value.dtype.kind == "M"
    )


def _from_pandas(name: str, calendar: Any) -> CalendarSource:
    timestamp = sys.modules["pandas"].Timestamp
    first, last = (
        timestamp(d).date() for d in (calendar.start_date, calendar.end_date)
    )
    why = f"pandas lists its holidays from {first} to {last}"
    spans = (1, first.toordinal() - 1, why), (last.toordinal() + 1, LAST_ORDINAL, why)
    unknown = tuple(span for span in spans if span[0] <= span[1])
    return CalendarSource(None, _from_list(name, calendar.holidays()).dates, unknown)


def _as_a_weekend(value: object) -> str | None:
    """Return how to write it as `weekend`, if that is what it seems to be."""
    simple = simplify(value)
    if not isinstance(simple, (str, int, float)):
        return None
    with suppress(InputError, TypeError):
        return None if WEEKEND.read("weekend", value) is MISSING else quote(value)
    # A spreadsheet turns the mask 0000110 into the number 110.
    digits = fullmatch(r"([01]{3,7})(\.0)?", str(simple))
    return repr(digits[1].zfill(7)) if digits else None


def _is_calendar(value: object) -> bool:
    """Whether it is a calendar or a list, and so not the name of a holiday."""
    return isinstance(value, (Calendar, list, tuple, set, Mapping)) or any(
        is_instance(value, *name)
        for name in (("numpy", "busdaycalendar"), ("QuantLib", "Calendar"))
    )


def read_source(name: str, value: Any) -> CalendarSource:
    if is_instance(value, "pandas.tseries.offsets", "CustomBusinessDay"):
        value = value.calendar
    if is_instance(value, "numpy", "busdaycalendar"):
        value = _kept(NUMPY_CALENDARS, id(value), value, lambda: _from_numpy(value))
    if isinstance(value, Calendar):
        return value._source
    if is_instance(value, "holidays", "HolidayBase"):
        from dayfrac._arguments import lazy_calendars

        return lazy_calendars.read(value)
    if is_instance(value, "QuantLib", "Calendar"):
        from dayfrac._arguments import quantlib_calendars

        return quantlib_calendars.read(value)
    if is_instance(value, "pandas.tseries.holiday", "AbstractHolidayCalendar"):
        return _from_pandas(name, value)
    if (weekend := _as_a_weekend(value)) is not None:  # WORKDAY.INTL has it here
        raise TypeError(
            f"{name} must be a list of dates, not {quote(value)}; if that is "
            f"Excel's weekend, pass weekend={weekend} or Calendar(weekend={weekend})"
        )
    if callable(value):  # such as `holidays.US`
        raise TypeError(f"{name} is a class or a function; call it to make a calendar")
    try:
        return _from_list(name, value)
    except (InputError, TypeError) as error:
        if isinstance(value, Mapping) and any(map(_is_calendar, value.values())):
            error.args = (f"{error}; to choose among calendars, pass calendar=",)
        elif isinstance(value, (list, tuple)) and any(
            isinstance(one, (Calendar, Mapping)) for one in value
        ):
            error.args = (f"{error}; to join two, write Calendar(a) | Calendar(b)",)
        raise


def read_holidays(
    value: Any, *, has_keys: bool = False, name: str = "holidays"
) -> Holidays:
    if isinstance(value, Holidays):
        return value
    if not has_keys:
        return Holidays([read_source(name, value)])
    if not isinstance(value, Mapping) or is_instance(value, "holidays", "HolidayBase"):
        raise wrong_type(name, value, "a mapping from keys to calendars")
    sources = []
    for key, one in value.items():
        place, cell = f"{name}[{quote(key)}]", cell_as_scalar(one)
        # A failed look-up gives NaN, which must not pass for a list of one blank.
        if one is not None and is_number(cell := simplify(cell)) and cell != cell:
            raise InputError(f"{place} is missing; [] means no holidays", "#VALUE!")
        sources.append(read_source(place, () if one is None else one))
    return Holidays(sources, {key: place for place, key in enumerate(value)})
