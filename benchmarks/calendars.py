"""Working days, with 500 holidays: one call, and 2M rows"""

from collections.abc import Iterator
from datetime import date
from functools import partial

import holidays as package
import numpy as np
import pandas as pd
import QuantLib as ql

from benchmarks.calls import call
from benchmarks.measure import Figure, Side, alone, compare, random_days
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
        "listed": holidays.tolist(),
        "day": date(2024, 3, 14),
        "us": package.US(),
        "centres": {"USD": Calendar(holidays), "GBP": Calendar()},
        "date": date,
    }

    def side(name: str, statement: str, times: int = 2000) -> Side:
        return call(name, statement, times, **names)

    plain = side("the call with no holidays", "workday(day, 2)")
    yield compare(
        side("With a `Calendar`", "workday(day, 2, prepared)"), plain, at_most=2
    )
    yield compare(side("With a key", "workday(day, 2, centres, calendar='USD')"), plain)
    yield compare(
        side("With a `busdaycalendar`", "workday(day, 2, numpys)"),
        side("`np.busday_offset`", "offset(day, 2, 'backward', busdaycal=numpys)"),
        at_most=0.5,
    )
    numpy = side(
        "`np.busday_offset`", "offset(day, 2, 'backward', holidays=listed)", 50
    )
    yield compare(
        side("With a list", "workday(day, 2, listed)", 50), numpy, at_most=0.5
    )
    fresh = "workday(day, 2, [*listed, date(2000, 1, 3)])"
    yield compare(side("With a list that is new each time", fresh, 50), numpy)
    yield alone(
        *side("With `holidays.US()`, after the first", "workday(day, 2, us)", 20)
    )
    yield alone(
        "Preparing QuantLib's TARGET", lambda: Calendar(ql.TARGET()), 1, rounds=2
    )

    class Own(package.countries.US):  # a subclass is never remembered
        pass

    yield alone("Preparing a `holidays` calendar", lambda: Calendar(Own()), 1, rounds=2)


def figures() -> Iterator[Figure]:
    holidays, (start, end) = _holidays(), random_days(ROWS)
    yield from _calls(holidays)
    calendar, numpys = Calendar(holidays), np.busdaycalendar(holidays=holidays)
    yield compare(
        _side("`networkdays`", networkdays, start, end, calendar),
        _side("`np.busday_count`", np.busday_count, start, end, busdaycal=numpys),
        times_as_fast=3,
        rounds=5,
    )
    offset = partial(np.busday_offset, busdaycal=numpys)
    for most in 2500, 3:
        days = rng.integers(1, most, ROWS)
        one = _side(f"`workday`, under {most:,} days", workday, start, days, calendar)
        numpy = _side("`np.busday_offset`", offset, start, days, "backward")
        yield compare(one, numpy, times_as_fast=10, rounds=5)
    centres = {f"centre {number}": Calendar(_holidays()) for number in range(10)}
    keys = pd.Categorical.from_codes(rng.integers(0, 10, ROWS), list(centres))
    for name, traded, column, target in (
        ("categories, on NumPy dates", start, keys, 3),
        ("categories", pd.Series(start), pd.Series(keys), 3),
        ("text", pd.Series(start), pd.Series(keys).astype(str), None),
    ):
        one = _side("one calendar", workday, traded, days, calendar)
        many = _side(
            f"Ten calendars, as {name}", workday, traded, days, centres, calendar=column
        )
        yield compare(many, one, at_most=target, rounds=5)
    yield compare(
        _side("`adjust`", market.adjust, start, "Modified Following", calendar),
        _side("`np.busday_offset`", offset, start, 0, "modifiedfollowing"),
        rounds=5,
    )
