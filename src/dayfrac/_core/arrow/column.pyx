# A column imported through Arrow's C data interface, from any library.

from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.exc cimport PyErr_CheckSignals
from cpython.mem cimport PyMem_Realloc

cdef struct Chunk:
    ArrowArray array  # owned by the chunk, and released exactly once
    int64_t stop  # the index after its last row, in the whole column

# Expands a byte of a validity bitmap to 8 bytes, which are 1 where the row is null.
cdef uint64_t NULL_BYTES[256]
for _bits in range(256):
    for _bit in range(8):
        (<uint8_t*>&NULL_BYTES[_bits])[_bit] = not (_bits >> _bit) & 1


cdef void mark_nulls(
    const ArrowArray* array, int64_t first, Py_ssize_t count, uint8_t* mask
) noexcept nogil:
    cdef const uint8_t* bits = <const uint8_t*>array.buffers[0]
    cdef Py_ssize_t row = 0
    first += array.offset
    while row < count:
        if (first + row) & 7 or count - row < 8:
            mask[row] = not bit_at(bits, first + row)
            row += 1
        else:
            memcpy(mask + row, &NULL_BYTES[bits[(first + row) >> 3]], 8)
            row += 8


@cython.final
cdef class Rows:
    """Some rows of an Arrow column, ready for the loops."""

    cdef Source source
    cdef Py_ssize_t count
    cdef object column, values, mask  # whatever owns the memory

    cdef inline void copy_to(self, Source* source) noexcept:
        cdef Source original = source[0]
        source[0] = self.source
        source.kind = original.kind
        source.ignored_by, source.needed_by = original.ignored_by, original.needed_by


