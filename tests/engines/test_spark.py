"""dayfrac.sql and Spark's Columns, on a local Spark.

Collecting these tests does not import Spark.
"""

import os
import re
import sys
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import pytest
from support import ROOT
from support.processes import run_python
from support.sql import Queries

import dayfrac
from dayfrac import InputError, market

pytestmark = pytest.mark.spark


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    from pyspark.sql import SparkSession

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.setenv("PYSPARK_PYTHON", sys.executable)
        patch.setenv("PYTHONPATH", str(Path(dayfrac.__file__).parents[1]), os.pathsep)
        # The workers use the tzdata package, since systems differ on EST, MST and HST.
        patch.setenv("PYTHONTZPATH", "")
        options = {
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.driver.host": "127.0.0.1",
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.sql.shuffle.partitions": "2",
            "spark.sql.ansi.enforceReservedKeywords": "true",
            "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        }
        builder = SparkSession.builder.master("local[2]").config(map=options)
        with builder.getOrCreate() as session:
            yield session


class Spark:
    to_number = "dayfrac_to_number"  # Spark has its own `to_number`.
    moment = "timestamp_seconds"
    clashing_prefix = "percentile_"
    own_function = "CREATE TEMPORARY FUNCTION {name}(x INT) RETURNS INT RETURN x + 1"

    def __init__(self, connection):
        from pyspark.errors import PySparkException

        self.connection, self.error = connection, PySparkException

    def rows(self, query):
        return [tuple(row) for row in self.connection.sql(query).collect()]

    @contextmanager
    def zone(self, name):
        self.connection.conf.set("spark.sql.session.timeZone", name)
        yield
        self.connection.conf.unset("spark.sql.session.timeZone")


@pytest.fixture(scope="module")
def engine(spark):
    dayfrac.sql.register(spark)
    dayfrac.sql.register(spark, prefix="try_", errors="coerce")
    dayfrac.sql.register(spark, prefix="why_", errors="reasons")
    return Spark(spark)


class TestQueries(Queries):
    pass


@pytest.fixture
def bonds(spark):
    return spark.sql("""
        VALUES (DATE '2024-01-15', 0.05), (NULL, 0.05), (DATE '2031-01-15', 0.05)
        AS t(day, rate)
    """)


def test_a_column_gives_a_column(bonds):
    arguments = bonds.day, "2030-07-15", 2
    result = bonds.select(
        dayfrac.accrued(bonds.day, "2030-03-15", bonds.rate, 2, errors="coerce"),
        dayfrac.coupncd(*arguments, errors="coerce"),
        dayfrac.reasons(dayfrac.coupncd, *arguments),
        dayfrac.reference.workday(bonds.day, 1, ["2024-01-16"]),
        market.day_count("2024-01-01", bonds.day, "ACT/360"),
    )
    assert [kind for _, kind in result.dtypes] == (
        "double date string date double".split()
    )
    assert result.columns[0] == "accrued(day, rate)"
    assert list(zip(*result.collect(), strict=True)) == [
        (dayfrac.accrued("2024-01-15", "2030-03-15", 0.05, 2), None, None),
        (date(2024, 7, 15), None, None),
        (
            None,
            "settlement is missing",
            "settlement 2031-01-15 must be before maturity 2030-07-15",
        ),
        (date(2024, 1, 17), None, date(2031, 1, 16)),
        (14, None, 2571),
    ]


def test_a_column_name_in_place_of_a_column_warns(bonds):
    calls = market.Schedules("2027-07-15", bond="a", call_price=100)
    terms = bonds.day, "2030-07-15", 0.05, 0.04, 2, "30/360 US", "street"
    with pytest.warns(dayfrac.InputWarning, match="bond 'id' is not a key"):
        market.price(*terms, schedules=calls, bond="id")


def test_a_columns_error_waits_and_gives_no_position(engine, spark):
    from pyspark.sql.functions import expr

    basis = expr("IF(id = 500000, 9, 0)")
    lazy = spark.range(500_100).select(dayfrac.yearfrac(100, 200, basis).alias("y"))
    words = r"InputError: basis 9 must be [^\n]* \(in the row with basis=9\)"
    with pytest.raises(engine.error, match=words):
        lazy.agg({"y": "sum"}).collect()


def test_a_columns_timestamp_is_on_the_sessions_clock(engine, spark):
    with engine.zone("Asia/Tokyo"):
        frame = spark.sql("SELECT TIMESTAMP '2024-03-14 20:00:00Z' AS moment")
        assert frame.select(dayfrac.edate(frame.moment, 0)).first()[0].day == 15


def short_zones_of(spark):
    return dict(spark.sparkContext._jvm.java.time.ZoneId.SHORT_IDS)


def days_in(engine, zone, starts):
    """Return the dates given by Spark's cast, by dayfrac in SQL and by a Column.

    There is a row for each half hour of the 24 hours from each Unix time in `starts`.
    """
    with engine.zone(zone):
        frame = engine.connection.sql(f"""
            SELECT timestamp_seconds(first_second + 1800 * id) AS moment
            FROM range(0, 48, 1, 1),
                 VALUES {", ".join(f"({one}L)" for one in starts)} AS t(first_second)
        """)
        days = frame.withColumn("day", dayfrac.edate(frame.moment, 0)).selectExpr(
            "CAST(moment AS DATE)", "edate(moment, 0)", "day"
        )
        return list(zip(*days.collect(), strict=True))


def test_the_short_zone_names_are_javas(spark):
    from dayfrac._columns.adapters.spark import JAVA_ZONES

    newer = {"EST": "America/Panama", "MST": "America/Phoenix"}
    newer |= {"HST": "Pacific/Honolulu"}
    assert short_zones_of(spark) in (JAVA_ZONES, JAVA_ZONES | newer)


def test_a_session_in_each_short_zone(engine, spark):
    winter_and_summer = 1705276800, 1721001600
    for zone in short_zones_of(spark):
        sparks, in_sql, of_column = days_in(engine, zone, winter_and_summer)
        assert sparks == in_sql == of_column, zone


@pytest.mark.parametrize(
    ("zone", "offset", "year"),
    [("EST", "-05:00", 1905), ("MST", "-07:00", 1967), ("HST", "-10:00", 1940)],
)
def test_a_short_zone_that_tzdata_has_too(engine, zone, offset, year):
    """In July of that year, tzdata's zone of the same name had a different offset."""
    starts = [(date(year, 7, 15) - date(1970, 1, 1)).days * 86400]
    _, in_sql, of_column = days_in(engine, zone, starts)
    assert in_sql == of_column == days_in(engine, offset, starts)[0]


def test_holidays_and_errors_in_a_short_zone(engine):
    friday = "TIMESTAMP '2024-03-14 20:00:00Z'"
    with engine.zone("JST"):
        rows = engine.rows(f"""
            SELECT workday(DATE '2024-03-14', 1, array({friday})),
                   workday(start_date => {friday}, days => 1)
        """)
        assert rows == [(date(2024, 3, 18), date(2024, 3, 18))]
        with pytest.raises(engine.error, match="settlement 2024-03-15 must be before"):
            engine.rows(f"SELECT coupnum({friday}, DATE '2024-03-01', 2)")


def test_mistakes_are_refused_at_once(bonds):
    with pytest.raises(InputError, match="basis 9 must be"):
        dayfrac.yearfrac(bonds.day, 200, 9)
    with pytest.raises(TypeError, match=r"end_date is a .* of a Spark Column"):
        dayfrac.yearfrac(bonds.day, [200])
    with pytest.raises(TypeError, match="settlement is lazy"):
        dayfrac.cash_flows(bonds.day, 50000, 0.05, 100, 2)
    with pytest.raises(TypeError, match="holidays must be a list of dates"):
        dayfrac.workday(bonds.day, 1, bonds.day)


def test_the_examples_in_the_manual(spark):
    page = (ROOT / "docs" / "sql.md").read_text(encoding="utf-8")
    names = {"spark": spark}
    for block in re.findall(r"^```python\n(.*?)^```", page, re.DOTALL | re.MULTILINE):
        exec(block, names)
    assert names["years"].collect() == [(0.5,)]
    assert names["coupons"].collect() == [(date(2024, 7, 15), None)]


def test_mypy_infers_a_column(tmp_path):
    (tmp_path / "program.py").write_text(
        "from typing import assert_type\n"
        "from pyspark.sql import Column, functions\n"
        "import dayfrac\n"
        "assert_type(dayfrac.coupncd(functions.col('a'), 50000, 2), Column)\n"
    )
    checked = run_python("-m", "mypy", "program.py", cwd=tmp_path)
    assert checked.returncode == 0, checked.stdout
