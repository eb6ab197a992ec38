"""The public names and signatures. Programs rely on these: add, but never change."""

import ast
import inspect
import pickle
import pydoc
import re
from fractions import Fraction
from pathlib import Path
from typing import get_type_hints

import pytest

import dayfrac
from dayfrac import market, ooxml, reference, sql
from dayfrac._mechanism.function import calculations_in

OPTIONS = "errors='raise', workers=1, out=None"
COUPON = "settlement, maturity, frequency, basis=0, *"
DURATION = "settlement, maturity, coupon, yld, frequency, basis=0, *"
ASSET = "cost, date_purchased, first_period, salvage, period, rate, basis=0, *"
ODD_FIRST = "settlement, maturity, issue, first_coupon"
ODD_LAST = "settlement, maturity, last_interest"
TO_PRICE = "rate, yld, redemption, frequency, basis=0, *, negative_yields=False"
TO_YIELD = "rate, pr, redemption, frequency, basis=0, *"
MARKET = (
    "start, end, convention, *, reference_start=None, reference_end=None, "
    "frequency=None, maturity=None, holidays=None, end_of_month=None, vocabulary=None, "
    "calendar=None"
)
BOND = "*, issue=None, first_coupon=None, last_coupon=None, end_of_month=None"
ACCRUING = "vocabulary=None, record_date=None, schedules=None, bond=None"
PRICED = f"*, redemption=100, {BOND[3:]}, {ACCRUING}"
SIGNATURES = {
    dayfrac: {
        "yearfrac": "start_date, end_date, basis=0, *",
        "days360": "start_date, end_date, method=False, *",
        **{f"basis{basis}": "date1, date2, *" for basis in range(5)},
        "to_serial": "value, *, dayfirst=None, first_year=None",
        "to_number": "value, *, decimal=None, in_32nds=False",
        "from_serial": "serial, *, epoch=1900",
        "accrint": "issue, first_interest, settlement, rate, par, frequency, "
        "basis=0, calc_method=True, *",
        "accrintm": "issue, settlement, rate, par, basis=0, *",
        "accrued": "settlement, maturity, rate, frequency, basis=0, *",
        "cash_flows": "settlement, maturity, rate, redemption, frequency, basis=0, *",
        "datedif": "start_date, end_date, unit, *",
        "edate": "start_date, months, *",
        "eomonth": "start_date, months, *",
        "networkdays": "start_date, end_date, holidays=None, *, "
        "weekend=None, calendar=None",
        "workday": "start_date, days, holidays=None, *, weekend=None, calendar=None",
        "tbilleq": "settlement, maturity, discount, *",
        "tbillprice": "settlement, maturity, discount, *",
        "tbillyield": "settlement, maturity, pr, *",
        "amordegrc": ASSET,
        "amorlinc": ASSET,
        **{f"coup{end}": COUPON for end in "daybs days daysnc ncd num pcd".split()},
        "disc": "settlement, maturity, pr, redemption, basis=0, *",
        "duration": f"{DURATION}, negative_yields=False",
        "intrate": "settlement, maturity, investment, redemption, basis=0, *",
        "mduration": f"{DURATION}, negative_yields=False",
        "oddfprice": f"{ODD_FIRST}, {TO_PRICE}",
        "oddfyield": f"{ODD_FIRST}, {TO_YIELD}",
        "oddlprice": f"{ODD_LAST}, {TO_PRICE}",
        "oddlyield": f"{ODD_LAST}, {TO_YIELD}",
        "price": f"settlement, maturity, {TO_PRICE}",
        "pricedisc": "settlement, maturity, discount, redemption, basis=0, *",
        "pricemat": "settlement, maturity, issue, rate, yld, basis=0, *, "
        "negative_yields=False",
        "received": "settlement, maturity, investment, discount, basis=0, *",
        "yield_": f"settlement, maturity, {TO_YIELD}",
        "yielddisc": "settlement, maturity, pr, redemption, basis=0, *",
        "yieldmat": "settlement, maturity, issue, rate, pr, basis=0, *",
    },
    market: {
        "year_fraction": MARKET,
        "day_count": MARKET,
        "accrued": f"settlement, maturity, rate, frequency, convention, {BOND}, "
        f"{ACCRUING}",
        **{
            name: f"settlement, maturity, rate, {quote}, frequency, convention, "
            f"method, {PRICED}, workout='worst'"
            for name, quote in [
                ("price", "yld"),
                ("duration", "yld"),
                ("mduration", "yld"),
                ("convexity", "yld"),
                ("workout_date", "yld"),
                ("yield_", "pr"),
            ]
        },
        "cash_flows": f"settlement, maturity, rate, frequency, convention, {PRICED}",
        "adjust": "date, rule, holidays=None, *, calendar=None",
        "advance": "date, months, rule, holidays=None, *, end_of_month=False, "
        "calendar=None",
        "previous_coupon": f"settlement, maturity, frequency, {BOND}",
        "next_coupon": f"settlement, maturity, frequency, {BOND}",
    },
    ooxml: {"yearfrac": "start_date, end_date, basis=0, *, reading=None"},
}
TWINS = {dayfrac: reference, market: reference.market, ooxml: reference.ooxml}
OTHER_NAMES = {
    dayfrac: "BACKEND Basis Calendar Explanation InputError InputWarning explain "
    "market ooxml reasons reference sql",
    reference: "explain market ooxml",
    market: "Convention Schedules",
    reference.market: "Convention Schedules",
}
MODULES = [
    (module, names)
    for public, names in SIGNATURES.items()
    for module in (public, TWINS[public])
]


