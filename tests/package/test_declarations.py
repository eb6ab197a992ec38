"""A mistake in declaring a function is caught when it is declared, or built."""

import re
import shutil

import pytest
from support import ROOT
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
            "rate: kind.Quote,\n    yld: kind.Quote,",
            "yld: kind.Quote,\n    rate: kind.Quote,",
            "pricemat declares .* but its reference takes",
        ),
        ("_functions/bonds.py", "plain.bonds.price", "plain.bonsd.price", "bonsd"),
        ("_core/rules/bonds.pyx", "negative_yields", "negative", "negative_yields"),
        ("_reference/market_payments.py", "    issue:", "    issued:", "issued"),
        ("_core/rules/market_payments.pyx", "int issue\n", "int issued\n", "issue"),
    ],
    ids=["swapped", "mistyped", "renamed", "a reference's term", "a rule's term"],
)
@pytest.mark.slow
def test_a_mismatch_fails_the_build(tmp_path, path, right, wrong, message):
    pytest.importorskip("Cython")
    ignored = shutil.ignore_patterns("*.so", "*.pyi", "__pycache__")
    for folder in "src", "scripts":
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=ignored)
    source = tmp_path / "src" / "dayfrac" / path
    source.write_text(source.read_text().replace(right, wrong))
    step = run_python("scripts/write_glue.py", "glue", cwd=tmp_path)
    if step.returncode == 0:
        front = "src/dayfrac/_core/scalar.pyx"
        step = run_python("-m", "cython", "-3", "-Isrc", "-Iglue", front, cwd=tmp_path)
    assert step.returncode != 0
    assert re.search(message, step.stderr)
