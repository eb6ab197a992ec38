# Bonds whose first or last coupon period is short or long.

cdef struct OddFirst:
    Period period  # contains the settlement date, on the first coupon's schedule
    Payments payments
    Payments slope_payments
    double accrued

cdef struct OddLast:
    double paid  # at maturity
    double accrued
    double periods_left


cdef inline int overlap_days(
    Date a, Date b, Date start, Date end, int basis
) noexcept nogil:
    # The part of a..b that lies in start..end.
    cdef Date low = a if a.serial > start.serial else start
    cdef Date high = b if b.serial < end.serial else end
    return max_int(days_between(low, high, basis), 0)


cdef void lengthen_first_period(
    OddFirst* bond, Date issue, Date first_coupon
) noexcept nogil:
    cdef:
        Period period = bond.period
        Date settlement = period.settlement
        int basis = period.basis, step = months_per_period(period.frequency)
        int count = dates_after(issue, first_coupon, period.frequency), moves
        Date start = along_chain(first_coupon, -step, count, False), end
        double days, coupons = 0, accrued = 0
    for moves in range(count - 1, -1, -1):
        end = along_chain(first_coupon, -step, moves, False)
        days = period_days(end.serial - start.serial, period.frequency, basis)
        if moves == count - 1:
            coupons = moves + max_int(days_between(issue, end, basis), 0) / days
        accrued += overlap_days(issue, settlement, start, end, basis) / days
        if end.serial > settlement.serial:
            break
        start = end
    cdef:
        double to_next = select_double(
            basis == ACT_360 or basis == ACT_365,
            period.next.serial - settlement.serial,
            period.days - period.days_accrued,
        ) / period.days
        int unpaid = period.coupons_left - 1
        int months = first_coupon.months - settlement.months
        # Reproduces an Excel bug, which discounts the whole bond by one extra period.
        bint extra = (
            first_coupon.ends_month
            and not settlement.ends_month
            and not (months > 0 and months % step == 0)
        )
    bond.accrued = accrued * bond.payments.coupon
    bond.payments.first_coupon = coupons * bond.payments.coupon
    bond.payments.first_time = to_next + unpaid + extra
    bond.slope_payments.later_count += unpaid


cdef bint read_odd_first(
    OddFirst* bond, Date settlement, Date maturity, Date issue, Date first_coupon,
    double rate, double redemption, int frequency, int basis,
) noexcept nogil:
    if not (
        issue.serial < settlement.serial < first_coupon.serial < maturity.serial
        and rate >= 0
        and redemption > 0
    ):
        return False
    cdef Period later = period_of(
        first_coupon.serial, maturity.serial, frequency, basis
    )
    bond.period = period_of(settlement.serial, first_coupon.serial, frequency, basis)
    cdef:
        double days = bond.period.days, coupon = coupon_of(rate, frequency)
        int odd_days = days_between(issue, first_coupon, basis)
        double first_time = days_between(settlement, first_coupon, basis) / days
    if later.previous.serial != first_coupon.serial or odd_days == days:
        return False
    bond.payments = Payments(first_time, coupon, later.coupons_left, coupon, redemption)
    if odd_days > days:
        bond.slope_payments = bond.payments
        lengthen_first_period(bond, issue, first_coupon)
    else:
        bond.payments.later_count = dates_after(settlement, maturity, frequency) - 1
        bond.slope_payments = bond.payments
        bond.payments.first_coupon = odd_days / days * coupon
        bond.accrued = days_between(issue, settlement, basis) / days * coupon
    return True


cdef inline double oddfprice(
    int settlement, int maturity, int issue, int first_coupon, double rate, double yld,
    double redemption, int frequency, int basis, bint negative_yields,
) noexcept nogil:
    cdef OddFirst bond
    if not yield_allowed(yld, negative_yields) or not read_odd_first(
        &bond, date_of(settlement), date_of(maturity), date_of(issue),
        date_of(first_coupon), rate, redemption, frequency, basis,
    ):
        return NAN
    return value_at(bond.payments, 1 + yld / frequency, 0).present - bond.accrued


cdef inline double oddfyield(
    int settlement, int maturity, int issue, int first_coupon, double rate, double pr,
    double redemption, int frequency, int basis,
) noexcept nogil:
    cdef OddFirst bond
    if pr <= 0 or not read_odd_first(
        &bond, date_of(settlement), date_of(maturity), date_of(issue),
        date_of(first_coupon), rate, redemption, frequency, basis,
    ):
        return NAN
    cdef double guess = first_guess(bond.period, date_of(maturity), rate, pr)
    return solve_yield(
        &bond.payments, &bond.slope_payments, bond.accrued, pr, frequency, guess
    )


cdef inline int odd_last_days(Date a, Date b, int basis) noexcept nogil:
    return days_30_flat(a, b) if basis == US_30_360 else days_between(a, b, basis)


cdef bint read_odd_last(
    OddLast* bond, Date settlement, Date maturity, Date start, double rate,
    double redemption, int frequency, int basis,
) noexcept nogil:
    cdef:
        Date end
        int remaining
        double days, weight, coupons = 0, accrued = 0, periods_left = 0
    if not (
        start.serial < settlement.serial < maturity.serial
        and rate >= 0
        and redemption > 0
    ):
        return False
    for remaining in range(dates_after(start, maturity, frequency), 0, -1):
        end = date_in_month(start.months + months_per_period(frequency), start.day)
        if end.serial > LAST_SERIAL:
            return False
        days = odd_last_days(start, end, basis)
        weight = 1
        if remaining == 1:
            weight = max_int(odd_last_days(start, maturity, basis), 0) / days
        coupons += weight
        if end.serial < settlement.serial:
            accrued += weight
        else:
            if start.serial < settlement.serial:
                accrued += days_between(start, settlement, basis) / days
            periods_left += overlap_days(settlement, maturity, start, end, basis) / days
        start = end
    cdef double coupon = coupon_of(rate, frequency)
    bond[0] = OddLast(redemption + coupons * coupon, accrued * coupon, periods_left)
    return True


cdef inline double oddlprice(
    int settlement, int maturity, int last_interest, double rate, double yld,
    double redemption, int frequency, int basis, bint negative_yields,
) noexcept nogil:
    cdef OddLast bond
    if not yield_allowed(yld, negative_yields) or not read_odd_last(
        &bond, date_of(settlement), date_of(maturity), date_of(last_interest),
        rate, redemption, frequency, basis,
    ):
        return NAN
    cdef double interest = yld * bond.periods_left / frequency
    return simple_discount(bond.paid, interest, yld) - bond.accrued


cdef inline double oddlyield(
    int settlement, int maturity, int last_interest, double rate, double pr,
    double redemption, int frequency, int basis,
) noexcept nogil:
    cdef OddLast bond
    if pr <= 0 or not read_odd_last(
        &bond, date_of(settlement), date_of(maturity), date_of(last_interest),
        rate, redemption, frequency, basis,
    ):
        return NAN
    if bond.periods_left == 0:
        return 0
    return (bond.paid / (pr + bond.accrued) - 1) * frequency / bond.periods_left
