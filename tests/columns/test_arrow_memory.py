"""What the core's Arrow reader accepts, what it refuses, and what it releases."""

import gc
import random
import warnings
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import pairwise

import numpy as np
import pytest
from support.columns import Capsule, StreamCapsule

from dayfrac import InputError, reference

pa = pytest.importorskip("pyarrow")

SERIALS = [100, 101, None, 127, 64]
TEXTS = [
    "15/03/2024",
    "04/10/2024",
    None,
    "Freitag, 15. März 2024",
    "2024-W11-5",
    "",
    "x",
]
TIMESTAMPS = [0, -1, None, 10**9, 1_518_919_199]
LEAVES = [
    *[
        (getattr(pa, f"{u}int{bits}")(), SERIALS)
        for u in ("", "u")
        for bits in (8, 16, 32, 64)
    ],
    (pa.float32(), SERIALS),
    (pa.float64(), [*SERIALS, np.nan, np.inf]),
    (pa.decimal128(9, 2), [Decimal("45366.99"), None, Decimal(-1)]),
    (pa.date32(), [date(2024, 3, 15), None, date(1800, 1, 1)]),
    (pa.date64(), [date(2024, 3, 15), None]),
    *[
        (pa.timestamp(u, z), TIMESTAMPS)
        for u in ("s", "ns")
        for z in (None, "America/Sao_Paulo")
    ],
    *[(kind, TEXTS) for kind in (pa.string(), pa.large_string(), pa.string_view())],
    (pa.null(), [None]),
]


def _encoded(encoding, entries, picks):
    if encoding == "dictionary":
        return pa.DictionaryArray.from_arrays(pa.array(picks, pa.int8()), entries)
    cells = pa.concat_arrays([entries[pick or 0 :][:1] for pick in picks])
    if encoding == "runs":
        return pa.RunEndEncodedArray.from_arrays(
            np.arange(1, len(picks) + 1) * 2, cells
        )
    return cells


@pytest.mark.parametrize("encoding", ["plain", "dictionary", "runs"])
@pytest.mark.parametrize(
    ("kind", "cells"), LEAVES, ids=[str(kind) for kind, _ in LEAVES]
)
@pytest.mark.slow_but(21)
def test_any_type_in_any_chunks_reads_as_on_the_python_backend(
    core, kind, cells, encoding
):
    rng = random.Random(0)
    picks = [rng.choice([*range(len(cells)), None]) for _ in range(120)]
    whole = _encoded(encoding, pa.array(cells, kind), picks)
    cuts = [3, 3, 4, 6, 17, 64, 111]
    pieces = pa.chunked_array([whole[a:b] for a, b in pairwise(cuts)])
    for column in whole, whole[5:], whole[5:7], pieces:
        with warnings.catch_warnings(action="ignore"):
            expected = reference.to_serial(column, errors="coerce")
            assert core.to_serial(column, errors="coerce").equals(expected)


def test_every_half_float(core):
    halves = np.arange(65536, dtype=np.uint16).view(np.float16)
    found = core.to_number(pa.array(halves), errors="coerce").to_numpy(
        zero_copy_only=False
    )
    np.testing.assert_array_equal(found, np.where(np.isfinite(halves), halves, np.nan))


def test_long_and_short_chunks_together(core):
    days = pa.array(
        np.arange(60_000, dtype=np.int32), pa.date32(), np.arange(60_000) % 7 == 0
    )
    column = pa.chunked_array(
        days[a:b]
        for a, b in pairwise([0, 5, 20_005, 20_006, *range(20_100, 60_001, 100)])
    )
    assert core.to_serial(column).chunk(0).equals(core.to_serial(days))


def _text_with(offsets):
    memory = np.array([0, 5, 10], np.int32)
    array = pa.Array.from_buffers(
        pa.string(), 2, [None, pa.py_buffer(memory), pa.py_buffer(b"4536645367")]
    )
    memory[:] = offsets  # Write them only after pyarrow's own validation.
    return array


def _view_with(length, buffer, start):
    # The view is corrupted in place, since pyarrow 18 cannot make views from buffers.
    array = pa.array(["x" * 20], pa.string_view())
    np.frombuffer(array.buffers()[1], np.int32)[:4] = length, 0, buffer, start
    return array


def _dictionary_with(index):
    return pa.DictionaryArray.from_arrays(
        pa.array([0, index, 0]), ["45366"], safe=False
    )


@pytest.mark.parametrize(
    "make",
    [
        lambda: _text_with([0, 1 << 30, 10]),
        lambda: _text_with([0, -5, 10]),
        lambda: _text_with([7, 5, 10]),
        lambda: _view_with(20, 1, 0),
        lambda: _view_with(20, -1, 0),
        lambda: _view_with(20, 0, 1),
        lambda: _view_with(20, 0, -1),
        lambda: _view_with(-1, 0, 0),
        lambda: _dictionary_with(1),
        lambda: _dictionary_with(-1),
    ],
)
def test_memory_that_points_outside_itself(core, make):
    for function in (
        core.to_serial,
        lambda c, **o: core.market.day_count(99, 99, c, **o),
    ):
        with pytest.raises(InputError, match="cannot be read as Arrow data: an offset"):
            function(Capsule(make()), errors="coerce")


def test_a_capsule_cannot_be_read_twice(core):
    class Stale:
        capsules = pa.array([100]).__arrow_c_array__()

        def __arrow_c_array__(self, requested_schema=None):
            return self.capsules

    assert core.to_serial(Stale()).to_pylist() == [100]
    with pytest.raises(InputError, match=r"^value .* has been read already"):
        core.to_serial(Stale())


def test_a_stream_of_tables_is_not_a_column(core):
    with pytest.raises(TypeError, match="each row of value must be a date"):
        core.to_serial(StreamCapsule(pa.table({"a": [100]})))


@pytest.mark.parametrize("cell", ["45366", "junk", True])
@pytest.mark.slow_but(2)
def test_each_array_is_released(core, cell):
    gc.collect()
    before = pa.total_allocated_bytes()
    for wrap in Capsule, lambda array: pa.chunked_array([array, array]):
        with suppress(InputError, TypeError):
            core.to_serial(wrap(pa.array([cell] * 1000)))
    gc.collect()
    assert pa.total_allocated_bytes() == before
