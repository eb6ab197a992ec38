# The payments that a bond has left, and their times, from its terms.
#
# A date's position is the index of its regular period, plus the fraction of that period
# that has passed. A payment's time, in periods, is its position minus that of
# settlement. Under 30/360, day counts are not additive near a month end, so each date
# is measured from the start of its own coupon period, even if that period is odd.

cdef struct Bond:
    double first_time  # NaN if the terms are invalid
    double first_coupon
    double later_count  # regular coupons after the first, one a period
    double coupon
    # The time from the last regular coupon to maturity; 0 without an odd last period.
    double last_span
    double last_amount  # the redemption, and the coupon of an odd last period
    double simple_time  # the part of the time that earns simple interest
    double accrued
    double frequency  # periods a year

cdef struct Terms:  # as in _reference/market_payments.py
    int settlement
    int maturity
    double rate
    int frequency
    int convention
    double redemption
    int issue
    int first_coupon
    int last_coupon
    int end_of_month
    int record_date

cdef struct Point:  # a date on the schedule
    # This field must come first, or clang for arm64 copies the struct in a way that
    # cannot be vectorised.
    RegularPeriod place
    Date date


cdef inline bint counts_thirties(int convention) noexcept nogil:
    return (convention == MARKET_30E_360_ISDA) | is_among(
        convention, MARKET_30_360_BOND_BASIS, MARKET_30_360_US, MARKET_30E_360
    )


cdef inline int thirty_days(Date a, Date b, Terms terms) noexcept nogil:
    cdef int days = days_30_bond_basis(a, b), convention = terms.convention
    days = select_int(convention == MARKET_30_360_US, days_30_sia(a, b), days)
    days = select_int(convention == MARKET_30E_360, days_30_eu(a, b), days)
    days = select_int(
        convention == MARKET_30E_360_ISDA, days_30e_isda(a, b, terms.maturity), days
    )
    return select_int(a.serial == b.serial, 0, days)


cdef inline double interest_between(
    Point a, Point b, Terms terms, bint is_paid
) noexcept nogil:
    # Under the Canadian convention, the interest actually paid follows its own rule,
    # but conversion between price and yield uses ICMA's.
    cdef double in_pieces = years_between_periods(
        a.date.serial, a.place, b.date.serial, b.place, terms.frequency,
        is_paid & (terms.convention == MARKET_ACT_365_CANADIAN),
    )
    cdef double in_thirties = thirty_days(a.date, b.date, terms) / 360.0
    cdef bint has_thirties = counts_thirties(terms.convention)
    return 100 * terms.rate * select_double(has_thirties, in_thirties, in_pieces)


cdef inline double share_at(
    Point point, Date start, int start_position, Terms terms
) noexcept nogil:
    # `start` is the first day of the coupon period that contains `point`.
    # `start_position` is in 360ths of a period.
    cdef bint thirty = counts_thirties(terms.convention)
    cdef int days = select_int(
        thirty,
        thirty_days(start, point.date, terms) * terms.frequency
        + start_position - 360 * point.place.index,
        point.date.serial - point.place.start,
    )
    return <double>days / select_int(thirty, 360, point.place.end - point.place.start)


cdef inline Point point_on(int serial, Schedule dates) noexcept nogil:
    return Point(regular_period_of(date_of(serial), dates), date_of(serial))


cdef inline Point regular_point(int index, int serial) noexcept nogil:
    # Returns the point on a regular date. Its period is given a length of one day,
    # because the length does not matter for a point at the very start.
    return Point(RegularPeriod(index, serial, serial + 1), date_of(serial))


cdef inline Point either(bint condition, Point a, Point b) noexcept nogil:
    cdef RegularPeriod place = RegularPeriod(
        select_int(condition, a.place.index, b.place.index),
        select_int(condition, a.place.start, b.place.start),
        select_int(condition, a.place.end, b.place.end),
    )
    return Point(place, date_of(select_int(condition, a.date.serial, b.date.serial)))


