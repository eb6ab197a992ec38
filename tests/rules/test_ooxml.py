"""The 2008 OOXML draft's YEARFRAC."""

import numpy as np
import pytest
from support.samples import month_edges

from dayfrac import InputError
from dayfrac._reference import ooxml

READINGS = ["leap-day", "average", "combined"]


@pytest.mark.parametrize(
    ("start", "end", "basis", "reading", "expected"),
    [
        ("2000-01-01", "2000-01-31", 0, None, 29 / 360),
        ("2000-01-01", "2000-02-28", 0, None, 59 / 360),
        ("2000-01-01", "2000-01-02", 1, "leap-day", 1 / 365),
        ("2000-01-01", "2001-01-01", 1, "average", 366 / 365.5),
        ("2000-01-01", "2002-01-01", 1, "average", 731 / (1096 / 3)),
        ("2000-01-01", "2004-01-31", 1, "combined", 1491 / (1826 / 5)),
        ("1999-01-05", "2000-02-28", 4, None, 415 / 360),
        ("1999-01-05", "2000-02-29", 4, None, 415 / 360),
        ("1999-01-05", "2000-02-29", 2, None, 420 / 360),
        ("1999-01-05", "2000-02-29", 3, "average", 420 / 365),
    ],
)
def test_known_values(api, start, end, basis, reading, expected):
    assert api.ooxml.yearfrac(start, end, basis, reading=reading) == expected
    assert api.ooxml.yearfrac([end], start, basis, reading=reading).tolist() == [
        expected
    ]


def test_a_missing_reading_counts_only_on_basis_1(api):
    result = api.ooxml.yearfrac(100, 173, [3, 1, 1], reading=[None, "average", None])
    np.testing.assert_array_equal(result, [0.2, 0.2, np.nan])


def test_basis_1_needs_a_reading(api):
    choices = ".*".join(READINGS)
    with pytest.raises(InputError, match=f"^reading is required.*{choices}"):
        api.ooxml.yearfrac([100], 200, 1, errors="coerce")
    with pytest.raises(InputError, match=r"^row 1: reading is required"):
        api.ooxml.yearfrac(100, 200, np.array([0, 1]))
    with pytest.raises(InputError, match=f"^reading 'mean' must be .*{choices}"):
        api.ooxml.yearfrac(100, 200, 1, reading="mean")


@pytest.mark.parametrize(
    ("basis", "reading"), [(0, None), (4, None), *((1, r) for r in READINGS)]
)
def test_core_equals_reference(core, basis, reading):
    days = [day for day in month_edges(2095, 2104) if day.month in (2, 3)]
    expected = [[ooxml.yearfrac(a, b, basis, reading) for b in days] for a in days]
    column = np.array(days, "M8[D]")
    assert (
        core.ooxml.yearfrac(column[:, None], column, basis, reading=reading).tolist()
        == expected
    )
