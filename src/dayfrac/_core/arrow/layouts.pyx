# Arrow's C data interface: its structs, and the memory layout that a schema describes.

from libc.stdint cimport int32_t

cdef struct ArrowSchema:
    const char* format
    const char* name
    const char* metadata
    int64_t flags
    int64_t n_children
    ArrowSchema** children
    ArrowSchema* dictionary
    void (*release)(ArrowSchema*) noexcept nogil
    void* private_data

cdef struct ArrowArray:
    int64_t length
    int64_t null_count
    int64_t offset
    int64_t n_buffers
    int64_t n_children
    const void** buffers
    ArrowArray** children
    ArrowArray* dictionary
    void (*release)(ArrowArray*) noexcept nogil
    void* private_data

cdef struct ArrowArrayStream:
    int (*get_schema)(ArrowArrayStream*, ArrowSchema*) noexcept nogil
    int (*get_next)(ArrowArrayStream*, ArrowArray*) noexcept nogil
    const char* (*get_last_error)(ArrowArrayStream*) noexcept nogil
    void (*release)(ArrowArrayStream*) noexcept nogil
    void* private_data

cdef enum Storage:
    UNREADABLE
    NULLS
    BITS
    FLAG_BYTES
    INTEGRAL
    FLOATING
    DECIMAL
    TEMPORAL  # timestamps and dates
    OFFSET_TEXT
    VIEWED_TEXT
    DICTIONARY
    RUNS

cdef enum:
    MAX_LAYERS = 4
    WHOLE_NUMBER = -1000

# For a dictionary or run-end encoded array, the next Layout describes its values.
cdef struct Layout:
    Storage storage
    int width  # in bytes, of a value, an offset, an index or a run's end
    bint is_signed
    int places  # of a decimal; WHOLE_NUMBER for an integer of 128 bits
    int64_t ticks_per_day

cdef dict FORMATS = {
    b"n": (NULLS, 0, 0), b"b": (BITS, 0, 0),
    b"c": (INTEGRAL, 1, 0), b"s": (INTEGRAL, 2, 0),
    b"i": (INTEGRAL, 4, 0), b"l": (INTEGRAL, 8, 0),
    b"C": (INTEGRAL, 1, 0), b"S": (INTEGRAL, 2, 0),
    b"I": (INTEGRAL, 4, 0), b"L": (INTEGRAL, 8, 0),
    b"e": (FLOATING, 2, 0), b"f": (FLOATING, 4, 0), b"g": (FLOATING, 8, 0),
    b"u": (OFFSET_TEXT, 4, 0), b"U": (OFFSET_TEXT, 8, 0), b"vu": (VIEWED_TEXT, 16, 0),
    b"tdD": (TEMPORAL, 4, 1), b"tdm": (TEMPORAL, 8, 86400000),
    b"tss:": (TEMPORAL, 8, 86400), b"tsm:": (TEMPORAL, 8, 86400000),
    b"tsu:": (TEMPORAL, 8, 86400000000), b"tsn:": (TEMPORAL, 8, 86400000000000),
}


cdef dict metadata_of(const char* at):
    # The format is a count of pairs, then each key and value prefixed by its length.
    cdef int32_t count = 0, length = 0
    cdef list parts = []
    memcpy(&count, at, 4)
    at += 4
    for _part in range(2 * <int64_t>count):
        memcpy(&length, at, 4)
        parts.append(at[4:4 + max(length, 0)])
        at += 4 + max(length, 0)
    return dict(zip(parts[::2], parts[1::2]))


cdef int apply_extension(const ArrowSchema* schema, Layout* layout) except -1:
    # Most extension types can be read as their storage type. These are the exceptions.
    metadata = metadata_of(schema.metadata)
    name = metadata.get(b"ARROW:extension:name")
    details = metadata.get(b"ARROW:extension:metadata", b"")
    if name == b"arrow.bool8" and layout.width == 1:
        layout.storage = FLAG_BYTES
    elif name == b"pandas.period":
        counts = layout.storage == INTEGRAL and layout.width == 8
        layout.storage = TEMPORAL if counts and b'"D"' in details else UNREADABLE
        layout.ticks_per_day = 1
    elif name == b"arrow.opaque" and b'hugeint"' in details:
        if schema.format == b"w:16":
            layout[0] = Layout(DECIMAL, 16, b'"hugeint"' in details, WHOLE_NUMBER, 0)
    return 0


cdef object read_schema(const ArrowSchema* schema, Layout* layout, int capacity):
    # Fills a layout for each layer, and returns the name of the time zone, or None.
    if capacity == 0 or schema == NULL or schema.format == NULL:
        raise ValueError("its schema is incomplete, or nested too deep")
    cdef bytes format = schema.format
    cdef bint is_timestamp = schema.format[0] == c"t" and schema.format[1] == c"s"
    layout[0] = Layout(UNREADABLE, 0, not c"A" <= schema.format[0] <= c"Z", 0, 0)
    if (known := FORMATS.get(format[:4] if is_timestamp else format)) is not None:
        layout.storage, layout.width, layout.ticks_per_day = <tuple>known
    elif format.startswith(b"d:"):
        _precision, places, *bits = map(int, format[2:].split(b","))
        if bits in ([], [32], [64], [128], [256]) and abs(places) < 100:
            layout[0] = Layout(DECIMAL, bits[0] // 8 if bits else 16, True, places, 0)
    elif format in (b"_pli128", b"_plu128"):  # the 128-bit integers of Polars
        layout[0] = Layout(DECIMAL, 16, format == b"_pli128", WHOLE_NUMBER, 0)
    elif format == b"+r" and schema.n_children == 2:
        read_schema(schema.children[0], layout, 1)
        if layout.storage != INTEGRAL:
            raise ValueError("its runs do not end at integers")
        layout.storage = RUNS
        return read_schema(schema.children[1], layout + 1, capacity - 1)
    if schema.dictionary != NULL:
        if layout.storage != INTEGRAL:
            raise ValueError("its dictionary's indices are not integers")
        layout.storage = DICTIONARY
        return read_schema(schema.dictionary, layout + 1, capacity - 1)
    if schema.metadata != NULL:
        apply_extension(schema, layout)
    return format[4:].decode("utf-8", "replace") or None if is_timestamp else None


cdef bint is_well_formed(const ArrowArray* array, const Layout* layout) noexcept nogil:
    # Makes every check that needs no pass over the data. The interface gives few buffer
    # sizes, so not everything can be checked.
    if array == NULL or array.length < 0 or array.offset < 0:
        return False
    if (array.length | array.offset) >> 56:
        return False
    if layout.storage == UNREADABLE or layout.storage == NULLS or array.length == 0:
        return True
    if layout.storage == RUNS:
        return (
            array.n_children == 2
            and has_buffers(array.children[0], 2)
            and is_well_formed(array.children[1], layout + 1)
            and array.children[0].offset >= 0
            and 0 < array.children[0].length <= array.children[1].length
        )
    if layout.storage == DICTIONARY and not is_well_formed(
        array.dictionary, layout + 1
    ):
        return False
    return has_buffers(array, 3 if OFFSET_TEXT <= layout.storage <= VIEWED_TEXT else 2)


cdef inline bint has_buffers(const ArrowArray* array, int count) noexcept nogil:
    return (
        array != NULL
        and array.n_buffers >= count
        and array.buffers != NULL
        and array.buffers[1] != NULL
    )
