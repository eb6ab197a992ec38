# The types that the public stubs are made of.
#
# Other libraries' columns are matched by shape, not by name: where a library is not
# installed its name would stand for Any, and would match every other's columns.
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Protocol, TypeAlias

import dask.array
import dask.dataframe
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
from numpy.typing import NDArray

class _ArrowArray(Protocol):
    def to_pylist(self) -> Any: ...

class _PolarsSeries(Protocol):
    def n_chunks(self) -> Any: ...

class _PandasIndex(Protocol):
    def get_indexer(self, target: Any, /) -> Any: ...

class _PandasSeries(Protocol):
    @property
    def iat(self) -> Any: ...
    def between(self, left: Any, right: Any, /) -> Any: ...

class _DaskArray(Protocol):
    def __dask_keys__(self) -> Any: ...
    @property
    def numblocks(self) -> Any: ...

class DaskSeries(Protocol):
    def __dask_keys__(self) -> Any: ...
    def to_frame(self) -> Any: ...

class Expr(Protocol):
    def map_batches(self, function: Any, /) -> Any: ...

class _ArrayCapsule(Protocol):
    def __arrow_c_array__(self) -> Any: ...

Number: TypeAlias = (
    float | Decimal | Fraction | np.integer[Any] | np.floating[Any] | np.bool_
)
Day: TypeAlias = date | np.datetime64 | str | Number
Errors: TypeAlias = Literal["raise", "coerce"]
Holidays: TypeAlias = Iterable[Any] | np.busdaycalendar

# Each includes the columns that give way to it when the libraries are mixed.
Plain: TypeAlias = NDArray[Any] | list[Any] | tuple[Any, ...] | range
UpToArrow: TypeAlias = Plain | _ArrowArray | _ArrayCapsule
UpToPolars: TypeAlias = UpToArrow | _PolarsSeries
UpToIndex: TypeAlias = UpToPolars | _PandasIndex
UpToSeries: TypeAlias = UpToIndex | _PandasSeries
UpToDaskArray: TypeAlias = Plain | _DaskArray

Floats: TypeAlias = NDArray[np.float64]
Dates: TypeAlias = NDArray[np.datetime64]
ArrowResult: TypeAlias = pa.Array | pa.ChunkedArray
PolarsResult: TypeAlias = pl.Series
IndexResult: TypeAlias = pd.Index[Any]
FloatSeries: TypeAlias = pd.Series[float]
DateSeries: TypeAlias = pd.Series[pd.Timestamp]
ExprResult: TypeAlias = pl.Expr
DaskArrayResult: TypeAlias = dask.array.Array
DaskSeriesResult: TypeAlias = dask.dataframe.Series
