# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from dayfrac.market import Convention as Convention
from dayfrac.market import accrued as accrued
from dayfrac.market import adjust as adjust
from dayfrac.market import day_count as day_count
from dayfrac.market import next_coupon as next_coupon
from dayfrac.market import previous_coupon as previous_coupon
from dayfrac.market import year_fraction as year_fraction

__all__ = ['Convention', 'accrued', 'adjust', 'day_count', 'next_coupon', 'previous_coupon', 'year_fraction']
