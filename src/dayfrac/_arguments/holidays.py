"""What a list of holidays may be."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import MAXYEAR, date
from functools import cache, cached_property, lru_cache
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from dayfrac._arguments import lazy_calendars
from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.dates import (
    SERIAL_LIMIT,
    SERIAL_ZERO_ORDINAL,
    UNIX_EPOCH_SERIAL,
    DateKind,
)
from dayfrac._arguments.errors import TABLES, InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import LAST_ORDINAL, is_instance
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._arguments.weekends import WEEKEND

_DATE = DateKind("DATE")
_FIRST, _LAST = np.datetime64(date.min), np.datetime64(date.max)


class Holidays:
    """Holidays in the forms that the two backends read. It pickles."""

    def __init__(
        self,
        days: NDArray[np.datetime64],
        weekend: str | None = None,
        failures: Iterable[tuple[int, str]] = (),
    ) -> None:
        days = np.unique(days[(days >= _FIRST) & (days <= _LAST)])
        serials = days.view(np.int64) + UNIX_EPOCH_SERIAL
        # The core's searches end at a day beyond the calendar.
        self.serials = np.append(serials, SERIAL_LIMIT).astype(np.intc)
        self.weekend = weekend
        self.week = WEEKEND.code_of(weekend)
        self.failures = dict(failures)
        # For each year, how many before it are unknown.
        unknown = np.zeros(MAXYEAR + 2, np.intc)
        unknown[[year + 1 for year in self.failures]] = 1
        self.unknown_before = unknown.cumsum(dtype=np.intc) if self.failures else None

    @cached_property
    def by_weekday(self) -> list[list[int]]:
        ordinals = self.serials[:-1] + SERIAL_ZERO_ORDINAL
        return [ordinals[(ordinals - 1) % 7 == day].tolist() for day in range(7)]


def _from_cells(cells: list[object]) -> Holidays:
    if len(cells) > LAST_ORDINAL:  # an endless iterator, say
        raise InputError("holidays has more dates than there are days", "#VALUE!")

    @cache
    def survey() -> dict[int, str]:
        witness = CellReader("holidays", _DATE, PLAIN)
        return {
            witness.signs_of(cell): f"holidays[{row}]" for row, cell in enumerate(cells)
        }

    style = Style(survey=survey)
    days = [
        _DATE.read(f"holidays[{row}]", cell, style) for row, cell in enumerate(cells)
    ]
    if MISSING in days:
        raise InputError(f"holidays[{days.index(MISSING)}] is missing", "#VALUE!")
    return Holidays(np.array(days, dtype="datetime64[D]"))


@lru_cache(maxsize=16)
def _from_filled(filled: lazy_calendars.Filled) -> Holidays:
    return Holidays(np.array(list(filled.days), "M8[D]"), failures=filled.failures)


def _is_a_weekend(value: object) -> bool:
    try:
        return WEEKEND.read("weekend", value) is not MISSING
    except (InputError, TypeError):
        return False


def read_holidays(value: object) -> Holidays:
    if isinstance(value, Holidays):
        return value
    if isinstance(value, np.busdaycalendar):
        weekend = "".join("0" if works else "1" for works in value.weekmask)
        return Holidays(value.holidays, weekend)
    if _is_a_weekend(value):  # WORKDAY.INTL has it in this place
        raise TypeError(
            f"holidays must be a list of dates, not {quote(value)}; if that is "
            f"Excel's weekend, pass weekend={quote(value)}"
        )
    if is_instance(value, "xarray", "DataArray"):  # whose cells are arrays again
        value = np.asarray(value)
    if lazy_calendars.is_lazy(value):
        return _from_filled(lazy_calendars.filled(value))
    if (
        not (isinstance(value, Iterable) or hasattr(value, "__len__"))
        or isinstance(value, (str, bytes, bytearray))
        # A Spark Column has every attribute, and no truth value.
        or not isinstance(dimensions := getattr(value, "ndim", 1), int)
        or dimensions != 1
        or type(value).__name__ in TABLES
    ):
        raise wrong_type("holidays", value, "a list of dates or a numpy.busdaycalendar")
    return _from_cells(list(islice(value, LAST_ORDINAL + 1)))  # type: ignore[call-overload]
