# The main loop over columns. It processes one block after another until it finishes,
# has to stop at an invalid row, or runs out of time.

from cpython.pycapsule cimport PyCapsule_New
from cpython.time cimport time as wall_clock

cdef enum:
    PAIRS_AT_A_TIME = 1 << 18  # rows between checks of the clock


cdef int set_bad_rows_to_nan(Block* block) noexcept nogil:
    # Sets the result of each missing or invalid row to NaN. Returns the worst status
    # found: REFUSED_ROW, then MISSING_ROW, then VALID_ROW.
    cdef int index, status, worst = VALID_ROW
    init_statuses(block)
    for index in range(block.rows):
        status = select_int(is_finite(block.results[index]), VALID_ROW, REFUSED_ROW)
        status = select_int(
            block.statuses[index] != VALID_ROW, block.statuses[index], status
        )
        block.statuses[index] = status
        block.results[index] = select_double(
            status == VALID_ROW, block.results[index], NAN
        )
        worst = max_int(worst, status)
    return worst


cdef void store_results(const Job* job, Block* block) noexcept nogil:
    cdef int index
    cdef double serial
    cdef uint64_t day
    for index in range(block.rows if job.out_is_days else 0):
        serial = block.results[index]
        day = bits_of(serial + (ROUNDER - UNIX_EPOCH)) - bits_of(ROUNDER)
        block.gathered[index] = day if serial == serial else <uint64_t>INT64_MIN
    cdef char* cells = <char*>block.results
    if job.out_is_days:
        cells = <char*>block.gathered
    store_cells(job, cells, block.start, block.rows)


cdef void list_block_payments(const Job* job, const Block* block) noexcept nogil:
    cdef double codes[MAX_ARGUMENTS]
    cdef int row
    for row in range(block.rows):
        # The result is the number of payments, or NaN for a row to skip. They always
        # fit, unless another thread has changed a column since they were counted.
        if block.results[row] <= job.capacity - job.listing.used:
            read_row(job, block, row, codes)
            job.lister(codes, job.table, job.listing, block.start + row)


cdef void run_block(const Job* job, Block* block, Progress* progress) noexcept nogil:
    cdef int worst, row = 0
    block.start = progress.done
    block.rows = <int>min(job.rows - block.start, BLOCK)
    block.count = (block.rows + SIMD_ROWS - 1) & -SIMD_ROWS
    load_arguments(job, block)
    progress.has_suspicious |= block.has_suspicious
    LOOPS[job.rule].general(job, block)
    if block.has_missing or not all_finite(block.results, block.rows):
        worst = set_bad_rows_to_nan(block)
        progress.has_missing |= worst != VALID_ROW
        if worst == REFUSED_ROW and job.stop_at_refusal:
            while block.statuses[row] != REFUSED_ROW:
                row += 1
            progress.first_refused = block.start + row
            return
    store_results(job, block)
    if job.listing != NULL:
        list_block_payments(job, block)
    progress.done += block.rows


cdef Progress run_in(const Job* job, Block* block, Py_ssize_t start) noexcept nogil:
    # Returns after about 50 ms, finished or not, so that Python can see Ctrl-C.
    cdef Progress progress = Progress(start, -1, False, False)
    cdef const Loops* loops = &LOOPS[job.rule]
    cdef double began = wall_clock() if job.rows > BLOCK else 0
    cdef Py_ssize_t stop
    prepare(job, block, <int>min(job.rows - start + BATCH_ROWS, BLOCK))
    while progress.done < job.rows:
        stop = min(progress.done + PAIRS_AT_A_TIME, job.rows)
        if loops.choices_with_loops:
            run_pairs(job, loops, block, &progress, stop)
        if progress.done < stop:
            run_block(job, block, &progress)
        if progress.done == job.rows or progress.first_refused >= 0:
            break
        if not 0 <= wall_clock() - began < 0.05:
            break
    return progress


cdef Progress run_blocks(const Job* job, Py_ssize_t start) noexcept nogil:
    cdef char* memory = <char*>malloc(sizeof(Block) + 64)
    if memory == NULL:
        return Progress(-1, -1, False, False)
    cdef Progress progress = run_in(job, <Block*>align_to_cache_line(memory), start)
    free(memory)
    return progress


RUN_BLOCKS = PyCapsule_New(<void*>run_blocks, "dayfrac.run_blocks", NULL)
