"""YEARFRAC as the 2008 OOXML draft defines it, which differs from Excel."""

from dayfrac._functions.ooxml import yearfrac

__all__ = ["yearfrac"]
