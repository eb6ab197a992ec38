# Reproduces Excel's iteration for a yield. The exact root would differ from Excel's
# result in the tenth decimal place.

cdef enum:
    MAX_CORRECTIONS = 100

cdef struct Step:
    double correction
    bint is_last  # Excel then returns the yield without this correction
    bint solves


cdef inline double first_guess(
    Period period, Date maturity, double rate, double pr
) noexcept nogil:
    cdef:
        Date settlement = period.settlement
        int months = settlement.months + 12 * (maturity.year - settlement.year)
        # serial_of carries a 29 February over to 1 March in common years.
        bint too_late = serial_of(months, settlement.day) > maturity.serial
        Date anniversary = date_of(serial_of(months - 12 * too_late, settlement.day))
        double days = days_between(anniversary, maturity, period.basis)
        double year = select_int(
            period.basis == ACT_ACT,
            days_in_year(maturity.year),
            nominal_year(period.basis),
        )
        double term = anniversary.year - settlement.year + days / year
        double gain = 100 - pr
    return (100 * rate * term + gain) / (100 * term - gain * term / 2 - gain / 4)


cdef inline Step step_at(
    double base, int frequency, double residual, double time_weighted, double scale
) noexcept nogil:
    # A small step alone does not prove a solution. The price must also match, because
    # near a base of 0 the steps shrink even far from a root. The base must also be
    # positive, because otherwise no price can be computed from the yield.
    cdef double correction = residual * (frequency * base) / time_weighted
    return Step(
        correction, fabs(correction) < 1e-10,
        (base > 0) & (fabs(residual) <= 1e-5 * scale)
    )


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
    # `slope_payments` is separate because ODDFYIELD computes the derivative from
    # different payments than the price.
    cdef:
        double scale = pr + fabs(accrued), base, residual
        int corrections = 0
        Value value
        Step step
    while is_finite(yld):
        base = 1 + yld / frequency
        value = solver_value(payments[0], base)
        residual = value.present - accrued - pr
        if corrections == MAX_CORRECTIONS:
            return nan_unless(base > 0 and fabs(residual) <= 1e-9 * scale, yld)
        if slope_payments != payments:
            value = solver_value(slope_payments[0], base)
        step = step_at(base, frequency, residual, value.time_weighted, scale)
        if step.is_last:
            return nan_unless(step.solves, yld)
        yld += step.correction
        corrections += 1
    return NAN
