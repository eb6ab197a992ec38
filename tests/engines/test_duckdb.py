"""dayfrac.sql in DuckDB."""

import gc
import re
from contextlib import contextmanager
from datetime import date

import pytest
from support.sql import Queries

from dayfrac import InputError, InputWarning, sql

duckdb = pytest.importorskip("duckdb")
pytest.importorskip("pyarrow")
HALF = "SELECT yearfrac('2024-01-15', '2024-07-15')"


class DuckDB:
    error = duckdb.Error
    to_number = "to_number"
    moment = "to_timestamp"
    clashing_prefix = "quantile_"
    own_function = "CREATE MACRO {name}(x) AS x + 1"

    def __init__(self, connection):
        self.connection = connection

    def rows(self, query):
        query = re.sub(r"\barray\(", "list_value(", query)
        return self.connection.execute(query).fetchall()

    @contextmanager
    def zone(self, name):
        if "/" not in name and duckdb.__version__.startswith("1."):
            pytest.skip("DuckDB 1.x has no zones that are offsets")
        self.rows(f"SET TimeZone = '{name}'")
        yield
        self.rows("RESET TimeZone")


@pytest.fixture(scope="module")
def engine():
    # coverage.py sees only the calling thread. Other tests below use several.
    with duckdb.connect(config={"threads": 1}) as connection:
        sql.register(connection)
        sql.register(connection, prefix="try_", errors="coerce")
        sql.register(connection, prefix="why_", errors="reasons")
        yield DuckDB(connection)


class TestQueries(Queries):
    pass


@pytest.mark.slow
def test_cursors_register_apart_and_outlive_each_other():
    with duckdb.connect() as connection:
        with connection.cursor() as first:
            sql.register(first, errors="coerce")
        del first
        gc.collect()
        with connection.cursor() as second:
            sql.register(second, errors="coerce")
            sql.register(connection)
            assert second.sql(HALF).fetchall() == [(0.5,)]
            assert second.sql("SELECT yearfrac(100, 200, 9)").fetchall() == [(None,)]


def test_registering_in_a_transaction_and_after_its_rollback():
    with duckdb.connect() as connection:
        for _ in range(2):
            connection.begin()
            sql.register(connection)
            assert connection.sql(HALF).fetchall() == [(0.5,)]
            connection.rollback()


def test_a_file_is_not_written_to(tmp_path):
    path = tmp_path / "book.duckdb"
    duckdb.connect(path).close()
    with duckdb.connect(path, read_only=True) as connection:
        sql.register(connection)
        assert connection.sql(HALF).fetchall() == [(0.5,)]


def test_cash_flows_is_left_out(engine):
    with pytest.raises(duckdb.CatalogException):
        engine.rows("SELECT cash_flows(100, 200, 0.05, 100, 2)")


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"connection": "book.duckdb"}, TypeError),
        ({"prefix": None}, TypeError),
        ({"prefix": 'a"b'}, InputError),
        ({"prefix": "1"}, InputError),
        ({"errors": "ignore"}, InputError),
    ],
)
def test_bad_options(engine, options, error):
    with pytest.raises(error, match=f"^{next(iter(options))} "):
        sql.register(**{"connection": engine.connection} | options)


@pytest.mark.parametrize("sign", ["", "-"])
@pytest.mark.parametrize(
    "kind", "DATE TIMESTAMP TIMESTAMP_S TIMESTAMP_MS TIMESTAMP_NS TIMESTAMPTZ".split()
)
def test_infinity_is_no_day(engine, kind, sign):
    cells = f"(VALUES ('{sign}infinity'), ('1960-01-01 23:00:00'), (NULL)) AS t(x)"
    found = engine.rows(f"SELECT try_to_serial(x::{kind}) FROM {cells}")
    assert found == [(None,), (21916,), (None,)]
    with pytest.raises(duckdb.Error, match="outside years 1 to 9999"):
        engine.rows(f"SELECT to_serial(x::{kind}) FROM {cells}")


def test_every_zones_day_is_duckdbs_own(engine):
    zones = "America/Vancouver America/Asuncion Asia/Almaty Africa/Casablanca"
    midnights = "(DATE '2020-01-01' + i::INT)::TIMESTAMPTZ - INTERVAL (j) SECOND"
    for zone in zones.split():
        with engine.zone(zone):
            assert engine.rows(f"""
                SELECT count(*) FILTER (edate(x, 0) != x::DATE), count(*)
                FROM (SELECT {midnights} AS x FROM range(4000) a(i), range(2) b(j))
            """) == [(0, 8000)]
            holidays = "[TIMESTAMPTZ '2027-01-15 00:00:00']"
            assert engine.rows(f"SELECT workday('2027-01-14', 1, {holidays})") == [
                (date(2027, 1, 18),)
            ]