@pytest.mark.parametrize(("module", "functions"), MODULES)
def test_names(module, functions):
    expected = sorted([*functions, *OTHER_NAMES.get(module, "").split()])
    assert sorted(module.__all__) == expected
    visible = {name for name in dir(module) if not name.startswith("_")}
    assert sorted(visible - {"capi", "jit"}) == expected


@pytest.mark.parametrize(("module", "functions"), MODULES)
def test_signatures_help_and_pickling(module, functions):
    for name, parameters in functions.items():
        function = getattr(module, name)
        options = (
            OPTIONS.removesuffix(", out=None") if name == "cash_flows" else OPTIONS
        )
        assert str(inspect.signature(function)) == f"({parameters}, {options})"
        page = pydoc.render_doc(function, renderer=pydoc.plaintext)
        assert f"{name}({parameters}, {options})" in " ".join(page.split()).replace(
            "( ", "("
        ).replace(" )", ")")
        assert ">>>" in page
        assert pickle.loads(pickle.dumps(function)) is function


def test_explain():
    assert list(inspect.signature(dayfrac.explain).parameters) == [
        "start_date",
        "end_date",
        "basis",
    ]
    assert list(vars(dayfrac.explain(100, 200))) == [
        "days",
        "year_length",
        "value",
        "rule",
    ]


def test_sql():
    assert [name for name in dir(sql) if not name.startswith("_")] == sql.__all__
    assert sql.__all__ == ["register"]
    assert str(inspect.signature(sql.register)) == (
        "(connection: object, *, prefix: str = '', errors: str = 'raise', "
        "calendars: object = None, schedules: object = None) -> None"
    )


def test_schedules():
    parameters = inspect.signature(market.Schedules).parameters.values()
    assert [str(one.replace(annotation=one.empty)) for one in parameters] == [
        *("date", "bond=None", "rate=None"),
        *("repaid=None", "call_price=None", "notice=None"),
    ]
    assert not [name for name in dir(market.Schedules) if not name.startswith("_")]


