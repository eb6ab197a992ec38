"""A legal value that is almost surely a slip keeps its result, and warns once."""

import warnings
from datetime import date
from inspect import currentframe
from math import nextafter

import numpy as np
import pytest
from support.books import DECLARATIONS, function_on
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning, reasons

BOND = {"settlement": 46171, "maturity": 49263, "rate": 0.0425, "yld": 0.045}
BOND |= {"redemption": 100, "frequency": 2}
OF_COUPON_BONDS = (
    "accrint accrued cash_flows coupdaybs coupdays coupdaysnc coupncd coupnum couppcd "
    "duration mduration oddfprice oddfyield oddlprice oddlyield price yield_ "
    "market_accrued market_cash_flows market_convexity market_duration "
    "market_mduration market_next_coupon market_previous_coupon market_price "
    "market_yield_"
).split()


def heard_in(call, *arguments, **options):
    """Return the result as cells, and the warnings' words."""
    with warnings.catch_warnings(record=True, action="always") as heard:
        result = call(*arguments, **options)
        result = result if isinstance(result, (float, dict)) else cells_of(result)
    ours = [one for one in heard if one.category is InputWarning]
    assert all(one.filename == __file__ or "batch" in str(one.message) for one in ours)
    return result, [str(one.message) for one in ours]


def test_which_arguments_warn():
    for rule, declaration in DECLARATIONS.items():
        for name, kind in declaration.kinds.items():
            is_watched = kind.takes_dates or name in ("rate", "coupon", "redemption")
            assert bool(kind.unlikely) == (is_watched and rule in OF_COUPON_BONDS)


@pytest.mark.parametrize(
    ("name", "value", "warns"),
    [
        ("rate", 1, True),
        ("rate", "4.25", True),
        ("rate", nextafter(1, 0), False),
        ("rate", "4.25%", False),
        ("yld", 4.3, False),
        ("redemption", 2, True),
        ("redemption", 12, True),
        ("redemption", nextafter(12, 13), False),
        ("settlement", 61, True),
        ("settlement", 999.9, True),
        ("settlement", "99.5", True),
        ("settlement", 1000, False),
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
