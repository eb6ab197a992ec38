"""EDATE, EOMONTH and DATEDIF."""

from datetime import date, datetime
from decimal import Decimal
from itertools import combinations_with_replacement

import numpy as np
import pytest
from support.columns import KINDS, cells_of
from support.samples import month_edges

from dayfrac import InputError, reference

UNITS = ["d", "m", "y", "ym", "md", "yd"]


def test_a_reported_month_end(api):
    assert api.edate("2023-03-31", -1) == date(2023, 2, 28)


def test_against_pandas(api):
    pd = pytest.importorskip("pandas")
    days = np.array(month_edges(2023, 2024), "M8[D]")
    index = pd.DatetimeIndex(days)
    for months in np.random.default_rng(0).integers(-1300, 1300, 25).tolist():
        moved = index + pd.DateOffset(months=months)
        assert api.edate(days, months).tolist() == list(moved.date)
        ends = moved + pd.offsets.MonthEnd(0)
        assert api.eomonth(days, months).tolist() == list(ends.date)


@pytest.mark.parametrize(("months", "month"), [(2.7, 8), (-2.7, 4), (-0.5, 6)])
def test_months_are_truncated_toward_zero(api, months, month):
    assert api.edate("2024-06-15", months) == date(2024, month, 15)


@pytest.mark.parametrize("name", ["edate", "eomonth", "workday"])
@pytest.mark.parametrize("size", [2**31, 2**32, 2**32 + 1, 2**63 - 1, 1e300, 3_000_000])
def test_no_count_wraps(api, name, size):
    for count in size, -size, np.array([size]), [-size]:
        with pytest.raises(InputError, match=r"(months|days) .* outside years 1 to"):
            getattr(api, name)("2024-06-15", count)


def test_the_ends_of_the_calendar(api):
    assert api.eomonth(date.min, 12 * 9999 - 1) == date.max
    assert api.edate(date.max, 1 - 12 * 9999) == date(1, 1, 31)
    for day, months in (date.max, 1), (date.min, -1):
        with pytest.raises(InputError, match="outside years"):
            api.edate(day, months)


@pytest.mark.parametrize(
    ("start", "end", "unit", "expected"),
    [
        ("2020-02-29", "2021-02-28", "m", 11),
        ("2020-02-29", "2021-02-28", "Y", 0),
        ("2001-01-31", "2001-03-01", "md", -2),
        ("2024-01-31", "2025-03-01", "Yd", 29),
        ("2023-01-31", "2023-03-01", "yd", 29),
    ],
)
def test_datedifs_faults(api, start, end, unit, expected):
    assert api.datedif(start, end, unit) == expected


@pytest.mark.parametrize("unit", UNITS)
def test_datedif_on_every_pair_of_month_edges(core, unit):
    days = [date.min, *month_edges(2023, 2024), date.max]
    pairs = np.array(list(combinations_with_replacement(days, 2)), "M8[D]").T
    expected = reference.datedif(*pairs, unit)
    np.testing.assert_array_equal(core.datedif(*pairs, unit), expected)


@pytest.mark.parametrize(
    "kind", [kind for kind in KINDS if kind.holds == "text"], ids=lambda kind: kind.name
)
def test_a_column_of_units(api, kind):
    column = kind.column([*UNITS, "YM", None, "w"])
    counts = api.datedif("2020-03-15", "2024-07-01", column, errors="coerce")
    assert cells_of(counts) == [1569, 51, 4, 3, 16, 108, 3, None, None]


def before_midnight(serial, seconds):
    return serial - seconds / 86400


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        (44927, before_midnight(45292, 0.4), [364, 12, 1, 0, 0, 0]),
        (44927, before_midnight(45292, 0.6), [364, 11, 0, 11, 30, 364]),
        (before_midnight(44928, 0.4), 45292, [365, 11, 0, 11, 30, 364]),
        (
            before_midnight(45020, 0.4),
            before_midnight(45020, 0.6),
            [0, -1, -1, 11, 30, 365],
        ),
    ],
)
def test_datedif_just_before_midnight(api, start, end, expected):
    units = ["d", "m", "y", "ym", "md", "yd"]
    for form in float, repr, Decimal:
        assert [api.datedif(form(start), form(end), one) for one in units] == expected
    for kind in KINDS:
        if kind.holds == "numbers":
            columns = kind.column([float(start)] * 6), kind.column([float(end)] * 6)
            assert [
                cells_of(api.datedif(*columns, one))[0] for one in units
            ] == expected
    assert api.datedif([start] * 6, np.full(6, end), units).tolist() == expected


def test_datedif_rounds_only_serials_and_not_past_9999(api):
    assert api.datedif(44927, datetime(2023, 12, 31, 23, 59, 59, 900_000), "y") == 0
    last = before_midnight(2958466, 0.4)
    for unit in "d", "y":
        for end in last, [last], np.array([last]):
            with pytest.raises(InputError, match=r"end_date 9999-12-31 .* past 9999"):
                api.datedif(44927, end, unit)
    for start in 60.9999999, np.array([60.9999999]), np.array([2**30 + 44927]):
        with pytest.raises(InputError, match="start_date"):
            api.datedif(start, 45000, "d")


def test_datedif_near_every_midnight_of_a_leap_year(core):
    days = np.arange(45292, 45658)
    start, end = (before_midnight(days, seconds) for seconds in (0.4, 0.6))
    for unit in "d", "m", "y", "ym", "md", "yd":
        for pair in (start, end), (end, start), (44985, start), (start, 45716):
            found = core.datedif(*pair, unit)
            assert found.tolist() == reference.datedif(*pair, unit).tolist()
