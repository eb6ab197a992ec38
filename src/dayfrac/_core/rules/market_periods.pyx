# The market conventions that need more than two dates, and the two entry points.

cdef enum:
    # The most that a reference period's end may differ from the regular date, in days.
    MAX_DAYS_MOVED = 10

cdef struct Schedule:  # regular dates, without a beginning or an end
    int months  # Date.months of any one of the dates
    int frequency
    int roll

cdef struct RegularPeriod:  # the regular period that contains a date
    int index
    int start
    int end


cdef inline int regular_date(Schedule dates, int index) noexcept nogil:
    # Divides as floats, because SIMD has no integer division.
    cdef int months_apart = <int>(<float>12 / <float>dates.frequency)
    return serial_in_month(dates.months + index * months_apart, dates.roll)


cdef inline RegularPeriod regular_period_of(Date date, Schedule dates) noexcept nogil:
    cdef:
        # Adds 200,000 periods, more than the calendar holds, so that the number is
        # never negative and the division rounds down.
        unsigned twelfths = (date.months - dates.months) * dates.frequency + 12 * 200000
        bint precedes_roll = (date.day < dates.roll) & (not date.ends_month)
        int index = <int>((twelfths - precedes_roll) // 12) - 200000
    return RegularPeriod(
        index, regular_date(dates, index), regular_date(dates, index + 1)
    )


cdef inline double share_of_period(
    int days, int length, int frequency, bint canadian
) noexcept nogil:
    # For ICMA the result is in coupon periods. For the Canadian convention it is in
    # years, and late in a period it is counted back from the period's end.
    cdef bint back = canadian & ((days * frequency >= 365) | (days >= length))
    cdef double share = select_int(back, length - days, days)
    share /= select_int(canadian, 365, length)
    return select_double(back, 1.0 / frequency - share, share)


cdef inline double years_in_pieces(
    Date a, Date b, Schedule dates, bint canadian
) noexcept nogil:
    return years_between_periods(
        a.serial, regular_period_of(a, dates), b.serial, regular_period_of(b, dates),
        dates.frequency,
        canadian,
    )


cdef inline double years_between_periods(
    int start, RegularPeriod first, int end, RegularPeriod last, int frequency,
    bint canadian
) noexcept nogil:
    # For ICMA or Canadian: splits the interval at the regular dates, and measures each
    # piece against the period that contains it.
    cdef:
        int head = min_int(first.end, end) - start
        int tail = select_int(last.index > first.index, end - last.start, 0)
        int whole = max_int(last.index - first.index - 1, 0)
        double before = share_of_period(
            head, first.end - first.start, frequency, canadian
        )
        double after = share_of_period(tail, last.end - last.start, frequency, canadian)
        double coupons = select_double(canadian, whole, before + (whole + after))
    return coupons / frequency + select_double(canadian, before + after, 0)


cdef inline int long_year(Date start, Date end, bint by_leap_day) noexcept nogil:
    # The year length for ACT/365L and ACT/365L ISDA. For an annual ACT/365L period it
    # depends on whether the period contains a 29 February.
    cdef bint has_leap_day = leap_days_after(start, end) > 0
    return select_int(by_leap_day, 365 + has_leap_day, days_in_year(end.year))


cdef double years_by_reference(
    Date a, Date b, int convention, Date start, Date end, int frequency,
    int end_of_month,
) noexcept nogil:
    cdef:
        int days = b.serial - a.serial, length = end.serial - start.serial
        bint contains = start.serial <= a.serial and b.serial <= end.serial
    if length <= 0:
        return NAN
    if convention == MARKET_ACT_365L or convention == MARKET_ACT_365L_ISDA:
        return nan_unless(
            contains, <double>days / long_year(start, end, frequency == 1)
        )
    # The roll day is the larger of the two days, because one of them may have been cut
    # back to the end of a short month.
    cdef:
        Schedule dates = Schedule(start.months, frequency, max_int(start.day, end.day))
        int due = regular_date(Schedule(start.months, frequency, start.day), 1)
        int moved = max_int(end.serial - due, due - end.serial)
        bint is_regular = (
            regular_date(dates, 0) == start.serial
            and regular_date(dates, 1) == end.serial
        )
    if not (is_regular or (contains and moved <= MAX_DAYS_MOVED)):
        return NAN
    if convention == MARKET_ACT_365_CANADIAN:
        return share_of_period(days, length, frequency, True)
    if contains:
        return share_of_period(days, length, frequency, False) / frequency
    if start.ends_month and end.ends_month and end_of_month != 0:
        dates.roll = MONTH_END
    return years_in_pieces(a, b, dates, False)


cdef inline int days_30e_isda(Date a, Date b, int maturity) noexcept nogil:
    cdef bint keeps_its_day = b.ends_february & (b.serial == maturity)
    return days_30(a, a.ends_month, b, b.ends_month & (not keeps_its_day))


cdef double count_with_terms(
    int start, int end, int convention, int maturity, const Table* holidays,
    int calendar,
) noexcept nogil:
    if convention == MARKET_BUS_252:
        return signed_by_order(start, end, convention, business_days_in(
            business_days_of(holidays, calendar, ABSENT),
            min_int(start, end),
            max_int(start, end) - 1,
        ))
    cdef Date a = date_of(min_int(start, end)), b = date_of(max_int(start, end))
    return signed_by_order(start, end, convention, days_30e_isda(a, b, maturity))


# The generated callers pass only the terms that the convention uses.

cdef inline double market_day_count(
    int start, int end, int convention, int reference_start, int reference_end,
    int frequency, int maturity, const Table* holidays, int end_of_month,
    int calendar,
) noexcept nogil:
    if maturity != ABSENT or holidays != NULL:
        return count_with_terms(start, end, convention, maturity, holidays, calendar)
    return two_date_count(start, end, convention)


cdef inline double market_year_fraction(
    int start, int end, int convention, int reference_start, int reference_end,
    int frequency, int maturity, const Table* holidays, int end_of_month,
    int calendar,
) noexcept nogil:
    if reference_start != ABSENT:
        return signed_by_order(start, end, convention, years_by_reference(
            date_of(min_int(start, end)), date_of(max_int(start, end)), convention,
            date_of(reference_start), date_of(reference_end), frequency, end_of_month,
        ))
    if maturity != ABSENT or holidays != NULL:
        return (
            count_with_terms(start, end, convention, maturity, holidays, calendar)
            / (0.25 * quarter_days_per_year(convention))
        )
    return two_date_fraction(start, end, convention)
