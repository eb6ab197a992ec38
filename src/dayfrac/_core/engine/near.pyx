# For speed alone: the calendar in 16 bits, so that a vector holds twice the dates.
#
# It serves the 65,536 days from 1920-03-01, in which every fourth year leaps. Only the
# splitting of a serial differs: each `near_` rule hands its dates to the one rule.

from libc.stdint cimport uint16_t

cdef enum:
    NEAR_YEAR = 1920
    NEAR_START = 7366  # its 1 March
    NEAR_DAYS = 65536


cdef inline bint are_near(int a, int b) noexcept nogil:
    return (<unsigned>(a - NEAR_START) | <unsigned>(b - NEAR_START)) < NEAR_DAYS


cdef inline uint16_t high_half(uint16_t a, uint16_t b) noexcept nogil:
    return (<unsigned>a * b) >> 16


cdef inline Date near_date_of(int serial) noexcept nogil:
    # Every step is cut back to 16 bits, or the compiler would widen the lanes. No
    # shift follows a high half, since clang would merge the two in 32 bits.
    cdef:
        uint16_t days = serial - NEAR_START
        uint16_t estimate = high_half(days, 179)  # the years, or one too few
        uint16_t quarter_days = 4 * days + 3 - 1461 * estimate
        uint16_t is_late = quarter_days >= 1461
        uint16_t years = estimate + is_late
        uint16_t into_year = quarter_days - (1461 if is_late else 0)
        uint16_t since_march = into_year >> 2
        # This is (5 * since_march + 2) // 153, so March is 0.
        uint16_t month = high_half(since_march + 123, 2141) - 4
        uint16_t into_month = 5 * since_march + 2 - 153 * month
        uint16_t march_year = NEAR_YEAR + years
        Date date
    date.serial = serial
    date.march_year = march_year
    date.year = <uint16_t>(march_year + (<uint16_t>(month + 6) >> 4))
    date.months = <uint16_t>(12 * march_year + month + 2)
    date.day = <uint16_t>(high_half(into_month, 13108) + 1)  # into_month // 5
    date.days_since_march = since_march
    date.leap_days = <uint16_t>((years >> 2) + leap_years_through(NEAR_YEAR))
    date.is_leap_day = into_year == 1460
    date.ends_february = into_year > 1456
    date.ends_month = date.ends_february | (into_month >= 148)
    return date


cdef inline double near_yearfrac(
    int start_date, int end_date, int basis
) noexcept nogil:
    cdef int first = lesser(start_date, end_date), last = greater(start_date, end_date)
    return years_between(near_date_of(first), near_date_of(last), basis)


cdef inline double near_days360(
    int start_date, int end_date, int method
) noexcept nogil:
    return days360_between(near_date_of(start_date), near_date_of(end_date), method)


cdef inline double near_two_date_count(
    int start, int end, int convention
) noexcept nogil:
    cdef Date a = near_date_of(lesser(start, end))
    cdef Date b = near_date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_days(a, b, convention))


cdef inline double near_two_date_fraction(
    int start, int end, int convention
) noexcept nogil:
    cdef Date a = near_date_of(lesser(start, end))
    cdef Date b = near_date_of(greater(start, end))
    return signed_by_order(start, end, convention, market_years(a, b, convention))
