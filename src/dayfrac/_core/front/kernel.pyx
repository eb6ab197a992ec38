# The Python interface to a compiled rule. _columns/reference_kernel.py is the
# pure-Python equivalent.

ctypedef object (*Vectorcall)(object, PyObject* const*, size_t, PyObject*)


cdef Py_ssize_t open_listing(Listing* listing, list vectors) except -1:
    # Returns the number of payments that the listing can hold.
    cdef char* starts[4]
    cdef Vector vector
    cdef Py_ssize_t capacity = len(vectors[3])
    for index in range(4):
        vector = vector_of(vectors[index])
        if (
            vector.length != capacity or not vector.writeable or vector.itemsize != 8
            or (capacity > 1 and vector.stride != 8)
        ):
            raise ValueError("a listing is four contiguous vectors of one length")
        starts[index] = vector.data
    listing[0] = Listing(
        <int64_t*>starts[0], <int64_t*>starts[1],
        <double*>starts[2], <double*>starts[3], 0,
    )
    return capacity


cdef object attach_table(prepared, Table* table):
    # Returns the object that owns the memory, which must outlive the job.
    if type(prepared) is ScheduleTables:
        table[0] = (<ScheduleTables>prepared).table
        return prepared
    return attach_calendars(prepared, table)


@cython.final
cdef class Kernel:
    """A rule, and the copy of the loops that applies it to columns."""

    cdef Job base_job  # a template job, in which every argument is a constant
    cdef RunBlocks run_blocks
    cdef Vectorcall on_dates  # see date_calls.pyx; NULL for most rules
    cdef bint returns_count, returns_date, warns

    def __cinit__(self, str key, loops, suspicious=()):
        if key not in RULES:
            raise RuntimeError(f"the core has no rule {key}; build it again")
        index, entry, lister, on_dates, selector, needed_by, returns, sources = (
            RULES[key]
        )
        self.on_dates = <Vectorcall><size_t>on_dates
        self.base_job.table_needed_by = needed_by
        self.base_job.rule, self.base_job.entry = index, <Entry><size_t>entry
        self.base_job.lister = <Lister><size_t>lister
        sources = [source.split() for source in sources.split(",")]
        self.base_job.arity, self.base_job.selector = len(sources), selector
        self.returns_count, self.returns_date = returns == "count", returns == "date"
        for position, (family, permitted, ignored, needed) in enumerate(sources):
            self.base_job.sources[position].kind = Kind(
                FAMILIES[family], int(permitted), False
            )
            self.base_job.sources[position].ignored_by = int(ignored)
            self.base_job.sources[position].needed_by = int(needed)
        for position, ranges in zip(range(self.base_job.arity), suspicious):
            if len(ranges) > 2:
                raise ValueError("an argument has two suspicious ranges at most")
            if ranges:
                first, last = ranges[0], ranges[len(ranges) - 1]
                self.base_job.suspicious[position] = SuspiciousRange(
                    first.least, first.limit, last.least, last.limit
                )
                self.warns = True
        self.run_blocks = <RunBlocks>PyCapsule_GetPointer(loops, "dayfrac.run_blocks")

    cdef int check_arity(self, list arguments) except -1:
        if len(arguments) != self.base_job.arity:
            raise TypeError(f"expected {self.base_job.arity} arguments")
        return 0

    cdef Progress run(self, const Job* job, Py_ssize_t start) except *:
        cdef Progress progress
        with nogil:
            progress = self.run_blocks(job, start)
        if progress.done < 0:
            raise MemoryError
        return progress

    cpdef Reader reader(self, unsigned position, plain, bint is_shared=False):
        """Return a compiled Reader that falls back on the CellReader `plain`."""
        if position >= <unsigned>self.base_job.arity:
            raise ValueError("there is no such argument")
        cdef Reader reader = Reader.__new__(Reader)
        reader.prepare(self.base_job.sources[position].kind, plain, is_shared)
        return reader

    def one(self, list arguments not None, prepared):
        """Apply the rule to one row of codes. NaN or infinity means it is invalid."""
        cdef double codes[MAX_ARGUMENTS]
        cdef Table table
        cdef int position
        self.check_arity(arguments)
        for position in range(self.base_job.arity):
            codes[position] = arguments[position]
        if prepared is None:
            return self.base_job.entry(codes, NULL)
        _pointers = attach_table(prepared, &table)
        return self.base_job.entry(codes, &table)

    def many(
        self, list operands not None, prepared, out, Py_ssize_t start, bint stop,
        list payments=None,
    ):
        """Fill `out` from row `start` for up to about 50 ms; return the progress.

        The result has the fields of a Progress, which is in _columns/model.py.
        `payments` are the vectors that receive the rows' payments, if the rule has any.
        """
        cdef:
            Job job = self.base_job
            Table table
            Listing listing
            Source* source
            Vector results = vector_of(out), values, mask
            list memory = []
            int position
        self.check_arity(operands)
        job.out_is_days = holds(results, c"M", 8)
        if not ((job.out_is_days or holds(results, c"f", 8)) and results.writeable):
            raise ValueError("out must be a writeable vector of float64 or days")
        if not 0 <= start <= results.length:
            raise ValueError("start must be a row of out")
        job.stop_at_refusal = stop
        if prepared is not None:
            _pointers, job.table = attach_table(prepared, &table), &table
        job.out, job.out_stride, job.rows = results.data, results.stride, results.length
        if payments is not None and job.lister != NULL:
            job.listing, job.capacity = &listing, open_listing(&listing, payments)
        for position in range(job.arity):
            operand, source = operands[position], &job.sources[position]
            if PyFloat_Check(operand):
                source.constant = operand
                # Read a missing or invalid constant as a column that repeats it, so
                # that the loops handle it like any other missing or invalid row.
                if not is_finite(source.constant):
                    source.encoding, source.data = CODES, <char*>&source.constant
                continue
            if type(operand.values) is Rows:
                if (<Rows>operand.values).count != job.rows:
                    raise ValueError(f"operand {position} has the wrong length")
                (<Rows>operand.values).copy_to(source)
                continue
            values = vector_of(operand.values)
            readable = attach_vector(source, values, operand.ticks_per_day)
            if operand.coded:
                readable, source.encoding = holds(values, c"f", 8), CODES
            if operand.entries is not None:
                readable = holds(values, c"i", 1)
                memory.append(attach_entries(source, operand.entries))
            if not readable or values.length != job.rows:
                raise ValueError(f"operand {position} has the wrong type or length")
            if operand.mask is not None:
                mask = vector_of(operand.mask)
                if mask.length != job.rows or (mask.length > 1 and mask.stride != 1):
                    raise ValueError(f"mask {position} has the wrong length or stride")
                source.mask = mask.data
        cdef Progress progress = self.run(&job, start)
        refused = None if progress.first_refused < 0 else progress.first_refused
        return progress.done, refused, progress.has_missing, progress.has_suspicious
