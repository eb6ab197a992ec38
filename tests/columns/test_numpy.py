"""What only NumPy columns and lists can do: shapes, layouts, dtypes and `out`."""

import tracemalloc
from array import array, typecodes
from collections import OrderedDict, UserDict, deque
from datetime import date, timedelta

import numpy as np
import pytest

from dayfrac import InputError

DAY = date(2024, 3, 15)


def serials(*shape):
    return np.random.default_rng(shape).integers(40_000, 50_000, shape)


def days(*shape):
    return (serials(*shape) - 25569).astype("M8[D]")


def act_365(a, b):
    return np.abs(a - b).astype(float) / 365


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ((5,), (1,)),
        ((3, 1), (4,)),
        ((2, 1, 4), (3, 1)),
        ((2, 3), ()),
        ((0,), (1,)),
        ((3, 0), (3, 1)),
    ],
)
def test_broadcasting(api, first, second):
    a, b = days(*first), np.asarray(days(*second))
    np.testing.assert_array_equal(api.yearfrac(a, b, 3), act_365(a, b), strict=True)


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize(
    ("first", "second"),
    [((300, 1), (400,)), ((2, 70_000), (2, 1)), ((3, 2, 40_000), (1,))],
)
def test_broadcasting_over_many_slabs(core, first, second, workers):
    a, b = days(*first), days(*second)
    out = np.empty(np.broadcast_shapes(first, second), order="F")
    core.yearfrac(a, b, 3, out=out, workers=workers)
    np.testing.assert_array_equal(out, act_365(a, b))
    np.testing.assert_array_equal(core.yearfrac(a, b, 3, workers=workers), out)


def unaligned(array):
    raw = (
        np.zeros(array.nbytes + 1, np.uint8)[1:].view(array.dtype).reshape(array.shape)
    )
    raw[...] = array
    return raw


def read_only(array):
    array.flags.writeable = False
    return array


LAYOUTS = {
    "reversed": lambda a: a[::-1, ::-1],
    "strided vector": lambda a: a.reshape(-1)[::3],
    "backward vector": lambda a: a.reshape(-1)[::-1],
    "transposed": lambda a: a.T,
    "swapped": lambda a: a.astype(a.dtype.newbyteorder()),
    "unaligned": lambda a: unaligned(a.reshape(-1)),
    "read-only": read_only,
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "dtype", ["M8[D]", "M8[ns]", "M8[h]", "i8", "i4", "u2", "f8", "f4"]
)
def test_layouts_and_dtypes(api, dtype, layout):
    source = days(10, 21) if dtype.startswith("M") else serials(10, 21)
    column = LAYOUTS[layout](source.astype(dtype))
    before = column.copy()
    np.testing.assert_array_equal(
        api.to_serial(column), LAYOUTS[layout](serials(10, 21))
    )
    np.testing.assert_array_equal(column, before)


@pytest.mark.parametrize(
    "unit",
    [
        "Y",
        "M",
        "W",
        "D",
        "h",
        "m",
        "s",
        "ms",
        "us",
        "ns",
        "ps",
        "fs",
        "as",
        "3D",
        "7h",
        "10s",
        "5M",
        "2000000000Y",
    ],
)
@pytest.mark.slow_but(18)
def test_every_unit_matches_the_scalar_call(api, unit):
    edges = [0, 1, 59, 8029, 8030, 2932896, 2932897, 2**32 + 9, 2**52, 2**63 - 1]
    edges += [2**shift + 12345 for shift in range(10, 63, 2)]
    ticks = np.array([*edges, *(-edge for edge in edges), -719162, -719163, -(2**63)])
    column = ticks.view(f"M8[{unit}]")
    expected = [api.yearfrac(cell, DAY, 3, errors="coerce") for cell in column]
    np.testing.assert_array_equal(
        api.yearfrac(column, DAY, 3, errors="coerce"), expected
    )
    # Test each row alone too, since other rows can force it onto the slow path.
    for row in range(len(column)):
        alone = api.yearfrac(column[row : row + 1], DAY, 3, errors="coerce")
        np.testing.assert_array_equal(alone, expected[row])


@pytest.mark.parametrize(
    ("dtype", "bad"),
    [
        *(("f8", bad) for bad in (-0.5, 2958466, 1e300, np.inf, -np.inf)),
        *(("i8", bad) for bad in (-1, 2958466, 2**32 + 45000, 2**63 - 1, -(2**63))),
        ("u8", 2**64 - 1),
        ("i4", 2**31 - 1),
    ],
)
def test_a_bad_serial_is_named(api, dtype, bad):
    column = np.array([45000, 45000, bad, bad], dtype)
    with pytest.raises(InputError, match=r"^row 2: end_date ") as caught:
        api.yearfrac(DAY, column)
    assert f" {column[2].item()!r} is out of range" in str(caught.value)
    assert caught.value.row == 2


@pytest.mark.parametrize("workers", [1, 2, 5, -1])
def test_the_first_bad_row_wins_whatever_the_workers(core, workers):
    a, b = serials(2, 300_000)
    a[150_001:] = -1
    b[149_999] = -2
    with pytest.raises(InputError, match="row 149999: end_date -2"):
        core.yearfrac(a, b, workers=workers)


def test_a_row_in_several_dimensions_is_a_tuple(api):
    column = np.asfortranarray(serials(3, 4))
    column[2, 0] = column[1, 3] = -1
    with pytest.raises(InputError, match=r"row \(1, 3\)") as caught:
        api.yearfrac(column, DAY)
    assert caught.value.row == (1, 3)


