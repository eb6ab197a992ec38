# The types that the public stubs use.
#
# Other libraries' columns are matched by protocols, not by their class names. If a
# library is not installed, its classes become Any, and would match every column.
from array import array
from collections import deque
from collections.abc import Iterable, KeysView, ValuesView
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any, Generic, Literal, Protocol, TypeAlias, TypeVar, final

import dask.array
import dask.dataframe
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import xarray
from numpy.typing import NDArray
from pyspark.sql import Column

from dayfrac._calendars.calendar import Calendar

_Shape_co = TypeVar("_Shape_co", covariant=True)

# Matches a protocol against an object's class. A pandas or Dask series appears to have
# every attribute, so it would match any protocol, but its class does not.
class _Of(Protocol[_Shape_co]):
    @property  # type: ignore[misc]
    def __class__(self) -> _Shape_co: ...  # type: ignore[override]

class _ArrowArray(Protocol):
    def to_pylist(self, *args: Any, **kwargs: Any) -> Any: ...

class _ArrayCapsule(Protocol):
    def __arrow_c_array__(self, *args: Any, **kwargs: Any) -> Any: ...

class _PolarsSeries(Protocol):
    def n_chunks(self, *args: Any, **kwargs: Any) -> Any: ...

class _PolarsExpr(Protocol):
    def over(self, *args: Any, **kwargs: Any) -> Any: ...

class _SparkColumn(Protocol):
    def eqNullSafe(self, *args: Any, **kwargs: Any) -> Any: ...

class _PandasArray(Protocol):
    def _accumulate(self, *args: Any, **kwargs: Any) -> Any: ...

class _PandasIndex(Protocol):
    def get_indexer(self, *args: Any, **kwargs: Any) -> Any: ...

class _PandasSeries(Protocol):
    def between(self, *args: Any, **kwargs: Any) -> Any: ...
    def first_valid_index(self, *args: Any, **kwargs: Any) -> Any: ...

class _Period(Protocol):
    def asfreq(self, *args: Any, **kwargs: Any) -> Any: ...
    def now(self, *args: Any, **kwargs: Any) -> Any: ...

class _NaT(Protocol):
    def to_datetime64(self, *args: Any, **kwargs: Any) -> Any: ...
    def total_seconds(self, *args: Any, **kwargs: Any) -> Any: ...

class _DataArray(Protocol):
    def swap_dims(self, *args: Any, **kwargs: Any) -> Any: ...
    def get_axis_num(self, *args: Any, **kwargs: Any) -> Any: ...

class _DaskArray(Protocol):
    def __dask_keys__(self, *args: Any, **kwargs: Any) -> Any: ...
    def rechunk(self, *args: Any, **kwargs: Any) -> Any: ...

class _DaskSeries(Protocol):
    def __dask_keys__(self, *args: Any, **kwargs: Any) -> Any: ...
    def to_frame(self, *args: Any, **kwargs: Any) -> Any: ...

class _DaskScalar(Protocol):
    def __dask_keys__(self, *args: Any, **kwargs: Any) -> Any: ...
    def to_series(self, *args: Any, **kwargs: Any) -> Any: ...

class _PandasCalendar(Protocol):
    def rule_from_name(self, *args: Any, **kwargs: Any) -> Any: ...

class _BusinessDay(Protocol):
    def rollforward(self, *args: Any, **kwargs: Any) -> Any: ...

class _QuantLibCalendar(Protocol):
    def isBusinessDay(self, *args: Any, **kwargs: Any) -> Any: ...

class _CallableWithoutArguments(Protocol):
    def __call__(self) -> object: ...

# pd.NA can be recognised only by its operators. Arrays have those too, so this also
# requires a class that can be called without arguments, which excludes them.
class _NA(_Of[_CallableWithoutArguments], Protocol):
    def __and__(self, other: Literal[False], /) -> Literal[False]: ...

# Only a value of type Any matches this class.
@final
class Untyped: ...

# No real value matches this class either. It exists to make an alias recursive, because
# mypy's messages expand any other alias in full, for each argument of each overload.
@final
class _Itself(Generic[_Shape_co]): ...