@cython.final
cdef class ArrowColumn:
    """Wraps any object that has the Arrow PyCapsule interface.

    `find_zone` maps a time zone's name to a Zone. Malformed data raises BufferError.
    """

    cdef Layout layouts[MAX_LAYERS]
    cdef const Layout* leaf
    cdef Chunk* chunks
    cdef Py_ssize_t count, capacity
    cdef readonly Py_ssize_t length
    cdef Zone zone

    def __cinit__(self, value, find_zone):
        if hasattr(value, "__arrow_c_stream__"):  # which can hold several chunks
            zone = self.take_stream(value.__arrow_c_stream__())
        else:
            zone = self.take_array(value.__arrow_c_array__())
        self.zone = None if zone is None else find_zone(zone)

    def __dealloc__(self):
        cdef Py_ssize_t index
        for index in range(self.count):
            self.chunks[index].array.release(&self.chunks[index].array)
        PyMem_Free(self.chunks)

    cdef object describe(self, const ArrowSchema* schema):
        try:
            zone = read_schema(schema, self.layouts, MAX_LAYERS)
        except ValueError as error:
            raise BufferError(error) from None
        self.leaf = self.layouts
        while self.leaf.storage >= DICTIONARY:
            self.leaf += 1
        return zone

    cdef ArrowArray* next_place(self) except NULL:
        cdef void* grown
        if self.count == self.capacity:
            grown = PyMem_Realloc(self.chunks, (2 * self.capacity + 2) * sizeof(Chunk))
            if grown == NULL:
                raise MemoryError
            self.chunks, self.capacity = <Chunk*>grown, 2 * self.capacity + 2
        memset(&self.chunks[self.count], 0, sizeof(Chunk))
        return &self.chunks[self.count].array

    cdef int keep_next(self) except -1:
        cdef Chunk* chunk = &self.chunks[self.count]
        self.count += 1
        if not is_well_formed(&chunk.array, self.layouts):
            raise BufferError("an array lacks a buffer, or has a negative length")
        self.length += chunk.array.length
        chunk.stop = self.length
        return 0

    cdef object take_array(self, capsules):
        schema_capsule, array_capsule = capsules
        cdef ArrowSchema* schema = <ArrowSchema*>PyCapsule_GetPointer(
            schema_capsule, "arrow_schema"
        )
        cdef ArrowArray* array = <ArrowArray*>PyCapsule_GetPointer(
            array_capsule, "arrow_array"
        )
        if schema.release == NULL or array.release == NULL:
            raise BufferError("it has been read already")
        zone = self.describe(schema)
        self.next_place()[0] = array[0]
        array.release = NULL  # we own it now, so its capsule must not release it
        self.keep_next()
        return zone

    cdef object take_stream(self, capsule):
        cdef ArrowArrayStream* stream = <ArrowArrayStream*>PyCapsule_GetPointer(
            capsule, "arrow_array_stream"
        )
        cdef ArrowSchema schema
        cdef ArrowArray* array
        cdef int status
        if stream.release == NULL:
            raise BufferError("it has been read already")
        check_status(stream, stream.get_schema(stream, &schema))
        try:
            zone = self.describe(&schema)
        finally:
            schema.release(&schema)
        if self.leaf.storage == UNREADABLE:
            # A length of 1 broadcasts to any shape, so the error will be about the
            # type, not the length.
            self.length = 1
        while self.leaf.storage != UNREADABLE:
            array = self.next_place()
            with nogil:  # the producer may wait for threads that want the GIL
                status = stream.get_next(stream, array)
            check_status(stream, status)
            if array.release == NULL:
                break
            self.keep_next()
            PyErr_CheckSignals()
        return zone

    cpdef bint fits(self, Reader reader):
        """Return whether the column's type is allowed for the reader's argument."""
        if self.leaf.storage == TEMPORAL:
            return is_date(reader.kind)
        if self.leaf.storage == BITS or self.leaf.storage == FLAG_BYTES:
            return reader.takes_bools
        return self.leaf.storage != UNREADABLE

    def long_chunks(self, Py_ssize_t shortest):
        """Return the start and stop of each chunk that has at least `shortest` rows.

        Also return whether the other chunks total fewer than `shortest` rows.
        """
        cdef Py_ssize_t index, rows, covered = 0
        cdef list edges = []
        for index in range(self.count):
            rows = self.chunks[index].array.length
            if rows >= shortest:
                edges += [self.chunks[index].stop - rows, self.chunks[index].stop]
                covered += rows
        return edges, self.length - covered < shortest

    def has_nulls(self):
        cdef Py_ssize_t index
        for index in range(self.count):
            if has_nulls(&self.chunks[index].array):
                return True
        return False

    def is_read_in_place(self):
        cdef const Layout* layout = self.layouts
        if layout.storage == TEMPORAL:
            return self.zone is None
        return layout.width == 8 and layout.is_signed and (
            layout.storage == INTEGRAL or layout.storage == FLOATING
        )

    cdef inline const Chunk* chunk_of(self, Py_ssize_t row) noexcept:
        cdef Py_ssize_t low = 0, high = self.count - 1, middle
        while low < high:
            middle = (low + high) >> 1
            if self.chunks[middle].stop > row:
                high = middle
            else:
                low = middle + 1
        return &self.chunks[low]

    cdef int check(self, Reader reader, Py_ssize_t start, Py_ssize_t stop) except -1:
        if reader is not None and not self.fits(reader):
            raise TypeError("the column's type does not fit the argument")
        if not 0 <= start <= stop <= (self.length if self.count else 0):
            raise IndexError("those rows are not in the column")
        return 0

    def cell(self, Py_ssize_t row):
        """Return a row's value as a Python scalar, or None for a null."""
        self.check(None, row, row + 1)
        cdef const Chunk* chunk = self.chunk_of(row)
        cdef Selection selection = selection_in(chunk, row, row)
        return cell_at(&chunk.array, self.layouts, selection.first, self.zone)

    cdef int fill(
        self, Reader reader, Py_ssize_t start, Py_ssize_t stop, double* codes
    ) except -1:
        cdef const Chunk* chunk = self.chunk_of(start)
        cdef Selection selection
        while start < stop:
            selection = selection_in(chunk, start, stop)
            read_codes(&chunk.array, self.layouts, selection, reader, self.zone, codes)
            chunk, start, codes = (
                chunk + 1, start + selection.count, codes + selection.count
            )
        return 0

    def read_codes(self, Reader reader not None, Py_ssize_t start, array):
        """Fill `array` with the codes of the rows from `start` on."""
        cdef Py_ssize_t count = len(array)
        cdef double* codes = <double*>cells_to_fill(array, c"f", count)
        self.check(reader, start, start + count)
        if count:
            self.fill(reader, start, start + count, codes)

    cdef int join(self, Rows rows, Py_ssize_t start) except -1:
        # Points at the values in place. Copies them instead if they must be widened, or
        # if they span several chunks.
        cdef const Chunk* chunk = self.chunk_of(start)
        cdef const Layout* layout = self.layouts
        cdef Py_ssize_t done = 0, width = rows.source.stride, stop = start + rows.count
        cdef Selection selection = selection_in(chunk, start, stop)
        cdef const char* values
        cdef uint8_t* mask = NULL
        rows.source.data = address_of(&chunk.array, layout.width, selection.first)
        if stop > chunk.stop or width != layout.width:
            rows.values = PyBytes_FromStringAndSize(NULL, width * rows.count)
            rows.source.data = PyBytes_AS_STRING(rows.values)
        while done < rows.count:
            selection = selection_in(chunk, start + done, stop)
            if selection.count and rows.values is not None:
                values = address_of(&chunk.array, layout.width, selection.first)
                widen(
                    values, layout, selection.count,
                    <char*>rows.source.data + width * done
                )
            if selection.count and has_nulls(&chunk.array):
                if mask == NULL:
                    rows.mask = bytearray(rows.count)
                    rows.source.mask = rows.mask
                    mask = <uint8_t*>rows.source.mask
                mark_nulls(&chunk.array, selection.first, selection.count, mask + done)
            chunk, done = chunk + 1, done + selection.count
        return 0

    cpdef Rows rows(self, Reader reader, Py_ssize_t start, Py_ssize_t stop):
        """Return the rows from `start` up to `stop`, without copying if possible."""
        self.check(reader, start, stop)
        cdef Rows rows = Rows.__new__(Rows)
        rows.column, rows.count, rows.source.kind = self, stop - start, reader.kind
        cdef int64_t ticks_per_day = self.layouts[0].ticks_per_day
        if start < stop and self.zone is None and attach_vector(
            &rows.source, as_the_loops_read(self.layouts), ticks_per_day
        ):
            if self.layouts[0].storage == TEMPORAL:
                least = code_of_ticks(as_numpy_ticks(INT64_MIN), ticks_per_day)
                rows.source.least = int_code(least)
            self.join(rows, start)
            return rows
        rows.values = PyBytes_FromStringAndSize(NULL, 8 * rows.count)
        rows.source.encoding, rows.source.stride = CODES, 8
        rows.source.data = PyBytes_AS_STRING(rows.values)
        self.fill(reader, start, stop, <double*>rows.source.data)
        return rows


