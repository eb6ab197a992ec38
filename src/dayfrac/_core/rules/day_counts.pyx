# YEARFRAC and DAYS360, and the day counts and year lengths that Excel builds on.


cdef inline double yearfrac(int start_date, int end_date, int basis) noexcept nogil:
    cdef int first = lesser(start_date, end_date), last = greater(start_date, end_date)
    return years_between(date_of(first), date_of(last), basis)


cdef inline double years_between(Date a, Date b, int basis) noexcept nogil:
    # Basis 0, US_30_360:  days_30_us / 360
    #       1, ACT_ACT:    actual days / actual_year
    #       2, ACT_360:    actual days / 360
    #       3, ACT_365:    actual days / 365
    #       4, EU_30_360:  days_30_eu / 360
    return days_between(a, b, basis) / year_length(a, b, basis)


cdef inline int days_between(Date a, Date b, int basis) noexcept nogil:
    cdef int thirty = pick(basis == US_30_360, days_30_us(a, b), days_30_eu(a, b))
    return pick(counts_30(basis), thirty, b.serial - a.serial)


cdef inline double year_length(Date a, Date b, int basis) noexcept nogil:
    return pick_real(basis == ACT_ACT, actual_year(a, b), nominal_year(basis))


cdef inline bint counts_30(int basis) noexcept nogil:
    return (basis & 3) == 0  # US_30_360 or EU_30_360


cdef inline int nominal_year(int basis) noexcept nogil:
    return pick(basis == ACT_365, 365, 360)


cdef inline int days_30(Date a, bint a_is_30th, Date b, bint b_is_30th) noexcept nogil:
    cdef int days = pick(b_is_30th, 30, b.day) - pick(a_is_30th, 30, a.day)
    return 30 * (b.months - a.months) + days


cdef inline int days_30_us(Date a, Date b) noexcept nogil:
    return days_30(
        a, (a.day == 31) | a.ends_february,
        b, ((b.day == 31) & (a.day >= 30)) | (a.ends_february & b.ends_february),
    )


cdef inline int days_30_eu(Date a, Date b) noexcept nogil:
    return days_30(a, a.day == 31, b, b.day == 31)


cdef inline int days_30_flat(Date a, Date b) noexcept nogil:
    return days_30(a, a.ends_month, b, b.ends_month)


cdef inline int days_30_psa(Date a, Date b) noexcept nogil:
    # DAYS360's US method.
    cdef bint a_is_30th = (a.day >= 30) | a.ends_february
    return days_30(a, a_is_30th, b, (b.day == 31) & a_is_30th)


cdef inline double actual_year(Date a, Date b) noexcept nogil:
    cdef:
        bint up_to_a_year = 32 * (b.months - a.months - 12) + b.day <= a.day
        bint straddles = up_to_a_year & (a.year != b.year)
        int days = pick(
            straddles, 365 + (leap_days_within(a, b) > 0), days_in_years(a.year, b.year)
        )
    # The mean is rounded to a double before it divides, as in Excel.
    return <double>days / pick(straddles, 1, b.year - a.year + 1)


cdef inline int days360_between(Date a, Date b, bint european) noexcept nogil:
    return pick(european, days_30_eu(a, b), days_30_psa(a, b))


cdef inline double days360(int start_date, int end_date, bint method) noexcept nogil:
    return days360_between(date_of(start_date), date_of(end_date), method)