def test_enums():
    assert [(basis.name, basis.value) for basis in dayfrac.Basis] == [
        ("US_30_360", 0),
        ("ACT_ACT", 1),
        ("ACT_360", 2),
        ("ACT_365", 3),
        ("EU_30_360", 4),
    ]
    assert "; ".join(f"{one.name}={one.value}" for one in market.Convention) == (
        "ACT_360=ACT/360; ACT_365F=ACT/365F; ACT_364=ACT/364; ACT_365_25=ACT/365.25; "
        "ACT_366=ACT/366; NL_365=NL/365; NL_360=NL/360; ACT_365L=ACT/365L; "
        "ACT_365_CANADIAN=ACT/365 CANADIAN; ACT_ACT_ISDA=ACT/ACT ISDA; "
        "ACT_ACT_ICMA=ACT/ACT ICMA; ACT_ACT_AFB=ACT/ACT AFB; "
        "THIRTY_360_BOND_BASIS=30/360 BOND BASIS; THIRTY_360_US=30/360 US; "
        "THIRTY_E_360=30E/360; THIRTY_E_360_ISDA=30E/360 ISDA; "
        "THIRTY_E_PLUS_360=30E+/360; THIRTY_360_PSA=30/360 PSA; "
        "THIRTY_360_ITALIAN=30/360 ITALIAN; THIRTY_365=30/365; ONE_ONE=1/1; "
        "BUS_252=BUS/252; ACT_ACT_YEAR=ACT/ACT YEAR; ACT_365_ACTUAL=ACT/365 ACTUAL; "
        "THIRTY_E_365=30E/365; ACT_365L_ISDA=ACT/365L ISDA; SIMPLE=SIMPLE; "
        "ACT_360_INCLUSIVE=ACT/360 INCLUSIVE; "
        "ACT_365_25_INCLUSIVE=ACT/365.25 INCLUSIVE; ACT_366_INCLUSIVE=ACT/366 INCLUSIVE"
    )


def test_type_hints_can_be_read():
    assert get_type_hints(dayfrac.Calendar) == {}
    hinted = [dayfrac.Calendar.__new__, dayfrac.InputError.__init__]
    hinted += [dayfrac.explain, dayfrac.reasons, dayfrac.sql.register]
    for one in *hinted, dayfrac.market.Convention.named:
        assert get_type_hints(one)
    assert get_type_hints(dayfrac.Explanation)["year_length"] is Fraction


@pytest.mark.parametrize("module", [dayfrac, market, ooxml, sql, reference])
def test_every_argument_has_a_line_of_help(module):
    values = [getattr(module, name) for name in module.__all__]
    functions = [one for one in values if callable(one) and not isinstance(one, type)]
    for function in *functions, market.Convention.named:
        text = inspect.getdoc(function)
        listed = text.partition("\nParameters\n---")[2].partition("\nReturns\n---")
        described = re.findall(r"^\**(\w+)(?: : .*)?\n    \S", listed[0], re.MULTILINE)
        assert described == list(inspect.signature(function).parameters), function
        assert listed[2]


def test_help_says_what_a_frequency_and_a_basis_may_be():
    page = pydoc.render_doc(dayfrac.price, renderer=pydoc.plaintext)
    assert "1, 2 or 4" in page
    assert "0 is US 30/360" in page


@pytest.mark.parametrize("module", [dayfrac, market, ooxml])
def test_help_says_when_a_missing_argument_is_left_out(module):
    for name, declaration in calculations_in(module).items():
        words = " ".join(getattr(module, name).__doc__.split())
        assert ("it is ignored" in words) == bool(declaration.terms), name


def test_an_editor_shows_what_compiled_code_may_pass():
    stub = ast.parse((Path(dayfrac.__file__).parent / "jit/__init__.pyi").read_bytes())
    functions = [one for one in stub.body if isinstance(one, ast.FunctionDef)]
    constants = {one.target.id for one in stub.body if isinstance(one, ast.AnnAssign)}
    assert len(functions) > 30
    for function in functions:
        words = " ".join(ast.get_docstring(function).split())
        names = {one.arg for one in function.args.args}
        named = set(re.findall(r"MARKET_\w+", words))
        assert named <= constants
        assert bool(named) == ("convention" in names), function.name
        assert ("1, 2" in words) == ("frequency" in names), function.name