cdef inline Accrual accrual_on(Terms terms) noexcept nogil:
    return accrual_of(
        terms.settlement, terms.maturity, terms.frequency,
        terms.issue, terms.first_coupon, terms.last_coupon, terms.end_of_month,
    )


cdef inline bint awaits_odd_last(Terms terms) noexcept nogil:
    # Whether an odd last period follows the period that contains settlement.
    return terms.settlement < accrual_on(terms).last_coupon


cdef inline Bond bond_of(
    Terms terms, int method, bint is_paid, bint may_be_odd
) noexcept nogil:
    # `may_be_odd` is a compile-time constant. If it is False, the compiler removes the
    # code for odd periods.
    cdef:
        Accrual period = accrual_on(terms)
        Point settled = Point(period.regular, date_of(terms.settlement))
        Point start = Point(period.regular, date_of(period.start))
        Point end = regular_point(period.end_index, period.end), anchor, due
        Point next_regular = regular_point(period.regular.index + 1, period.regular.end)
        int start_position = 360 * period.regular.index
        bint is_ex = is_ex_coupon(terms.settlement, terms.record_date)
        bint has_last = period.last_coupon != ABSENT
        bint in_last = has_last & (terms.settlement >= period.last_coupon), is_regular
        double coupon = 100 * terms.rate / terms.frequency
        double end_position = period.end_index - period.regular.index, odd_last
        double next_position = 1
        Bond bond
    bond.first_coupon, bond.coupon = coupon, coupon
    bond.last_span, bond.last_amount = 0, terms.redemption
    if may_be_odd:
        start = point_on(period.start, period.dates)
        due = point_on(terms.maturity, period.dates)
        end = either(in_last, due, end)
        is_regular = (
            (period.start == start.place.start) & (period.end == start.place.end)
        )
        bond.first_coupon = select_double(
            is_regular, coupon, interest_between(start, end, terms, is_paid)
        )
        start_position = select_int(
            is_regular | in_last,
            360 * start.place.index,
            360 * period.end_index
            - thirty_days(start.date, end.date, terms) * terms.frequency,
        )
        next_position += select_double(
            is_regular, 0, share_at(next_regular, start.date, start_position, terms)
        )
        anchor = point_on(
            select_int(has_last, period.last_coupon, terms.maturity), period.dates
        )
        odd_last = select_double(
            terms.maturity == anchor.place.end, coupon,
            interest_between(anchor, due, terms, is_paid),
        )
        bond.last_span = select_double(
            terms.maturity == anchor.place.end, 1,
            due.place.index + share_at(due, anchor.date, 0, terms),
        )
        end_position = select_double(
            in_last, bond.last_span - period.regular.index, end_position
        )
        bond.last_span = select_double(has_last & (not in_last), bond.last_span, 0)
        bond.last_amount += select_double(has_last & (not in_last), odd_last, 0)
    cdef:
        double interest = interest_between(
            either(is_ex, settled, start), either(is_ex, end, settled), terms, is_paid
        )
        double share = share_at(settled, start.date, start_position, terms)
        double time = end_position - share
        double to_regular = select_double(
            period.end <= period.regular.end, time, next_position - share
        )
        bint is_simple = (
            (method == METHOD_STREET) & (period.end == terms.maturity)
        )
        bint can_be_priced = counts_thirties(terms.convention) | is_either(
            terms.convention, MARKET_ACT_ACT_ICMA, MARKET_ACT_365_CANADIAN
        )
    bond.frequency = terms.frequency
    bond.accrued = select_double(is_ex, 0 - interest, interest)
    bond.first_coupon = select_double(is_ex, 0, bond.first_coupon)
    bond.later_count = select_int(in_last, 0, -period.end_index)
    bond.simple_time = select_double(
        method == METHOD_TREASURY, to_regular, select_double(is_simple, time, 0)
    )
    bond.first_time = nan_unless(
        period.valid & (period.start >= FIRST_SERIAL) & can_be_priced
        & fits_record_date(period, terms.record_date)
        & (terms.rate >= 0) & (terms.redemption > 0),
        time,
    )
    return bond


