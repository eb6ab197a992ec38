# Converts decimal digits to the nearest double.

from libc.math cimport frexp, ldexp

cdef enum:
    MAX_PLACES = 22  # the highest power of ten that a double holds exactly

cdef double POWERS_OF_TEN[MAX_PLACES + 1]
cdef uint64_t POWERS_OF_FIVE[MAX_PLACES + 1]
for _places in range(MAX_PLACES + 1):
    POWERS_OF_TEN[_places] = float(10 ** <object>_places)
    POWERS_OF_FIVE[_places] = 5 ** <object>_places


cdef double corrected_quotient(double rough, uint64_t low, int places) noexcept nogil:
    # Corrects `rough`, which is within a few units in the last place, to the nearest
    # double. The remainder of the exact division is small, so 64-bit arithmetic finds
    # it exactly even though the products wrap round.
    cdef:
        int exponent = 0
        int64_t units = <int64_t>ldexp(frexp(rough, &exponent), 53)
        int shift = 53 - exponent - places
        int64_t divisor = POWERS_OF_FIVE[places] << max_int(-shift, 0)
        int64_t twice_left = 2 * (
            (low << max_int(shift, 0)) - <uint64_t>units * divisor
        )
    if not (<int64_t>1 << 52) + 8 < units < (<int64_t>1 << 53) - 8:
        return INFINITY  # near a power of two, where the exponent might change
    while twice_left > divisor or (twice_left == divisor and units & 1):
        units, twice_left = units + 1, twice_left - 2 * divisor
    while twice_left < -divisor or (twice_left == -divisor and units & 1):
        units, twice_left = units - 1, twice_left + 2 * divisor
    return ldexp(<double>units, exponent - 53)


cdef inline bint is_exactly_whole(
    double rough, uint64_t low, int places
) noexcept nogil:
    if not (rough < 1e9 and 0 <= places <= MAX_PLACES and rough == <int>rough):
        return False
    return low == (<uint64_t>rough * POWERS_OF_FIVE[places]) << places


cdef inline double nearest_double(
    uint64_t high, uint64_t low, int places
) noexcept nogil:
    # Returns the double nearest to the 128-bit integer divided by 10 ** places, or
    # infinity in the few cases that are left to Python.
    if not -MAX_PLACES <= places <= MAX_PLACES or high >> 44:
        return INFINITY
    if high == 0 and low >> 53 == 0:  # both are exact, so this rounds only once
        if places < 0:
            return <double><int64_t>low * POWERS_OF_TEN[-places]
        return <double><int64_t>low / POWERS_OF_TEN[places]
    if places < 0:
        return INFINITY
    cdef double digits = <double>high * 18446744073709551616.0 + <double>low
    cdef double rough = digits / POWERS_OF_TEN[places]
    # Checks for an exact whole number first. It is often a power of two, which
    # `corrected_quotient` would leave to Python.
    if is_exactly_whole(rough, low, places):
        return rough
    return corrected_quotient(rough, low, places)
