# For speed alone: the loops for day counts in which only the two dates vary. Each
# basis and convention is spelled out, so that it gets its own vectorised copy.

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

cdef struct Pairs:
    int starts[BLOCK]
    int ends[BLOCK]
    int count
    double* results
    size_t upcoming[STREAMS]  # where the next block ends in each column


cdef inline void each_pair(
    PairRule rule, int variant, Pairs* pairs
) noexcept nogil:
    # These rules are about as quick as memory, so the two must work at once. The
    # requests are spread out: a burst of them would stall the processor.
    cdef:
        const int* starts = &pairs.starts[0]
        const int* ends = &pairs.ends[0]
        double* results = pairs.results
        int index, stream, left = pairs.count
        size_t address
    while left >= STRIPE:
        for stream in range(STREAMS):
            address = pairs.upcoming[stream] - 8 * left
            prefetch(address)
            prefetch(address + 64)
        for index in range(STRIPE):
            results[index] = rule(starts[index], ends[index], variant)
        starts, ends, results = starts + STRIPE, ends + STRIPE, results + STRIPE
        left -= STRIPE
    for index in range(left):
        results[index] = rule(starts[index], ends[index], variant)


cdef void each_on_basis(int basis, Pairs* pairs) noexcept nogil:
    if basis == US_30_360:
        each_pair(real_yearfrac, US_30_360, pairs)
    elif basis == ACT_ACT:
        each_pair(real_yearfrac, ACT_ACT, pairs)
    elif basis == ACT_360:
        each_pair(real_yearfrac, ACT_360, pairs)
    elif basis == ACT_365:
        each_pair(real_yearfrac, ACT_365, pairs)
    else:
        each_pair(real_yearfrac, EU_30_360, pairs)


cdef inline void each_by_convention(
    PairRule rule, int convention, Pairs* pairs
) noexcept nogil:
    if convention == MARKET_ACT_360:
        each_pair(rule, MARKET_ACT_360, pairs)
    elif convention == MARKET_ACT_365F:
        each_pair(rule, MARKET_ACT_365F, pairs)
    elif convention == MARKET_ACT_364:
        each_pair(rule, MARKET_ACT_364, pairs)
    elif convention == MARKET_ACT_365_25:
        each_pair(rule, MARKET_ACT_365_25, pairs)
    elif convention == MARKET_ACT_366:
        each_pair(rule, MARKET_ACT_366, pairs)
    elif convention == MARKET_NL_365:
        each_pair(rule, MARKET_NL_365, pairs)
    elif convention == MARKET_NL_360:
        each_pair(rule, MARKET_NL_360, pairs)
    elif convention == MARKET_ACT_ACT_ISDA:
        each_pair(rule, MARKET_ACT_ACT_ISDA, pairs)
    elif convention == MARKET_AFB:
        each_pair(rule, MARKET_AFB, pairs)
    elif convention == MARKET_BOND_BASIS:
        each_pair(rule, MARKET_BOND_BASIS, pairs)
    elif convention == MARKET_30_US:
        each_pair(rule, MARKET_30_US, pairs)
    elif convention == MARKET_30E:
        each_pair(rule, MARKET_30E, pairs)
    elif convention == MARKET_30E_PLUS:
        each_pair(rule, MARKET_30E_PLUS, pairs)
    elif convention == MARKET_PSA:
        each_pair(rule, MARKET_PSA, pairs)
    elif convention == MARKET_ITALIAN:
        each_pair(rule, MARKET_ITALIAN, pairs)
    elif convention == MARKET_30_365:
        each_pair(rule, MARKET_30_365, pairs)
    else:
        each_pair(rule, MARKET_ONE_ONE, pairs)


cdef inline bint has_pair_loop(Rule rule, Row constants) noexcept nogil:
    # Such a loop refuses no pair of real dates.
    if rule != year_fraction and rule != day_count:
        return rule == yearfrac or rule == days360
    cdef int convention = whole(constants, 2)
    return terms_fit(constants, convention, True) and not (
        uses_reference(convention) or convention in (MARKET_30E_ISDA, MARKET_BUS_252)
    )


cdef void apply_to_pairs(Rule rule, Row constants, Pairs* pairs) noexcept nogil:
    if rule == yearfrac:
        each_on_basis(whole(constants, 2), pairs)
    elif rule == days360:
        each_pair(real_days360, real(constants, 2) != 0, pairs)
    elif rule == day_count:
        each_by_convention(two_date_count, whole(constants, 2), pairs)
    else:
        each_by_convention(two_date_fraction, whole(constants, 2), pairs)
