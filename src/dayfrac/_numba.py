"""Linking Numba's machine code to `dayfrac.capi`, or to the reference without it."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from datetime import date
from math import nan
from typing import Any

import numpy as np
from llvmlite.binding import add_symbol
from numba import types
from numba.core.errors import TypingError
from numba.extending import get_cython_function_address, overload

import dayfrac
from dayfrac._arguments.dates import FIRST_SHARED_SERIAL, UNIX_EPOCH_SERIAL

_CALLBACKS: list[object] = []  # ctypes frees a callback's code along with its object


def _serial(year: float, month: float, day: float) -> int:
    return dayfrac.to_serial(date(int(year), int(month), int(day)))


def _reference_address(name: str, arity: int) -> int:
    function = _serial if name == "serial" else getattr(dayfrac, name)

    def call(*arguments: float) -> float:
        try:
            return float(function(*arguments))
        except (ValueError, OverflowError):
            return nan

    callback = ctypes.CFUNCTYPE(*[ctypes.c_double] * (1 + arity))(call)
    _CALLBACKS.append(callback)
    return ctypes.cast(callback, ctypes.c_void_p).value or 0


def external(name: str, arity: int) -> Any:
    """Return a function of doubles that `njit` code can call, and cache."""
    if dayfrac.BACKEND == "compiled":
        address = get_cython_function_address("dayfrac.capi", name)
    else:
        address = _reference_address(name, arity)
    add_symbol(f"dayfrac_{name}", address)
    signature = types.float64(*[types.float64] * arity)
    return types.ExternalFunction(f"dayfrac_{name}", signature)


def as_number(value: Any) -> float:
    """Inside `njit`, a number as a double. Numba compiles the overload below."""
    raise TypeError("dayfrac.jit needs Numba's compiler, which is switched off")


def as_serial(value: Any) -> float:
    """Inside `njit`, a date as a serial. Numba compiles the overload below."""
    return as_number(value)


@overload(as_number, strict=False)
def _number_overload(value: Any) -> Callable[[Any], float]:
    if isinstance(value, (types.Integer, types.Float, types.IntEnumMember)):
        return lambda value: float(value + 0)
    raise TypingError(f"dayfrac.jit takes a number here, not {value}")


def _serial_of_day(value: Any) -> float:
    serial = float(np.int64(value)) + UNIX_EPOCH_SERIAL
    return serial if serial >= FIRST_SHARED_SERIAL else nan  # NaT is far below


@overload(as_serial, strict=False)
def _serial_overload(value: Any) -> Callable[[Any], float]:
    if value == types.NPDatetime("D"):
        return _serial_of_day
    if isinstance(value, (types.Integer, types.Float)):
        return lambda value: float(value)
    raise TypingError(f"dayfrac.jit takes a serial or datetime64[D], not {value}")
