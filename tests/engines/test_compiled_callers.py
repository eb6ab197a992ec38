"""`cimport` and Numba give what the Python functions give."""

import json
import re
import shutil
from datetime import date
from inspect import signature
from math import inf, nan
from pathlib import Path

import numpy as np
import pytest
from support import ROOT
from support.backends import COMPILED
from support.processes import output_of, run_python
from support.samples import EXCEL_FUNCTIONS, random_rows

import dayfrac
from dayfrac import market

PXD = Path(dayfrac.__file__).with_name("capi.pxd")
RELEASED_PXD = ROOT / "tests" / "support" / "capi_0_1.pxd"
ODD_NUMBERS = (60, -0.5, 4.5, 2958466, 2**32 + 45000, inf, nan)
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


def excel_calls(name):
    function = getattr(dayfrac, name)
    rows = [
        [as_number(row[n]) for n in FUNCTIONS[name]] for row in random_rows(name, 60)
    ]
    good = next(row for row in rows if dayfrac.reasons(function, *row) is None)
    for at in range(len(good)):
        rows += [[*good[:at], odd, *good[at + 1 :]] for odd in ODD_NUMBERS]
    for row in rows:
        yield name, row, as_number(function(*row, errors="coerce"))


def market_calls(name):
    function = getattr(market, name.removeprefix("market_").partition("_with_")[0])
    given = {"start": 45322, "end": 45443}
    period = {"reference_start": 45306, "reference_end": 45488, "frequency": 2}
    variations = [{}, period, period | {"end_of_month": 0}, {"maturity": 45443}]
    if "settlement" in FUNCTIONS[name]:
        given = {"settlement": 45322, "maturity": 47603, "rate": 0.05, "frequency": 12}
        variations = [{}, {"end_of_month": 0}, {"issue": 45300, "first_coupon": 45412}]
        variations += [{"last_coupon": 45310}, {"issue": -1}, {"settlement": 61}]
        given |= {"yld": 0.04, "pr": 99, "redemption": 101, "method": "treasury"}
        variations += [{"record_date": 45310}, {"record_date": 45000}]
    for code, convention in [
        *enumerate(market.Convention, 100),
        (0, nan),
        (100.5, nan),
    ]:
        for terms in variations:
            row = given | terms | {"convention": convention}
            row = {k: v for k, v in row.items() if k in FUNCTIONS[name]}
            try:
                expected = as_number(function(**row))
            except dayfrac.InputError:
                expected = nan
            numbers = row | {"convention": code, "method": CONSTANTS["MARKET_TREASURY"]}
            yield name, [numbers.get(n, nan) for n in FUNCTIONS[name]], expected
    if "method" in FUNCTIONS[name]:
        bill = {k: v for k, v in given.items() if k in FUNCTIONS[name]}
        bill |= {"rate": 0, "maturity": given["settlement"] + 300}
        expected = function(**bill | {"convention": "ACT/360", "method": "bill"})
        bill["convention"] = CONSTANTS["MARKET_ACT_360"]
        bill["method"] = CONSTANTS["MARKET_BILL"]
        yield name, [bill.get(n, nan) for n in FUNCTIONS[name]], expected


def check(names, call_each, folder, **variables):
    calls = [("serial", parts, serial) for parts, serial in SERIALS.items()]
    for name in sorted(set(names) - {"serial"}):
        calls += (market_calls if name.startswith("market_") else excel_calls)(name)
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
    built = run_python(
        "-m", "Cython.Build.Cythonize", "-i", "caller.pyx", cwd=folder, CFLAGS="-O0"
    )
    assert built.returncode == 0, built.stdout + built.stderr


CALL_CALLER = "import caller\nfor n, row in calls: print(getattr(caller, n)(*row))"


def test_every_function_of_numbers_is_there():
    expected = {
        "serial",
        *EXCEL_FUNCTIONS,
        *(
            f"market_{n}"
            for n in market.__all__[1:]
            if n not in ("adjust", "advance", "cash_flows")
        ),
        "market_accrued_with_record_date",
    }
    assert set(FUNCTIONS) == expected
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
