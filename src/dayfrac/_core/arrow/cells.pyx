# Reads one value of an Arrow array. Indices do not include the array's own offset.

from libc.stdint cimport int8_t, int16_t, uint8_t, uint16_t, uint32_t

cdef struct Text:
    const unsigned char* start
    Py_ssize_t length  # negative if the array points outside its own memory
    Py_ssize_t capacity  # the bytes that may be read from `start`


cdef inline bint bit_at(const void* bits, int64_t index) noexcept nogil:
    return ((<const uint8_t*>bits)[index >> 3] >> (index & 7)) & 1


cdef inline bint has_nulls(const ArrowArray* array) noexcept nogil:
    return array.null_count != 0 and array.n_buffers > 0 and array.buffers[0] != NULL


cdef inline bint is_null(const ArrowArray* array, int64_t index) noexcept nogil:
    return has_nulls(array) and not bit_at(array.buffers[0], array.offset + index)


cdef inline const char* address_of(
    const ArrowArray* array, int width, int64_t index
) noexcept nogil:
    return <const char*>array.buffers[1] + (array.offset + index) * width


cdef inline int64_t integer_from(
    const char* at, int width, bint is_signed
) noexcept nogil:
    # Uses memcpy, because Arrow's buffers are not guaranteed to be aligned.
    cdef int64_t eight = 0
    cdef int32_t four = 0
    cdef int16_t two = 0
    if width == 8:
        memcpy(&eight, at, 8)
        return eight
    if width == 4:
        memcpy(&four, at, 4)
        return <int64_t>four if is_signed else <int64_t><uint32_t>four
    if width == 2:
        memcpy(&two, at, 2)
        return <int64_t>two if is_signed else <int64_t><uint16_t>two
    return <int64_t><int8_t>at[0] if is_signed else <int64_t><uint8_t>at[0]


cdef inline int64_t integer_at(
    const ArrowArray* array, const Layout* layout, int64_t index
) noexcept nogil:
    cdef int width = layout.width
    return integer_from(address_of(array, width, index), width, layout.is_signed)


cdef inline int64_t as_numpy_ticks(int64_t ticks) noexcept nogil:
    # In Arrow, INT64_MIN is an ordinary timestamp, but NumPy would read it as NaT. It
    # is replaced by the next value, which is on the same day.
    return max(ticks, INT64_MIN + 1)


cdef inline double float_from(const char* at, int width) noexcept nogil:
    cdef double eight = 0
    cdef float four = 0
    if width == 8:
        memcpy(&eight, at, 8)
        return eight
    if width == 4:
        memcpy(&four, at, 4)
        return four
    cdef int half = <int>integer_from(at, 2, False)
    cdef int exponent = (half >> 10) & 31, fraction = half & 1023
    if exponent == 31:
        eight = NAN if fraction else INFINITY
    else:
        eight = ldexp(fraction + (1024 if exponent else 0), max_int(exponent, 1) - 25)
    return -eight if half >> 15 else eight


cdef inline double decimal_from(
    const char* at, const Layout* layout, bint may_round_up
) noexcept nogil:
    # Returns infinity if Python must convert the value from its exact digits.
    cdef:
        int width = layout.width, byte
        int64_t first = integer_from(at, min_int(width, 8), True)
        uint64_t low = first
        uint64_t high = integer_from(at + 8, 8, True) if width > 8 else -(first < 0)
        bint is_negative = layout.is_signed and high >> 63
    for byte in range(16, width, 8):
        if integer_from(at + byte, 8, True) != -<int64_t>is_negative:
            return INFINITY
    if is_negative:
        high, low = ~high + (low == 0), ~low + 1
    cdef int places = 0 if layout.places == WHOLE_NUMBER else layout.places
    cdef double size = nearest_double(high, low, places)
    if not may_round_up and (high or low >> 49) and size == floor(size):
        if not is_exactly_whole(size, low, places):
            return INFINITY
    return -size if is_negative and size != INFINITY else size


