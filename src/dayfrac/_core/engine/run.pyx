# The main loop over columns. It processes one block after another until it finishes,
# has to stop at an invalid row, or runs out of time.

from cpython.pycapsule cimport PyCapsule_New
from cpython.time cimport time as wall_clock

cdef enum:
    PAIRS_AT_A_TIME = 1 << 18  # rows between checks of the clock


cdef int blank_gaps(Block* block) noexcept nogil:
    # Sets the result of each missing or invalid row to NaN. Returns the worst status
    # found: REFUSED_ROW, then MISSING_ROW, then NO_GAP.
    cdef int index, gap, worst = NO_GAP
    note_gaps(block)
    for index in range(block.rows):
        gap = select_int(is_finite(block.results[index]), NO_GAP, REFUSED_ROW)
        gap = select_int(block.gaps[index] != NO_GAP, block.gaps[index], gap)
        block.gaps[index] = gap
        block.results[index] = select_double(gap == NO_GAP, block.results[index], NAN)
        worst = max_int(worst, gap)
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
        if block.results[row] <= job.room - job.listing.used:
            read_row(job, block, row, codes)
            job.lister(codes, job.table, job.listing, block.start + row)


cdef void run_block(const Job* job, Block* block, Progress* progress) noexcept nogil:
    cdef int worst, row = 0
    block.start = progress.done
    block.rows = <int>min(job.rows - block.start, BLOCK)
    block.count = (block.rows + STRIPE - 1) & -STRIPE
    load_arguments(job, block)
    progress.has_unlikely |= block.has_unlikely
    LOOPS[job.rule].general(job, block)
    if block.has_gaps or not all_finite(block.results, block.rows):
        worst = blank_gaps(block)
        progress.has_gaps |= worst != NO_GAP
        if worst == REFUSED_ROW and job.stop_at_refusal:
            while block.gaps[row] != REFUSED_ROW:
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
    prepare(job, block, <int>min(job.rows - start + TURN, BLOCK))
    while progress.done < job.rows:
        stop = min(progress.done + PAIRS_AT_A_TIME, job.rows)
        if loops.served:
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
    cdef Progress progress = run_in(job, <Block*>on_a_line(memory), start)
    free(memory)
    return progress


RUN_BLOCKS = PyCapsule_New(<void*>run_blocks, "dayfrac.run_blocks", NULL)
