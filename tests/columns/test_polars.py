"""Behaviour specific to Polars: expressions, and working without pyarrow."""

import pickle
import random
from datetime import date
from decimal import Decimal

import pytest
from support.processes import output_of

import dayfrac
from dayfrac import InputError

pl = pytest.importorskip("polars")

DAY = date(2024, 3, 15)
FRAME = pl.DataFrame(
    {
        "desk": ["a", "b", "a", "b"],
        "start": [date(2023, 2, 28), date(2024, 2, 29), None, date(2020, 1, 31)],
        "end": ["2023-03-31", "15 Mar 2025", "2024-01-01", "45366"],
    }
)
START, END = pl.col("start"), pl.col("end")


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
@pytest.mark.parametrize(
    ("lazy", "eager"),
    [
        ((START, END, 1), (FRAME["start"], FRAME["end"], 1)),
        ((DAY, END), (DAY, FRAME["end"])),
        ((pl.lit(DAY), END, pl.lit(4)), (DAY, FRAME["end"], 4)),
        ((START, START), (FRAME["start"], FRAME["start"])),
    ],
    ids=["columns", "scalar first", "literals", "one column twice"],
)
def test_expressions(lazy, eager, engine):
    expression = dayfrac.yearfrac(*lazy)
    assert isinstance(expression, pl.Expr)
    expected = dayfrac.yearfrac(*eager).to_list()
    frame = FRAME.lazy()
    for query in frame.select(years=expression), frame.with_columns(years=expression):
        assert query.collect_schema()["years"] == pl.Float64
        assert query.collect(engine=engine)["years"].to_list() == expected
    groups = frame.group_by("desk").agg(years=expression).sort("desk")
    assert groups.collect(engine=engine)["years"].to_list() == [
        expected[::2],
        expected[1::2],
    ]


def test_an_aggregate_as_an_argument():
    years = dayfrac.yearfrac(START.min(), START, 3).max()
    result = FRAME.group_by("desk").agg(years=years).sort("desk")
    assert result["years"].to_list() == [0, 1490 / 365]


def test_an_expression_of_dates():
    result = FRAME.select(dayfrac.coupncd(START, "2030-06-15", 2))
    assert result.schema == {"start": pl.Date}
    assert result.item(0, 0) == date(2023, 6, 15)


def test_a_bad_row_is_found_only_when_collected():
    query = FRAME.head(1).lazy().select(dayfrac.yearfrac(pl.col("desk"), DAY))
    with pytest.raises(InputError, match="of its batch: start_date 'a'") as caught:
        query.collect()
    for error in caught.value, pickle.loads(pickle.dumps(caught.value)):
        assert (error.code, error.row) == ("#VALUE!", 0)


def test_an_error_quotes_the_rows_values():
    message = r"basis 7 must be .* \(in the row with start_date=2023-02-28, basis=7\)"
    with pytest.raises(InputError, match=message):
        FRAME.head(1).select(dayfrac.yearfrac(START, DAY, pl.lit(7)))


def test_a_bad_scalar_is_found_at_once():
    with pytest.raises(InputError, match="basis 5"):
        dayfrac.yearfrac(START, END, 5)


def test_an_expression_does_not_mix_with_a_series():
    with pytest.raises(
        TypeError, match=r"end_date is a polars Series.*column of the frame"
    ):
        dayfrac.yearfrac(START, FRAME["end"])


@pytest.mark.parametrize(
    "dtype", [pl.Int32, pl.UInt64, pl.Int128, pl.Float32, pl.Decimal(9, 1)], ids=str
)
def test_numbers(api, dtype):
    result = api.to_serial(pl.Series("due", [Decimal(45366), None]).cast(dtype))
    assert (result.name, result.to_list()) == ("due", [45366, None])


@pytest.mark.parametrize("dtype", [pl.Boolean, pl.Duration("ms"), pl.Time], ids=str)
def test_wrong_dtypes(api, dtype):
    with pytest.raises(TypeError, match="each row of value"):
        api.to_serial(pl.Series([1]).cast(dtype))


def test_pyarrow_is_not_needed():
    code = """
        import sys
        sys.modules["pyarrow"] = None
        import dayfrac, polars as pl
        serials = dayfrac.to_serial(pl.Series(["2024-03-15", None]))
        print(dayfrac.from_serial(serials)[0])
    """
    assert output_of(code) == "2024-03-15"


SERIALS = pl.DataFrame({"a": [100, 173], "b": [246, 319], "c": [465, 538]})


@pytest.mark.parametrize("several", [pl.col("a", "b"), pl.exclude("c"), pl.nth(0, 1)])
def test_several_columns_as_one_argument(several):
    for pair in (several, pl.col("c")), (pl.col("c"), several):
        result = SERIALS.select(dayfrac.yearfrac(*pair, 3))
        assert result.to_dict(as_series=False) == {"a": [1, 1], "b": [0.6, 0.6]}


def test_a_column_by_position_keeps_its_name():
    assert SERIALS.select(dayfrac.yearfrac(pl.nth(1), pl.col("c"))).columns == ["b"]


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
def test_a_result_is_a_key_of_joins(engine):
    key, years = dayfrac.yearfrac(100, pl.col("b"), 3), pl.col("years")
    left, right = SERIALS.lazy(), pl.LazyFrame({"years": [0.4, 0.5]})
    keys = {"left_on": key, "right_on": years, "coalesce": False}
    for query, pairs in [
        (left.join(right, **keys), [(246, 0.4)]),
        (left.join_asof(right, **keys), [(246, 0.4), (319, 0.5)]),
        (left.join_where(right, key < years), [(246, 0.5)]),
    ]:
        assert sorted(query.collect(engine=engine)["b", "years"].rows()) == pairs


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
@pytest.mark.parametrize("seed", range(20))
def test_expressions_give_the_eager_result(seed, engine):
    rng = random.Random(seed)

    def column(name, values):
        cells = [rng.choice(values) if rng.random() < 0.9 else None for _ in range(30)]
        whole, edge = pl.Series(name, cells), rng.randrange(30)
        return pl.concat([whole[:edge], whole[edge:]], rechunk=False)

    days = range(100, 40_000)
    frame = pl.DataFrame([column("a", days), column("b", days), column("g", range(5))])
    frame = frame.with_row_index().slice(rng.randrange(9), rng.choice([0, 1, 5, 21]))
    a, b = pl.col("a"), pl.col("b")
    choices = [a, b, a.min(), b.first(), b.shift(), a.reverse(), pl.lit(500)]
    arguments = [rng.choice(choices), rng.choice([a, b]), pl.col("g")]
    if seed % 2:
        arguments[:2] = arguments[1::-1]
    years = dayfrac.yearfrac(*arguments).alias("years")

    def eager(inputs):
        named = frame.with_columns(**dict(zip("xyz", inputs, strict=True)))
        return dayfrac.yearfrac(*named["x", "y", "z"]).to_list()

    def collected(query):
        return query.sort("index").collect(engine=engine)["years"].to_list()

    lazy, grouped = frame.lazy(), eager([e.over("g") for e in arguments])
    assert collected(lazy.with_columns(years)) == eager(arguments)
    assert collected(lazy.with_columns(years.over("g"))) == grouped
    # Polars 1 turns a single row into a scalar if it follows a literal.
    if len(frame) != 1:
        groups = lazy.group_by("g").agg("index", years)
        assert collected(groups.explode("index", "years")) == grouped
