# The accrued interest of a bond that has a schedule, at its current period's rate.


cdef double scheduled_market_accrued(
    int settlement, int maturity, double rate, int frequency, int convention,
    int issue, int first_coupon, int last_coupon, int end_of_month, int record_date,
    const BondSchedule* schedule,
) noexcept nogil:
    cdef Accrual now = accrual_of(
        settlement, maturity, frequency, issue, first_coupon, last_coupon, end_of_month
    )
    cdef const ScheduleEntry* listed = first_after(
        schedule.rates, schedule.instalments, now.start
    )
    cdef int boundary
    if listed > schedule.rates:
        rate = (listed - 1).value
    while listed < schedule.instalments and listed.date <= now.end:
        boundary = nearest_boundary(CouponPeriod(0, now.start, now.end), listed.date)
        if boundary < 0:
            return NAN
        if boundary == 0:
            rate = listed.value
        listed += 1
    return market_accrued(
        settlement, maturity, rate, frequency, convention,
        issue, first_coupon, last_coupon, end_of_month, record_date,
    )
