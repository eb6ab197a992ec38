"""Converts NumPy vectors and lists of objects to operands."""

from math import gcd
from typing import Any

import numpy as np

from dayfrac._arguments.cells import cell_as_scalar
from dayfrac._arguments.scalars import days_per_tick
from dayfrac._arguments.zones import SECONDS_PER_DAY
from dayfrac._columns.model import Argument, Array, Operand, Read

# The dtypes that the core reads in place, and the number of ticks per day in each.
TICKS_PER_DAY: dict[np.dtype[np.generic], int] = {
    np.dtype(np.float64): 0,
    np.dtype(np.int64): 0,
    np.dtype("M8[D]"): 1,
    np.dtype("M8[s]"): SECONDS_PER_DAY,
    np.dtype("M8[ms]"): SECONDS_PER_DAY * 10**3,
    np.dtype("M8[us]"): SECONDS_PER_DAY * 10**6,
    np.dtype("M8[ns]"): SECONDS_PER_DAY * 10**9,
}
NAT = np.iinfo(np.int64).min
FAR = 10**7  # A date this many days (or longer units) from 1970 is out of range.


def from_cells(cells: list[object], argument: Argument) -> Operand:
    codes = np.empty(len(cells))
    (argument.compiled or argument.plain).read_cells(cells, codes)
    return Operand(codes, coded=True, original=lambda row: cell_as_scalar(cells[row]))


def _as_indices(each: Operand, indices: Array) -> Operand:
    """Return an operand of indices, which the core looks up in the codes of `each`.

    The core does this several times faster than NumPy's `take`.
    """
    codes = np.full(256, np.nan)
    codes[: len(each.values)] = each.values
    return Operand(
        indices,
        original=lambda row: np.nan if indices[row] < 0 else each.cell(indices[row]),
        entries=codes,
    )


def from_categories(
    entries: Any, indices: Array, read: Read, argument: Argument
) -> Operand:
    """Read categorical rows, given as indices into `entries`.

    A negative index is a missing value. `entries` must have a `take` method. If there
    are few entries, each is read once instead of once per row.
    """
    if len(entries) == 0:
        return from_cells([None] * len(indices), argument)
    if indices.dtype == np.int8 and argument.kind.is_name and argument.compiled:
        return _as_indices(read(entries, argument), indices)
    missing = None
    if len(indices) and indices.min() < 0:
        missing, indices = indices < 0, np.maximum(indices, 0)
    if len(entries) > len(indices):
        picked = read(entries.take(indices), argument)
    else:
        each, indices = read(entries, argument), indices.astype(np.intp, copy=False)
        picked = each._replace(
            values=each.values.take(indices),
            mask=None if each.mask is None else each.mask.take(indices),
            original=lambda row: each.cell(indices[row]),
        )
    return masked(picked, missing)


def _as_days(values: Array) -> Array:
    # Convert to days explicitly, because NumPy's cast between units overflows silently.
    unit, multiple = np.datetime_data(values.dtype)
    ticks = values.view(np.int64)
    if unit == "generic":
        return np.full(len(values), "NaT", "M8[D]")
    if unit in ("Y", "M"):
        near = np.clip(np.clip(ticks, -FAR, FAR) * multiple, -FAR, FAR)
        days = near.view(f"M8[{unit}]").astype("M8[D]").view(np.int64)
    else:
        numerator, denominator = days_per_tick(unit, multiple)
        common = gcd(numerator, denominator)
        numerator, denominator = numerator // common, denominator // common
        fits = numerator == 1 and denominator < -NAT
        exact = ticks if fits else ticks.astype(object) * numerator
        days = np.clip(exact // denominator, -FAR, FAR).astype(np.int64)
    return np.where(ticks == NAT, NAT, days).view("M8[D]")


def _from_objects(values: Array, argument: Argument) -> Operand:
    return from_cells(values.tolist(), argument)


def from_array(values: Array, argument: Argument) -> Operand:
    """Read a NumPy vector of any dtype."""
    kind, dtype = argument.kind, values.dtype
    ticks_per_day = TICKS_PER_DAY.get(dtype)
    if ticks_per_day is not None and (
        kind.takes_dates if ticks_per_day else not kind.is_name
    ):
        return Operand(values, ticks_per_day)
    if dtype.kind == "M" and kind.takes_dates:
        if not dtype.isnative:
            return from_array(values.astype(dtype.newbyteorder()), argument)
        return Operand(_as_days(values), 1, original=values.__getitem__)
    if dtype.kind in "iuf" or (dtype.kind == "b" and kind.takes_bools):
        if kind.is_name:
            distinct, indices = np.unique(values, return_inverse=True)
            return from_categories(distinct, indices, _from_objects, argument)
        if dtype.itemsize > 8:
            return _from_objects(values, argument)
        # A signalling NaN is a missing value, like any other NaN.
        with np.errstate(invalid="ignore"):
            return Operand(values.astype(np.float64, copy=False), original=values.item)
    if dtype.kind == "S":
        texts = [cell.decode("utf-8", "replace") for cell in values.tolist()]
        return from_cells(texts, argument)
    if dtype.kind in "OUT":
        return _from_objects(values, argument)
    raise argument.wrong_dtype(dtype)


def masked(operand: Operand, mask: Array | None) -> Operand:
    if mask is None:
        return operand
    both = mask if operand.mask is None else mask | operand.mask
    return operand._replace(mask=np.ascontiguousarray(both))
