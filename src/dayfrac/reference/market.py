"""A pure-Python version of `dayfrac.market`."""

from dayfrac import market as _public
from dayfrac._mechanism.function import reference_twins as _reference_twins
from dayfrac.market import Convention, Schedules

_TWINS = _reference_twins(_public, __name__)
globals().update(_TWINS)

__all__ = ["Convention", "Schedules"]
__all__ += _TWINS
