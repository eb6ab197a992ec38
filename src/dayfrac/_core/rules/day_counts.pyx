# Excel's day counts and year lengths, YEARFRAC and DAYS360.

cdef enum:
    US_30_360 = 0
    ACT_ACT = 1
    ACT_360 = 2
    ACT_365 = 3
    EU_30_360 = 4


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


cdef inline bint counts_30(int basis) noexcept nogil:
    return (basis & 3) == 0


cdef inline int days_between(Date a, Date b, int basis) noexcept nogil:
    cdef int thirty = pick(basis == US_30_360, days_30_us(a, b), days_30_eu(a, b))
    return pick(counts_30(basis), thirty, b.serial - a.serial)


cdef inline int nominal_year(int basis) noexcept nogil:
    return pick(basis == ACT_365, 365, 360)


cdef inline double actual_year(Date a, Date b) noexcept nogil:
    cdef:
        bint up_to_a_year = 32 * (b.months - a.months - 12) + b.day <= a.day
        bint straddles = up_to_a_year & (a.year != b.year)
        int days = pick(
            straddles, 365 + (leap_days_within(a, b) > 0), days_in_years(a.year, b.year)
        )
    # The mean is rounded to a double before it divides, as in Excel.
    return <double>days / pick(straddles, 1, b.year - a.year + 1)


cdef inline double year_length(Date a, Date b, int basis) noexcept nogil:
    return pick_real(basis == ACT_ACT, actual_year(a, b), nominal_year(basis))


cdef inline double years_between(Date a, Date b, int basis) noexcept nogil:
    return days_between(a, b, basis) / year_length(a, b, basis)


cdef inline double real_yearfrac(int start, int end, int basis) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    return years_between(a, b, basis)


cdef inline int days360_between(Date a, Date b, bint european) noexcept nogil:
    return pick(european, days_30_eu(a, b), days_30_psa(a, b))


cdef inline double real_days360(int start, int end, int european) noexcept nogil:
    return days360_between(date_of(start), date_of(end), european)


cdef double yearfrac(Row row) noexcept nogil:
    cdef int start = whole(row, 0), end = whole(row, 1), basis = whole(row, 2)
    if not (is_early(start) or is_early(end)):
        # Constant bases let the compiler drop the arithmetic of the others.
        if basis == ACT_ACT:
            return real_yearfrac(start, end, ACT_ACT)
        if basis == ACT_360:
            return real_yearfrac(start, end, ACT_360)
        if basis == ACT_365:
            return real_yearfrac(start, end, ACT_365)
        if basis == EU_30_360:
            return real_yearfrac(start, end, EU_30_360)
        return real_yearfrac(start, end, US_30_360)
    start, end = excel_serial(start), excel_serial(end)
    if start < 0 or end < 0:
        return NAN
    return years_between(
        excel_date_of(lesser(start, end), FICTITIOUS_LEAP_DAY - 1),
        excel_date_of(greater(start, end), FICTITIOUS_LEAP_DAY - 1),
        basis,
    )


cdef double days360(Row row) noexcept nogil:
    cdef int start = whole(row, 0), end = whole(row, 1)
    cdef bint european = real(row, 2) != 0
    if not (is_early(start) or is_early(end)):
        return real_days360(start, end, european)
    start, end = excel_serial(start), excel_serial(end)
    if start < 0 or end < 0:
        return NAN
    return days360_between(
        excel_date_of(start, FICTITIOUS_LEAP_DAY),
        excel_date_of(end, FICTITIOUS_LEAP_DAY),
        european,
    )
