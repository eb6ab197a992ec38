"""Calls through `cimport` and Numba give the same results as the Python functions."""

import json
import re
import shutil
from datetime import date
from inspect import signature
from math import inf, isnan, nan
from pathlib import Path

import numpy as np
import pytest
from support import ROOT
from support.backends import COMPILED
from support.books import DECLARATIONS, book, function_on
from support.extensions import build_in_place
from support.processes import output_of

import dayfrac
from dayfrac import market

PXD = Path(dayfrac.__file__).with_name("capi.pxd")
RELEASED_PXD = ROOT / "tests" / "support" / "capi_0_1.pxd"
ODD_NUMBERS = (0, 60, -0.5, 4.5, 100.5, 2958466, 2**32 + 45000, inf, nan)
SERIALS = {
    (2024, 3, 15): 45366,
    (1900, 2, 28): 59,
    (1900, 2, 29): nan,
    (1899, 12, 31): nan,
    (2024, 13, 1): nan,
    (2**32 + 2024, 1, 1): nan,
}
needs_core = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")


def functions_in(pxd):
    found = re.findall(r"cdef double (\w+)\((.*?)\)", pxd.read_text(), re.DOTALL)
    return {name: re.findall(r"double (\w+)", listed) for name, listed in found}


FUNCTIONS = functions_in(PXD)
CONSTANTS = {n: int(v) for n, v in re.findall(r"(MARKET_\w+) = (\d+)", PXD.read_text())}


def as_number(value):
    if isinstance(value, date):
        return dayfrac.to_serial(value, errors="coerce")
    return float(value) if value == value else nan


ENTRIES = {entry: one for one in DECLARATIONS.values() for entry in one.entries}


def as_passed(kind, cell):
    """Return the number that a compiled caller passes for a cell."""
    if kind.is_name:
        return kind.first_number + kind.choices.index(cell)
    return nan if cell is None else as_number(cell)


def expected_of(declaration, numbers):
    given = {}
    for name, number in numbers.items():
        kind = declaration.kinds[name]
        if kind.is_name:
            number = dict(enumerate(kind.choices, kind.first_number)).get(number, nan)
        # In a column, a bad value is coerced. As a scalar, it might raise.
        given[name] = [number]
    found = function_on(dayfrac, declaration)(**given, errors="coerce")
    return as_number(found.tolist()[0] or nan) if found.dtype.kind == "M" else found[0]


def calls_of(entry):
    """Yield a book's rows, then a valid row with unusual values for each argument."""
    declaration, names = ENTRIES[entry], FUNCTIONS[entry]
    columns = book(declaration, 150 if "convention" in names else 60, "a few far")
    cells = zip(*(columns[name].tolist() for name in names), strict=True)
    kinds = [declaration.kinds[name] for name in names]
    rows = [dict(zip(names, map(as_passed, kinds, row), strict=True)) for row in cells]
    good = next(row for row in rows if not isnan(expected_of(declaration, row)))
    rows += [good | {name: odd} for name in names for odd in ODD_NUMBERS]
    for row in rows:
        yield entry, list(row.values()), expected_of(declaration, row)


def check(names, call_each, folder, **variables):
    calls = [("serial", parts, serial) for parts, serial in SERIALS.items()]
    for name in sorted(set(names) - {"serial"}):
        calls += calls_of(name)
    (folder / "calls.json").write_text(json.dumps([call[:2] for call in calls]))
    code = f"import json\ncalls = json.load(open('calls.json'))\n{call_each}"
    results = map(float, output_of(code, cwd=folder, **variables).split())
    for call, result in zip(calls, results, strict=True):
        assert result == pytest.approx(call[2], rel=1e-9, nan_ok=True), call


def build_caller(functions, folder):
    lines = ["from dayfrac cimport capi"]
    for name, parameters in functions.items():
        lines += [
            f"def {name}({', '.join(f'double {one}' for one in parameters)}):",
            "    cdef double result",
            "    with nogil:",
            f"        result = capi.{name}({', '.join(parameters)})",
            "    return result",
        ]
    (folder / "caller.pyx").write_text("\n".join(lines))
    build_in_place(folder / "caller.pyx", CFLAGS="-O0")


