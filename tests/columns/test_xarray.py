"""DataArrays broadcast by the names of their dimensions, and stay lazy over Dask."""

from datetime import date
from importlib.util import find_spec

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


def _extension_arrays():
    pd = pytest.importorskip("pandas")
    texts, serials = ["2024-03-15", "2024-06-15", None, "2024-03-15"], [45366, 45458]
    serials += [None, 45366]
    evenings = pd.to_datetime(texts) + pd.Timedelta(hours=23)
    arrays = {
        "category": pd.Categorical(texts),
        "category of dates": pd.Categorical(evenings),
        "period": pd.PeriodIndex(texts, freq="D").array,
        "zoned": evenings.tz_localize("America/New_York").array,
        "string": pd.array(texts, "string[python]"),
        "sparse": pd.arrays.SparseArray(np.array(serials, float)),
        **{name: pd.array(serials, name) for name in ("Int32", "UInt64", "Float64")},
    }
    if find_spec("pyarrow"):
        arrays["arrow string"] = pd.array(texts, "string[pyarrow]")
        arrays["arrow date"] = pd.array(evenings.date, "date32[pyarrow]")
        arrays["arrow integer"] = pd.array(serials, "int64[pyarrow]")
    return pd, arrays


@pytest.mark.parametrize("name", _extension_arrays()[1])
def test_pandas_extension_dtypes_in_any_dimension(api, name):
    pd, arrays = _extension_arrays()
    column = pd.DataFrame({"c": arrays[name]}).to_xarray().c
    expected = xr.DataArray([286, 196, np.nan, 286], column.coords)
    ends = xr.DataArray([45657, 45658], dims="end")

    def days(start, end):
        return api.days360(start, end).rename(None)

    xr.testing.assert_identical(days(column, 45658), expected)
    # xarray itself cannot make a scalar of these three.
    for row in range(0 if name in ("sparse", "arrow date", "arrow integer") else 4):
        xr.testing.assert_identical(days(column[row], 45658), expected[row])
        assert days(column[row], ends).shape == (2,)
    xr.testing.assert_identical(days(column, ends), expected + 0 * ends)
    index = pd.MultiIndex.from_product([[0, 1], [0, 1]], names=["x", "y"])
    square = pd.DataFrame({"c": arrays[name]}, index).to_xarray().c
    np.testing.assert_array_equal(days(square, 45658), expected.values.reshape(2, 2))


def test_zoned_coordinates_and_nullable_flags(api):
    pd, arrays = _extension_arrays()
    zoned = xr.DataArray(range(4), {"day": arrays["zoned"]}, "day").day
    ends = xr.DataArray([45658], dims="end")
    np.testing.assert_array_equal(api.days360(zoned, ends)[:2, 0], [286, 196])
    flags = pd.DataFrame({"c": pd.array([True, None], "boolean")}).to_xarray().c
    np.testing.assert_array_equal(api.days360(45366, ends, flags), [[286, np.nan]])
    assert api.days360(45366, 45658, flags[0]) == 286


@pytest.mark.parametrize("kind", ["months", "intervals"])
def test_extension_dtypes_that_hold_no_days(api, kind):
    pd = pytest.importorskip("pandas")
    months = pd.period_range("2024-01", periods=2, freq="M")
    cells = months if kind == "months" else pd.interval_range(100, 102)
    column = pd.DataFrame({"c": cells}).to_xarray().c
    for given in column, column[0 if kind == "months" else [0]]:
        for end in 45658, xr.DataArray([45658], dims="end"):
            with pytest.raises(TypeError, match="start_date must be a date"):
                api.yearfrac(given, end)


def test_coordinates_keep_their_attributes(api):
    loan = xr.Variable("loan", [7, 8], {"long_name": "Loan"})
    start = xr.DataArray([45000, 45100], {"loan": loan}, attrs={"units": "days"})
    for result in api.edate(start, 1), api.yearfrac(start, start + 1):
        assert (result.attrs, result.loan.attrs) == ({}, {"long_name": "Loan"})
    assert start.attrs == {"units": "days"}
