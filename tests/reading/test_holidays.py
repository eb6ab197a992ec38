"""What `holidays` may be."""

import itertools
import tracemalloc
import warnings
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import cached_property
from threading import Event

import numpy as np
import pytest

import dayfrac
from dayfrac import InputError, InputWarning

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
        ("US", InputError, r"holidays 'US' is not a date.*country_holidays\('US'\)"),
        (["01/05/2024"], InputError, r"holidays\[0\] '01/05/2024' is ambiguous"),
        (itertools.repeat(MAY_DAY), InputError, "more dates than there are days"),
    ],
)
def test_what_is_refused(api, holidays, error, message):
    with pytest.raises(error, match=message):
        business_days(api, holidays)


def test_a_calendar_that_fills_itself_is_read_whole_and_left_alone(api):
    calendar = pytest.importorskip("holidays", "0.61").financial_holidays("BVMF")
    # This uses `repr`, because some releases cannot pickle the calendar.
    before = repr((dict(calendar), vars(calendar)))
    # Releases differ on whether the exchange opens on 24 and 31 December.
    assert business_days(api, calendar, "2024-01-01", "2024-12-24") == 248
    assert repr((dict(calendar), vars(calendar))) == before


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
@pytest.mark.slow_but(6)
def test_a_calendar_means_what_it_answers(api, make, year):
    calendar = make(pytest.importorskip("holidays"))
    days = np.arange(f"{year}-01-01", f"{year + 5}-01-01", dtype="M8[D]")
    counts = business_days(api, calendar, days, days + np.timedelta64(1, "D")).tolist()
    assert counts == [d.weekday() < 5 and d not in calendar for d in days.tolist()]


def _founders_day(holidays, day):
    def _populate(self, year):
        self[date(year, 7, day)] = "Founders' Day"

    return type("Founders", (holidays.HolidayBase,), {"_populate": _populate})


@pytest.mark.slow_in_python
@pytest.mark.slow
def test_a_redefined_calendar_is_read_again(api, monkeypatch):
    holidays = pytest.importorskip("holidays")
    for day, following in (1, 2), (2, 1):
        calendar = _founders_day(holidays, day)
        monkeypatch.setitem(globals(), "Founders", calendar)  # Pickle finds it by name.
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


def test_a_property_that_the_calendar_never_needs_may_fail(api, monkeypatch):
    """In many releases of `holidays`, a property fails if there is no subdivision."""
    holidays = pytest.importorskip("holidays")
    unused = cached_property(lambda calendar: calendar.subdiv.lower())
    unused.__set_name__(holidays.HolidayBase, "_unused")
    monkeypatch.setattr(holidays.HolidayBase, "_unused", unused, raising=False)
    assert api.workday("2024-07-03", 1, holidays.US()) == date(2024, 7, 5)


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


@pytest.mark.parametrize("mask", [110, 110.0, "110", 1111100, 1000001, 100])
def test_a_mask_that_became_a_number_is_not_a_holiday(api, mask):
    with pytest.raises(TypeError, match=f"weekend='{int(mask):07}'"):
        api.workday("2024-03-14", 1, mask)


@pytest.mark.parametrize("missing", [float("nan"), np.datetime64("NaT", "D"), ""])
def test_a_missing_calendar_in_a_mapping_is_refused(api, missing):
    with pytest.raises(InputError, match=r"holidays\['USD'\] is missing"):
        api.workday("2024-03-14", 1, {"USD": missing}, calendar="USD")


def test_mistaken_calendars_get_advice(api):
    with pytest.raises(TypeError, match="call it to make a calendar"):
        api.workday("2024-03-14", 1, dayfrac.Calendar)
    with pytest.raises(TypeError, match=r"Calendar\(a\) \| Calendar\(b\)"):
        api.workday("2024-03-14", 1, [dayfrac.Calendar(), dayfrac.Calendar()])


