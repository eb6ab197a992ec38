# The one column loop: load a block of each argument, apply the rule, store.

from cpython.time cimport time as wall_clock

cdef struct Job:
    Rule rule
    int arity
    Source sources[MOST_ARGUMENTS]
    const Holidays* holidays
    char* out
    Py_ssize_t out_stride
    Py_ssize_t rows
    bint stop_at_refusal

cdef struct Progress:
    Py_ssize_t done
    Py_ssize_t first_refused  # -1 if none
    bint has_gaps  # some result is NaN


cdef inline bint set_aside(
    double* codes, double* gaps, int count, Kind kind
) noexcept nogil:
    # Gives the rule a harmless 1 in place of each missing or refused code, and notes
    # it in `gaps`: 1 for missing, 2 for refused. True if it meets an early serial.
    cdef int index
    cdef double code, gap
    cdef uint64_t late = 0
    for index in range(count):
        code = codes[index]
        gap = pick_real(is_finite(code), 0, pick_real(code != code, 1, 2))
        gaps[index] = pick_real(gap > gaps[index], gap, gaps[index])
        codes[index] = pick_real(gap == 0, code, 1)
        late |= bits_of(EARLY - 1 - codes[index])
    return is_date(kind) and late >> 63 != 0


cdef inline int blank_gaps(
    double* results, const double* gaps, int count
) noexcept nogil:
    # Returns the first refused row, or -1.
    cdef int index
    cdef uint64_t found = 0
    cdef double state
    for index in range(count):
        state = pick_real(is_finite(results[index]), 0, 2)
        state = pick_real(gaps[index] > 0, gaps[index], state)
        results[index] = pick_real(state == 0, results[index], NAN)
        found |= bits_of(pick_real(state == 2, 1, 0))
    if found:
        for index in range(count):
            if isnan(results[index]) and gaps[index] != 1:
                return index
    return -1


cdef Progress run_job(Job* job, Py_ssize_t start) noexcept nogil:
    # Returns after about 50 ms, finished or not, so that Python can see Ctrl-C.
    cdef:
        double cells[MOST_ARGUMENTS * BLOCK]
        double gaps[BLOCK]
        double scratch[BLOCK]
        double* codes
        const Source* source
        Rows rows = Rows(Row(&cells[0], job.holidays), 0, &scratch[0])
        Progress progress = Progress(start, -1, False)
        bint in_place = job.out_stride == 8 and <size_t>job.out & 7 == 0
        bint only_dates_vary = True, early_constant = False, early, has_gaps
        bint cannot_refuse
        int position, index, refused
        size_t blocks = 0, blocks_unclocked = 1
        double began = wall_clock(), elapsed

    for position in range(job.arity):
        source = &job.sources[position]
        if source.encoding == CONSTANT:
            for index in range(<int>min(job.rows - start, BLOCK)):
                cells[position * BLOCK + index] = source.constant
            early_constant |= is_date(source.kind) and source.constant >= EARLY
        elif position >= 2:
            only_dates_vary = False
    if only_dates_vary and job.rule in (yearfrac, days360, year_fraction, day_count):
        blocks_unclocked = 4096  # these take nanoseconds a row, whatever the dates

    while progress.done < job.rows:
        start = progress.done
        rows.count = <int>min(job.rows - start, BLOCK)
        early, has_gaps = early_constant, False
        for position in range(job.arity):
            source, codes = &job.sources[position], cells + position * BLOCK
            if source.encoding == CONSTANT:
                if is_finite(source.constant):
                    continue
                for index in range(rows.count):
                    codes[index] = source.constant
            elif rows.count == BLOCK:  # a constant count unrolls the loaders
                if load_block(source, start, BLOCK, codes):
                    continue
            elif load_block(source, start, rows.count, codes):
                continue
            if not has_gaps:
                for index in range(BLOCK):
                    gaps[index] = 0
                has_gaps = True
            early |= set_aside(codes, gaps, rows.count, source.kind)

        if in_place:
            rows.results = <double*>job.out + start
            fetch_ahead(<char*>rows.results, 8)
        apply_rule(job.rule, rows, only_dates_vary, early)
        cannot_refuse = job.rule == yearfrac and not early

        if not (has_gaps or cannot_refuse or all_finite(rows.results, rows.count)):
            for index in range(BLOCK):
                gaps[index] = 0
            has_gaps = True
        if has_gaps:
            refused = blank_gaps(rows.results, gaps, rows.count)
            progress.has_gaps |= not all_finite(rows.results, rows.count)
            if refused >= 0 and job.stop_at_refusal:
                progress.first_refused = start + refused
                break
        if not in_place:
            for index in range(rows.count):
                memcpy(job.out + (start + index) * job.out_stride, scratch + index, 8)

        progress.done += rows.count
        blocks += 1
        if blocks & (blocks_unclocked - 1) == 0:
            elapsed = wall_clock() - began
            if not 0 <= elapsed < 0.05:
                break
    return progress
