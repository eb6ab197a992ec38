"""One list of holidays, or one centre's calendar, under any weekend."""

from __future__ import annotations

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.working_days import SATURDAY_AND_SUNDAY, WorkingDays

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from dayfrac._arguments.working_days import Unknown


class CalendarSource:
    """`own` is its working days where no weekend is given, if it has a week of its own.

    `dates` are ordinals of holidays, which serve under any weekend that is given.
    Without them a weekend must agree with its own.
    """

    tables: Any = None  # the core's, which _mechanism/calendars.py makes

    def __init__(
        self,
        own: WorkingDays | None = None,
        dates: list[int] | None = None,
        unknown: Unknown = (),
    ) -> None:
        self.own, self.dates, self.unknown = own, dates, unknown
        self._by_weekend: dict[str, WorkingDays] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return CalendarSource, (self.own, self.dates, self.unknown)

    def under(self, weekend: str | None) -> WorkingDays:
        own = self.own
        if own and (not weekend or self.dates is None):
            if weekend and {own.before, own.after} != {weekend}:
                days_off = " and then ".join(
                    map(repr, dict.fromkeys([own.before, own.after]))
                )
                raise InputError(
                    f"weekend {weekend!r} disagrees with holidays, a calendar whose "
                    f"days off are {days_off}; leave weekend out",
                    "#VALUE!",
                )
            return own
        weekend = weekend or SATURDAY_AND_SUNDAY
        if weekend not in self._by_weekend:
            regular = WorkingDays(weekend, weekend, unknown=self.unknown)
            self._by_weekend[weekend] = regular.marking(self.dates or [], worked=False)
        return self._by_weekend[weekend]
