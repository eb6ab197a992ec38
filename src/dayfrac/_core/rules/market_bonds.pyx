# A bond's coupon period and accrued interest, from its terms. Any of `issue`,
# `first_coupon`, `last_coupon`, `end_of_month` and `record_date` may be ABSENT, which
# is less than every serial.

cdef struct KnownDate:  # a given coupon date, from which the schedule is inferred
    int months
    int day
    # The latest roll day that gives this date: MONTH_END at the end of a month, and
    # otherwise its own day.
    int latest_roll

cdef struct Accrual:  # the coupon period that contains the settlement date
    bint valid
    int start
    int end
    Schedule dates
    RegularPeriod regular  # the regular period that contains the settlement date
    # The index of `end` among the regular dates, unless this is an odd last period.
    int end_index
    int last_coupon  # ABSENT if not given, or if the given date is to be ignored


cdef inline KnownDate known_date(int serial) noexcept nogil:
    cdef Date date = date_of(serial)
    return KnownDate(date.months, date.day, roll_day(date))


cdef inline KnownDate select_known(
    bint condition, KnownDate a, KnownDate b
) noexcept nogil:
    return KnownDate(
        select_int(condition, a.months, b.months),
        select_int(condition, a.day, b.day),
        select_int(condition, a.latest_roll, b.latest_roll),
    )


cdef inline Schedule schedule_through(
    KnownDate anchor, KnownDate first, int frequency, int end_of_month
) noexcept nogil:
    cdef bint snaps = (anchor.latest_roll == MONTH_END) & (
        (end_of_month == 1)
        | ((end_of_month == ABSENT) & (first.latest_roll == MONTH_END))
    )
    cdef int roll = select_int(snaps, MONTH_END, max_int(anchor.day, first.day))
    return Schedule(anchor.months, frequency, roll)


cdef inline unsigned twelfths_before_anchor(
    KnownDate date, Schedule dates
) noexcept nogil:
    # Months times frequency, so that one period is 12 units at any frequency.
    return (dates.months - date.months) * dates.frequency


cdef inline bint is_on_roll_day(KnownDate date, Schedule dates) noexcept nogil:
    return (date.day <= dates.roll) & (dates.roll <= date.latest_roll)


cdef inline bint are_regular(
    KnownDate anchor, KnownDate first, Schedule dates
) noexcept nogil:
    return (
        is_on_roll_day(anchor, dates) & is_on_roll_day(first, dates)
        & (twelfths_before_anchor(first, dates) % 12 == 0)
    )


cdef inline bint is_regular_penultimate(
    KnownDate last, KnownDate due, KnownDate first, int frequency, int end_of_month
) noexcept nogil:
    # Whether `last` is just the regular coupon date before maturity. Data vendors
    # supply that date even for a bond with no odd period.
    cdef Schedule dates = schedule_through(due, first, frequency, end_of_month)
    return (
        (end_of_month != 1) & are_regular(due, first, dates)
        & is_on_roll_day(last, dates) & (twelfths_before_anchor(last, dates) == 12)
    )


