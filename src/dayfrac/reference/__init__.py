"""dayfrac's functions, computed by the plain-Python rules in this package.

They take the same arguments and raise the same errors, and share no arithmetic
with the compiled core. The package falls back on them when the core is missing.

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
