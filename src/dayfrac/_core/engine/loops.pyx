# The loops that apply a rule to a block of rows.

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define dayfrac_prefetch(address) __builtin_prefetch((const void *)(address))
    #else
    #define dayfrac_prefetch(address) ((void)0)
    #endif
    """
    void prefetch "dayfrac_prefetch"(size_t address) noexcept nogil

ctypedef double (*PairRule)(int, int, int) noexcept nogil

cdef enum:
    STRIPE = 16  # rows between requests to memory
    STREAMS = 3  # two dates and the result

cdef struct Rows:
    Row first
    int count
    double* results
    size_t upcoming[STREAMS]  # where a later block lies in each column
    size_t strides[STREAMS]


cdef inline Row row_at(const Rows* rows, int index) noexcept nogil:
    return Row(rows.first.cells + index, rows.first.holidays)


cdef inline void each_row(Rule rule, const Rows* rows) noexcept nogil:
    cdef int index
    for index in range(rows.count):
        rows.results[index] = rule(row_at(rows, index))


cdef inline void each_pair(PairRule rule, int variant, const Rows* rows) noexcept nogil:
    # These rules are about as quick as memory, so the two must work at once. The
    # requests are spread out: a burst of them would stall the processor.
    cdef int starts[STRIPE]
    cdef int ends[STRIPE]
    cdef const double* cells
    cdef double* results
    cdef int index, start = 0, stream
    cdef size_t address
    cdef Row row
    while start + STRIPE <= rows.count:
        for stream in range(STREAMS):
            address = rows.upcoming[stream] + start * rows.strides[stream]
            prefetch(address)
            prefetch(address + 64)
        cells, results = rows.first.cells + start, rows.results + start
        for index in range(STRIPE):
            starts[index], ends[index] = <int>cells[index], <int>cells[BLOCK + index]
        for index in range(STRIPE):
            results[index] = rule(starts[index], ends[index], variant)
        start += STRIPE
    for index in range(start, rows.count):
        row = row_at(rows, index)
        rows.results[index] = rule(whole(row, 0), whole(row, 1), variant)


# The rest is for speed alone. A rule or variant that is spelled out as a constant
# gets its own copy of the loop, inlined and vectorised.

cdef inline double real_yearfrac_row(Row row) noexcept nogil:
    return real_yearfrac(whole(row, 0), whole(row, 1), whole(row, 2))


cdef inline double real_days360_row(Row row) noexcept nogil:
    return real_days360(whole(row, 0), whole(row, 1), real(row, 2) != 0)


cdef void each_on_basis(int basis, const Rows* rows) noexcept nogil:
    if basis == US_30_360:
        each_pair(real_yearfrac, US_30_360, rows)
    elif basis == ACT_ACT:
        each_pair(real_yearfrac, ACT_ACT, rows)
    elif basis == ACT_360:
        each_pair(real_yearfrac, ACT_360, rows)
    elif basis == ACT_365:
        each_pair(real_yearfrac, ACT_365, rows)
    else:
        each_pair(real_yearfrac, EU_30_360, rows)


cdef inline void each_by_convention(
    PairRule rule, int convention, const Rows* rows
) noexcept nogil:
    if convention == MARKET_ACT_360:
        each_pair(rule, MARKET_ACT_360, rows)
    elif convention == MARKET_ACT_365F:
        each_pair(rule, MARKET_ACT_365F, rows)
    elif convention == MARKET_ACT_364:
        each_pair(rule, MARKET_ACT_364, rows)
    elif convention == MARKET_ACT_365_25:
        each_pair(rule, MARKET_ACT_365_25, rows)
    elif convention == MARKET_ACT_366:
        each_pair(rule, MARKET_ACT_366, rows)
    elif convention == MARKET_NL_365:
        each_pair(rule, MARKET_NL_365, rows)
    elif convention == MARKET_NL_360:
        each_pair(rule, MARKET_NL_360, rows)
    elif convention == MARKET_ACT_ACT_ISDA:
        each_pair(rule, MARKET_ACT_ACT_ISDA, rows)
    elif convention == MARKET_AFB:
        each_pair(rule, MARKET_AFB, rows)
    elif convention == MARKET_BOND_BASIS:
        each_pair(rule, MARKET_BOND_BASIS, rows)
    elif convention == MARKET_30_US:
        each_pair(rule, MARKET_30_US, rows)
    elif convention == MARKET_30E:
        each_pair(rule, MARKET_30E, rows)
    elif convention == MARKET_30E_PLUS:
        each_pair(rule, MARKET_30E_PLUS, rows)
    elif convention == MARKET_PSA:
        each_pair(rule, MARKET_PSA, rows)
    elif convention == MARKET_ITALIAN:
        each_pair(rule, MARKET_ITALIAN, rows)
    elif convention == MARKET_30_365:
        each_pair(rule, MARKET_30_365, rows)
    elif convention == MARKET_ONE_ONE:
        each_pair(rule, MARKET_ONE_ONE, rows)
    else:
        each_pair(rule, convention, rows)


cdef void each_market(Rule rule, const Rows* rows) noexcept nogil:
    cdef int convention = whole(rows.first, 2)
    if not terms_fit(rows.first, convention, rule == year_fraction):
        each_row(rule, rows)
    elif convention == MARKET_30E_ISDA or convention == MARKET_BUS_252:
        each_row(rule, rows)
    elif rule == day_count:
        each_by_convention(two_date_count, convention, rows)
    elif uses_reference(convention):
        each_row(rule, rows)
    else:
        each_by_convention(two_date_fraction, convention, rows)


cdef void each_inlined(Rule rule, const Rows* rows) noexcept nogil:
    if rule == yearfrac:
        each_row(real_yearfrac_row, rows)
    elif rule == days360:
        each_row(real_days360_row, rows)
    elif rule == ooxml_yearfrac:
        each_row(ooxml_yearfrac, rows)
    elif rule == price:
        each_row(price, rows)
    elif rule == yield_:
        solve_yields_together(rows.first, rows.count, rows.results)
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


cdef void apply_rule(
    Rule rule, const Rows* rows, bint only_dates_vary, bint has_early_serials
) noexcept nogil:
    if has_early_serials:
        each_row(rule, rows)
    elif only_dates_vary and rule == yearfrac:
        each_on_basis(whole(rows.first, 2), rows)
    elif only_dates_vary and rule == days360:
        each_pair(real_days360, real(rows.first, 2) != 0, rows)
    elif only_dates_vary and (rule == year_fraction or rule == day_count):
        each_market(rule, rows)
    else:
        each_inlined(rule, rows)
