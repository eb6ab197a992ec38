"""Functions for Cython callers; capi.pxd describes them."""

from dayfrac._core cimport baseline


cdef double serial(double year, double month, double day) noexcept nogil:
    return baseline.call_serial([year, month, day])


cdef double yearfrac(double start_date, double end_date, double basis) noexcept nogil:
    return baseline.call_yearfrac([start_date, end_date, basis])


cdef double days360(double start_date, double end_date, double method) noexcept nogil:
    return baseline.call_days360([start_date, end_date, method])


cdef double price(
    double settlement, double maturity, double rate, double yld,
    double redemption, double frequency, double basis,
) noexcept nogil:
    return baseline.call_price(
        [settlement, maturity, rate, yld, redemption, frequency, basis, 0]
    )


cdef double yield_(
    double settlement, double maturity, double rate, double pr,
    double redemption, double frequency, double basis,
) noexcept nogil:
    return baseline.call_yield(
        [settlement, maturity, rate, pr, redemption, frequency, basis]
    )
