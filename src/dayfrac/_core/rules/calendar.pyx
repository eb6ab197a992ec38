# The proleptic Gregorian calendar, for years -399 to 10399, without branches.
#
# A serial counts real days from 1899-12-30, so from 1900-03-01 it is Excel's.
# Years run from March here, which puts the leap day last. The month and day
# come from Neri and Schneider, "Euclidean affine functions and their
# application to calendar algorithms" (2022).

cimport cython

cdef enum:
    # Counting from 1 March of year -400 keeps every division unsigned.
    YEAR_SHIFT = 400
    SERIAL_SHIFT = 839996

cdef struct Date:
    int serial
    int year
    int months  # 12 * year + month - 1
    int day
    int march_year  # the year of the last 1 March on or before the date
    int days_since_march
    int leap_days  # 29 Februaries before the date, from a fixed origin
    int leap_years  # leap years before this year, from the same origin
    bint in_leap_year
    bint had_leap_day  # the February before that 1 March had 29 days
    bint awaits_leap_day  # the February after that 1 March has 29 days
    bint is_leap_day
    bint ends_february
    bint ends_month

cdef struct NearDate:  # a Date with 16-bit fields, for engine/near.pyx
    unsigned short serial  # days since NEAR_START
    short year, months, day, march_year, days_since_march, leap_days, leap_years
    bint in_leap_year, had_leap_day, awaits_leap_day
    bint is_leap_day, ends_february, ends_month

# A day count accepts either struct. A SIMD register holds twice as many 16-bit numbers,
# so a rule declares its small local variables as `cython.typeof(a.day)`, to keep them
# as narrow as the date's fields.
ctypedef fused AnyDate:
    Date
    NearDate

# A year, a month and a day packed into one number, which sorts in date order.
ctypedef long long Fields

# A rule of two dates takes serials, or the fields of Python's `date` objects.
ctypedef fused AnyDay:
    int
    Fields


cdef inline Date date_of(int serial) noexcept nogil:
    cdef:
        unsigned quarter_days = 4 * <unsigned>(serial + SERIAL_SHIFT) + 3
        unsigned century = quarter_days // 146097
        # Adds back the leap days that century years skip, so that every fourth year is
        # a leap year.
        unsigned skipped = century - (century >> 2)
        unsigned julian = quarter_days + 4 * skipped
        unsigned year = julian // 1461
        int into_year = julian - 1461 * year
        int into_century = quarter_days - 146097 * century
        int month_and_day = 2141 * (into_year >> 2) + 197913
        int month = month_and_day >> 16  # 3 to 14
        int into_month = month_and_day & 0xFFFF
        Date date
    date.serial = serial
    date.march_year = <int>year - YEAR_SHIFT
    date.year = date.march_year + (month > 12)
    date.months = <int>(12 * year) + month - (12 * YEAR_SHIFT + 1)
    date.day = ((into_month * 31345) >> 26) + 1  # into_month // 2141
    date.days_since_march = into_year >> 2
    date.leap_days = (year >> 2) - skipped
    date.leap_years = leap_years_through(date.year - 1)
    date.in_leap_year = is_leap(date.year)
    date.had_leap_day = is_leap(date.march_year)
    date.awaits_leap_day = is_leap(date.march_year + 1)
    date.is_leap_day = into_year == 1460
    date.ends_february = (into_year > 1456) | (into_century > 146092)
    date.ends_month = date.ends_february | (into_month + 2141 > 0xFFFF)
    return date


cdef inline int leap_years_through(int year) noexcept nogil:
    # Counts from the same origin as Date.leap_days.
    cdef:
        int shifted = year + YEAR_SHIFT
        int century = (shifted * 5243) >> 19  # shifted // 100
    return (shifted >> 2) - century + (century >> 2)


cdef inline bint is_leap(int year) noexcept nogil:
    # A multiple of 25 is a leap year only if it is divisible by 16; any other year, if
    # it is divisible by 4. The multiplication tests for a multiple of 25 without
    # dividing: only for those is the 32-bit product this small.
    cdef unsigned shifted = year + YEAR_SHIFT
    return shifted & select_int(shifted * 0xC28F5C29u <= 0x0A3D70A3u, 15, 3) == 0


