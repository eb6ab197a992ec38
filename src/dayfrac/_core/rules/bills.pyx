# Treasury bills: TBILLPRICE, TBILLYIELD and TBILLEQ.

from libc.math cimport sqrt


cdef inline double bill_days(
    int settlement, int maturity, double amount
) noexcept nogil:
    # Returns NaN where Excel gives an error.
    # serial_of carries a 29 February over to 1 March.
    cdef Date start = date_of(settlement)
    cdef bint within_a_year = maturity <= serial_of(start.months + 12, start.day)
    return nan_unless(
        (settlement < maturity) & within_a_year & (start.year < 9999) & (amount > 0),
        maturity - settlement,
    )


cdef inline double tbillprice(
    int settlement, int maturity, double discount
) noexcept nogil:
    cdef double days = bill_days(settlement, maturity, discount)
    cdef double pr = 100 * (1 - discount * days / 360)
    return nan_unless(pr >= 0, pr)


cdef inline double tbillyield(int settlement, int maturity, double pr) noexcept nogil:
    return (100 - pr) / pr * (360 / bill_days(settlement, maturity, pr))


cdef inline double tbilleq(
    int settlement, int maturity, double discount
) noexcept nogil:
    cdef:
        double days = maturity - settlement, divisor = 360 - discount * days
        double simple = select_double(divisor == 0, 0, 365 * discount / divisor)
        double pr = 100 - discount * days * 100 / 360
        double years = select_double(days == 366, 1, days / 365)
        double root = sqrt(years * years - (2 * years - 1) * (1 - 100 / pr))
        double compounded = nan_unless(pr > 0, (root - years) / (years - 0.5))
    return nan_unless(
        tbillprice(settlement, maturity, discount) >= 0,
        select_double(days <= 182, simple, compounded),
    )
