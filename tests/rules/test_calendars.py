"""Calendar, a calendar for each row, and the calendars of other libraries."""

import copy
import pickle
import random
import warnings
from datetime import date, timedelta

import numpy as np
import pytest
from support.columns import KINDS, cells_of

import dayfrac
from dayfrac import Calendar, InputError, reasons

RULES = ["Following", "Modified Following", "Preceding", "Modified Preceding"]
US = Calendar(["2024-07-04", "2024-12-25"])
UK = Calendar(["2024-12-25", "2024-12-26"])
CENTRES = {"USD": US, "GBP": UK, "SAR": Calendar(weekend=7)}


def days_of(first_year, last_year):
    return np.arange(f"{first_year:04}", f"{last_year + 1:04}", dtype="M8[D]")


def worked(api, days, holidays, **options):
    return (api.networkdays(days, days, holidays, **options) == 1).tolist()


def walk(works, day, step, count):
    """Return the ordinal `count` business days from `day`, or None if out of range."""
    while count:
        day += step
        if not 1 <= day <= date.max.toordinal():
            return None
        count -= works(day)
    return day


def rolled(works, day, rule):
    step = 1 if rule.endswith("Following") else -1
    found = walk(works, day - step, step, 1)
    month = date.fromordinal(day).replace(day=1)
    stays = found and date.fromordinal(found).replace(day=1) == month
    return walk(works, day + step, -step, 1) if "Mod" in rule and not stays else found


def random_calendar(rng, span):
    weekend = f"{rng.randrange(127):07b}"
    holidays, workdays = (
        set(rng.sample(span, rng.choice([0, 1, 9, 90]))) for _ in "ab"
    )
    if rng.random() < 0.3:  # a closure of more than a month
        holidays |= set(span[rng.randrange(100) :][:45])

    def works(day):
        return day in workdays if weekend[(day - 1) % 7] == "1" else day not in holidays

    dates = [list(map(date.fromordinal, days)) for days in (holidays, workdays)]
    return Calendar(dates[0], weekend=weekend, workdays=dates[1]), works


@pytest.mark.parametrize("first", [1, 738_900, date.max.toordinal() - 199])
@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow_in_python
def test_against_a_walk_day_by_day(api, first, seed):
    rng, span = random.Random(seed), range(first, first + 200)
    calendar, works = random_calendar(rng, span[20:] if seed % 2 else span)
    if seed % 3 == 0:
        other, other_works = random_calendar(rng, span[:150])
        joint = calendar | other
        if "0000000" < repr(joint).split("'")[1] < "1111111":
            one_works = works
            calendar, works = joint, lambda day: one_works(day) and other_works(day)
    starts, ends = [span[0], span[-1], *rng.sample(span, 38)], rng.sample(span, 40)
    steps, rules = rng.choices(range(-30, 31), k=40), rng.choices(RULES, k=40)

    def dates(ordinals):
        return [ordinal and date.fromordinal(ordinal) for ordinal in ordinals]

    counts = [
        sum(map(works, range(min(a, b), max(a, b) + 1))) * (1 if a <= b else -1)
        for a, b in zip(starts, ends, strict=True)
    ]
    moved = [
        walk(works, a, np.sign(n), abs(n)) for a, n in zip(starts, steps, strict=True)
    ]
    adjusted = [rolled(works, a, rule) for a, rule in zip(starts, rules, strict=True)]
    for function, others, expected in [
        (api.networkdays, dates(ends), counts),
        (api.workday, steps, dates(moved)),
        (api.market.adjust, rules, dates(adjusted)),
    ]:
        found = function(dates(starts), others, calendar, errors="coerce")
        assert found.tolist() == expected
        for start, other, one in zip(dates(starts), others, expected, strict=True):
            if one is None:
                with pytest.raises(InputError, match="years 1 to 9999"):
                    function(start, other, calendar)
            else:
                assert function(start, other, calendar) == one