@pytest.mark.parametrize(
    "settings",
    [
        "arrow_output_version = '1.4'; SET produce_arrow_string_view = true",
        "arrow_output_version = '1.4'; SET arrow_output_list_view = true",
        "arrow_output_version = '1.4'; SET produce_arrow_string_view = true; "
        "SET arrow_output_list_view = true",
        "arrow_lossless_conversion = true",
        "arrow_large_buffer_size = true",
    ],
)
@pytest.mark.slow_but(2)
def test_however_duckdb_is_told_to_write_arrow(settings):
    with duckdb.connect() as connection:
        sql.register(connection)
        connection.execute(f"SET {settings}")
        assert connection.sql("""
            SELECT market_day_count(45000, 45031::HUGEINT, name, vocabulary => system),
                   edate(45000::UHUGEINT, -1::HUGEINT), days360(44985, 45016, true),
                   networkdays('2024-12-23', '2024-12-27', [holiday])
            FROM (VALUES ('A004', 'iso20022', '2024-12-25'),
                         ('20', 'fix', '2024-12-28')) AS t(name, system, holiday)
        """).fetchall() == [
            (31, date(2023, 2, 15), 32, 4),
            (30, date(2023, 2, 15), 32, 5),
        ]


def test_a_key_in_place_of_holidays_gets_advice():
    connection = duckdb.connect()
    sql.register(connection)
    with pytest.raises(duckdb.Error, match="pass calendar => 'GBP', once registered"):
        connection.sql("SELECT workday('2024-12-24', 1, 'GBP')").fetchall()


def test_no_macro_repeats_an_argument(engine):
    """If one did, each level of nesting would multiply the time to plan a query."""
    macros = engine.rows(
        "SELECT parameters, macro_definition FROM duckdb_functions() "
        "WHERE contains(macro_definition, '__dayfrac_')"
    )
    assert len(macros) > 50
    for parameters, definition in macros:
        assert re.findall(r"\w+", definition)[1:] == parameters


@pytest.mark.skipif(
    duckdb.__version__.startswith("1."), reason="it binds every macro's arguments twice"
)
def test_deep_nesting(engine):
    day = "TIMESTAMPTZ '2024-01-15 12:00:00'"
    for _ in range(24):
        day = f"edate({day}, 1)"
    assert engine.rows(f"SELECT {day}::VARCHAR") == [("2026-01-15",)]


def test_zoned_columns_on_several_threads():
    with duckdb.connect(config={"threads": 4}) as db:
        sql.register(db)
        db.execute(
            "SET TimeZone = 'Asia/Tokyo'; CREATE TABLE t AS SELECT TIMESTAMPTZ "
            "'2020-01-01' + to_minutes(i) AS moment FROM range(300000) AS t(i)"
        )
        wrong = "SELECT count(*) FROM t WHERE edate(moment, 0) != moment::DATE"
        assert db.execute(wrong).fetchall() == [(0,)]


@pytest.mark.parametrize(
    "zone", ["Africa/Monrovia", "Pacific/Apia", "America/Sao_Paulo", "America/St_Johns"]
)
@pytest.mark.slow_but(1)
def test_the_seconds_round_each_midnight(engine, zone):
    """These zones changed their clocks at midnight, by odd seconds, or by a day."""
    days = "DATE '1880-01-01' + i::INT * if(i < 60000, 1, 30)"
    moments = f"({days})::TIMESTAMPTZ + INTERVAL (j) SECOND"
    with engine.zone(zone):
        assert engine.rows(f"""
            SELECT count(*) FILTER (edate(x, 0) != x::DATE), count(*)
            FROM (SELECT {moments} AS x FROM range(60100) a(i), range(-1, 1) b(j))
        """) == [(0, 120200)]


def test_a_warning_on_a_workers_thread_points_at_the_users_code():
    with duckdb.connect(config={"threads": 4}) as db:
        sql.register(db)
        db.execute("CREATE TABLE t AS SELECT 5 + i % 2 AS rate FROM range(500000) t(i)")
        with pytest.warns(InputWarning, match="100% a year") as heard:
            db.execute("SELECT sum(accrued(45000, 46000, rate, 2)) FROM t").fetchall()
    assert {one.filename for one in heard} == {__file__}
