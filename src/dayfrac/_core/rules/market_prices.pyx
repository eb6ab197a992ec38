# A Bond's price, duration, convexity and yield for `dayfrac.market`, in closed form.

cdef enum Measure:
    CLEAN_PRICE
    DURATION
    MODIFIED_DURATION
    CONVEXITY
    WORKOUT_DATE
    YIELD

cdef enum:
    MAX_STEPS = 200

cdef struct Moments:  # of the payments, discounted to the first payment's date
    double value
    double mean_time  # mean time after the first payment, weighted by value
    double mean_square

# The state of a search for the force of interest, which is log(1 + yield per period).
cdef struct Search:
    double force
    double low
    double high
    bint is_found


cdef inline double regular_spread(double x, double reciprocal_expm1) noexcept nogil:
    # The derivative of regular_part, negated. Near 0 its terms cancel, so a series is
    # used.
    cdef:
        double t = x * x
        double high = 1.0 / 172800 + t * (-1.0 / 5322240 + t * 5.812609152556242e-09)
        double series = -1.0 / 12 + t * (1.0 / 240 + t * (-1.0 / 6048 + t * high))
        double closed = reciprocal_expm1 * (1 + reciprocal_expm1) - 1 / t
    return select_double(fabs(x) < 0.25, series, closed)


cdef inline Moments moments_at(Bond bond, double force, double rate) noexcept nogil:
    cdef:
        double count = bond.later_count, span = count * force
        Exponential last = exponential(-span)
        double annuity = select_double(rate == 0, count, -last.minus_one / rate)
        double one = 1 / rate, every = -last.value / last.minus_one
        double mean = 1 + regular_part(force, one) - count * regular_part(span, every)
        double variance = (
            regular_spread(force, one) - count * count * regular_spread(span, every)
        )
        double coupons = bond.coupon * annuity, time = count + bond.last_span
        double final = bond.last_amount * exponential(-time * force).value
        double value = bond.first_coupon + coupons + final
    return Moments(
        value,
        (coupons * mean + final * time) / value,
        (coupons * (variance + mean * mean) + final * time * time) / value,
    )


cdef inline bint is_never_compounded(Bond bond) noexcept nogil:
    return (
        (bond.later_count + bond.last_span == 0) & (bond.first_time == bond.simple_time)
    )


cdef inline double base_at(Bond bond, double yld) noexcept nogil:
    # Returns the growth factor for one period. If the bond is never compounded, the
    # result only has to be positive, so the factor for simple interest is returned. A
    # constant such as 1 would stop the loop from vectorising.
    cdef double per_period = yld / bond.frequency
    return select_double(
        is_never_compounded(bond), 1 + bond.simple_time * per_period, 1 + per_period
    )


cdef inline double measure_at(Bond bond, double yld, Measure measure) noexcept nogil:
    cdef double base = base_at(bond, yld), force = logarithm(base)
    return measure_from(bond, yld, force, moments_at(bond, force, base - 1), measure)


cdef inline double measure_from(
    Bond bond, double yld, double force, Moments moments, Measure measure
) noexcept nogil:
    cdef:
        double frequency = bond.frequency, base = base_at(bond, yld)
        double simple = 1 + bond.simple_time * (yld / frequency)
        double time = bond.first_time - bond.simple_time
        double dirty = moments.value * exponential(-time * force).value / simple
        double mean = time + moments.mean_time
        double square = moments.mean_square + time * (time + 2 * moments.mean_time)
        double compounded = mean / base, plain = bond.simple_time / simple
        double curvature = (
            (square + mean) / (base * base) + 2 * plain * (compounded + plain)
        )
        double risk = select_double(
            measure == CONVEXITY,
            curvature / (frequency * frequency),
            select_double(
                measure == DURATION, bond.first_time + moments.mean_time,
                compounded + plain,
            ) / frequency,
        )
    return nan_unless(
        (base > 0) & (simple > 0) & (time == time),
        select_double(measure == CLEAN_PRICE, dirty - bond.accrued, risk),
    )


