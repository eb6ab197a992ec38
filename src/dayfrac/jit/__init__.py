"""The functions of ``dayfrac.capi``, for use inside ``numba.njit``.

Pass a date as an Excel serial, or as a ``datetime64[D]`` no earlier than 1900-03-01.
Dates are returned as serials. Pass a convention or a method as one of the ``MARKET_``
constants. Missing or invalid input gives NaN, and raises no exception. This module
needs Numba.
"""

from dayfrac.jit._linking import public_names as _public_names

_NAMES = _public_names()
globals().update(_NAMES)

__all__ = sorted(_NAMES)
