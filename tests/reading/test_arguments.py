"""What a scalar argument may be, and the error for one that is not."""

import math
import pickle
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from dayfrac import Basis, InputError

DAY, SERIAL = date(2024, 3, 15), 45366


class MyDate(date):
    pass


@pytest.mark.parametrize(
    "value",
    [
        DAY,
        MyDate(2024, 3, 15),
        datetime(2024, 3, 15, 23, 59, 59, 999999),
        datetime(2024, 3, 15, 23, 30, tzinfo=timezone(timedelta(hours=-4))),
        datetime(2024, 3, 15, tzinfo=UTC),
        np.datetime64("2024-03-15"),
        np.datetime64("2024-03-15T23:59:59.999999999"),
        np.array("2024-03-15", "M8[h]"),
        SERIAL,
        45366.999,
        Decimal("45366.99999999999999999999"),
        Fraction(90733, 2),
        np.uint16(SERIAL),
        np.float32(45366.5),
        np.nextafter(np.longdouble(45367), 0),
        np.str_("2024-03-15"),
        np.bytes_(b"2024-03-15"),
    ],
    ids=repr,
)
def test_one_day_in_many_forms(api, value):
    assert repr(api.to_serial(value)) == repr(SERIAL)
    assert api.to_serial([value]).tolist() == [SERIAL]


def test_time_is_dropped_downwards_before_1970(api):
    assert api.to_serial(np.datetime64("1969-12-31T23:59:59.5")) == 25568


@pytest.mark.parametrize(
    "value",
    [
        -0.5,
        -1e-300,
        2958466,
        2**32 + 45000,
        2**63 - 1,
        2**64 + 45000,
        pytest.param(10**5000, id="huge"),
        1e300,
        math.inf,
        -math.inf,
        Decimal("1e999999999"),
        np.datetime64("10000-01-01"),
        np.datetime64("0000-12-31"),
        np.datetime64(2**32 + 100, "D"),
        np.datetime64(2**62, "Y"),
    ],
)
@pytest.mark.parametrize("name", ["yearfrac", "days360"])
def test_out_of_range(api, name, value):
    with pytest.raises(InputError, match=r"^end_date .* is out") as caught:
        getattr(api, name)(DAY, value)
    assert (caught.value.code, caught.value.row) == ("#NUM!", None)
    with pytest.raises(InputError, match=r"^row 1: end_date .* is out"):
        getattr(api, name)(DAY, [DAY, value])


@pytest.mark.parametrize(
    "value",
    [
        True,
        np.True_,
        None,
        timedelta(1),
        np.timedelta64(5, "D"),
        time(1),
        1j,
        b"45000",
        {},
    ],
    ids=repr,
)
def test_wrong_type(api, value):
    with pytest.raises(TypeError, match=r"^start_date must be a date"):
        api.yearfrac(value, DAY)
    with pytest.raises(TypeError, match=r"^basis must be a number"):
        api.yearfrac(DAY, DAY, value)


@pytest.mark.parametrize(
    ("value", "hint"),
    [
        (20240315, "YYYYMMDD for 2024-03-15"),
        (1710460800, r"\[s\]"),
        (1.7e12, r"\[ms\]"),
    ],
)
def test_a_large_number_gets_a_hint(api, value, hint):
    with pytest.raises(InputError, match=hint):
        api.yearfrac(value, DAY)


@pytest.mark.parametrize("basis", [5, -1, -0.5, 2**32, 2**64, math.inf])
def test_bad_basis(api, basis):
    with pytest.raises(InputError, match=r"^basis \S+ must be 0, 1, 2, 3 or 4"):
        api.yearfrac(DAY, DAY, basis)


@pytest.mark.parametrize("basis", [3, 3.9, Basis.ACT_365, np.int8(3), Decimal("3.5")])
def test_basis_is_truncated(api, basis):
    assert api.yearfrac(100, 173, basis) == 0.2


@pytest.mark.parametrize(
    "value",
    [math.nan, np.datetime64("NaT", "ns"), Decimal("sNaN"), np.ma.masked],
    ids=repr,
)
def test_missing_in_missing_out(api, value):
    assert math.isnan(api.yearfrac(DAY, value))
    assert math.isnan(api.days360(DAY, DAY, value))
    assert np.isnat(api.coupncd(value, DAY, 2))


def test_a_bad_argument_is_not_hidden_by_a_missing_one(api):
    with pytest.raises(InputError, match="basis 5"):
        api.yearfrac(math.nan, DAY, 5)
    with pytest.raises(InputError, match="row 0: basis 5"):
        api.yearfrac(np.array([math.nan]), DAY, np.array([5]))


