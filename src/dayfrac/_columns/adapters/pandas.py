"""pandas Series, Index and extension arrays."""

from copy import deepcopy
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from dayfrac._arguments.errors import InputError, quote, row_of
from dayfrac._columns.adapters.numpy import ArrayColumn
from dayfrac._columns.model import Argument, Column, Operand, PlainFrame, Result
from dayfrac._columns.operands import from_array, from_categories, masked
from dayfrac._columns.zoned import compiled_zone, from_zoned


def _is_arrow_backed(array: object) -> bool:
    return isinstance(array, pd.arrays.ArrowExtensionArray)


def _read(array: Any, argument: Argument, zone: Any = None) -> Operand:
    dtype = array.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        return from_categories(dtype.categories.array, array.codes, _read, argument)
    if _is_arrow_backed(array):
        categories = column(argument.name, array, bool(argument.compiled))
        return categories.converted(0, len(array), argument)
    if isinstance(dtype, pd.DatetimeTZDtype):
        return from_zoned(array.to_numpy(f"M8[{dtype.unit}]"), dtype.tz, argument, zone)
    if dtype == "period[D]":
        return from_array(array.asi8.view("M8[D]"), argument)
    if isinstance(dtype, (pd.PeriodDtype, pd.IntervalDtype)):
        raise argument.wrong_dtype(dtype)
    if dtype.kind in "biuf" and hasattr(dtype, "numpy_dtype"):
        missing = np.asarray(array.isna())
        # Prefer `_data`, because `to_numpy` resets Python's record of the warnings that
        # it has already shown.
        values = getattr(array, "_data", None)
        if not isinstance(values, np.ndarray):
            values = array.to_numpy(dtype.numpy_dtype, na_value=0)
        return masked(from_array(values, argument), missing)
    return from_array(np.asarray(array), argument)


def column(name: str, value: Any, is_compiled: bool) -> Column:
    if isinstance(value.dtype, np.dtype):
        return ArrayColumn(np.asarray(value))
    array = getattr(value, "array", value)
    if _is_arrow_backed(array):
        from dayfrac._columns.adapters import arrow

        return arrow.column(name, array.__arrow_array__(), is_compiled)
    if is_compiled and isinstance(array.dtype, pd.DatetimeTZDtype):
        return Column(array, partial(_read, zone=compiled_zone(array.dtype.tz)))
    found = Column(array, _read)
    if isinstance(array, pd.Categorical) and array.codes.dtype == np.int8:
        # Use longer slabs, because each slab reads the categories again.
        found.rows_at_once *= 4
    return found


def _align(series: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    """Join the indexes as pandas arithmetic does.

    Return the joined index, and the rows to take from each Series that needs
    reindexing.
    """
    # Group the Series that share an index, so that each index is joined only once.
    leaders: dict[str, str] = {}
    for name, one in series.items():
        same = (other for other in leaders if one.index.equals(series[other].index))
        leaders[name] = next(same, name)
    first, *others = dict.fromkeys(leaders.values())
    index = series[first].index
    takes: dict[str, Any] = {first: None}
    for name in others:
        own, left, right = series[name].index, None, None
        if not index.equals(own):
            try:
                index, left, right = index.join(own, how="outer", return_indexers=True)
            except (TypeError, ValueError, NotImplementedError) as error:
                raise InputError(
                    f"the index of {name} cannot be aligned with that of {first} "
                    f"({error})",
                    "#VALUE!",
                ) from None
        if left is not None:
            takes = {
                earlier: left if rows is None else np.append(rows, -1)[left]
                for earlier, rows in takes.items()
            }
        takes[name] = right
    return index, {
        name: takes[leader]
        for name, leader in leaders.items()
        if takes[leader] is not None
    }


class Frame(PlainFrame):
    def __init__(self, values: dict[str, Any]) -> None:
        series: dict[str, Any] = {
            k: v for k, v in values.items() if isinstance(v, pd.Series)
        }
        self.named = list(series.values()) or [
            value for value in values.values() if isinstance(value, pd.Index)
        ]
        self.first = next(iter(series), None)
        self.index: Any
        self.index, takes = _align(series) if series else (None, {})
        if takes and len(series) < len(values):
            unlabelled = next(name for name in values if name not in series)
            raise InputError(
                f"{unlabelled} has no labels, so it cannot be paired with Series "
                "whose indexes differ; make it a Series too",
                "#VALUE!",
            )
        self.values = values | {
            name: values[name].array.take(rows, allow_fill=True)
            for name, rows in takes.items()
        }

    def locate(self, error: InputError | TypeError) -> InputError | TypeError:
        row = row_of(error)
        if self.index is not None and isinstance(row, int) and row < len(self.index):
            (label,) = self.index[row : row + 1].tolist()
            if not (isinstance(label, int) and label == row):
                error.args = (f"{error} (index label {quote(label)})",)
        return error

    def wrap(self, result: Result) -> Any:
        values: Any = result.values
        if not self.named:
            return result.as_objects()
        if result.texts is not None:
            values = pd.array(result.texts, "string").take(values, allow_fill=True)
        elif values.dtype.kind == "M":
            values = values.astype("M8[s]")  # pandas does not support a unit of days.
        name = self.named[0].name
        if len({column.name for column in self.named}) > 1:
            name = None
        if self.index is None:
            return pd.Index(values, name=name, copy=False)
        if len(values) != len(self.index):
            raise InputError(
                f"the columns differ in length: {self.first} is a Series of "
                f"{len(self.index)} row, and the others have {len(values)}",
                "#VALUE!",
            )
        series = pd.Series(values, index=self.index, name=name, copy=False)
        # As in pandas arithmetic, the last non-empty `attrs` is kept.
        for column in self.named:
            series.attrs = deepcopy(column.attrs) if column.attrs else series.attrs
        return series