@pytest.mark.parametrize("dtype", ["?", "m8[D]", "c16", "V8"])
@pytest.mark.parametrize("rows", [0, 2])
def test_a_wrong_dtype_is_never_coerced(api, dtype, rows):
    with pytest.raises(TypeError, match="each row of start_date must be a date"):
        api.yearfrac(np.zeros(rows, dtype), DAY, errors="coerce")


def test_dates_are_no_basis(api):
    with pytest.raises(TypeError, match="each row of basis"):
        api.yearfrac(DAY, DAY, np.array([1], "M8[D]"))


@pytest.mark.parametrize(
    "cell", [True, timedelta(1), np.timedelta64(45000, "D")], ids=repr
)
def test_a_wrong_type_in_a_list(api, cell):
    with pytest.raises(TypeError, match=r"^row 1: start_date must be a date"):
        api.yearfrac([45000, cell], DAY)
    assert np.isnan(api.yearfrac([45000, cell], DAY, errors="coerce")).tolist() == [
        0,
        1,
    ]


def test_lists_keep_each_cells_meaning(api):
    mixed = [
        [DAY, "45367"],
        np.array(["2024-03-17", "NaT"], "M8[ns]"),
        (np.array(9), None),
    ]
    expected = [[45366, 45367], [45368, np.nan], [9, np.nan]]
    np.testing.assert_array_equal(api.to_serial(mixed), expected)
    assert api.to_serial(range(5, 7)).tolist() == [5, 6]


@pytest.mark.parametrize(
    "ragged", [[[1, 2], [3]], [1, [2]], [[1], 2], [[], [1]]], ids=repr
)
def test_ragged_lists(api, ragged):
    with pytest.raises(InputError, match="start_date is ragged"):
        api.yearfrac(ragged, DAY, errors="coerce")


def test_a_list_that_holds_itself(api):
    endless = []
    endless += [endless, endless]
    with pytest.raises(InputError, match="start_date is nested more than"):
        api.yearfrac(endless, DAY)


def test_shapes_that_do_not_broadcast(api):
    with pytest.raises(
        InputError, match=r"start_date has shape \(2,\), end_date .*\(3,\)"
    ):
        api.yearfrac(days(2), days(3))


def test_the_mask_comes_through(api):
    column = np.ma.array([[45366, -5], [45367, 45368]], mask=[[0, 1], [0, 0]])
    result = api.yearfrac(column, [45366 - 73, np.nan], 3)
    assert result.tolist() == [[0.2, None], [74 / 365, None]]


@pytest.mark.parametrize(
    "layout", ["backward vector", "strided vector", "unaligned", "transposed"]
)
def test_out_is_filled_and_returned(api, layout):
    out = LAYOUTS[layout](np.zeros((10, 21)))
    column = days(*out.shape)
    assert api.yearfrac(column, DAY, 3, out=out) is out
    np.testing.assert_array_equal(out, act_365(column, np.datetime64(DAY)))


@pytest.mark.parametrize("target", [np.s_[:-1], np.s_[1:], np.s_[:0:-1]], ids=str)
def test_out_may_overlap_an_input(api, target):
    memory = serials(301).astype(float)
    expected = act_365(memory[:-1], 45366)
    api.yearfrac(memory[:-1], DAY, 3, out=memory[target])
    np.testing.assert_array_equal(memory[target], expected)


def test_out_takes_dates(api):
    out = np.empty(2, "M8[D]")
    api.from_serial([45366, None], out=out)
    assert out.tolist() == [DAY, None]


@pytest.mark.parametrize(
    ("out", "error"),
    [
        (np.empty(4), InputError),
        (np.empty((1, 3)), InputError),
        (read_only(np.empty(3)), InputError),
        (np.lib.stride_tricks.as_strided(np.empty(3), (3,), (0,)), InputError),
        (np.empty(3, "f4"), TypeError),
        (np.empty(3, "i8"), TypeError),
        (np.empty(3, np.dtype(float).newbyteorder()), TypeError),
        (np.ma.empty(3), TypeError),
        ([0.0] * 3, TypeError),
    ],
)
def test_a_bad_out(api, out, error):
    with pytest.raises(error, match=r"^out must"):
        api.yearfrac(days(3), DAY, out=out)


@pytest.mark.parametrize("dtype", ["M8[D]", "M8[h]", ">M8[ns]", "i4", "f8"])
def test_memory_does_not_grow_with_the_rows(core, dtype):
    rows = 3_000_000
    column = (days(rows) if "M" in dtype else serials(rows)).astype(dtype)
    out = np.empty(rows)
    tracemalloc.start()
    try:
        core.yearfrac(column, column, out=out)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 8e6


@pytest.mark.parametrize(
    "column",
    [
        array("d", [173, 246]),
        array("H", [173, 246]),
        memoryview(array("q", [173, 0, 246]))[::2],
        deque([173, 246]),
        {173: 0, 246: 0}.keys(),
        OrderedDict(a=173, b=246).values(),
        UserDict(a=173, b=246).values(),
    ],
    ids=lambda column: type(column).__name__,
)
def test_the_standard_librarys_containers(api, column):
    assert api.yearfrac(100, column, 3).tolist() == [0.2, 0.4]


def test_out_may_be_the_memory_of_a_buffer(api):
    buffer = array("d", range(173, 573))
    out = np.frombuffer(buffer)[::-1]
    assert api.yearfrac(173, buffer, 3, out=out).tolist() == [
        n / 365 for n in range(400)
    ]


def test_a_buffer_of_characters_is_no_column(api):
    letters = array("w" if "w" in typecodes else "u", "2024")
    for value in memoryview(b"2024-01-01"), memoryview(bytearray(b"2024")), letters:
        with pytest.raises(TypeError, match="start_date must be a date"):
            api.yearfrac(value, 46000)
