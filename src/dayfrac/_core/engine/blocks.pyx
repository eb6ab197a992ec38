# One block of rows: load each argument, set the gaps aside, and apply the rule.

cdef struct Job:
    Rule rule
    int arity
    Source sources[MOST_ARGUMENTS]
    const Holidays* holidays
    char* out
    Py_ssize_t out_stride
    Py_ssize_t rows
    bint stop_at_refusal

cdef struct Block:  # on the heap, since a thread's whole stack may be 32 KB
    Searches searches
    double scratch[BLOCK]
    double cells[MOST_ARGUMENTS * BLOCK]
    double gaps[BLOCK]
    bint has_gaps  # until it has, `gaps` holds nothing
    bint has_early_serials


cdef inline bint set_aside(
    double* codes, double* gaps, int count, Kind kind
) noexcept nogil:
    # Gives the rule a harmless 1 in place of each missing or refused code, and notes
    # it in `gaps`: 1 for missing, 2 for refused. True if it meets an early serial.
    cdef int index
    cdef double code, gap
    cdef uint64_t late = 0
    for index in range(count):
        code = codes[index]
        gap = pick_real(is_finite(code), 0, pick_real(code != code, 1, 2))
        gaps[index] = pick_real(gap > gaps[index], gap, gaps[index])
        codes[index] = pick_real(gap == 0, code, 1)
        late |= bits_of(EARLY - 1 - codes[index])
    return is_date(kind) and late >> 63 != 0


cdef inline int blank_gaps(
    double* results, const double* gaps, int count
) noexcept nogil:
    # Returns the first refused row, or -1.
    cdef int index
    cdef uint64_t found = 0
    cdef double state
    for index in range(count):
        state = pick_real(is_finite(results[index]), 0, 2)
        state = pick_real(gaps[index] > 0, gaps[index], state)
        results[index] = pick_real(state == 0, results[index], NAN)
        found |= bits_of(pick_real(state == 2, 1, 0))
    if found:
        for index in range(count):
            if isnan(results[index]) and gaps[index] != 1:
                return index
    return -1


cdef inline void note_gaps(Block* block) noexcept nogil:
    cdef int index
    if not block.has_gaps:
        for index in range(BLOCK):
            block.gaps[index] = 0
        block.has_gaps = True


cdef inline void fill(double* codes, int count, double code) noexcept nogil:
    cdef int index
    for index in range(count):
        codes[index] = code


cdef void leave_out_ignored(
    Rule rule, Block* block, int position, int count
) noexcept nogil:
    # A missing cell that its row has no use for is an argument left out.
    cdef int index
    cdef double* codes = &block.cells[position * BLOCK]
    for index in range(count):
        if isnan(codes[index]):
            if ignores(rule, Row(&block.cells[index], NULL), position):
                codes[index] = ABSENT


cdef void load_arguments(
    Job* job, Block* block, Py_ssize_t start, int count
) noexcept nogil:
    cdef int position
    cdef Source* source
    cdef double* codes
    block.has_gaps = block.has_early_serials = False
    for position in range(job.arity):
        source, codes = &job.sources[position], &block.cells[position * BLOCK]
        if source.encoding != CONSTANT:
            if load_block(source, start, count, codes):
                continue
        elif is_finite(source.constant):  # and so in place since the first block
            block.has_early_serials |= is_date(source.kind) & (source.constant >= EARLY)
            continue
        else:
            fill(codes, count, source.constant)
        if position > 2 and has_optional_terms(job.rule):
            leave_out_ignored(job.rule, block, position, count)
        note_gaps(block)
        block.has_early_serials |= set_aside(codes, block.gaps, count, source.kind)


cdef inline void aim_ahead(Job* job, Pairs* pairs, Py_ssize_t start) noexcept nogil:
    # A request past the end of a column is harmless.
    cdef size_t ahead = start + 2 * BLOCK
    cdef int position
    cdef Source* source
    pairs.upcoming[2] = <size_t>job.out + ahead * job.out_stride
    for position in range(2):
        source = &job.sources[position]
        pairs.upcoming[position] = pairs.upcoming[2]
        if source.encoding != CONSTANT:
            pairs.upcoming[position] = <size_t>source.data + ahead * source.stride


cdef inline void run_block(
    Job* job, Block* block, Rows rows, Py_ssize_t start
) noexcept nogil:
    load_arguments(job, block, start, rows.count)
    if block.has_early_serials:
        each_row(job.rule, rows)
    else:
        each_inlined(job.rule, rows)
    if not all_finite(rows.results, rows.count):
        note_gaps(block)


cdef inline bint run_pair_block(
    Job* job, Block* block, Rows rows, Py_ssize_t start
) noexcept nogil:
    # False if the block needs the general loop.
    cdef Pairs pairs
    cdef int index
    block.has_gaps = False
    if not (
        rows.count == BLOCK
        and load_serials(&job.sources[0], start, pairs.starts)
        and load_serials(&job.sources[1], start, pairs.ends)
    ):
        load_arguments(job, block, start, rows.count)
        if block.has_early_serials:
            return False
        for index in range(rows.count):
            pairs.starts[index] = <int>block.cells[index]
            pairs.ends[index] = <int>block.cells[BLOCK + index]
    pairs.count, pairs.results = rows.count, rows.results
    aim_ahead(job, &pairs, start)
    apply_to_pairs(job.rule, rows.first, &pairs)
    return True