cdef inline int days_in_year(int year) noexcept nogil:
    return 365 + is_leap(year)


cdef inline int first_of_march(int year) noexcept nogil:
    return 365 * (year + YEAR_SHIFT) + leap_years_through(year) - SERIAL_SHIFT


cdef inline int serial_of(int months, int day) noexcept nogil:
    # A day beyond the month's end runs on into the next month.
    cdef:
        unsigned shifted = months - 2 + 12 * YEAR_SHIFT
        unsigned year = shifted // 12
        int since_march = shifted - 12 * year
        int days_since_march = ((979 * since_march + 18) >> 5) + day - 1
    return first_of_march(<int>year - YEAR_SHIFT) + days_since_march


cdef inline int days_in_month(int months) noexcept nogil:
    cdef:
        unsigned shifted = months - 2 + 12 * YEAR_SHIFT
        unsigned march_year = shifted // 12
        int since_march = shifted - 12 * march_year
        int length = 30 + (((979 * since_march + 18) & 31) >= 13)
    return select_int(
        since_march == 11, 28 + is_leap(march_year + 1 - YEAR_SHIFT), length
    )


cdef inline Fields packed_fields(int year, int month, int day) noexcept nogil:
    return (year << 16) | (month << 8) | day


cdef inline Date date_of_fields(Fields fields) noexcept nogil:
    # Gives the same result as `date_of` for that day, but without dividing.
    cdef:
        int year = <int>(fields >> 16), month = (fields >> 8) & 0xFF
        int months_since_march = month + select_int(month < 3, 9, -3)
        Date date
    date.year, date.months, date.day = year, 12 * year + month - 1, fields & 0xFF
    date.march_year = year - (month < 3)
    date.days_since_march = ((979 * months_since_march + 18) >> 5) + date.day - 1
    date.serial = first_of_march(date.march_year) + date.days_since_march
    date.leap_days = leap_years_through(date.march_year)
    date.leap_years = leap_years_through(year - 1)
    date.in_leap_year = is_leap(year)
    date.had_leap_day = is_leap(date.march_year)
    date.awaits_leap_day = is_leap(date.march_year + 1)
    date.is_leap_day = date.days_since_march == 365
    # The first test is seldom true, so the rest is seldom evaluated.
    date.ends_february = fields & 0xFFFC == packed_fields(0, 2, 28) and (
        date.day == 28 + is_leap(year)
    )
    date.ends_month = date.day >= 28 and date.day == days_in_month(date.months)
    return date


cdef inline Date split(AnyDay day) noexcept nogil:
    if AnyDay is int:
        return date_of(day)
    else:
        return date_of_fields(day)


cdef inline Date earlier_of(AnyDay a, AnyDay b) noexcept nogil:
    cdef AnyDay day = a if a < b else b
    return split(day)


cdef inline Date later_of(AnyDay a, AnyDay b) noexcept nogil:
    cdef AnyDay day = a if a > b else b
    return split(day)


cdef inline double checked_serial(int year, int month, int day) noexcept nogil:
    # Returns NaN unless that day exists in years 1 to 9999.
    if not (1 <= year <= 9999 and 1 <= month <= 12 and day >= 1):
        return NAN
    cdef int months = 12 * year + month - 1
    if day > days_in_month(months):
        return NAN
    return serial_of(months, day)


cdef inline int leap_days_within(AnyDate a, AnyDate b) noexcept nogil:
    # The count includes both dates.
    return b.leap_days + b.is_leap_day - a.leap_days


cdef inline int leap_years_within(AnyDate a, AnyDate b) noexcept nogil:
    # The count includes the years of both dates.
    return b.leap_years + b.in_leap_year - a.leap_years


cdef inline int days_into_year(AnyDate date) noexcept nogil:
    march: cython.typeof(date.day) = -306
    if date.days_since_march < 306:
        march = 59 + date.had_leap_day
    return <short>(march + date.days_since_march)
