"""Edge cases of DuckDB's types, and of the state that its connections share."""

from datetime import date

import pytest

from dayfrac import sql

duckdb = pytest.importorskip("duckdb")
pytest.importorskip("pyarrow")


@pytest.fixture(scope="module")
def connection():
    with duckdb.connect() as connection:
        sql.register(connection)
        yield connection


@pytest.mark.parametrize("day", [date(1969, 12, 30), date(2024, 3, 15)], ids=str)
def test_the_last_nanosecond_of_a_day_is_in_that_day(connection, day):
    query = f"SELECT edate('{day} 23:59:59.999999999'::TIMESTAMP_NS, 0)"
    assert connection.sql(query).fetchall() == [(day,)]


@pytest.mark.parametrize(
    ("kind", "number"),
    [
        ("HUGEINT", -1),
        ("HUGEINT", -(2**100)),
        ("HUGEINT", 2**100),
        ("UHUGEINT", 2**127),
    ],
)
def test_a_huge_integer_keeps_its_sign(api, connection, kind, number):
    connection.execute("SET arrow_lossless_conversion = true")
    try:
        rows = connection.sql(f"SELECT '{number}'::{kind}")
        column = pytest.importorskip("pyarrow").table(rows).column(0)
    finally:
        connection.execute("RESET arrow_lossless_conversion")
    assert api.to_number(column).to_pylist() == [number]
    assert api.to_number(column[0]) == number


def test_calendars_with_the_same_keys_stay_apart(connection):
    for prefix, holiday in ("a_", "2024-12-25"), ("b_", "2024-12-26"):
        sql.register(connection, prefix=prefix, calendars={"GBP": [holiday]})
    arguments = "(DATE '2024-12-24', 1, calendar => 'GBP')"
    query = f"SELECT a_workday{arguments}, b_workday{arguments}"
    assert connection.sql(query).fetchall() == [
        (date(2024, 12, 26), date(2024, 12, 25))
    ]
