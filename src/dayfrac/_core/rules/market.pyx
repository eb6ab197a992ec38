# The market conventions that need only two dates.


cdef inline int market_days(Date a, Date b, int convention) noexcept nogil:
    # For a before b. The conventions not named here count actual days.
    cdef bint a_is_30th = (a.day >= 30) | a.ends_february
    if convention == MARKET_NL_365 or convention == MARKET_NL_360:
        return b.serial - a.serial - leap_days_within(a, b) + a.is_leap_day
    if convention == MARKET_30_360_BOND_BASIS:
        return days_30(a, a.day == 31, b, (b.day == 31) & (a.day >= 30))
    if convention == MARKET_30_360_US:
        return days_30(
            a, a_is_30th,
            b, ((b.day == 31) & a_is_30th) | (a.ends_february & b.ends_february),
        )
    if convention == MARKET_30E_360 or convention == MARKET_30_365:
        return days_30_eu(a, b)
    if convention == MARKET_30E_PLUS_360:
        # The 1st of the next month counts the same as a 31st left alone.
        return days_30(a, a.day == 31, b, False)
    if convention == MARKET_30_360_PSA:
        return days_30_psa(a, b)
    if convention == MARKET_30_360_ITALIAN:
        return days_30_italian(a, b)
    if convention == MARKET_ONE_ONE:
        return 1
    return b.serial - a.serial


cdef inline double market_year(int convention) noexcept nogil:
    if convention == MARKET_ACT_364:
        return 364
    if convention in (MARKET_ACT_365F, MARKET_NL_365, MARKET_30_365):
        return 365
    if convention == MARKET_ACT_365_25:
        return 365.25
    if convention == MARKET_ACT_366:
        return 366
    if convention == MARKET_BUS_252:
        return 252
    if convention == MARKET_ONE_ONE:
        return 1
    return 360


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


cdef inline double signed_by_order(
    int start, int end, int convention, double forward
) noexcept nogil:
    cdef int sign = lesser(greater(end - start, -1), 1)
    if convention == MARKET_ONE_ONE:
        sign |= 1  # a year even between equal dates
    return sign * forward + 0.0  # the sum turns -0.0 into 0.0


cdef inline double two_date_count(int start, int end, int convention) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_days(a, b, convention))


cdef inline double market_years(Date a, Date b, int convention) noexcept nogil:
    if convention == MARKET_ACT_ACT_ISDA:
        return act_act_isda(a, b)
    if convention == MARKET_ACT_ACT_AFB:
        return act_act_afb(a, b)
    return market_days(a, b, convention) / market_year(convention)


cdef inline double two_date_fraction(int start, int end, int convention) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_years(a, b, convention))
