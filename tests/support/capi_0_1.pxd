# dayfrac's functions for compiled callers: `from dayfrac.capi cimport yearfrac`.
#
# Every argument is a double, as in a worksheet cell, so no integer wraps on the
# way in. Dates are Excel serials. Input that is missing or refused gives NaN:
# nothing is raised, and no Python object is touched.

cdef double serial(double year, double month, double day) noexcept nogil

cdef double yearfrac(double start_date, double end_date, double basis) noexcept nogil

cdef double days360(double start_date, double end_date, double method) noexcept nogil

cdef double price(
    double settlement, double maturity, double rate, double yld,
    double redemption, double frequency, double basis,
) noexcept nogil

cdef double yield_(
    double settlement, double maturity, double rate, double pr,
    double redemption, double frequency, double basis,
) noexcept nogil
