"""Polars' groups: every function gets all of them in a few batches, and is right."""

import io
from datetime import date

import pytest
from support.books import CENTRES, DECLARATIONS, book, function_on

import dayfrac
from dayfrac import InputError, _columns

pl = pytest.importorskip("polars")
testing = pytest.importorskip("polars.testing")

ENGINES = ["in-memory", "streaming"]
GROUPS = 200
lines_up = pytest.mark.skipif(
    not hasattr(pl, "pipe_with_dtype"), reason="this Polars calls once for each group"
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
    if not hasattr(pl, "pipe_with_dtype"):
        pytest.skip("this Polars cannot say what an expression is like")
    dayfrac.edate(A, 1)  # which imports the module below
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
        if end.meta.has_multiple_outputs():  # which names the results
            return (end // 1 - start // 1) / 365
        return (start // 1 - end // 1) / -365

    ours = QUERIES[query](lambda start, end: dayfrac.yearfrac(start, end, 3))
    found, expected = ours.collect(engine=engine), QUERIES[query](subtraction).collect()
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
    kept = frame.group_by("loan", maintain_order=True).agg(filtered).explode(first)
    assert len(batches) < 15
    assert spread[first].to_list() == plainly(
        frame.with_columns(pl.col(first).first().over("loan"))
    )
    assert kept[first].to_list() == plainly(frame.filter(KEPT))


@lines_up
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
    monkeypatch.setattr("dayfrac._columns.adapters.polars_groups._CAN_LINE_UP", False)
    testing.assert_frame_equal(lined_up, PLACES[place](dayfrac.yearfrac))
