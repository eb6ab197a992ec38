"""Other libraries' columns: 5M rows, time per row"""

import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import dask.array as da
import numba
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
from distributed import Client, LocalCluster, wait

from benchmarks.figure import Figure
from benchmarks.measure import Side, alone, compare, random_days
from dayfrac import jit, yearfrac

ROWS = 5_000_000


def _side(name: str, *arguments: object) -> Side:
    return Side(name, partial(yearfrac, *arguments), ROWS)


def _native_basis_4(a: pl.Expr, b: pl.Expr) -> pl.Expr:
    def thirties(day: pl.Expr) -> pl.Expr:
        month = day.dt.month().cast(pl.Int32)
        return 360 * day.dt.year() + 30 * month + day.dt.day().clip(upper_bound=30)

    return (thirties(b) - thirties(a)).abs() / 360


def _polars_expression(frame: pl.DataFrame) -> Figure:
    a, b = pl.col("a"), pl.col("b")
    ours = partial(frame.select, yearfrac(a, b, 4))
    theirs = partial(frame.select, _native_basis_4(a, b))
    np.testing.assert_allclose(ours(), theirs(), rtol=1e-15)
    return compare(
        Side("Polars expression, basis 4", ours, ROWS),
        Side("a native expression", theirs, ROWS),
    )


def _text(name: str, pair: list, cast: Callable) -> Figure:
    theirs = Side("its own cast, then dates", lambda: yearfrac(*map(cast, pair)), ROWS)
    return compare(_side(f"ISO text in {name}", *pair), theirs, rounds=5)


@numba.njit
def _numba_loop(start: np.ndarray, end: np.ndarray, out: np.ndarray) -> None:
    for row in range(len(out)):
        out[row] = jit.yearfrac(start[row], end[row], 0)


def _compiled_loops(days: tuple[np.ndarray, ...]) -> Iterator[Figure]:
    arrays = (*(column.view(np.int64) + 25569.0 for column in days), np.empty(ROWS))
    with TemporaryDirectory() as folder:
        source = shutil.copy(Path(__file__).with_name("cimport_loop.pyx"), folder)
        command = [sys.executable, "-m", "Cython.Build.Cythonize", "-i", source]
        subprocess.run(command, check=True, capture_output=True, cwd=folder)
        sys.path.append(folder)
        loop = import_module("cimport_loop").loop
    yield alone("A `cimport` loop", partial(loop, *arrays), ROWS, rounds=5)
    yield alone("A Numba loop", partial(_numba_loop, *arrays), ROWS, rounds=5)


def _dask(days: tuple[np.ndarray, ...], processes: int) -> Figure:
    with (
        LocalCluster(
            host="127.0.0.1",
            n_workers=processes,
            threads_per_worker=1,
            dashboard_address="127.0.0.1:0",
        ) as cluster,
        Client(cluster) as client,
    ):
        held = client.persist([da.from_array(column, ROWS // 4) for column in days])
        wait(held)
        client.rebalance()
        name = f"Dask array, worker processes: {processes}"
        return alone(name, lambda: yearfrac(*held).sum().compute(), ROWS, rounds=7)


def others() -> Iterator[Figure]:
    days = random_days(ROWS)
    numpy = _side("NumPy `datetime64[D]`", *days)
    polars, arrow = list(map(pl.Series, days)), list(map(pa.array, days))
    pandas = [pd.Series(column.astype("M8[us]")) for column in days]
    yield compare(_side("Polars Date", *polars), numpy)
    yield compare(_side("Arrow date32", *arrow), numpy)
    yield compare(_side("pandas `datetime64[us]`", *pandas), numpy)
    zoned = [
        series.dt.tz_localize("UTC").dt.tz_convert("Europe/London") for series in pandas
    ]
    yield compare(_side("pandas, London time", *zoned), numpy, rounds=3)
    yield _polars_expression(pl.DataFrame(dict(zip("ab", polars, strict=True))))
    yield _text(
        "Arrow",
        [column.cast(pa.string()) for column in arrow],
        lambda text: text.cast(pa.date32()),
    )
    yield _text(
        "Polars",
        [column.cast(pl.String) for column in polars],
        lambda text: text.str.to_date("%Y-%m-%d"),
    )
    yield _text(
        "Arrow, with a time",
        [column.cast(pa.timestamp("s")).cast(pa.string()) for column in arrow],
        lambda text: text.cast(pa.timestamp("s")),
    )
    yield from _compiled_loops(days)
    yield from (_dask(days, processes) for processes in (1, 2))