cdef inline Search first_search(Bond bond, double pr) noexcept nogil:
    # The first guess is one period's coupon and capital gain, divided by the average
    # amount invested.
    cdef:
        double time = bond.first_time + bond.later_count + bond.last_span
        double rate = (bond.coupon + (bond.last_amount - pr) / time) / (
            0.4 * bond.last_amount + 0.6 * pr
        )
        double guess = select_double(fabs(rate) < 0.3, rate * (1 - 0.5 * rate), 0.02)
    return Search(
        nan_unless((time > 0) & (pr + bond.accrued > 0), guess), -36, 700, False
    )


cdef inline Search next_search(Bond bond, double pr, Search search) noexcept nogil:
    cdef double rate = exponential(search.force).minus_one
    return search_after(bond, pr, search, rate, moments_at(bond, search.force, rate))


cdef inline Search search_after(
    Bond bond, double pr, Search search, double rate, Moments moments
) noexcept nogil:
    # Takes a Newton step on the logarithm of the price, which is nearly linear. If the
    # step would leave the bracket, it bisects instead.
    cdef:
        double force = search.force, time = bond.first_time - bond.simple_time
        double simple = 1 + bond.simple_time * rate
        double ratio = moments.value / (simple * (pr + bond.accrued))
        double residual = logarithm(ratio) - time * force
        double fall = time + moments.mean_time + bond.simple_time * (1 + rate) / simple
        bint is_usable = (ratio > 1e-300) & (ratio < 1e300) & (fall > 0)
        bint is_too_low = (is_usable & (residual > 0)) | ((not is_usable) & (force < 0))
        double low = select_double(is_too_low, force, search.low)
        double high = select_double(is_too_low, search.high, force)
        double step = residual / fall, stepped = force + step
        bint is_found = is_usable & (fabs(step) * (1 + fall) < 1e-8)
        bint may_step = is_found | (is_usable & (low < stepped) & (stepped < high))
    return Search(
        select_double(
            may_step, stepped, nan_unless(force == force, 0.5 * (low + high))
        ),
        low, high, is_found,
    )


cdef inline double yield_found(Search search, double frequency) noexcept nogil:
    cdef double rate = exponential(search.force).minus_one
    return frequency * nan_unless(search.is_found & (rate > -1), rate)


cdef double solve_market_yield(const Bond* bond, double pr) noexcept nogil:
    cdef Search search = first_search(bond[0], pr)
    cdef double dirty = pr + bond.accrued, gain
    cdef int _step
    if search.force != search.force:
        return NAN
    if is_never_compounded(bond[0]):
        gain = (bond.first_coupon + bond.last_amount - dirty) / dirty
        return bond.frequency * gain / bond.first_time
    for _step in range(MAX_STEPS):
        search = next_search(bond[0], pr, search)
        if search.is_found:
            break
    return yield_found(search, bond.frequency)


cdef double market_measure(
    const Terms* terms, double yld, int method, Measure measure
) noexcept nogil:
    cdef Bond bond = quoted_bond(terms, method)
    # Pass CLEAN_PRICE as a constant, so that the compiler omits the code for the risks.
    if measure == CLEAN_PRICE:
        return measure_at(bond, yld, CLEAN_PRICE)
    return measure_at(bond, yld, measure)


cdef inline double market_price(Terms terms, double yld, int method) noexcept nogil:
    return market_measure(&terms, yld, method, CLEAN_PRICE)


cdef inline double market_duration(Terms terms, double yld, int method) noexcept nogil:
    return market_measure(&terms, yld, method, DURATION)


cdef inline double market_mduration(Terms terms, double yld, int method) noexcept nogil:
    return market_measure(&terms, yld, method, MODIFIED_DURATION)


cdef inline double market_convexity(Terms terms, double yld, int method) noexcept nogil:
    return market_measure(&terms, yld, method, CONVEXITY)


cdef inline double market_workout_date(
    Terms terms, double yld, int method
) noexcept nogil:
    return nan_unless(is_finite(market_price(terms, yld, method)), terms.maturity)


cdef inline double market_yield_(Terms terms, double pr, int method) noexcept nogil:
    cdef Bond bond = quoted_bond(&terms, method)
    return solve_market_yield(&bond, pr)
