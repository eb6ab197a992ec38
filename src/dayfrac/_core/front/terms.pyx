# What missing and absent terms mean for a whole call.
# _calls/call.py is the reference.

cdef enum Gaps:  # what a call's missing scalars come to
    IGNORED
    NO_RESULT
    LACKING  # a needed term is left out too, which Python must refuse


cdef bint lacks_a_term(const Job* job, int choice) noexcept:
    # That is a mistake in the call, even if no row would have had a result.
    cdef int position
    cdef const Source* source
    for position in range(job.arity):
        source = &job.sources[position]
        if source.encoding == CONSTANT and source.constant == ABSENT:
            if is_chosen(source.needed_by, choice):
                return True
    return is_chosen(job.table_needed_by, choice) and job.table == NULL


cdef Gaps gaps_in(const Job* blank, double* codes, const Table* table) noexcept:
    # A missing term that is not needed becomes one that is left out.
    cdef Job job = blank[0]
    cdef int position, choice = 0
    cdef Gaps gaps = IGNORED
    job.table = table
    if job.selector >= 0:
        if isnan(codes[job.selector]):
            return NO_RESULT
        choice = <int>codes[job.selector]
    for position in range(job.arity):
        if isnan(codes[position]):
            if not is_chosen(job.sources[position].ignored_by, choice):
                gaps = NO_RESULT
            else:
                codes[position] = ABSENT
        job.sources[position].constant = codes[position]
    return LACKING if job.selector >= 0 and lacks_a_term(&job, choice) else gaps
