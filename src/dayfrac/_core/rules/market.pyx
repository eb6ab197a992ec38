# The market conventions that need only two dates.


cdef inline int leap_days_after(Date a, Date b) noexcept nogil:
    return leap_days_within(a, b) - a.is_leap_day


cdef inline bint is_among(int convention, int one, int two, int three) noexcept nogil:
    # gcc would make three comparisons a 64-bit test, which it cannot vectorise.
    return (((1u << one) | (1u << two) | (1u << three)) >> convention) & 1


cdef inline bint is_inclusive(int convention) noexcept nogil:
    return is_among(
        convention,
        MARKET_ACT_360_INCLUSIVE, MARKET_ACT_365_25_INCLUSIVE, MARKET_ACT_366_INCLUSIVE,
    )


cdef inline int days_30_bond_basis(Date a, Date b) noexcept nogil:
    return days_30(a, a.day == 31, b, (b.day == 31) & (a.day >= 30))


cdef inline int days_30_sia(Date a, Date b) noexcept nogil:
    # 30/360 US. Unlike basis 0, a 31st is the 30th after February's end too.
    cdef bint a_is_30th = (a.day >= 30) | a.ends_february
    cdef bint both_end_february = a.ends_february & b.ends_february
    return days_30(a, a_is_30th, b, ((b.day == 31) & a_is_30th) | both_end_february)


cdef inline int market_days(Date a, Date b, int convention) noexcept nogil:
    # For a before b. The conventions not named here count actual days.
    cdef:
        int days = b.serial - a.serial + is_inclusive(convention)
        bint no_leap = (convention == MARKET_NL_365) | (convention == MARKET_NL_360)
        bint bond = (
            (convention == MARKET_30_360_BOND_BASIS) | (convention == MARKET_SIMPLE)
        )
        bint european = (convention == MARKET_30E_360) | (convention == MARKET_30_365)
        # The 1st of the next month counts the same as a 31st left alone.
        int rolled_over = days_30(a, a.day == 31, b, False)
    days -= pick(no_leap, leap_days_after(a, b), 0)
    days = pick(bond, days_30_bond_basis(a, b), days)
    days = pick(european, days_30_eu(a, b), days)
    days = pick(convention == MARKET_30_360_US, days_30_sia(a, b), days)
    days = pick(convention == MARKET_30E_PLUS_360, rolled_over, days)
    days = pick(convention == MARKET_30_360_PSA, days_30_psa(a, b), days)
    days = pick(convention == MARKET_30_360_ITALIAN, days_30_italian(a, b), days)
    days = pick(convention == MARKET_30E_365, days_30_flat(a, b), days)
    return pick(convention == MARKET_ONE_ONE, 1, days)


cdef inline double market_year(int convention) noexcept nogil:
    cdef:
        bint common = (
            is_among(convention, MARKET_ACT_365F, MARKET_NL_365, MARKET_ACT_365_ACTUAL)
            | (convention == MARKET_30_365) | (convention == MARKET_30E_365)
        )
        bint mean = (
            (convention == MARKET_ACT_365_25)
            | (convention == MARKET_ACT_365_25_INCLUSIVE)
        )
        bint leap = (
            (convention == MARKET_ACT_366) | (convention == MARKET_ACT_366_INCLUSIVE)
        )
        int days = pick(common | mean, 365, pick(leap, 366, 360))
    days = pick(convention == MARKET_ACT_364, 364, days)
    days = pick(convention == MARKET_BUS_252, 252, days)
    days = pick(convention == MARKET_ONE_ONE, 1, days)
    return 0.25 * (4 * days + mean)


cdef inline int fraction_days(Date a, Date b, int convention) noexcept nogil:
    # Only under SIMPLE are these not the day count: there whole months are 30 days.
    cdef bint whole_months = (
        (a.day == b.day)
        | ((a.day < b.day) & a.ends_month)
        | ((b.day < a.day) & b.ends_month)
    )
    return pick(
        (convention == MARKET_SIMPLE) & whole_months,
        30 * (b.months - a.months),
        market_days(a, b, convention),
    )


cdef inline double fraction_year(Date a, Date b, int convention) noexcept nogil:
    return pick_real(
        (convention == MARKET_ACT_365_ACTUAL) & (leap_days_after(a, b) > 0),
        366,
        market_year(convention),
    )


cdef inline double act_act_isda(Date a, Date b) noexcept nogil:
    cdef:
        int a_year_ends = first_of_january(a.year + 1)
        int b_year_starts = first_of_january(b.year)
        int head = lesser(a_year_ends, b.serial) - a.serial
        int tail = pick(a.year == b.year, 0, b.serial - b_year_starts)
    return (
        greater(b.year - a.year - 1, 0)
        + <double>head / days_in_year(a.year)
        + <double>tail / days_in_year(b.year)
    )


cdef inline double act_act_afb(Date a, Date b) noexcept nogil:
    # Whole years go back from b, and from a late February to February's last day.
    cdef:
        bint snaps = is_late_february(b)
        bint wraps = (b.days_since_march < a.days_since_march) & (not snaps)
        int years = b.march_year - a.march_year - wraps
        int next_march = first_of_march(a.march_year + 1)
        int march = pick(wraps, next_march, a.serial - a.days_since_march)
        int stub_end = pick(
            snaps & (years > 0), next_march - 1, march + b.days_since_march
        )
        int year = pick(wraps, next_march - a.serial + a.days_since_march, 365)
    return years + <double>(stub_end - a.serial) / year


cdef inline double act_act_year(Date a, Date b) noexcept nogil:
    # Whole years go on from a, and from a 29 February to February's last day.
    cdef:
        bint reached = (b.days_since_march >= a.days_since_march) | b.ends_february
        int march_year = b.march_year - (not reached)
        int march = first_of_march(march_year)
        int next_march = first_of_march(march_year + 1)
        int anniversary = lesser(march + a.days_since_march, next_march - 1)
        int year = next_march + lesser(a.days_since_march, 364) - anniversary
    return march_year - a.march_year + <double>(b.serial - anniversary) / year


cdef inline double signed_by_order(
    int start, int end, int convention, double forward
) noexcept nogil:
    cdef int sign = lesser(greater(end - start, -1), 1)
    sign |= (convention == MARKET_ONE_ONE) | is_inclusive(convention)  # never 0
    return sign * forward + 0.0  # the sum turns -0.0 into 0.0


cdef inline double two_date_count(int start, int end, int convention) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_days(a, b, convention))


cdef inline double market_years(Date a, Date b, int convention) noexcept nogil:
    if convention == MARKET_ACT_ACT_ISDA:
        return act_act_isda(a, b)
    if convention == MARKET_ACT_ACT_AFB:
        return act_act_afb(a, b)
    if convention == MARKET_ACT_ACT_YEAR:
        return act_act_year(a, b)
    return fraction_days(a, b, convention) / fraction_year(a, b, convention)


cdef inline double two_date_fraction(int start, int end, int convention) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_years(a, b, convention))
