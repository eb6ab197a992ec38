# Loads each argument for one block of rows, and records which rows are missing or
# invalid.

cdef enum:
    BATCH_ROWS = 64  # the number of rows that pairs.pyx processes at a time
    PLACEHOLDER_SERIAL = 45000

cdef enum:  # why a row has no result, if it has none
    VALID_ROW
    MISSING_ROW
    REFUSED_ROW

cdef struct RowRange:  # rows that are loaded together
    Py_ssize_t start
    int length
    int count  # the number of rows, including padding

cdef struct Stream:  # a column, and how it is loaded
    const Source* source
    const char* data  # a copy of source.data, to save an indirection
    Py_ssize_t stride
    const char* mask
    Loader load
    int* codes  # where in the block its codes are stored
    int position  # its index among the arguments
    int width  # bytes per value
    bint is_packed  # its values are contiguous and aligned
    bint has_integers  # contiguous, aligned int64s with no mask
    int epoch  # the code that the integer 0 represents
    bint has_timestamps  # like has_integers, for timestamps finer than a day

cdef struct Block:  # on the heap, since a thread's whole stack may be 32 KB
    int ints[MAX_ARGUMENTS][BLOCK]
    double doubles[MAX_ARGUMENTS][BLOCK]
    unsigned short narrow[3][BATCH_ROWS]  # 16-bit dates and choice, for pairs.pyx
    double results[BLOCK]
    int statuses[BLOCK]
    int64_t gathered[BLOCK]
    Span spans[MAX_ARGUMENTS]
    Stream streams[MAX_ARGUMENTS]  # the arguments that are not constants
    int stream_count
    const Stream* stream_at[MAX_ARGUMENTS]  # by position; NULL for a constant
    Py_ssize_t start
    int rows
    int count  # the number of rows, including padding
    bint has_suspicious
    bint has_missing  # `statuses` is uninitialised until this is true


cdef inline void* align_to_cache_line(char* memory) noexcept nogil:
    # Rounds the address up to the start of a cache line, so that no SIMD load or store
    # spans two lines. The caller must allocate 64 spare bytes.
    return <void*>((<size_t>memory + 63) & ~<size_t>63)


cdef inline void init_statuses(Block* block) noexcept nogil:
    cdef int index
    for index in range(0 if block.has_missing else BLOCK):
        block.statuses[index] = VALID_ROW
    block.has_missing = True


cdef inline void copy_cells(
    const char* first, Py_ssize_t stride, int width, RowRange rows, char* cells
) noexcept nogil:
    cdef int row
    for row in range(rows.length):
        memcpy(cells + width * row, first + stride * row, width)
    for row in range(rows.length, rows.count):
        memcpy(cells + width * row, first, width)


cdef const char* gather(
    const char* first, Py_ssize_t stride, int width, RowRange rows, Block* block
) noexcept nogil:
    # Copies the values into a contiguous buffer. Each branch passes a constant width,
    # so that every memcpy compiles to a single move.
    cdef char* cells = <char*>block.gathered
    if width == 8:
        copy_cells(first, stride, 8, rows, cells)
    elif width == 4:
        copy_cells(first, stride, 4, rows, cells)
    else:
        copy_cells(first, stride, 1, rows, cells)
    return cells


cdef inline const char* cells_of(
    const Stream* stream, RowRange rows, Block* block
) noexcept nogil:
    cdef const char* first = stream.data + rows.start * stream.stride
    if stream.is_packed & (rows.length == rows.count):
        return first
    return gather(first, stream.stride, stream.width, rows, block)


cdef inline const char* mask_of(
    const Stream* stream, RowRange rows, Block* block
) noexcept nogil:
    cdef const char* first = stream.mask + rows.start
    return first if rows.length == rows.count else gather(first, 1, 1, rows, block)


cdef void apply_mask(const char* masked, int* codes, int count) noexcept nogil:
    cdef int row
    for row in range(count & -SIMD_ROWS):
        codes[row] = select_int(masked[row] != 0, MISSING, codes[row])


cdef inline void load_ints(
    const Stream* stream, RowRange rows, Block* block
) noexcept nogil:
    stream.load(stream.source, cells_of(stream, rows, block), stream.codes, rows.count)
    if stream.mask != NULL:
        apply_mask(mask_of(stream, rows, block), stream.codes, rows.count)


