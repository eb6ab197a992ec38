"""A mistake in declaring a function is caught when it is declared, or built."""

import re
import shutil

import pytest
from support import ROOT
from support.books import DECLARATIONS
from support.processes import run_python

from dayfrac._arguments.annotations import Date, Frequency
from dayfrac._core import CORE
from dayfrac._mechanism.function import calculation


@pytest.mark.skipif(CORE is None, reason="the compiled core is not in use")
def test_a_changed_declaration_does_not_find_the_old_rule():
    def coupnum(maturity: Date, settlement: Date, frequency: Frequency) -> None: ...

    with pytest.raises(RuntimeError, match=r"no rule coupnum\(DATE maturity.*build"):
        calculation(lambda: len)(coupnum)


def test_a_kind_is_named_by_object():
    def coupnum(settlement: "Date"): ...

    with pytest.raises(TypeError, match="needs a kind"):
        calculation(lambda: len)(coupnum)


@pytest.mark.parametrize(
    ("path", "right", "wrong", "message"),
    [
        (
            "_functions/securities.py",
            "rate: kind.Rate,\n    yld: kind.Yield,",
            "yld: kind.Yield,\n    rate: kind.Rate,",
            "pricemat declares .* but its reference takes",
        ),
        (
            "_functions/market_prices.py",
            "rate: kind.Rate,\n    pr: kind.Price,",
            "pr: kind.Price,\n    rate: kind.Rate,",
            "market_yield_ has rate at a different position from the other functions",
        ),
        (
            "_arguments/conventions.py",
            '    SIMPLE = "SIMPLE"\n',
            '    SIMPLE = "SIMPLE"\n    DANISH = "30/360 DANISH"\n',
            "30/360 DANISH must be both declared and in market.RULES",
        ),
        (
            "_arguments/choices.py",
            '"bill")',
            '"bill", "simple")',
            "simple must be both",
        ),
        ("_functions/bonds.py", "plain.bonds.price", "plain.bonsd.price", "bonsd"),
        ("_core/rules/bonds.pyx", "negative_yields", "negative", "negative_yields"),
        ("_reference/market_payments.py", "    issue:", "    issued:", "issued"),
        ("_core/rules/market_payments.pyx", "int issue\n", "int issued\n", "issue"),
    ],
    ids=[
        "swapped",
        "swapped in a book",
        "a convention",
        "a method",
        "mistyped",
        "renamed",
        "a reference's term",
        "a rule's term",
    ],
)
@pytest.mark.slow
def test_a_mismatch_fails_the_build(tmp_path, path, right, wrong, message):
    pytest.importorskip("Cython")
    ignored = shutil.ignore_patterns("*.so", "*.pyi", "__pycache__")
    for folder in "src", "scripts":
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=ignored)
    source = tmp_path / "src" / "dayfrac" / path
    assert right in source.read_text()
    source.write_text(source.read_text().replace(right, wrong))
    step = run_python("scripts/write_glue.py", "glue", cwd=tmp_path)
    if step.returncode == 0:
        front = "src/dayfrac/_core/scalar.pyx"
        step = run_python("-m", "cython", "-3", "-Isrc", "-Iglue", front, cwd=tmp_path)
    assert step.returncode != 0
    assert re.search(message, step.stderr)


@pytest.mark.parametrize(
    ("model", "siblings"),
    {
        "price": "yield_ accrued cash_flows",
        "duration": "mduration",
        "couppcd": "coupncd coupnum coupdaybs coupdaysnc coupdays",
        "amorlinc": "amordegrc",
        "oddfprice": "oddfyield",
        "oddlprice": "oddlyield",
        "disc": "pricedisc yielddisc",
        "pricemat": "yieldmat",
        "market_year_fraction": "market_day_count",
        "market_accrued": "market_previous_coupon market_next_coupon",
        "market_price": "market_yield_ market_duration market_mduration "
        "market_convexity market_cash_flows",
    }.items(),
)
def test_siblings_take_their_shared_arguments_alike(model, siblings):
    def described(declaration, names):
        return [
            (name, kind, name in declaration.positional, declaration.defaults.get(name))
            for name, kind in declaration.annotations.items()
            if name in names
        ]

    first = DECLARATIONS[model]
    for other in map(DECLARATIONS.get, siblings.split()):
        assert other.annotations.keys() - first.annotations.keys() <= {"pr", "discount"}
        assert described(other, first.annotations) == described(
            first, other.annotations
        )
