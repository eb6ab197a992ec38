# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from dayfrac.market import Convention as Convention
from dayfrac.market import Schedules as Schedules
from dayfrac.market import accrued as accrued
from dayfrac.market import adjust as adjust
from dayfrac.market import advance as advance
from dayfrac.market import cash_flows as cash_flows
from dayfrac.market import convexity as convexity
from dayfrac.market import day_count as day_count
from dayfrac.market import duration as duration
from dayfrac.market import mduration as mduration
from dayfrac.market import next_coupon as next_coupon
from dayfrac.market import previous_coupon as previous_coupon
from dayfrac.market import price as price
from dayfrac.market import workout_date as workout_date
from dayfrac.market import year_fraction as year_fraction
from dayfrac.market import yield_ as yield_

__all__ = ['Convention', 'Schedules', 'accrued', 'adjust', 'advance', 'cash_flows', 'convexity', 'day_count', 'duration', 'mduration', 'next_coupon', 'previous_coupon', 'price', 'workout_date', 'year_fraction', 'yield_']
