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
from dayfrac import sql, yearfrac

ROWS = 2_000_000
BONDS = f"""
    SELECT DATE '2020-01-01' + CAST(i % 1009 AS INT) AS a,
           DATE '2025-01-01' + CAST(i % 9973 AS INT) AS b,
           CAST(0.01 + i % 500 / 10000 AS DECIMAL(9, 6)) AS rate
    FROM range({ROWS}) AS t(i)
"""
# Excel's basis 0 in plain SQL, for dates in order.
THIRTY_360 = """
    CREATE MACRO ends_february(d) AS month(d) = 2 AND d = last_day(d);
    CREATE MACRO thirty_360(a, b) AS (
        360 * (year(b) - year(a)) + 30 * (month(b) - month(a))
        + if(day(b) = 31 AND day(a) >= 30 OR ends_february(a) AND ends_february(b),
             30, day(b))
        - if(day(a) = 31 OR ends_february(a), 30, day(a))
    ) / 360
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
        return _query(name, db, f"SELECT sum({function}(a, b, 0)) FROM bonds", ROWS)

    return compare(
        side(f"DuckDB, threads: {threads}, `yearfrac(a, b, 0)`", "yearfrac"),
        side("an Arrow function that does nothing", "does_nothing"),
        at_most=1.5 if threads == 1 else None,
        rounds=7,
    )


def _query(name: str, db: duckdb.DuckDBPyConnection, query: str, rows: int) -> Side:
    return Side(name, lambda: db.execute(query).fetchall(), rows)


def _in_arrow_batches(db: duckdb.DuckDBPyConnection) -> list[tuple[float]]:
    """The recipe in docs/sql.md."""
    batches = db.cursor().sql("SELECT a, b FROM bonds").to_arrow_reader(120_000)
    results = pa.RecordBatchReader.from_batches(
        pa.schema({"years": pa.float64()}),
        (pa.record_batch({"years": yearfrac(one["a"], one["b"])}) for one in batches),
    )
    return db.from_arrow(results).sum("years").fetchall()


def _other_ways(db: duckdb.DuckDBPyConnection, threads: int) -> Iterator[Figure]:
    db.execute(THIRTY_360)
    total, name = "SELECT sum({}(a, b)) FROM bonds", f"DuckDB, threads: {threads}"
    ours = _query(f"{name}, `yearfrac(a, b)`", db, total.format("yearfrac"), ROWS)
    macro = _query("a 30/360 macro", db, total.format("thirty_360"), ROWS)
    batches = Side(f"{name}, Arrow batches", partial(_in_arrow_batches, db), ROWS)
    for other in macro, batches:
        np.testing.assert_allclose(other.work(), ours.work(), rtol=1e-9)
    yield compare(ours, macro, rounds=5)
    yield compare(batches, ours._replace(name="in SQL"), as_speed=True, rounds=5)
    zoned = "SELECT sum(yearfrac(moment, b)) FROM zoned"
    db.execute("SET TimeZone = 'Europe/London'")
    db.execute(
        "CREATE TABLE zoned AS SELECT a::TIMESTAMPTZ AS moment, b FROM bonds "
        f"LIMIT {ROWS // 10}"
    )
    cast = zoned.replace("moment", "moment::DATE")
    yield compare(
        _query(f"{name}, a TIMESTAMPTZ", db, zoned, ROWS // 10),
        _query("cast to DATE first", db, cast, ROWS // 10),
        rounds=5,
    )


def _nesting(db: duckdb.DuckDBPyConnection) -> Figure:
    db.execute("CREATE TABLE ten AS FROM bonds LIMIT 10")
    deep = "SELECT " + "edate(" * 7 + "a" + ", 1)" * 7 + " FROM ten"
    return compare(
        _query("DuckDB, `edate` seven deep on ten rows, in all", db, deep, 1),
        _query("one deep", db, "SELECT edate(a, 1) FROM ten", 1),
        at_most=15,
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
        yield from _other_ways(db, threads)
        if threads == 1:
            yield _nesting(db)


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
