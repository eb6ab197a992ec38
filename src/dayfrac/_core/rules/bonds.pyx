# Bonds with regular coupons: PRICE, YIELD, DURATION and MDURATION.

cdef struct Quote:  # what YIELD knows before it starts to search
    Period period
    Payments payments
    double accrued
    double pr
    double guess


cdef inline double coupon_of(double rate, int frequency) noexcept nogil:
    return 100 * rate / frequency


cdef inline Payments regular_payments(
    Period period, double rate, double redemption
) noexcept nogil:
    cdef double coupon = coupon_of(rate, period.frequency)
    cdef double first_time = (period.days - period.days_accrued) / period.days
    return Payments(first_time, coupon, period.coupons_left - 1, coupon, redemption)


cdef inline double accrued_interest(Period period, Payments payments) noexcept nogil:
    return payments.coupon * period.days_accrued / period.days


cdef inline double price(Row row) noexcept nogil:
    cdef:
        double rate = real(row, 2), yld = real(row, 3), redemption = real(row, 4)
        int frequency = whole(row, 5)
        Period period = period_of(
            whole(row, 0), whole(row, 1), frequency, whole(row, 6)
        )
        Payments payments = regular_payments(period, rate, redemption)
        double per_period = yld / frequency
        double dirty = pick_real(
            payments.later_count == 0,
            simple_discount(
                redemption + payments.coupon, payments.first_time * per_period, yld
            ),
            value_at(payments, 1 + per_period, 0).present,
        )
    return only_if(
        period.valid & (rate >= 0) & (redemption > 0)
        & yield_allowed(yld, real(row, 7)),
        dirty - accrued_interest(period, payments),
    )


cdef double last_period_yield(
    Period period, Payments payments, double pr
) noexcept nogil:
    # Not the inverse of PRICE: bases 2 and 3 measure the period in actual days.
    cdef:
        int days_left = days_between(period.settlement, period.next, period.basis)
        double days = pick_real(
            counts_30(period.basis),
            period.days,
            period.next.serial - period.previous.serial,
        )
        double dirty = pr + payments.coupon * period.days_accrued / days
        double gain = (payments.redemption + payments.coupon - dirty) / dirty
    return gain * period.frequency * days / days_left if days_left else 0


cdef inline Quote quote_of(Row row) noexcept nogil:
    cdef:
        double rate = real(row, 2), pr = real(row, 3), redemption = real(row, 4)
        int maturity = whole(row, 1)
        Period period = period_of(whole(row, 0), maturity, whole(row, 5), whole(row, 6))
        Payments payments = regular_payments(period, rate, redemption)
    period.valid &= (rate >= 0) & (pr > 0) & (redemption > 0)
    return Quote(
        period,
        payments,
        accrued_interest(period, payments),
        pr,
        first_guess(period, date_of(maturity), rate, pr),
    )


cdef double yield_(Row row) noexcept nogil:
    cdef Quote quote = quote_of(row)
    if not quote.period.valid:
        return NAN
    if quote.period.coupons_left == 1:
        return last_period_yield(quote.period, quote.payments, quote.pr)
    return solve_yield(
        &quote.payments,
        &quote.payments,
        quote.accrued,
        quote.pr,
        quote.period.frequency,
        quote.guess,
    )


cdef inline double duration(Row row) noexcept nogil:
    cdef:
        double coupon = real(row, 2), yld = real(row, 3)
        int frequency = whole(row, 4)
        Period period = period_of(
            whole(row, 0), whole(row, 1), frequency, whole(row, 5)
        )
        Value value = value_at(
            regular_payments(period, coupon, 100), 1 + yld / frequency, 0
        )
    return only_if(
        period.valid & (coupon >= 0) & yield_allowed(yld, real(row, 6)),
        value.time_weighted / value.present / frequency,
    )


cdef inline double mduration(Row row) noexcept nogil:
    return duration(row) / (1 + real(row, 3) / whole(row, 4))
