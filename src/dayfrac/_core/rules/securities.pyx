# Securities that pay once, at maturity.


cdef inline double ordered_years(int start, int end, int basis) noexcept nogil:
    return only_if(start < end, real_yearfrac(start, end, basis))


cdef inline double term_of(Row row) noexcept nogil:
    # Of (settlement, maturity, amount, amount, basis); NaN where Excel refuses.
    return only_if(
        (real(row, 2) > 0) & (real(row, 3) > 0),
        ordered_years(whole(row, 0), whole(row, 1), whole(row, 4)),
    )


cdef inline double disc(Row row) noexcept nogil:
    cdef double pr = real(row, 2), redemption = real(row, 3)
    return (1 - pr / redemption) / term_of(row)


cdef inline double yielddisc(Row row) noexcept nogil:
    # INTRATE too, whose investment takes the place of the price.
    cdef double pr = real(row, 2), redemption = real(row, 3)
    return (redemption - pr) / (pr * term_of(row))


cdef inline double pricedisc(Row row) noexcept nogil:
    cdef double discount = real(row, 2), redemption = real(row, 3)
    return redemption * (1 - discount * term_of(row))


cdef inline double received(Row row) noexcept nogil:
    cdef double investment = real(row, 2), discount = real(row, 3)
    cdef double divisor = 1 - discount * term_of(row)
    return only_if(divisor > 0, investment / divisor)


cdef inline double accrintm(Row row) noexcept nogil:
    cdef:
        int issue = whole(row, 0), settlement = whole(row, 1)
        double rate = real(row, 2), par = real(row, 3)
    return only_if(
        (issue <= settlement) & (rate > 0) & (par > 0),
        par * rate * real_yearfrac(issue, settlement, whole(row, 4)),
    )


cdef struct SinceIssue:  # in years of one length, that from issue to settlement
    double to_settlement
    double to_maturity


cdef inline SinceIssue since_issue(Row row) noexcept nogil:
    # Of (settlement, maturity, issue, rate, ..., basis); NaN where Excel refuses.
    cdef:
        Date settlement = date_of(whole(row, 0)), maturity = date_of(whole(row, 1))
        Date issue = date_of(whole(row, 2))
        int basis = whole(row, 5)
        double year = only_if(
            (issue.serial < settlement.serial)
            & (settlement.serial < maturity.serial)
            & (real(row, 3) >= 0),
            year_length(issue, settlement, basis),
        )
    return SinceIssue(
        days_between(issue, settlement, basis) / year,
        days_between(issue, maturity, basis) / year,
    )


cdef inline double pricemat(Row row) noexcept nogil:
    cdef:
        double rate = real(row, 3), yld = real(row, 4)
        SinceIssue years = since_issue(row)
        double dirty = simple_discount(
            100 * (1 + rate * years.to_maturity),
            yld * (years.to_maturity - years.to_settlement),
            yld,
        )
    return only_if(
        yield_allowed(yld, real(row, 6)), dirty - 100 * rate * years.to_settlement
    )


cdef inline double yieldmat(Row row) noexcept nogil:
    cdef:
        double rate = real(row, 3), pr = real(row, 4)
        SinceIssue years = since_issue(row)
        double dirty = pr / 100 + rate * years.to_settlement
        double gain = (1 + rate * years.to_maturity) / dirty - 1
    return only_if(pr > 0, gain / (years.to_maturity - years.to_settlement))
