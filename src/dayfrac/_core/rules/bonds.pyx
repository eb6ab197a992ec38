# Bonds with regular coupons: PRICE, YIELD, DURATION and MDURATION, and their payments.

from libc.stdint cimport int64_t

cdef struct Quote:  # the values that YIELD computes before its search
    Period period
    Payments payments
    double accrued
    double pr
    double guess

cdef struct Listing:  # the output arrays, to which each bond's payments are appended
    int64_t* rows
    int64_t* unix_days
    double* years
    double* amounts
    Py_ssize_t used


cdef inline double coupon_of(double rate, int frequency) noexcept nogil:
    return per_coupon_period(100 * rate, frequency)


cdef inline Payments regular_payments(
    Period period, double rate, double redemption
) noexcept nogil:
    cdef double coupon = coupon_of(rate, period.frequency)
    cdef double first_time = (period.days - period.days_accrued) / period.days
    return Payments(first_time, coupon, period.coupons_left - 1, coupon, redemption)


cdef inline double accrued_interest(Period period, Payments payments) noexcept nogil:
    return payments.coupon * period.days_accrued / period.days


cdef inline double price(
    int settlement, int maturity, double rate, double yld, double redemption,
    int frequency, int basis, bint negative_yields,
) noexcept nogil:
    cdef:
        Period period = period_of(settlement, maturity, frequency, basis)
        Payments payments = regular_payments(period, rate, redemption)
        double per_period = per_coupon_period(yld, frequency)
        double dirty = select_double(
            payments.later_count == 0,
            simple_discount(
                redemption + payments.coupon, payments.first_time * per_period, yld
            ),
            value_at(payments, 1 + per_period, 0).present,
        )
    return nan_unless(
        period.valid & (rate >= 0) & (redemption > 0)
        & yield_allowed(yld, negative_yields),
        dirty - accrued_interest(period, payments),
    )


cdef double last_period_yield(
    Period period, Payments payments, double pr
) noexcept nogil:
    # This is not the inverse of PRICE, because bases 2 and 3 measure the period in
    # actual days.
    cdef:
        int days_left = days_between(period.settlement, period.next, period.basis)
        double days = select_double(
            counts_30(period.basis),
            period.days,
            period.next.serial - period.previous.serial,
        )
        double dirty = pr + payments.coupon * period.days_accrued / days
        double gain = (payments.redemption + payments.coupon - dirty) / dirty
    return gain * period.frequency * days / days_left if days_left else 0


cdef inline Quote quote_of(
    int settlement, int maturity, double rate, double pr, double redemption,
    int frequency, int basis,
) noexcept nogil:
    cdef:
        Period period = period_of(settlement, maturity, frequency, basis)
        Payments payments = regular_payments(period, rate, redemption)
    period.valid &= (rate >= 0) & (pr > 0) & (redemption > 0)
    return Quote(
        period,
        payments,
        accrued_interest(period, payments),
        pr,
        first_guess(period, date_of(maturity), rate, pr),
    )


cdef inline double yield_(
    int settlement, int maturity, double rate, double pr, double redemption,
    int frequency, int basis,
) noexcept nogil:
    cdef Quote quote = quote_of(
        settlement, maturity, rate, pr, redemption, frequency, basis
    )
    if not quote.period.valid:
        return NAN
    if quote.period.coupons_left == 1:
        return last_period_yield(quote.period, quote.payments, pr)
    return solve_yield(
        &quote.payments, &quote.payments, quote.accrued, pr, frequency, quote.guess
    )


cdef inline double duration(
    int settlement, int maturity, double coupon, double yld, int frequency, int basis,
    bint negative_yields,
) noexcept nogil:
    cdef:
        Period period = period_of(settlement, maturity, frequency, basis)
        Value value = value_at(
            regular_payments(period, coupon, 100),
            1 + per_coupon_period(yld, frequency), 0
        )
    return nan_unless(
        period.valid & (coupon >= 0) & yield_allowed(yld, negative_yields),
        per_coupon_period(value.time_weighted / value.present, frequency),
    )


cdef inline double mduration(
    int settlement, int maturity, double coupon, double yld, int frequency, int basis,
    bint negative_yields,
) noexcept nogil:
    return duration(
        settlement, maturity, coupon, yld, frequency, basis, negative_yields
    ) / (1 + per_coupon_period(yld, frequency))


cdef inline double accrued(
    int settlement, int maturity, double rate, int frequency, int basis
) noexcept nogil:
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    cdef double interest = accrued_interest(period, regular_payments(period, rate, 0))
    return nan_unless(period.valid & (rate >= 0), interest)


cdef inline double cash_flows(
    int settlement, int maturity, double rate, double redemption, int frequency,
    int basis,
) noexcept nogil:
    # Returns the number of payments.
    cdef Period period = period_of(settlement, maturity, frequency, basis)
    cdef bint fits = coupon_of(rate, frequency) + redemption < INFINITY
    return nan_unless(
        period.valid & (rate >= 0) & (redemption > 0) & fits, period.coupons_left
    )


cdef inline void list_payments(
    int settlement, int maturity, double rate, double redemption, int frequency,
    int basis, Listing* listing, int64_t row,
) noexcept nogil:
    cdef:
        Period period = period_of(settlement, maturity, frequency, basis)
        Payments payments = regular_payments(period, rate, redemption)
        int step = months_per_period(frequency), roll = roll_day(date_of(maturity))
        int index, serial
        Py_ssize_t first = listing.used
    for index in range(period.coupons_left):
        serial = serial_in_month(period.next.months + index * step, roll)
        listing.rows[first + index] = row
        listing.unix_days[first + index] = serial - UNIX_EPOCH
        listing.years[first + index] = (payments.first_time + index) / frequency
        listing.amounts[first + index] = payments.coupon
    listing.used += period.coupons_left
    listing.amounts[listing.used - 1] += redemption
