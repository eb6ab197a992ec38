# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from dayfrac.market import Convention as Convention
from dayfrac.market import day_count as day_count
from dayfrac.market import year_fraction as year_fraction

__all__ = ['Convention', 'day_count', 'year_fraction']
