"""Linking Numba's machine code to `dayfrac.capi`, or to the reference without it."""

import ctypes
from collections.abc import Callable
from datetime import date
from math import nan
from typing import Any

import numpy as np
from llvmlite.binding import add_symbol
from numba import njit, types
from numba.core.errors import TypingError
from numba.extending import get_cython_function_address, overload

import dayfrac
from dayfrac._arguments.conventions import compiled_constants
from dayfrac._arguments.dates import FIRST_SHARED_SERIAL, UNIX_EPOCH_SERIAL
from dayfrac._calls.declaration import Declaration
from dayfrac._calls.help_text import SERIAL_HELP, compiled_docstring
from dayfrac._mechanism.function import calculations_in

_CALLBACKS: list[object] = []  # ctypes frees a callback's code along with its object


def _serial(year: float, month: float, day: float) -> date:
    return date(int(year), int(month), int(day))


def _on_doubles(declaration: Declaration, function: Any) -> Callable[..., Any]:
    def call(*numbers: float) -> Any:
        given: dict[str, object] = {}
        for name, number in zip(declaration.compiled_parameters, numbers, strict=True):
            if (kind := declaration.kinds[name]).is_name:
                numbered = enumerate(kind.choices, kind.first_number)
                given[name] = dict[float, object](numbered).get(number, nan)
            elif number == number or not declaration.is_optional(name):
                given[name] = number
        return function(**given)

    return call


def _reference_address(function: Callable[..., Any], arity: int) -> int:
    def call(*numbers: float) -> float:
        try:
            result = function(*numbers)
            if isinstance(result, date):
                return float(dayfrac.to_serial(result))
            return float(result) if result == result else nan
        except (ValueError, OverflowError):
            return nan

    callback = ctypes.CFUNCTYPE(*[ctypes.c_double] * (1 + arity))(call)
    _CALLBACKS.append(callback)
    return ctypes.cast(callback, ctypes.c_void_p).value or 0


def _jitted(
    name: str,
    entry: str,
    readers: dict[str, str],
    defaults: dict[str, Any],
    plain: Any,
    doc: str,
) -> Any:
    """Return an `njit` function that converts each argument and calls the C one."""
    if dayfrac.BACKEND == "compiled":
        address = get_cython_function_address("dayfrac.capi", entry)
    else:
        address = _reference_address(plain, len(readers))
    add_symbol(f"dayfrac_{entry}", address)  # by name, so that callers can be cached
    signature = types.float64(*[types.float64] * len(readers))
    scope = globals() | {
        "__name__": "dayfrac.jit",
        "body": types.ExternalFunction(f"dayfrac_{entry}", signature),
    }
    # Numba reads a function's bytecode, so its parameters must be spelled out.
    parameters = (f"{n}={defaults[n]}" if n in defaults else n for n in readers)
    arguments = (reader.format(n) for n, reader in readers.items())
    exec(
        f"def {name}({', '.join(parameters)}):\n"
        f"    {doc!r}\n    return body({', '.join(arguments)})",
        scope,
    )
    return njit(nogil=True)(scope[name])


def public_names() -> dict[str, Any]:
    numbers = dict.fromkeys(("year", "month", "day"), "as_number({})")
    names = {"serial": _jitted("serial", "serial", numbers, {}, _serial, SERIAL_HELP)}
    for module in dayfrac, dayfrac.market:
        for name, one in calculations_in(module).items():
            if not one.compiled:
                continue
            readers = {
                n: "as_serial({})" if kind.takes_dates
                else "1.0 * {}" if kind.takes_bools
                else "as_number({})"
                for n, kind in one.kinds.items()
                if n in one.compiled_parameters
            }  # fmt: skip
            defaults = {n: "nan" if d is None else d for n, d in one.defaults.items()}
            plain = _on_doubles(one, getattr(module, name))
            doc = compiled_docstring(one, readers)
            # Here arguments have defaults, so every name can have the fullest entry.
            fullest = list(one.entries)[-1]
            for entry in one.entries:
                names[entry] = _jitted(entry, fullest, readers, defaults, plain, doc)
    return names | compiled_constants()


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
    if serial >= FIRST_SHARED_SERIAL:
        return serial
    return nan if np.isnat(value) else -1.0  # refused, where NaN might be left out


@overload(as_serial, strict=False)
def _serial_overload(value: Any) -> Callable[[Any], float]:
    if value == types.NPDatetime("D"):
        return _serial_of_day
    if isinstance(value, (types.Integer, types.Float)):
        return lambda value: float(value)
    raise TypingError(f"dayfrac.jit takes a serial or datetime64[D], not {value}")
