# The one column loop: load a block of each argument, apply the rule, store.

from cpython.time cimport time as wall_clock

cdef struct Job:
    Rule rule
    int arity
    Source sources[MOST_ARGUMENTS]
    const Holidays* holidays
    char* out
    Py_ssize_t out_stride
    Py_ssize_t rows
    bint stop_at_refusal

cdef struct Block:
    double cells[MOST_ARGUMENTS * BLOCK]
    double gaps[BLOCK]
    bint has_gaps  # until it has, `gaps` holds nothing
    bint has_early_serials

cdef struct Progress:
    Py_ssize_t done
    Py_ssize_t first_refused  # -1 if none
    bint has_gaps  # some result is NaN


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


cdef inline void load_arguments(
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
        note_gaps(block)
        block.has_early_serials |= set_aside(codes, block.gaps, count, source.kind)


cdef inline void aim_ahead(Job* job, Rows* rows, Py_ssize_t start) noexcept nogil:
    cdef int stream
    cdef const char* data
    for stream in range(STREAMS):
        data, rows.strides[stream] = job.out, job.out_stride
        if stream < min(2, job.arity) and job.sources[stream].encoding != CONSTANT:
            data = job.sources[stream].data
            rows.strides[stream] = job.sources[stream].stride
        # A request past the end of a column is harmless.
        rows.upcoming[stream] = <size_t>data + (start + BLOCK) * rows.strides[stream]


cdef Progress run_job(Job* job, Py_ssize_t start) noexcept nogil:
    # Returns after about 50 ms, finished or not, so that Python can see Ctrl-C.
    cdef:
        Block block
        Rows rows
        double scratch[BLOCK]
        Progress progress = Progress(start, -1, False)
        bint in_place = job.out_stride == 8 and <size_t>job.out & 7 == 0
        bint only_dates_vary = True
        int index, refused, count = <int>min(job.rows - start, BLOCK)
        size_t blocks = 0, blocks_unclocked = 1
        double began = wall_clock() if count == BLOCK else 0

    for index in range(job.arity):
        if job.sources[index].encoding == CONSTANT:
            fill(&block.cells[index * BLOCK], count, job.sources[index].constant)
        elif index >= 2:
            only_dates_vary = False
    if job.rule in (yearfrac, days360, year_fraction, day_count):
        blocks_unclocked = 4096  # these take nanoseconds a row, whatever the dates
    rows.first = Row(&block.cells[0], job.holidays)
    aim_ahead(job, &rows, start)

    while start < job.rows:
        rows.count = count = <int>min(job.rows - start, BLOCK)
        rows.results = <double*>job.out + start if in_place else &scratch[0]
        for index in range(STREAMS):
            rows.upcoming[index] += BLOCK * rows.strides[index]
        if count == BLOCK:  # as a constant, it unrolls the loaders
            load_arguments(job, &block, start, BLOCK)
        else:
            load_arguments(job, &block, start, count)

        apply_rule(job.rule, &rows, only_dates_vary, block.has_early_serials)

        # YEARFRAC refuses no pair of real dates, and is spared the search.
        if job.rule != yearfrac or block.has_early_serials:
            if not all_finite(rows.results, count):
                note_gaps(&block)
        if block.has_gaps:
            refused = blank_gaps(rows.results, block.gaps, count)
            progress.has_gaps |= not all_finite(rows.results, count)
            if refused >= 0 and job.stop_at_refusal:
                progress.first_refused = start + refused
                break
        for index in range(0 if in_place else count):
            memcpy(job.out + (start + index) * job.out_stride, &scratch[index], 8)

        progress.done = start = start + count
        blocks += 1
        if start < job.rows and blocks & (blocks_unclocked - 1) == 0:
            if not 0 <= wall_clock() - began < 0.05:
                break
    return progress
