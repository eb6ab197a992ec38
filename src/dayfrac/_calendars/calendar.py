"""The public `Calendar` class."""

from __future__ import annotations

from datetime import date
from functools import partial
from operator import methodcaller

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import is_instance
from dayfrac._arguments.warning import warn
from dayfrac._arguments.working_days import WorkingDays as SavedDays
from dayfrac._calendars.spans import EVERY_DAY
from dayfrac._calendars.weekends import WEEKEND, is_off
from dayfrac._calendars.working_days import WorkingDays
from dayfrac._hints import TYPE_CHECKING, Any, NoReturn

_FORMAT = 1  # The version of the pickle format. Every later release must read it.


def _marks(days: WorkingDays, first: int, limit: int) -> str:
    """Return "1" for each business day in `range(first, limit)`, and "0" otherwise."""
    marks, change = bytearray(), min(max(days.change, first), limit)
    for start, stop in (first, change), (change, limit):
        weekend = days.weekend_on(start)
        week = bytes(b"10"[is_off(weekend, start + day)] for day in range(7))
        marks += (week * ((stop - start) // 7 + 1))[: stop - start]
    for day, is_worked in days.marks().items():
        if first <= day < limit:
            marks[day - first] = b"01"[is_worked]
    return marks.decode()


def _exceptional(days: WorkingDays) -> range:
    """Return the range of days that holds every exception to the weekly pattern."""
    odd = days.closed + days.opened
    first = min(odd, default=1) if days.before == days.after else days.change
    return range(first, max(odd, default=first - 1) + 1)


def _is_weekend(days: WorkingDays, day: int) -> bool:
    if is_off(days.before, day) == is_off(days.after, day):
        return is_off(days.after, day)
    # Count the day as a weekend day if the same day of the week is off in most of the
    # nearest nine weeks. The true date on which the weekend changed is not stored.
    return _marks(days, day - 28, day + 29)[::7].count("1") < 5


class Calendar:
    """A calendar of business days, prepared once for use in many calls.

    ``Calendar(a) | Calendar(b)`` joins two calendars: a day off in either is a day off.
    Two calendars are equal if they have the same weekend and the same business days.

    A calendar is immutable, and a pickled one can be loaded by later releases.

    Parameters
    ----------
    holidays : dates or calendar, optional
        The holidays, as for ``workday``: either dates, or a calendar from NumPy,
        pandas, QuantLib or the ``holidays`` package. Every year of such a calendar is
        read, which can take a second.
    weekend : int or str, optional
        Excel's weekend code or mask, as for ``workday``. The default is the weekend of
        ``holidays`` if that is a calendar, and otherwise Saturday and Sunday.
    workdays : dates, optional
        Weekend dates that are business days, even if they are also listed as holidays.
        A holiday that falls on a weekday cannot be cancelled in this way, and listing
        one gives a warning. If a country has changed its weekend, each date is judged
        by the weekend that applied at the time.

    Examples
    --------
    >>> riyadh = Calendar(["2024-09-23"], weekend="0000110")
    >>> workday("2024-09-19", 2, riyadh)
    datetime.date(2024, 9, 24)
    """

    __module__ = "dayfrac"
    __slots__ = ("_days",)
    # Hidden at run time, since `get_type_hints` would look for the type in `dayfrac`
    # and fail.
    if TYPE_CHECKING:
        _days: WorkingDays

    def __new__(
        cls,
        holidays: object = None,
        *,
        weekend: int | str | None = None,
        workdays: object = None,
    ) -> Calendar:
        # Imported late, to keep `import dayfrac` fast.
        from dayfrac._calendars import from_dates, from_holidays, libraries

        days_off = None if weekend is None else WEEKEND.read("weekend", weekend)
        if days_off is MISSING:
            raise InputError("weekend is missing", "#VALUE!")
        read = libraries.reader_of("holidays", () if holidays is None else holidays)
        days = read(EVERY_DAY).under(days_off)
        marks, is_weekend = days.marks(), partial(_is_weekend, days)
        if not days_off and is_instance(holidays, "holidays", "HolidayBase"):
            is_weekend = partial(from_holidays.is_weekend, holidays)
        worked = [] if workdays is None else from_dates.read_dates("workdays", workdays)
        for day in worked:
            if is_weekend(day):
                marks[day] = True
            elif not marks.get(day, not is_off(days.weekend_on(day), day)):
                warn(
                    f"workdays has {date.fromordinal(day)}, which is not on the "
                    "weekend, so it stays a holiday; to work it, leave it out of "
                    "holidays",
                    "workdays",
                )
        weeks = days.before, days.after, days.change
        return cls._of(WorkingDays(*weeks, marks, days.unknown))

    @classmethod
    def _of(cls, days: WorkingDays | SavedDays) -> Calendar:
        # Old pickles call this method by name, and pass it a `SavedDays`.
        if isinstance(days, SavedDays):
            return cls._unpickle(1, *days.parts)
        calendar = object.__new__(cls)
        object.__setattr__(calendar, "_days", days)
        return calendar

    @classmethod
    def _unpickle(cls, version: int, *parts: Any) -> Calendar:
        # Pickles refer to this method, so it must keep its name and must read every
        # earlier format.
        if version != _FORMAT:
            raise ValueError(f"this Calendar has format {version}; upgrade dayfrac")
        before, after, first, text, unknown = parts
        marks = {}
        # Search each day of the week for its exceptions. Nearly all days follow the
        # weekly pattern, and `find` skips those faster than a loop would.
        for start in range(first, first + 7):
            weekday, odd = text[start - first :: 7], "01"[is_off(after, start)]
            week = -1
            while (week := weekday.find(odd, week + 1)) >= 0:
                marks[start + 7 * week] = odd == "1"
        return cls._of(WorkingDays(before, after, first, marks, unknown))

    def __reduce__(self) -> tuple[Any, ...]:
        days, span = self._days, _exceptional(self._days)
        marks = _marks(days, span.start, span.stop)
        parts = days.before, days.after, span.start, marks, days.unknown
        # Call the method by name. Given the method itself, cloudpickle would store its
        # code, which refers to private names.
        return methodcaller("_unpickle", _FORMAT, *parts), (type(self),)

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError("a Calendar cannot be changed; make another")

    __delattr__ = __setattr__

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
        span = ""
        if odd := _exceptional(self._days):
            first, last = map(date.fromordinal, (odd[0], odd[-1]))
            span = f", and exceptions from {first} to {last}"
        return f"<dayfrac.Calendar with weekend {self._days.after!r}{span}>"
