"""Polars Series. Nothing here needs pyarrow."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
import polars as pl

from dayfrac._arguments.zones import zone_named
from dayfrac._columns.arrow_memory import Nullable, chunks_of
from dayfrac._columns.model import (
    CONVERTED_ROWS,
    IN_PLACE_ROWS,
    Argument,
    Array,
    Column,
    Operand,
    PlainFrame,
    Result,
)
from dayfrac._columns.operands import (
    from_array,
    from_categories,
    from_cells,
    from_unix_days,
    from_utf8,
    masked,
)
from dayfrac._columns.zoned import from_zoned

_STORED_AS: dict[object, np.dtype[Any]] = {
    getattr(pl, f"{kind}{bits}"): np.dtype(f"{kind.lower()}{bits}")
    for kind in ("Int", "UInt", "Float")
    for bits in (8, 16, 32, 64)
    if kind != "Float" or bits >= 32
}
_DAYS = np.dtype(np.int32)


def _read_numbers(chunk: Nullable, argument: Argument) -> Operand:
    return masked(from_array(chunk.values, argument), chunk.nulls())


def _read_days(chunk: Nullable, argument: Argument) -> Operand:
    return masked(from_unix_days(chunk.values, argument), chunk.nulls())


def _read_zoned(zone: str, chunk: Nullable, argument: Argument) -> Operand:
    days = from_zoned(chunk.values, zone_named(zone, argument.name), argument)
    return masked(days, chunk.nulls())


def _read_categories(texts: Array, chunk: Nullable, argument: Argument) -> Operand:
    indices = chunk.values
    if chunk.validity is not None:  # anything may lie under a null
        indices = np.minimum(indices, len(texts) - 1)
    return masked(from_categories(texts, indices, from_array, argument), chunk.nulls())


def _categories(series: pl.Series) -> Column:
    # The categories may be shared by the whole process, so name only those in use.
    used = series.unique().drop_nulls()
    numbers = used.to_physical().to_numpy()
    texts = np.empty(int(numbers.max(initial=0)) + 1, object)
    texts[numbers] = used.cast(pl.String).to_list()
    chunks = chunks_of(series.to_physical(), numbers.dtype)
    return Column(chunks, partial(_read_categories, texts))


def _read_others(series: pl.Series, argument: Argument) -> Operand:
    dtype = series.dtype
    if dtype == pl.String:
        # Joined, the strings are in Arrow's plain layout, which the core reads.
        data = series.str.join("").cast(pl.Binary).item() or b""
        lengths = series.str.len_bytes().fill_null(0).to_numpy()
        offsets = np.zeros(len(series) + 1, np.int64)
        np.cumsum(lengths, dtype=np.int64, out=offsets[1:])
        return from_utf8(data, offsets, None, argument)
    if dtype == pl.Boolean:
        flags = from_array(series.fill_null(False).to_numpy(), argument)
        return masked(flags, series.is_null().to_numpy())
    if dtype in (pl.Null, pl.Object) or dtype.is_numeric():
        return from_cells(series.to_list(), argument)
    raise argument.wrong_dtype(dtype)


def column(name: str, value: pl.Series) -> Column:
    dtype = value.dtype
    if isinstance(dtype, pl.Date):
        return Column(chunks_of(value, _DAYS), _read_days, IN_PLACE_ROWS)
    if isinstance(dtype, pl.Datetime):
        ticks = chunks_of(value, np.dtype(f"M8[{dtype.time_unit}]"))
        if dtype.time_zone is None:
            return Column(ticks, _read_numbers, IN_PLACE_ROWS)
        return Column(ticks, partial(_read_zoned, dtype.time_zone))
    if (stored := _STORED_AS.get(type(dtype))) is not None:
        rows = IN_PLACE_ROWS if stored == np.float64 else CONVERTED_ROWS
        return Column(chunks_of(value, stored), _read_numbers, rows)
    if isinstance(dtype, (pl.Categorical, pl.Enum)):
        return _categories(value)
    return Column(value.get_chunks() if value.n_chunks() > 1 else [value], _read_others)


class Frame(PlainFrame):
    def wrap(self, result: Result) -> pl.Series:
        first = next(v for v in self.values.values() if isinstance(v, pl.Series))
        if result.texts is not None:  # -1 picks the last
            texts = pl.Series(first.name, [*result.texts, None], pl.String)
            return texts.gather(result.values)
        return pl.Series(first.name, result.values, nan_to_null=result.has_gaps)
