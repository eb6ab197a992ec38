"""Behaviour specific to pandas: its labels, names and scalars."""

import math
from datetime import date

import numpy as np
import pytest

from dayfrac import InputError, reasons

pd = pytest.importorskip("pandas")


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("abc", "abc"),
        ("cba", "cba"),
        ("abc", "cab"),
        ("cab", "abc"),
        ("abc", "bcd"),
        ("aab", "aab"),
        ("aab", "aba"),
        ([3, 1, 2], [2, 9, 3]),
        ([(1, "x"), (1, "y"), (2, "x")], [(2, "x"), (1, "x"), (3, "z")]),
    ],
    ids=str,
)
@pytest.mark.parametrize("names", [("due", "due"), ("start", "end")], ids=str)
def test_series_pair_by_label_as_arithmetic_does(api, first, second, names):
    a = pd.Series([100, 200, 300], pd.Index(list(first)), name=names[0])
    b = pd.Series([1000, 2000, 4000], pd.Index(list(second)), name=names[1])
    pd.testing.assert_series_equal(api.yearfrac(a, b, 3), (a - b).abs() / 365)


def test_three_series_with_three_indexes(api):
    a = pd.Series(pd.to_datetime(["2024-01-01", "2024-01-02"]), ["x", "y"])
    b = pd.Series(["2024-03-15", "2024-03-31"], ["y", "x"])
    basis = pd.Series([2, 3, 0], ["x", "y", "w"])
    expected = pd.Series([np.nan, 0.25, 0.2], ["w", "x", "y"])
    pd.testing.assert_series_equal(api.yearfrac(a, b, basis), expected)


@pytest.mark.parametrize("odd", range(3))
def test_series_that_share_an_index_stay_together(api, odd):
    shared, other = list("xxa"), list("xa")
    frame = pd.DataFrame([[100, 1000, 2], [200, 2000, 3], [300, 4000, 0]], shared)
    columns = [frame[0], frame[1], frame[2]]
    columns[odd] = pd.Series(columns[odd].to_numpy()[1:], other)
    spread = [column if len(column) == 3 else column[shared] for column in columns]
    expected = api.yearfrac(*(column.to_numpy() for column in spread))
    result = api.yearfrac(*columns)
    assert sorted(result.items()) == sorted(zip(shared, expected, strict=True))


def test_attrs_are_kept_as_arithmetic_keeps_them(api):
    a, b = pd.Series([100]), pd.Series([173])
    a.attrs = {"desk": ["rates"]}
    result = api.yearfrac(a, b)
    assert result.attrs == (a - b).attrs == a.attrs
    assert result.attrs["desk"] is not a.attrs["desk"]


def test_periods_of_a_day(api):
    days = pd.PeriodIndex(["2024-03-15", None], freq="D")
    for column in days, days.array, pd.Series(days), days.astype(object), list(days):
        np.testing.assert_array_equal(api.to_serial(column), [45366, np.nan])
    assert api.to_serial(days[0]) == 45366
    with pytest.raises(TypeError, match="value must be a date"):
        api.to_serial(pd.Period("2024-03"))


def test_a_list_pairs_by_position(api):
    result = api.yearfrac(pd.Series([100, 200], [9, 8]), [173, 346], 3)
    assert result.to_dict() == {9: 0.2, 8: 0.4}


def test_a_list_cannot_pair_with_series_that_differ(api):
    with pytest.raises(InputError, match="basis has no labels"):
        api.yearfrac(pd.Series([100, 200]), pd.Series([100, 200], [1, 0]), [0, 1])


@pytest.mark.parametrize("other", [[1, 2, 3], [[1], [2]]], ids=str)
def test_a_series_does_not_stretch(api, other):
    with pytest.raises(InputError, match=r"length|one dimension"):
        api.yearfrac(pd.Series([100]), other)


def test_an_index_keeps_its_name(api):
    result = api.yearfrac(pd.Index([100, 173], name="due"), 100, 3)
    pd.testing.assert_index_equal(result, pd.Index([0, 0.2], name="due"))


def test_an_error_gives_position_and_label(api):
    with pytest.raises(InputError, match=r"^row 1: .*\(index label 'b'\)") as caught:
        api.yearfrac(pd.Series([100, -1], ["a", "b"]), 100)
    assert caught.value.row == 1


def test_an_unused_category_is_not_read(api):
    column = pd.Series(pd.Categorical(["45366", None], categories=["junk", "45366"]))
    np.testing.assert_array_equal(api.to_serial(column), [45366, np.nan])


def test_nullable_integers_and_flags(api):
    method = pd.Series([True, None, False], dtype="boolean")
    start = pd.Series([44985, 44985, None], dtype="Int32")
    np.testing.assert_array_equal(
        api.days360(start, "2023-03-31", method), [32, np.nan, np.nan]
    )


def test_scalars(api):
    assert (
        api.to_serial(pd.Timestamp("2024-03-15 23:30", tz="America/New_York")) == 45366
    )
    assert math.isnan(api.to_serial(pd.NaT))
    assert math.isnan(api.to_serial(pd.NA))
    with pytest.raises(InputError, match="outside years 1 to 9999"):
        api.to_serial(pd.Timestamp(np.datetime64("12024-03-15", "s")))


@pytest.mark.parametrize(
    "value",
    [
        pd.DataFrame({"a": [100]}),
        pd.Series(pd.to_timedelta([100], "D")),
        pd.Series(pd.period_range("2024-01", periods=2, freq="M")),
        pd.Series([True], dtype="boolean"),
        pd.Timedelta(1),
    ],
    ids=lambda value: str(getattr(value, "dtype", type(value).__name__)),
)
def test_wrong_types(api, value):
    with pytest.raises(TypeError, match="start_date must be a date"):
        api.yearfrac(value, date(2024, 3, 15))


def test_out_is_for_numpy(api):
    with pytest.raises(TypeError, match="out is for NumPy"):
        api.yearfrac(pd.Series([100]), 100, out=np.empty(1))


@pytest.mark.skipif(not hasattr(pd, "col"), reason="pandas 3 brought expressions")
def test_expressions(api):
    frame = pd.DataFrame(
        {"a": ["04/10/2024", "15/03/2024"], "b": [46000, 45000]}, [*"xy"]
    )
    a, b = pd.col("a"), pd.col("b")
    result = frame.assign(
        columns=api.yearfrac(a, b, 3),
        aggregate=api.days360(b.min(), b),
        beside_a_list=api.days360([45000, 45000], b),
        nested=api.to_serial(api.edate(b, 1)) + 1,
        why=reasons(api.coupnum, a, b, 2),
    )
    assert result["columns"].tolist() == [431 / 365, 366 / 365]
    assert result["aggregate"].tolist() == result["beside_a_list"].tolist() == [984, 0]
    assert result["nested"].tolist() == [46032, 45032]
    assert result["why"].isna().tolist() == [True, False]
    assert frame.loc[api.yearfrac(b, 45000) > 1].index.tolist() == ["x"]
    assert repr(api.yearfrac(a, b)) == "yearfrac(col('a'), col('b'))"
    with pytest.raises(InputError, match=r"^row 1: settlement 2024-03-15.*label 'y'"):
        frame.assign(count=api.coupnum(a, b, 2))
