"""SQL engines: a sum over a table, time per row"""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from tempfile import TemporaryDirectory

import duckdb
import numpy as np
import pyarrow as pa

from benchmarks.figure import Figure
from benchmarks.measure import Side, compare
from dayfrac import sql, yearfrac

ROWS = 1_000_000
BONDS = f"""
    SELECT DATE '2020-01-01' + CAST(i % 1009 AS INT) AS a,
           DATE '2025-01-01' + CAST(i % 9973 AS INT) AS b,
           CAST(0.01 + i % 500 / 10000 AS DECIMAL(9, 6)) AS rate
    FROM range({ROWS}) AS t(i)
"""
# Excel's basis 0 in plain SQL, for a start date that is not after the end date.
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
        ours = side(f"{engine}, `{call}`", call)
        # Use wall time, because Spark does its work in other processes.
        yield compare(ours, theirs, rounds=5, in_process=False)


def _query(name: str, db: duckdb.DuckDBPyConnection, query: str, rows: int) -> Side:
    return Side(name, lambda: db.execute(query).fetchall(), rows)


def _in_arrow_batches(db: duckdb.DuckDBPyConnection) -> list[tuple[float]]:
    """Sum `yearfrac` over long Arrow batches, following the recipe in docs/sql.md."""
    batches = db.cursor().sql("SELECT a, b FROM bonds").to_arrow_reader(120_000)
    results = pa.RecordBatchReader.from_batches(
        pa.schema({"years": pa.float64()}),
        (pa.record_batch({"years": yearfrac(one["a"], one["b"])}) for one in batches),
    )
    return db.from_arrow(results).sum("years").fetchall()


def _comparisons(
    db: duckdb.DuckDBPyConnection, name: str
) -> Iterator[tuple[Side, Side]]:
    """Yield four pairs to compare.

    The first three compare `yearfrac` with `datediff`, a macro and a function that does
    nothing. The last compares long Arrow batches with `yearfrac` in SQL.
    """
    zeros = pa.array(np.zeros(2048))
    db.create_function(
        "does_nothing",
        lambda a, b, basis: zeros[: len(a)],
        ["DATE", "DATE", "INTEGER"],
        "DOUBLE",
        type="arrow",
        null_handling="special",
    )
    db.execute(THIRTY_360)

    def side(name: str, call: str) -> Side:
        return _query(name, db, f"SELECT sum({call}) FROM bonds", ROWS)

    def ours(call: str) -> Side:
        return side(f"{name}, `{call}`", call)

    plain, macro = ours("yearfrac(a, b)"), side("a 30/360 macro", "thirty_360(a, b)")
    batches = Side(f"{name}, long batches", partial(_in_arrow_batches, db), ROWS)
    np.testing.assert_allclose([macro.work(), batches.work()], [plain.work()] * 2, 1e-9)
    datediff = side("its `datediff / 365`", "datediff('day', a, b) / 365")
    yield ours("yearfrac(a, b, 3)"), datediff
    yield plain, macro
    nothing = side("an Arrow function that does nothing", "does_nothing(a, b, 0)")
    yield ours("yearfrac(a, b, 0)"), nothing
    yield batches, plain._replace(name="the call in SQL")


def _zoned(db: duckdb.DuckDBPyConnection, name: str) -> Figure:
    zoned = "SELECT sum(yearfrac(moment, b)) FROM zoned"
    db.execute("SET TimeZone = 'Europe/London'")
    db.execute(
        "CREATE TABLE zoned AS SELECT a::TIMESTAMPTZ AS moment, b FROM bonds "
        f"LIMIT {ROWS // 10}"
    )
    cast = zoned.replace("moment", "moment::DATE")
    return compare(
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
    )


@contextmanager
def _database(threads: int) -> Iterator[duckdb.DuckDBPyConnection]:
    with duckdb.connect(config={"threads": threads}) as db:
        sql.register(db)
        db.execute(f"CREATE TABLE bonds AS {BONDS}")
        yield db


def published() -> Iterator[Figure]:
    with _database(threads=1) as db:
        pairs = _comparisons(db, "DuckDB, one thread")
        # A function that does nothing takes up to 8 times as long as `datediff`, and
        # 1.5 times as long as the macro. The first three targets allow `yearfrac` 1.5
        # times as long as that function.
        for sides, target in zip(pairs, (12, 2.25, 1.5, 0.5), strict=True):
            yield compare(*sides, rounds=3, at_most=target)


def _duckdb(threads: int) -> Iterator[Figure]:
    name = f"DuckDB, threads: {threads}"
    with _database(threads) as db:
        yield from _against_datediff(
            name, lambda query: db.execute(query).fetchall(), "datediff('day', a, b)"
        )
        yield _zoned(db, name)
        if threads == 1:
            yield _nesting(db)
        else:
            _, *pairs = _comparisons(db, name)  # The first pair was measured above.
            yield from (compare(*sides, rounds=5) for sides in pairs)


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


def others() -> Iterator[Figure]:
    for threads in 1, 2:  # Two threads contend for the GIL.
        yield from _duckdb(threads)
    if find_spec("pyspark"):
        yield from _spark()
    else:
        yield Figure("Spark is not measured: pyspark is not installed")