def test_calendars_are_equal_when_their_working_days_are():
    same = [
        Calendar([date(2024, 12, 25), "4 Jul 2024", "2024-07-06", None, "2024-07-04"]),
        Calendar(np.busdaycalendar(holidays=["2024-07-04", "2024-12-25"]), weekend=1),
        Calendar("2024-07-04") | Calendar("2024-12-25") | Calendar(),
        # Neither day is at a weekend, so `workdays` changes nothing.
        Calendar(US, workdays=["2024-07-04", "2024-07-05"]),
        copy.deepcopy(US),
        *(pickle.loads(pickle.dumps(US, protocol)) for protocol in range(6)),
    ]
    assert {*same} == {US}
    others = [UK, Calendar(), Calendar(US, workdays="2024-07-06"), Calendar(weekend=7)]
    assert len({US, *others}) == 5
    assert US != "US"
    with pytest.raises(TypeError):
        US | ["2024-01-01"]


def test_a_calendar_cannot_be_changed(api):
    holidays = [date(2024, 7, 4)]
    calendar = Calendar(holidays)
    holidays.clear()
    calendar.__init__([])
    assert api.workday("2024-07-03", 1, calendar).day == 5
    for change in (
        lambda: setattr(calendar, "_days", 1),
        lambda: delattr(calendar, "_days"),
    ):
        with pytest.raises(AttributeError, match="cannot be changed"):
            change()


@pytest.mark.parametrize("make", [list, lambda days: np.array(days, "M8[D]")])
def test_a_list_that_is_changed_gives_the_new_answer(api, make):
    holidays = make([date(2024, 7, 4)])
    for _ in range(2):
        assert api.workday(date(2024, 7, 3), 1, holidays).day == 5
    holidays[0] = date(2024, 7, 5)
    assert api.workday(date(2024, 7, 3), 1, holidays).day == 4


def test_a_weekend_must_agree(api):
    for weekend in 1, "0000011", [1, 1]:
        assert np.all(
            api.networkdays("2024-07-01", "2024-07-07", US, weekend=weekend) == 4
        )
    for weekend in 7, [1, 7]:
        with pytest.raises(InputError, match="weekend '0000110' disagrees"):
            api.workday(45000, 0, US, weekend=weekend)
    with pytest.raises(InputError, match="disagrees"):
        Calendar(US, weekend=7)


def test_blanks_and_a_single_holiday(api):
    for blank in [None], [np.nan, "", " "], np.array(["NaT"], "M8[D]"):
        assert api.networkdays("2025-01-01", "2026-12-31", blank) == 522
    for one in "2017-10-09", date(2017, 10, 9), 43017, np.datetime64("2017-10-09"):
        assert api.workday("2017-10-06", 1, one) == date(2017, 10, 10)


@pytest.mark.parametrize(
    "kind",
    [kind for kind in KINDS if kind.holds != "dates"],
    ids=lambda kind: kind.name,
)
def test_a_calendar_for_each_row_of_any_column(api, kind):
    keys = list(CENTRES) if kind.holds == "text" else [840, 826, 682]
    centres = dict(zip(keys, CENTRES.values(), strict=True))
    centres[keys[0]] = ["2024-12-25"]
    column = kind.column([*keys, None])
    moved = cells_of(api.workday("2024-12-24", 3, centres, calendar=column))
    assert [day and day.day for day in moved] == [30, 31, 29, None]
    adjusted = cells_of(api.market.adjust("2024-12-25", "F", centres, calendar=column))
    assert [day and day.day for day in adjusted] == [26, 27, 25, None]
    span = "2024-12-23", "2024-12-29"
    assert cells_of(api.networkdays(*span, centres, calendar=column)) == [4, 3, 5, None]
    counts = api.market.day_count(*span, "BUS/252", holidays=centres, calendar=column)
    assert cells_of(counts) == [4, 3, 4, None]


