"""The financial functions: known values, refusals, inverses and extremes."""

import math
from datetime import date
from decimal import Decimal, localcontext

import numpy as np
import pytest
from support.samples import FINANCIAL, as_columns, random_rows

from dayfrac import InputError

BOND = ("2021-01-01", "2031-01-01")
ODD_FIRST = ("2008-11-11", "2021-03-01", "2008-10-15", "2009-03-01")
ODD_LAST = ("2008-02-07", "2008-06-15", "2007-10-15")
ASSET = (2400, "2008-08-19", "2008-12-31", 300)


@pytest.mark.parametrize(
    ("name", "arguments", "excel"),
    [
        ("coupnum", ("2000-09-24", "2000-12-24", 4, 0), "1"),
        (
            "yield_",
            ("2015-09-21", "2015-10-15", 0.04625, 105.124, 100, 2, 0),
            "-0.67429",
        ),
        (
            "yield_",
            ("2014-09-19", "2014-10-20", 0.0525, 100.171, 100, 2, 2),
            "0.031569",
        ),
        ("price", (*BOND, 0.05, 0.01, 100, 2), "137.9748"),
        (
            "accrint",
            ("2018-08-15", "2019-02-15", "2019-02-15", 0.02125, 100, 2, 1),
            "1.0625",
        ),
        ("coupdays", ("2023-11-15", "2025-02-28", 2, 1), "184"),
    ],
)
def test_known_values(api, name, arguments, excel):
    decimals = len(excel.partition(".")[2])
    assert f"{getattr(api, name)(*arguments):.{decimals}f}" == excel


@pytest.mark.parametrize("name", FINANCIAL)
def test_result_types(api, name):
    function = getattr(api, name)
    results = [function(**row, errors="coerce") for row in random_rows(name, 30)]
    expected = float
    if name in ("coupncd", "couppcd"):
        expected = date
    elif name in ("coupnum", "coupdaybs", "coupdaysnc"):
        expected = int
    assert {type(result) for result in results if result == result} == {expected}


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        (
            "price",
            (*BOND[::-1], 0.05, 0.01, 100, 2),
            "settlement 2031-01-01 must be before maturity 2021-01-01",
        ),
        ("price", (*BOND, -0.05, 0.01, 100, 2), "rate -0.05 must not be negative"),
        ("price", (*BOND, 0.05, -0.01, 100, 2), "negative_yields=True"),
        ("price", (*BOND, 0.05, 0.01, 0, 2), "redemption 0.0 must be positive"),
        ("price", (*BOND, 0.05, 0.01, 100, 3), "frequency 3 must be 1, 2 or 4"),
        ("price", (*BOND, 0.05, 1e30, 100, 2), "yld 1e.30 .* overflows"),
        ("price", (*BOND, 1e307, 0.01, 100, 2), "price overflows"),
        ("price", (*BOND, math.inf, 0.01, 100, 2), "rate inf must be a finite number"),
        ("price", (60, 400, 0.05, 0.01, 100, 2), "settlement 60 is a serial below 61"),
        ("yield_", (*BOND, 0.05, 0, 100, 2), "pr 0.0 must be positive"),
        ("yield_", ("2021-02-01", BOND[1], 0.05, 1e5, 100, 1), "found no yield"),
        ("disc", ("2021-01-30", "2021-01-31", 99, 100), "at least a day before"),
        ("received", (*BOND, 100, 0.1), "discount 0.1"),
        ("couppcd", (date(1, 1, 1), date(1, 6, 1), 1), "year 1"),
        (
            "oddfprice",
            (*ODD_FIRST[:3], "2009-03-02", 0.05, 0.05, 100, 2),
            "first_coupon 2009-03-02",
        ),
        ("amorlinc", (*ASSET, 1, 0.15, 2), "basis 2"),
        ("amordegrc", (*ASSET, 1, 0.5, 1), "rate 0.5"),
    ],
)
def test_a_refusal_names_the_condition(api, name, arguments, message):
    with pytest.raises(InputError, match=message) as caught:
        getattr(api, name)(*arguments)
    assert caught.value.code == "#NUM!"
    with pytest.raises(InputError, match=f"^row 0: .*{message}"):
        getattr(api, name)(*([argument] for argument in arguments))


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("price", (*BOND, 0.05), (100, 2)),
        ("duration", (*BOND, 0.05), (2,)),
        ("mduration", (*BOND, 0.05), (2,)),
        ("pricemat", (*ODD_LAST, 0.05), ()),
        ("oddfprice", (*ODD_FIRST, 0.05), (100, 2)),
        ("oddlprice", (*ODD_LAST, 0.05), (100, 2)),
    ],
)
def test_negative_yields(api, name, before, after):
    function = getattr(api, name)
    with pytest.raises(InputError, match="negative_yields"):
        function(*before, -0.01, *after)
    assert function(*before, -0.01, *after, negative_yields=True) > function(
        *before, 0, *after
    )
    with pytest.raises(InputError, match="yld -5"):
        function(*before, -5, *after, negative_yields=True)


