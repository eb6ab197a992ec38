"""Strata's cases, and the names of other systems."""

import numpy as np
import pytest
from support.columns import KINDS, cells_of
from support.recorded import market_rows

from dayfrac import Basis, InputError
from dayfrac.market import Convention

START, END = "2023-02-28", "2024-01-31"
PERIOD = {"reference_start": START, "reference_end": "2024-02-29", "frequency": 1}
TERMS = {
    "ACT/365L": PERIOD,
    "ACT/365L ISDA": PERIOD | {"frequency": None},
    "ACT/365 CANADIAN": PERIOD,
    "ACT/ACT ICMA": PERIOD,
    "30E/360 ISDA": {"maturity": END},
    "BUS/252": {"holidays": []},
}
REFUSALS = {"ambiguous": "is ambiguous in", "not offered": "does not offer"}


def test_every_case_of_strata(api):
    rows = market_rows("strata")
    for row in rows:
        given = {name: text for name, text in row.items() if text}
        function, expected = (
            getattr(api.market, given.pop("kind")),
            given.pop("expected"),
        )
        assert function(**given) == pytest.approx(float(expected), rel=1e-15, abs=0), (
            row
        )
    for kind in "year_fraction", "day_count":
        chosen = [row for row in rows if row["kind"] == kind]
        columns = {name: [row[name] for row in chosen] for name in rows[0]}
        expected = list(map(float, columns.pop("expected")))
        del columns["kind"]
        results = getattr(api.market, kind)(**columns)
        np.testing.assert_allclose(results, expected, rtol=1e-15)


def meaning_of(name, vocabulary):
    return Convention.named(name, vocabulary=vocabulary)


def test_every_name_in_its_vocabulary(api):
    for row in market_rows("names"):
        vocabulary, name, meaning = row.values()
        spellings = [name, name.lower(), *([int(name)] if vocabulary == "fix" else [])]
        for given in *spellings, *([one] for one in spellings):
            terms = TERMS.get(meaning, {}) | {"vocabulary": vocabulary}
            if meaning in REFUSALS:
                with pytest.raises(InputError, match=REFUSALS[meaning]):
                    api.market.year_fraction(START, END, given, **terms)
                continue
            assert meaning_of(name, vocabulary) is Convention(meaning)
            expected = api.market.year_fraction(
                START, END, meaning, **TERMS.get(meaning, {})
            )
            assert api.market.year_fraction(START, END, given, **terms) == expected, row


def test_without_a_vocabulary_a_name_has_one_meaning_or_is_refused():
    ours, accepted = {"ACT/365L": "ACT/365L", "30E/360": "30E/360"}, 0
    for row in market_rows("names"):
        try:
            found = Convention(row["name"])
        except InputError:
            continue
        accepted += 1
        assert found == ours.get(row["name"], row["convention"]), row
    assert accepted > 80


@pytest.mark.parametrize(
    ("name", "meaning"),
    [
        ("A004", "ACT/360"),
        ("A/A ISDA", "ACT/ACT ISDA"),
        ("30E360", "30E/360"),
        ("act365f", "ACT/365F"),
        ("Actual/360 (inc)", "ACT/360 INCLUSIVE"),
    ],
)
def test_spellings_of_one_meaning(name, meaning):
    assert Convention(name) is Convention(meaning)


@pytest.mark.parametrize(
    "name", ["A365", "AA", "A/A", "6", "30/360 (NASD)", "RBA", "1.1"]
)
def test_spellings_of_several(name):
    with pytest.raises(InputError, match=r"ambiguous|unknown"):
        Convention(name)


@pytest.mark.parametrize(
    "kind",
    [kind for kind in KINDS if kind.holds != "dates"],
    ids=lambda kind: kind.name,
)
def test_a_column_of_fix_values(api, kind):
    cells = (
        [6, None, 20, 4, 6]
        if kind.holds == "numbers"
        else ["6", None, "20", "1.0", "6"]
    )
    days = api.market.day_count(
        START, END, kind.column(cells), vocabulary="fix", errors="coerce"
    )
    assert cells_of(days) == [337, None, 332, None, 337]


@pytest.mark.slow_in_python
def test_a_member_keeps_its_meaning_in_any_vocabulary(api):
    names = ["30E/360", Convention.THIRTY_E_360] * 20_000
    terms = {"maturity": [END, None] * 20_000, "vocabulary": "swift"}
    assert (
        api.market.day_count(START, END, names, **terms).tolist() == [330, 332] * 20_000
    )


def test_what_a_vocabulary_refuses(api):
    with pytest.raises(InputError, match="'ACT/364' is not a name in the vocabulary"):
        api.market.day_count(START, END, "ACT/364", vocabulary="fpml")
    with pytest.raises(
        InputError, match="vocabulary 'bloomberg' must be one of 'fpml'"
    ):
        api.market.day_count(START, END, "ACT/360", vocabulary="bloomberg")
    with pytest.raises(TypeError, match="convention must be"):
        api.market.day_count(START, END, 6, vocabulary="fpml")
    with pytest.raises(TypeError, match="convention must be"):
        api.market.day_count(START, END, Basis.ACT_365, vocabulary="fix")
    for number in 6.5, -1, np.inf, 10**400:
        with pytest.raises(InputError, match="not a name"):
            api.market.day_count(START, END, number, vocabulary="fix")
