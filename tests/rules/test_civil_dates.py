"""The core's calendar conversions agree with `datetime` on every possible date."""

from datetime import date
from types import SimpleNamespace

import numpy as np
import pytest


@pytest.fixture(scope="module")
def every():
    dates = list(map(date.fromordinal, range(1, date.max.toordinal() + 1)))
    year, month, day = (
        np.fromiter((getattr(one, part) for one in dates), int, len(dates))
        for part in ("year", "month", "day")
    )
    return SimpleNamespace(
        dates=dates,
        column=np.datetime64(date.min) + np.arange(len(dates)),
        month=month,
        day=day,
        thirties=360 * (year - 1) + 30 * (month - 1) - 1,
        ends_month=np.append(day[1:] == 1, True),
    )


@pytest.mark.slow
def test_from_year_month_and_day(core, every):
    days = core.market.day_count(date.min, every.dates, "ACT/360")
    assert np.array_equal(days, np.arange(len(every.dates)))


@pytest.mark.slow
def test_to_year_month_and_day(core, every):
    # 30E+/360 counts a 31st and 30E/360 does not, so together they identify the date.
    kept = core.market.day_count(date.min, every.column, "30E+/360")
    assert np.array_equal(kept, every.thirties + every.day)
    cut = core.market.day_count(date.min, every.column, "30E/360")
    assert np.array_equal(cut, every.thirties + np.minimum(every.day, 30))


@pytest.mark.slow_but(1)
def test_month_ends(core, every):
    days = core.market.day_count(
        date.min, every.column, "30E/360 ISDA", maturity=date.min
    )
    assert np.array_equal(
        days, every.thirties + np.where(every.ends_month, 30, every.day)
    )


def test_the_length_of_every_month(core, every):
    ends = core.eomonth(date.min, np.arange(12 * 9999))
    assert np.array_equal(ends, every.column[every.ends_month])


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
def test_the_first_and_last_tick_of_every_day(core, every, unit):
    days = every.column
    if unit == "ns":
        days = np.arange("1677-09-23", "2262-04-11", dtype="M8[D]")
    first = days.astype(f"M8[{unit}]")
    for ticks in first, first + np.timedelta64(1, "D") - np.timedelta64(1, unit):
        assert not core.yearfrac(ticks, days, 3).any()
