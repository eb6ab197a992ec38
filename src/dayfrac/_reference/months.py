"""EDATE, EOMONTH and DATEDIF."""

from datetime import MAXYEAR, MINYEAR, date, timedelta

from dayfrac._arguments.dates import AlmostNextDay
from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import as_day, months_between, move, move_to_roll_day


def moved(day: date, months: float, *, snap: bool, name: str = "start_date") -> date:
    year = day.year + (day.month - 1 + int(months)) // 12
    if not MINYEAR <= year <= MAXYEAR:
        raise refusal("months", months, f"takes {name} {day} outside years 1 to 9999")
    return move(as_day(day), int(months), snap=snap).to_date()


def edate(start_date: date, months: float) -> date:
    return moved(start_date, months, snap=False)


def eomonth(start_date: date, months: float) -> date:
    return moved(start_date, months, snap=True)


def _to_the_second(name: str, day: date) -> date:
    if not isinstance(day, AlmostNextDay):
        return day
    if day == date.max:
        raise refusal(name, day, "is so near midnight that it rounds past 9999")
    return day + timedelta(1)


def datedif(start_date: date, end_date: date, unit: str) -> int:
    require.not_after("start_date", start_date, "end_date", end_date)
    days = (end_date - start_date).days
    start_date = _to_the_second("start_date", start_date)
    end_date = _to_the_second("end_date", end_date)
    months = months_between(start_date, end_date)
    odd_days = end_date.day - start_date.day
    # Excel borrows the days of the month before the end date's, however short it is.
    if odd_days < 0:
        months -= 1
        odd_days += move(as_day(end_date), -1, snap=True).day
    years, odd_months = divmod(months, 12)
    # Measure the odd months from the 1st to the 1st. That is the same as keeping the
    # start's day and letting it overflow into the next month.
    first, later = (move_to_roll_day(as_day(start_date), n, 1) for n in (0, odd_months))
    return {
        "d": days,
        "m": months,
        "y": years,
        "ym": odd_months,
        "md": odd_days,
        "yd": later.ordinal - first.ordinal + odd_days,
    }[unit]
