"""Arrow's buffers, chunks and scalars, and calls that mix libraries."""

import math
import random
import tracemalloc
from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from support.columns import cells_of

from dayfrac import InputError

pa = pytest.importorskip("pyarrow")


@pytest.mark.parametrize(
    ("kind", "good"),
    [
        (pa.date32(), np.int32(19797)),
        (pa.timestamp("s", "Asia/Tokyo"), np.int64(1710460800)),
    ],
    ids=str,
)
@pytest.mark.parametrize("offset", range(10))
def test_whatever_lies_under_a_null(api, kind, good, offset):
    valid = np.arange(20) % 3 > 0
    values = np.where(valid, good, np.iinfo(good.dtype).max).astype(good.dtype)
    buffers = [
        pa.py_buffer(np.packbits(valid, bitorder="little")),
        pa.py_buffer(values),
    ]
    array = pa.Array.from_buffers(kind, 20, buffers)[offset:]
    assert api.to_serial(array).to_pylist() == [
        45366 if v else None for v in valid[offset:]
    ]


@pytest.mark.parametrize("days", [2**31 - 1, -(2**31), 2932897, -719163])
def test_a_date32_out_of_range(api, days):
    with pytest.raises(
        InputError, match=r"^row 1: start_date .* outside years 1 to 9999"
    ):
        api.yearfrac(pa.array([0, days], pa.date32()), 100)


def test_chunks_that_do_not_line_up(api):
    a, b = np.random.default_rng(0).integers(100, 50_000, (2, 200))
    first = pa.chunked_array(np.split(a, [1, 1, 70, 199]))
    second = pa.chunked_array(np.split(b, [64, 65, 130]))
    assert api.yearfrac(first, second).to_pylist() == api.yearfrac(a, b).tolist()
    b[140] = -1
    with pytest.raises(InputError, match="row 140"):
        api.yearfrac(first, pa.chunked_array(np.split(b, [64, 65, 130])))


@pytest.mark.parametrize("kind", [pa.date32(), pa.string()], ids=str)
def test_no_chunks_at_all(api, kind):
    assert api.to_serial(pa.chunked_array([], kind)).to_pylist() == []


def test_date_buffers_are_not_copied(core):
    rows = 2_000_000
    column = pa.array(np.zeros(rows, "M8[D]"))
    tracemalloc.start()
    try:
        before = pa.total_allocated_bytes()
        result = core.yearfrac(column, column)
        extra = tracemalloc.get_traced_memory()[1] + pa.total_allocated_bytes() - before
    finally:
        tracemalloc.stop()
    assert extra < result.nbytes + 500_000


@pytest.mark.parametrize(
    "kind", [pa.int32(), pa.uint16(), pa.float32(), pa.decimal128(30, 1)], ids=str
)
def test_numbers(api, kind):
    assert api.to_serial(pa.array([Decimal(45366), None]).cast(kind)).to_pylist() == [
        45366,
        None,
    ]


@pytest.mark.parametrize(
    "column",
    [
        pa.array([True]),
        pa.array([1], pa.duration("s")),
        pa.array([[1]]),
        pa.table({"a": [1]}),
    ],
    ids=["bool", "duration", "list", "table"],
)
def test_wrong_types(api, column):
    with pytest.raises(TypeError, match="value must be a date"):
        api.to_serial(column)


@pytest.mark.parametrize("cell", [date(2024, 3, 15), "15 Mar 2024", 45366], ids=str)
@pytest.mark.parametrize("offset", range(6))
def test_run_end_encoding(api, cell, offset):
    array = pa.RunEndEncodedArray.from_arrays([2, 3, 5], [cell, None, cell])[offset:]
    expected = [45366, 45366, None, 45366, 45366][offset:]
    assert api.to_serial(array).to_pylist() == expected
    assert api.to_serial(pa.chunked_array([array, array])).to_pylist() == expected * 2


def test_an_extension_is_read_as_its_storage(api):
    kind = pa.opaque(pa.date32(), "maturity", "vendor")
    array = kind.wrap_array(pa.array([None, 19797, None], pa.date32()))[1:]
    assert api.to_serial(array).to_pylist() == [45366, None]
    assert api.to_serial(array[0]) == 45366


def test_extensions_whose_integers_are_not_serials(api):
    pd = pytest.importorskip("pandas")
    days = pa.array(pd.PeriodIndex(["2024-03-15", None], freq="D").array)
    assert api.to_serial(days).to_pylist() == [45366, None]
    assert api.to_serial(days[0]) == 45366
    months = pa.array(pd.period_range("2024-01", periods=1, freq="M").array)
    for wrong in months, months[0], pa.bool8().wrap_array(pa.array([1], pa.int8())):
        with pytest.raises(TypeError, match="value must be a date"):
            api.to_serial(wrong)


