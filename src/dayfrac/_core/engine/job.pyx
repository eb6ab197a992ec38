# The one column loop: block after block, until done, refused or out of time.

from cpython.time cimport time as wall_clock
from cpython.mem cimport PyMem_Free, PyMem_Malloc

cdef struct Progress:
    Py_ssize_t done
    Py_ssize_t first_refused  # -1 if none
    bint has_gaps  # some result is NaN


cdef Progress run_blocks(Job* job, Block* block, Py_ssize_t start) noexcept nogil:
    # Returns after about 50 ms, finished or not, so that Python can see Ctrl-C.
    cdef:
        double* scratch = &block.scratch[0]
        Rows rows = Rows(Row(&block.cells[0], job.holidays), 0, NULL, &block.searches)
        Progress progress = Progress(start, -1, False)
        Source* source
        bint in_place = job.out_stride == 8 and <size_t>job.out & 7 == 0
        bint in_pairs = start < job.rows
        int index, refused, blocks = 0
        double began = wall_clock()

    for index in range(job.arity):
        source = &job.sources[index]
        if source.encoding == CONSTANT:
            fill(&block.cells[index * BLOCK], BLOCK, source.constant)
        if index >= 2:
            in_pairs &= source.encoding == CONSTANT and is_finite(source.constant)
    in_pairs = in_pairs and has_pair_loop(job.rule, rows.first)

    while start < job.rows:
        rows.count = <int>min(job.rows - start, BLOCK)
        rows.results = <double*>job.out + start if in_place else &scratch[0]
        if not (in_pairs and run_pair_block(job, block, rows, start)):
            run_block(job, block, rows, start)
        if block.has_gaps:
            refused = blank_gaps(rows.results, block.gaps, rows.count)
            progress.has_gaps |= not all_finite(rows.results, rows.count)
            if refused >= 0 and job.stop_at_refusal:
                progress.first_refused = start + refused
                break
        for index in range(0 if in_place else rows.count):
            memcpy(job.out + (start + index) * job.out_stride, &scratch[index], 8)
        progress.done = start = start + rows.count

        # Pairs take nanoseconds a row whatever the dates, and seldom need the clock.
        blocks = (blocks + 1) & 4095
        if not (in_pairs and blocks) and not 0 <= wall_clock() - began < 0.05:
            break
    return progress


cdef Progress run_job(Job* job, Py_ssize_t start) except *:
    cdef Block* block = <Block*>PyMem_Malloc(sizeof(Block))
    cdef Progress progress
    if block == NULL:
        raise MemoryError
    with nogil:
        progress = run_blocks(job, block, start)
    PyMem_Free(block)
    return progress
