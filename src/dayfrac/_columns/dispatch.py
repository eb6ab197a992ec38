"""Runs a call on columns: picks the adapters, checks shapes and wraps the result."""

import sys
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

import numpy as np

from dayfrac import _core
from dayfrac._arguments.errors import InputError, quote, require_version, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.options import Options
from dayfrac._arguments.warning import warn
from dayfrac._calls.call import Call
from dayfrac._columns import ADAPTERS, LAZY
from dayfrac._columns.deferred import Deferred
from dayfrac._columns.model import Array, Column
from dayfrac._columns.operands import TICKS_PER_DAY
from dayfrac._columns.payments import Payments, empty_payments
from dayfrac._columns.reasons import Reasons
from dayfrac._columns.slab_loop import SlabLoop
from dayfrac._columns.survey import run_with_inferred_formats
from dayfrac._columns.values import Values

_ANY_SHAPE = ("numpy", "lists")
_EXPRESSIONS = ("spark", "pandas_expr", "polars_expr")
_DAYS, _FLOATS = np.dtype("M8[D]"), np.dtype(np.float64)

if _core.FRONT:
    _core.FRONT.use_numpy(np, TICKS_PER_DAY, empty_payments)


@cache
def _adapter(name: str) -> ModuleType:
    return import_module(f"dayfrac._columns.adapters.{name}")


def _lead_of(adapters: Mapping[str, str]) -> str:
    return min(adapters.values(), key=list(ADAPTERS).index)


def frame_and_columns(
    values: dict[str, Any], adapters: Mapping[str, str], is_compiled: bool
) -> tuple[Any, dict[str, Column]]:
    """Align eager columns by the rules of the library that the result belongs to."""
    frame = _adapter(_lead_of(adapters)).Frame(values)
    return frame, {
        name: _adapter(adapters[name]).column(name, value, is_compiled)
        for name, value in frame.values.items()
    }


def common_shape(columns: Mapping[str, Column], lead: str) -> tuple[int, ...]:
    shapes = {column.shape for column in columns.values()}
    try:
        shape = shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
    except ValueError:
        cause = "the columns differ in length or shape"
    else:
        if len(shape) == 1 or lead in _ANY_SHAPE:
            return shape
        cause = f"the columns for {lead} must have one dimension"
    listed = ", ".join(f"{name} has shape {c.shape}" for name, c in columns.items())
    raise InputError(f"{cause}: {listed}", "#VALUE!")


def _check_out(out: object, shape: tuple[int, ...], dtype: np.dtype[Any]) -> Array:
    if not isinstance(out, np.ndarray) or isinstance(out, np.ma.MaskedArray):
        raise wrong_type("out", out, "a plain NumPy array")
    if out.dtype != dtype:
        raise TypeError(f"out must have dtype {dtype}, not {out.dtype}")
    if out.shape != shape:
        cause = f"have the result's shape {shape}, not {out.shape}"
    elif not out.flags.writeable:
        cause = "be writeable"
    elif _overlaps_itself(out):
        cause = "not hold two rows in the same memory"
    else:
        return np.asarray(out)
    raise InputError(f"out must {cause}", "#VALUE!")


def _overlaps_itself(array: Array) -> bool:
    reach = array.itemsize
    for stride, size in sorted(zip(map(abs, array.strides), array.shape, strict=True)):
        if size > 1 and stride < reach:
            return array.size > 0
        reach += stride * (size - 1)
    return False


def _warn_of_column_name_as_key(call: Call) -> None:
    """Warn of a key such as `bond="id"`, where `bond=col("id")` was surely meant."""
    declaration, name = call.declaration, call.declaration.table_key
    if not (name and isinstance(key := call.given[name], str) and key.strip()):
        return
    if declaration.readers[name](name, key, call.style) is MISSING:
        warn(
            f"{name} {quote(key)} is not a key of {declaration.table}, so every row is "
            f"a plain bond; if it names a column, pass col({quote(key)})",
            "column name",
        )


def on_columns(
    call: Call, later: Callable[..., Any], options: Options, out: Any
) -> Any:
    """Run a call that has column arguments, or defer it if any of them is lazy.

    `later` repeats the call on each batch that a lazy engine passes.
    """
    function_name, adapters = call.declaration.name, call.columns
    lead = _lead_of(adapters)
    values = {name: call.given[name] for name in adapters}
    lists = call.declaration.returns == "payments" and not options.explains
    if lists and out is not None:
        raise TypeError(f"{function_name} takes no out")
    # xarray is allowed, because its adapter unwraps the arrays and calls again.
    if lists and lead in LAZY and lead != "xarray":
        name = next(name for name in adapters if adapters[name] == lead)
        raise TypeError(
            f"{name} is lazy, but {function_name} gives several entries for each row, "
            "and so takes only eager columns; collect or compute it first"
        )
    if out is not None and lead not in _ANY_SHAPE:
        raise TypeError(f"out is for NumPy columns and lists, not for {lead}")
    if any(adapter.startswith("dask") for adapter in adapters.values()):
        require_version("Dask", sys.modules["dask"].__version__, "2025.1")
    if lead in _EXPRESSIONS:
        _warn_of_column_name_as_key(call)
    if lead in LAZY:
        if call.table and lead != "xarray":
            call.table.read_all()  # Read it once here, instead of in every batch.
        return _adapter(lead).defer(Deferred(later, call, options), values)

    frame, columns = frame_and_columns(values, adapters, bool(call.kernel))
    shape = common_shape(columns, function_name if lists else lead)
    dtype = _DAYS if call.declaration.returns == "date" else _FLOATS
    target = None if out is None else _check_out(out, shape, dtype)
    # If `out` overlaps an input, the results go into a temporary array and are copied
    # to `out` at the end.
    is_direct = target is not None and not any(
        isinstance(value, np.ndarray) and np.may_share_memory(value, target)
        for value in values.values()
    )

    def task_for(loop: SlabLoop) -> Values | Reasons:
        if options.explains:
            return Reasons(loop, options.workers, dtype)
        if lists:
            return Payments(loop, options)
        results = target if target is not None and is_direct else np.empty(shape, dtype)
        return Values(loop, options, results)

    try:
        task, result = run_with_inferred_formats(call, columns, shape, task_for)
    except (InputError, TypeError) as error:
        raise frame.locate(error) from None
    if isinstance(task, Payments):
        return task.table()
    if target is not None and not is_direct:
        target[...] = result.values
    return frame.wrap(result if out is None else result._replace(values=out))
