# Day counts that need only two dates and a "choice": the basis or convention.
#
# These are memory-bound, so they work in batches of 64 rows (BATCH_ROWS) to overlap
# memory access with arithmetic. Each batch is loaded, computed and stored before the
# next.

cdef enum:
    AT_CHOICE = 2  # position of the choice, after the two dates
    NO_CHOICE = 31  # represents any code that is not a valid choice
    # These two select the loop for a batch whose rows have different choices.
    # Conventions numbered 16 and above are rare, and a loop that can leave them out
    # does far less work.
    MIXED = MAX_CHOICES
    MIXED_WITH_RARE

ctypedef void (*PairLoop)(const Block*, int, double*) noexcept nogil

cdef struct Loops:  # the loops generated for one rule
    void (*general)(const Job*, Block*) noexcept nogil
    # Bit mask of the choices that have `near` and `far` loops.
    unsigned choices_with_loops
    PairLoop near[MIXED_WITH_RARE + 1]
    PairLoop far[MIXED_WITH_RARE + 1]


cdef inline void each_pair(
    RowStep step, bint is_near, const Block* block, int rows, double* results
) noexcept nogil:
    # Kept as a loop, so that the divisions for one group of SIMD_ROWS rows overlap with
    # the date arithmetic for the next.
    cdef Py_ssize_t row = 0
    while row < rows:
        prefetch_rows(<char*>results, 8, row, SIMD_ROWS)
        if is_near:
            simd_for_narrow(step, <void*>block, results, row, SIMD_ROWS)
        else:
            simd_for(step, <void*>block, results, row, SIMD_ROWS)
        row += SIMD_ROWS


cdef inline unsigned narrow(Block* block, int position) noexcept nogil:
    # Stores an argument's codes as 16-bit offsets, and returns 0 if they all fit. A
    # missing value sets only the top bit of the result. Any other bit means that some
    # value does not fit, such as a date outside the range of near.pyx.
    cdef unsigned first = NEAR_START if position < AT_CHOICE else 0
    cdef unsigned offset_bits = 0, offset
    cdef int row
    for row in range(BATCH_ROWS):
        offset = <unsigned>block.ints[position][row] - first
        block.narrow[position][row] = offset
        offset_bits |= offset
    return offset_bits & -NEAR_DAYS


cdef inline bint is_far(unsigned offset_bits) noexcept nogil:
    return offset_bits & 0x7FFFFFFFu >= NEAR_DAYS


cdef inline const uint64_t* cells_at(
    const Stream* stream, Py_ssize_t start
) noexcept nogil:
    return <const uint64_t*>stream.data + start


cdef inline unsigned load_narrow(
    const Stream* stream, int position, Py_ssize_t start, int rows, Block* block
) noexcept nogil:
    # Loads a batch of a column as 16-bit offsets, and returns what `narrow` returns, or
    # HAS_NAT. Contiguous int64s and timestamps without a mask are converted directly if
    # they fit. In that case `ints` is not filled.
    cdef uint64_t first = NEAR_START if position < AT_CHOICE else 0
    cdef uint64_t offset_bits = 0, offset
    cdef const uint64_t* values
    cdef int row
    prefetch_rows(stream.data, stream.stride, start, BATCH_ROWS)
    if stream.has_integers & (rows == BATCH_ROWS):
        values, first = cells_at(stream, start), first - stream.epoch
        for row in range(BATCH_ROWS):
            offset = values[row] - first
            block.narrow[position][row] = offset
            offset_bits |= offset
        if offset_bits < NEAR_DAYS:
            return 0
    elif stream.has_timestamps & (rows == BATCH_ROWS):
        values = cells_at(stream, start)
        offset_bits = load_near_ticks(stream.source, values, block.narrow[position])
        if offset_bits != NEAR_DAYS:
            return offset_bits
    load_ints(stream, RowRange(start, rows, BATCH_ROWS), block)
    return narrow(block, position)


cdef inline unsigned choices_in(
    const Block* block, unsigned offset_bits
) noexcept nogil:
    cdef unsigned found = 0
    cdef int row
    for row in range(BATCH_ROWS):
        found |= 1u << min(<unsigned>block.narrow[AT_CHOICE][row], <unsigned>NO_CHOICE)
    return found if offset_bits < NEAR_DAYS else 1u << NO_CHOICE


cdef inline int choice_of(const Block* block, unsigned present) noexcept nogil:
    if present & (present - 1):
        return MIXED_WITH_RARE if present >> 16 else MIXED
    return block.narrow[AT_CHOICE][0]


cdef inline void set_missing_to_nan(
    double* results, const int* a, const int* b
) noexcept nogil:
    cdef int row
    for row in range(BATCH_ROWS):
        results[row] = select_double(
            min_int(a[row], b[row]) == MISSING, NAN, results[row]
        )


cdef bint replace_missing(
    const Job* job, int* codes, int placeholder, int* missing
) noexcept nogil:
    # Replaces each missing code with `placeholder`, marks its row in `missing`, and
    # returns whether there were any. An invalid code counts as missing, unless the job
    # must stop at the first one.
    cdef int row, is_missing, found = 0
    cdef int dropped = MISSING if job.stop_at_refusal else REFUSED
    for row in range(BATCH_ROWS):
        is_missing = (codes[row] == MISSING) | (codes[row] == dropped)
        codes[row] = select_int(is_missing, placeholder, codes[row])
        missing[row] = select_int(is_missing, MISSING, missing[row])
        found |= is_missing
    return found


