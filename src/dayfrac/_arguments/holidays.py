"""The working days of BUS/252, taken from NumPy's business-day calendar."""

from __future__ import annotations

from collections.abc import Collection
from datetime import date
from functools import cached_property

import numpy as np

from dayfrac._arguments.dates import UNIX_EPOCH_SERIAL, DateKind
from dayfrac._arguments.errors import InputError, wrong_type
from dayfrac._arguments.kind import MISSING

_DATE = DateKind("date")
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


def read_holidays(value: object) -> Holidays:
    if isinstance(value, Holidays):
        return value
    if isinstance(value, np.busdaycalendar):
        return Holidays(value)
    is_list = hasattr(value, "__len__") and getattr(value, "ndim", 1) == 1
    if not is_list or isinstance(value, (str, bytes)):
        raise wrong_type("holidays", value, "a list of dates or a numpy.busdaycalendar")
    cells: Collection[object] = value  # type: ignore[assignment]
    days = [_DATE.read(f"holidays[{row}]", cell) for row, cell in enumerate(cells)]
    if MISSING in days:
        raise InputError(f"holidays[{days.index(MISSING)}] is missing", "#VALUE!")
    return Holidays(np.busdaycalendar(holidays=np.array(days, dtype="datetime64[D]")))
