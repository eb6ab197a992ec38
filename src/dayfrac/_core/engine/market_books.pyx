# Prices, yields, durations and convexities of `dayfrac.market` for a block of bonds.
# The date arithmetic is done first for every row, by code that all of these share. The
# operations are the scalar rule's, so the results are identical bit for bit.

cdef enum:
    MAX_MARKET_SIMD_STEPS = 6

cdef struct Book:  # a struct of arrays, so that loops over it vectorise
    double first_time[BLOCK]
    double first_coupon[BLOCK]
    double later_count[BLOCK]
    double coupon[BLOCK]
    double last_span[BLOCK]
    double last_amount[BLOCK]
    double simple_time[BLOCK]
    double accrued[BLOCK]
    double frequency[BLOCK]
    double force[BLOCK]  # NaN once a row is solved, or if it is left to the scalar rule
    double low[BLOCK]
    double high[BLOCK]


cdef inline Terms terms_at(const Block* block, Py_ssize_t row) noexcept nogil:
    return Terms(
        settlement=block.ints[IN_BOOK_SETTLEMENT][row],
        maturity=block.ints[IN_BOOK_MATURITY][row],
        rate=block.doubles[IN_BOOK_RATE][row],
        # At least 1, because a bill's frequency may be ABSENT and the coupon arithmetic
        # runs on every row.
        frequency=max_int(block.ints[IN_BOOK_FREQUENCY][row], 1),
        convention=block.ints[IN_BOOK_CONVENTION][row],
        redemption=block.doubles[IN_BOOK_REDEMPTION][row],
        issue=block.ints[IN_BOOK_ISSUE][row],
        first_coupon=block.ints[IN_BOOK_FIRST_COUPON][row],
        last_coupon=block.ints[IN_BOOK_LAST_COUPON][row],
        end_of_month=block.ints[IN_BOOK_END_OF_MONTH][row],
        record_date=block.ints[IN_BOOK_RECORD_DATE][row],
    )


cdef inline void store_bond(Book* book, Py_ssize_t row, Bond bond) noexcept nogil:
    book.first_time[row], book.first_coupon[row] = bond.first_time, bond.first_coupon
    book.later_count[row], book.coupon[row] = bond.later_count, bond.coupon
    book.last_span[row], book.last_amount[row] = bond.last_span, bond.last_amount
    book.simple_time[row], book.accrued[row] = bond.simple_time, bond.accrued
    book.frequency[row] = bond.frequency


cdef inline Bond bond_at(const Book* book, Py_ssize_t row) noexcept nogil:
    return Bond(
        book.first_time[row], book.first_coupon[row], book.later_count[row],
        book.coupon[row], book.last_span[row], book.last_amount[row],
        book.simple_time[row], book.accrued[row], book.frequency[row],
    )


cdef inline void store_regular(void* book, void* block, Py_ssize_t row) noexcept nogil:
    cdef Terms terms = terms_at(<Block*>block, row)
    cdef int method = (<Block*>block).ints[IN_BOOK_METHOD][row]
    store_bond(<Book*>book, row, regular_bond_of(terms, method, False))


cdef inline void store_odd_first(
    void* book, void* block, Py_ssize_t row
) noexcept nogil:
    cdef Terms terms = terms_at(<Block*>block, row)
    cdef int method = (<Block*>block).ints[IN_BOOK_METHOD][row]
    terms.last_coupon = ABSENT  # lets the compiler drop the odd-last-period code
    store_bond(<Book*>book, row, bond_of(terms, method, False, True))


cdef inline void store_any(void* book, void* block, Py_ssize_t row) noexcept nogil:
    cdef Terms terms = terms_at(<Block*>block, row)
    cdef int method = (<Block*>block).ints[IN_BOOK_METHOD][row]
    store_bond(<Book*>book, row, bond_of(terms, method, False, True))


cdef inline void store_bill(void* book, void* block, Py_ssize_t row) noexcept nogil:
    store_bond(<Book*>book, row, bill_of(terms_at(<Block*>block, row)))


cdef inline void store_if_bill(void* book, void* block, Py_ssize_t row) noexcept nogil:
    cdef Bond a = bill_of(terms_at(<Block*>block, row)), b = bond_at(<Book*>book, row)
    cdef bint is_bill = (<Block*>block).ints[IN_BOOK_METHOD][row] == METHOD_BILL
    a.first_time = select_double(is_bill, a.first_time, b.first_time)
    a.first_coupon = select_double(is_bill, a.first_coupon, b.first_coupon)
    a.later_count = select_double(is_bill, a.later_count, b.later_count)
    a.coupon = select_double(is_bill, a.coupon, b.coupon)
    a.last_span = select_double(is_bill, a.last_span, b.last_span)
    a.last_amount = select_double(is_bill, a.last_amount, b.last_amount)
    a.simple_time = select_double(is_bill, a.simple_time, b.simple_time)
    a.accrued = select_double(is_bill, a.accrued, b.accrued)
    a.frequency = select_double(is_bill, a.frequency, b.frequency)
    store_bond(<Book*>book, row, a)


