# An optimisation: date arithmetic in 16 bits, so that a SIMD register holds twice as
# many dates.
#
# It covers the 65,536 days from 1920-03-01, called "near" dates, in which every fourth
# year is a leap year. Only the conversion of a serial to year, month and day is
# different: each `near_` function then calls the ordinary rule.

from libc.stdint cimport uint16_t

cdef enum:
    NEAR_YEAR = 1920  # the year of NEAR_START
    NEAR_DAYS = 65536

cdef extern from *:
    """
    /* Makes these factors global variables, so that gcc uses a real multiplication. It
       would replace a 16-bit multiplication by a constant with as many as six shifts
       and additions. */
    #if defined(__GNUC__) && !defined(__clang__) && defined(__ELF__)
    #define DAYFRAC_FACTOR __attribute__((visibility("hidden"))) uint16_t
    #else
    #define DAYFRAC_FACTOR static const uint16_t
    #endif
    DAYFRAC_FACTOR dayfrac_month_factor = 2142, dayfrac_day_factor = 61;
    """
    const uint16_t MONTH_FACTOR "dayfrac_month_factor"
    const uint16_t DAY_FACTOR "dayfrac_day_factor"


cdef inline uint16_t high_half(uint16_t a, uint16_t b) noexcept nogil:
    return (<unsigned>a * b) >> 16


cdef inline NearDate near_date_of(uint16_t days) noexcept nogil:
    # Every intermediate value is truncated to 16 bits, or the compiler would use wider
    # SIMD lanes. The result of `high_half` is never shifted, because clang would merge
    # the two operations into a 32-bit one.
    cdef:
        uint16_t estimate = high_half(days, 179)  # whole years, or one too few
        uint16_t quarter_days = 4 * days + 3 - 1461 * estimate
        uint16_t is_late = quarter_days >= 1461
        uint16_t years = estimate + is_late
        uint16_t into_year = quarter_days - (1461 if is_late else 0)
        uint16_t since_march = into_year >> 2
        # Finds the month and the day with one multiplication, as date_of does. The high
        # half of the product is the month, counting March as 1. The low half is about
        # 2142 times the day.
        uint16_t month = high_half(since_march + 31, 2142)
        uint16_t into_month = MONTH_FACTOR * <uint16_t>(since_march + 31)
        # Multiplies and shifts to find the day. `high_half` would also work, but clang
        # 14 computes each call of it in 32 bits.
        uint16_t scaled_day = (into_month >> 6) * DAY_FACTOR + 2304
        short march_year = NEAR_YEAR + years
        short year = march_year + (since_march >= 306)
        NearDate date
    date.serial = days
    date.march_year = march_year
    date.year = year
    date.months = 12 * march_year + month + 1
    date.day = scaled_day >> 11
    date.days_since_march = since_march
    date.leap_days = years >> 2
    date.leap_years = <short>(year - 1) >> 2
    date.in_leap_year = year & 3 == 0
    date.had_leap_day = years & 3 == 0
    date.awaits_leap_day = (years & 3 == 3) & (march_year != 2099)
    date.is_leap_day = into_year == 1460
    date.ends_february = into_year > 1456
    date.ends_month = date.ends_february | (into_month > 0xFFFF - 2142)
    return date


cdef inline double near_yearfrac(
    uint16_t start_date, uint16_t end_date, short basis
) noexcept nogil:
    cdef NearDate a = near_date_of(min(start_date, end_date))
    return years_between(a, near_date_of(max(start_date, end_date)), basis)


cdef inline double near_days360(
    uint16_t start_date, uint16_t end_date, short method
) noexcept nogil:
    return days360_between(near_date_of(start_date), near_date_of(end_date), method)


cdef inline double near_two_date_count(
    uint16_t start, uint16_t end, short convention
) noexcept nogil:
    cdef NearDate a = near_date_of(min(start, end)), b = near_date_of(max(start, end))
    return signed_by_order(start, end, convention, market_days(a, b, convention))


cdef inline double near_two_date_fraction(
    uint16_t start, uint16_t end, short convention
) noexcept nogil:
    cdef NearDate a = near_date_of(min(start, end)), b = near_date_of(max(start, end))
    return signed_by_order(start, end, convention, market_years(a, b, convention))
