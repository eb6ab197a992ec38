"""A pure-Python version of each of dayfrac's functions.

These functions take the same arguments and raise the same errors as those in
``dayfrac``, but share no arithmetic with the compiled core. dayfrac falls back on them
when the core is not available.

>>> yearfrac("2024-01-15", "2024-07-15")
0.5
"""

import dayfrac as _dayfrac
from dayfrac._functions.explain import explain
from dayfrac._mechanism.function import reference_twins as _reference_twins
from dayfrac.reference import market, ooxml

_TWINS = _reference_twins(_dayfrac, __name__)
globals().update(_TWINS)

__all__ = ["explain", "market", "ooxml"]
__all__ += _TWINS
