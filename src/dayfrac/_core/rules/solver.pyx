# Excel's iteration for a yield. An exact root would differ in the tenth decimal.

from libc.math cimport isfinite

cdef enum:
    MOST_CORRECTIONS = 100


cdef double first_guess(
    Period period, Date maturity, double rate, double pr
) noexcept nogil:
    cdef:
        Date settlement = period.settlement
        int years = maturity.year - settlement.year
        # serial_of carries a 29 February over to 1 March in common years.
        int anniversary = serial_of(settlement.months + 12 * years, settlement.day)
    if anniversary > maturity.serial:
        years -= 1
        anniversary = serial_of(settlement.months + 12 * years, settlement.day)
    cdef:
        double days = days_between(date_of(anniversary), maturity, period.basis)
        double term = years + days / year_length(maturity, maturity, period.basis)
        double gain = 100 - pr
    return (100 * rate * term + gain) / (100 * term - gain * term / 2 - gain / 4)


cdef inline Value solver_value(Payments payments, double base) noexcept nogil:
    if base < 0:
        return value_at_negative_base(payments, base)
    return value_at(payments, base, 1)


cdef double solve_yield(
    const Payments* payments,
    const Payments* slope_payments,
    double accrued,
    double pr,
    int frequency,
    double yld,
) noexcept nogil:
    # ODDFYIELD takes its slope from other payments than those it prices. A root
    # with a negative base is no yield: nothing can be priced at it.
    cdef:
        double scale = pr + fabs(accrued), base, miss, correction
        int corrections = 0
        Value value
    while isfinite(yld):
        base = 1 + yld / frequency
        value = solver_value(payments[0], base)
        miss = value.present - accrued - pr
        if corrections == MOST_CORRECTIONS:
            return only_if(base > 0 and fabs(miss) <= 1e-9 * scale, yld)
        if slope_payments != payments:
            value = solver_value(slope_payments[0], base)
        correction = miss * (frequency * base) / value.time_weighted
        if fabs(correction) < 1e-10:
            # Near a base of 0 the steps shrink although no root is near.
            return only_if(base > 0 and fabs(miss) <= 1e-5 * scale, yld)
        yld += correction
        corrections += 1
    return NAN
