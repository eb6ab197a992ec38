"""YEARFRAC's known values, its calendar of 1900, and `explain`."""

from datetime import date
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.samples import month_edges

import dayfrac
from dayfrac import Basis, InputError, reference

KNOWN = [
    ("2000-01-01", "2000-01-31", 0, 30, Fraction(360)),
    ("2000-01-01", "2000-02-28", 0, 57, Fraction(360)),
    ("2000-01-01", "2000-01-02", 1, 1, Fraction(366)),
    ("2000-01-01", "2001-01-01", 1, 366, Fraction(366)),
    ("2000-01-01", "2002-01-01", 1, 731, Fraction(1096, 3)),
    ("2000-01-01", "2004-01-31", 1, 1491, Fraction(1827, 5)),
    ("1999-01-05", "2000-02-28", 4, 413, Fraction(360)),
    ("1999-01-05", "2000-02-29", 4, 414, Fraction(360)),
    ("2025-02-28", "2026-09-12", 0, 552, Fraction(360)),
    ("2008-02-29", "2008-08-31", 0, 181, Fraction(360)),
    (59, 60, 0, -1, Fraction(360)),
]
bases = st.sampled_from(Basis)


@pytest.mark.parametrize(("start", "end", "basis", "days", "year"), KNOWN)
def test_known_values(api, start, end, basis, days, year):
    assert api.yearfrac(start, end, basis) == days / float(year)
    assert getattr(api, f"basis{basis}")(date1=start, date2=end) == days / float(year)


@pytest.mark.parametrize(("start", "end", "basis", "days", "year"), KNOWN)
def test_explain_gives_the_terms(start, end, basis, days, year):
    working = dayfrac.explain(end, start, basis)
    assert (working.days, working.year_length) == (days, year)
    assert working.value == days / float(year)


def test_explain_names_the_rule():
    assert "mean of the 5" in dayfrac.explain("2000-01-01", "2004-01-31", 1).rule
    assert "stays the 31st" in dayfrac.explain("2023-02-28", "2023-03-31").rule


def test_explain_refuses_columns_and_missing_dates():
    with pytest.raises(TypeError, match="start_date must be a scalar"):
        dayfrac.explain([45000], 45001)
    with pytest.raises(InputError, match="end_date is missing"):
        dayfrac.explain(45000, float("nan"))


def test_only_a_serial_below_61_brings_the_fictitious_leap_day(api):
    january, february, march = date(1900, 1, 1), date(1900, 2, 28), date(1900, 3, 1)
    assert api.yearfrac(january, march, 3) == api.yearfrac(january, 61, 3) == 59 / 365
    assert api.yearfrac(1, march, 3) == api.yearfrac(1, 61, 3) == 60 / 365
    assert api.yearfrac(1, february, 3) == 58 / 365
    column = api.yearfrac([1, january, 60], np.datetime64(march), 3)
    assert column.tolist() == [60 / 365, 59 / 365, 1 / 365]


def test_a_day_before_1900_is_not_on_excels_calendar(api):
    with pytest.raises(InputError, match="end_date 1899-12-31 must not be before 1900"):
        api.yearfrac(5, date(1899, 12, 31))


@pytest.mark.parametrize(
    ("name", "variant"),
    [*(("yearfrac", basis) for basis in range(5)), ("days360", 0), ("days360", 1)],
)
def test_core_equals_reference_on_early_serials(core, name, variant):
    early = np.array([0, 1, 28, 29, 30, 31, 32, 58, 59, 60])[:, None]
    others = [*range(95), *range(360, 430), 1520, 1521, *month_edges(1900, 1900)]
    for pair in (early, others), (others, early):
        expected = getattr(reference, name)(*pair, variant)
        assert getattr(core, name)(*pair, variant).tobytes() == expected.tobytes()


@given(a=st.dates(), b=st.dates(), basis=bases)
def test_symmetric_and_equal_to_the_reference(api, a, b, basis):
    result = api.yearfrac(a, b, basis)
    assert result == api.yearfrac(b, a, basis) == reference.yearfrac(a, b, basis)
    assert type(result) is float


@given(rows=st.lists(st.tuples(st.dates(), st.dates(), bases), min_size=1, max_size=80))
def test_a_column_equals_the_scalars(api, rows):
    starts, ends, column_of_bases = zip(*rows, strict=True)
    starts, ends = np.array(starts, "M8[D]"), np.array(ends, "M8[D]")
    expected = [api.yearfrac(*row) for row in rows]
    assert api.yearfrac(starts, ends, np.array(column_of_bases)).tolist() == expected


@given(
    rows=st.integers(0, 20_000), workers=st.sampled_from([-1, 2, 3, 7, 64]), basis=bases
)
def test_any_split_among_workers_gives_the_same(core, rows, workers, basis):
    a, b = np.random.default_rng(rows).integers(0, 80_000, (2, rows))
    together = core.yearfrac(a, b, basis, workers=workers)
    assert together.tobytes() == core.yearfrac(a, b, basis).tobytes()


@pytest.mark.parametrize(
    ("start", "end", "days"),
    [
        ("2024-02-29", "2025-02-28", 358),
        ("2018-02-28", "2018-03-31", 30),
        ("2006-02-28", "2006-02-28", -2),
        ("2005-05-31", "2002-02-03", -1197),
        (45000, 45000.999999, 1),  # within half a second of midnight
        (45000, 45000.99999, 0),
    ],
)
def test_days360(api, start, end, days):
    assert repr(api.days360(start, end)) == repr(days)
    assert api.days360(np.array([start]), np.array([end])).tolist() == [days]
