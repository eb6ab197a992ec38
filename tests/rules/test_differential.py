"""The core and the reference agree on random inputs, and refuse the same ones."""

import os

import numpy as np
import pytest
from support.backends import COMPILED, functions_of
from support.samples import EXCEL_FUNCTIONS, as_columns, as_floats, random_rows

from dayfrac import reference

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")

ROWS = 25 * int(os.environ.get("DAYFRAC_EXAMPLES", "100"))


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
@pytest.mark.slow_but(5)
def test_core_against_reference(name):
    rows = random_rows(name, ROWS)
    columns = as_columns(rows)
    expected = as_floats(getattr(reference, name)(**columns, errors="coerce"))
    assert np.isfinite(expected).mean() > 0.3
    function = getattr(functions_of(COMPILED[0]), name)
    result = as_floats(function(**columns, errors="coerce"))
    tolerance = 1e-10 if name in ("yield_", "oddfyield") else 1e-12
    close = np.abs(result - expected) <= tolerance * np.maximum(1, np.abs(expected))
    wrong = np.flatnonzero(~close & ~(np.isnan(result) & np.isnan(expected)))
    assert [(rows[row], result[row], expected[row]) for row in wrong[:3]] == []


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
@pytest.mark.slow_but(6)
def test_every_copy_gives_the_same_bits_for_scalars_and_columns(name):
    rows = random_rows(name, ROWS // 4, seed=1)
    results = set()
    for backend in COMPILED:
        function = getattr(functions_of(backend), name)
        column = function(**as_columns(rows), errors="coerce")
        scalars = np.array(
            [function(**row, errors="coerce") for row in rows], column.dtype
        )
        results |= {column.tobytes(), scalars.tobytes()}
    assert len(results) == 1
