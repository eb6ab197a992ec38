# ACCRINT, which counts forward from a pivot and adds the periods before it.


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
        int step = -months_a_period(frequency)
        int moves = whole_periods(issue, pivot, frequency)
        Date end = along_chain(pivot, step, moves, snapped)
    if end.serial < issue.serial:
        moves -= 1
        end = along_chain(pivot, step, moves, snapped)
    cdef:
        Date start = along_chain(end, step, 1, snapped)
        double days = broken_period_days(start, end, frequency, basis)
    return pick(count_whole, moves, 0) + days_between(issue, end, basis) / days


cdef double accrint(Row row) noexcept nogil:
    cdef:
        Date issue = date_of(whole(row, 0)), first_interest = date_of(whole(row, 1))
        Date settlement = date_of(whole(row, 2))
        double rate = real(row, 3), par = real(row, 4)
        int frequency = whole(row, 5), basis = whole(row, 6)
        bint from_issue = real(row, 7) != 0, snapped = first_interest.ends_month
        int step = months_a_period(frequency), moves
        Date pivot = along_chain(first_interest, -step, 1, snapped)
        double days = period_days(
            first_interest.serial - pivot.serial, frequency, basis
        )
        double periods
    if not (issue.serial < settlement.serial and rate > 0 and par > 0):
        return NAN
    if from_issue and settlement.serial > first_interest.serial:
        moves = whole_periods(first_interest, settlement, frequency)
        pivot = along_chain(first_interest, step, moves, snapped)
        if pivot.serial >= settlement.serial:
            pivot = along_chain(first_interest, step, moves - 1, snapped)
        if serial_of(pivot.months + step, 1) > LAST_SERIAL:
            return NAN
    if issue.serial >= pivot.serial:
        periods = days_between(issue, settlement, basis) / days
    else:
        periods = days_between(pivot, settlement, basis) / days + periods_before_pivot(
            issue, pivot, snapped, frequency, basis, from_issue
        )
    return par * rate / frequency * periods
