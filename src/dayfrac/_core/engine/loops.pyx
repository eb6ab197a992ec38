# The loops that apply a rule to a block of rows.

cdef struct Rows:
    Row first
    int count
    double* results
    Searches* searches


cdef inline void each_row(Rule rule, Rows rows) noexcept nogil:
    cdef int index
    for index in range(rows.count):
        rows.results[index] = rule(Row(rows.first.cells + index, rows.first.holidays))


cdef inline double real_yearfrac_row(Row row) noexcept nogil:
    return real_yearfrac(whole(row, 0), whole(row, 1), whole(row, 2))


cdef inline double real_days360_row(Row row) noexcept nogil:
    return real_days360(whole(row, 0), whole(row, 1), real(row, 2) != 0)


cdef void each_inlined(Rule rule, Rows rows) noexcept nogil:
    # For speed alone: a rule named here gets its own, vectorised copy of the loop.
    # No row may hold an early serial.
    if rule == yearfrac:
        each_row(real_yearfrac_row, rows)
    elif rule == days360:
        each_row(real_days360_row, rows)
    elif rule == ooxml_yearfrac:
        each_row(ooxml_yearfrac, rows)
    elif rule == price:
        each_row(price, rows)
    elif rule == yield_:
        solve_yields_together(rows.searches, rows.first, rows.count, rows.results)
    elif rule == duration:
        each_row(duration, rows)
    elif rule == mduration:
        each_row(mduration, rows)
    elif rule == couppcd:
        each_row(couppcd, rows)
    elif rule == coupncd:
        each_row(coupncd, rows)
    elif rule == coupnum:
        each_row(coupnum, rows)
    elif rule == coupdaybs:
        each_row(coupdaybs, rows)
    elif rule == coupdaysnc:
        each_row(coupdaysnc, rows)
    elif rule == disc:
        each_row(disc, rows)
    elif rule == yielddisc:
        each_row(yielddisc, rows)
    elif rule == pricedisc:
        each_row(pricedisc, rows)
    elif rule == received:
        each_row(received, rows)
    elif rule == accrintm:
        each_row(accrintm, rows)
    elif rule == pricemat:
        each_row(pricemat, rows)
    elif rule == yieldmat:
        each_row(yieldmat, rows)
    else:
        each_row(rule, rows)