def test_coerce_on_scalars(api):
    assert math.isnan(api.yearfrac("never", DAY, errors="coerce"))
    assert math.isnan(api.coupnum(DAY, DAY, 2, errors="coerce"))


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"errors": "ignore"}, InputError),
        ({"workers": 0}, InputError),
        ({"workers": -2}, InputError),
        ({"workers": 1.5}, TypeError),
        ({"workers": True}, TypeError),
        ({"out": np.zeros(())}, TypeError),
        ({"start_date": DAY}, TypeError),
        ({"bases": 1}, TypeError),
    ],
    ids=repr,
)
def test_bad_options(api, options, error):
    with pytest.raises(error, match=next(iter(options))):
        api.yearfrac(DAY, DAY, **options)


def test_wrong_number_of_arguments(api):
    with pytest.raises(TypeError, match="end_date"):
        api.yearfrac(DAY)
    with pytest.raises(TypeError, match="positional"):
        api.basis0(DAY, DAY, 1)
    with pytest.raises(TypeError, match="basis"):
        api.basis0(DAY, DAY, basis=1)


def test_input_error_pickles_whole():
    error = pickle.loads(pickle.dumps(InputError("why", "#VALUE!", (1, 2))))
    assert isinstance(error, ValueError)
    assert (str(error), error.code, error.row) == ("why", "#VALUE!", (1, 2))


@pytest.mark.parametrize(
    ("day", "serial"),
    [
        (date(1900, 1, 1), 1),
        (date(1900, 2, 28), 59),
        (date(1900, 3, 1), 61),
        (date.max, 2958465),
    ],
)
def test_to_serial_and_from_serial(api, day, serial):
    assert api.to_serial(day) == serial
    assert api.from_serial(serial + 0.5) == day
    assert api.from_serial([serial]).tolist() == [day]


def test_a_decimal_serial_is_not_rounded_up(api):
    serial = Decimal("45366.99999999999999999")
    assert [api.from_serial(serial), *api.from_serial([serial]).tolist()] == [DAY, DAY]


def test_the_1904_epoch(api):
    assert api.from_serial(0, epoch=1904) == date(1904, 1, 1)
    assert api.from_serial([SERIAL - 1462], epoch=1904).tolist() == [DAY]


@pytest.mark.parametrize(
    ("serial", "epoch", "cause"),
    [
        (0, 1900, "0 January 1900"),
        (60, 1900, "29 February 1900"),
        (-0.5, 1900, "out of range"),
        (2958466, 1900, "out of range"),
        (2958465, 1904, "after the year 9999"),
        (100, 1970, "epoch 1970 must be 1900 or 1904"),
    ],
)
def test_from_serial_refuses(api, serial, epoch, cause):
    with pytest.raises(InputError, match=cause):
        api.from_serial(serial, epoch=epoch)


def test_no_serial_before_1900(api):
    with pytest.raises(InputError, match="1899-12-31 is before 1900"):
        api.to_serial(date(1899, 12, 31))


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("ACT/360", "basis 2; market.year_fraction"),
        ("Actual/365", "basis 3; market.year_fraction"),
        ("act/act", "basis 1; market.year_fraction"),
        ("30/360", "basis 0 or 4; market.year_fraction"),
        ("30E/360", "basis 4; market.year_fraction"),
        ("ACT/364", r"4\); market.year_fraction"),
    ],
)
def test_a_name_in_place_of_a_basis(api, name, advice):
    for basis in name, [name]:
        with pytest.raises(InputError, match=advice):
            api.yearfrac(100, 200, basis)


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("ACT/ACT", "write ACT/ACT ICMA, the only meaning that is valid here$"),
        ("ACT/365", "write ACT/365 CANADIAN,"),
        ("30/360", "one of 30/360 BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA$"),
    ],
)
def test_a_price_offers_only_conventions_that_can_be_priced(api, name, advice):
    with pytest.raises(InputError, match=advice):
        api.market.price(45000, 46000, 0.05, 0.04, 2, name, "street")


def test_other_libraries_objects_get_advice(api):
    duckdb, ql = map(pytest.importorskip, ("duckdb", "QuantLib"))
    with pytest.raises(TypeError, match=r"^start_date .*dayfrac\.sql\.register"):
        api.yearfrac(duckdb.connect().sql("SELECT DATE '2024-01-01'"), 46000)
    for day in ql.Date(1, 1, 2024), [ql.Date(1, 1, 2024)]:
        with pytest.raises(TypeError, match=r"start_date .*to_date\(\)"):
            api.yearfrac(day, 46000)


@pytest.mark.parametrize("text", ["1,234.", "1.234,"])
def test_a_price_that_ends_in_a_mark(api, text):
    with pytest.raises(InputError, match=f"stray.* is 1234, .*decimal='{text[-1]}'"):
        api.to_number(text)
    assert api.to_number(text, decimal=text[-1]) == 1234
