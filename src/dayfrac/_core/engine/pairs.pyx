# For speed alone: the loop for day counts that use nothing but the two dates.

from libc.string cimport memchr

cdef enum:
    MOST_STRAYS = 16  # far dates in a block that are quicker to mend one by one

ctypedef void (*PairLoop)(const Block*, bint, double*) noexcept nogil

cdef struct Loops:  # of one rule
    void (*general)(const Job*, Block*) noexcept nogil
    bint has_pairs
    bint takes_turns  # the general loop is too slow for a mix of choices
    PairLoop pairs[MOST_CHOICES]  # by basis or convention; NULL where there is none


cdef inline void each_pair(
    RowStep near_step, RowStep step, const Block* block, bint near, double* results
) noexcept nogil:
    cdef Py_ssize_t stripe
    for stripe in range(block.count // STRIPE if near else 0):
        request_next(block, stripe)
        in_narrow_lanes(near_step, <void*>block, results, stripe * STRIPE, STRIPE)
    for stripe in range(0 if near else block.count // STRIPE):
        request_next(block, stripe)
        in_lanes(step, <void*>block, results, stripe * STRIPE, STRIPE)


cdef bint each_choice_in_turn(
    const Loops* loops, Block* block, bint near, double* results
) noexcept nogil:
    # Runs the loop of each choice present on every row, and keeps its own rows.
    cdef:
        const int* choices = block.wholes[2]
        double* scratch = block.reals[0]
        unsigned present = 0
        int index, choice, count = block.count & -STRIPE
    for index in range(count):
        present |= 1u << choices[index]
    for choice in range(block.spans[2].low, block.spans[2].high + 1):
        if not (present >> choice) & 1:
            continue
        if loops.pairs[choice] == NULL:
            return False
        loops.pairs[choice](block, near, scratch)
        block.streams = 0  # they have been requested
        for index in range(count):
            results[index] = pick_real(
                choices[index] == choice, scratch[index], results[index]
            )
    return True


cdef inline int mark_strays(Block* block) noexcept nogil:
    # Marks the rows with a date outside the near window, and returns how many.
    cdef Span starts = block.spans[0], ends = block.spans[1]
    cdef int index, found = 0
    cdef bint is_stray
    if are_near(starts.low, starts.high) and are_near(ends.low, ends.high):
        return 0
    for index in range(block.count & -STRIPE):
        is_stray = not are_near(block.wholes[0][index], block.wholes[1][index])
        block.masked[index] = is_stray
        found += is_stray
    return found


cdef inline void mend_strays(
    const Job* job, Block* block, double* results
) noexcept nogil:
    cdef unsigned char* stray = <unsigned char*>memchr(block.masked, 1, block.count)
    cdef Py_ssize_t row
    while stray != NULL:
        row = stray - &block.masked[0]
        results[row] = by_entry(job, block, row)
        stray = <unsigned char*>memchr(stray + 1, 1, block.count - row - 1)


cdef inline bint run_pairs(
    const Job* job, const Loops* loops, Block* block, double* results
) noexcept nogil:
    # False if the block needs the general loop.
    cdef Span choices = block.spans[2]
    cdef bint mixed = choices.low != choices.high
    if not (loops.takes_turns if mixed else loops.pairs[choices.low] != NULL):
        return False
    if has_early_serials(block, 0) or has_early_serials(block, 1):
        return False
    cdef int strays = mark_strays(block)
    cdef bint near = strays <= MOST_STRAYS
    if not mixed:
        loops.pairs[choices.low](block, near, results)
    elif not each_choice_in_turn(loops, block, near, results):
        return False
    if strays and near:
        mend_strays(job, block, results)
    return True
