"""dayfrac.sql in DuckDB."""

import gc
import re
from contextlib import contextmanager

import pytest
from support.sql import Queries

from dayfrac import InputError, sql

duckdb = pytest.importorskip("duckdb")
pytest.importorskip("pyarrow")
HALF = "SELECT yearfrac('2024-01-15', '2024-07-15')"


class DuckDB:
    error = duckdb.Error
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
        self.rows(f"SET TimeZone = '{name}'")
        yield
        self.rows("RESET TimeZone")


@pytest.fixture(scope="module")
def engine():
    with duckdb.connect() as connection:
        sql.register(connection)
        sql.register(connection, prefix="try_", errors="coerce")
        yield DuckDB(connection)


class TestQueries(Queries):
    pass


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
