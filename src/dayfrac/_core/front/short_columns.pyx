# A fast path for short lists and vectors, where Python's overhead would dominate.

from cpython.object cimport PyTypeObject

cdef enum:
    LONGEST_SHORT_COLUMN = 16384

cdef PyObject* numpy_parts = NULL  # a `NumPy` object, set by `use_numpy`


@cython.final
cdef class NumPy:
    cdef object ndarray, empty, days, nat, empty_payments
    cdef dict ticks_per_day  # by dtype


def use_numpy(numpy, dict ticks_per_day not None, empty_payments):
    """Let short columns, and the payments of one bond, use the fast path too."""
    cdef NumPy parts = NumPy()
    parts.ndarray, parts.empty = numpy.ndarray, numpy.empty
    parts.days, parts.nat = numpy.dtype("M8[D]"), numpy.datetime64("NaT", "D")
    parts.ticks_per_day, parts.empty_payments = ticks_per_day, empty_payments
    publish(&numpy_parts, parts)


cdef inline bint has_numpy() noexcept:
    # Call this before reading `numpy_parts`.
    return published(&numpy_parts) != NULL


cdef inline bint is_sequence(value) noexcept:
    return type(value) is list or type(value) is tuple


cdef inline bint is_short_column(PyObject* value) noexcept:
    return value != NULL and (
        is_sequence(<object>value)
        or type(<object>value) is ArrowColumn
        or value.ob_type == <PyTypeObject*>(<NumPy>numpy_parts).ndarray
    )


cdef Rows read_short_arrow(Job* job, Source* source, ArrowColumn column, Reader reader):
    if not (column.fits(reader) and job.rows in (-1, column.length)):
        return None
    if column.length > LONGEST_SHORT_COLUMN:
        return None
    # A value that the reader cannot read is marked invalid, which sends the whole call
    # to the Python layer.
    cdef Rows rows = column.rows(reader, 0, column.length)
    rows.copy_to(source)
    job.rows = column.length
    return rows


cdef object read_short_column(Job* job, int position, column, Reader reader):
    # Returns the owner of the rows' memory, or None if Python must read them.
    cdef Source* source = &job.sources[position]
    cdef Py_ssize_t row, rows = len(column) if is_sequence(column) else -1
    cdef Vector values
    cdef double* codes
    if type(column) is ArrowColumn:
        return read_short_arrow(job, source, <ArrowColumn>column, reader)
    if rows < 0:
        ticks = (<NumPy>numpy_parts).ticks_per_day.get(column.dtype)
        if ticks is None:
            return None
        values = vector_of(column)
        rows = values.length if attach_vector(source, values, ticks) else -1
    if not (0 <= rows <= LONGEST_SHORT_COLUMN and job.rows in (-1, rows)):
        return None
    job.rows = rows
    if source.encoding != CONSTANT:
        return column
    cdef tuple cells = tuple(column)
    memory = PyBytes_FromStringAndSize(NULL, 8 * rows)
    source.encoding, source.data, source.stride = CODES, PyBytes_AS_STRING(memory), 8
    codes = <double*>source.data
    for row in range(min(rows, len(cells))):
        codes[row] = reader.code_of_cell(cells[row])
        if codes[row] == INFINITY:
            return None
    return memory if len(cells) == rows else None


cdef object attach_output(Job* job, out):
    # Returns the array to fill. Returns None if `out` is not a contiguous ndarray of
    # the right type and length, or if it may overlap an input.
    cdef int position
    cdef Source* source
    cdef NumPy np = <NumPy>numpy_parts
    if out is None:
        out = np.empty(job.rows, np.days) if job.out_is_days else np.empty(job.rows)
    elif type(out) is not np.ndarray or (job.out_is_days and out.dtype != np.days):
        return None
    cdef Vector results = vector_of(out)
    cdef size_t first, last, start = <size_t>results.data
    if not (holds(results, c"M" if job.out_is_days else c"f", 8) and results.writeable):
        return None
    if results.length != job.rows or results.stride != 8:
        return None
    for position in range(job.arity):
        source = &job.sources[position]
        if source.encoding != CONSTANT:
            first = <size_t>source.data
            last = first + (job.rows - 1) * source.stride
            if min(first, last) < start + 8 * job.rows and start < max(first, last) + 8:
                return None
    job.out, job.out_stride = results.data, 8
    return out