cdef void store_last_payments(Book* book, const Block* block) noexcept nogil:
    # A separate scalar loop, so that other methods, and bonds in earlier coupon
    # periods, do not pay for this case.
    cdef Terms terms
    cdef int row
    for row in range(block.rows):
        if book.later_count[row] <= 1:
            if block.ints[IN_BOOK_METHOD][row] == METHOD_MONEY_MARKET:
                terms = terms_at(block, row)
                store_bond(book, row, by_money_market(bond_at(book, row), &terms))


cdef inline void store_measure(
    const Book* book, Block* block, Py_ssize_t row, Measure measure
) noexcept nogil:
    cdef double yld = block.doubles[IN_BOOK_YLD][row]
    block.results[row] = measure_at(bond_at(book, row), yld, measure)


cdef inline void store_price(void* book, void* block, Py_ssize_t row) noexcept nogil:
    store_measure(<Book*>book, <Block*>block, row, CLEAN_PRICE)


cdef inline void store_duration(void* book, void* block, Py_ssize_t row) noexcept nogil:
    store_measure(<Book*>book, <Block*>block, row, DURATION)


cdef inline void store_modified(void* book, void* block, Py_ssize_t row) noexcept nogil:
    store_measure(<Book*>book, <Block*>block, row, MODIFIED_DURATION)


cdef inline void store_convexity(
    void* book, void* block, Py_ssize_t row
) noexcept nogil:
    store_measure(<Book*>book, <Block*>block, row, CONVEXITY)


cdef inline void step_yield(void* state, void* rows, Py_ssize_t row) noexcept nogil:
    cdef:
        Book* book = <Book*>state
        Block* block = <Block*>rows
        Search search = next_search(
            bond_at(book, row),
            block.doubles[IN_BOOK_PR][row],
            Search(book.force[row], book.low[row], book.high[row], False),
        )
    block.results[row] = select_double(
        search.is_found, search.force, block.results[row]
    )
    book.force[row] = nan_unless(not search.is_found, search.force)
    book.low[row], book.high[row] = search.low, search.high


cdef inline void start_yield(void* state, void* rows, Py_ssize_t row) noexcept nogil:
    cdef Book* book = <Book*>state
    cdef Block* block = <Block*>rows
    cdef Search search = first_search(
        bond_at(book, row), block.doubles[IN_BOOK_PR][row]
    )
    book.force[row] = nan_unless(
        not is_never_compounded(bond_at(book, row)), search.force
    )
    book.low[row], book.high[row], block.results[row] = search.low, search.high, NAN


cdef inline void end_yield(void* book, void* rows, Py_ssize_t row) noexcept nogil:
    cdef Block* block = <Block*>rows
    # For an unsolved row the force of interest is NaN, and so the yield is NaN too.
    block.results[row] = yield_found(
        Search(block.results[row], 0, 0, True), (<Book*>book).frequency[row]
    )


cdef void solve_book(Book* book, Block* block) noexcept nogil:
    cdef int first, row, _step, unsolved
    cdef Bond bond
    simd_for(start_yield, book, block, 0, block.count & -SIMD_ROWS)
    for _step in range(MAX_MARKET_SIMD_STEPS):
        for first in range(0, block.count, 16):
            unsolved = 0
            for row in range(first, first + 16):
                unsolved += is_finite(book.force[row])
            if unsolved:
                simd_for(step_yield, book, block, first, 16)
    simd_for(end_yield, book, block, 0, block.count & -SIMD_ROWS)
    for row in range(block.rows):
        if isnan(block.results[row]):
            bond = bond_at(book, row)
            block.results[row] = solve_market_yield(
                &bond, block.doubles[IN_BOOK_PR][row]
            )


cdef void book_measures(const Job* job, Block* block, Measure measure) noexcept nogil:
    cdef char* memory = <char*>malloc(sizeof(Book) + 64)
    cdef Book* book = <Book*>align_to_cache_line(memory)
    cdef int row, count = block.count & -SIMD_ROWS
    if memory == NULL:
        for row in range(block.rows):
            block.results[row] = scalar_result(job, block, row)
        return
    cdef const Span* spans = block.spans
    cdef Span methods = spans[IN_BOOK_METHOD]
    if methods.low == methods.high == METHOD_BILL:
        each_row(store_bill, book, job, block)
    elif spans[IN_BOOK_LAST_COUPON].high != ABSENT:
        each_row(store_any, book, job, block)
    elif spans[IN_BOOK_ISSUE].high == spans[IN_BOOK_FIRST_COUPON].high == ABSENT:
        each_row(store_regular, book, job, block)
    else:
        each_row(store_odd_first, book, job, block)
    if methods.low <= METHOD_MONEY_MARKET <= methods.high:
        store_last_payments(book, block)
    if methods.low <= METHOD_BILL <= methods.high and methods.low != methods.high:
        simd_for(store_if_bill, book, block, 0, count)
    if measure == CLEAN_PRICE or measure == WORKOUT_DATE:
        simd_for(store_price, book, block, 0, count)
        for row in range(count if measure == WORKOUT_DATE else 0):
            block.results[row] = nan_unless(
                is_finite(block.results[row]), block.ints[IN_BOOK_MATURITY][row]
            )
    elif measure == DURATION:
        simd_for(store_duration, book, block, 0, count)
    elif measure == MODIFIED_DURATION:
        simd_for(store_modified, book, block, 0, count)
    elif measure == CONVEXITY:
        simd_for(store_convexity, book, block, 0, count)
    else:
        solve_book(book, block)
    free(memory)