cdef inline Accrual accrual_of(
    int settlement, int maturity, int frequency,
    int issue, int first_coupon, int last_coupon, int end_of_month,
) noexcept nogil:
    cdef:
        bint has_first = first_coupon != ABSENT, has_last = last_coupon != ABSENT
        KnownDate due = known_date(maturity)
        KnownDate last = known_date(select_int(has_last, last_coupon, maturity))
        KnownDate first = known_date(select_int(has_first, first_coupon, maturity))
    has_last &= not is_regular_penultimate(last, due, first, frequency, end_of_month)
    last_coupon = select_int(has_last, last_coupon, ABSENT)
    cdef KnownDate anchor = select_known(has_last, last, due)
    first = select_known(has_first, first, anchor)
    cdef:
        Schedule dates = schedule_through(anchor, first, frequency, end_of_month)
        RegularPeriod regular = regular_period_of(date_of(settlement), dates)
        bint in_first = settlement < first_coupon
        bint in_last = has_last & (settlement >= last_coupon)
        int earliest = select_int(in_first, FIRST_SERIAL, regular.start)
        int anchor_serial = select_int(has_last, last_coupon, maturity)
        int first_serial = select_int(has_first, first_coupon, anchor_serial)
        bint in_order = (
            (issue <= settlement) & (settlement < maturity) & (issue < first_serial)
            & (first_serial <= anchor_serial) & (last_coupon < maturity)
        )
        int periods_before_anchor = <int>twelfths_before_anchor(first, dates) // 12
    return Accrual(
        in_order & are_regular(anchor, first, dates)
        & ((issue != ABSENT) | (not in_first)),
        select_int(in_last, last_coupon, max_int(issue, earliest)),
        select_int(in_last, maturity, select_int(in_first, first_coupon, regular.end)),
        dates,
        regular,
        select_int(in_first, -periods_before_anchor, regular.index + 1),
        last_coupon,
    )


cdef inline bint fits_record_date(Accrual period, int record_date) noexcept nogil:
    return (record_date == ABSENT) | (
        (period.start < record_date) & (record_date <= period.end)
    )


cdef inline bint is_ex_coupon(int settlement, int record_date) noexcept nogil:
    return (record_date != ABSENT) & (settlement > record_date)


cdef inline double market_previous_coupon(
    int settlement, int maturity, int frequency,
    int issue, int first_coupon, int last_coupon, int end_of_month,
) noexcept nogil:
    cdef Accrual period = accrual_of(
        settlement, maturity, frequency, issue, first_coupon, last_coupon, end_of_month
    )
    return nan_unless(period.valid & (period.start >= FIRST_SERIAL), period.start)


cdef inline double market_next_coupon(
    int settlement, int maturity, int frequency,
    int issue, int first_coupon, int last_coupon, int end_of_month,
) noexcept nogil:
    cdef Accrual period = accrual_of(
        settlement, maturity, frequency, issue, first_coupon, last_coupon, end_of_month
    )
    return nan_unless(period.valid, period.end)


cdef inline double market_accrued(
    int settlement, int maturity, double rate, int frequency, int convention,
    int issue, int first_coupon, int last_coupon, int end_of_month, int record_date,
) noexcept nogil:
    # Computes every convention and then selects one, so that the loop vectorises even
    # when the rows have different conventions.
    cdef:
        Accrual period = accrual_of(
            settlement, maturity, frequency,
            issue, first_coupon, last_coupon, end_of_month,
        )
        bint is_ex = is_ex_coupon(settlement, record_date)
        Date a = date_of(select_int(is_ex, settlement, period.start))
        Date b = date_of(select_int(is_ex, period.end, settlement))
        bint is_365l = convention == MARKET_ACT_365L
        bint canadian = convention == MARKET_ACT_365_CANADIAN
        int days = select_int(
            convention == MARKET_30E_360_ISDA,
            days_30e_isda(a, b, maturity),
            fraction_days(a, b, convention),
        )
        double year = select_double(
            is_365l | (convention == MARKET_ACT_365L_ISDA),
            long_year(
                date_of(period.start), date_of(period.end), is_365l & (frequency == 1)
            ),
            fraction_year(a, b, convention),
        )
        double years = act_act_or(a, b, convention, days, year)
    years = select_double(
        canadian | (convention == MARKET_ACT_ACT_ICMA),
        years_in_pieces(a, b, period.dates, canadian),
        years,
    )
    cdef double interest = 100 * rate * years
    return nan_unless(
        period.valid & (period.start >= FIRST_SERIAL) & (convention != MARKET_BUS_252)
        & fits_record_date(period, record_date),
        # `0 - interest` gives 0.0 at a rate of 0, where `-interest` would give -0.0.
        select_double(
            is_ex, 0 - interest, select_double(period.start == settlement, 0, interest)
        ),
    )
