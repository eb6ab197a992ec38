"""Combines the `holidays`, `weekend` and `calendar` arguments of one call.

Another library's calendar is slow to query, so its days are read on demand. A rule that
reaches unread days reports which ones it needs, and is run again once they have been
read.
"""

from calendar import monthrange
from collections.abc import Callable, Mapping
from contextlib import nullcontext, suppress
from datetime import date
from threading import RLock
from typing import Any

from dayfrac import _core
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import ABSENT
from dayfrac._arguments.scalars import is_instance
from dayfrac._arguments.tables import Table
from dayfrac._calendars.calendar import Calendar
from dayfrac._calendars.from_numpy import CACHE
from dayfrac._calendars.libraries import is_missing, reader_of
from dayfrac._calendars.spans import EVERY_DAY
from dayfrac._calendars.weekends import WEEKEND
from dayfrac._calendars.working_days import WorkingDays

_LONGEST_SPAN = 300 * 365  # For a longer span, it is quicker to read every year.

if _core.FRONT:
    _core.FRONT.use_calendars(Calendar, CACHE)


def _whole_months(first: int, last: int) -> range:
    """Return the days from `first` to `last`, widened to whole months.

    A rule such as Modified Following looks as far as the end of the month, so a month
    must never be partly read.
    """
    a, b = (date.fromordinal(min(max(day, 1), EVERY_DAY[-1])) for day in (first, last))
    b = b.replace(day=monthrange(b.year, b.month)[1])
    return range(a.replace(day=1).toordinal(), b.toordinal() + 1)


class Holidays(Table):
    """The calendars of one call. If they have keys, `keys` maps each to its index."""

    def __init__(self, name: str, value: Any, has_keys: bool = False) -> None:
        self.keys, named = None, [(name, value)]
        if has_keys:
            is_one = is_instance(value, "holidays", "HolidayBase")
            if is_one or not isinstance(value, Mapping):
                raise wrong_type(name, value, "a mapping from keys to calendars")
            self.keys = {key: index for index, key in enumerate(value)}
            named = [(f"{name}[{quote(key)}]", one) for key, one in value.items()]
        self._calendars: list[WorkingDays] = []
        # The readers of the calendars that are not yet fully read, by index.
        self._readers = {}
        for index, (own_name, one) in enumerate(named):
            if has_keys and one is not None and is_missing(one):
                cause = "is missing; [] means no holidays"
                raise InputError(f"{own_name} {cause}", "#VALUE!")
            read = reader_of(own_name, () if one is None else one)
            self._calendars.append(read(EVERY_DAY[:0]))
            if not self._calendars[-1].span:
                self._readers[index] = read
        self._by_weekend: dict[tuple[WorkingDays, str | None], WorkingDays] = {}
        self._lock: Any = RLock() if self._readers else nullcontext()

    def contents(self) -> bytes:
        parts = [(one.parts(), one.dates) for one in self._calendars]
        return repr((self.keys, parts)).encode()

    def working_days(self, index: int | None, weekend: str | None) -> WorkingDays:
        key = self._calendars[index or 0], weekend
        if key not in self._by_weekend:
            self._by_weekend[key] = key[0].under(weekend)
        return self._by_weekend[key]

    def read(self, index: int, first: int, last: int) -> None:
        """Extend the days read from one calendar to cover `first` to `last`."""
        with self._lock:
            days = self._calendars[index]
            old = days.span
            # Read extra days, so that a sorted column seldom needs another read.
            if old:
                first = first - len(old) // 2 if first < old.start else old.start
                last = last + len(old) // 2 if last >= old.stop else old[-1]
            new = _whole_months(first, last)
            # This happens only in a race, when another thread has just read these days.
            if new == old:  # pragma: no cover
                return
            read = self._readers[index]
            if len(new) > _LONGEST_SPAN:
                days = self._readers.pop(index)(EVERY_DAY)
            elif old:
                days = read(range(new.start, old.start)).extended(days)
                days = days.extended(read(range(old.stop, new.stop)))
            else:
                days = read(new)
            self._calendars[index] = days

    def read_all(self) -> None:
        for index in list(self._readers):
            self.read(index, EVERY_DAY[0], EVERY_DAY[-1])
        self._lock = nullcontext()

    def in_core(
        self,
        run: Callable[[Any], Any],
        values: Mapping[str, Any],
        operands: Mapping[str, Any],
    ) -> Any:
        """Call `run` with the core's tables, and repeat while it needs unread days.

        Each calendar gets one set of tables for each weekend that occurs in the rows.
        """
        if column := operands.get("weekend"):
            weekends = column.distinct_codes()
        else:
            weekends = [WEEKEND.code_of(values.get("weekend"))]
        codes = [int(code) for code in weekends if code == ABSENT or 0 <= code < 128]
        # Hold the lock, because the core records in the tables which days it needs.
        with self._lock:
            while True:
                tables = [self._tables(n, codes) for n in range(len(self._calendars))]
                result = run(tables)
                wanted = [
                    (index, *span)
                    for index in self._readers
                    for one in tables[index].values()
                    if (span := one.wanted())
                ]
                if not wanted:
                    return result
                for index, first, last in wanted:
                    self.read(index, first, last)

    def _tables(self, index: int, codes: list[int]) -> dict[int, Any]:
        tables = {}
        for code in codes:
            weekend = None if code == ABSENT else WEEKEND.decode(code)
            with suppress(InputError):  # The core then refuses those rows.
                tables[code] = self.working_days(index, weekend).tables
        return tables