@pytest.mark.parametrize("day", ["1969-12-24", "2201-12-24"])
def test_a_pandas_calendar_is_refused_beyond_its_years(api, day):
    module = pytest.importorskip("pandas.tseries.holiday")

    class Christmas(module.AbstractHolidayCalendar):
        rules = (module.Holiday("Christmas", month=12, day=25),)

    with pytest.raises(InputError, match="from 1970-01-01 to 2200-12-31"):
        api.workday(day, 1, Christmas())


def test_workdays_warn_of_a_holiday_that_they_cannot_cancel():
    with pytest.warns(InputWarning, match="2024-03-15, which is not on the weekend"):
        calendar = dayfrac.Calendar(["2024-03-15"], workdays=["2024-03-15"])
    assert calendar == dayfrac.Calendar(["2024-03-15"])


def test_a_stray_far_date_needs_no_long_tables(api):
    holidays = [date.min, date(2024, 3, 15), date.max]
    # Warm up, so that imports are not measured.
    api.workday(["2024-03-14"], 1, holidays, workers=1)
    tracemalloc.start()
    for given in holidays, dayfrac.Calendar(holidays):
        assert api.workday(["2024-03-14"], 1, given, workers=1)[0] == date(2024, 3, 18)
        assert api.networkdays(date.min, date.max, given) == 2608615 - 3
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100_000


@pytest.mark.parametrize("key", [826, 2024, 826.0, "826", "GBP", np.int16(826)])
@pytest.mark.parametrize(
    "calendar",
    [
        dayfrac.Calendar(),
        [MAY_DAY],
        {"2024-05-01"},
        {MAY_DAY: "May Day"},
        "2024-05-01",
        np.array([MAY_DAY], "M8[D]"),
        np.busdaycalendar(),
        ["2024-05-01", "TBC"],
    ],
    ids=lambda calendar: type(calendar).__name__,
)
def test_a_key_is_not_taken_for_a_holiday(api, key, calendar):
    with pytest.raises(InputError, match=r"is not a date.*pass calendar="):
        api.workday("2024-04-30", 1, {key: calendar})


@pytest.mark.parametrize("key", [MAY_DAY, 45413, "45413", "20240501", "1 May 2024"])
@pytest.mark.parametrize(
    "name", ["May Day", ["May Day", "1. Mai"], None, 1, [], MAY_DAY]
)
def test_a_holiday_may_have_any_name(api, key, name):
    assert api.workday("2024-04-30", 1, {key: name}) == date(2024, 5, 2)


@pytest.mark.parametrize("missing", [float("nan"), np.datetime64("NaT", "D"), ""])
def test_holidays_that_are_missing_warn(api, missing):
    for call in (
        lambda: api.workday("2024-04-30", 1, missing),
        lambda: api.workday(["2024-04-30"], 1, missing)[0],
        lambda: api.workday("2024-04-30", 1, dayfrac.Calendar(missing)),
    ):
        with pytest.warns(InputWarning, match="holidays is missing") as heard:
            assert call() == MAY_DAY
        assert [warning.filename for warning in heard] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert api.workday("2024-04-30", 1, [missing]) == MAY_DAY


def test_filling_calendars_in_threads_leaves_warnings_alone():
    package = pytest.importorskip("holidays")
    first_is_in, second_is_in, first_is_out = (Event() for _ in range(3))

    class Paused(package.HolidayBase):
        def _populate(self, year):
            warnings.warn("an estimate", stacklevel=1)
            if year == 2000 and self.is_first:
                first_is_in.set()
                second_is_in.wait(30)
            elif year == 2000:
                second_is_in.set()
                first_is_out.wait(30)

    one, other = Paused(), Paused()
    one.is_first, other.is_first = True, False
    with warnings.catch_warnings(record=True, action="always") as heard:
        filters = list(warnings.filters)
        with ThreadPoolExecutor(2) as pool:
            first = pool.submit(dayfrac.Calendar, one)
            first_is_in.wait(30)
            second = pool.submit(dayfrac.Calendar, other)
            first.result()
            warnings.warn("meanwhile", stacklevel=1)
            first_is_out.set()
            second.result()
        assert warnings.filters == filters
    assert [str(warning.message) for warning in heard] == ["meanwhile"]
