# The coupon period round a settlement date, and the six COUP functions.

cdef struct Period:
    bint valid  # the settlement precedes the anchor
    int frequency
    int basis
    Date settlement
    Date previous
    Date next
    int coupons_left
    int days_accrued
    double days


cdef inline double period_days(
    int actual_days, int frequency, int basis
) noexcept nogil:
    return pick_real(
        basis == ACT_ACT, actual_days, <double>nominal_year(basis) / frequency
    )


cdef inline Period period_of(
    int settlement, int anchor_serial, int frequency, int basis
) noexcept nogil:
    cdef:
        # Ordered, so that a refused row still stays inside the calendar.
        Date anchor = date_of(greater(settlement, anchor_serial))
        int step = months_a_period(frequency), roll = roll_day(anchor), months
        Period period
    period.valid = settlement < anchor_serial
    period.frequency = frequency
    period.basis = basis
    period.settlement = date_of(settlement)
    period.coupons_left = dates_after(period.settlement, anchor, frequency)
    months = anchor.months - period.coupons_left * step
    period.previous = date_of(serial_in_month(months, roll))
    period.next = date_of(serial_in_month(months + step, roll))
    period.days_accrued = days_between(period.previous, period.settlement, basis)
    period.days = period_days(
        period.next.serial - period.previous.serial, frequency, basis
    )
    return period


cdef inline Period coupon_period(Row row) noexcept nogil:
    return period_of(whole(row, 0), whole(row, 1), whole(row, 2), whole(row, 3))


cdef inline double couppcd(Row row) noexcept nogil:
    cdef Period period = coupon_period(row)
    cdef int previous = period.previous.serial
    return only_if(period.valid & (previous >= FIRST_SERIAL), previous)


cdef inline double coupncd(Row row) noexcept nogil:
    cdef Period period = coupon_period(row)
    return only_if(period.valid, period.next.serial)


cdef inline double coupnum(Row row) noexcept nogil:
    cdef Period period = coupon_period(row)
    return only_if(period.valid, period.coupons_left)


cdef inline double coupdaybs(Row row) noexcept nogil:
    cdef Period period = coupon_period(row)
    return only_if(period.valid, period.days_accrued)


cdef inline double coupdaysnc(Row row) noexcept nogil:
    cdef Period period = coupon_period(row)
    cdef int days = pick(
        period.basis == US_30_360,
        days_30_flat(period.previous, period.next) - period.days_accrued,
        days_between(period.settlement, period.next, period.basis),
    )
    return only_if(period.valid, days)


cdef double coupdays(Row row) noexcept nogil:
    cdef:
        int frequency = whole(row, 2), basis = whole(row, 3)
        int step = -months_a_period(frequency)
    if whole(row, 0) >= whole(row, 1):
        return NAN
    if basis != ACT_ACT:
        return period_days(0, frequency, basis)
    # On basis 1 Excel finds a period of its own, along a chain from maturity.
    cdef:
        Date settlement = date_of(whole(row, 0)), maturity = date_of(whole(row, 1))
        int moves = whole_periods(settlement, maturity, frequency)
        Date end = along_chain(maturity, step, moves, False)
    if end.serial <= settlement.serial:
        end = along_chain(maturity, step, moves - 1, False)
    cdef Date start = along_chain(end, step, 1, end.ends_month)
    if start.serial > settlement.serial:
        end = start
        start = along_chain(end, step, 1, end.ends_month)
    return end.serial - start.serial
