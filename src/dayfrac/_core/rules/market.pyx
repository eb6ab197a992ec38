# The market conventions that need only two dates.


cdef inline int leap_days_after(AnyDate a, AnyDate b) noexcept nogil:
    return leap_days_within(a, b) - a.is_leap_day


cdef inline bint is_either(Small convention, int one, int two) noexcept nogil:
    # Joins the comparisons with `^`. With `|`, gcc would turn them into a 64-bit test,
    # which it cannot vectorise.
    return (convention == one) ^ (convention == two)


cdef inline bint is_among(Small convention, int one, int two, int three) noexcept nogil:
    return is_either(convention, one, two) ^ (convention == three)


cdef inline bint is_inclusive(Small convention) noexcept nogil:
    return is_among(
        convention,
        MARKET_ACT_360_INCLUSIVE, MARKET_ACT_365_25_INCLUSIVE, MARKET_ACT_366_INCLUSIVE,
    )


cdef inline int days_30_bond_basis(AnyDate a, AnyDate b) noexcept nogil:
    return days_30(a, a.day == 31, b, (b.day == 31) & (a.day >= 30))


cdef inline int days_30_sia(AnyDate a, AnyDate b) noexcept nogil:
    # 30/360 US. Unlike Excel's basis 0, it also changes an end on the 31st to the 30th
    # when the start is the last day of February.
    cdef bint a_is_30th = (a.day >= 30) | a.ends_february
    cdef bint both_end_february = a.ends_february & b.ends_february
    return days_30(a, a_is_30th, b, ((b.day == 31) & a_is_30th) | both_end_february)


cdef inline int market_days(AnyDate a, AnyDate b, Small convention) noexcept nogil:
    # Requires a <= b. The conventions not named here count actual days.
    cdef:
        bint no_leap = (convention == MARKET_NL_365) | (convention == MARKET_NL_360)
        bint bond = (
            (convention == MARKET_30_360_BOND_BASIS) | (convention == MARKET_SIMPLE)
        )
        bint european = (convention == MARKET_30E_360) | (convention == MARKET_30_365)
        # 30E+/360 moves an end on the 31st to the 1st of the next month, which gives
        # the same count as leaving it unchanged.
        int rolled_over = days_30(a, a.day == 31, b, False)
    days: cython.typeof(a.serial) = b.serial - a.serial
    set_if(no_leap, &days, days - leap_days_after(a, b))
    set_if(bond, &days, days_30_bond_basis(a, b))
    set_if(european, &days, days_30_eu(a, b))
    set_if(convention == MARKET_30_360_US, &days, days_30_sia(a, b))
    set_if(convention == MARKET_30E_PLUS_360, &days, rolled_over)
    set_if(convention == MARKET_30_360_PSA, &days, days_30_psa(a, b))
    set_if(convention == MARKET_30_360_ITALIAN, &days, days_30_italian(a, b))
    set_if(convention == MARKET_30E_365, &days, days_30_flat(a, b))
    set_if(convention == MARKET_ONE_ONE, &days, 1)
    return days + is_inclusive(convention)


cdef inline int quarter_days_per_year(Small convention) noexcept nogil:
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
        Small days = 360
    set_if(common | mean, &days, 365)
    set_if(leap, &days, 366)
    set_if(convention == MARKET_ACT_364, &days, 364)
    set_if(convention == MARKET_BUS_252, &days, 252)
    set_if(convention == MARKET_ONE_ONE, &days, 1)
    days = 4 * days + mean
    return days


cdef inline int fraction_days(AnyDate a, AnyDate b, Small convention) noexcept nogil:
    # The numerator of the year fraction. It equals the day count, except under SIMPLE,
    # where a whole number of months counts as 30 days each.
    cdef bint whole_months = (
        (a.day == b.day)
        | ((a.day < b.day) & a.ends_month)
        | ((b.day < a.day) & b.ends_month)
    )
    return select_int(
        (convention == MARKET_SIMPLE) & whole_months,
        30 * (b.months - a.months),
        market_days(a, b, convention),
    )


cdef inline double fraction_year(AnyDate a, AnyDate b, Small convention) noexcept nogil:
    cdef Small quarters = quarter_days_per_year(convention)
    cdef bint has_leap_day = <Small>leap_days_after(a, b) > 0
    set_if((convention == MARKET_ACT_365_ACTUAL) & has_leap_day, &quarters, 4 * 366)
    return 0.25 * quarters


cdef struct Years:  # whole + head / head_year + tail / tail_year
    int whole
    int head
    int head_year
    int tail
    int tail_year


