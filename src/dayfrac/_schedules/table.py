"""The schedules of all bonds, packed so that the core can read them in place."""

from collections.abc import Callable, Mapping
from datetime import date
from itertools import accumulate
from struct import Struct, iter_unpack
from typing import Any, NamedTuple

from dayfrac import _core
from dayfrac._arguments.dates import day_of_serial
from dayfrac._arguments.tables import Table
from dayfrac._caching import cached_property

COLUMNS = ("rate", "repaid", "call_price")  # Each bond has three lists, in this order.
NO_NOTICE = -1
# An entry holds a serial, the days of notice and the column's value. The layout matches
# the core's `ScheduleEntry`.
_ENTRY = Struct("<iid")


class ScheduleEntry(NamedTuple):
    day: date
    value: float
    notice: int | None


class BondSchedule(NamedTuple):
    """One bond's schedule. Each list is sorted by date."""

    key: object  # None if the table describes one bond
    rates: list[ScheduleEntry]
    instalments: list[ScheduleEntry]
    calls: list[ScheduleEntry]


class ScheduleTable(Table):
    """The packed schedules of one or more bonds.

    `counts` holds the lengths of each bond's three lists, and `listed` holds their
    entries. `names` holds each bond's key in order, or is None if the table describes a
    single bond without a key.
    """

    def __init__(
        self, names: tuple[Any, ...] | None, counts: bytes, listed: bytes
    ) -> None:
        self.names, self.counts, self.listed = names, counts, listed
        if names is not None:
            self.keys = dict(zip(names, range(len(names)), strict=True))
            self.key_types = (type(names[0]),) if names else (str, int)

    def __reduce__(self) -> tuple[Any, ...]:
        return ScheduleTable, (self.names, self.counts, self.listed)

    @cached_property
    def compiled(self) -> Any:
        return _core.FRONT.ScheduleTables(self)

    @cached_property
    def text_keys(self) -> Any:
        return _core.FRONT.TextKeys(self.keys) if str in self.key_types else None

    @cached_property
    def starts(self) -> Any:
        """The index in `listed` of each list's first entry, followed by the total."""
        return list(accumulate(self._lengths(), initial=0))

    def _lengths(self) -> list[int]:
        return [length for (length,) in iter_unpack("<i", self.counts)]

    def in_core(
        self,
        run: Callable[[Any], Any],
        values: Mapping[str, Any],
        operands: Mapping[str, Any],
    ) -> Any:
        return run(self.compiled)

    def contents(self) -> bytes:
        return repr(self.names).encode() + self.counts + self.listed

    def schedule_of(self, index: int | None) -> BondSchedule | None:
        """Return the schedule for a key's index, or None if the bond has none."""
        if index is None and self.names is not None:
            return None
        first = len(COLUMNS) * (index or 0)
        lists = [self._list(first + column) for column in range(len(COLUMNS))]
        key = None if self.names is None else self.names[index or 0]
        return BondSchedule(key, *lists) if any(lists) else None

    def _list(self, index: int) -> list[ScheduleEntry]:
        start, stop = (at * _ENTRY.size for at in self.starts[index : index + 2])
        return [
            ScheduleEntry(
                day_of_serial(serial),
                value,
                None if notice == NO_NOTICE else notice,
            )
            for serial, notice, value in _ENTRY.iter_unpack(self.listed[start:stop])
        ]

    def by_key(self) -> dict[object, BondSchedule | None]:
        """Return the schedules in a form that does not depend on the order of rows."""
        indices = {None: 0} if self.keys is None else self.keys
        return {key: self.schedule_of(index) for key, index in indices.items()}

    def summary(self) -> str:
        def counted(count: int, noun: str) -> str:
            return f"{count:,} {noun}{'s' * (count != 1)}"

        lengths, words = self._lengths(), []
        for column, noun in enumerate(["rate", "instalment", "call"]):
            words.append(counted(sum(lengths[column :: len(COLUMNS)]), noun))
        bonds = counted(len(lengths) // len(COLUMNS), "bond")
        summary = "{}, with {}, {} and {}".format(bonds, *words)
        if serials := {serial for serial, _, _ in _ENTRY.iter_unpack(self.listed)}:
            first, last = day_of_serial(min(serials)), day_of_serial(max(serials))
            summary += f" from {first} to {last}"
        return summary
