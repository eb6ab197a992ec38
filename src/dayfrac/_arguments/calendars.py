"""The public Calendar."""

from __future__ import annotations

import warnings
from datetime import date

from dayfrac._arguments.calendar_source import CalendarSource
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.weekends import WEEKEND
from dayfrac._arguments.working_days import WorkingDays

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

_FORMAT = 1  # of a pickle; every later release must read it


def _on_weekends(days: WorkingDays, ordinals: list[int]) -> list[int]:
    """Return those that `workdays` can mean, and warn of a holiday among the rest."""
    on_weekends = []
    for ordinal in ordinals:
        if "1" in (days.before[(ordinal - 1) % 7], days.after[(ordinal - 1) % 7]):
            on_weekends.append(ordinal)
        elif not days.between(ordinal, ordinal + 1)[0]:
            warnings.warn(
                f"workdays has {date.fromordinal(ordinal)}, which is not on the "
                "weekend, so it stays a holiday; leave it out of holidays to work it",
                stacklevel=3,
            )
    return on_weekends


class Calendar:
    """The working days of one centre, prepared once. It cannot be changed.

    ``holidays`` is anything that ``workday`` takes: dates, or a calendar of NumPy,
    pandas, QuantLib or the ``holidays`` package. ``weekend`` is Excel's code or mask;
    left out, it is that calendar's own, or else Saturday and Sunday. ``workdays`` are
    weekend days that are worked. ``a | b`` is the joint calendar, which rests when
    either does.

    >>> riyadh = Calendar(["2024-09-23"], weekend="0000110")
    >>> workday("2024-09-19", 2, riyadh)
    datetime.date(2024, 9, 24)
    """

    __module__ = "dayfrac"
    __slots__ = ("_days", "_source")
    _days: WorkingDays
    _source: CalendarSource

    def __new__(
        cls,
        holidays: object = None,
        *,
        weekend: int | str | None = None,
        workdays: object = None,
    ) -> Calendar:
        from dayfrac._arguments.holiday_lists import read_dates
        from dayfrac._arguments.holidays import read_source  # too slow for every import

        days_off = None if weekend is None else WEEKEND.read("weekend", weekend)
        if days_off is MISSING:
            raise InputError("weekend is missing", "#VALUE!")
        days = read_source("holidays", () if holidays is None else holidays).under(
            days_off
        )
        worked = [] if workdays is None else read_dates("workdays", workdays)
        return cls._of(days.marking(_on_weekends(days, worked), worked=True))

    @classmethod
    def _of(cls, days: WorkingDays) -> Calendar:
        calendar = object.__new__(cls)
        object.__setattr__(calendar, "_days", days)
        object.__setattr__(calendar, "_source", CalendarSource(days))
        return calendar

    @classmethod
    def _unpickle(cls, version: int, *parts: Any) -> Calendar:
        # Pickles name this method, so it keeps its name and reads every earlier format.
        if version != _FORMAT:
            raise ValueError(f"this Calendar is of format {version}; upgrade dayfrac")
        before, after, first, marks, unknown = parts
        works = bytes(mark == "1" for mark in marks)
        return cls._of(WorkingDays(before, after, first, works, unknown))

    def __reduce__(self) -> tuple[Any, ...]:
        before, after, first, works, unknown = self._days.parts()
        marks = works.translate(b"01".ljust(256)).decode()
        return type(self)._unpickle, (_FORMAT, before, after, first, marks, unknown)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Calendar cannot be changed; make another")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a Calendar cannot be changed; make another")

    def __or__(self, other: Calendar) -> Calendar:
        if not isinstance(other, Calendar):
            return NotImplemented
        return Calendar._of(self._days.joint(other._days))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Calendar):
            return NotImplemented
        return self._days.parts() == other._days.parts()

    def __hash__(self) -> int:
        return hash(self._days.parts())

    def __repr__(self) -> str:
        days = self._days
        span = ""
        if days.works:
            first, last = map(date.fromordinal, (days.first, days.limit - 1))
            span = f", and exceptions from {first} to {last}"
        return f"<dayfrac.Calendar with weekend {days.after!r}{span}>"
