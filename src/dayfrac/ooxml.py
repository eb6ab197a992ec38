"""YEARFRAC as the 2008 draft of the OOXML standard defines it. It is not Excel's."""

from dayfrac._functions.ooxml import yearfrac

__all__ = ["yearfrac"]
