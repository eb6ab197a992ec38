# WORKDAY and `advance` for a block.
#
# Each row needs two table look-ups, and the second depends on the first. Doing the
# first for every row, and then the second, lets the cache misses overlap.


cdef inline void move_by_one_calendar(
    BusinessDays days, const int* start_date, const int* steps, int count, int* found
) noexcept nogil:
    # `days` is a copy, so that its fields can stay in registers.
    cdef Py_ssize_t row
    for row in range(count):
        found[row] = rank_after(&days, start_date[row], steps[row])
    for row in range(count):
        found[row] = day_of_rank(&days, found[row])


cdef inline void move_by_each_calendar(
    const BusinessDays** days, const int* start_date, const int* steps, int count,
    int* found
) noexcept nogil:
    cdef const BusinessDays* own
    cdef Py_ssize_t row
    for row in range(count):
        own = days[row]
        found[row] = rank_after(own, start_date[row], steps[row])
        prefetch(<size_t>own.serials + 4 * (found[row] - own.first_rank))
    for row in range(count):
        found[row] = day_of_rank(days[row], found[row])


cdef void workdays_of_block(const Job* job, Block* block) noexcept nogil:
    cdef const int* start_date = block.ints[IN_WORKDAYS_START_DATE]
    cdef const double* days = block.doubles[IN_WORKDAYS_DAYS]
    cdef const int* weekend = block.ints[IN_WORKDAYS_WEEKEND]
    cdef const int* calendar = block.ints[IN_WORKDAYS_CALENDAR]
    cdef const Table* holidays = job.table
    cdef double* results = block.results
    cdef const BusinessDays* worked[BLOCK]
    cdef const BusinessDays* own
    cdef int steps[BLOCK]
    cdef int found[BLOCK]
    cdef int count = block.count, differences = 0, serial
    cdef bint may_refuse = False, is_day
    cdef Py_ssize_t row
    for row in range(count):
        steps[row] = steps_of(days[row])
    for row in range(count):
        differences |= (calendar[row] ^ calendar[0]) | (weekend[row] ^ weekend[0])
    for row in range(count if differences else 1):
        own = business_days_of(holidays, calendar[row], weekend[row])
        if own == NULL:
            own, may_refuse = &WITHOUT_HOLIDAYS[OWN_WEEK], True
        worked[row] = own
        may_refuse |= own.is_partial
        prefetch(<size_t>own.ranks + 4 * (start_date[row] - own.first))
    if may_refuse:
        for row in range(count):
            results[row] = workday(
                start_date[row], days[row], holidays, weekend[row], calendar[row]
            )
        return
    if differences:
        move_by_each_calendar(worked, start_date, steps, count, found)
    else:
        move_by_one_calendar(worked[0][0], start_date, steps, count, found)
    for row in range(count):
        serial = select_int(steps[row] == 0, start_date[row], found[row])
        is_day = (FIRST_SERIAL <= serial) & (serial <= LAST_SERIAL)
        results[row] = nan_unless(is_day, serial)


cdef enum:
    # A block has both an int buffer and a double buffer for each argument. The fields
    # of a MonthStep are stored in the buffers that `advance` leaves unused.
    INT_MONTH_END = IN_ADVANCES_MONTHS
    DOUBLE_REACHED = IN_ADVANCES_DATE
    DOUBLE_REACHED_END = IN_ADVANCES_RULE


cdef inline void store_month_step(void* _, void* rows, Py_ssize_t row) noexcept nogil:
    cdef Block* block = <Block*>rows
    cdef MonthStep step = month_step(
        date=block.ints[IN_ADVANCES_DATE][row],
        months=block.doubles[IN_ADVANCES_MONTHS][row],
        end_of_month=block.ints[IN_ADVANCES_END_OF_MONTH][row],
    )
    block.ints[INT_MONTH_END][row] = step.month_end
    block.doubles[DOUBLE_REACHED][row] = step.reached
    block.doubles[DOUBLE_REACHED_END][row] = step.reached_end


cdef void advances_of_block(const Job* job, Block* block) noexcept nogil:
    # Adds the months in a loop of its own, because that can be vectorised and the
    # business-day look-ups that follow cannot.
    cdef Py_ssize_t row
    each_row(store_month_step, NULL, job, block)
    for row in range(block.rows):
        block.results[row] = adjusted_step(
            date=block.ints[IN_ADVANCES_DATE][row],
            step=MonthStep(
                block.ints[INT_MONTH_END][row],
                block.doubles[DOUBLE_REACHED][row],
                block.doubles[DOUBLE_REACHED_END][row],
            ),
            rule=block.ints[IN_ADVANCES_RULE][row],
            holidays=job.table,
            calendar=block.ints[IN_ADVANCES_CALENDAR][row],
        )