def test_scalars(api):
    day = date(2024, 3, 15)
    for scalar in pa.scalar(day), pa.scalar(day, pa.date64()), pa.scalar("15 Mar 2024"):
        assert api.to_serial(scalar) == 45366
    assert math.isnan(api.to_serial(pa.scalar(None, pa.date32())))


def test_mixed_libraries_pair_by_position(api):
    pd, pl = pytest.importorskip("pandas"), pytest.importorskip("polars")
    result = api.yearfrac(pa.array([100, 200]), pl.Series([173, None]), np.array([3]))
    assert result.to_list() == [0.2, None]
    result = api.yearfrac(
        pl.Series([100]), pd.Series([173, 246], ["x", "y"]), pa.array([3, 3])
    )
    assert result.to_dict() == {"x": 0.2, "y": 0.4}
    with pytest.raises(InputError, match="differ in length"):
        api.yearfrac(pa.array([100, 200]), pl.Series([100, 200, 300]))


DECIMALS = [
    (pa.decimal128(15, 15), 15),
    (pa.decimal128(38, 12), 15),
    (pa.decimal128(38, 12), 17),
    (pa.decimal128(38, 25), 15),
    (pa.decimal128(38, 30), 38),
    (pa.decimal128(9, -3), 9),
    (pa.decimal256(60, 9), 15),
    (pa.decimal256(60, 50), 60),
]
if hasattr(pa, "decimal32"):  # Added in pyarrow 19.
    DECIMALS += [(pa.decimal32(9, 4), 9), *((pa.decimal64(18, 6), n) for n in (15, 18))]


@pytest.mark.parametrize(("kind", "digits"), DECIMALS, ids=str)
def test_a_decimal_is_the_nearest_float(core, kind, digits):
    rng = random.Random(0)
    # The low 64 bits of 2**64 + 1, below, look like a small number.
    integers = [rng.randrange(1 - 10**digits, 10**digits) for _ in range(500)]
    for cells in integers, [1, 1, 2**64 + 1 if kind.precision > 20 else 1]:
        rates = [Decimal(f"{one}E{-kind.scale}") for one in cells] + [None]
        found, expected = (
            core.accrintm(100, 460, column[1:], 1, 2, errors="coerce").to_pylist()
            for column in (
                pa.array(rates, kind),
                pa.array([rate and float(rate) for rate in rates]),
            )
        )
        assert found == expected
        assert any(found)


@pytest.mark.parametrize("nines", [1, 10, 11, 12, 30])
def test_a_decimal_serial_is_not_rounded_up(api, nines):
    cells = [Decimal(f"45366.{'9' * nines}"), Decimal(45367), None]
    column = pa.array(cells, pa.decimal128(38, nines))
    assert api.to_serial(column).to_pylist() == [45366, 45367, None]
    assert api.from_serial(column)[0].as_py() == date(2024, 3, 15)


def test_a_refused_decimal_is_quoted_as_written(api):
    with pytest.raises(InputError, match=r"row 1: basis Decimal\('7.10'\)"):
        api.yearfrac(100, 200, pa.array([Decimal("1.00"), Decimal("7.10")]))


def test_a_stream_of_the_wrong_type_is_refused_for_that(api):
    pl = pytest.importorskip("polars")
    days = pl.Series([date(2024, 1, 1), date(2024, 1, 5), date(2024, 1, 9)])
    for wrong in (
        days - days,
        pa.chunked_array([(days - days).to_arrow()]),
        pa.chunked_array([[[1], [2], [3]]]),
        pa.chunked_array([[b"a", b"b", b"c"]]),
    ):
        with pytest.raises(TypeError, match="each row of days must be a number, but"):
            api.workday(days, wrong)


def test_an_object_with_both_capsule_methods(api):
    class Both:
        chunks = pa.chunked_array([[45000], [45001, None]])
        __arrow_c_stream__ = chunks.__arrow_c_stream__

        def __arrow_c_array__(self, requested_schema=None):
            raise ValueError("it has several chunks")

    assert api.to_serial(Both()).to_pylist() == [45000, 45001, None]


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
@pytest.mark.parametrize("zone", [None, "UTC"])
def test_the_least_tick_is_not_a_missing_value(api, unit, zone):
    array = pa.array([-(2**63), None, 0], pa.timestamp(unit, zone))
    expected = date(1677, 9, 21) if unit == "ns" else None
    columns = [
        array,
        array.dictionary_encode(),
        pa.chunked_array([array[:1], array[1:]]),
    ]
    if unit != "s":
        columns.append(pytest.importorskip("polars").Series(array))
    for column in columns:
        days = api.edate(column, 0, errors="coerce")
        assert cells_of(days) == [expected, None, date(1970, 1, 1)]
        if not expected:
            with pytest.raises(InputError, match=r"^row 0: .*outside years 1 to 9999"):
                api.edate(column, 0)
