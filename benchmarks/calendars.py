"""Business days, with 500 holidays: one call, and 2M rows"""

from collections.abc import Iterator
from datetime import date
from functools import partial

import numpy as np
import pandas as pd
import QuantLib as ql
from holidays.countries import US

from benchmarks.figure import Figure
from benchmarks.measure import Side, alone, call, compare, random_days
from dayfrac import Calendar, market, networkdays, workday

ROWS = 2_000_000
rng = np.random.default_rng(1)


def _holidays() -> np.ndarray:
    return rng.choice(30_000, 500, replace=False).astype("M8[D]")


def _side(name: str, function: object, *arguments: object, **options: object) -> Side:
    return Side(name, partial(function, *arguments, **options), ROWS)


def _calls(holidays: np.ndarray) -> Iterator[Figure]:
    names = {
        "workday": workday,
        "offset": np.busday_offset,
        "prepared": Calendar(holidays),
        "numpys": np.busdaycalendar(holidays=holidays),
        "day": date(2024, 3, 14),
        "centres": {"USD": Calendar(holidays), "GBP": Calendar()},
        "Calendar": Calendar,
    }

    def side(name: str, statement: str, times: int = 2000) -> Side:
        return call(name, statement, times, **names)

    plain = side("the call with no holidays", "workday(day, 2)")
    yield compare(side("With a `Calendar`", "workday(day, 2, prepared)"), plain)
    yield compare(side("With a key", "workday(day, 2, centres, calendar='USD')"), plain)
    yield compare(
        side("With a `busdaycalendar`", "workday(day, 2, numpys)"),
        side("`np.busday_offset`", "offset(day, 2, 'backward', busdaycal=numpys)"),
    )
    for name, listed in {
        "a list of `date`s": holidays.tolist(),
        "a list of two": holidays[:2].tolist(),
        "a list of text": holidays.astype(str).tolist(),
        "an array": holidays,
        "a stray 9999-12-31": [*holidays.tolist(), date.max],
    }.items():
        names["listed"] = listed
        yield compare(
            side(f"With {name}", "workday(day, 2, listed)", 50),
            side(
                "`np.busday_offset`", "offset(day, 2, 'backward', holidays=listed)", 50
            ),
        )
    yield alone(*side("Preparing the last of those", "Calendar(listed)", 20))


class Corporate(US):
    def _populate(self, year: int) -> None:
        super()._populate(year)
        self.pop_named("New Year's Day")
        self._add_holiday("Founders' Day", date(year, 7, 13))


def _other_libraries() -> Iterator[Figure]:
    for name, make in ("`holidays.US()`", US), ("a subclass", Corporate):
        for day in date(2024, 3, 14), date(2024, 12, 31):
            names = {"f": workday, "make": make, "day": day}
            yield compare(
                call(f"From {day}, with {name}", "f(day, 2, make())", 20, **names),
                call("its own", "make().get_nth_working_day(day, 2)", 20, **names),
            )
        yield alone(
            f"Preparing {name}", lambda make=make: Calendar(make()), 1, rounds=2
        )
    yield alone("Preparing QuantLib's TARGET", lambda: Calendar(ql.TARGET()), 1, 2)
    for years in 1, 10:
        days = np.datetime64("2024-01-01") + np.arange(40) * 9 * years
        us, work = (US(), f"40 rows, {9 * years} days apart, with `holidays.US()`")
        yield compare(
            call(work, "f(a, 2, b)", 5, f=workday, a=days, b=us),
            call(
                "its `Calendar`", "f(a, 2, b)", 500, f=workday, a=days, b=Calendar(us)
            ),
        )


def published() -> Iterator[Figure]:
    holidays, (start, _) = _holidays(), random_days(ROWS)
    calendar, numpys = Calendar(holidays), np.busdaycalendar(holidays=holidays)
    offset = partial(np.busday_offset, busdaycal=numpys)
    title = "A row of `workday`, at worst"
    for most in 2500, 3:
        days = rng.integers(1, most, ROWS)
        ours = _side(f"under {most:,} days", workday, start, days, calendar)
        few = ROWS // 10  # NumPy is too slow to be given them all
        work = partial(offset, start[:few], days[:few], "backward")
        numpy = Side("`np.busday_offset`", work, few)
        yield compare(ours, numpy, rounds=3, at_most=0.1, worst_of=title)


def others() -> Iterator[Figure]:
    holidays, (start, end) = _holidays(), random_days(ROWS)
    yield from _calls(holidays)
    yield from _other_libraries()
    calendar, numpys = Calendar(holidays), np.busdaycalendar(holidays=holidays)
    yield compare(
        _side("`networkdays`", networkdays, start, end, calendar),
        _side("`np.busday_count`", np.busday_count, start, end, busdaycal=numpys),
        rounds=5,
    )
    offset = partial(np.busday_offset, busdaycal=numpys)
    days = rng.integers(1, 3, ROWS)
    centres = {f"centre {number}": Calendar(_holidays()) for number in range(10)}
    keys = pd.Categorical.from_codes(rng.integers(0, 10, ROWS), list(centres))
    for name, traded, column in (
        ("categories, on NumPy dates", start, keys),
        ("categories", pd.Series(start), pd.Series(keys)),
        ("text", pd.Series(start), pd.Series(keys).astype(str)),
    ):
        one = _side("one calendar", workday, traded, days, calendar)
        many = _side(
            f"Ten calendars, as {name}", workday, traded, days, centres, calendar=column
        )
        yield compare(many, one, rounds=5)
    adjust = _side("`adjust`", market.adjust, start, "MF", calendar)
    numpy = _side("`np.busday_offset`", offset, start, 0, "modifiedfollowing")
    yield compare(adjust, numpy, rounds=5)
    steps = start, rng.integers(1, 61, ROWS), "MF", calendar
    for flag in False, True:
        name = f"`advance`, `end_of_month={flag}`"
        ours = _side(name, market.advance, *steps, end_of_month=flag)
        yield compare(ours, adjust, rounds=5)
