"""The type stubs match the behaviour at run time."""

import re
import runpy
from pathlib import Path

import pytest
from support import ROOT
from support.processes import run_python

import dayfrac

SETUP = """
from array import array as packed
from collections import deque
from datetime import date
from typing import Any, assert_type, reveal_type
import dask.array as da, dask.dataframe as dd
from dask.dataframe.dask_expr import Scalar
import numpy as np, pandas as pd, polars as pl
from numpy.typing import NDArray
import xarray as xr
import dayfrac
from dayfrac import market, ooxml, reference
day = date(2024, 3, 15)
array: "np.ndarray[tuple[int], np.dtype[np.float64]]" = np.array([45000.0])
series: "pd.Series[float]" = pd.Series([45000.0])
index: "pd.Index[float]" = pd.Index([45000.0])
lazy_array: da.Array = da.from_array(array)
lazy_series: dd.Series = dd.from_pandas(series, npartitions=1)
lazy_scalar: Scalar = lazy_series.max()
df = pd.DataFrame({"a": [45000], "b": ["2030-01-01"], "n": [2]}, index=[45001])
untyped: Any = series
"""
CALLS = [
    "dayfrac.yearfrac(day, '2025-01-01', dayfrac.Basis.ACT_ACT)",
    "dayfrac.days360(day, pd.Timestamp('2025-01-01'), True)",
    "dayfrac.coupncd(45000, day, 2)",
    "dayfrac.yearfrac(day, array, out=array.copy())",
    "dayfrac.price(45000, day, [0.05], 0.04, 100, 2, errors='coerce')",
    "dayfrac.yearfrac(series, array)",
    "dayfrac.couppcd(series, day, 2)",
    "dayfrac.yearfrac(day, index)",
    "dayfrac.yearfrac(index, series)",
    "dayfrac.to_serial(pl.Series(['03/04/2024']), dayfirst=True)",
    "dayfrac.yearfrac(day, pl.col('a'))",
    "dayfrac.yearfrac(lazy_array, array)",
    "dayfrac.yearfrac(lazy_series, day)",
    "market.day_count(day, day, market.Convention.BUS_252, holidays=[day])",
    "ooxml.yearfrac(array, day, 1, reading='average')",
    "reference.market.year_fraction(day, day, 'ACT/360')",
    # The types of these arguments have `Any` among their type parameters.
    "dayfrac.yearfrac(df['a'], df['b'])",
    "dayfrac.coupncd(np.array([45000]), df['b'], [2])",
    "dayfrac.yearfrac(np.array([45000]), day)",
    "dayfrac.yearfrac(df.index, day)",
    "dayfrac.yearfrac(df['a'].values, df['b'].values)",
    "dayfrac.price(df.a.values, df.b.values, df.n.values, df.n.values, df.a.values, "
    "df.n.values, df.n.values)",
    "market.day_count(day, day, '30E/360 ISDA', maturity=df['b'])",
    "dayfrac.to_serial('15-Mar-71', first_year=1990)",
    "dayfrac.disc(45000, day, '97.5', '100')",
    "dayfrac.cash_flows(45000, df['b'], 0.05, 100, 2)",
    "dayfrac.workday(series, 2, [day], weekend=7)",
    "dayfrac.datedif(45000, day, 'm')",
    "dayfrac.yearfrac(xr.DataArray([45000]), day)",
    # The result is missing.
    "dayfrac.coupncd(day, 45000, 2, errors='coerce')",
    "dayfrac.coupnum(day, 45000, 2, errors='coerce')",
    "dayfrac.coupncd(pd.NaT, day, 2)",
    "dayfrac.coupnum(45000, day, pd.NA)",
    "dayfrac.days360(day, np.datetime64('NaT', 'D'))",
    "dayfrac.from_serial(float('nan'))",
    "dayfrac.yearfrac(df['a'], pd.NaT)",
]
# These lines are type-checked but never run. mypy also reports any unneeded ignore.
CHECKS = """
floats = NDArray[np.float64]
assert_type(dayfrac.coupnum(45000, day, ""), float)
assert_type(dayfrac.coupncd(pd.Period("2024-01-01"), day, 2), date)
assert_type(dayfrac.yearfrac(packed("d", [1]), memoryview(b"1")), floats)
assert_type(dayfrac.yearfrac(deque([1]), {1: 2}.keys(), {1: 2}.values()), floats)
assert_type(dayfrac.yearfrac(lazy_series, lazy_scalar), dd.Series)
assert_type(dayfrac.yearfrac(untyped, array), Any)
assert_type(dayfrac.yearfrac(day, day, basis=untyped), Any)
assert_type(dayfrac.reasons(dayfrac.coupnum, day, "2030-01-01", basis=2), str | None)
assert_type(dayfrac.reasons(dayfrac.yearfrac, series, day), Any)
assert_type(market.Convention.named(6, vocabulary="fix"), market.Convention)
market.Convention.named("A004", vocabulary="fmpl")  # type: ignore[arg-type]
market.day_count(day, day, "A004", vocabulary="fmpl")  # type: ignore[call-overload]
dayfrac.yearfrac(day, None)  # type: ignore[call-overload]
dayfrac.yearfrac(day, day, day)  # type: ignore[type-var]
dayfrac.yearfrac(df, day)  # type: ignore[type-var]
dayfrac.yearfrac(day, pd.Timedelta(1))  # type: ignore[type-var]
"""


def test_the_stubs_are_written_from_todays_signatures():
    script = ROOT / "scripts" / "write_stubs.py"
    for path, text in runpy.run_path(str(script))["stubs"]().items():
        stub = Path(dayfrac.__file__).parent / path
        assert stub.read_text(encoding="utf-8") == text, f"run {script.name}"


@pytest.mark.slow
def test_mypy_infers_the_type_that_comes_back(tmp_path):
    for library in "mypy", "pandas", "polars", "dask.dataframe", "xarray":
        pytest.importorskip(library)
    program = SETUP + CHECKS + "".join(f"reveal_type({call})\n" for call in CALLS)
    (tmp_path / "program.py").write_text(program)
    checked = run_python(
        "-m", "mypy", "--warn-unused-ignores", "program.py", cwd=tmp_path
    )
    assert checked.returncode == 0, checked.stdout
    revealed = re.findall(r'Revealed type is "(.+)"', checked.stdout)
    namespace = {}
    exec(SETUP, namespace)
    for call, union in zip(CALLS, revealed, strict=True):
        # For a union such as `date | NaT`, the calls above return its last member.
        name = union.partition("[")[0].rpartition(" | ")[2]
        actual = type(eval(call, namespace))
        library = name.partition(".")[0] if "." in name else "builtins"
        assert actual.__module__.startswith(library), (call, name)
        assert actual.__name__ == name.rpartition(".")[2], (call, name)
