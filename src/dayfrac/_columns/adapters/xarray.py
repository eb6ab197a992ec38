"""xarray DataArrays, which broadcast by name and stay lazy if backed by Dask."""

from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from dayfrac._arguments.errors import InputError
from dayfrac._columns.deferred import Deferred, require_all

_DTYPES = {"float": "f8", "count": "f8", "date": "M8[s]", "text": "O"}


def _on_arrays(deferred: Deferred, *arrays: object) -> Any:
    result = deferred(*arrays, is_part=False)
    if not hasattr(result, "ndim"):  # Every array was zero-dimensional.
        return np.asarray(result, _DTYPES[deferred.returns])
    return result.astype(_DTYPES[deferred.returns], copy=False)


def _over_numpy(array: Any) -> Any:
    """Return the array with a NumPy dtype instead of a pandas extension dtype.

    Extension arrays support only one dimension.
    """
    if isinstance(array.dtype, np.dtype):
        return array
    cells = array.data if array.ndim == 1 else array.data.ravel()
    if array.dtype == "period[D]":
        values = cells.asi8.view("M8[D]")
    elif array.dtype.kind in "iuf":
        values = cells.to_numpy(np.float64, na_value=np.nan)
    else:
        values = np.asarray(cells.astype(object))
    plain = xr.Variable(array.dims, values.reshape(array.shape), fastpath=True)
    return xr.DataArray(plain, array.coords, name=array.name)


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    require_all(values, xr.DataArray, "a DataArray", "give it named dimensions too")
    first, *others = values.values()
    are_vectors = first.ndim == 1 and all(
        one.dims == first.dims and one.chunks is None for one in (first, *others)
    )
    if not are_vectors:  # Vectors can be read with their pandas dtypes.
        values = {name: _over_numpy(array) for name, array in values.items()}
    try:
        join = xr.get_options()["arithmetic_join"]
        arrays = xr.align(*values.values(), join=join, copy=False)
    except ValueError as error:
        names = " and ".join(values)
        raise InputError(f"{names} cannot be aligned ({error})", "#VALUE!") from None
    if deferred.returns == "payments":
        spread = xr.broadcast(*arrays)
        return deferred(*(array.data for array in spread), is_part=False)
    result = xr.apply_ufunc(
        partial(_on_arrays, deferred),
        *arrays,
        dask="allowed",
        keep_attrs="drop_conflicts",  # This keeps the coordinates' attributes.
    )
    result.attrs = {}  # Attributes such as units describe only the arguments.
    return result
