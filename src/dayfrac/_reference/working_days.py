"""WORKDAY and NETWORKDAYS, and the working days of BUS/252."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Protocol

from dayfrac._arguments.conditions import refusal
from dayfrac._arguments.errors import InputError

_LAST = date.max.toordinal()


class Holidays(Protocol):
    @property
    def weekend(self) -> str | None:
        """The calendar's own days off, if it has any: a 1 for each, Monday first."""

    @property
    def by_weekday(self) -> Sequence[Sequence[int]]:
        """The sorted, distinct ordinals of the holidays on each day of the week."""

    @property
    def failures(self) -> Mapping[int, str]:
        """The years whose holidays are not known, and why."""


def require_known(holidays: Holidays | None, first: date, last: date) -> None:
    for year, why in holidays.failures.items() if holidays else ():
        if first.year <= year <= last.year:
            raise InputError(f"holidays could not give the year {year} ({why})")


def days_off(holidays: Holidays | None, weekend: str | None = None) -> str:
    own = holidays and holidays.weekend
    if own and weekend and own != weekend:
        raise InputError(
            f"weekend {weekend!r} disagrees with holidays, a numpy.busdaycalendar "
            f"whose days off are {own!r}; leave weekend out",
            "#VALUE!",
        )
    return weekend or own or "0000011"


def count(first: int, limit: int, holidays: Holidays | None, weekend: str) -> int:
    """Count the working days from one ordinal up to, but not including, another."""
    total = 0
    for weekday in range(7):
        if weekend[weekday] == "0":
            # Ordinal 1 is a Monday.
            total += len(range(first + (weekday + 1 - first) % 7, limit, 7))
            days = holidays.by_weekday[weekday] if holidays else ()
            total -= bisect_left(days, limit) - bisect_left(days, first)
    return total


def networkdays(
    start_date: date, end_date: date, holidays: Holidays | None, weekend: str | None
) -> int:
    first, last = sorted((start_date.toordinal(), end_date.toordinal()))
    days = count(first, last + 1, holidays, days_off(holidays, weekend))
    require_known(holidays, *sorted((start_date, end_date)))
    return days if start_date <= end_date else -days


def workday(
    start_date: date, days: float, holidays: Holidays | None, weekend: str | None
) -> date:
    off, wanted, start = (
        days_off(holidays, weekend),
        math.floor(days),
        start_date.toordinal(),
    )
    if wanted == 0:
        return start_date
    if "0" not in off:
        raise InputError(f"weekend {off!r} leaves no working day", "#VALUE!")

    def passed(day: int) -> int:
        span = (start + 1, day + 1) if wanted > 0 else (day, start)
        return count(*span, holidays, off)

    ahead = range(start + 1, _LAST + 1) if wanted > 0 else range(start - 1, 0, -1)
    index = bisect_left(ahead, abs(wanted), key=passed)
    if index == len(ahead):
        raise refusal(
            "days", days, f"takes start_date {start_date} outside years 1 to 9999"
        )
    way = sorted(map(date.fromordinal, (ahead[0], ahead[index])))
    require_known(holidays, *way)
    return date.fromordinal(ahead[index])