def test_keys(api):
    for _ in range(2):  # The second pass finds the calendars already prepared.
        assert api.workday("2024-12-24", 1, CENTRES, calendar="GBP").day == 27
        assert api.workday("2024-12-24", 1, holidays=CENTRES, calendar="USD").day == 26
    for key in "JPY", ["USD", "JPY"]:
        with pytest.raises(
            InputError, match=r"calendar 'JPY' is not a key.*'USD', 'GBP'"
        ):
            api.workday(45000, 1, CENTRES, calendar=key)
    found = reasons(api.workday, 45000, 1, CENTRES, calendar=["USD", 1, None])
    assert [one and one[:19] for one in found] == [
        None,
        "calendar 1 is not a",
        "calendar is missing",
    ]
    assert api.workday("2024-07-03", 1, {date(2024, 7, 4): "Independence Day"}).day == 5


@pytest.mark.parametrize(
    ("holidays", "key", "message"),
    [
        (CENTRES, None, "'USD' is not a date.*pass calendar="),
        (US, "USD", "holidays must be a mapping from keys to calendars"),
        (None, "USD", "calendar needs holidays"),
        (None, US, "pass a single calendar as holidays"),
        ({"USD": ["x"]}, "USD", r"holidays\['USD'\]\[0\] 'x' is not a date"),
    ],
)
def test_mistakes_with_keys(api, holidays, key, message):
    with pytest.raises((InputError, TypeError), match=message):
        api.workday(45000, 1, holidays, calendar=key, errors="coerce")


@pytest.mark.parametrize("options", [{}, {"workers": 1}], ids=str)
def test_a_missing_key_needs_no_holidays(api, options):
    for key in [None], np.nan:
        assert np.isnat(api.workday(45000, 1, calendar=key, **options)).all()
    with pytest.raises(TypeError, match="row 1: calendar needs holidays"):
        api.workday(45000, 1, calendar=[None, "USD"], **options)


def test_keys_that_are_true_and_false(api):
    pd, pl, pa = map(pytest.importorskip, ("pandas", "polars", "pyarrow"))
    for make in (
        list,
        np.array,
        pd.Series,
        pd.array,
        pd.Categorical,
        pl.Series,
        pa.array,
    ):
        keys = make([True, False])
        moved = api.workday("2024-12-24", 1, {False: UK, True: US}, calendar=keys)
        assert [day.day for day in cells_of(moved)] == [26, 27]


@pytest.mark.parametrize("seed", range(20))
def test_a_list_gives_what_its_calendar_gives(core, seed):
    # The fast path reads a list as exceptions to the week, with no look-up tables.
    rng = np.random.default_rng(seed)
    first = rng.choice([-719162, -25600, 19000, 84300, 2932897 - 200])
    days = (first + np.arange(200)).astype("M8[D]")
    holidays, weekend = rng.choice(days, rng.choice([1, 9, 150])), f"{seed * 6:07b}"
    weekmask = [day == "0" for day in weekend]
    ends, steps = rng.choice(days, 200), rng.integers(1, 9, 120)
    after = np.fmax(days, ends) + np.timedelta64(1, "D")
    counts = np.busday_count(np.fmin(days, ends), after, weekmask, holidays)
    moved = np.busday_offset(days[:120], steps, "backward", weekmask, holidays)
    for given in (
        holidays,
        holidays[::-1].astype("M8[s]"),
        holidays.tolist(),
        (*holidays.astype(str).tolist(), None),
        Calendar(holidays, weekend=weekend),
    ):
        found = core.networkdays(days, ends, given, weekend=weekend)
        np.testing.assert_array_equal(np.abs(found), counts)
        found = core.workday(days[:120], steps, given, weekend=weekend, errors="coerce")
        np.testing.assert_array_equal(
            found[moved <= date.max], moved[moved <= date.max]
        )


