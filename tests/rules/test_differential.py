"""The core and the reference agree on random inputs, and refuse the same ones."""

import os

import numpy as np
import pytest
from support.backends import COMPILED, functions_of
from support.books import CENTRES, DECLARATIONS, book, function_on
from support.samples import EXCEL_FUNCTIONS, as_columns, as_floats, random_rows
from support.schedules import with_schedules

from dayfrac import reference
from dayfrac._arguments.annotations import Method, Workout
from dayfrac.market import Convention

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")

ROWS = 15 * int(os.environ.get("DAYFRAC_EXAMPLES", "100"))


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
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


def assert_agree(rule, is_scheduled=False, workout=None, **fixed):
    """Assert that the core and the reference agree on a random book for `rule`.

    Every row has the argument values in `fixed`.
    """
    declaration = DECLARATIONS[rule]
    columns = book(declaration, 100, "near", has_missing=True, **fixed)
    columns |= {"holidays": CENTRES} if declaration.table == "holidays" else {}
    if is_scheduled:
        columns = with_schedules(declaration, columns)
        columns |= {"workout": workout} if workout else {}
    found, expected = (
        function_on(api, declaration)(**columns, errors="coerce")
        for api in (functions_of(COMPILED[-1]), reference)
    )
    if not declaration.lister:
        found, expected = {"result": found}, {"result": expected}
    for name, vector in expected.items():
        assert np.isfinite(as_floats(vector)).sum() >= 20
        np.testing.assert_allclose(
            as_floats(found[name]), as_floats(vector), 1e-10, 1e-10
        )


# scripts/check_mutants.py relies on these five tests. They take their cases from the
# declarations, so a new function, convention, method or workout is included.


@pytest.mark.parametrize("rule", DECLARATIONS)
def test_every_function(rule):
    assert_agree(rule)


@pytest.mark.parametrize("convention", Convention, ids=lambda one: one.name)
def test_every_convention(convention):
    for rule, declaration in DECLARATIONS.items():
        kind = declaration.kinds.get("convention")
        if (rule, convention) == ("market_accrued", "BUS/252"):
            continue  # `market.accrued` takes no holidays.
        if (
            kind
            and convention not in kind.unusable
            and "method" not in declaration.kinds
        ):
            assert_agree(rule, convention=convention)


@pytest.mark.parametrize("method", Method.choices)
def test_every_method(method):
    for rule, declaration in DECLARATIONS.items():
        if declaration.kinds.get("method") is Method:
            assert_agree(rule, method=method)


@pytest.mark.parametrize(
    "rule", [rule for rule, one in DECLARATIONS.items() if one.table == "schedules"]
)
def test_every_function_with_schedules(rule):
    assert_agree(rule, is_scheduled=True)


@pytest.mark.parametrize("workout", Workout.choices)
def test_every_workout(workout):
    assert_agree("market_price", is_scheduled=True, workout=workout)
