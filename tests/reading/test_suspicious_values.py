"""A valid but suspicious value keeps its result, and gives one warning."""

import re
import warnings
from datetime import date
from functools import partial
from inspect import currentframe
from math import nextafter

import numpy as np
import pytest
from support.books import CENTRES, DECLARATIONS, book, function_on
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning, reasons

BOND = {"settlement": 46171, "maturity": 49263, "rate": 0.0425, "yld": 0.045}
BOND |= {"redemption": 100, "frequency": 2}
NOT_OF_BONDS = (
    "amordegrc amorlinc basis0 basis1 basis2 basis3 basis4 datedif days360 edate "
    "eomonth market_adjust market_advance market_day_count market_year_fraction "
    "networkdays ooxml_yearfrac to_serial workday yearfrac"
).split()
OF_A_RATIO = ["disc", "pricedisc", "yielddisc", "intrate"]
SUSPICIOUS_VALUES = {
    "rate": 5.25,
    "coupon": 5.25,
    "discount": 1,
    "yld": 4.8,
    "pr": 0.995,
    "par": 2,
    "redemption": 2,
}


def heard_in(call, *arguments, **options):
    """Return the result as cells, and the message of each InputWarning."""
    with warnings.catch_warnings(record=True, action="always") as heard:
        result = call(*arguments, **options)
        result = result if isinstance(result, (float, dict)) else cells_of(result)
    ours = [one for one in heard if one.category is InputWarning]
    assert all(one.filename == __file__ or "batch" in str(one.message) for one in ours)
    return result, [str(one.message) for one in ours]


@pytest.mark.parametrize("rule", DECLARATIONS)
def test_which_arguments_warn(api, rule):
    declaration = DECLARATIONS[rule]
    function = partial(function_on(api, declaration), errors="coerce")
    row = {n: one.tolist()[0] for n, one in book(declaration, 1, "near").items()}
    row |= {"holidays": CENTRES} if declaration.table == "holidays" else {}
    for name, kind in declaration.kinds.items():
        if kind.takes_dates:
            suspicious_value, is_watched = 2024, rule not in NOT_OF_BONDS
        elif name in SUSPICIOUS_VALUES:
            suspicious_value, is_watched = (
                SUSPICIOUS_VALUES[name],
                name == "discount" or rule not in OF_A_RATIO,
            )
        else:
            assert not kind.suspicious
            continue
        with warnings.catch_warnings(record=True, action="always") as heard:
            function(**row | {name: [suspicious_value]})
        said = [
            one
            for one in heard
            if f"row 0: {name} {suspicious_value} " in str(one.message)
        ]
        assert len(said) == is_watched, name


@pytest.mark.parametrize(
    ("rule", "name", "warning", "quiet"),
    [
        ("yield_", "pr", [1.99, "99.5%", 10_000.01], [2, 10_000]),
        ("accrint", "par", [2, 4, "4"], [1, 3, 2.5, 100]),
        ("accrintm", "rate", [1, 5.25], [0.99]),
        ("disc", "pr", [], [0.97, 980_000]),
    ],
)
def test_the_edges_of_other_functions(api, rule, name, warning, quiet):
    terms = BOND | {"issue": 46000, "first_interest": 46200, "par": 100, "pr": 99}
    given = {one: terms[one] for one in DECLARATIONS[rule].named if one in terms}
    function = partial(getattr(api, rule), errors="coerce")
    for value in warning + quiet:
        for form in value, [value], np.array([value]):
            _, heard = heard_in(function, **given | {name: form})
            assert len(heard) == (value in warning), form


def test_a_column_that_one_row_has_turned_into_thousands(api):
    bond = 46171, 49263, 0.05, ["99.125", "1.000.000"], 100, 2
    _, heard = heard_in(api.yield_, *bond, errors="coerce")
    assert heard[-1].startswith("row 0: pr '99.125' is over 10,000 per 100")


@pytest.mark.parametrize(
    ("name", "value", "warns"),
    [
        ("rate", 1, True),
        ("rate", "4.25", True),
        ("rate", nextafter(1, 0), False),
        ("rate", "4.25%", False),
        ("yld", 2, True),
        ("yld", nextafter(2, 0), False),
        ("redemption", 10_001, True),
        ("redemption", 2, True),
        ("redemption", 12, True),
        ("redemption", nextafter(12, 13), False),
        ("settlement", 61, True),
        ("settlement", 9999.9, True),
        ("settlement", "99.5", True),
        ("settlement", 10_000, False),
        ("settlement", date(1901, 1, 1), False),
        ("settlement", "19010101", False),
        ("settlement", np.datetime64("1901-01-01"), False),
    ],
)
def test_the_edges(api, name, value, warns):
    expected, heard = heard_in(api.price, **BOND | {name: value})
    assert [words.startswith(f"{name} {value!r} is ") for words in heard] == [
        True
    ] * warns
    for given, start in (
        ({name: [BOND[name], value, value]}, f"row 1: {name} "),
        ({name: np.array([value])}, f"row 0: {name} "),
        ({name: np.array([[value]])}, f"row (0, 0): {name} "),
        ({name: value, "frequency": [2]}, f"{name} "),
    ):
        cells, heard = heard_in(lambda g: api.price(**BOND | g).ravel(), given)
        assert cells[-1] == expected
        assert [words.startswith(start) for words in heard] == [True] * warns


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_every_kind_of_column(api, kind):
    column = kind.of_dates([date(2026, 5, 29), None, date(1901, 1, 1)])
    _, heard = heard_in(api.price, **BOND | {"settlement": column})
    assert len(heard) == (kind.holds == "numbers")
    if kind.holds != "dates":
        rates = [
            one and (str if kind.holds == "text" else float)(one)
            for one in (None, 0.5, 4.25)
        ]
        _, heard = heard_in(api.price, **BOND | {"rate": kind.column(rates)})
        assert [words[:5] for words in heard] == ["row 2"]