cdef inline Years act_act_isda(AnyDate a, AnyDate b) noexcept nogil:
    between: cython.typeof(a.day) = b.year - a.year - 1
    a_year: cython.typeof(a.day) = 365 + a.in_leap_year
    head: cython.typeof(a.day) = a_year - days_into_year(a)
    tail: cython.typeof(a.day) = days_into_year(b)
    if between < 0:
        between, head, tail = 0, tail - days_into_year(a), 0
    return Years(between, head, a_year, tail, 365 + b.in_leap_year)


cdef inline Years act_act_afb(AnyDate a, AnyDate b) noexcept nogil:
    # Counts whole years backwards from b. From 28 or 29 February, a step of whole years
    # lands on the last day of February.
    whole: cython.typeof(a.day) = b.march_year - a.march_year
    days: cython.typeof(a.day) = b.days_since_march - a.days_since_march
    year: cython.typeof(a.day) = 365
    if is_late_february(b) & (whole > 0):
        days = 364 + a.awaits_leap_day - a.days_since_march
    if days < 0:
        year += a.awaits_leap_day
        whole, days = whole - 1, days + year
    return Years(whole, days, year, 0, 1)


cdef inline Years act_act_year(AnyDate a, AnyDate b) noexcept nogil:
    # Counts whole years forwards from a. From 29 February, a step of whole years lands
    # on the last day of February.
    cdef bint reached = (b.days_since_march >= a.days_since_march) | b.ends_february
    cdef bint leaps = (reached & b.awaits_leap_day) | ((not reached) & b.had_leap_day)
    whole: cython.typeof(a.day) = b.march_year - a.march_year
    year: cython.typeof(a.day) = 365 + (leaps & (not a.is_leap_day))
    days: cython.typeof(a.day) = b.days_since_march - a.days_since_march
    days += a.is_leap_day & (not leaps)
    if not reached:
        whole, days = whole - 1, days + 365 + leaps
    return Years(whole, days, year, 0, 1)


cdef inline double act_act_or(
    AnyDate a, AnyDate b, Small convention, int days, double days_a_year
) noexcept nogil:
    # The year fraction under ACT/ACT ISDA, AFB or YEAR. For any other convention it
    # returns days / days_a_year, and both cases share one division.
    cdef Years isda = act_act_isda(a, b), afb = act_act_afb(a, b)
    cdef Years by_year = act_act_year(a, b)
    cdef Small whole = isda.whole, head = isda.head, year = isda.head_year, tail = 0
    set_if(convention == MARKET_ACT_ACT_ISDA, &tail, isda.tail)
    set_if(convention == MARKET_ACT_ACT_AFB, &whole, afb.whole)
    set_if(convention == MARKET_ACT_ACT_AFB, &head, afb.head)
    set_if(convention == MARKET_ACT_ACT_AFB, &year, afb.head_year)
    set_if(convention == MARKET_ACT_ACT_YEAR, &whole, by_year.whole)
    set_if(convention == MARKET_ACT_ACT_YEAR, &head, by_year.head)
    set_if(convention == MARKET_ACT_ACT_YEAR, &year, by_year.head_year)
    cdef bint is_act_act = is_among(
        convention, MARKET_ACT_ACT_ISDA, MARKET_ACT_ACT_AFB, MARKET_ACT_ACT_YEAR
    )
    cdef double part = (
        select_int(is_act_act, head, days) / select_double(
            is_act_act, year, days_a_year
        )
    )
    return select_double(is_act_act, whole + part + <double>tail / isda.tail_year, part)


cdef inline double signed_by_order(
    int start, int end, Small convention, double forward
) noexcept nogil:
    cdef int sign = min_int(max_int(end - start, -1), 1)
    sign |= (convention == MARKET_ONE_ONE) | is_inclusive(convention)  # never 0
    return sign * forward + 0.0  # the sum turns -0.0 into 0.0


cdef inline double two_date_count(
    AnyDay start, AnyDay end, int convention
) noexcept nogil:
    cdef Date a = earlier_of(start, end), b = later_of(start, end)
    return signed_by_order(start, end, convention, market_days(a, b, convention))


cdef inline double market_years(AnyDate a, AnyDate b, Small convention) noexcept nogil:
    cdef int days = fraction_days(a, b, convention)
    return act_act_or(a, b, convention, days, fraction_year(a, b, convention))


cdef inline double two_date_fraction(
    AnyDay start, AnyDay end, int convention
) noexcept nogil:
    cdef Date a = earlier_of(start, end), b = later_of(start, end)
    return signed_by_order(start, end, convention, market_years(a, b, convention))
