"""The stubs say what the running code does."""

import re
import runpy
from pathlib import Path

import pytest
from support.processes import run_python

import dayfrac

SETUP = """
from datetime import date
from typing import reveal_type
import dask.array as da, dask.dataframe as dd
import numpy as np, pandas as pd, polars as pl
import dayfrac
from dayfrac import market, ooxml, reference
day = date(2024, 3, 15)
array: "np.ndarray[tuple[int], np.dtype[np.float64]]" = np.array([45000.0])
series: "pd.Series[float]" = pd.Series([45000.0])
index: "pd.Index[float]" = pd.Index([45000.0])
lazy_array: da.Array = da.from_array(array)
lazy_series: dd.Series = dd.from_pandas(series, npartitions=1)
"""
CALLS = [
    "dayfrac.yearfrac(day, '2025-01-01', dayfrac.Basis.ACT_ACT)",
    "dayfrac.days360(day, np.datetime64('2025-01-01'), True)",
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
]


def test_the_stubs_are_written_from_todays_signatures():
    script = Path(__file__).parents[1] / "scripts" / "write_stubs.py"
    for path, text in runpy.run_path(str(script))["stubs"]().items():
        stub = Path(dayfrac.__file__).parent / path
        assert stub.read_text(encoding="utf-8") == text, f"run {script.name}"


def test_mypy_infers_the_type_that_comes_back(tmp_path):
    for library in "mypy", "pandas", "polars", "dask.dataframe":
        pytest.importorskip(library)
    wrong = "dayfrac.yearfrac(day, None)  # type: ignore[call-overload]\n"
    program = SETUP + wrong + "".join(f"reveal_type({call})\n" for call in CALLS)
    (tmp_path / "program.py").write_text(program)
    checked = run_python(
        "-m", "mypy", "--warn-unused-ignores", "program.py", cwd=tmp_path
    )
    assert checked.returncode == 0, checked.stdout
    revealed = re.findall(r'Revealed type is "([\w.]+)', checked.stdout)
    namespace = {}
    exec(SETUP, namespace)
    for call, name in zip(CALLS, revealed, strict=True):
        actual = type(eval(call, namespace))
        library = name.partition(".")[0] if "." in name else "builtins"
        assert actual.__module__.startswith(library), (call, name)
        assert actual.__name__ == name.rpartition(".")[2], (call, name)
