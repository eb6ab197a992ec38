"""The functions of ``dayfrac.capi``, for use inside ``numba.njit``.

A date is an Excel serial, or a ``datetime64[D]`` from 1900-03-01 on, and a date result
is a serial. A convention or a method is one of the ``MARKET_`` constants. Input that is
missing or refused gives NaN; nothing is raised. This module needs Numba.
"""

from dayfrac.jit._linking import public_names as _public_names

_NAMES = _public_names()
globals().update(_NAMES)

__all__ = sorted(_NAMES)