@pytest.mark.parametrize("workers", [1, 3])
def test_one_warning_names_the_first_row_of_each_argument(core, workers):
    rate, redemption = np.full(1_200_000, 0.04), np.full(1_200_000, np.nan)
    rate[[700_000, 1_100_000]], redemption[-1] = 4, 1
    given = BOND | {"rate": rate, "redemption": redemption, "settlement": 99.5}
    with pytest.warns(InputWarning) as heard:
        core.price(**given, workers=workers)
    (words,) = [str(one.message) for one in heard]
    assert words.startswith("settlement 99.5 is read as")
    assert "row 700000: rate 4.0 is" in words
    assert "row 1199999: redemption 1.0 is" in words


def test_the_payments_of_one_bond_name_no_row(api):
    flows = function_on(api, DECLARATIONS["cash_flows"])
    _, heard = heard_in(flows, 99.5, 2000, 4.25, 100, 2)
    assert len(heard) == 1
    assert "row" not in heard[0]


def test_a_refused_call_and_its_reasons_do_not_warn(api):
    given = BOND | {"rate": 4.25, "maturity": [45000]}
    with warnings.catch_warnings(action="error"):
        assert "must be before" in reasons(api.price, **given)[0]
        with pytest.raises(InputError):
            api.price(**given)


def test_a_polars_expression_warns_at_the_line_that_made_it(api):
    pl = pytest.importorskip("polars")
    price = api.price(**BOND | {"rate": pl.col("rate")})
    line = currentframe().f_lineno - 1
    with pytest.warns(InputWarning, match=r"^row \d of its batch: rate 4.25") as heard:
        pl.LazyFrame({"rate": [0.04, 4.25]}).select(price).collect()
    assert [(one.filename, one.lineno) for one in heard] == [(__file__, line)]


# For each argument, values that warn and values that do not.
FAR_OUT = {
    "yld": ([-0.25, -0.4, "-1.5"], [nextafter(-0.25, 0)]),
    "settlement": ([100_001, 240115.0, "199999"], [100_000, date(2557, 5, 30)]),
    "maturity": ([], [2958465]),
}


@pytest.mark.parametrize(
    ("rule", "name"),
    [
        (r, name)
        for r, one in DECLARATIONS.items()
        for name in FAR_OUT
        if name in one.kinds
    ],
)
@pytest.mark.slow_in_python
def test_late_settlements_and_negative_yields(api, rule, name):
    declaration, (warning, quiet) = DECLARATIONS[rule], FAR_OUT[name]
    function = partial(function_on(api, declaration), errors="coerce")
    row = {n: one.tolist()[0] for n, one in book(declaration, 1, "near").items()}
    row |= {"holidays": CENTRES} if declaration.table == "holidays" else {}
    for value in warning + quiet:
        for form in value, np.array([value]):
            with warnings.catch_warnings(record=True, action="always") as heard:
                function(**row | {name: form})
            words = " ".join(str(one.message) for one in heard)
            said = re.findall(rf"\b{name} \S+ is (?:read|-25%)", words)
            assert len(said) == (value in warning), form


@pytest.mark.parametrize("is_column", [False, True])
@pytest.mark.parametrize(
    "rate", [7.875, [7.875], np.array([7.875]), ["7.875"]], ids=str
)
@pytest.mark.parametrize(
    ("change", "start"),
    [
        ({}, "pr 106.611 is a price for which the solver found no yield"),
        ({"settlement": "no date"}, "settlement 'no date' is not a date"),
        ({"frequency": 5}, "frequency 5 must be 1, 2 or 4"),
    ],
)
def test_a_refusal_mentions_a_value_that_would_have_warned(
    api, change, start, rate, is_column
):
    given = {"settlement": "2025-10-01", "maturity": "2027-04-06", "pr": 106.611}
    given |= {"redemption": 100, "frequency": 1, "basis": 1} | change
    given = {name: [value] if is_column else value for name, value in given.items()}
    with pytest.raises(InputError, match=start) as caught:
        api.yield_(**given, rate=rate)
    (why,) = np.ravel(reasons(api.yield_, **given, rate=rate))
    assert re.search(r"\. Also, rate '?7.875'? is 100% a year or more; if it", why)
    assert why.count("Also") == 1
    # In the remaining case, a bad scalar raises before any row of `rate` is read.
    if is_column or not change or np.isscalar(rate):
        assert str(caught.value).endswith(why)


@pytest.mark.parametrize(
    "rule", [r for r, one in DECLARATIONS.items() if "settlement" in one.kinds]
)
def test_every_function_of_bonds_mentions_it(api, rule):
    declaration = DECLARATIONS[rule]
    row = {n: one.tolist()[0] for n, one in book(declaration, 1, "near").items()}
    row |= {"issue": 2_000_000} if rule.startswith("accrint") else {}
    for settlement in 240115, [240115]:
        with pytest.raises(InputError, match=r"\. Also, settlement 240115 is read as"):
            function_on(api, declaration)(**row | {"settlement": settlement})
