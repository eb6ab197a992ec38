"""`errors="coerce"` skips building error messages, but refuses the same rows."""

from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.samples import EXCEL_FUNCTIONS, random_rows

from dayfrac import InputError, InputWarning, market, reference
from dayfrac._arguments import annotations, convention_names, errors
from dayfrac._arguments.cells import cell_as_scalar
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.month_names import MONTHS, WEEKDAYS
from dayfrac._arguments.text import Style
from dayfrac._arguments.vocabularies import VOCABULARIES

KINDS = [kind for kind in vars(annotations).values() if isinstance(kind, Kind)]
TEXTS = [
    *(f"{name} 15, 2024" for name in MONTHS),
    *(f"{name.upper()}15 2024" for name in MONTHS),
    *(f"{name}, {day} March 2024" for name in WEEKDAYS for day in range(11, 18)),
    *(name for names in VOCABULARIES.values() for name in names),
    *(one.value.lower() for one in market.Convention),
    *("März 15, 2024", "Ma\u0308rz 15, 2024", "M\u200bar 15 2024", "terça-feira"),
    *("912828XG0", "453e2", "20240315T10", "2024Mar15", "2024W115"),
    *("TRUE", "false", "nan", "inf", "e5", "", " ", "\ufeff", "\x1c", "US0378331005"),
]


def check_surely_invalid_text_is_refused(text):
    styles = [Style(vocabulary=name) for name in (None, *VOCABULARIES)]
    for kind in KINDS:
        for style in styles if kind.is_surely_invalid(text) else ():
            with pytest.raises((InputError, TypeError)) as caught:
                kind.read("cell", cell_as_scalar(text), style)
            assert not getattr(caught.value, "_ambiguous", False)


@pytest.fixture
def no_near_names(monkeypatch):
    monkeypatch.setattr(convention_names, "get_close_matches", lambda *_, **__: [])


@pytest.mark.usefixtures("no_near_names")
@pytest.mark.slow
def test_text_that_starts_with_a_name():
    for text in TEXTS:
        check_surely_invalid_text_is_refused(text)


@given(st.text("MarchTUe 15,24/-ACT360", max_size=12))
def test_any_text(text):
    check_surely_invalid_text_is_refused(text)


def test_a_wrong_column_words_only_the_errors_of_its_warning(core, monkeypatch):
    worded, isins = [], [f"US{number:010}" for number in range(500)]
    monkeypatch.setattr(errors.InputError, "__init__", lambda *a: worded.append(a))
    for call in (
        lambda: core.yearfrac(isins, 45000, errors="coerce"),
        lambda: core.accrintm(45000, 46000, isins, 100, errors="coerce"),
        lambda: core.market.day_count(45000, 46000, isins, errors="coerce"),
    ):
        monkeypatch.setattr(errors.InputError, "code", "", raising=False)
        with pytest.warns(InputWarning, match="every row is refused"):
            assert np.isnan(call()).all()
    assert 0 < len(worded) < 20


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
def test_a_coerced_scalar_is_missing_just_where_it_would_raise(core, name):
    function = getattr(core, name)
    for row in random_rows(name, 200):
        try:
            expected = function(**row)
        except InputError:
            assert np.isnan(function(**row, errors="coerce"))
        else:
            assert function(**row, errors="coerce") == expected


def test_a_coerced_scalar_that_lacks_a_term_still_raises(api):
    with pytest.raises(InputError, match="needs maturity"):
        api.market.day_count(45000, 46000, "30E/360 ISDA", errors="coerce")


@pytest.mark.parametrize("maturity", [date(2030, 1, 5), date(2010, 1, 5), np.nan])
def test_the_payments_of_one_bond(core, maturity):
    bond = date(2020, 2, 7), maturity, 0.05, 2, "30/360 US"
    expected = reference.market.cash_flows(*bond, errors="coerce")
    found = core.market.cash_flows(*bond, errors="coerce")
    assert list(found) == list(expected)
    for name, vector in found.items():
        assert vector.dtype == expected[name].dtype
        np.testing.assert_allclose(vector.astype(float), expected[name].astype(float))
