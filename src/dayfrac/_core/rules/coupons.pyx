# The coupon period that contains a settlement date, and the six COUP functions.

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
    return select_double(
        basis == ACT_ACT, actual_days, per_coupon_period(nominal_year(basis), frequency)
    )


cdef inline Period period_of(
    int settlement, int anchor_serial, int frequency, int basis
) noexcept nogil:
    cdef:
        # Takes the later date, so that even an invalid row stays within the calendar.
        Date anchor = date_of(max_int(settlement, anchor_serial))
        int step = months_per_period(frequency), roll = roll_day(anchor), months
        Period period
    period.valid = settlement < anchor_serial
    period.frequency = frequency
    period.basis = basis
    period.settlement = date_of(settlement)
    period.coupons_left = dates_after(period.settlement, anchor, frequency)
    months = anchor.months - period.coupons_left * step
    period.previous = date_in_month(months, roll)
    period.next = date_in_month(months + step, roll)
    period.days_accrued = days_between(period.previous, period.settlement, basis)
    period.days = period_days(
        period.next.serial - period.previous.serial, frequency, basis
    )
    return period


cdef inline double couppcd(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    cdef int previous = period.previous.serial
    return nan_unless(period.valid & (previous >= FIRST_SERIAL), previous)


cdef inline double coupncd(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    return nan_unless(period.valid, period.next.serial)


cdef inline double coupnum(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    return nan_unless(period.valid, period.coupons_left)


cdef inline double coupdaybs(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    return nan_unless(period.valid, period.days_accrued)


cdef inline double coupdaysnc(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    cdef int days = select_int(
        basis == US_30_360,
        days_30_flat(period.previous, period.next) - period.days_accrued,
        days_between(period.settlement, period.next, basis),
    )
    return nan_unless(period.valid, days)


cdef inline double coupdays(
    int settlement, int maturity, int frequency, int basis
) noexcept nogil:
    if settlement >= maturity:
        return NAN
    if basis != ACT_ACT:
        return period_days(0, frequency, basis)
    # On basis 1, Excel finds the period differently from the other COUP functions: it
    # steps back from maturity, each date from the one before (`along_chain`).
    cdef:
        int step = -months_per_period(frequency)
        int moves = whole_periods(date_of(settlement), date_of(maturity), frequency)
        Date end = along_chain(date_of(maturity), step, moves, False)
    if end.serial <= settlement:
        end = along_chain(date_of(maturity), step, moves - 1, False)
    cdef Date start = along_chain(end, step, 1, end.ends_month)
    if start.serial > settlement:
        end = start
        start = along_chain(end, step, 1, end.ends_month)
    return end.serial - start.serial
