# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from dayfrac.ooxml import yearfrac as yearfrac

__all__ = ['yearfrac']
