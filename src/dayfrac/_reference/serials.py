"""Conversions between dates and Excel's serial numbers."""

from datetime import date, timedelta

from dayfrac._arguments.advice import keyword
from dayfrac._arguments.dates import not_a_serial
from dayfrac._arguments.errors import InputError

_MARCH_1900 = date(1900, 3, 1)
_UNREAL_DAYS = {0: "0 January 1900", 60: "29 February 1900"}


def to_serial(value: date | int) -> int:
    if isinstance(value, int):
        return value
    if value.year < 1900:
        raise InputError(f"value {value} is before 1900, and so has no Excel serial")
    # Excel counts a 29 February 1900.
    return (value - date(1899, 12, 31)).days + (value >= _MARCH_1900)


def from_serial(serial: float, epoch: int) -> date:
    shown = int(serial) if serial.is_integer() and abs(serial) < 2**53 else serial
    if not 0 <= serial < to_serial(date.max) + 1:
        raise not_a_serial("serial", shown, serial)
    days = int(serial)
    if epoch == 1904:
        if days > (date.max - date(1904, 1, 1)).days:
            system = keyword("epoch", 1904)
            raise InputError(f"serial {shown} is after the year 9999 with {system}")
        return date(1904, 1, 1) + timedelta(days)
    if days in _UNREAL_DAYS:
        raise InputError(
            f"serial {shown} is Excel's {_UNREAL_DAYS[days]}, which is no real day"
        )
    return date(1899, 12, 31) + timedelta(days - (days > 60))


def to_number(value: float) -> float:
    return value  # Reading the argument has already converted it.
