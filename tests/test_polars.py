"""What is particular to Polars: expressions, and working without pyarrow."""

import pickle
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