cdef inline Text text_at(
    const ArrowArray* array, const Layout* layout, int64_t index
) noexcept nogil:
    cdef:
        const char* view
        const char* data = <const char*>array.buffers[2]
        int64_t start, length, size, buffer
    if layout.storage == OFFSET_TEXT:
        start = integer_from(address_of(array, layout.width, index), layout.width, True)
        length = integer_from(
            address_of(array, layout.width, index + 1), layout.width, True
        )
        length = length - start if 0 <= start <= length else -1
        size = integer_from(
            address_of(array, layout.width, array.length), layout.width, True
        )
    else:
        view = address_of(array, 16, index)
        length = integer_from(view, 4, True)
        if length <= 12:  # the text is in the view itself
            size = 12 + 16 * (array.length - 1 - index)
            return Text(<const unsigned char*>view + 4, length, size)
        buffer = integer_from(view + 8, 4, True)
        start = integer_from(view + 12, 4, True)
        view = <const char*>array.buffers[array.n_buffers - 1]  # the buffers' sizes
        if view == NULL or not 0 <= buffer < array.n_buffers - 3:
            return Text(NULL, -1, 0)
        data = <const char*>array.buffers[2 + buffer]
        size = integer_from(view + 8 * buffer, 8, True)
    if length == 0:
        return Text(<const unsigned char*>b"", 0, 0)
    if data == NULL or start < 0 or size < 0 or length > size - start:
        return Text(NULL, -1, 0)
    return Text(<const unsigned char*>data + start, length, size - start)


cdef inline int64_t entry_at(
    const ArrowArray* array, const Layout* layout, int64_t index
) noexcept nogil:
    # For a dictionary or run-end encoded array, returns the index of the row's value:
    # -1 for a null, and -2 if the index is out of range.
    cdef int64_t entry, low = 0, high
    if layout.storage == DICTIONARY:
        if is_null(array, index):
            return -1
        entry = integer_at(array, layout, index)
        return entry if 0 <= entry < array.dictionary.length else -2
    high = array.children[0].length
    while low < high:
        entry = (low + high) >> 1
        if integer_at(array.children[0], layout, entry) > array.offset + index:
            high = entry
        else:
            low = entry + 1
    return low if low < array.children[0].length else -2


cdef inline const ArrowArray* entries_of(
    const ArrowArray* array, const Layout* layout
) noexcept nogil:
    return array.dictionary if layout.storage == DICTIONARY else array.children[1]


cdef inline str decoded(Text text):
    return (<const char*>text.start)[:text.length].decode("utf-8", "replace")


cdef int refuse_as_corrupt() except -1:
    raise BufferError("an offset or an index points outside its memory")


cdef object timestamp_from(int64_t ticks, int64_t ticks_per_day, Zone zone):
    from numpy import datetime64

    if zone is not None:
        return datetime64(zone.unix_day(ticks, ticks_per_day), "D")
    units = {0: "D", 1: "s", 1000: "ms", 1000000: "us", 1000000000: "ns"}
    return datetime64(ticks, units[ticks_per_day // SECONDS_PER_DAY])


cdef object cell_at(
    const ArrowArray* array, const Layout* layout, int64_t index, Zone zone
):
    # Returns the value as a Python object that a scalar call accepts, or None for a
    # null.
    cdef Text text
    while layout.storage >= DICTIONARY:
        index = entry_at(array, layout, index)
        if index < 0:
            return None if index == -1 else refuse_as_corrupt()
        array, layout = entries_of(array, layout), layout + 1
    if layout.storage <= NULLS or is_null(array, index):
        return None
    if layout.storage == BITS:
        return bit_at(array.buffers[1], array.offset + index)
    if layout.storage >= OFFSET_TEXT:
        text = text_at(array, layout, index)
        return decoded(text) if text.length >= 0 else refuse_as_corrupt()
    cdef const char* at = address_of(array, layout.width, index)
    if layout.storage == FLOATING:
        return float_from(at, layout.width)
    if layout.width < 8 or (layout.width == 8 and layout.is_signed):
        number = <object>integer_from(at, layout.width, layout.is_signed)
    else:
        number = int.from_bytes(at[:layout.width], "little", signed=layout.is_signed)
    if layout.storage == TEMPORAL:
        return timestamp_from(as_numpy_ticks(number), layout.ticks_per_day, zone)
    if layout.storage == DECIMAL and layout.places != WHOLE_NUMBER:
        from decimal import Decimal

        return Decimal(f"{number}E{-layout.places}")
    return number != 0 if layout.storage == FLAG_BYTES else number
