"""A pure-Python version of `dayfrac.ooxml`."""

from dayfrac import ooxml as _public
from dayfrac._mechanism.function import reference_twins as _reference_twins

yearfrac = _reference_twins(_public, __name__)["yearfrac"]

__all__ = ["yearfrac"]
