"""Support for columns: an adapter for each library, and one loop over the rows.

This module finds the adapter that a type needs. It imports neither the adapters nor
NumPy.
"""

from collections.abc import Iterable
from functools import lru_cache

from dayfrac._arguments.errors import TABLES
from dayfrac._arguments.scalars import SIMPLE_TYPES
from dayfrac._hints import Any

# The types that each adapter handles. If a call mixes types of column, the adapter that
# is listed first is the lead adapter, which decides the type of the result.
LAZY = {
    "spark": "pyspark.Column",
    "xarray": "xarray.DataArray",
    "pandas_expr": "pandas.Expression",
    "polars_expr": "polars.Expr",
    "dask_series": "dask.Series",
    "dask_array": "dask.Array",
    "dask_scalar": "dask.Scalar",
}
ADAPTERS = LAZY | {
    "pandas": "pandas.Series pandas.Index pandas.ExtensionArray",
    "polars": "polars.Series",
    "arrow": "pyarrow.Array pyarrow.ChunkedArray",
    "numpy": "numpy.ndarray array.array builtins.memoryview",
    "lists": "builtins.list builtins.tuple builtins.range collections.deque "
    "builtins.dict_keys builtins.dict_values "
    "collections.KeysView collections.ValuesView",
}
_BY_TYPE = {name: one for one, types in ADAPTERS.items() for name in types.split()}


@lru_cache(maxsize=256)
def adapter_name(cls: type) -> str | None:
    """Return the name of the module in `adapters` that handles a type, or None."""
    for base in cls.__mro__:
        library = str(base.__module__).partition(".")[0]
        if adapter := _BY_TYPE.get(f"{library}.{base.__name__}"):
            return adapter
    offers_arrow = any(hasattr(cls, f"__arrow_c_{x}__") for x in ("array", "stream"))
    # Tables implement the Arrow interface too, but they are not columns.
    return "arrow" if offers_arrow and cls.__name__ not in TABLES else None


def _holds_characters(buffer: object) -> bool:
    if isinstance(buffer, memoryview):
        return buffer.itemsize == 1 and isinstance(buffer.obj, (bytes, bytearray))
    return getattr(buffer, "typecode", None) in ("u", "w")


def take_columns(given: dict[str, Any], names: Iterable[str]) -> dict[str, str]:
    """Return the name of the adapter for each argument that is a column.

    Where necessary, a value in `given` is replaced by a form that its adapter can read.
    An array with no dimensions is replaced by its scalar.
    """
    adapters = {}
    for name in names:
        value = given[name]
        if type(value) in SIMPLE_TYPES:
            continue
        adapter = adapter_name(type(value))  # type: ignore[arg-type]
        if adapter == "lists" and not isinstance(value, (list, tuple, range)):
            given[name] = list(value)
        elif adapter == "numpy" and _holds_characters(value):
            # Treat a buffer of characters as a scalar, so it is rejected like bytes.
            adapter = None
        elif adapter == "numpy":
            if not hasattr(value, "dtype"):
                from numpy import asarray

                given[name] = value = asarray(value)
            if value.ndim == 0:
                given[name], adapter = value[()], None
        elif adapter == "pandas" and value.ndim != 1:
            # xarray can reshape a pandas array, which the adapter cannot then read.
            cells = value.ravel().astype(object).reshape(value.shape)
            given[name], adapter = (cells, "numpy") if value.ndim else (cells[()], None)
        if adapter:
            adapters[name] = adapter
    return adapters
