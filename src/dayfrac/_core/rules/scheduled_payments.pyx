# The payments to maturity of a bond that has a schedule, period by period.
#
# Amounts are per 100 of the face value outstanding at settlement. Payment times and odd
# coupons are taken from a "unit" bond: the same bond with no schedule, a rate of 1 and
# a redemption of 1.

from libc.stdlib cimport free, malloc

cdef struct PeriodPayment:  # what is paid at the end of one coupon period
    double rate
    double outstanding  # during the period, as a share of what is outstanding now
    double repaid  # also as a share of what is outstanding now
    double amount  # the coupon and the repayment

cdef struct Scheduled:
    Terms unit_terms
    Bond unit
    Accrual now
    double redemption
    int count
    PeriodPayment* periods  # on the heap; NULL if the bond is invalid


cdef inline double unit_coupon(
    const Scheduled* bond, const Bond* unit, int index
) noexcept nogil:
    if index == 0:
        return unit.first_coupon
    if index == bond.count - 1 and bond.now.last_coupon != ABSENT:
        return unit.last_amount - 1
    return unit.coupon


cdef inline double time_to_payment(const Scheduled* bond, int index) noexcept nogil:
    if index == bond.count - 1:
        return bond.unit.first_time + bond.unit.later_count + bond.unit.last_span
    return bond.unit.first_time + index


cdef int periods_ended_by(const Scheduled* bond, int date) noexcept nogil:
    # Returns the number of periods that have ended by the coupon date nearest `date`,
    # or -1 if none is close. `date` must be after the start of the period that contains
    # settlement.
    cdef int maturity = bond.unit_terms.maturity
    if date >= maturity:
        return bond.count if date - maturity <= MAX_DAYS_TO_A_COUPON else -1
    return nearest_boundary(period_containing(date, &bond.now, maturity), date)


cdef bint take_rates(
    Scheduled* bond, const BondSchedule* schedule, double rate
) noexcept nogil:
    cdef const ScheduleEntry* end = schedule.instalments
    cdef const ScheduleEntry* listed = first_after(schedule.rates, end, bond.now.start)
    cdef int index = 0, stop
    if listed > schedule.rates:
        rate = (listed - 1).value
    while True:
        stop = periods_ended_by(bond, listed.date) if listed < end else bond.count
        if stop < 0 or (rate < 0 and index < stop):
            return False
        while index < stop:
            bond.periods[index].rate, index = rate, index + 1
        if listed == end:
            return True
        rate, listed = listed.value, listed + 1


cdef bint take_instalments(
    Scheduled* bond, const BondSchedule* schedule
) noexcept nogil:
    cdef PeriodPayment* periods = bond.periods
    cdef const ScheduleEntry* listed = first_after(
        schedule.instalments, schedule.calls, bond.now.start
    )
    cdef int index, last = bond.count - 1
    cdef double total = 0
    for index in range(bond.count):
        periods[index].repaid = 0
    if schedule.instalments == schedule.calls:
        periods[last].repaid = 1
    while listed < schedule.calls:
        index = periods_ended_by(bond, listed.date) - 1
        if index < -1:
            return False
        if index >= 0:
            periods[index].repaid += listed.value
        listed += 1
    for index in range(last, -1, -1):
        total += periods[index].repaid
        periods[index].outstanding = total
    if not (periods[last].repaid > 0 and is_finite(total)):
        return False
    for index in range(bond.count if total != 1 else 0):
        periods[index].outstanding /= total
        periods[index].repaid /= total
    return True


cdef void work_out_amounts(Scheduled* bond) noexcept nogil:
    cdef PeriodPayment* period
    cdef int index
    for index in range(bond.count):
        period = &bond.periods[index]
        period.amount = (
            period.outstanding * period.rate * unit_coupon(bond, &bond.unit, index)
            + period.repaid * (bond.redemption if index == bond.count - 1 else 100)
        )


cdef Scheduled scheduled_bond(
    const Terms* terms, const BondSchedule* schedule, int method, bint is_paid
) noexcept nogil:
    # The caller frees `periods`.
    cdef Scheduled bond
    bond.unit_terms, bond.redemption, bond.periods = terms[0], terms.redemption, NULL
    if method == METHOD_BILL or not (terms.rate >= 0 and terms.redemption > 0):
        return bond
    if schedule.calls < schedule.end and (schedule.end - 1).date > terms.maturity:
        return bond
    bond.unit_terms.rate = bond.unit_terms.redemption = 1
    bond.unit = one_bond(&bond.unit_terms, method, is_paid)
    if bond.unit.first_time != bond.unit.first_time:
        return bond
    bond.now = accrual_on(terms[0])
    bond.count = (
        1 + <int>bond.unit.later_count + (terms.settlement < bond.now.last_coupon)
    )
    bond.periods = <PeriodPayment*>malloc(bond.count * sizeof(PeriodPayment))
    if bond.periods == NULL:
        return bond
    if take_rates(&bond, schedule, terms.rate) and take_instalments(&bond, schedule):
        work_out_amounts(&bond)
    else:
        free(bond.periods)
        bond.periods = NULL
    return bond


cdef double scheduled_market_cash_flows(
    Terms terms, const BondSchedule* schedule
) noexcept nogil:
    # Returns the number of payments.
    cdef Scheduled bond = scheduled_bond(&terms, schedule, METHOD_COMPOUND, True)
    cdef bint are_finite = True
    cdef int index
    if bond.periods == NULL:
        return NAN
    for index in range(bond.count):
        are_finite &= is_finite(bond.periods[index].amount)
    free(bond.periods)
    return nan_unless(are_finite, bond.count)


cdef void scheduled_list_market_payments(
    Terms terms, const BondSchedule* schedule, Listing* listing, int64_t row
) noexcept nogil:
    # The dates and times are those of the plain bond, so only the amounts are replaced.
    cdef Scheduled bond = scheduled_bond(&terms, schedule, METHOD_COMPOUND, True)
    cdef Py_ssize_t index, first = listing.used
    list_market_payments(terms, listing, row)
    for index in range(listing.used - first):
        # The row was validated when its payments were counted, so `periods` can be NULL
        # now only if malloc failed.
        listing.amounts[first + index] = (
            NAN if bond.periods == NULL else bond.periods[index].amount
        )
    free(bond.periods)
