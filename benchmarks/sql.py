"""SQL engines: a sum over a table, time a row"""

import os
import sys
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec
from tempfile import TemporaryDirectory

import duckdb
import numpy as np
import pyarrow as pa

from benchmarks.measure import Figure, Side, compare
from dayfrac import sql

ROWS = 2_000_000
BONDS = f"""
    SELECT DATE '2020-01-01' + CAST(i % 1009 AS INT) AS a,
           DATE '2025-01-01' + CAST(i % 9973 AS INT) AS b,
           CAST(0.01 + i % 500 / 10000 AS DECIMAL(9, 6)) AS rate
    FROM range({ROWS}) AS t(i)
"""
CALLS = ("yearfrac(a, b, 3)", "price(a, b, rate, 0.04, 100, 2)")


def _against_datediff(
    engine: str, run: Callable[[str], object], datediff: str
) -> Iterator[Figure]:
    def side(name: str, call: str) -> Side:
        return Side(name, partial(run, f"SELECT sum({call}) FROM bonds"), ROWS)

    theirs = side("its `datediff / 365`", f"{datediff} / 365")
    for call in CALLS:
        yield compare(side(f"{engine}, `{call}`", call), theirs, rounds=5)


def _against_nothing(db: duckdb.DuckDBPyConnection, threads: int) -> Figure:
    zeros = pa.array(np.zeros(2048))
    db.create_function(
        "does_nothing",
        lambda a, b, basis: zeros[: len(a)],
        ["DATE", "DATE", "INTEGER"],
        "DOUBLE",
        type="arrow",
        null_handling="special",
    )

    def side(name: str, function: str) -> Side:
        query = f"SELECT sum({function}(a, b, 0)) FROM bonds"
        return Side(name, lambda: db.execute(query).fetchall(), ROWS)

    return compare(
        side(f"DuckDB, threads: {threads}, `yearfrac(a, b, 0)`", "yearfrac"),
        side("an Arrow function that does nothing", "does_nothing"),
        at_most=1.5 if threads == 1 else None,
        rounds=7,
    )


def _duckdb(threads: int) -> Iterator[Figure]:
    with duckdb.connect(config={"threads": threads}) as db:
        sql.register(db)
        db.execute(f"CREATE TABLE bonds AS {BONDS}")
        yield from _against_datediff(
            f"DuckDB {duckdb.__version__}, threads: {threads}",
            lambda query: db.execute(query).fetchall(),
            "datediff('day', a, b)",
        )
        yield _against_nothing(db, threads)


def _spark() -> Iterator[Figure]:
    from pyspark.sql import SparkSession

    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    with TemporaryDirectory() as folder:
        options = {
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.driver.host": "127.0.0.1",
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.sql.warehouse.dir": folder,
        }
        builder = SparkSession.builder.master("local[2]").config(map=options)
        with builder.getOrCreate() as spark:
            sql.register(spark)
            spark.sql(f"CACHE TABLE bonds AS {BONDS}")
            yield from _against_datediff(
                f"Spark {spark.version}, two cores",
                lambda query: spark.sql(query).collect(),
                "datediff(b, a)",
            )


def figures() -> Iterator[Figure]:
    for threads in 1, 2:  # which take turns with the GIL
        yield from _duckdb(threads)
    if find_spec("pyspark"):
        yield from _spark()
    else:
        yield Figure("Spark", "not measured: pyspark is not installed")
