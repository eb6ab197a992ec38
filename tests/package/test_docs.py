"""Every example in the README, the manual and the docstrings runs."""

import doctest
import re
import shlex
from datetime import date
from pathlib import Path

import pytest
from support import ROOT
from support.backends import COMPILED
from support.extensions import build_in_place
from support.pages import PAGES, blocks, recipes
from support.processes import output_of
from support.samples import EXCEL_FUNCTIONS, random_rows

import dayfrac
from dayfrac import market, ooxml, reference
from dayfrac._command import main
from dayfrac._mechanism.function import calculations_in

FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
TABLE_CLASSES = "Calendar", "Schedules"


def run_examples(text, name, names):
    examples = doctest.DocTestParser().get_doctest(text, dict(names), name, name, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(examples)
    assert attempted
    assert not failed


@pytest.mark.parametrize(
    "page", [p for p, text in PAGES.items() if blocks("pycon", text)]
)
def test_python_examples(page):
    text = "\n".join(blocks("pycon", PAGES[page]))
    for library in re.findall(r"^(?:>>> )?import ([\w.]+)", PAGES[page], re.MULTILINE):
        pytest.importorskip(library)
    # Spark's blocks need a session, and test_spark.py runs them.
    run_examples(text, page, {} if page == "sql.md" else recipes(page))


@pytest.mark.parametrize("module", [dayfrac, market, ooxml], ids=lambda m: m.__name__)
def test_docstrings(module):
    for name in module.__all__:
        value = getattr(module, name)
        if callable(value) and (name in TABLE_CLASSES or not isinstance(value, type)):
            run_examples(value.__doc__, name, vars(module))


@pytest.mark.parametrize("module", [dayfrac, reference], ids=lambda m: m.__name__)
def test_module_docstrings(module):
    run_examples(module.__doc__, module.__name__, vars(module))


@pytest.mark.parametrize("block", blocks("console", "".join(PAGES.values())))
def test_command_examples(block, capsys):
    command, _, expected = block.removeprefix("$ dayfrac ").partition("\n")
    assert main(shlex.split(command)) == 0
    assert doctest.OutputChecker().check_output(
        expected, capsys.readouterr().out, FLAGS
    )


@pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")
@pytest.mark.slow
def test_the_cython_example(tmp_path):
    pytest.importorskip("Cython")
    (source,) = blocks("cython", "".join(PAGES.values()))
    (tmp_path / "example.pyx").write_text(source)
    build_in_place(tmp_path / "example.pyx")
    code = "import example, numpy; print(example.total_years(numpy.array([45488.0])))"
    assert output_of(code, cwd=tmp_path) == "0.5"


def test_every_function_is_in_the_table():
    names = set(calculations_in(dayfrac)) - {"basis1", "basis2", "basis3"}
    assert [n for n in names if not re.search(f"`{n}[`(]", PAGES["functions.md"])] == []


def test_each_convention_differs_from_its_basis_where_the_table_says():
    terms = {
        "": {},
        "period": {
            "reference_start": "2023-07-15",
            "reference_end": "2024-01-15",
            "frequency": 2,
        },
        "its two dates": {
            "reference_start": "2023-07-15",
            "reference_end": "2024-01-15",
        },
        "`maturity`": {"maturity": "2030-01-01"},
        "`holidays`": {"holidays": []},
    }
    lines = re.findall(r"^\|(.*\d)\s\|$", PAGES["conventions.md"], re.MULTILINE)
    rows = [[cell.strip() for cell in line.split("|")] for line in lines]
    assert [row[0] for row in rows] == list(market.Convention)
    for name, _, _, needs, basis, pair in rows:
        dates = pair.split(", ")
        ours = market.year_fraction(*dates, name, **terms[needs])
        assert abs(ours - dayfrac.yearfrac(*dates, int(basis))) > 1e-6, name


@pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")
@pytest.mark.slow
def test_the_drafts_figures_are_current():
    script = str(ROOT / "scripts" / "draft_differences.py")
    code = f"import runpy; print(runpy.run_path({script!r})['table']())"
    assert output_of(code, DAYFRAC_NO_EXTENSIONS="0") in PAGES["why-three-answers.md"]


@pytest.mark.parametrize("page", [p for p, text in PAGES.items() if "](" in text])
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]+)#?([^)]*)\)", PAGES[page]):
        assert (folder / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", PAGES[Path(target).name], re.MULTILINE)
            assert anchor in [
                heading.lower().replace(" ", "-").replace("'", "")
                for heading in headings
            ]


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
def test_the_wrapper_for_formula_engines(name):
    function = getattr(dayfrac, name)
    formula = recipes("moving.md")["as_formula"](function)
    for row in random_rows(name, 40):
        row.pop("negative_yields", None)  # Excel has no such argument.
        try:
            expected = function(**row)
            if isinstance(expected, date):
                expected = dayfrac.to_serial(expected)
        except dayfrac.InputError as error:
            expected = error.code
        assert formula(*row.values()) == expected
    first, *rest = row.values()
    assert formula("#REF!", *rest) == "#REF!"
    assert formula(first, *rest, *[1] * 4) == "#VALUE!"
    assert formula(None, *rest) == formula(0, *rest)
    for bad in "text", "", "-", True, [first, first]:
        assert formula(bad, *rest) == "#VALUE!"
