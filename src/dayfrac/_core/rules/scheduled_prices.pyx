# The price, risk, yield and workout date of a bond that has a schedule.
#
# Each `End` is a possible redemption, by a call or at maturity. They are sorted by date
# and share their earlier payments, so one running sum prices them all, in
# O(payments + calls) time.

# Sums over the first `count` payments, discounted to the date of the first payment.
cdef struct Sums:
    double force  # log(1 + yield per period)
    double step  # the discount factor of one period
    double discount  # the discount factor of the next payment
    int count
    double value
    double timed  # the sum of value * time after the first payment
    double squared  # the sum of value * that time squared


cdef inline Sums no_sums(double force, double growth) noexcept nogil:
    return Sums(force, 1 / growth, 1, 0, 0, 0, 0)


cdef inline Sums sums_at(double yld, double frequency) noexcept nogil:
    # If the growth factor is not positive, 1 is used as a placeholder. Only simple
    # interest can give a price in that case.
    cdef double growth = 1 + yld / frequency
    growth = growth if growth > 0 else 1
    return no_sums(logarithm(growth), growth)


cdef inline Moments moments_to(
    const End* end, const PeriodPayment* periods, Sums* sums
) noexcept nogil:
    cdef double value, time = end.bond.later_count + end.bond.last_span
    while sums.count < end.earlier:
        value = periods[sums.count].amount * sums.discount
        sums.value += value
        sums.timed += value * sums.count
        sums.squared += value * sums.count * sums.count
        sums.discount *= sums.step
        sums.count += 1
    cdef double final = end.bond.last_amount
    if end.earlier == 0:
        return Moments(final, 0, 0)
    if time == sums.count:
        final *= sums.discount
    else:
        final *= exponential(-time * sums.force).value
    value = sums.value + final
    return Moments(
        value, (sums.timed + final * time) / value,
        (sums.squared + final * time * time) / value,
    )


cdef inline double measure_to(
    const End* end, const PeriodPayment* periods, Sums* sums, double yld,
    Measure measure,
) noexcept nogil:
    cdef Moments moments = moments_to(end, periods, sums)
    return measure_from(end.bond, yld, sums.force, moments, measure)


cdef const End* worst_end(
    const End* ends, int count, const PeriodPayment* periods, double yld
) noexcept nogil:
    # Returns the `End` with the lowest price, or NULL if none has a price at this
    # yield.
    cdef Sums sums = sums_at(yld, ends.bond.frequency)
    cdef const End* worst = NULL
    cdef double price, least = DBL_MAX
    cdef int index
    for index in range(count):
        price = measure_to(&ends[index], periods, &sums, yld, CLEAN_PRICE)
        if price <= least + 1e-9:  # of equal prices, the latest date wins
            worst, least = &ends[index], min(least, price)
    return worst


