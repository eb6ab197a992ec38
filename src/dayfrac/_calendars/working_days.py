"""Which days are worked, in one form that can be compared. A day is its ordinal."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from dayfrac import _core
from dayfrac._arguments.errors import InputError
from dayfrac._caching import cached_property
from dayfrac._calendars.spans import EVERY_DAY, Unknown
from dayfrac._calendars.weekends import WEEKEND, is_off
from dayfrac._hints import Any


class Unread(Exception):
    """Its arguments are the first and last of some days that must be read first."""


class WorkingDays:
    """Days before `change` have the weekend `before`, and the rest have `after`.

    `marks` says of any other days whether they are worked. Only the days in `span`
    have been read. `dates` are the holidays, if they may serve under another weekend.
    """

    def __init__(
        self,
        before: str,
        after: str,
        change: int,
        marks: Mapping[int, bool],
        unknown: Iterable[Unknown] = (),
        span: range = EVERY_DAY,
        dates: list[int] | None = None,
    ) -> None:
        # Whether each is off, by a day's remainder after division by 7.
        early = [is_off(before, day) for day in range(7)]
        late = [is_off(after, day) for day in range(7)]
        self.change = 1
        if before != after:
            # So that equal calendars have equal parts, the change is put at the first
            # day that `before` does not explain. Every exception is then to `after`.
            odd = [day for day, works in marks.items() if works == early[day % 7]]
            unmarked = (day for day in EVERY_DAY[change - 1 :] if day not in marks)
            changed = (day for day in unmarked if early[day % 7] != late[day % 7])
            self.change = min([*odd, next(changed, EVERY_DAY.stop)])
            between = {day: not early[day % 7] for day in range(self.change, change)}
            marks = between | {day: marks[day] for day in marks if day >= self.change}
        odd = sorted([day for day, works in marks.items() if works == late[day % 7]])
        self.closed = tuple([day for day in odd if not late[day % 7]])
        self.opened = tuple([day for day in odd if late[day % 7]])
        self.before, self.after, self.span, self.dates = before, after, span, dates
        self.unknown = tuple(sorted(set(unknown)))

    def __getstate__(self) -> dict[str, Any]:
        return {name: part for name, part in vars(self).items() if name != "tables"}

    def parts(self) -> tuple[Any, ...]:
        weeks = self.before, self.after, self.change
        return *weeks, self.closed, self.opened, self.unknown

    def marks(self) -> dict[int, bool]:
        return dict.fromkeys(self.closed, False) | dict.fromkeys(self.opened, True)

    def weekend_on(self, day: int) -> str:
        return self.before if day < self.change else self.after

    @cached_property
    def tables(self) -> Any:
        """The same for the core."""
        weeks = (int(WEEKEND.encode(one)) for one in (self.before, self.after))
        exceptions = sorted(self.closed + self.opened)
        unknown = [day for span in self.unknown for day in span[:2]]
        return _core.FRONT.CalendarTables(
            *weeks, self.change, exceptions, unknown, self.span
        )

    def under(self, weekend: str | None) -> WorkingDays:
        """Return the working days of a call that gives this weekend, or none."""
        if weekend and self.dates is not None:
            return from_holiday_list(self.dates, weekend, self.unknown, self.span)
        if weekend and {self.before, self.after} != {weekend}:
            own = " and then ".join(map(repr, dict.fromkeys([self.before, self.after])))
            raise InputError(
                f"weekend {weekend!r} disagrees with holidays, a calendar whose "
                f"days off are {own}; leave weekend out",
                "#VALUE!",
            )
        return self

    def extended(self, later: WorkingDays) -> WorkingDays:
        """Add the span that follows, of the same calendar and with the same week."""
        marks, unknown = self.marks() | later.marks(), self.unknown + later.unknown
        span = range(self.span.start, later.span.stop)
        dates = None if later.dates is None else [*(self.dates or ()), *later.dates]
        return WorkingDays(self.after, self.after, 1, marks, unknown, span, dates)

    def joint(self, other: WorkingDays) -> WorkingDays:
        """Return the days that both work."""
        changes = [one.change for one in (self, other) if one.before != one.after]
        change, ours, theirs = max(changes, default=1), self.marks(), other.marks()
        marks = {
            day: ours.get(day, not is_off(self.weekend_on(day), day))
            and theirs.get(day, not is_off(other.weekend_on(day), day))
            for day in (*ours, *theirs, *range(min(changes, default=1), change))
        }
        before = "".join(map(max, self.before, other.before))
        after = "".join(map(max, self.after, other.after))
        return WorkingDays(before, after, change, marks, self.unknown + other.unknown)


def from_holiday_list(
    holidays: list[int],
    weekend: str,
    unknown: Iterable[Unknown] = (),
    span: range = EVERY_DAY,
) -> WorkingDays:
    """Return every day but the holidays and the weekend."""
    marks = dict.fromkeys(holidays, False)
    return WorkingDays(weekend, weekend, 1, marks, unknown, span, holidays)