def test_calendars_whose_weekends_change_are_joined_and_pickled(api):
    def changing(before, after, day):
        return Calendar._unpickle(1, before, after, day.toordinal(), "0110100", ())

    one = changing("0001100", "0000110", date(2013, 6, 29))
    other = changing("0000110", "0000011", date(2014, 1, 1))
    days = days_of(2013, 2014)
    for a, b in (
        (one, other),
        (other, one),
        (one, US),
        (one, Calendar(weekend="0001110")),
    ):
        expected = np.logical_and(worked(api, days, a), worked(api, days, b))
        assert worked(api, days, a | b) == expected.tolist()
        assert pickle.loads(pickle.dumps(a | b)) == b | a


def test_bus_252_shares_a_call_with_other_conventions(api):
    conventions, keys = (
        ["BUS/252", "ACT/360", "BUS/252", "BUS/252"],
        ["GBP", None, "USD", None],
    )
    counts = api.market.day_count(
        "2024-12-23", "2024-12-30", conventions, holidays=CENTRES, calendar=keys
    )
    np.testing.assert_array_equal(counts, [3, 7, 4, np.nan])


def test_keys_in_a_lazy_frame_and_with_a_weekend_for_each_row(api):
    pl = pytest.importorskip("polars")
    lists = {"USD": ["2024-12-25"], "GBP": ["2024-12-25", "2024-12-26"]}
    frame = pl.LazyFrame({"key": ["USD", "GBP"], "weekend": [7, 1]})
    moved = api.workday(
        "2024-12-24", 2, lists, weekend=pl.col("weekend"), calendar=pl.col("key")
    )
    assert frame.select(day=moved.dt.day()).collect()["day"].to_list() == [29, 30]


def _its_own_days(api, make, years):
    days, own = days_of(*years), make()
    with warnings.catch_warnings(action="ignore"):
        # Filling one year may add holidays to a neighbouring year.
        for year in range(years[0] - 1, years[1] + 2):
            own.get(date(year, 1, 1))
        assert worked(api, days, make()) == list(map(own.is_working_day, days.tolist()))


@pytest.mark.parametrize("country", ["SA", "HU", "CN", "AE"])
@pytest.mark.slow_but(2)
def test_the_holidays_package_works_when_it_says(api, country):
    holidays = pytest.importorskip("holidays", "0.80")
    _its_own_days(api, lambda: holidays.country_holidays(country), (2011, 2026))


@pytest.mark.slow
def test_a_weekend_that_no_one_week_explains():
    holidays = pytest.importorskip("holidays", "0.80")
    for years in (2, 3), (1895, 1901), (1997, 2002):
        _its_own_days(dayfrac, holidays.TW, years)


@pytest.mark.exhaustive
def test_every_country_of_the_holidays_package():
    holidays = pytest.importorskip("holidays", "0.80")
    for code in holidays.list_supported_countries(include_aliases=False):
        _its_own_days(
            dayfrac, lambda c=code: holidays.country_holidays(c), (1895, 2105)
        )


@pytest.mark.slow_but(1)
def test_the_holidays_package_far_away_summed_and_fixed(api):
    holidays = pytest.importorskip("holidays", "0.80")
    for years in (2, 3), (9997, 9998):
        _its_own_days(api, holidays.SA, years)
    _its_own_days(api, lambda: holidays.HU() + holidays.CN(), (2024, 2026))
    _its_own_days(api, lambda: holidays.CN(years=2024, expand=False), (2023, 2025))


def test_reported_cases(api):
    holidays = pytest.importorskip("holidays", "0.80")
    assert api.workday("2024-03-14", 1, holidays.SA()) == date(2024, 3, 17)
    assert api.workday("2026-01-09", 1, holidays.HU()) == date(2026, 1, 10)
    assert api.networkdays("2024-02-01", "2024-02-29", holidays.CN()) == 18
    # If `weekend` is given, only the calendar's dates are read.
    assert api.workday("2024-03-14", 1, holidays.SA(), weekend=1) == date(2024, 3, 15)
    assert api.networkdays("2024-02-01", "2024-02-29", holidays.CN(), weekend=1) == 16


