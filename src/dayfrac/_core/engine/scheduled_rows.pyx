# Computes the rows of a block whose bonds have a schedule. These use the scalar rule,
# because each has its own number of payments and so the loop cannot be vectorised.


cdef void fill_scheduled_rows(
    const Job* job, Block* block, int key, bint fills_all
) noexcept nogil:
    # Prefetches the schedules of later rows while it computes this one. Rows are seldom
    # in the table's order, so each would otherwise cost two cache misses. One loop does
    # both jobs because gcc removes a loop that only prefetches.
    cdef const BondSchedule* schedule
    cdef int row, later, last = block.rows - 1
    for row in range(block.rows):
        later = block.ints[key][min_int(row + 4, last)]
        prefetch(<size_t>table_entry(job.table, later, sizeof(BondSchedule)))
        later = block.ints[key][min_int(row + 2, last)]
        schedule = <const BondSchedule*>table_entry(
            job.table, later, sizeof(BondSchedule)
        )
        if schedule != NULL:
            prefetch(<size_t>schedule.rates)
            prefetch(<size_t>schedule.end - 1)
        if fills_all or block.ints[key][row] >= 0:
            block.results[row] = scalar_result(job, block, row)


cdef inline bint are_all_keyed(const Job* job, Block* block, int key) noexcept nogil:
    return job.table != NULL and (
        job.table.without_key >= 0 or block.spans[key].low >= 0
    )
