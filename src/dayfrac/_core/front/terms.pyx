# Decides what happens to a call when a "term", an argument that only some conventions
# use, is a missing value or is not given. _calls/call.py is the reference
# implementation.

cdef enum MissingEffect:  # the effect of a call's missing scalars
    IGNORED
    NO_RESULT
    TERM_REQUIRED  # a required term was not given, so Python must raise


cdef bint lacks_a_term(const Job* job, int choice) noexcept:
    # Whether a required term was not given. That is an error in the call, even if every
    # row's result would have been missing.
    cdef int position
    cdef const Source* source
    for position in range(job.arity):
        source = &job.sources[position]
        if source.encoding == CONSTANT and source.constant == ABSENT:
            if is_chosen(source.needed_by, choice):
                return True
    return is_chosen(job.table_needed_by, choice) and job.table == NULL


cdef MissingEffect effect_of_missing(
    const Job* base_job, double* codes, const Table* table
) noexcept:
    # A missing value in a term that is not needed is changed to ABSENT (not given).
    cdef Job job = base_job[0]
    cdef int position, choice = 0
    cdef MissingEffect effect = IGNORED
    job.table = table
    if job.selector >= 0:
        if isnan(codes[job.selector]):
            return NO_RESULT
        choice = <int>codes[job.selector]
    for position in range(job.arity):
        if isnan(codes[position]):
            if not is_chosen(job.sources[position].ignored_by, choice):
                effect = NO_RESULT
            else:
                codes[position] = ABSENT
        job.sources[position].constant = codes[position]
    return TERM_REQUIRED if job.selector >= 0 and lacks_a_term(&job, choice) else effect
