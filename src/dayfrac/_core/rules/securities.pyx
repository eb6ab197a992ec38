# Securities that pay once, at maturity.


cdef inline double term_of(
    int settlement, int maturity, double amount, double other_amount, int basis
) noexcept nogil:
    # Returns NaN where Excel gives an error.
    return nan_unless(
        (settlement < maturity) & (amount > 0) & (other_amount > 0),
        yearfrac(settlement, maturity, basis),
    )


cdef inline double disc(
    int settlement, int maturity, double pr, double redemption, int basis
) noexcept nogil:
    return (1 - pr / redemption) / term_of(settlement, maturity, pr, redemption, basis)


cdef inline double yielddisc(
    int settlement, int maturity, double pr, double redemption, int basis
) noexcept nogil:
    cdef double term = term_of(settlement, maturity, pr, redemption, basis)
    return (redemption - pr) / (pr * term)


cdef inline double intrate(
    int settlement, int maturity, double investment, double redemption, int basis
) noexcept nogil:
    return yielddisc(settlement, maturity, investment, redemption, basis)


cdef inline double pricedisc(
    int settlement, int maturity, double discount, double redemption, int basis
) noexcept nogil:
    cdef double term = term_of(settlement, maturity, discount, redemption, basis)
    return redemption * (1 - discount * term)


cdef inline double received(
    int settlement, int maturity, double investment, double discount, int basis
) noexcept nogil:
    cdef double term = term_of(settlement, maturity, investment, discount, basis)
    return nan_unless(1 - discount * term > 0, investment / (1 - discount * term))


cdef inline double accrintm(
    int issue, int settlement, double rate, double par, int basis
) noexcept nogil:
    return nan_unless(
        (issue <= settlement) & (rate > 0) & (par > 0),
        par * rate * yearfrac(issue, settlement, basis),
    )


cdef struct SinceIssue:  # both in years, using the year length from issue to settlement
    double to_settlement
    double to_maturity


cdef inline SinceIssue since_issue(
    int settlement, int maturity, int issue, double rate, int basis
) noexcept nogil:
    # Both fields are NaN where Excel gives an error.
    cdef double year = nan_unless(
        (issue < settlement) & (settlement < maturity) & (rate >= 0),
        year_length(date_of(issue), date_of(settlement), basis),
    )
    return SinceIssue(
        days_between(date_of(issue), date_of(settlement), basis) / year,
        days_between(date_of(issue), date_of(maturity), basis) / year,
    )


cdef inline double pricemat(
    int settlement, int maturity, int issue, double rate, double yld, int basis,
    bint negative_yields,
) noexcept nogil:
    cdef SinceIssue years = since_issue(settlement, maturity, issue, rate, basis)
    cdef double dirty = simple_discount(
        100 * (1 + rate * years.to_maturity),
        yld * (years.to_maturity - years.to_settlement),
        yld,
    )
    return nan_unless(
        yield_allowed(yld, negative_yields), dirty - 100 * rate * years.to_settlement
    )


cdef inline double yieldmat(
    int settlement, int maturity, int issue, double rate, double pr, int basis
) noexcept nogil:
    cdef:
        SinceIssue years = since_issue(settlement, maturity, issue, rate, basis)
        double dirty = pr / 100 + rate * years.to_settlement
        double gain = (1 + rate * years.to_maturity) / dirty - 1
    return nan_unless(pr > 0, gain / (years.to_maturity - years.to_settlement))