cdef inline bint are_real_days(const Source* source, const int* codes) noexcept nogil:
    cdef Span span = span_of(codes, BATCH_ROWS)
    return is_plain(source, span) & (span.low >= ABSENT) & (not is_early(span.high))


cdef bint run_checked_batch(
    const Job* job, const Loops* loops, Block* block, Progress* progress, int rows,
    double* results,
) noexcept nogil:
    # The slower path, for a batch with dates outside the 16-bit range, invalid values
    # or missing choices. Returns False if the batch needs the general loop.
    cdef:
        const Stream* stream
        int missing[BATCH_ROWS]
        int row, position, placeholder
        bint has_missing = False, has_far = False
        unsigned offset_bits = 0
    for row in range(BATCH_ROWS):
        missing[row] = 0
    for position in range(AT_CHOICE + 1):
        stream = block.stream_at[position]
        if stream != NULL and (stream.has_integers or stream.has_timestamps):
            load_ints(stream, RowRange(progress.done, rows, BATCH_ROWS), block)
        offset_bits = narrow(block, position)
        if offset_bits >> 30:  # true for a missing or an invalid code
            placeholder = PLACEHOLDER_SERIAL if position < AT_CHOICE else 0
            has_missing |= replace_missing(
                job, block.ints[position], placeholder, missing
            )
            offset_bits = narrow(block, position)
        if position < AT_CHOICE and offset_bits >= NEAR_DAYS:
            has_far = True
            if not are_real_days(&job.sources[position], block.ints[position]):
                return False
    cdef unsigned present = choices_in(block, offset_bits)
    if present & ~loops.choices_with_loops:
        return False
    cdef int choice = choice_of(block, present)
    (loops.far[choice] if has_far else loops.near[choice])(block, rows, results)
    if has_missing:
        set_missing_to_nan(results, missing, missing)
        progress.has_missing = True
    return True


cdef bint accepts_terms(Block* block, Py_ssize_t start, int rows) noexcept nogil:
    # Checks the arguments after the choice. These rules do not use them, but an invalid
    # value in one must still make its row invalid.
    cdef const Stream* stream
    cdef int index
    for index in range(block.stream_count):
        stream = &block.streams[index]
        if stream.position > AT_CHOICE:
            load_ints(stream, RowRange(start, rows, BATCH_ROWS), block)
            if validated_span(stream.source, stream.codes, BATCH_ROWS).low == REFUSED:
                return False
    return True


cdef void run_pairs(
    const Job* job, const Loops* loops, Block* block, Progress* progress,
    Py_ssize_t stop,
) noexcept nogil:
    # Runs up to row `stop`, or until it reaches a batch that needs the general loop.
    cdef:
        const Stream* starts = block.stream_at[0]
        const Stream* ends = block.stream_at[1]
        const Stream* choices = block.stream_at[AT_CHOICE]
        int columns = (starts != NULL) + (ends != NULL) + (choices != NULL)
        bint has_terms = block.stream_count > columns
        bint is_direct = job.out_stride == 8 and <size_t>job.out % 8 == 0
        # Computed once for a constant argument, and again in each batch for a column.
        unsigned start_bits = 0 if starts else narrow(block, 0)
        unsigned end_bits = 0 if ends else narrow(block, 1)
        unsigned present = 0 if choices else choices_in(block, narrow(block, AT_CHOICE))
        Py_ssize_t start
        double* results
        int rows
    while progress.done < stop and not (
        choices == NULL and present & ~loops.choices_with_loops
    ):
        start, results = progress.done, &block.results[0]
        rows = <int>min(stop - start, BATCH_ROWS)
        if is_direct & (rows == BATCH_ROWS):
            results = <double*>job.out + start
        if starts:
            start_bits = load_narrow(starts, 0, start, rows, block)
        if ends:
            end_bits = load_narrow(ends, 1, start, rows, block)
        if choices:
            present = choices_in(
                block, load_narrow(choices, AT_CHOICE, start, rows, block)
            )
        if has_terms and not accepts_terms(block, start, rows):
            return
        if is_far(start_bits | end_bits) or present & ~loops.choices_with_loops:
            if not run_checked_batch(job, loops, block, progress, rows, results):
                return
        else:
            loops.near[choice_of(block, present)](block, rows, results)
            if (start_bits | end_bits) >> 31:
                # If only one column has missing values, pass it as both arguments. The
                # other column's `ints` may not have been filled.
                set_missing_to_nan(
                    results,
                    block.ints[0 if start_bits >> 31 else 1],
                    block.ints[1 if end_bits >> 31 else 0],
                )
                progress.has_missing = True
            if (start_bits | end_bits) & HAS_NAT:
                set_nat_to_nan(
                    results,
                    cells_at(starts if start_bits & HAS_NAT else ends, start),
                    cells_at(ends if end_bits & HAS_NAT else starts, start),
                )
                progress.has_missing = True
        if results == &block.results[0]:
            store_cells(job, <char*>results, start, rows)
        progress.done = start + rows
