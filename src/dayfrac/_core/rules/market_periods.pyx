# The market conventions that need more than two dates, and the two entry points.

cdef struct Reference:
    Date start
    Date end
    int frequency


cdef inline bint is_regular(Reference period) noexcept nogil:
    cdef int roll = greater(period.start.day, period.end.day)
    return (
        serial_in_month(period.start.months, roll) == period.start.serial
        and serial_in_month(period.start.months + 12 // period.frequency, roll)
        == period.end.serial
    )


cdef int notional_date(Reference period, int index) noexcept nogil:
    # Index 0 is the start of the reference period, and 1 its end. One of the two
    # may be a month end that stands for a later day.
    cdef int roll = greater(period.start.day, period.end.day)
    if period.start.ends_month and period.end.ends_month:
        roll = MONTH_END
    return serial_in_month(period.start.months + index * (12 // period.frequency), roll)


cdef int notional_index(Reference period, Date date) noexcept nogil:
    cdef int index = (date.months - period.start.months) * period.frequency // 12
    while notional_date(period, index) > date.serial:
        index -= 1
    while notional_date(period, index + 1) <= date.serial:
        index += 1
    return index


cdef double notional_share(Reference period, int index, Date a, Date b) noexcept nogil:
    cdef int start = notional_date(period, index)
    cdef int end = notional_date(period, index + 1)
    return <double>(lesser(end, b.serial) - greater(start, a.serial)) / (end - start)


cdef double act_act_icma(Date a, Date b, Reference period) noexcept nogil:
    if period.start.serial <= a.serial and b.serial <= period.end.serial:
        return notional_share(period, 0, a, b) / period.frequency
    cdef int first = notional_index(period, a), last = notional_index(period, b)
    cdef double periods = notional_share(period, first, a, b)
    if last > first:
        periods += last - first - 1 + notional_share(period, last, a, b)
    return periods / period.frequency


cdef double act_365_canadian(Date a, Date b, Reference period) noexcept nogil:
    cdef int days = b.serial - a.serial
    if days < 365 // period.frequency:
        return days / 365.0
    cdef int days_left = period.end.serial - period.start.serial - days
    return 1.0 / period.frequency - days_left / 365.0


cdef double act_365l(Date a, Date b, Reference period) noexcept nogil:
    cdef int year = days_in_year(period.end.year)
    if period.frequency == 1:
        year = 365 + (
            leap_days_within(period.start, period.end) > period.start.is_leap_day
        )
    return <double>(b.serial - a.serial) / year


cdef double fraction_by_reference(
    int start, int end, int convention, Reference period
) noexcept nogil:
    cdef Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
    cdef double forward
    if period.start.serial >= period.end.serial:
        return NAN
    if convention == MARKET_ACT_365L:
        if a.serial < period.start.serial or b.serial > period.end.serial:
            return NAN
        forward = act_365l(a, b, period)
    elif not is_regular(period):
        return NAN
    elif convention == MARKET_ACT_ACT_ICMA:
        forward = act_act_icma(a, b, period)
    else:
        forward = act_365_canadian(a, b, period)
    return signed_by_order(start, end, convention, forward)


cdef double count_with_terms(
    int start, int end, int convention, int maturity, const Holidays* holidays
) noexcept nogil:
    cdef int week
    if convention == MARKET_BUS_252:
        week = week_of(own_week(holidays), ABSENT)
        return rank_of(end, holidays, week) - rank_of(start, holidays, week)
    cdef:
        Date a = date_of(lesser(start, end)), b = date_of(greater(start, end))
        bint keeps_its_day = b.ends_february and b.serial == maturity
        int days = days_30(a, a.ends_month, b, b.ends_month and not keeps_its_day)
    return signed_by_order(start, end, convention, days)


cdef inline double market_day_count(
    int start, int end, int convention, int reference_start, int reference_end,
    int frequency, int maturity, const Holidays* holidays,
) noexcept nogil:
    if maturity != ABSENT or holidays != NULL:
        return count_with_terms(start, end, convention, maturity, holidays)
    return two_date_count(start, end, convention)


cdef inline double market_year_fraction(
    int start, int end, int convention, int reference_start, int reference_end,
    int frequency, int maturity, const Holidays* holidays,
) noexcept nogil:
    # The generated caller has checked that the terms given are the convention's.
    cdef Reference period
    if frequency != ABSENT:
        period = Reference(date_of(reference_start), date_of(reference_end), frequency)
        return fraction_by_reference(start, end, convention, period)
    if maturity != ABSENT or holidays != NULL:
        return (
            count_with_terms(start, end, convention, maturity, holidays)
            / market_year(convention)
        )
    return two_date_fraction(start, end, convention)