@pytest.mark.parametrize(
    ("pricer", "solver"),
    [
        ("price", "yield_"),
        ("oddfprice", "oddfyield"),
        ("oddlprice", "oddlyield"),
        ("pricemat", "yieldmat"),
    ],
)
@pytest.mark.slow_in_python
def test_yield_inverts_price(api, pricer, solver):
    columns = as_columns(random_rows(pricer, 800))
    columns["rate"] = np.minimum(columns["rate"], 0.1)
    columns["yld"] = yields = np.minimum(columns["yld"], 0.1)
    prices = getattr(api, pricer)(**columns, errors="coerce")
    del columns["yld"], columns["negative_yields"]
    solved = getattr(api, solver)(**columns, pr=prices, errors="coerce")
    # YIELD uses a different formula from PRICE in the last period, and ODDFYIELD's
    # iteration may not converge.
    promised = (prices > 0) & (
        columns["maturity"] - columns["settlement"] > np.timedelta64(370, "D")
    )
    if solver == "oddfyield":
        promised &= ~np.isnan(solved)
    assert promised.sum() > 100
    np.testing.assert_allclose(solved[promised], yields[promised], rtol=0, atol=1e-9)


@pytest.mark.parametrize("yld", [0, 1e-15, 1e-12, -1e-9, 1e-6, 3e-5, 1e-3, 0.05, -0.01])
@pytest.mark.parametrize("years", [2, 30, 8000])
@pytest.mark.slow_but(9)
def test_sums_of_coupons_against_exact_arithmetic(api, years, yld):
    dates = date(1901, 1, 1), date(1901 + years, 1, 1)
    with localcontext(prec=40):
        factor, discounted, value, weighted = 1 / Decimal(1 + yld / 4), 1, 0, 0
        for period in range(1, 4 * years + 1):
            discounted *= factor
            payment = (1 + 100 * (period == 4 * years)) * discounted
            value, weighted = value + payment, weighted + period * payment
    price = api.price(*dates, 0.04, yld, 100, 4, negative_yields=True)
    assert price == pytest.approx(float(value), rel=1e-13)
    duration = api.duration(*dates, 0.04, yld, 4, negative_yields=True)
    assert duration == pytest.approx(float(weighted / value / 4), rel=1e-13)


def test_the_longest_bond(api):
    first, last = date(1901, 1, 15), date(9999, 1, 15)
    assert api.coupnum(first, last, 4) == 4 * 8098
    assert api.yield_(first, last, 0.05, 100, 100, 4) == pytest.approx(0.05, abs=1e-10)
    assert api.accrint(first, date(1901, 4, 15), last, 0.05, 100, 4) == pytest.approx(
        5 * 8098
    )
    price = api.oddlprice(date(1901, 4, 15), last, first, 0.04, 0, 100, 4)
    assert price == pytest.approx(100 + 4 * 8098 - 1)


def test_a_billion_periods_of_depreciation(api):
    asset = (1e15, "2008-01-01", "2009-01-01", 0, 1e9, 1e-12)
    assert api.amorlinc(*asset) == pytest.approx(1000)
    assert api.amordegrc(*asset) == round(2500 * math.exp(-2.5e-3))


def test_depreciation_rounds_to_15_digits_first(api):
    cost = math.nextafter(90, 0)  # a quarter of it is 22.499999999999996
    assert api.amordegrc(cost, "2008-01-01", "2009-01-01", 0, 0, 0.1) == 23


def test_a_root_below_minus_100_percent_is_no_yield(api):
    # From this price the iteration finds that 25 / (1 - 1.7071)**2 is 50.
    with pytest.raises(InputError, match="below -100% a period"):
        api.yield_("2020-01-01", "2022-01-01", 0, 50, 25, 1)


def test_oddfyields_slope_in_a_long_first_period(api):
    dates = "2029-08-29", "2030-01-31", "2029-07-23", "2029-10-31"
    yld = api.oddfyield(*dates, 0.05, 100, 100, 4, 0)
    assert yld == pytest.approx(0.0311215322310764, rel=0, abs=1e-14)


@pytest.mark.parametrize("basis", [0, 4])
@pytest.mark.parametrize("month", [3, 5, 7, 8, 10, 12])
def test_oddlyield_is_0_with_no_time_left(api, month, basis):
    dates = date(2021, month, 30), date(2021, month, 31), date(2021, month - 1, 15)
    assert api.oddlyield(*dates, 0.05, 98, 100, 2, basis) == 0
    assert api.oddlyield(*dates, 0.05, [98], 100, 2, basis).tolist() == [0]


@pytest.mark.parametrize(
    ("name", "dates"),
    [
        *((name, BOND) for name in ("price", "yield_")),
        *((name, ODD_FIRST) for name in ("oddfprice", "oddfyield")),
        *((name, ODD_LAST) for name in ("oddlprice", "oddlyield")),
    ],
)
def test_a_bad_rate_is_blamed_before_a_bad_quote(api, name, dates):
    with pytest.raises(InputError, match=r"^rate -0.05"):
        getattr(api, name)(*dates, -0.05, -0.05, 100, 2)
