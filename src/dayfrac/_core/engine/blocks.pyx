# One block of rows: load each argument, and set its gaps aside.

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define dayfrac_prefetch(address) __builtin_prefetch((const void *)(address))
    #else
    #define dayfrac_prefetch(address) ((void)0)
    #endif
    """
    void prefetch "dayfrac_prefetch"(size_t address) noexcept nogil

cdef enum:
    BLOCK = 256  # rows loaded at a time: few enough to stay in the nearest cache
    STRIPE = 32  # a block is padded to a multiple of this, so no loop has a remainder
    HARMLESS_SERIAL = 45000

cdef enum:  # what a row has instead of a result
    NO_GAP
    MISSING_ROW
    REFUSED_ROW

cdef struct Block:  # on the heap, since a thread's whole stack may be 32 KB
    int wholes[MOST_ARGUMENTS][BLOCK]
    double reals[MOST_ARGUMENTS][BLOCK]
    double results[BLOCK]
    int gaps[BLOCK]
    int64_t gathered[BLOCK]
    unsigned char masked[BLOCK]
    Span spans[MOST_ARGUMENTS]
    size_t upcoming[MOST_ARGUMENTS + 1]  # where the next block starts in each column
    int streams  # how many of those there are
    Py_ssize_t start
    int rows
    int count  # with the padding
    bint has_gaps  # until it has, `gaps` holds nothing


cdef inline void* on_a_line(char* memory) noexcept nogil:
    # The first cache line in 64 spare bytes, so that no vector straddles two.
    return <void*>((<size_t>memory + 63) & ~<size_t>63)


cdef inline void note_gaps(Block* block) noexcept nogil:
    cdef int index
    for index in range(0 if block.has_gaps else BLOCK):
        block.gaps[index] = NO_GAP
    block.has_gaps = True


cdef inline const char* gather(const Source* source, Block* block) noexcept nogil:
    # The block's cells, side by side and aligned. The last row is the padding.
    cdef:
        const char* data = source.data + block.start * source.stride
        int index, width = 4 if source.encoding == UNIX_DAYS else 8
        const char* cell
        int last = block.rows - 1, count = block.count
        Py_ssize_t stride = source.stride
    if block.rows == block.count and source.stride == width and not (
        <size_t>data & (width - 1)
    ):
        return data
    for index in range(count):
        cell = data + lesser(index, last) * stride
        if width == 4:
            memcpy(<char*>block.gathered + 4 * index, cell, 4)
        else:
            memcpy(block.gathered + index, cell, 8)
    return <const char*>block.gathered


cdef inline bint load_mask(const Source* source, Block* block) noexcept nogil:
    # Whether any row is masked.
    cdef int index, rows = block.rows
    cdef unsigned char found = 0
    if source.mask == NULL:
        return False
    memcpy(block.masked, source.mask + block.start, rows)
    for index in range(rows, block.count):
        block.masked[index] = block.masked[rows - 1]
    for index in range(block.count):
        found |= block.masked[index]
    return found != 0


cdef void load_number(const Source* source, Block* block, double* codes) noexcept nogil:
    cdef int index, gap, count = block.count
    cdef double code
    cdef uint64_t found = 0
    cdef const char* data = gather(source, block)
    if source.encoding == INTEGERS:
        for index in range(count):
            codes[index] = <double>(<const int64_t*>data)[index]
    else:
        for index in range(count):
            codes[index] = code = (<const double*>data)[index]
            found |= sign_unless_finite(code)
    if load_mask(source, block):
        for index in range(count):
            codes[index] = pick_real(block.masked[index], NAN, codes[index])
    elif found >> 63 == 0:
        return
    note_gaps(block)
    for index in range(count):
        code = codes[index]
        gap = pick(code != code, MISSING_ROW, REFUSED_ROW)
        block.gaps[index] = greater(block.gaps[index], pick(is_finite(code), 0, gap))
        codes[index] = pick_real(is_finite(code), code, 1)


cdef Span set_aside(const Job* job, Block* block, int position) noexcept nogil:
    # Gives the rule something harmless in place of each missing or refused code.
    cdef:
        const Source* source = &job.sources[position]
        int* codes = block.wholes[position]
        int harmless = HARMLESS_SERIAL if is_date(source.kind) else 1
        # Without a selector every choice is 0.
        const int* choices = block.wholes[greater(job.selector, 0)]
        int choice_bits = 31 if job.selector >= 0 else 0
        unsigned ignored_by = source.ignored_by
        int index, code, count = block.count
        bint is_ignored
    for index in range(count if ignored_by else 0):
        is_ignored = (ignored_by >> (choices[index] & choice_bits)) & 1
        code = codes[index]
        codes[index] = pick((code == MISSING) & is_ignored, ABSENT, code)
    note_gaps(block)
    for index in range(count):
        code = codes[index]
        block.gaps[index] = greater(block.gaps[index], ABSENT - code)
        codes[index] = pick(code < ABSENT, harmless, code)
    return span_of(codes, count)


cdef Span load_whole(const Job* job, Block* block, int position) noexcept nogil:
    cdef const Source* source = &job.sources[position]
    cdef int* codes = block.wholes[position]
    cdef int index, count = block.count
    load_wholes(source, gather(source, block), codes, count)
    cdef Span span = span_of(codes, count)
    if not is_plain(source, span):
        judge(source, codes, count)
        span = span_of(codes, count)
    if load_mask(source, block):
        for index in range(count):
            codes[index] = pick(block.masked[index] != 0, MISSING, codes[index])
    elif span.low >= ABSENT:
        return span
    return set_aside(job, block, position)


cdef inline void load_arguments(const Job* job, Block* block) noexcept nogil:
    cdef int position
    cdef const Source* source
    cdef size_t ahead = block.start + BLOCK
    block.has_gaps, block.streams = False, 1
    block.upcoming[0] = <size_t>job.out + ahead * job.out_stride
    for position in range(job.arity):
        source = &job.sources[position]
        if source.encoding == CONSTANT:
            continue  # in place since the first block
        block.upcoming[block.streams] = <size_t>source.data + ahead * source.stride
        block.streams += 1
        if source.kind.family == NUMBER:
            load_number(source, block, block.reals[position])
        else:
            block.spans[position] = load_whole(job, block, position)


cdef inline void request_next(const Block* block, Py_ssize_t stripe) noexcept nogil:
    # Many rules are about as quick as memory, so the two must work at once. A stripe
    # at a time, since a burst would stall the processor. Past the end is harmless.
    cdef int stream, line
    for stream in range(block.streams):
        for line in range(STRIPE // 8):
            prefetch(block.upcoming[stream] + 8 * STRIPE * stripe + 64 * line)


cdef void load_constants(const Job* job, Block* block, int count) noexcept nogil:
    cdef int position, index, whole
    cdef double code
    for position in range(job.arity):
        code = job.sources[position].constant
        if job.sources[position].encoding != CONSTANT:
            continue
        if job.sources[position].kind.family == NUMBER:
            for index in range(count):
                block.reals[position][index] = code
        else:
            whole = <int>code  # inside the loop, MSVC 19.44 fills only half the lanes
            for index in range(count):
                block.wholes[position][index] = whole
            block.spans[position] = Span(whole, whole)


cdef inline bint has_early_serials(const Block* block, int position) noexcept nogil:
    return is_early(block.spans[position].high)


cdef inline void read_row(
    const Job* job, const Block* block, Py_ssize_t row, double* codes
) noexcept nogil:
    cdef int position
    for position in range(job.arity):
        if job.sources[position].kind.family == NUMBER:
            codes[position] = block.reals[position][row]
        else:
            codes[position] = block.wholes[position][row]


cdef double by_entry(const Job* job, const Block* block, Py_ssize_t row) noexcept nogil:
    # The scalar rule, for a row that the vectorised loops leave out.
    cdef double codes[MOST_ARGUMENTS]
    read_row(job, block, row, codes)
    return job.entry(codes, job.holidays)
