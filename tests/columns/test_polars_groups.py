"""Every function gets all of Polars' groups in a few batches, with correct results."""

import io
import sys
import warnings
from datetime import date

import pytest
from support.books import CENTRES, DECLARATIONS, book, function_on
from support.processes import output_of

import dayfrac
from dayfrac import InputError, _columns

pl = pytest.importorskip("polars")
testing = pytest.importorskip("polars.testing")

ENGINES = ["in-memory", "streaming"]
GROUPS = 200
VERSION = tuple(map(int, pl.__version__.split(".")[:2]))
# These are the versions that the manual states. Detecting the feature instead would
# hide a silent fallback to one call per group.
LINES_UP, LINES_UP_NESTED_CALLS = VERSION >= (2, 0), VERSION >= (2, 2)
lines_up = pytest.mark.skipif(
    not LINES_UP, reason="this Polars calls once for each group"
)
A, B, KEPT, ELEMENT = pl.col("a"), pl.col("b"), pl.col("kept"), pl.element()
FRAME = pl.select(
    row=pl.int_range(3 * GROUPS),
    loan=pl.int_range(3 * GROUPS) // 3,
    a=40_000 + pl.int_range(3 * GROUPS) * 7919 % 1000,
    b=45_000 + pl.int_range(3 * GROUPS),
    kept=pl.int_range(3 * GROUPS) % 3 > 0,
)


@pytest.fixture
def batches(monkeypatch):
    """A list that grows with each batch that Polars hands to dayfrac."""
    dayfrac.edate(A, 1)  # This imports the module that is patched below.
    seen, on_part = [], _columns.deferred.Deferred.on_part

    def counted(*arguments):
        seen.append(arguments)
        return on_part(*arguments)

    monkeypatch.setattr(_columns.deferred.Deferred, "on_part", counted)
    return seen


def by_loan(*results):
    return FRAME.lazy().group_by("loan", maintain_order=True).agg(*results)


