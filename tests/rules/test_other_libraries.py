"""With another library's calendar, dayfrac gives that library's own answers.

The expected answers come from a fresh calendar object.
"""

import pickle
import warnings
from datetime import date, timedelta
from types import MethodType

import numpy as np
import pytest
from support.columns import cells_of

from dayfrac import Calendar, InputError, networkdays, reasons
from dayfrac._arguments.annotations import Roll

holidays = pytest.importorskip("holidays", "0.80")
countries = pytest.importorskip("holidays.countries")
pd = pytest.importorskip("pandas")
pandas_holiday = pytest.importorskip("pandas.tseries.holiday")
ql = pytest.importorskip("QuantLib")


class WithoutVeterans(countries.US):
    def _populate(self, year):
        super()._populate(year)
        if year >= 2021:
            self.pop_named("Veterans Day")


class Corporate(countries.US):
    """A calendar that fails for years that `countries.US` does not cover.

    Those years have no Christmas Day to remove.
    """

    def _populate(self, year):
        super()._populate(year)
        self.pop_named("Christmas Day")
        self._add_holiday("Founders' Day", date(year, 7, 13))


class Counting(holidays.HolidayBase):
    filled = []  # noqa: RUF012  # shared with its copies

    def _populate(self, year):
        self.filled.append(year)
        self[date(year, 7, 1)] = "Founders' Day"


def with_its_own_method():
    calendar = holidays.HolidayBase()
    calendar._populate = MethodType(
        lambda self, y: self.append(date(y, 7, 1)), calendar
    )
    return calendar


def edited_sum():
    calendar = holidays.UK(years=2020) + holidays.DE(years=2020)
    calendar.pop(date(2020, 12, 25))
    return calendar


class LongChristmas(pandas_holiday.AbstractHolidayCalendar):
    start_date, end_date = pd.Timestamp("1950-01-01"), pd.Timestamp("2250-12-31")
    rules = (pandas_holiday.Holiday("Christmas", month=12, day=25),)


def own_answer(make, day):
    calendar = make()
    if isinstance(calendar, ql.Calendar):
        return calendar.isBusinessDay(ql.Date.from_date(day))
    if isinstance(calendar, holidays.HolidayBase):
        return calendar.is_working_day(day)
    return day.weekday() < 5 and not len(calendar.holidays(day, day))


@pytest.mark.parametrize(
    ("make", "year"),
    [
        (WithoutVeterans, 2020),
        (lambda: WithoutVeterans(years=2019), 2019),
        (WithoutVeterans, 2021),
        (Corporate, 2020),
        (lambda: WithoutVeterans() + holidays.UK(), 2020),
        (with_its_own_method, 2020),
        (edited_sum, 2020),
        (holidays.SA, 2013),
        (LongChristmas, 1963),
        (LongChristmas, 2240),
        (ql.TARGET, 2020),
    ],
)
@pytest.mark.slow_but(3)
def test_networkdays_and_workday_match_the_library(api, make, year):
    days = [date(year, 6, 20) + timedelta(n) for n in range(220)]
    expected = [own_answer(make, day) for day in days]
    calendar = make()
    for given in calendar, Calendar(calendar):
        assert (api.networkdays(days, days, given) == 1).tolist() == expected
    worked = [day for day, works in zip(days, expected, strict=True) if works]
    for step in 1, 30, 100:
        assert api.workday(worked[0], step, calendar) == worked[step]
        assert api.workday(worked[-1], -step, calendar) == worked[-1 - step]
    for day, works in zip(days, expected, strict=True):
        if day.weekday() < 5 and (not works or day.day in (11, 25)):
            assert api.networkdays(day, day, calendar) == works


