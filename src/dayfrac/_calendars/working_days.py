"""The common form of every calendar, in which two calendars can be compared.

Days are represented by their ordinals.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from dayfrac import _core
from dayfrac._arguments.errors import InputError
from dayfrac._caching import cached_property
from dayfrac._calendars.spans import EVERY_DAY, Unknown
from dayfrac._calendars.weekends import WEEKEND, is_off
from dayfrac._hints import Any


class Unread(Exception):
    """Raised when a rule needs unread days. Its arguments are the first and last."""


class WorkingDays:
    """The business days of a calendar, as a weekend and the exceptions to it.

    Days before `change` have the weekend `before`, and the rest have `after`. `marks`
    overrides the weekend for individual days, with True for a business day. `unknown`
    lists the spans that the calendar could not supply. Only the days in `span` have
    been read. `dates` lists the holidays if they can be combined with a different
    weekend, and is otherwise None.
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
        # Whether each day of the week is a day off, indexed by ordinal % 7.
        early = [is_off(before, day) for day in range(7)]
        late = [is_off(after, day) for day in range(7)]
        self.change = 1
        if before != after:
            # Set `change` to the first day that differs from the weekly pattern
            # `before`. Equal calendars then have the same fields, and no exception
            # falls before `change`.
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
        """This calendar in the form that the core reads."""
        weeks = (int(WEEKEND.encode(one)) for one in (self.before, self.after))
        exceptions = sorted(self.closed + self.opened)
        unknown = [day for span in self.unknown for day in span[:2]]
        return _core.FRONT.CalendarTables(
            *weeks, self.change, exceptions, unknown, self.span
        )

    def under(self, weekend: str | None) -> WorkingDays:
        """Return the business days under a call's `weekend`, which may be None."""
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
        """Return these days joined to the next span of the same calendar.

        Both spans must have the same weekend.
        """
        marks, unknown = self.marks() | later.marks(), self.unknown + later.unknown
        span = range(self.span.start, later.span.stop)
        dates = None if later.dates is None else [*(self.dates or ()), *later.dates]
        return WorkingDays(self.after, self.after, 1, marks, unknown, span, dates)

    def joint(self, other: WorkingDays) -> WorkingDays:
        """Return the joint calendar, in which a day off in either is a day off."""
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
    """Return a calendar whose days off are the holidays and the weekend."""
    marks = dict.fromkeys(holidays, False)
    return WorkingDays(weekend, weekend, 1, marks, unknown, span, holidays)
