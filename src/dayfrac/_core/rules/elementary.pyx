# log, exp and expm1, accurate to a few units in the last place.
#
# The C library's versions cannot be vectorised, and differ in the last bit from one
# system to the next. These use only +, -, * and /, which are the same everywhere.

from libc.stdint cimport uint64_t
from libc.string cimport memcpy

cdef extern from *:
    """
    #define DAYFRAC_LN2_HIGH 0.693147180369123816490 /* the low 21 bits are 0 */
    #define DAYFRAC_LN2_LOW 1.90821492927058770002e-10
    #define DAYFRAC_ROUNDER 6755399441055744.0 /* 1.5 * 2**52 */
    """
    const double LN2_HIGH "DAYFRAC_LN2_HIGH"
    const double LN2_LOW "DAYFRAC_LN2_LOW"
    # Adding this rounds a double to a whole number, held in the sum's low bits.
    const double ROUNDER "DAYFRAC_ROUNDER"

cdef struct Exponential:
    double value
    double minus_one


cdef inline uint64_t bits_of(double value) noexcept nogil:
    cdef uint64_t bits = 0
    memcpy(&bits, &value, 8)
    return bits


cdef inline double from_bits(uint64_t bits) noexcept nogil:
    cdef double value = 0
    memcpy(&value, &bits, 8)
    return value


cdef inline double nearest_whole(double value) noexcept nogil:
    return (value + ROUNDER) - ROUNDER


cdef inline double small_integer(uint64_t twos_complement) noexcept nogil:
    # Converts to a double, exactly if the magnitude is below 2**51. Anything larger
    # gives a large number or NaN.
    return from_bits(bits_of(ROUNDER) + twos_complement) - ROUNDER


cdef inline double power_of_two(double exponent) noexcept nogil:
    return from_bits(bits_of(exponent + (ROUNDER + 1023)) << 52)


cdef inline double logarithm(double value) noexcept nogil:
    # The value must be positive and normal. It is split into 2**k * m, where m is
    # within a factor of sqrt(2) of 1.
    cdef:
        uint64_t one = bits_of(1.0)
        uint64_t biased = (bits_of(value) + one - bits_of(0.7071067811865476)) >> 52
        double k = small_integer(biased) - 1023
        double m = from_bits(bits_of(value) + one - (biased << 52))
        double s = (m - 1) / (m + 1)
        double t = s * s, t2 = t * t, t4 = t2 * t2
        # log(m) = 2 atanh(s). The series is summed in independent parts, which the
        # processor can compute in parallel.
        double low = (1.0 / 3 + t * (1.0 / 5)) + t2 * (1.0 / 7 + t * (1.0 / 9))
        double high = (1.0 / 11 + t * (1.0 / 13)) + t2 * (1.0 / 15 + t * (1.0 / 17))
        double tail = t * (low + t4 * (high + t4 * (1.0 / 19 + t * (1.0 / 21))))
    return k * LN2_HIGH + (2 * s + (2 * s * tail + k * LN2_LOW))


cdef inline Exponential exponential(double power) noexcept nogil:
    cdef:
        double x = select_double(
            power < -1400, -1400, select_double(power > 1400, 1400, power)
        )
        double k = nearest_whole(x * 1.4426950408889634)  # x / log(2)
        double r = (x - k * LN2_HIGH) - k * LN2_LOW
        double r2 = r * r, r4 = r2 * r2
        # Taylor's series, as far as r**13 / 13!.
        double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120))
        double middle = (
            (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880))
        )
        double high = (
            (1.0 / 3628800 + r * (1.0 / 39916800))
            + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800.0))
        )
        double growth = r + r2 * (low + r4 * (middle + r4 * high))
        # Computes 2**k as a product of two factors, so that it overflows and underflows
        # correctly. `power_of_two` alone would wrap round.
        double half = nearest_whole(0.5 * k)
        double scale = power_of_two(half) * power_of_two(k - half)
    return Exponential(scale + scale * growth, (scale - 1) + scale * growth)
