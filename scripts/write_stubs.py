"""Writes the package's stubs from its declared signatures.

Run it after adding or changing a function; a test fails until you do.
"""

from collections import Counter
from inspect import cleandoc
from pathlib import Path
from textwrap import indent

import dayfrac
from dayfrac._arguments import annotations
from dayfrac._arguments.conventions import compiled_constants
from dayfrac._calendars.annotations import CalendarKey, HolidayList
from dayfrac._calls.help_text import SERIAL_HELP, compiled_docstring
from dayfrac._mechanism.function import calculations_in
from dayfrac._schedules.annotations import BondKey, ScheduleList

PACKAGE = Path(__file__).resolve().parents[1] / "src" / "dayfrac"
HEADER = """\
# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
"""

SETTINGS = {
    annotations.DayFirst: "bool | None",
    annotations.In32nds: "bool",
    annotations.FirstYear: "int | None",
    annotations.DecimalMark: 'Literal[".", ","] | None',
    annotations.Vocabulary: "t.Vocabulary | None",
    HolidayList: "t.Holidays | None",
    ScheduleList: "Schedules | None",
}
# Overloads are tried in order, so each needs only to allow its own kind of column.
# Each entry is (column type, result type for numbers, result type for dates).
COLUMNS = [
    ("Plain", "t.Floats", "t.Dates"),
    ("Named", "t.NamedResult", "t.NamedResult"),
    ("DaskSeries", "t.DaskSeriesResult", "t.DaskSeriesResult"),
    ("UpToDaskArray", "t.DaskArrayResult", "t.DaskArrayResult"),
    ("UpToArrow", "t.ArrowResult", "t.ArrowResult"),
    ("UpToPolars", "t.PolarsResult", "t.PolarsResult"),
    ("UpToIndex", "t.IndexResult", "t.IndexResult"),
    ("UpToSeries", "t.FloatSeries", "t.DateSeries"),
    # Spark comes before Expr, because a Spark column also matches Expr's protocol.
    ("Spark", "t.SparkResult", "t.SparkResult"),
    ("Expr", "t.ExprResult", "t.ExprResult"),
]
# Scalar results that have these types only if they cannot be missing.
SURE_RESULTS = {"count": "int", "date": "date"}

PREAMBLES = {
    "__init__": """\
from collections.abc import Callable
from datetime import date
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac import market as market
from dayfrac import ooxml as ooxml
from dayfrac import reference as reference
from dayfrac import sql as sql
from dayfrac._calendars.calendar import Calendar as Calendar
from dayfrac._arguments.errors import InputError as InputError
from dayfrac._arguments.errors import InputWarning as InputWarning
from dayfrac._arguments.numbers import Basis as Basis
from dayfrac._functions.explain import Explanation as Explanation
from dayfrac._functions.explain import explain as explain

__version__: str
BACKEND: Literal["compiled", "python"]

@overload
def reasons(
    function: Callable[..., Any], /, *args: t.Day | None, **kwargs: t.Day | None
) -> str | None: ...
@overload
def reasons(
    function: Callable[..., Any], /, *args: object, **kwargs: object
) -> Any: ...
""",
    "market": """\
from datetime import date
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac._arguments.conventions import Convention as Convention
from dayfrac._functions.schedules import Schedules as Schedules
""",
    "ooxml": """\
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
""",
}


def scalar_type(kind):
    """Return the name of a kind's scalar type in dayfrac/_arguments/types.pyi."""
    if kind.takes_dates:
        return "Day"
    if kind is BondKey:
        return "Key"
    if kind is CalendarKey:
        return "Name"
    return "Name" if kind.choices and isinstance(kind.choices[0], str) else "Number"


def own_variables(declaration, bounds, *pattern):
    """Return a type variable for each argument, and record its bound in `bounds`.

    mypy infers Any if a Series[Any] fits several overloads, unless the parameter has
    the same type in them all. A parameter with its own type variable takes the
    argument's type in every overload, which meets that condition.
    """
    variables, seen = {}, Counter()
    for name, annotation in declaration.annotations.items():
        if annotation in SETTINGS:
            continue
        scalar = scalar_type(annotation)
        types = [part.format(scalar) for part in pattern]
        types += ["None"] if declaration.defaults.get(name, 0) is None else []
        seen[scalar] += 1
        variables[name] = f"_{''.join(types)}{seen[scalar]}"
        bounds[variables[name]] = " | ".join(
            one if one == "None" else f"t.{one}" for one in types
        )
    return variables


