# YIELD for a block of rows. Each step of the solver is applied to all the rows at once,
# so that it vectorises. The operations are the scalar rule's, so the results are
# identical bit for bit.

cdef enum:
    MAX_SIMD_STEPS = 12

cdef struct Searches:  # a struct of arrays, so that loops over it vectorise
    int row[BLOCK]
    int frequency[BLOCK]
    double first_time[BLOCK]
    double later_count[BLOCK]
    double coupon[BLOCK]
    double redemption[BLOCK]
    double accrued[BLOCK]
    double pr[BLOCK]
    double yld[BLOCK]  # NaN for a row that is left to the scalar rule
    double found[BLOCK]  # NaN until the search has converged


cdef inline void start_search(void* rows, void* state, Py_ssize_t index) noexcept nogil:
    cdef:
        const Block* block = <const Block*>rows
        Searches* searches = <Searches*>state
        Quote quote = quote_of(
            settlement=block.ints[IN_YIELDS_SETTLEMENT][index],
            maturity=block.ints[IN_YIELDS_MATURITY][index],
            rate=block.doubles[IN_YIELDS_RATE][index],
            pr=block.doubles[IN_YIELDS_PR][index],
            redemption=block.doubles[IN_YIELDS_REDEMPTION][index],
            frequency=block.ints[IN_YIELDS_FREQUENCY][index],
            basis=block.ints[IN_YIELDS_BASIS][index],
        )
    searches.row[index] = <int>index
    searches.frequency[index] = quote.period.frequency
    searches.first_time[index] = quote.payments.first_time
    searches.later_count[index] = quote.payments.later_count
    searches.coupon[index] = quote.payments.coupon
    searches.redemption[index] = quote.payments.redemption
    searches.accrued[index] = quote.accrued
    searches.pr[index] = quote.pr
    searches.yld[index] = nan_unless(
        quote.period.valid & (quote.period.coupons_left > 1), quote.guess
    )


cdef inline void step_search(void* _, void* state, Py_ssize_t index) noexcept nogil:
    cdef:
        Searches* searches = <Searches*>state
        int frequency = searches.frequency[index]
        double yld = searches.yld[index], base = 1 + per_coupon_period(yld, frequency)
        double accrued = searches.accrued[index], pr = searches.pr[index]
        Payments payments = Payments(
            searches.first_time[index],
            searches.coupon[index],
            searches.later_count[index],
            searches.coupon[index],
            searches.redemption[index],
        )
        Value value = value_at(payments, base, 1)  # NaN at a negative base
        double residual = value.present - accrued - pr
        double scale = pr + fabs(accrued)
        Step step = step_at(base, frequency, residual, value.time_weighted, scale)
    searches.found[index] = nan_unless(step.is_last & step.solves, yld)
    searches.yld[index] = nan_unless(not step.is_last, yld + step.correction)


cdef inline void move_search(Searches* searches, int source, int target) noexcept nogil:
    searches.row[target] = searches.row[source]
    searches.frequency[target] = searches.frequency[source]
    searches.first_time[target] = searches.first_time[source]
    searches.later_count[target] = searches.later_count[source]
    searches.coupon[target] = searches.coupon[source]
    searches.redemption[target] = searches.redemption[source]
    searches.accrued[target] = searches.accrued[source]
    searches.pr[target] = searches.pr[source]
    searches.yld[target] = searches.yld[source]


cdef void search_all(
    Searches* searches, int unsolved, double* results
) noexcept nogil:
    cdef int index, step, kept
    for step in range(MAX_SIMD_STEPS):
        # Rounds the count up to a multiple of 16. Computing a few unused entries is
        # faster than finishing with a scalar loop.
        simd_for(step_search, NULL, searches, 0, (unsolved + 15) & -16)
        kept = 0
        for index in range(unsolved):
            kept += is_finite(searches.yld[index])
        if kept == unsolved and step + 1 < MAX_SIMD_STEPS:
            continue
        kept = 0
        for index in range(unsolved):
            results[searches.row[index]] = searches.found[index]
            if kept != index:
                move_search(searches, index, kept)
            kept += is_finite(searches.yld[index])
        unsolved = kept


cdef void yields_of_block(const Job* job, Block* block) noexcept nogil:
    cdef char* memory = <char*>malloc(sizeof(Searches) + 64)
    cdef Searches* searches = <Searches*>align_to_cache_line(memory)
    cdef int row
    if searches != NULL:
        simd_for(start_search, block, searches, 0, block.count & -SIMD_ROWS)
        search_all(searches, block.count, block.results)
    for row in range(block.rows):
        if searches == NULL or isnan(block.results[row]):
            block.results[row] = scalar_result(job, block, row)
    free(memory)
