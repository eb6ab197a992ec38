"""The functions of ``dayfrac.capi``, for use inside ``numba.njit``.

A date is an Excel serial, or a ``datetime64[D]`` from 1900-03-01 on. Input that is
missing or refused gives NaN; nothing is raised. This module needs Numba.
"""

from __future__ import annotations

from typing import Any as _Any

from numba import njit as _njit

from dayfrac._numba import as_number as _number
from dayfrac._numba import as_serial as _serial
from dayfrac._numba import external as _external

__all__ = ["days360", "price", "serial", "yearfrac", "yield_"]

_c_serial = _external("serial", 3)
_c_yearfrac = _external("yearfrac", 3)
_c_days360 = _external("days360", 3)
_c_price = _external("price", 7)
_c_yield = _external("yield_", 7)


@_njit(nogil=True)
def serial(year: float, month: float, day: float) -> _Any:
    """Return the Excel serial of a day from 1900 to 9999."""
    return _c_serial(_number(year), _number(month), _number(day))


@_njit(nogil=True)
def yearfrac(start_date: _Any, end_date: _Any, basis: float = 0) -> _Any:
    """Return ``dayfrac.yearfrac``."""
    return _c_yearfrac(_serial(start_date), _serial(end_date), _number(basis))


@_njit(nogil=True)
def days360(start_date: _Any, end_date: _Any, method: float = False) -> _Any:
    """Return ``dayfrac.days360``, as a float."""
    return _c_days360(_serial(start_date), _serial(end_date), 1.0 * method)


@_njit(nogil=True)
def price(
    settlement: _Any,
    maturity: _Any,
    rate: float,
    yld: float,
    redemption: float,
    frequency: float,
    basis: float = 0,
) -> _Any:
    """Return ``dayfrac.price``."""
    dates = _serial(settlement), _serial(maturity)
    amounts = _number(rate), _number(yld), _number(redemption)
    return _c_price(*dates, *amounts, _number(frequency), _number(basis))


@_njit(nogil=True)
def yield_(
    settlement: _Any,
    maturity: _Any,
    rate: float,
    pr: float,
    redemption: float,
    frequency: float,
    basis: float = 0,
) -> _Any:
    """Return ``dayfrac.yield_``."""
    dates = _serial(settlement), _serial(maturity)
    amounts = _number(rate), _number(pr), _number(redemption)
    return _c_yield(*dates, *amounts, _number(frequency), _number(basis))
