"""The core equals the reference, bit for bit, on every ordered pair in a window."""

from datetime import date

import numpy as np
import pytest
from support.backends import COMPILED, functions_of
from support.samples import month_edges

from dayfrac._reference.day_counts import yearfrac

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")


def check_every_pair(days, basis):
    column = np.array(days, "M8[D]")
    for start in days:
        expected = np.array([yearfrac(start, end, basis) for end in days]).tobytes()
        for backend in COMPILED:
            result = functions_of(backend).yearfrac(start, column, basis)
            assert result.tobytes() == expected, (backend, start)


@pytest.mark.parametrize("basis", range(5))
@pytest.mark.parametrize("year", [1900, 2000, 2100, 2400])
def test_month_edges(year, basis):
    check_every_pair(month_edges(year - 1, year + 2), basis)


@pytest.mark.exhaustive
@pytest.mark.parametrize("basis", range(5))
@pytest.mark.parametrize("first_year", [2019, 1897, 2097, 2397])
def test_eight_years(first_year, basis):
    first, limit = date(first_year, 1, 1), date(first_year + 8, 1, 1)
    ordinals = range(first.toordinal(), limit.toordinal())
    check_every_pair([date.fromordinal(ordinal) for ordinal in ordinals], basis)
