# ACCRINT. It counts forward from one coupon date, the pivot, and then adds the periods
# between the issue date and the pivot.


cdef double broken_period_days(
    Date start, Date end, int frequency, int basis
) noexcept nogil:
    if basis == US_30_360 or basis == ACT_360:
        return days_30_flat(start, end)
    if basis == EU_30_360:
        return days_30_eu(start, end)
    return period_days(end.serial - start.serial, frequency, basis)


cdef double periods_before_pivot(
    Date issue, Date pivot, bint snapped, int frequency, int basis, bint count_whole
) noexcept nogil:
    cdef:
        int step = -months_per_period(frequency)
        int moves = whole_periods(issue, pivot, frequency)
        Date end = along_chain(pivot, step, moves, snapped)
    if end.serial < issue.serial:
        moves -= 1
        end = along_chain(pivot, step, moves, snapped)
    cdef:
        Date start = along_chain(end, step, 1, snapped)
        double days = broken_period_days(start, end, frequency, basis)
    return select_int(count_whole, moves, 0) + days_between(issue, end, basis) / days


cdef inline double accrint(
    int issue, int first_interest, int settlement, double rate, double par,
    int frequency, int basis, bint calc_method,
) noexcept nogil:
    cdef:
        Date issued = date_of(issue), first = date_of(first_interest)
        Date settled = date_of(settlement)
        bint snapped = first.ends_month
        int step = months_per_period(frequency), moves
        Date pivot = along_chain(first, -step, 1, snapped)
        double days = period_days(first_interest - pivot.serial, frequency, basis)
        double periods
    if not (issue < settlement and rate > 0 and par > 0):
        return NAN
    if calc_method and settlement > first_interest:
        moves = whole_periods(first, settled, frequency)
        pivot = along_chain(first, step, moves, snapped)
        if pivot.serial >= settlement:
            pivot = along_chain(first, step, moves - 1, snapped)
        if serial_of(pivot.months + step, 1) > LAST_SERIAL:
            return NAN
    if issue >= pivot.serial:
        periods = days_between(issued, settled, basis) / days
    else:
        periods = days_between(pivot, settled, basis) / days + periods_before_pivot(
            issued, pivot, snapped, frequency, basis, calc_method
        )
    return par * rate / frequency * periods
