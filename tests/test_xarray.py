"""DataArrays broadcast by the names of their dimensions, and stay lazy over Dask."""

from datetime import date

import numpy as np
import pytest

from dayfrac import InputError, reasons

xr = pytest.importorskip("xarray")

DAYS = np.array(["2024-01-15", "2024-04-15", "NaT"], "M8[s]")
SETTLEMENT = xr.DataArray(DAYS, {"day": [1, 2, 3]}, "day", attrs={"units": "days"})
MATURITY = xr.DataArray(["2025-01-15", "15 Jul 2026"], {"bond": ["a", "b"]}, "bond")


@pytest.fixture(params=["eager", "lazy"])
def held(request):
    if request.param == "eager":
        return lambda array: array
    pytest.importorskip("dask.array")
    return lambda array: array.chunk(2)


def test_broadcast_by_name(api, held):
    basis = xr.DataArray([[0, 0, 0], [4, 4, 4]], dims=["bond", "day"])
    result = api.yearfrac(held(SETTLEMENT), MATURITY, basis)
    assert (result.chunks is None) == (held(SETTLEMENT).chunks is None)
    years = [[1, 2.5], [0.75, 2.25], [np.nan, np.nan]]
    xr.testing.assert_identical(
        result.compute(), xr.DataArray(years, [SETTLEMENT.day, MATURITY.bond])
    )


def test_labels_are_aligned_as_in_arithmetic(api):
    a = xr.DataArray([100, 200, 300], {"x": [*"abc"]}, "x", name="due")
    b = xr.DataArray([665, 930], {"x": [*"cb"]}, "x", name="due")
    for join in "inner", "outer":
        with xr.set_options(arithmetic_join=join):
            xr.testing.assert_identical(api.yearfrac(a, b, 3), abs(a - b) / 365)


def test_dates_and_reasons(api, held):
    coupons = api.coupncd(held(SETTLEMENT), "2030-06-15", 2)
    assert coupons.dtype == "M8[s]"
    assert coupons.values.astype("M8[D]").tolist() == [date(2024, 6, 15)] * 2 + [None]
    found = reasons(api.coupnum, held(SETTLEMENT), "2024-02-01", 2).compute()
    assert found.isnull().values.tolist() == [True, False, False]
    assert found[2] == "settlement is missing"


def test_no_dimension(api, held):
    assert api.days360(held(SETTLEMENT)[0], MATURITY[0]).compute().item() == 360
    moved = api.edate(held(SETTLEMENT)[0], 1).compute()
    assert moved == np.datetime64("2024-02-15")
    assert api.edate(held(SETTLEMENT)[2], 1).isnull()


def test_a_lazy_array_is_not_read_until_asked(api):
    pytest.importorskip("dask.array")
    lazy = api.to_serial(xr.DataArray(["04/10/2024", "15/03/2024"]).chunk())
    with pytest.raises(InputError, match=r"^row 0: .*lazy column"):
        lazy.compute()
    assert api.to_serial(xr.DataArray(["04/10/2024", "15/03/2024"]))[0] == 45569


def test_cash_flows_take_one_eager_dimension(api):
    flows = api.cash_flows(SETTLEMENT[0], MATURITY, 0.05, 100, 1)
    assert flows["row"].tolist() == [0, 1, 1, 1]
    with pytest.raises(InputError, match="one dimension"):
        api.cash_flows(SETTLEMENT, MATURITY, 0.05, 100, 1)


def test_holidays(api):
    assert api.networkdays("2024-01-15", "2024-01-16", SETTLEMENT[:2]) == 1


def test_what_is_refused(api):
    with pytest.raises(
        TypeError, match=r"end_date is a builtins list.*named dimensions"
    ):
        api.yearfrac(SETTLEMENT, [1, 2, 3])
    with pytest.raises(InputError, match="start_date and end_date cannot be aligned"):
        api.yearfrac(xr.DataArray([100, 200]), xr.DataArray([100, 200, 300]))
    with pytest.raises(TypeError, match="pass one of its columns"):
        api.yearfrac(xr.Dataset({"a": SETTLEMENT}), 100)