QUERIES = {
    "over": lambda f: FRAME.lazy().select(f(A.min(), B).over("loan")),
    "aggregate last": lambda f: FRAME.lazy().select(f(A, B.max()).over("loan")),
    "first": lambda f: by_loan(f(A.first(), B)),
    "both aggregates": lambda f: by_loan(f(A.first(), B.last())),
    "filtered": lambda f: by_loan(f(A.filter(KEPT), B.filter(KEPT))),
    "filtered and constant": lambda f: by_loan(f(pl.lit(100), B.filter(KEPT))),
    "aggregate and filtered": lambda f: by_loan(f(A.min(), B.filter(KEPT))),
    "emptied": lambda f: by_loan(f(A.min(), B.filter(B % 5 == 0))),
    "shifted": lambda f: by_loan(f(A.min(), B.shift())),
    "sliced": lambda f: by_loan(f(A.head(1), B)),
    "nested": lambda f: by_loan(f(f(A.min(), B).max() + 100, f(A.min(), B) + 900)),
    "selector": lambda f: by_loan(f(pl.col("a", "b").min(), B)),
    "selector last": lambda f: by_loan(f(A.min(), pl.col("a", "b")).name.suffix("s")),
    "rolling": lambda f: FRAME.lazy().rolling("row", period="4i").agg(f(A.min(), B)),
    "dynamic": lambda f: (
        FRAME.lazy().group_by_dynamic("row", every="3i").agg(f(A.first(), B))
    ),
    "list": lambda f: by_loan(B).select(B.list.eval(f(ELEMENT.first(), ELEMENT))),
    "when": lambda f: by_loan(pl.when(KEPT).then(f(A.min(), B)).otherwise(-1)),
}


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("query", QUERIES)
def test_every_shape_of_query(batches, query, engine):
    def subtraction(start, end):
        # The first operand gives the results their names.
        if end.meta.has_multiple_outputs():
            return (end // 1 - start // 1) / 365
        return (start // 1 - end // 1) / -365

    ours = QUERIES[query](lambda start, end: dayfrac.yearfrac(start, end, 3))
    found, expected = ours.collect(engine=engine), QUERIES[query](subtraction).collect()
    if LINES_UP_NESTED_CALLS if query == "nested" else LINES_UP:
        assert 0 < len(batches) < GROUPS / 2
    testing.assert_frame_equal(found, expected, rel_tol=1e-14)


@pytest.mark.parametrize("rule", [n for n, d in DECLARATIONS.items() if not d.lister])
def test_every_function(batches, rule):
    declaration = DECLARATIONS[rule]
    function = function_on(dayfrac, declaration)
    rows = book(declaration, 60, "near")
    frame = pl.DataFrame(
        {n: list(c) if c.dtype == object else c for n, c in rows.items()}, strict=False
    ).with_columns(loan=pl.int_range(60) // 2, kept=pl.int_range(60) % 3 > 0)
    first, *others = rows
    options = {"errors": "coerce"} | (
        {"holidays": CENTRES} if "calendar" in rows else {}
    )

    def plainly(table):
        return function(**table.select(*rows).to_dict(), **options).to_list()

    arguments = {first: pl.col(first).first()} | {n: pl.col(n) for n in others}
    spread = frame.select(function(**arguments, **options).over("loan"))
    filtered = function(**{n: pl.col(n).filter(KEPT) for n in rows}, **options)
    kept = frame.group_by("loan", maintain_order=True).agg(filtered)
    if LINES_UP:
        assert len(batches) < 15
    assert spread[first].to_list() == plainly(
        frame.with_columns(pl.col(first).first().over("loan"))
    )
    cells = [cell for group in kept[first].to_list() for cell in group]
    assert cells == plainly(frame.filter(KEPT))


@pytest.mark.skipif(VERSION < (1, 35), reason="this Polars passes such rows too")
@pytest.mark.parametrize("engine", ENGINES)
def test_a_row_that_is_filtered_out_is_not_refused(engine):
    bad = pl.when(KEPT).then(B).otherwise(-1)
    query = by_loan(dayfrac.to_serial(bad.filter(KEPT)))
    assert query.collect(engine=engine)["b"][0].to_list() == [45_001, 45_002]
    with pytest.raises(InputError, match="value -1 is out of range"):
        by_loan(dayfrac.to_serial(bad.filter(~KEPT))).collect(engine=engine)


def test_objects_beside_an_aggregate():
    days = pl.Series("day", [date(2023, 1, 1), "2024-01-01"], pl.Object)
    frame = pl.DataFrame([days, pl.Series("b", [45_292, 45_657])])
    years = dayfrac.yearfrac(pl.col("day"), B.max(), 4)
    assert frame.select(years)["day"].to_list() == [719 / 360, 359 / 360]


def test_a_struct_beside_an_aggregate_is_still_refused():
    with pytest.raises(TypeError, match="each row of start_date must be a date"):
        FRAME.select(dayfrac.yearfrac(pl.struct(A), B.max()))


def test_a_query_can_be_saved():
    pytest.importorskip("cloudpickle")
    query = QUERIES["over"](dayfrac.yearfrac)
    loaded = pl.LazyFrame.deserialize(io.BytesIO(query.serialize()))
    assert loaded.collect().equals(query.collect())


def test_nesting_works_each_level_out_once(batches):
    day, expected = B, FRAME["b"]
    for _ in range(6):
        day, expected = dayfrac.edate(day, pl.len()), dayfrac.edate(expected, 3)
    assert FRAME.select(day.over("loan"))["b"].equals(expected)
    if LINES_UP_NESTED_CALLS:
        assert len(batches) == 6


PLACES = {
    "fields": lambda f: FRAME.select(
        pl.struct(A, B).struct.with_fields(f(pl.field("a"), pl.field("b")))
    ),
    "kept name": lambda f: FRAME.select(f(A.min(), B).alias("c").name.keep()),
    "constant first": lambda f: FRAME.select(f(pl.lit(100), B.shift())),
    "filter": lambda f: FRAME.filter(f(A.min(), B).over("loan") > 13),
    "sort": lambda f: FRAME.sort(-f(A.min(), B), "row"),
    "series": lambda f: FRAME.select(f(A.min(), pl.lit(FRAME["b"].head(4)))),
    "series of one": lambda f: FRAME.select(f(pl.lit(FRAME["a"].head(1)), B.shift())),
    "no rows": lambda f: FRAME.clear().select(f(A.min(), B)),
    "nulls": lambda f: FRAME.select(f(pl.lit(None).min(), B.shift())),
    "cumulative": lambda f: FRAME.head(9).select(
        B.cumulative_eval(f(ELEMENT.first(), ELEMENT).sum())
    ),
    "text": lambda f: FRAME.select(f(A.cast(str).cast(pl.Categorical).first(), B)),
}


@lines_up
@pytest.mark.parametrize("place", PLACES)
def test_lining_up_changes_no_result(monkeypatch, place):
    lined_up = PLACES[place](dayfrac.yearfrac)
    monkeypatch.delattr(pl, "pipe_with_dtype")
    testing.assert_frame_equal(lined_up, PLACES[place](dayfrac.yearfrac))


QUESTIONS = ["is_scalar", "is_row_separable", "is_length_preserving"]
FAULTS = {
    "missing": None,
    "another signature": lambda: None,
    "an error of Polars": pl.exceptions.ComputeError,
    "another error": RuntimeError,
    "a panic": pl.exceptions.PanicException,
}
FALLING_BACK = ["over", "filtered", "selector"]


def spoil(monkeypatch, name, fault):
    owner, fault = type(A.meta) if name in QUESTIONS else pl, FAULTS[fault]

    def fail(*_, **__):
        raise fault("spoilt")

    if fault is None:
        monkeypatch.delattr(owner, name)
    else:
        monkeypatch.setattr(owner, name, fail if isinstance(fault, type) else fault)


def assert_called_for_each_group(batches, query, expected):
    batches.clear()
    testing.assert_frame_equal(query.collect(engine="in-memory"), expected)
    assert len(batches) >= GROUPS


@lines_up
@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("name", [*QUESTIONS, "pipe_with_dtype", "dtype_of"])
@pytest.mark.slow_but(5)
def test_an_unstable_method_that_fails(monkeypatch, batches, name, fault):
    expected = {q: QUERIES[q](dayfrac.yearfrac).collect() for q in FALLING_BACK}
    spoil(monkeypatch, name, fault)
    for query, frame in expected.items():
        assert_called_for_each_group(batches, QUERIES[query](dayfrac.yearfrac), frame)
    computed = FRAME.select(dayfrac.yearfrac(A + 1, 46_000))["a"]
    assert computed.equals(dayfrac.yearfrac(FRAME["a"] + 1, 46_000))


@lines_up
@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("name", [*QUESTIONS, "struct"])
@pytest.mark.slow_but(4)
def test_a_method_that_fails_only_in_planning(monkeypatch, batches, name, fault):
    expected = QUERIES["selector"](dayfrac.yearfrac).collect()
    query = QUERIES["selector"](dayfrac.yearfrac)
    spoil(monkeypatch, name, fault)
    assert_called_for_each_group(batches, query, expected)


@lines_up
@pytest.mark.parametrize(
    "call_back",
    [
        lambda function, typed: function(*zip(*typed, strict=True)),
        lambda function, typed: function([argument for argument, _ in typed]),
        lambda function, typed: 1 / 0,
    ],
    ids=["two lists", "no dtypes", "never"],
)
def test_a_pipe_that_calls_back_differently(monkeypatch, batches, call_back):
    expected, pipe = QUERIES["selector"](dayfrac.yearfrac).collect(), pl.pipe_with_dtype

    def changed(arguments, function):
        return pipe(arguments, lambda typed: call_back(function, typed))

    monkeypatch.setattr(pl, "pipe_with_dtype", changed)
    query = QUERIES["selector"](dayfrac.yearfrac)
    assert_called_for_each_group(batches, query, expected)


@lines_up
def test_an_interrupt_is_not_taken_for_a_failure(monkeypatch):
    monkeypatch.setitem(FAULTS, "interrupt", KeyboardInterrupt)
    spoil(monkeypatch, "is_scalar", "interrupt")
    with pytest.raises(KeyboardInterrupt):
        dayfrac.yearfrac(A.min(), B)


@lines_up
def test_only_the_users_own_unstable_features_warn(batches):
    with pl.Config(warn_unstable=True), warnings.catch_warnings(record=True) as seen:
        warnings.simplefilter("always", pl.exceptions.UnstableWarning)
        for query in FALLING_BACK:
            QUERIES[query](dayfrac.yearfrac).collect()
        FRAME.select(dayfrac.yearfrac(A + 1, 46_000))
        assert [str(warning.message) for warning in seen] == []
        assert len(batches) < GROUPS / 2
        A.meta.is_scalar()
    assert [warning.category for warning in seen] == [pl.exceptions.UnstableWarning]


def test_a_warning_that_was_shown_once_is_not_shown_again():
    with pl.Config(warn_unstable=True), warnings.catch_warnings(record=True) as seen:
        # Warm up first, because an import can add a warning filter.
        QUERIES["over"](dayfrac.yearfrac).collect()
        warnings.simplefilter("default")
        for _ in range(2):
            warnings.warn("the user's own", stacklevel=1)
            QUERIES["over"](dayfrac.yearfrac).collect()
    assert [str(warning.message) for warning in seen] == ["the user's own"]


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
def test_making_an_expression_starts_no_thread():
    """Once Polars has started its threads, it can hang in a forked child."""
    program = """
import os, dayfrac, polars as pl
dayfrac.yearfrac(pl.col("a"), pl.col("b"))
before = set(os.listdir("/proc/self/task"))
dayfrac.yearfrac(pl.col("a").min(), pl.col("b"))
print(len(set(os.listdir("/proc/self/task")) - before))
"""
    assert output_of(program).strip() == "0"
