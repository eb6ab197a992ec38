"""Writes the package's stubs from its declared signatures.

Run it after adding or changing a function; a test fails until you do.
"""

from pathlib import Path

import dayfrac
from dayfrac._mechanism.function import calculations_in

PACKAGE = Path(__file__).resolve().parents[1] / "src" / "dayfrac"
HEADER = """\
# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
"""

SCALARS = {
    "Date": "t.Day",
    "ExcelDate": "t.Day",
    "Days360Date": "t.Day",
    "ConventionName": "str",
    "Reading": "str",
}
SETTINGS = {"DayFirst": "bool | None", "HolidayList": "t.Holidays | None"}
# Overloads are tried in order, so each needs only to allow its own kind of column.
# (what an argument may be beside a scalar, result for numbers, result for dates)
COLUMNS = [
    ("t.Plain", "t.Floats", "t.Dates"),
    # A Dask series claims to have any attribute, so it must be tried early.
    ("t.DaskSeries", "t.DaskSeriesResult", "t.DaskSeriesResult"),
    ("t.UpToDaskArray", "t.DaskArrayResult", "t.DaskArrayResult"),
    ("t.UpToArrow", "t.ArrowResult", "t.ArrowResult"),
    ("t.UpToPolars", "t.PolarsResult", "t.PolarsResult"),
    ("t.UpToIndex", "t.IndexResult", "t.IndexResult"),
    ("t.UpToSeries", "t.FloatSeries", "t.DateSeries"),
    ("t.Expr", "t.ExprResult", "t.ExprResult"),
]
SCALAR_RESULTS = {"float": "float", "count": "int", "date": "date"}

PREAMBLES = {
    "__init__": """\
from datetime import date
from typing import Literal, overload

from dayfrac import _types as t
from dayfrac import market as market
from dayfrac import ooxml as ooxml
from dayfrac import reference as reference
from dayfrac._arguments.errors import InputError as InputError
from dayfrac._arguments.numbers import Basis as Basis
from dayfrac._explain import Explanation as Explanation
from dayfrac._explain import explain as explain

__version__: str
BACKEND: Literal["compiled", "python"]
""",
    "market": """\
from typing import overload

from dayfrac import _types as t
from dayfrac._arguments.conventions import Convention as Convention
""",
    "ooxml": """\
from typing import overload

from dayfrac import _types as t
""",
}


def overload(declaration, column, result):
    parameters = []
    for name, annotation in declaration.template.__annotations__.items():
        if name == "return":
            continue
        if name not in declaration.positional and "*" not in parameters:
            parameters.append("*")
        allowed = [SETTINGS.get(annotation) or SCALARS.get(annotation, "t.Number")]
        if annotation not in SETTINGS:
            allowed += [column] if column else []
            allowed += ["None"] if declaration.defaults.get(name, 0) is None else []
        default = " = ..." if name in declaration.defaults else ""
        parameters.append(f"{name}: {' | '.join(allowed)}{default}")
    if "*" not in parameters:
        parameters.append("*")
    out = f"{result} | None" if column == "t.Plain" else "None"
    parameters += ["errors: t.Errors = ...", "workers: int = ...", f"out: {out} = ..."]
    return (
        f"@overload\ndef {declaration.name}({', '.join(parameters)}) -> {result}: ...\n"
    )


def overloads(declaration):
    text = overload(declaration, None, SCALAR_RESULTS[declaration.returns])
    for column, numbers, dates in COLUMNS:
        text += overload(
            declaration, column, dates if declaration.returns == "date" else numbers
        )
    return text


def stubs():
    """Return the text of each stub by its path inside the package."""
    files = {}
    for name, preamble in PREAMBLES.items():
        module = dayfrac if name == "__init__" else getattr(dayfrac, name)
        functions = "\n".join(map(overloads, calculations_in(module).values()))
        files[f"{name}.pyi"] = (
            f"{HEADER}{preamble}\n__all__ = {module.__all__}\n\n{functions}"
        )

        twin = (
            dayfrac.reference
            if name == "__init__"
            else getattr(dayfrac.reference, name)
        )
        imports = "".join(
            f"from {twin.__name__ if one in PREAMBLES else module.__name__} "
            f"import {one} as {one}\n"
            for one in twin.__all__
        )
        files[f"reference/{name}.pyi"] = (
            f"{HEADER}{imports}\n__all__ = {twin.__all__}\n"
        )
    return files


if __name__ == "__main__":
    for path, text in stubs().items():
        (PACKAGE / path).write_text(text, encoding="utf-8", newline="\n")