cdef inline Bond regular_bond_of(Terms terms, int method, bint is_paid) noexcept nogil:
    terms.issue = terms.first_coupon = terms.last_coupon = ABSENT
    return bond_of(terms, method, is_paid, False)


cdef Bond one_bond(const Terms* terms, int method, bint is_paid) noexcept nogil:
    if terms.issue == terms.first_coupon == terms.last_coupon == ABSENT:
        return regular_bond_of(terms[0], method, is_paid)
    return bond_of(terms[0], method, is_paid, True)


cdef Bond by_money_market(Bond bond, const Terms* terms) noexcept nogil:
    # If the buyer has only one payment left to receive, it is discounted at simple
    # interest, on actual days / 365.
    cdef int days = terms.maturity - terms.settlement
    cdef double further = bond.later_count + awaits_odd_last(terms[0])
    if further > is_ex_coupon(terms.settlement, terms.record_date):
        return bond
    if terms.convention == MARKET_ACT_365_CANADIAN:
        bond = one_bond(terms, METHOD_COMPOUND, True)  # the coupon paid, not ICMA's
    bond.last_amount += select_double(bond.later_count > 0, bond.coupon, 0)
    bond.later_count = bond.last_span = 0
    bond.simple_time = days * terms.frequency / 365.0
    bond.first_time = nan_unless(bond.first_time == bond.first_time, bond.simple_time)
    return bond


cdef inline Bond bill_of(Terms terms) noexcept nogil:
    # Time is in halves of the year that begins at settlement. A bill that runs for more
    # than half a year compounds once.
    cdef:
        Date settled = date_of(terms.settlement)
        int year = serial_in_month(settled.months + 12, settled.day) - terms.settlement
        int days = terms.maturity - terms.settlement
        double time = 2.0 * days / year
        bint valid = (0 < days) & (days <= year)
    return Bond(
        first_time=nan_unless(valid & (terms.rate == 0) & (terms.redemption > 0), time),
        first_coupon=0, later_count=0, coupon=0, last_span=0,
        last_amount=terms.redemption, simple_time=time - (days > 183), accrued=0,
        frequency=2,
    )


cdef inline Bond quoted_bond(const Terms* terms, int method) noexcept nogil:
    if method == METHOD_BILL:
        return bill_of(terms[0])
    cdef Bond bond = one_bond(terms, method, False)
    return by_money_market(bond, terms) if method == METHOD_MONEY_MARKET else bond


cdef inline double market_cash_flows(Terms terms) noexcept nogil:
    # Returns the number of payments.
    cdef Bond bond = one_bond(&terms, METHOD_COMPOUND, True)
    return nan_unless(
        bond.first_time + bond.first_coupon + bond.coupon + bond.last_amount < INFINITY,
        1 + bond.later_count + awaits_odd_last(terms),
    )


cdef inline void list_market_payments(
    Terms terms, Listing* listing, int64_t row
) noexcept nogil:
    cdef:
        Bond bond = one_bond(&terms, METHOD_COMPOUND, True)
        Accrual period = accrual_on(terms)
        bint has_odd_last = awaits_odd_last(terms)
        int frequency = terms.frequency
        int index, count = 1 + <int>bond.later_count + has_odd_last
        Py_ssize_t first = listing.used, last = first + count - 1
    for index in range(count):
        listing.rows[first + index] = row
        listing.unix_days[first + index] = (
            regular_date(period.dates, period.end_index + index) - UNIX_EPOCH
        )
        listing.years[first + index] = (bond.first_time + index) / frequency
        listing.amounts[first + index] = bond.coupon
    listing.amounts[first] = bond.first_coupon
    listing.unix_days[last] = terms.maturity - UNIX_EPOCH
    listing.years[last] = (
        (bond.first_time + bond.later_count + bond.last_span) / frequency
    )
    if has_odd_last:
        listing.amounts[last] = 0  # its own coupon is in the last amount
    listing.amounts[last] += bond.last_amount
    listing.used += count
