"""What `holidays` may be."""

import itertools
import pickle
import warnings
from datetime import date

import numpy as np
import pytest

from dayfrac import InputError

MAY_DAY = date(2024, 5, 1)


def business_days(api, holidays, start="2024-01-31", end="2024-05-31"):
    return api.market.day_count(start, end, "BUS/252", holidays=holidays)


@pytest.mark.parametrize(
    "make",
    [
        lambda: {MAY_DAY},
        lambda: ("1 May 2024", 45413),
        lambda: np.array(["2024-05-01"], "M8[ns]"),
        lambda: {MAY_DAY: "May Day"},
        lambda: iter([MAY_DAY]),
        lambda: (day for day in [MAY_DAY]),
        lambda: ["01/05/2024", "25/12/2024"],
    ],
)
def test_any_iterable(api, make):
    assert business_days(api, make()) == 86
    assert business_days(api, make(), end=["2024-05-31"] * 2).tolist() == [86, 86]


@pytest.mark.parametrize(
    ("holidays", "error", "message"),
    [
        (b"2024-05-01", TypeError, "holidays must be a list of dates"),
        (True, TypeError, "holidays must be a list of dates"),
        ("US", InputError, r"holidays\[0\] 'US' is not a date"),
        (["01/05/2024"], InputError, r"holidays\[0\] '01/05/2024' is ambiguous"),
        (itertools.repeat(MAY_DAY), InputError, "more dates than there are days"),
    ],
)
def test_what_is_refused(api, holidays, error, message):
    with pytest.raises(error, match=message):
        business_days(api, holidays)


def test_a_calendar_that_fills_itself_is_read_whole_and_left_alone(api):
    calendar = pytest.importorskip("holidays", "0.61").financial_holidays("BVMF")
    before = pickle.dumps(calendar)
    assert business_days(api, calendar, "2024-01-01", "2025-01-01") == 251
    assert pickle.dumps(calendar) == before


def _custom(holidays):
    class Custom(holidays.HolidayBase):
        def _populate(self, year):
            self[date(year, 7, 1)] = "Founders' Day"

    return Custom()


def _edited(holidays):
    calendar = holidays.UK(years=2024)
    calendar.pop(date(2024, 12, 25))
    calendar[date(2024, 7, 1)] = "Founders' Day"
    return calendar


@pytest.mark.parametrize(
    "make",
    [
        lambda holidays: holidays.US(),
        lambda holidays: holidays.US(years=2023),
        lambda holidays: holidays.US(years=2023, expand=False),
        lambda holidays: holidays.UK() + holidays.DE(subdiv="BY"),
        _custom,
        _edited,
    ],
)
@pytest.mark.parametrize("year", [2021, 2099])
@pytest.mark.slow_but(2)
def test_a_calendar_means_what_it_answers(api, make, year):
    calendar = make(pytest.importorskip("holidays"))
    days = np.arange(f"{year}-01-01", f"{year + 5}-01-01", dtype="M8[D]")
    counts = business_days(api, calendar, days, days + 1).tolist()
    assert counts == [d.weekday() < 5 and d not in calendar for d in days.tolist()]


def _founders_day(holidays, day):
    def _populate(self, year):
        self[date(year, 7, day)] = "Founders' Day"

    return type("Founders", (holidays.HolidayBase,), {"_populate": _populate})


@pytest.mark.slow_in_python
def test_a_redefined_calendar_is_read_again(api, monkeypatch):
    holidays = pytest.importorskip("holidays")
    for day, following in (1, 2), (2, 1):
        calendar = _founders_day(holidays, day)
        monkeypatch.setitem(globals(), "Founders", calendar)  # so that it pickles
        calendar.__module__ = __name__
        assert api.workday("2024-06-30", 1, calendar()) == date(2024, 7, following)


@pytest.mark.slow_in_python
def test_a_calendar_that_reads_something_else_is_read_again(api, monkeypatch):
    holidays, closed = pytest.importorskip("holidays"), [date(2024, 7, 1)]

    def populate(self, year):
        self.update({day: "Closed" for day in closed if day.year == year})

    assert api.workday("2024-06-30", 1, holidays.US()) == date(2024, 7, 1)
    monkeypatch.setattr(type(holidays.US()), "_populate", populate)
    assert api.workday("2024-06-30", 1, holidays.US()) == date(2024, 7, 2)
    closed.append(date(2024, 7, 2))
    assert api.workday("2024-06-30", 1, holidays.US()) == date(2024, 7, 3)


def test_years_that_nobody_asked_about_do_not_warn(api):
    india = pytest.importorskip("holidays").IN(subdiv="MH")
    with warnings.catch_warnings(action="error"):
        assert api.workday("2024-08-14", 1, india) == date(2024, 8, 16)


@pytest.mark.slow_in_python
def test_only_a_year_that_is_needed_may_fail(api):
    class Patchy(pytest.importorskip("holidays").HolidayBase):
        def _populate(self, year):
            self[date(year, 7, {2024: 1, 2026: 1}[year])] = "Founders' Day"

    calendar = Patchy()
    assert api.networkdays("2024-01-01", "2024-12-31", calendar) == 261
    assert business_days(api, calendar, "2024-01-01", "2025-01-01") == 261
    assert api.workday("2023-12-31", 1, calendar) == date(2024, 1, 1)
    assert api.workday("2025-01-01", -1, calendar) == date(2024, 12, 31)
    for start in "2024-12-31", ["2024-12-31"]:
        for function, arguments in [
            (api.workday, (start, 1, calendar)),
            (api.networkdays, (start, "2026-01-05", calendar)),
            (business_days, (api, calendar, start, "2025-01-02")),
        ]:
            with pytest.raises(InputError, match=r"the year 2025 \(KeyError: 2025"):
                function(*arguments)


@pytest.mark.parametrize("weekend", ["0000110", 7, 11])
def test_a_weekend_in_excels_place_names_the_keyword(api, weekend):
    with pytest.raises(TypeError, match=f"pass weekend={weekend!r}"):
        api.workday(MAY_DAY, 1, weekend)
