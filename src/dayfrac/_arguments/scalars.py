"""Converts other libraries' scalars to built-in types, without importing them."""

import sys
from datetime import date
from math import nan

from dayfrac._hints import Any

UNIX_EPOCH_ORDINAL = date(1970, 1, 1).toordinal()
LAST_ORDINAL = date.max.toordinal()

_ATTOSECONDS = {"as": 1, "fs": 10**3, "ps": 10**6, "ns": 10**9, "us": 10**12}
_ATTOSECONDS |= {"ms": 10**15, "s": 10**18, "m": 60 * 10**18, "h": 3600 * 10**18}
_ATTOSECONDS |= {"D": 86400 * 10**18, "W": 7 * 86400 * 10**18}
SIMPLE_TYPES = frozenset([date, float, int, str, bool])


class FarDate:
    """Represents a day outside the years 1 to 9999, which `date` cannot hold."""


def days_per_tick(unit: str, multiple: int) -> tuple[int, int]:
    """Return the days in a fixed-length datetime64 tick as (numerator, denominator)."""
    return _ATTOSECONDS[unit] * multiple, _ATTOSECONDS["D"]


def from_unix_day(day: int) -> date | FarDate:
    ordinal = day + UNIX_EPOCH_ORDINAL
    return date.fromordinal(ordinal) if 1 <= ordinal <= LAST_ORDINAL else FarDate()


def _from_parts(year: int, month: int, day: int) -> date | FarDate:
    return date(year, month, day) if 1 <= year <= 9999 else FarDate()


def from_ticks(ticks: int, unit: str, multiple: int = 1) -> date | FarDate:
    """Return the day of a datetime64, avoiding NumPy's casts, which can overflow."""
    if unit in ("Y", "M"):
        years, month = divmod(ticks * multiple * (12 if unit == "Y" else 1), 12)
        return _from_parts(1970 + years, month + 1, 1)
    numerator, denominator = days_per_tick(unit, multiple)
    return from_unix_day(ticks * numerator // denominator)


def _from_numpy(value: Any) -> object:
    numpy = sys.modules["numpy"]
    kind = value.dtype.kind
    if kind == "M":
        if value != value:
            return nan
        return from_ticks(int(value.view("i8")), *numpy.datetime_data(value.dtype))
    if kind == "S":
        return value.decode("utf-8", "replace")
    # item() leaves a long double as it is, so that it is not rounded up.
    return value.item() if kind in "biuf" else value


def _from_arrow(value: Any) -> object:
    types = sys.modules["pyarrow"].types
    if not value.is_valid:
        return nan
    if getattr(value.type, "extension_name", "") == "pandas.period":
        return from_unix_day(value.value.as_py()) if value.type.freq == "D" else value
    if getattr(value.type, "type_name", "") in ("hugeint", "uhugeint"):  # DuckDB's
        is_signed = value.type.type_name == "hugeint"
        return int.from_bytes(value.value.as_py(), "little", signed=is_signed)
    if getattr(value.type, "extension_name", "") == "arrow.bool8":
        return bool(value.value.as_py())
    if str(value.type) in ("string", "large_string", "string_view"):
        return value.as_buffer().to_pybytes().decode("utf-8", "replace")
    if isinstance(getattr(value, "value", None), sys.modules["pyarrow"].Scalar):
        # Unwrap a dictionary, run-end encoded or extension scalar.
        return _from_arrow(value.value)
    if types.is_date(value.type):
        return from_ticks(value.value, "D" if types.is_date32(value.type) else "ms")
    if types.is_timestamp(value.type):
        from dayfrac._arguments.zones import local_day, zone_named

        if value.type.tz is None:
            return from_ticks(value.value, value.type.unit)
        seconds = value.value * _ATTOSECONDS[value.type.unit] // _ATTOSECONDS["s"]
        return from_unix_day(
            local_day(seconds, zone_named(value.type.tz, "an Arrow timestamp"))
        )
    return value if types.is_temporal(value.type) else value.as_py()


def is_instance(value: object, module: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def simplify(value: Any) -> object:
    """Convert a scalar to a date, FarDate, str, bool or number, or NaN if missing.

    Any other value is returned unchanged.
    """
    if type(value) in SIMPLE_TYPES:
        return value
    if isinstance(value, date):
        if value != value:  # Only NaT is unequal to itself.
            return nan
        # Rebuild the date from its attributes, because a pandas Timestamp outside the
        # range of `date` has its true year only in `year`.
        return _from_parts(value.year, value.month, value.day)
    if is_instance(value, "numpy", "generic"):
        return _from_numpy(value)
    if is_instance(value, "pyarrow", "Scalar"):
        return _from_arrow(value)
    if is_instance(value, "pandas", "Period") and value.freqstr == "D":
        return from_unix_day(value.ordinal)
    if type(value).__name__ in ("NAType", "MaskedConstant"):
        return nan
    if is_instance(value, "decimal", "Decimal") and value.is_nan():
        return nan  # A signalling NaN would raise an exception when compared.
    return value


def is_number(simple: object) -> bool:
    """Whether a simplified value is a real number. A bool is not."""
    if isinstance(simple, (int, float)):
        return not isinstance(simple, bool)
    return (
        is_instance(simple, "decimal", "Decimal")
        or is_instance(simple, "fractions", "Fraction")
        or is_instance(simple, "numpy", "floating")
    )
