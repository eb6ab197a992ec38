# YEARFRAC as the 2008 draft of ISO/IEC 29500-1 defines it.


cdef inline bint is_late_february(AnyDate date) noexcept nogil:
    return date.days_since_march >= 364


cdef inline int days_30_italian(AnyDate a, AnyDate b) noexcept nogil:
    # This is also the draft's basis 4.
    return days_30(
        a, (a.day == 31) | is_late_february(a), b, (b.day == 31) | is_late_february(b)
    )


cdef inline int days_30_draft_us(Date a, Date b) noexcept nogil:
    return days_30(
        a, (a.day == 31) | is_late_february(a),
        b, is_late_february(b) | ((b.day == 31) & (not is_late_february(a))),
    )


cdef inline double draft_year(Date a, Date b, int reading) noexcept nogil:
    cdef int years = b.year - a.year + 1, leap_days = leap_days_within(a, b)
    cdef int days = 365 * years + select_int(
        reading == READING_AVERAGE, leap_years_within(a, b), leap_days
    )
    return select_double(
        reading == READING_LEAP_DAY, 365 + (leap_days > 0), <double>days / years
    )


cdef inline double ooxml_yearfrac(
    int start_date, int end_date, int basis, int reading
) noexcept nogil:
    cdef:
        Date a = date_of(min_int(start_date, end_date))
        Date b = date_of(max_int(start_date, end_date))
        int thirty = select_int(
            basis == US_30_360, days_30_draft_us(a, b), days_30_italian(a, b)
        )
        int days = select_int(counts_30(basis), thirty, b.serial - a.serial)
        double year = select_double(
            basis == ACT_ACT, draft_year(a, b, reading), nominal_year(basis)
        )
    return days / year
