# The present value of a bond's payments, in closed form.

from libc.math cimport fabs, floor

cdef struct Payments:
    double first_time  # in periods
    double first_coupon
    double later_count  # coupons after the first, one a period
    double coupon
    double redemption  # paid with the last coupon

cdef struct Value:
    double present
    double time_weighted  # the sum of time * discounted amount


cdef inline bint overflows(double logarithm_of_power) noexcept nogil:
    return logarithm_of_power > 709.782712893384


cdef inline double regular_part(double x, double reciprocal_expm1) noexcept nogil:
    # 1/expm1(x) - 1/x. Near 0 it uses the Bernoulli series, because the two terms
    # cancel and precision would be lost.
    cdef:
        double t = x * x
        double high = -1.0 / 1209600 + t * (1.0 / 47900160 - t * 5.284190138687493e-10)
        double series = 1.0 / 12 + t * (-1.0 / 720 + t * (1.0 / 30240 + t * high))
    return select_double(fabs(x) < 0.25, x * series - 0.5, reciprocal_expm1 - 1 / x)


cdef inline Value value_from_sums(
    Payments payments, double first, double last, double annuity, double rising_annuity
) noexcept nogil:
    # `first` is the discount factor of the first payment. `last` and the two annuities
    # are discounted only as far as that payment's date.
    cdef:
        double redemption = payments.redemption * last
        double present = first * (
            payments.first_coupon + payments.coupon * annuity + redemption
        )
        double later = (
            payments.coupon * rising_annuity + redemption * payments.later_count
        )
    return Value(present, payments.first_time * present + first * later)


cdef inline Value value_at(
    Payments payments, double base, int extra_periods
) noexcept nogil:
    # Gives NaN if base**time overflows, because Excel gives an error then, even though
    # that payment's present value is zero.
    cdef:
        double count = payments.later_count, rate = base - 1
        double force = logarithm(base)
        Exponential last = exponential(-count * force)
        double annuity = select_double(rate == 0, count, -last.minus_one / rate)
        double mean_time = (
            1
            + regular_part(force, 1 / rate)
            - count * regular_part(count * force, -last.value / last.minus_one)
        )
        double longest = payments.first_time + count + extra_periods
        double first = nan_unless(
            (base > 0) & (not overflows(longest * force)),
            exponential(-payments.first_time * force).value,
        )
    return value_from_sums(payments, first, last.value, annuity, annuity * mean_time)


cdef double whole_power(double base, int exponent) noexcept nogil:
    # Uses repeated squaring, because the C library's `pow` varies between systems.
    cdef double power = 1
    cdef int bits = max_int(exponent, -exponent)
    while bits:
        if bits & 1:
            power *= base
        base, bits = base * base, bits >> 1
    return 1 / power if exponent < 0 else power


cdef Value value_at_negative_base(Payments payments, double base) noexcept nogil:
    # Only the solver's trial yields can make the base negative. Its powers are then
    # defined only if the times are whole numbers.
    cdef:
        double count = payments.later_count, rate = base - 1
        double last = whole_power(base, -<int>count)
        double annuity = (1 - last) / rate
        double first = nan_unless(
            payments.first_time == floor(payments.first_time)
            and not overflows((payments.first_time + count + 1) * logarithm(-base)),
            whole_power(base, -<int>payments.first_time),
        )
    return value_from_sums(
        payments, first, last, annuity, (annuity * base - count * last) / rate
    )


cdef inline double simple_discount(
    double amount, double interest, double yld
) noexcept nogil:
    return nan_unless((yld >= 0) | (1 + interest > 0), amount / (1 + interest))


cdef inline bint yield_allowed(double yld, bint negative_yields) noexcept nogil:
    return (yld >= 0) | negative_yields