cdef inline Search first_search_to(
    const End* end, const PeriodPayment* periods, double pr
) noexcept nogil:
    # The guess is that of a plain bond which has the same average life.
    cdef Bond similar = end.bond
    cdef double repaid_sooner = 0
    cdef int index
    for index in range(1, end.earlier):
        repaid_sooner += 1 - periods[index].outstanding
    similar.later_count -= repaid_sooner
    similar.coupon = 100 * periods[end.earlier // 2].rate / similar.frequency
    similar.last_amount = end.price
    return first_search(similar, pr)


cdef inline Search with_curvature(
    Search search, double start, const End* end, Moments moments
) noexcept nogil:
    # Adds the second-order term to the Newton step from `start`. The error is then
    # cubic in the step, so two passes over the payments are usually enough.
    cdef:
        double step = search.force - start
        double variance = moments.mean_square - moments.mean_time * moments.mean_time
        double share = 0.5 * step * variance / (end.bond.first_time + moments.mean_time)
        bint was_halved = search.force == 0.5 * (search.low + search.high)
    if end.bond.simple_time == 0 and not was_halved and fabs(share) < 0.25:
        search.force += share * step
        search.is_found |= fabs(step) * (1 + time_to(end)) + fabs(share) < 3e-5
    return search


cdef double yield_to(
    const End* end, const PeriodPayment* periods, double pr
) noexcept nogil:
    if end.earlier == 0 or is_never_compounded(end.bond):
        return solve_market_yield(&end.bond, pr)
    cdef Search search = first_search_to(end, periods, pr)
    cdef Exponential growth
    cdef Moments moments
    cdef Sums sums
    cdef int _step
    for _step in range(MAX_STEPS if search.force == search.force else 0):
        growth = exponential(search.force)
        sums = no_sums(search.force, growth.value)
        moments = moments_to(end, periods, &sums)
        search = search_after(end.bond, pr, search, growth.minus_one, moments)
        search = with_curvature(search, sums.force, end, moments)
        if search.is_found:
            break
    return yield_found(search, end.bond.frequency)


cdef double least_yield(
    const End* ends, int count, const PeriodPayment* periods, double pr
) noexcept nogil:
    # Finds the lowest yield without solving for every redemption date. It starts with
    # the yield to the last date, and prices every other date at that yield. A price
    # below `pr` means that the date has a lower yield, by roughly (pr - price) / time.
    # It solves for the date where that is largest, and repeats until no price is below
    # `pr`.
    cdef:
        const End* solved = &ends[count - 1]
        const End* next_end
        double yld = yield_to(solved, periods, pr), lower, price, shortfall, most
        Sums sums
        int index
    while count > 1 and yld == yld:
        sums, next_end, most = sums_at(yld, ends.bond.frequency), NULL, 0
        for index in range(count - 1):
            price = measure_to(&ends[index], periods, &sums, yld, CLEAN_PRICE)
            shortfall = (pr - price) / time_to(&ends[index])
            if shortfall > most and &ends[index] != solved:
                next_end, most = &ends[index], shortfall
        if next_end == NULL:
            break
        lower = yield_to(next_end, periods, pr)
        if lower > yld - 1e-14:  # equal apart from rounding error
            break
        solved, yld = next_end, lower
    return yld


cdef double measure_at_worst(
    const End* ends, int count, const PeriodPayment* periods, double yld,
    Measure measure,
) noexcept nogil:
    cdef const End* end = ends if count == 1 else worst_end(ends, count, periods, yld)
    if end == NULL:
        return NAN
    cdef Sums sums = sums_at(yld, end.bond.frequency)
    if measure != WORKOUT_DATE:
        return measure_to(end, periods, &sums, yld, measure)
    cdef double price = measure_to(end, periods, &sums, yld, CLEAN_PRICE)
    return nan_unless(is_finite(price), end.date)


cdef double scheduled_measure(
    const Terms* terms, double quote, int method, const BondSchedule* schedule,
    int workout,
    Measure measure,
) noexcept nogil:
    # `quote` is the price for YIELD, and otherwise the yield.
    cdef Scheduled bond = scheduled_bond(terms, schedule, method, False)
    if bond.periods == NULL:
        return NAN
    cdef int count = 0
    cdef End* ends = possible_ends(&bond, schedule, method, workout, &count)
    cdef double result = NAN
    if ends != NULL and measure == YIELD:
        result = least_yield(ends, count, bond.periods, quote)
    elif ends != NULL:
        result = measure_at_worst(ends, count, bond.periods, quote, measure)
    free(ends)
    free(bond.periods)
    return result


cdef inline double scheduled_market_price(
    Terms terms, double yld, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, yld, method, schedule, workout, CLEAN_PRICE)


cdef inline double scheduled_market_duration(
    Terms terms, double yld, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, yld, method, schedule, workout, DURATION)


cdef inline double scheduled_market_mduration(
    Terms terms, double yld, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, yld, method, schedule, workout, MODIFIED_DURATION)


cdef inline double scheduled_market_convexity(
    Terms terms, double yld, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, yld, method, schedule, workout, CONVEXITY)


cdef inline double scheduled_market_workout_date(
    Terms terms, double yld, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, yld, method, schedule, workout, WORKOUT_DATE)


cdef inline double scheduled_market_yield_(
    Terms terms, double pr, int method, const BondSchedule* schedule, int workout
) noexcept nogil:
    return scheduled_measure(&terms, pr, method, schedule, workout, YIELD)
