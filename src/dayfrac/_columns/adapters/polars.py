"""Polars Series. Nothing here needs pyarrow."""

from __future__ import annotations

import numpy as np
import polars as pl

from dayfrac._arguments.zones import zone_named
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
    from_cells,
    from_unix_days,
    from_utf8,
    masked,
)
from dayfrac._columns.zoned import from_zoned


def _nulls(series: pl.Series) -> Array | None:
    return series.is_null().to_numpy() if series.null_count() else None


def _physical(series: pl.Series) -> Array:
    physical = series.to_physical()
    if series.null_count():
        physical = physical.fill_null(strategy="zero")
    return physical.to_numpy()


def _read_text(series: pl.Series, argument: Argument) -> Operand:
    # Joined, the strings are in Arrow's plain layout, which the core reads.
    data = series.str.join("").cast(pl.Binary).item() or b""
    offsets = np.zeros(len(series) + 1, np.int64)
    np.cumsum(_physical(series.str.len_bytes()), dtype=np.int64, out=offsets[1:])
    return from_utf8(data, offsets, None, series.to_list, argument)


def _read_fixed_width(series: pl.Series, argument: Argument) -> Operand:
    dtype = series.dtype
    if dtype == pl.Date:
        return from_unix_days(_physical(series), argument)
    if isinstance(dtype, pl.Datetime):
        ticks = _physical(series).view(f"M8[{dtype.time_unit}]")
        if dtype.time_zone is None:
            return from_array(ticks, argument)
        return from_zoned(ticks, zone_named(dtype.time_zone, argument.name), argument)
    if dtype.is_numeric() or dtype == pl.Boolean:
        return from_array(_physical(series), argument)
    raise argument.wrong_dtype(dtype)


def _read(series: pl.Series, argument: Argument) -> Operand:
    dtype = series.dtype
    if dtype in (pl.String, pl.Categorical, pl.Enum):
        return _read_text(series.cast(pl.String), argument)
    if dtype in (pl.Null, pl.Object, pl.Decimal) or str(dtype).endswith("Int128"):
        return from_cells(series.to_list(), argument)
    return masked(_read_fixed_width(series, argument), _nulls(series))


def column(name: str, value: pl.Series) -> Column:
    dtype = value.dtype
    in_place = dtype.is_temporal() and not getattr(dtype, "time_zone", None)
    chunks = value.get_chunks() if value.n_chunks() > 1 else [value]
    return Column(chunks, _read, IN_PLACE_ROWS if in_place else CONVERTED_ROWS)


class Frame(PlainFrame):
    def wrap(self, result: Result) -> pl.Series:
        first = next(v for v in self.values.values() if isinstance(v, pl.Series))
        if result.texts is not None:  # -1 picks the last
            texts = pl.Series(first.name, [*result.texts, None], pl.String)
            return texts.gather(result.values)
        return pl.Series(first.name, result.values, nan_to_null=result.has_gaps)