@pytest.mark.parametrize("options", [{}, {"errors": "coerce"}, {"workers": 3}], ids=str)
@pytest.mark.parametrize("make", [holidays.CN, ql.TARGET, LongChristmas])
@pytest.mark.slow_in_python
@pytest.mark.slow_but(3)
def test_a_sorted_column_reads_more_as_it_goes(api, make, options):
    days = np.arange("2005", "2026", 3, dtype="M8[D]")
    keys, whole = np.arange(len(days)) % 2, Calendar(make())
    for call in (
        lambda given, **more: api.workday(days, 300, given, **more),
        lambda given, **more: api.market.adjust(days[::-1], "MF", given, **more),
    ):
        np.testing.assert_array_equal(call(make(), **options), call(whole))
        np.testing.assert_array_equal(
            call({0: make(), 1: []}, calendar=keys, **options),
            call({0: whole, 1: []}, calendar=keys),
        )


def test_a_bad_row_among_days_that_are_not_read_yet(api):
    given = ["2024-07-03", "junk", "1999-12-23"], 1, holidays.US()
    moved = api.workday(*given, errors="coerce").tolist()
    assert moved == [date(2024, 7, 5), None, date(1999, 12, 27)]
    assert [bool(one) for one in reasons(api.workday, *given)] == [False, True, False]
    with pytest.raises(InputError, match="outside years 1 to 9999"):
        api.workday("9999-12-30", 5, holidays.US())


def test_an_object_that_is_changed_between_calls(api):
    us, day = holidays.US(), date(2024, 3, 7)
    assert api.workday(day, 1, us) == date(2024, 3, 8)
    us.weekend = {4, 5, 6}
    assert api.workday(day, 1, us) == date(2024, 3, 11)
    us.weekend.add(0)
    assert api.workday(day, 1, us) == date(2024, 3, 12)

    christmas = LongChristmas()
    christmas.holidays()  # pandas caches this result.
    christmas.rules = [pandas_holiday.Holiday("Women's Day", month=3, day=8)]
    assert api.workday(day, 1, christmas) == date(2024, 3, 11)

    bespoke = ql.BespokeCalendar("bespoke")
    assert api.workday(day, 1, bespoke) == date(2024, 3, 8)
    bespoke.addHoliday(ql.Date(8, 3, 2024))
    assert api.workday(day, 1, bespoke) == date(2024, 3, 9)


@pytest.mark.parametrize(
    "method",
    [
        lambda self, start=None, end=None: _with_eves(self, start=start, end=end),
        lambda self, **bounds: _with_eves(self, **bounds),
        lambda self, eves=True, more=False: _with_eves(self),
    ],
    ids=["bounds", "keywords", "others"],
)
def test_a_pandas_calendar_with_a_method_of_its_own(api, method):
    federal = pandas_holiday.USFederalHolidayCalendar
    calendar = type("WithEves", (federal,), {"holidays": method})()
    assert api.workday("2024-12-30", 1, calendar) == date(2025, 1, 2)


def _with_eves(calendar, **bounds):
    days = pandas_holiday.AbstractHolidayCalendar.holidays(calendar, **bounds)
    return days.union(days - pd.Timedelta(days=1))


def test_a_week_of_rest_with_one_day_worked(api):
    calendar = ql.BespokeCalendar("idle")
    for weekday in range(1, 8):
        calendar.addWeekend(weekday)
    calendar.removeHoliday(ql.Date(5, 6, 2024))
    assert api.workday("2024-06-03", 1, calendar) == date(2024, 6, 5)


@pytest.mark.parametrize("step", [-1, 1])
@pytest.mark.parametrize("month", range(1, 13))
@pytest.mark.slow_but(2)
def test_a_year_may_add_holidays_to_its_neighbour(api, month, step):
    class Fiscal(holidays.HolidayBase):
        def _populate(self, year):
            for day in range(8, 15):
                self[date(year + step, month, day)] = "Stocktaking"

    first, last = date(2024, month, 1), date(2024, month, 28)
    assert api.networkdays(first, last, Fiscal()) == 15
    if month == 1:  # Once is enough, since this fills ten thousand years.
        assert api.networkdays(first, last, Calendar(Fiscal())) == 15


