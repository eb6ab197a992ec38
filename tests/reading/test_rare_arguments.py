"""Arguments of unusual types and sizes."""

from fractions import Fraction

import numpy as np
import pytest

import dayfrac
from dayfrac import InputError


def test_a_name_must_be_text(api):
    with pytest.raises(TypeError, match="unit must be"):
        api.datedif(100, 200, object())
    with pytest.raises(TypeError, match=r"must be .*ollowing"):
        api.market.adjust(45000, 1)
    with pytest.raises(TypeError, match="vocabulary must be one of"):
        api.market.day_count(100, 200, "ACT/360", vocabulary=1)


def test_six_digits_may_be_a_date_once_the_century_is_given(api):
    with pytest.raises(InputError, match="may be a date with a two-digit year or a"):
        api.to_serial("999999", first_year=1990)


@pytest.mark.parametrize("number", [10**400, Fraction(10**400)], ids=["int", "ratio"])
def test_a_number_too_large_for_a_double(api, number):
    with pytest.raises(InputError, match="pr ") as caught:
        api.disc(100, 200, number, 100)
    assert caught.value.code == "#NUM!"


def test_long_doubles(api):
    serials = np.array([45000.5, 100], np.longdouble)
    assert api.to_serial(serials).tolist() == [45000, 100]


def test_a_pandas_array_of_two_dimensions(api):
    pd = pytest.importorskip("pandas")
    days = pd.array(pd.to_datetime(["2024-03-15", "2024-03-16"])).reshape(2, 1)
    assert api.to_serial(days).tolist() == [[45366], [45367]]


def test_holidays_as_an_array_of_no_dimensions(api):
    holiday = np.array("2024-12-25", "M8[D]")
    assert api.networkdays("2024-12-23", "2024-12-27", holiday) == 4


def test_a_key_of_calendars_must_be_hashable(api):
    with pytest.raises(TypeError, match="calendar must be a key of holidays"):
        api.workday(45000, 1, {"USD": []}, calendar=bytearray(b"USD"))


def test_a_calendars_weekend_cannot_be_missing():
    with pytest.raises(InputError, match="weekend is missing"):
        dayfrac.Calendar(weekend=float("nan"))


def test_few_of_numpys_calendars_are_kept_alive(api):
    from dayfrac._calendars.from_numpy import CACHE

    for _ in range(70):
        calendar = np.busdaycalendar(holidays=["2024-12-25"])
        assert api.networkdays("2024-12-23", "2024-12-27", calendar) == 4
    assert 0 < len(CACHE) <= 64


def test_a_column_of_times_without_a_unit_is_missing(api):
    times = np.full(2, np.iinfo(np.int64).min).view("M8")
    assert np.isnan(api.yearfrac(times, 200)).tolist() == [True, True]


def test_a_year_that_a_quantlib_calendar_refuses(api):
    ql = pytest.importorskip("QuantLib")
    exchange = ql.Russia(ql.Russia.MOEX)  # This calendar starts in 2012.
    with pytest.raises(InputError, match="MOEX"):
        api.networkdays("2005-03-01", "2005-03-10", exchange)


def test_a_named_decimal_mark_settles_an_ambiguous_column():
    from dayfrac._arguments.kind import PLAIN
    from dayfrac._arguments.number_text import verdict

    style = type(PLAIN)(decimal=",")
    assert [verdict(mark, style, False) for mark in ".,"] == [True, False]


def test_a_name_shows_nothing_of_how_dates_and_numbers_are_written():
    from dayfrac._arguments.cells import CellReader
    from dayfrac._arguments.choices import ChoiceKind
    from dayfrac._arguments.kind import PLAIN

    reader = CellReader("unit", ChoiceKind(["1,5", "13/01/2024"]), PLAIN)
    assert reader.clues_in("1,5") == reader.clues_in("13/01/2024") == 0
    assert reader.verdict(0) is None
    assert reader.refusal("1,5") is None
    assert reader.refusal("2,5").startswith("unit '2,5' must be")


def test_a_key_of_calendars_that_has_been_read_is_not_looked_up_again():
    from dayfrac._arguments.tables import KeyIndex
    from dayfrac._calendars.annotations import CalendarKeyKind

    assert CalendarKeyKind().read("calendar", KeyIndex(1)) == 1


def test_a_refused_row_is_an_error_even_if_it_would_pass_alone(api, monkeypatch):
    from dayfrac._calls.call import Call

    monkeypatch.setattr(Call, "reason", lambda *_, **__: None)
    with pytest.raises(InputError, match="refused in a column but not alone"):
        api.yearfrac([100, -1], 200)
