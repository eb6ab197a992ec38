"""Maps a bond's schedule onto its coupon periods, and finds its possible calls."""

from bisect import bisect_left
from datetime import date, timedelta
from itertools import zip_longest
from math import fsum

from dayfrac._arguments.errors import InputError, quote
from dayfrac._schedules.table import BondSchedule, ScheduleEntry

_MAX_DAYS_MOVED = 7


def refusal_of(schedule: BondSchedule, cause: str) -> InputError:
    whose = "the bond" if schedule.key is None else f"bond {quote(schedule.key)}"
    return InputError(f"in schedules, {whose} {cause}")


def _boundary_of(
    schedule: BondSchedule, what: str, day: date, boundaries: list[date]
) -> int:
    """Return the index of the period boundary that a listed date represents.

    `boundaries` begins with the start of the period that contains settlement, and any
    earlier date maps to that too. If two boundaries are equally near, the earlier is
    chosen.
    """
    after = bisect_left(boundaries, day)
    if after == 0:
        return 0
    beside = range(after - 1, min(after + 1, len(boundaries)))
    nearest = min(beside, key=lambda index: abs(boundaries[index] - day))
    if abs(boundaries[nearest] - day).days <= _MAX_DAYS_MOVED:
        return nearest
    where = f"from its nearest coupon date, {boundaries[nearest]}"
    if after == len(boundaries):
        where = f"after maturity {boundaries[-1]}"
    cause = f"lists {what} on {day}, which is over {_MAX_DAYS_MOVED} days {where}"
    raise refusal_of(schedule, cause)


def rates_by_period(
    schedule: BondSchedule, listed: list[ScheduleEntry], boundaries: list[date]
) -> list[ScheduleEntry | None]:
    """Return the listed rate in force in each period, or None where there is none."""
    by_start = {
        _boundary_of(schedule, "a rate", one.day, boundaries): one for one in listed
    }
    in_force = [by_start.get(0)]
    for period in range(1, len(boundaries) - 1):
        in_force.append(by_start.get(period, in_force[-1]))
    return in_force


def shares_repaid(schedule: BondSchedule, boundaries: list[date]) -> list[float]:
    """Return the share of the current face value repaid at the end of each period."""
    amounts = [0.0] * len(boundaries)
    for one in schedule.instalments:
        end = _boundary_of(schedule, "an instalment", one.day, boundaries)
        # Unlike +, fsum raises if it overflows. Past instalments do not count.
        amounts[end] = fsum([amounts[end], one.value]) if end else 0
    if not schedule.instalments:
        amounts[-1] = 1
    elif amounts[-1] == 0:
        raise refusal_of(
            schedule,
            f"lists instalments up to {schedule.instalments[-1].day}, but no "
            f"positive one at maturity {boundaries[-1]}; list that too, since each is "
            "taken as a share of all those still to come",
        )
    total = fsum(amounts[1:])
    return [amount / total for amount in amounts[1:]]


def possible_calls(
    schedule: BondSchedule, settlement: date, maturity: date
) -> list[ScheduleEntry]:
    """Return the earliest day still to come on which each call can be made."""
    possible = []
    for call, following in zip_longest(schedule.calls, schedule.calls[1:]):
        if call.day > maturity:
            cause = f"lists a call on {call.day}, which is after maturity {maturity}"
            raise refusal_of(schedule, cause)
        wait, limit = call.day - settlement, maturity
        if call.notice is not None:
            wait = max(wait, timedelta(call.notice), timedelta(1))
            limit = min(limit, following.day) if following else limit
        if timedelta() < wait < limit - settlement:
            possible.append(call._replace(day=settlement + wait))
    return possible