cdef void load_double_argument(
    const Job* job, const Stream* stream, Block* block
) noexcept nogil:
    cdef RowRange rows = RowRange(block.start, block.rows, block.count)
    cdef const char* cells = cells_of(stream, rows, block)
    cdef double* codes = block.doubles[stream.position]
    cdef int index, status, count = block.count & -SIMD_ROWS
    cdef double code
    if stream.source.encoding == INTEGERS:
        for index in range(count):
            codes[index] = <double>(<const int64_t*>cells)[index]
    else:
        for index in range(count):
            codes[index] = (<const double*>cells)[index]
    if stream.mask != NULL:
        cells = mask_of(stream, rows, block)
        for index in range(count):
            codes[index] = select_double(cells[index], NAN, codes[index])
    cdef SuspiciousRange suspicious = job.suspicious[stream.position]
    cdef uint64_t found = 0
    for index in range(count if suspicious.limit else 0):
        found |= bits_of(select_double(is_suspicious(suspicious, codes[index]), 1, 0))
    block.has_suspicious |= found != 0
    if all_finite(codes, count):
        return
    init_statuses(block)
    for index in range(count):
        code = codes[index]
        status = select_int(code != code, MISSING_ROW, REFUSED_ROW)
        block.statuses[index] = max_int(
            block.statuses[index], select_int(is_finite(code), 0, status)
        )
        codes[index] = select_double(is_finite(code), code, 1)


cdef Span mask_bad_rows(const Job* job, Block* block, int position) noexcept nogil:
    # Records the rows whose code is missing or invalid, and replaces each such code
    # with a harmless one, so that the rule can run on every row.
    cdef:
        const Source* source = &job.sources[position]
        int* codes = block.ints[position]
        int placeholder = PLACEHOLDER_SERIAL if is_date(source.kind) else 1
        # Without a selector every choice is 0.
        const int* choices = block.ints[max_int(job.selector, 0)]
        int choice_bits = 31 if job.selector >= 0 else 0
        unsigned ignored_by = source.ignored_by
        int index, code, status, count = block.count & -SIMD_ROWS
        bint is_ignored
    for index in range(count if ignored_by else 0):
        is_ignored = (ignored_by >> (choices[index] & choice_bits)) & 1
        code = codes[index]
        codes[index] = select_int((code == MISSING) & is_ignored, ABSENT, code)
    init_statuses(block)
    for index in range(count):
        code = codes[index]
        status = (code < ABSENT) + (code == REFUSED)
        block.statuses[index] = max_int(block.statuses[index], status)
        codes[index] = select_int(code < ABSENT, placeholder, code)
    return span_of(codes, count)


cdef Span validated_span(const Source* source, int* codes, int count) noexcept nogil:
    cdef Span span = span_of(codes, count)
    if is_plain(source, span):
        return span
    validate(source, codes, count)
    return span_of(codes, count)


cdef inline bint has_any_within(
    const int* codes, int count, Span span, int least, int limit
) noexcept nogil:
    cdef int index, found = 0
    if span.low < limit and least <= span.high:
        for index in range(count & -SIMD_ROWS):
            found |= (least <= codes[index]) & (codes[index] < limit)
    return found


cdef Span load_int_argument(
    const Job* job, const Stream* stream, Block* block
) noexcept nogil:
    load_ints(stream, RowRange(block.start, block.rows, block.count), block)
    cdef Span span = validated_span(stream.source, stream.codes, block.count)
    cdef SuspiciousRange suspicious = job.suspicious[stream.position]
    cdef Encoding encoding = stream.source.encoding
    if suspicious.limit and encoding != TICKS and encoding != UNIX_DAYS:
        block.has_suspicious |= has_any_within(
            stream.codes, block.count, span, <int>suspicious.least,
            <int>suspicious.limit
        ) or has_any_within(
            stream.codes, block.count, span,
            <int>suspicious.second_least, <int>suspicious.second_limit,
        )
    return span if span.low >= ABSENT else mask_bad_rows(job, block, stream.position)


