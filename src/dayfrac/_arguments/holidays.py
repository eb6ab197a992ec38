"""What the argument `holidays` may be: one calendar, or one for each key."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from typing import Any

from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.calendars import Calendar
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.holiday_lists import cells_of, ordinals_of
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import (
    LAST_ORDINAL,
    UNIX_EPOCH_ORDINAL,
    is_instance,
    simplify,
)
from dayfrac._arguments.weekends import WEEKEND
from dayfrac._arguments.working_days import WorkingDays

_MOST_KEPT = 32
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
    kept: dict[Any, Any], key: object, held: object, read: Callable[[], Any]
) -> Any:
    entry = kept.get(key)
    if entry is None:
        if len(kept) >= _MOST_KEPT:
            kept.clear()
        entry = kept[key] = held, read()
    return entry[1]


def _from_numpy(calendar: Any) -> Calendar:
    weekend = "".join("0" if works else "1" for works in calendar.weekmask)
    ordinals = [
        day + UNIX_EPOCH_ORDINAL for day in calendar.holidays.view("i8").tolist()
    ]
    dates = [ordinal for ordinal in ordinals if 1 <= ordinal <= LAST_ORDINAL]
    return Calendar._of(WorkingDays(weekend, weekend).marking(dates, worked=False))


def _from_list(name: str, value: Any) -> CalendarSource:
    def read() -> CalendarSource:
        return CalendarSource(dates=ordinals_of(name, cells or cells_of(name, value)))

    cells: list[object] = []
    source: CalendarSource
    if _is_vector_of_days(value):  # whose cells would be new objects each time
        days = sys.modules["numpy"].asarray(value)
        source = _kept(_lists, (days.dtype.str, days.tobytes()), None, read)
        return source
    # The list itself may be changed between calls, but its cells cannot be.
    cells = value = cells_of(name, value)
    if any(
        cls.__module__.partition(".")[0] not in _UNCHANGING
        for cls in set(map(type, cells))
    ):
        return read()
    source = _kept(_lists, tuple(map(id, cells)), cells, read)
    return source


def _is_vector_of_days(value: Any) -> bool:
    names = ("numpy", "ndarray"), ("pandas", "Index"), ("pandas", "Series")
    return (
        any(is_instance(value, *name) for name in names)
        and not is_instance(value, "numpy.ma", "MaskedArray")
        and value.ndim == 1
        and is_instance(value.dtype, "numpy", "dtype")
        and value.dtype.kind == "M"
    )


def _is_a_weekend(value: object) -> bool:
    try:
        is_plain = isinstance(simplify(value), (str, int, float))
        return is_plain and WEEKEND.read("weekend", value) is not MISSING
    except (InputError, TypeError):
        return False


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
        value = value.holidays()
    if _is_a_weekend(value):  # WORKDAY.INTL has it in this place
        raise TypeError(
            f"{name} must be a list of dates, not {quote(value)}; if that is "
            f"Excel's weekend, pass weekend={quote(value)}"
        )
    try:
        return _from_list(name, value)
    except (InputError, TypeError) as error:
        if isinstance(value, Mapping) and any(map(_is_calendar, value.values())):
            error.args = (f"{error}; to choose among calendars, pass calendar=",)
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
    sources = [
        read_source(f"{name}[{quote(key)}]", () if one is None else one)
        for key, one in value.items()
    ]
    return Holidays(sources, {key: place for place, key in enumerate(value)})
