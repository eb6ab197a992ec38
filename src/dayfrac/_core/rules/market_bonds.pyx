# A bond's coupon period and accrued interest, from its terms. Any of `issue`,
# `first_coupon`, `last_coupon`, `end_of_month` and `record_date` may be ABSENT, which
# is less than every serial.

cdef struct Accrual:  # the period that holds a settlement
    bint valid
    int start
    int end
    Schedule dates
    Place regular  # the regular period that holds it
    int end_index  # that of the regular date at which it ends, unless it is an odd last


cdef inline Accrual accrual_of(
    int settlement, int maturity, int frequency,
    int issue, int first_coupon, int last_coupon, int end_of_month,
) noexcept nogil:
    cdef:
        bint has_first = first_coupon != ABSENT, has_last = last_coupon != ABSENT
        Date anchor = date_of(pick(has_last, last_coupon, maturity))
        Date first = date_of(pick(has_first, first_coupon, anchor.serial))
        bint snaps = anchor.ends_month & (
            (end_of_month == 1) | ((end_of_month == ABSENT) & first.ends_month)
        )
        int roll = pick(snaps, MONTH_END, greater(anchor.day, first.day))
        Schedule dates = Schedule(anchor.months, frequency, roll)
        Place regular = place_of(date_of(settlement), dates)
        bint in_first = settlement < first_coupon
        bint in_last = has_last & (settlement >= last_coupon)
        int earliest = pick(in_first, FIRST_SERIAL, regular.start)
        bint in_order = (
            (issue <= settlement) & (settlement < maturity) & (issue < first.serial)
            & (first.serial <= anchor.serial) & (last_coupon < maturity)
        )
        unsigned twelfths = (anchor.months - first.months) * frequency
        int periods_before_anchor = twelfths // 12
        bint on_schedule = (
            (anchor.ends_month | (anchor.day == roll))
            & (first.ends_month | (first.day == roll))
            & (twelfths % 12 == 0)
        )
    return Accrual(
        in_order & on_schedule & ((issue != ABSENT) | (not in_first)),
        pick(in_last, last_coupon, greater(issue, earliest)),
        pick(in_last, maturity, pick(in_first, first_coupon, regular.end)),
        dates,
        regular,
        pick(in_first, -periods_before_anchor, regular.index + 1),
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
    return only_if(period.valid & (period.start >= FIRST_SERIAL), period.start)


cdef inline double market_next_coupon(
    int settlement, int maturity, int frequency,
    int issue, int first_coupon, int last_coupon, int end_of_month,
) noexcept nogil:
    cdef Accrual period = accrual_of(
        settlement, maturity, frequency, issue, first_coupon, last_coupon, end_of_month
    )
    return only_if(period.valid, period.end)


cdef inline double market_accrued(
    int settlement, int maturity, double rate, int frequency, int convention,
    int issue, int first_coupon, int last_coupon, int end_of_month, int record_date,
) noexcept nogil:
    # Every convention is worked out and one is picked, so that a mixed book vectorises.
    cdef:
        Accrual period = accrual_of(
            settlement, maturity, frequency,
            issue, first_coupon, last_coupon, end_of_month,
        )
        bint is_ex = is_ex_coupon(settlement, record_date)
        Date a = date_of(pick(is_ex, settlement, period.start))
        Date b = date_of(pick(is_ex, period.end, settlement))
        bint is_365l = convention == MARKET_ACT_365L
        bint canadian = convention == MARKET_ACT_365_CANADIAN
        int days = pick(
            convention == MARKET_30E_360_ISDA,
            days_30e_isda(a, b, maturity),
            fraction_days(a, b, convention),
        )
        double year = pick_real(
            is_365l | (convention == MARKET_ACT_365L_ISDA),
            long_year(
                date_of(period.start), date_of(period.end), is_365l & (frequency == 1)
            ),
            fraction_year(a, b, convention),
        )
        double years = act_act_or(a, b, convention, days, year)
    years = pick_real(
        canadian | (convention == MARKET_ACT_ACT_ICMA),
        years_in_pieces(a, b, period.dates, canadian),
        years,
    )
    cdef double interest = 100 * rate * years
    return only_if(
        period.valid & (period.start >= FIRST_SERIAL) & (convention != MARKET_BUS_252)
        & fits_record_date(period, record_date),
        # The difference keeps a rate of 0 from giving -0.0.
        pick_real(
            is_ex, 0 - interest, pick_real(period.start == settlement, 0, interest)
        ),
    )
