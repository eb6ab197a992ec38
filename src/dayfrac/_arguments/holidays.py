"""The working days of BUS/252, taken from NumPy's business-day calendar."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from functools import cache, cached_property, lru_cache
from itertools import islice

import numpy as np

from dayfrac._arguments import lazy_calendars
from dayfrac._arguments.dates import UNIX_EPOCH_SERIAL, DateKind
from dayfrac._arguments.errors import TABLES, InputError, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import LAST_ORDINAL, simplify

_DATE = DateKind("DATE")
_FIRST, _LAST = np.datetime64(date.min), np.datetime64(date.max)


class Holidays:
    """A `numpy.busdaycalendar` in the forms that the two backends read. It pickles."""

    def __init__(self, calendar: np.busdaycalendar) -> None:
        days = calendar.holidays  # sorted, distinct, and on working weekdays
        self._days = days[(days >= _FIRST) & (days <= _LAST)]
        self.serials = (self._days.view(np.int64) + UNIX_EPOCH_SERIAL).astype(np.intc)
        self.weekmask: tuple[bool, ...] = tuple(calendar.weekmask.tolist())
        self.weekbits = sum(works << day for day, works in enumerate(self.weekmask))

    @cached_property
    def dates(self) -> tuple[date, ...]:
        return tuple(self._days.tolist())


def _from_cells(cells: list[object]) -> Holidays:
    if len(cells) > LAST_ORDINAL:  # an endless iterator, say
        raise InputError("holidays has more dates than there are days", "#VALUE!")

    @cache
    def survey() -> set[bool | None]:
        texts = (cell for cell in map(simplify, cells) if isinstance(cell, str))
        return set(map(_DATE.shown_by, texts)) - {None}

    kind = _DATE.styled(survey=survey)
    days = [kind.read(f"holidays[{row}]", cell) for row, cell in enumerate(cells)]
    if MISSING in days:
        raise InputError(f"holidays[{days.index(MISSING)}] is missing", "#VALUE!")
    return Holidays(np.busdaycalendar(holidays=np.array(days, dtype="datetime64[D]")))


@lru_cache(maxsize=16)
def _from_days(days: frozenset[date]) -> Holidays:
    return _from_cells(list(days))


def read_holidays(value: object) -> Holidays:
    if isinstance(value, Holidays):
        return value
    if isinstance(value, np.busdaycalendar):
        return Holidays(value)
    if lazy_calendars.is_lazy(value):
        return _from_days(lazy_calendars.every_day(value))
    if (
        not (isinstance(value, Iterable) or hasattr(value, "__len__"))
        or isinstance(value, (str, bytes, bytearray))
        or getattr(value, "ndim", 1) != 1
        or type(value).__name__ in TABLES
    ):
        raise wrong_type("holidays", value, "a list of dates or a numpy.busdaycalendar")
    return _from_cells(list(islice(value, LAST_ORDINAL + 1)))  # type: ignore[call-overload]