def test_pandas_calendars(api):
    pd = pytest.importorskip("pandas")
    federal = pytest.importorskip("pandas.tseries.holiday").USFederalHolidayCalendar()
    offset = pd.offsets.CustomBusinessDay(calendar=federal)
    gulf = pd.offsets.CustomBusinessDay(
        weekmask="Sun Mon Tue Wed Thu", holidays=["2024-09-23"]
    )
    days = days_of(2024, 2024)
    for given, own in (federal, offset), (offset, offset), (gulf, gulf):
        assert worked(api, days, given) == list(
            map(own.is_on_offset, pd.DatetimeIndex(days))
        )


@pytest.mark.parametrize("name", ["TARGET", "China", "Israel"])
@pytest.mark.slow_but(1)
def test_quantlibs_calendars_and_rules(api, name):
    ql = pytest.importorskip("QuantLib")
    theirs = ql.China(ql.China.IB) if name == "China" else getattr(ql, name)()
    calendar, days = Calendar(theirs), days_of(2024, 2025)
    dates = list(map(ql.Date.from_date, days.tolist()))
    assert worked(api, days, calendar) == list(map(theirs.isBusinessDay, dates))
    for rule in *RULES, "Unadjusted":
        convention = getattr(ql, rule.replace(" ", ""))
        expected = [theirs.adjust(day, convention).to_date() for day in dates]
        assert api.market.adjust(days, rule, calendar).tolist() == expected
    with pytest.raises(InputError, match=r"year 2200.*QuantLib's dates run from 1901"):
        api.workday("2199-12-31", 1, calendar)


@pytest.mark.parametrize("rule", RULES)
def test_adjust_against_numpy(api, rule):
    days = days_of(2023, 2024)
    holidays = np.random.default_rng(0).choice(days, 200)
    roll = rule.lower().replace(" ", "")
    expected = np.busday_offset(days, 0, roll, holidays=holidays)
    np.testing.assert_array_equal(api.market.adjust(days, rule, holidays), expected)


def test_the_spellings_of_a_rule(api):
    saturday = date(2024, 3, 30)
    spellings = {
        2: ["FOLLOWING", "following"],
        -1: ["MODFOLLOWING", "modified_following", "ModifiedFollowing", "PRECEDING"],
        0: ["NONE", "Unadjusted"],
    }
    for days, rules in spellings.items():
        assert set(api.market.adjust(saturday, rules).tolist()) == {
            saturday + timedelta(days)
        }
    assert api.market.adjust("2024-06-01", "MODPRECEDING") == date(2024, 6, 3)
    with pytest.raises(InputError, match="rule 'Nearest' must be 'Following'"):
        api.market.adjust(saturday, "Nearest", errors="coerce")


def test_the_first_and_last_year_of_every_exchange():
    holidays = pytest.importorskip("holidays")
    for market in holidays.list_supported_financial(include_aliases=False):
        exchange = holidays.financial_holidays(market)
        if not hasattr(exchange, "start_year"):
            pytest.skip("this version of holidays does not say which years it has")
        for year in exchange.start_year, exchange.end_year:
            days = [date(year, 1, 1) + timedelta(days) for days in range(365)]
            fresh = holidays.financial_holidays(market, years=year)
            found = dayfrac.networkdays(days, days, exchange)
            assert found.tolist() == list(map(fresh.is_working_day, days)), market


def test_the_end_of_an_exchanges_first_year():
    holidays = pytest.importorskip("holidays")
    if "XSHG" not in holidays.list_supported_financial():
        pytest.skip("this version of holidays does not have Shanghai's exchange")
    shanghai = holidays.financial_holidays("XSHG")
    for calendar in shanghai, Calendar(shanghai):
        assert dayfrac.workday("2001-12-28", 1, calendar) == date(2001, 12, 31)