def test_a_call_fills_only_its_own_years_and_their_neighbours(api):
    Counting.filled.clear()
    calendar = Counting()
    before = pickle.dumps(calendar)
    assert api.workday("2024-06-28", 1, calendar) == date(2024, 7, 2)
    assert api.networkdays(["2024-06-28", "2024-07-01"], "2024-07-02", calendar)[0] == 2
    assert set(Counting.filled) == {2023, 2024, 2025}
    assert pickle.dumps(calendar) == before


@pytest.mark.parametrize("engine", ["polars", "dask.array"])
@pytest.mark.slow_but(2)
def test_a_lazy_engine_reads_a_calendar_once(api, engine):
    library, days = pytest.importorskip(engine), np.full(4, "2024-06-28", "M8[D]")
    Counting.filled.clear()
    if engine == "polars":
        moved = api.workday(library.col("day"), 1, Counting())
        moved = library.LazyFrame({"day": days}).select(moved).collect()["day"]
    else:
        moved = api.workday(library.from_array(days, 1), 1, Counting())
        moved = pickle.loads(pickle.dumps(moved))
    assert cells_of(moved) == [date(2024, 7, 2)] * 4
    assert Counting.filled.count(2024) == 1


@pytest.mark.parametrize("country", ["SA", "AE"])
@pytest.mark.parametrize(
    "prepare", [lambda one: one, Calendar], ids=["its own", "ours"]
)
@pytest.mark.slow_but(1)
def test_workdays_go_by_the_weekend_of_their_date(country, prepare):
    own = holidays.country_holidays(country, years=[2005, 2010, 2024])
    days = [day for day in own if not own.is_weekend(day)]
    days += [date(year, 3, day) for year in (2005, 2010, 2024) for day in range(1, 8)]
    given = prepare(holidays.country_holidays(country))
    # A Calendar keeps only a country's first and last weekends.
    if prepare is Calendar:
        days = [day for day in days if (country, day.year) != ("AE", 2010)]
    with warnings.catch_warnings(record=True, action="always") as heard:
        calendar = Calendar(given, workdays=days)
    stay_off = [day for day in days if day in own and not own.is_weekend(day)]
    assert len(heard) == len(stay_off)
    assert networkdays(days, days, calendar).tolist() == [
        d not in stay_off for d in days
    ]


@pytest.mark.parametrize("end_of_month", [False, True])
@pytest.mark.parametrize("rule", Roll.choices)
@pytest.mark.slow_in_python
def test_advance_against_quantlib(api, rule, end_of_month):
    theirs, convention = ql.UnitedKingdom(), getattr(ql, rule.replace(" ", ""))
    ends = np.arange("2020-01", "2025-01", dtype="M8[M]").astype("M8[D]")
    days = (ends[:, None] + np.arange(-6, 3)).ravel().tolist()
    for months in -13, -1, 0, 1, 3, 12:
        expected = [
            theirs.advance(
                ql.Date.from_date(day), months, ql.Months, convention, end_of_month
            ).to_date()
            for day in days
        ]
        given = months, rule, theirs
        found = api.market.advance(days, *given, end_of_month=end_of_month)
        assert found.tolist() == expected
        assert (
            api.market.advance(days[3], *given, end_of_month=end_of_month) == found[3]
        )


def test_advance_gives_a_legs_dates(api):
    days = api.market.advance("2022-04-29", range(0, 7, 3), "MF", end_of_month=True)
    assert days.astype(str).tolist() == ["2022-04-29", "2022-07-29", "2022-10-31"]
    assert api.market.advance("2022-04-30", -0.9, "F", end_of_month=True).day == 2
    for months in 1e9, [-24300]:
        with pytest.raises(InputError, match="takes date 2022-04-29 outside years"):
            api.market.advance("2022-04-29", months, "F")