# The "Sure" types exclude values that may be missing, such as NaN, NaT or a number
# given as text, which may be blank.
SureNumber: TypeAlias = (
    int | Fraction | np.integer[Any] | np.bool_ | _Itself[SureNumber]
)
SureDay: TypeAlias = SureNumber | date | str | _Of[_Period] | _Itself[SureDay]
SureName: TypeAlias = str | int | _Itself[SureName]  # FIX numbers its conventions
_Missing: TypeAlias = _Of[_NaT] | _NA
Number: TypeAlias = (
    SureNumber | float | Decimal | np.floating[Any] | str | _Missing | _Itself[Number]
)
Day: TypeAlias = SureDay | Number | np.datetime64[Any] | _Itself[Day]
Name: TypeAlias = SureName | _Missing | _Itself[Name]
# A missing `bond` key does not make the result missing, so any such key is "Sure".
SureKey: TypeAlias = SureName | Number | _Itself[SureKey]
Key: TypeAlias = SureKey | _Itself[Key]
Errors: TypeAlias = Literal["raise", "coerce"]
Vocabulary: TypeAlias = Literal[
    "fpml", "iso20022", "fix", "swift", "strata", "quantlib", "actus",
    "FpML", "FPML", "ISO20022", "FIX", "SWIFT", "Strata", "QuantLib", "ACTUS",
] | _Itself[Vocabulary]  # fmt: skip
Holidays: TypeAlias = (
    Iterable[Any]
    | Day
    | Calendar
    | np.busdaycalendar
    | _PandasCalendar
    | _BusinessDay
    | _QuantLibCalendar
)

# When libraries are mixed, the one with the highest priority sets the result's type.
# Each alias includes the columns of lower priority.
Plain: TypeAlias = (
    NDArray[Any]
    | list[Any]
    | tuple[Any, ...]
    | range
    | array[Any]
    | memoryview[Any]
    | deque[Any]
    | KeysView[Any]
    | ValuesView[Any]
    | _Of[_PandasArray]
    | _Itself[Plain]
)
UpToArrow: TypeAlias = (
    Plain | _Of[_ArrowArray] | _Of[_ArrayCapsule] | _Itself[UpToArrow]
)
UpToPolars: TypeAlias = UpToArrow | _Of[_PolarsSeries] | _Itself[UpToPolars]
UpToIndex: TypeAlias = UpToPolars | _Of[_PandasIndex] | _Itself[UpToIndex]
UpToSeries: TypeAlias = UpToIndex | _Of[_PandasSeries] | _Itself[UpToSeries]
UpToDaskArray: TypeAlias = Plain | _Of[_DaskArray] | _Itself[UpToDaskArray]
Spark: TypeAlias = _Of[_SparkColumn]
DaskSeries: TypeAlias = _Of[_DaskSeries] | _Of[_DaskScalar]
Expr: TypeAlias = _Of[_PolarsExpr]
Named: TypeAlias = _Of[_DataArray]

DateOrNaT: TypeAlias = date | np.datetime64[None]
Vector: TypeAlias = NDArray[Any]
Floats: TypeAlias = NDArray[np.float64]
Dates: TypeAlias = NDArray[np.datetime64]
PolarsResult: TypeAlias = pl.Series
IndexResult: TypeAlias = pd.Index[Any]
FloatSeries: TypeAlias = pd.Series[float]
DateSeries: TypeAlias = pd.Series[pd.Timestamp]
NamedResult: TypeAlias = xarray.DataArray
ExprResult: TypeAlias = pl.Expr
DaskArrayResult: TypeAlias = dask.array.Array
DaskSeriesResult: TypeAlias = dask.dataframe.Series

# pyarrow has no type hints, and PySpark is seldom installed. mypy treats their classes
# as Any, but strict pyright reports an error for every function that returns one. Only
# mypy treats MYPY as true.
MYPY = False
if MYPY:
    ArrowResult: TypeAlias = pa.Array | pa.ChunkedArray
    SparkResult: TypeAlias = Column
else:
    class _Column(Column): ...
    ArrowResult: TypeAlias = Any
    SparkResult: TypeAlias = _Column
