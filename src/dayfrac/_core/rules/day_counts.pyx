# YEARFRAC and DAYS360, and the day counts and year lengths that Excel builds on.


cdef inline double yearfrac(
    AnyDay start_date, AnyDay end_date, int basis
) noexcept nogil:
    cdef Date a = earlier_of(start_date, end_date), b = later_of(start_date, end_date)
    return years_between(a, b, basis)


cdef inline double years_between(AnyDate a, AnyDate b, Small basis) noexcept nogil:
    # Basis 0, US_30_360:  days_30_us / 360
    #       1, ACT_ACT:    actual days / actual_year
    #       2, ACT_360:    actual days / 360
    #       3, ACT_365:    actual days / 365
    #       4, EU_30_360:  days_30_eu / 360
    return days_between(a, b, basis) / year_length(a, b, basis)


cdef inline int days_between(AnyDate a, AnyDate b, Small basis) noexcept nogil:
    # Each count is given the type of a serial. As plain ints, they would make gcc widen
    # a NearDate's 16-bit arithmetic to 32 bits.
    days: cython.typeof(a.serial) = b.serial - a.serial
    us_days: cython.typeof(a.serial) = days_30_us(a, b)
    eu_days: cython.typeof(a.serial) = days_30_eu(a, b)
    days = us_days if basis == US_30_360 else days
    days = eu_days if basis == EU_30_360 else days
    return days


cdef inline double year_length(AnyDate a, AnyDate b, Small basis) noexcept nogil:
    return select_double(basis == ACT_ACT, actual_year(a, b), nominal_year(basis))


cdef inline bint counts_30(Small basis) noexcept nogil:
    return (basis & 3) == 0  # US_30_360 or EU_30_360


cdef inline int nominal_year(Small basis) noexcept nogil:
    return select_int(basis == ACT_365, 365, 360)


cdef inline int days_30(
    AnyDate a, bint a_is_30th, AnyDate b, bint b_is_30th
) noexcept nogil:
    thirty: cython.typeof(a.day) = 30
    days: cython.typeof(a.day) = (
        (thirty if b_is_30th else b.day) - (thirty if a_is_30th else a.day)
    )
    months: cython.typeof(a.day) = b.months - a.months
    return 30 * months + days


# Excel's basis 0 (US 30/360) counts 30 days to a month and 360 to a year, after
# changing some days of the month to 30:
# - the start, if it is a 31st or the last day of February;
# - the end, if it is a 31st and the start is a 30th or 31st;
# - the end, if both dates are the last day of February.
# The tests use the dates as given, before any change. So from 28 February 2023 to 31
# March 2023 the end stays 31, and the count is 31 days.
cdef inline int days_30_us(AnyDate a, AnyDate b) noexcept nogil:
    return days_30(
        a, (a.day == 31) | a.ends_february,
        b, ((b.day == 31) & (a.day >= 30)) | (a.ends_february & b.ends_february),
    )


cdef inline int days_30_eu(AnyDate a, AnyDate b) noexcept nogil:
    return days_30(a, a.day == 31, b, b.day == 31)


cdef inline int days_30_flat(AnyDate a, AnyDate b) noexcept nogil:
    return days_30(a, a.ends_month, b, b.ends_month)


cdef inline int days_30_psa(AnyDate a, AnyDate b) noexcept nogil:
    # DAYS360's US method.
    cdef bint a_is_30th = (a.day >= 30) | a.ends_february
    return days_30(a, a_is_30th, b, (b.day == 31) & a_is_30th)


# Excel's basis 1 (actual/actual) divides the actual days from a to b, where a <= b, by
# this year length:
# - within one calendar year, the length of that year;
# - across New Year but no more than a year apart, 366 if the period contains a 29
#   February (either end counts), and 365 if it does not;
# - further apart, the average length of the calendar years that the period touches,
#   counting the first and the last in full.
cdef inline double actual_year(AnyDate a, AnyDate b) noexcept nogil:
    # Compares days since 1 March instead of month and day. That works because a date
    # has the same count in leap years and in common years.
    years_begun: cython.typeof(a.day) = (
        b.march_year - a.march_year + (b.days_since_march > a.days_since_march)
    )
    years: cython.typeof(a.day) = b.year - a.year + 1
    extra_days: cython.typeof(a.day) = leap_years_within(a, b)
    leap_days: cython.typeof(a.day) = leap_days_within(a, b)
    # Whether the period crosses New Year and is at most a year long.
    cdef bint straddles = (years_begun <= 1) & (years != 1)
    set_if(straddles, &extra_days, leap_days > 0)
    set_if(straddles, &years, 1)
    # The mean is rounded to a double before the days are divided by it, as in Excel.
    return <double>(365 * years + extra_days) / years


cdef inline int days360_between(AnyDate a, AnyDate b, bint european) noexcept nogil:
    return select_int(european, days_30_eu(a, b), days_30_psa(a, b))


cdef inline double days360(
    AnyDay start_date, AnyDay end_date, bint method
) noexcept nogil:
    return days360_between(split(start_date), split(end_date), method)