CALL_CALLER = "import caller\nfor n, row in calls: print(getattr(caller, n)(*row))"


def test_every_function_of_numbers_is_there():
    declared = {entry: one.entries[entry] for entry, one in ENTRIES.items()}
    assert declared | {"serial": ["year", "month", "day"]} == FUNCTIONS
    assert list(CONSTANTS.values()) == [
        code for code, one in enumerate(market.Convention, 100) if one != "BUS/252"
    ] + [200, 201, 202, 203, 204]


@needs_core
@pytest.mark.slow
def test_a_separate_cython_module(tmp_path):
    pytest.importorskip("Cython")
    build_caller(FUNCTIONS, tmp_path)
    check(FUNCTIONS, CALL_CALLER, tmp_path)


@needs_core
def test_a_module_compiled_against_the_released_interface(tmp_path):
    pytest.importorskip("Cython")
    released = functions_in(RELEASED_PXD)
    assert released.items() <= FUNCTIONS.items()
    (tmp_path / "dayfrac").mkdir()
    (tmp_path / "dayfrac" / "__init__.pxd").touch()
    shutil.copy(RELEASED_PXD, tmp_path / "dayfrac" / "capi.pxd")
    build_caller(released, tmp_path)
    shutil.rmtree(tmp_path / "dayfrac")
    assert "coupncd" not in (tmp_path / "caller.c").read_text()
    check(released, CALL_CALLER, tmp_path)


@pytest.mark.parametrize("no_extensions", ["0", "1"] if COMPILED else ["1"])
@pytest.mark.slow
def test_numba(no_extensions, tmp_path):
    pytest.importorskip("numba")
    check(
        FUNCTIONS,
        "from dayfrac import jit\n"
        "for name, values in calls: print(getattr(jit, name)(*map(float, values)))",
        tmp_path,
        DAYFRAC_NO_EXTENSIONS=no_extensions,
    )


def test_jit_has_the_names_of_capi():
    pytest.importorskip("numba")
    from dayfrac import jit

    assert set(jit.__all__) == {*FUNCTIONS, *CONSTANTS}
    assert {
        n: list(signature(getattr(jit, n)).parameters) for n in FUNCTIONS
    } == FUNCTIONS | {"market_accrued": FUNCTIONS["market_accrued_with_record_date"]}
    assert {name: getattr(jit, name) for name in CONSTANTS} == CONSTANTS


def test_numbas_defaults_and_flags():
    numba = pytest.importorskip("numba")
    from dayfrac import jit

    dates = 44985, 45016  # 28 February to 31 March 2023
    assert (jit.days360(*dates), jit.days360(*dates, True)) == (30, 32)
    assert jit.yearfrac(*dates) == 31 / 360
    assert jit.coupncd(45000, 46000, 2) == dayfrac.to_serial("2023-06-09")
    bond = 44197, 47849, 0.05
    assert jit.price(*bond, 0.01, 100, 2) == dayfrac.price(*bond, 0.01, 100, 2)

    @numba.njit
    def days(start, end):
        return jit.market_day_count(start, end, jit.MARKET_30E_360_ISDA, maturity=end)

    assert days(44957, 44985) == 28


def test_a_numba_loop_over_datetime64():
    numba = pytest.importorskip("numba")
    from dayfrac.jit import yearfrac

    @numba.njit
    def loop(starts, end):
        return np.array(
            [yearfrac(start, end, dayfrac.Basis.ACT_ACT) for start in starts]
        )

    starts = np.array(["2000-01-01", "NaT", "1850-01-01"], "M8[D]")
    np.testing.assert_array_equal(loop(starts, 38017), [1491 / 365.4, nan, nan])
    with pytest.raises(numba.TypingError, match=r"serial or datetime64\[D\]"):
        loop(starts.astype("M8[s]"), 38017)
