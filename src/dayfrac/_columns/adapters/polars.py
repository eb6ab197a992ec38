"""Polars Series. Nothing here needs pyarrow."""

import polars as pl

from dayfrac._arguments.zones import zone_named
from dayfrac._columns.arrow_column import ArrowColumn
from dayfrac._columns.model import Argument, Column, Operand, PlainFrame, Result
from dayfrac._columns.operands import NAT, from_array, from_cells
from dayfrac._columns.zoned import from_zoned

_OF_OBJECTS = (pl.String, pl.Categorical, pl.Enum, pl.Null, pl.Object)


def _read_plainly(series: pl.Series, argument: Argument) -> Operand:
    """Read a Series without the core's Arrow reader, which is simple but slow.

    This is used for Python objects, and on the Python backend.
    """
    dtype, kind = series.dtype, argument.kind
    if isinstance(dtype, (pl.Date, pl.Datetime)) and kind.takes_dates:
        if isinstance(dtype, pl.Datetime):
            # Clip the smallest timestamp, which NumPy would interpret as NaT.
            series = series.to_physical().clip(NAT + 1).cast(dtype)
        if zone := getattr(dtype, "time_zone", None):
            return from_zoned(
                series.to_numpy(), zone_named(zone, argument.name), argument
            )
        return from_array(series.to_numpy(), argument)
    is_flag = isinstance(dtype, pl.Boolean) and kind.takes_bools
    if is_flag or dtype.is_numeric() or isinstance(dtype, _OF_OBJECTS):
        return from_cells(series.to_list(), argument)
    raise argument.wrong_dtype(dtype)


def column(name: str, value: pl.Series, is_compiled: bool) -> Column:
    dtype = value.dtype
    if is_compiled and not (isinstance(dtype, pl.Object) or dtype.is_nested()):
        return ArrowColumn(name, value, dtype)
    return Column(value, _read_plainly)


class Frame(PlainFrame):
    def wrap(self, result: Result) -> pl.Series:
        first = next(v for v in self.values.values() if isinstance(v, pl.Series))
        if result.texts is not None:  # An index of -1 selects the final None.
            texts = pl.Series(first.name, [*result.texts, None], pl.String)
            return texts.gather(result.values)
        return pl.Series(first.name, result.values, nan_to_null=result.has_missing)
