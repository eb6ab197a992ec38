"""`cimport` and Numba, against the installed package."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from support.backends import COMPILED
from support.processes import output_of, run_python

import dayfrac

NAN, INF = np.nan, np.inf
BOND = (44197, 47849, 0.05)
CALLS = [
    *(("yearfrac", (36526, 38017, basis)) for basis in (0, 1, 2, 3, 4.5, 5, -0.5, NAN)),
    *(
        ("yearfrac", (bad, 38017, 0))
        for bad in (60, -0.5, 2958466, 2**32 + 45000, INF, NAN)
    ),
    ("days360", (45351, 45716, 0)),
    ("days360", (45351, 45716.999999, 0.5)),
    ("price", (*BOND, 0.01, 100, 2, 0)),
    ("price", (*BOND, -0.01, 100, 2, 0)),
    ("price", (*BOND, 0.01, 100, 3, 0)),
    ("price", (60, 47849, 0.05, 0.01, 100, 2, 0)),
    ("yield_", (*BOND, 137.97, 100, 2, 1)),
    ("yield_", (*BOND, 0, 100, 2, 1)),
]
SERIALS = {
    (2024, 3, 15): 45366,
    (1900, 2, 28): 59,
    (1900, 2, 29): NAN,
    (1899, 12, 31): NAN,
    (2024, 13, 1): NAN,
    (2**32 + 2024, 1, 1): NAN,
}
ALL_CALLS = [*CALLS, *(("serial", parts) for parts in SERIALS)]


def check(call_each, **options):
    code = f"from math import inf, nan\ncalls = {ALL_CALLS}\n{call_each}"
    results = [float(line) for line in output_of(code, **options).split()]
    expected = [
        getattr(dayfrac, name)(*arguments, errors="coerce") for name, arguments in CALLS
    ]
    np.testing.assert_allclose(results, [*expected, *SERIALS.values()], rtol=1e-13)


@pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")
def test_a_separate_cython_module(tmp_path):
    pytest.importorskip("Cython")
    shutil.copy(Path(__file__).parent / "support" / "caller.pyx", tmp_path)
    built = run_python("-m", "Cython.Build.Cythonize", "-i", "caller.pyx", cwd=tmp_path)
    assert built.returncode == 0, built.stdout + built.stderr
    check("import caller\nfor call in calls: print(caller.call(*call))", cwd=tmp_path)


@pytest.mark.parametrize("no_extensions", ["0", "1"] if COMPILED else ["1"])
def test_numba(no_extensions):
    pytest.importorskip("numba")
    check(
        "from dayfrac import jit\n"
        "for name, values in calls: print(getattr(jit, name)(*map(float, values)))",
        DAYFRAC_NO_EXTENSIONS=no_extensions,
    )


def test_numbas_defaults_and_flags():
    pytest.importorskip("numba")
    from dayfrac import jit

    dates = 44985, 45016  # 28 February to 31 March 2023
    assert (jit.days360(*dates), jit.days360(*dates, True)) == (30, 32)
    assert jit.yearfrac(*dates) == 31 / 360
    price = jit.price(*BOND, 0.01, 100, 2)
    assert price == dayfrac.price(*BOND, 0.01, 100, 2)
    assert jit.yield_(*BOND, price, 100, 2) == pytest.approx(0.01)


def test_a_numba_loop_over_datetime64():
    numba = pytest.importorskip("numba")
    from dayfrac.jit import yearfrac

    @numba.njit
    def loop(starts, end):
        return np.array(
            [yearfrac(start, end, dayfrac.Basis.ACT_ACT) for start in starts]
        )

    starts = np.array(["2000-01-01", "NaT", "1850-01-01"], "M8[D]")
    np.testing.assert_array_equal(loop(starts, 38017), [1491 / 365.4, NAN, NAN])
    with pytest.raises(numba.TypingError, match=r"serial or datetime64\[D\]"):
        loop(starts.astype("M8[s]"), 38017)