cdef inline void load_arguments(const Job* job, Block* block) noexcept nogil:
    cdef const Stream* stream
    cdef int index
    block.has_missing = block.has_suspicious = False
    for index in range(block.stream_count):
        stream = &block.streams[index]
        if stream.source.kind.family == NUMBER:
            load_double_argument(job, stream, block)
        else:
            block.spans[stream.position] = load_int_argument(job, stream, block)


cdef inline void prefetch_rows(
    const char* column, Py_ssize_t stride, Py_ssize_t start, int rows
) noexcept nogil:
    # Prefetches the rows one block ahead of these, so that loading overlaps with the
    # arithmetic. It fetches only a few cache lines at a time, because many prefetches
    # at once would stall the processor. Prefetching past the end of the column is
    # harmless.
    cdef size_t first = <size_t>column + (start + BLOCK) * stride
    cdef int line
    for line in range(rows // 8):
        prefetch(first + 64 * line)


cdef inline void each_row(
    RowStep step, void* context, const Job* job, Block* block
) noexcept nogil:
    cdef const Stream* stream
    cdef Py_ssize_t group, start
    cdef int index
    for group in range(block.count // SIMD_ROWS):
        start = block.start + group * SIMD_ROWS
        for index in range(block.stream_count):
            stream = &block.streams[index]
            prefetch_rows(stream.data, stream.stride, start, SIMD_ROWS)
        prefetch_rows(job.out, job.out_stride, start, SIMD_ROWS)
        simd_for(step, context, block, group * SIMD_ROWS, SIMD_ROWS)


cdef inline Stream stream_of(const Job* job, Block* block, int position) noexcept nogil:
    cdef const Source* source = &job.sources[position]
    cdef int width = (
        1 if source.encoding == INDICES else 4 if source.encoding == UNIX_DAYS else 8
    )
    cdef bint is_packed = source.stride == width and <size_t>source.data % width == 0
    cdef bint is_bare = is_packed and source.mask == NULL
    cdef Loader load = loader_for(source)
    return Stream(
        source, source.data, source.stride, source.mask, load,
        &block.ints[position][0], position, width, is_packed,
        is_bare and load == load_integers, epoch_of(source),
        is_bare and load == load_ticks,
    )


cdef void prepare(const Job* job, Block* block, int count) noexcept nogil:
    # Fills `count` rows with each constant argument, once for all blocks, and lists the
    # arguments that are columns. The selector (the basis or convention) is listed
    # first, because it decides what a missing value in the others means.
    cdef int step, position, index, whole
    cdef double code
    block.stream_count = 0
    for step in range(job.arity):
        position = (max_int(job.selector, 0) + step) % job.arity
        code = job.sources[position].constant
        block.stream_at[position] = NULL
        if job.sources[position].encoding != CONSTANT:
            block.stream_at[position] = &block.streams[block.stream_count]
            block.streams[block.stream_count] = stream_of(job, block, position)
            block.stream_count += 1
        elif job.sources[position].kind.family == NUMBER:
            for index in range(count):
                block.doubles[position][index] = code
        else:
            # Cast outside the loop, or MSVC 19.44 fills only half of the SIMD lanes.
            whole = <int>code
            for index in range(count):
                block.ints[position][index] = whole
            block.spans[position] = Span(whole, whole)


cdef void store_cells(
    const Job* job, const char* cells, Py_ssize_t start, int rows
) noexcept nogil:
    cdef char* out = job.out + start * job.out_stride
    cdef int index
    if job.out_stride == 8:
        memcpy(out, cells, 8 * rows)
    for index in range(0 if job.out_stride == 8 else rows):
        memcpy(out + index * job.out_stride, cells + 8 * index, 8)


cdef inline void read_row(
    const Job* job, const Block* block, Py_ssize_t row, double* codes
) noexcept nogil:
    cdef int position
    for position in range(job.arity):
        if job.sources[position].kind.family == NUMBER:
            codes[position] = block.doubles[position][row]
        else:
            codes[position] = block.ints[position][row]


cdef double scalar_result(
    const Job* job, const Block* block, Py_ssize_t row
) noexcept nogil:
    # Applies the scalar rule to a row that the vectorised loops cannot handle.
    cdef double codes[MAX_ARGUMENTS]
    read_row(job, block, row, codes)
    return job.entry(codes, job.table)
