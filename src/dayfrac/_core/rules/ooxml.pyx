# YEARFRAC as the 2008 draft of ISO/IEC 29500-1 defines it.

cdef enum:  # in the order of READINGS in _arguments/choices.py
    LEAP_DAY_READING = 0
    AVERAGE_READING = 1
    COMBINED_READING = 2


cdef inline bint is_late_february(Date date) noexcept nogil:
    return date.days_since_march >= 364


cdef inline int days_30_italian(Date a, Date b) noexcept nogil:
    # Also the draft's basis 4.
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
    cdef int days = pick(
        reading == AVERAGE_READING,
        days_in_years(a.year, b.year),
        365 * years + leap_days,
    )
    return pick_real(
        reading == LEAP_DAY_READING, 365 + (leap_days > 0), <double>days / years
    )


cdef inline double ooxml_yearfrac(Row row) noexcept nogil:
    cdef:
        int start = whole(row, 0), end = whole(row, 1)
        int basis = whole(row, 2), reading = whole(row, 3)
        Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
        int thirty = pick(
            basis == US_30_360, days_30_draft_us(a, b), days_30_italian(a, b)
        )
        int days = pick(counts_30(basis), thirty, b.serial - a.serial)
        double year = pick_real(
            basis == ACT_ACT, draft_year(a, b, reading), nominal_year(basis)
        )
    return only_if((basis != ACT_ACT) | (reading != ABSENT), days / year)
