# Which numbers each kind of argument accepts; _arguments/ words the refusals.
#
# An argument travels as a double, its "code": NaN if missing, infinite if refused.

from libc.float cimport DBL_MAX
from libc.math cimport INFINITY, isnan

cdef enum Kind:
    DATE
    EXCEL_DATE  # also serials below 61
    DAYS360_DATE  # the same, rounded to the second
    NUMBER
    FLAG
    BASIS
    FREQUENCY
    MARKET_FREQUENCY
    CHOICE  # the position of a name in a list


cdef inline bint is_date(Kind kind) noexcept nogil:
    return kind <= DAYS360_DATE


cdef inline bint is_within(double value, double low, double high) noexcept nogil:
    return (value >= low) & (value < high)


cdef inline bint is_finite(double value) noexcept nogil:
    return fabs(value) <= DBL_MAX


cdef inline bint is_frequency(double value) noexcept nogil:
    return is_within(value, 1, 3) | is_within(value, 4, 5)


cdef inline double with_half_second(double serial) noexcept nogil:
    return pick_real(serial >= 0, serial + 0.5 / 86400, serial)


cdef inline double code_of_serial(Kind kind, double serial) noexcept nogil:
    cdef:
        bint early = (kind != DATE) & is_within(serial, 0, FIRST_SHARED_SERIAL)
        bint outside = (serial < FIRST_SHARED_SERIAL) | (serial >= LAST_SERIAL + 1)
        int early_code = EARLY + <int>pick_real(early, serial, 0)
    return pick_real(early, early_code, pick_real(outside, INFINITY, serial))


cdef inline double code_of_number(Kind kind, double value) noexcept nogil:
    cdef bint accepted
    if is_date(kind):
        return code_of_serial(
            kind, with_half_second(value) if kind == DAYS360_DATE else value
        )
    if kind == BASIS:
        accepted = is_within(value, 0, 5)
    elif kind == FREQUENCY:
        accepted = is_frequency(value)
    elif kind == MARKET_FREQUENCY:
        accepted = value in (1, 2, 3, 4, 6, 12)
    else:
        accepted = is_finite(value)
    return value if accepted or isnan(value) else INFINITY
