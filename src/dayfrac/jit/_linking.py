"""Links Numba's code to `dayfrac.capi`, or to the reference if there is no core."""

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

# Keeps the callbacks alive, because ctypes frees a callback's code with its object.
_CALLBACKS: list[object] = []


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
    """Return an `njit` function that converts its arguments and calls the C one."""
    if dayfrac.BACKEND == "compiled":
        address = get_cython_function_address("dayfrac.capi", entry)
    else:
        address = _reference_address(plain, len(readers))
    # Link by name instead of by address, so that Numba can cache the callers.
    add_symbol(f"dayfrac_{entry}", address)
    signature = types.float64(*[types.float64] * len(readers))
    scope = globals() | {
        "__name__": "dayfrac.jit",
        "body": types.ExternalFunction(f"dayfrac_{entry}", signature),
    }
    # Generate the function's source, because Numba reads its bytecode and needs every
    # parameter to be spelled out.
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
            # Unlike in C, arguments can have defaults here, so every name calls the C
            # function that has the most parameters.
            fullest = list(one.entries)[-1]
            for entry in one.entries:
                names[entry] = _jitted(entry, fullest, readers, defaults, plain, doc)
    return names | compiled_constants()


def as_number(value: Any) -> float:
    """Convert a number to a double. Inside `njit`, the overload below runs instead."""
    raise TypeError("dayfrac.jit needs Numba's compiler, which is switched off")


def as_serial(value: Any) -> float:
    """Convert a date to a serial. Inside `njit`, the overload below runs instead."""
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
    # A date that is too early becomes -1, which is always refused. NaN could be taken
    # for an omitted optional term.
    return nan if np.isnat(value) else -1.0


@overload(as_serial, strict=False)
def _serial_overload(value: Any) -> Callable[[Any], float]:
    if value == types.NPDatetime("D"):
        return _serial_of_day
    if isinstance(value, (types.Integer, types.Float)):
        return lambda value: float(value)
    raise TypingError(f"dayfrac.jit takes a serial or datetime64[D], not {value}")