cdef inline Vector as_the_loops_read(const Layout* layout) noexcept:
    cdef char typekind = 0
    cdef int width = 8
    if layout.storage == TEMPORAL:
        typekind, width = c"M" if layout.width == 8 else c"i", layout.width
    elif layout.storage == FLOATING:
        typekind = c"f"
    elif layout.storage == INTEGRAL and (layout.is_signed or layout.width < 8):
        typekind = c"i"
    return Vector(NULL, 0, width, typekind, width, False)


cdef void widen(
    const char* values, const Layout* layout, Py_ssize_t count, char* into
) noexcept nogil:
    cdef Py_ssize_t row
    cdef int width = layout.width
    cdef bint is_signed = layout.is_signed
    if width == 8 or layout.storage == TEMPORAL:
        memcpy(into, values, width * count)
    elif layout.storage == FLOATING:
        for row in range(count):
            (<double*>into)[row] = float_from(values + width * row, width)
    elif width == 4 and is_signed:  # a constant width lets the loop vectorise
        for row in range(count):
            (<int64_t*>into)[row] = integer_from(values + 4 * row, 4, True)
    else:
        for row in range(count):
            (<int64_t*>into)[row] = integer_from(values + width * row, width, is_signed)


cdef inline Selection selection_in(
    const Chunk* chunk, int64_t start, int64_t stop
) noexcept:
    cdef int64_t first = start - (chunk.stop - chunk.array.length)
    return Selection(first, NULL, min(stop, chunk.stop) - start)


cdef int check_status(ArrowArrayStream* stream, int status) except -1:
    cdef const char* cause = stream.get_last_error(stream) if status else NULL
    if status:
        words = cause.decode("utf-8", "replace") if cause else f"error {status}"
        raise BufferError(words)
    return 0
