"""The function that an SQL engine calls on each batch, called without an engine.

With Spark, this function has to bind the arguments itself. With DuckDB, it runs on
threads that coverage.py cannot trace.
"""

import sys
from datetime import date
from importlib.util import module_from_spec, spec_from_file_location
from types import SimpleNamespace

import pytest

import dayfrac
from dayfrac import InputError

pa = pytest.importorskip("pyarrow")


def sql_function(name, engine="spark"):
    from dayfrac._sql.function import SqlFunction

    return SqlFunction(getattr(dayfrac, name), name, "raise", engine, {})


def test_arguments_by_name_in_any_case():
    found = sql_function("yearfrac")(
        pa.array([100]), BASIS=pa.array([3]), end_date=pa.array([173])
    )
    assert found.to_pylist() == [0.2]


@pytest.mark.parametrize(
    ("count", "names", "cause"),
    [
        (4, [], "takes at most 3 arguments, not 4"),
        (3, ["basis"], "is given basis twice"),
        (2, ["base"], "has no argument base"),
        (1, [], "lacks end_date"),
    ],
)
def test_arguments_that_do_not_fit(count, names, cause):
    one = pa.array([1])
    with pytest.raises(TypeError) as caught:
        sql_function("yearfrac")(*[one] * count, **dict.fromkeys(names, one))
    assert str(caught.value) == f"yearfrac(start_date, end_date, [basis]) {cause}"


def test_a_key_needs_registered_calendars_and_no_holidays():
    workday, key = sql_function("workday"), pa.array(["USD"])
    start, days = pa.array([45000]), pa.array([1])
    with pytest.raises(TypeError, match="calendars; pass them to dayfrac"):
        workday(start, days, calendar=key)
    with pytest.raises(TypeError, match="either holidays or calendar, and not both"):
        workday(start, days, pa.array([[45001]]), calendar=key)


def test_settings_that_are_views():
    found = sql_function("workday")(
        pa.array([date(2024, 12, 24)] * 2),
        pa.array([1, 1]),
        pa.array([["2024-12-25"], ["2024-12-26"]], pa.list_view(pa.string())),
    )
    assert found.to_pylist() == [date(2024, 12, 26), date(2024, 12, 25)]
    marks = pa.array([",", "."], pa.string_view())
    found = sql_function("to_number")(pa.array(["1.250"] * 2), marks)
    assert found.to_pylist() == [1250, 1.25]


def test_advice_avoids_sparks_own_to_number():
    columns = (pa.array([cell]) for cell in (100, 200, "99,125", 100))
    with pytest.raises(InputError, match=r"with dayfrac_to_number\("):
        sql_function("disc")(*columns)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("_sql/function", "sql needs pyarrow, which is not installed"),
        ("_columns/adapters/arrow", "needs pyarrow, which is not installed"),
    ],
)
def test_without_pyarrow(monkeypatch, name, words):
    spec = spec_from_file_location("dayfrac._copy", f"{dayfrac.__path__[0]}/{name}.py")
    # This loads the modules that the module under test imports.
    sql_function("yearfrac")
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(ImportError, match=words):
        spec.loader.exec_module(module_from_spec(spec))


def test_duckdbs_own_types():
    def opaque(name, number):
        kind = pa.opaque(pa.binary(16), name, "DuckDB")
        cell = number.to_bytes(16, "little", signed=True)
        return pa.ExtensionArray.from_storage(kind, pa.array([cell], pa.binary(16)))

    assert dayfrac.edate(45000, opaque("hugeint", -1)[0]) == date(2023, 2, 15)
    true = pa.ExtensionArray.from_storage(pa.bool8(), pa.array([1], pa.int8()))
    assert dayfrac.days360(44985, 45016, true[0]) == 32


def test_a_batch_that_the_core_cannot_read_leaves_the_fast_path():
    asked = []

    def on_batch(columns):
        asked.append(columns)
        raise BufferError

    function = sql_function("yearfrac")
    function.public, function.has_fast_path = SimpleNamespace(on_batch=on_batch), True
    assert function.by_fast_path((pa.array([100]),) * 3) is None
    assert len(asked) == 1
