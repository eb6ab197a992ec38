# A rule as Python sees it. _columns/reference_kernel.py is its pure-Python twin.

cimport cython


cdef const Holidays* holidays_of(object calendar, Holidays* holidays) except? NULL:
    # The calendar owns the memory, and must outlive the result.
    if calendar is None:
        return NULL
    cdef const int[::1] days = calendar.serials
    holidays.weekmask = calendar.weekbits
    holidays.count = days.shape[0]
    holidays.days = &days[0] if days.shape[0] else NULL
    return holidays


@cython.final
@cython.auto_pickle(False)
cdef class Kernel:
    """A rule, and the kinds of its arguments."""

    cdef Rule rule
    cdef int arity
    cdef Kind kinds[MOST_ARGUMENTS]

    def __cinit__(self, str name, tuple kinds not None):
        if len(kinds) > MOST_ARGUMENTS:
            raise ValueError(f"{name} has more than {MOST_ARGUMENTS} arguments")
        self.arity = <int>len(kinds)
        self.rule = rule_named(name, self.arity)
        for position, kind in enumerate(kinds):
            self.kinds[position] = KINDS[kind]

    cdef void start_job(self, Job* job, bint stop_at_refusal) noexcept:
        cdef int position
        job.rule, job.arity, job.holidays = self.rule, self.arity, NULL
        job.stop_at_refusal = stop_at_refusal
        for position in range(self.arity):
            job.sources[position].kind = self.kinds[position]
            job.sources[position].encoding = CONSTANT

    cdef int check_arity(self, list arguments) except -1:
        if len(arguments) != self.arity:
            raise TypeError(f"expected {self.arity} arguments, got {len(arguments)}")
        return 0

    def one(self, list codes not None, calendar):
        """Apply the rule to valid codes. The result is not finite if refused."""
        cdef double cells[MOST_ARGUMENTS * BLOCK]
        cdef Holidays holidays
        cdef int position
        self.check_arity(codes)
        for position in range(self.arity):
            cells[position * BLOCK] = codes[position]
        return self.rule(Row(&cells[0], holidays_of(calendar, &holidays)))

    def many(self, list operands not None, calendar, out, Py_ssize_t start, bint stop):
        """Fill `out` from row `start` for a moment; return how far that got.

        The result is (rows done, first refused row or -1, whether any is NaN).
        """
        cdef:
            Job job
            Holidays holidays
            Progress progress
            Source* source
            Vector results = vector_of(out), values, mask
            int position
        self.check_arity(operands)
        if not (holds(results, c"f", 8) and results.writeable):
            raise ValueError("out must be a writeable vector of float64")
        if not 0 <= start <= results.length:
            raise ValueError("start must be a row of out")
        self.start_job(&job, stop)
        job.holidays = holidays_of(calendar, &holidays)
        job.out, job.out_stride, job.rows = results.data, results.stride, results.length
        for position in range(self.arity):
            operand, source = operands[position], &job.sources[position]
            if PyFloat_Check(operand):
                source.constant = operand
                continue
            values = vector_of(operand.values)
            readable = point_at(source, values, operand.ticks_per_day)
            if operand.coded:
                readable, source.encoding = holds(values, c"f", 8), CODES
            if not readable or values.length != job.rows:
                raise ValueError(f"operand {position} has the wrong type or length")
            if operand.mask is not None:
                mask = vector_of(operand.mask)
                if mask.length != job.rows or (mask.length > 1 and mask.stride != 1):
                    raise ValueError(f"mask {position} has the wrong length or stride")
                source.mask = <const unsigned char*>mask.data
        progress = run_job(&job, start)
        return progress.done, progress.first_refused, progress.has_gaps