def overload(declaration, types, result, errors="t.Errors", out="None", required=()):
    parameters = []
    for name, annotation in declaration.annotations.items():
        if name not in declaration.positional and "*" not in parameters:
            parameters.append("*")
        allowed = SETTINGS.get(annotation) or types.get(name, "object")
        optional = name in declaration.defaults and name not in required
        parameters.append(f"{name}: {allowed}{' = ...' if optional else ''}")
    if "*" not in parameters:
        parameters.append("*")
    parameters += [f"errors: {errors} = ...", "workers: int = ...", f"out: {out} = ..."]
    return (
        f"@overload\ndef {declaration.name}({', '.join(parameters)}) -> {result}: ...\n"
    )


def overloads(declaration, bounds):
    if declaration.lister:  # The result has one type for any kind of column.
        kinds = declaration.kinds.items()
        types = {
            name: f"t.{scalar_type(kind)} | t.UpToSeries"
            + " | None" * declaration.is_optional(name)
            for name, kind in kinds
        }
        text = overload(declaration, types, "dict[str, t.Vector]")
        return text.removeprefix("@overload\n").replace(", out: None = ...", "")
    text = ""
    scalars = own_variables(declaration, bounds, "{}")
    # An untyped argument may be any column, so these overloads return Any. They come
    # first, because it would otherwise match the overload for scalars.
    order = list(declaration.positional)
    for name in scalars:
        required = order[: order.index(name) + 1] if name in order else [name]
        types = {name: "t.Untyped"}
        text += overload(declaration, types, "Any", out="Any", required=required)
    if result := SURE_RESULTS.get(declaration.returns):
        types = own_variables(declaration, bounds, "Sure{}")
        text += overload(declaration, types, result, errors='Literal["raise"]')
    dated = declaration.returns == "date"
    text += overload(declaration, scalars, "t.DateOrNaT" if dated else "float")
    for column, numbers, dates in COLUMNS:
        types = own_variables(declaration, bounds, "{}", column)
        result = dates if dated else numbers
        out = f"{result} | None" if column == "Plain" else "None"
        text += overload(declaration, types, result, out=out)
    return text


def documented(stub, docstring):
    """Give the first signature the docstring, which an editor shows for them all."""
    text = indent(f'"""{cleandoc(docstring)}\n"""', "    ")
    return stub.replace(": ...\n", f":\n{text}\n", 1)


def jit_stub():
    serial = "def serial(year: float, month: float, day: float) -> float: ...\n"
    lines = [documented(serial, SERIAL_HELP).rstrip()]
    for module in dayfrac, dayfrac.market:
        for one in calculations_in(module).values():
            parameters = ", ".join(
                f"{name}: float{' | datetime64' if one.kinds[name].takes_dates else ''}"
                f"{' = ...' if name in one.defaults else ''}"
                for name in one.compiled_parameters
            )
            text = compiled_docstring(one, one.compiled_parameters)
            lines += [
                documented(f"def {name}({parameters}) -> float: ...\n", text).rstrip()
                for name in one.entries
            ]
    lines += [f"{name}: int" for name in compiled_constants()]
    return f"{HEADER}from numpy import datetime64\n\n" + "\n".join(lines) + "\n"


def stubs():
    """Return the text of each stub by its path inside the package."""
    files = {"jit/__init__.pyi": jit_stub()}
    for name, preamble in PREAMBLES.items():
        module = dayfrac if name == "__init__" else getattr(dayfrac, name)
        bounds = {}
        functions = "\n".join(
            documented(overloads(one, bounds), getattr(module, function).__doc__)
            for function, one in calculations_in(module).items()
        )
        variables = "".join(
            f'{one} = TypeVar("{one}", bound={bounds[one]})\n' for one in sorted(bounds)
        )
        if module is dayfrac:
            preamble = documented(preamble, dayfrac.reasons.__doc__)
        files[f"{name}.pyi"] = (
            f"{HEADER}{preamble}\n__all__ = {module.__all__}\n\n"
            f"{variables}\n{functions}"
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
