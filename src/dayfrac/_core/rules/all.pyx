# The rules are included, not cimported, so that the C compiler can inline
# them into the column loops. Each file uses only those above it,
# which scripts/check_rule_order.py proves.
include "constants.pxi"  # generated, from what Python states
include "basics.pyx"
include "calendar.pyx"
include "day_counts.pyx"
include "serials.pyx"
include "ooxml.pyx"
include "schedules.pyx"
include "months.pyx"
include "working_days.pyx"
include "market.pyx"
include "market_periods.pyx"
include "coupons.pyx"
include "elementary.pyx"
include "discounting.pyx"
include "solver.pyx"
include "bonds.pyx"
include "securities.pyx"
include "bills.pyx"
include "accrual.pyx"
include "odd_periods.pyx"
include "depreciation.pyx"
