# Converts the values of an Arrow array to codes. A first pass runs without the GIL, and
# Python then reads any values that it could not.

cdef struct Selection:  # which cells to read
    int64_t first
    const int64_t* indices  # if not NULL, used instead of a range; -1 is a null
    Py_ssize_t count


cdef inline int64_t selected_index(
    const ArrowArray* array, Selection selection, Py_ssize_t row
) noexcept nogil:
    # Returns -1 for a null.
    cdef int64_t index = (
        selection.indices[row] if selection.indices else selection.first + row
    )
    return -1 if index < 0 or is_null(array, index) else index


cdef inline double code_of_fixed(
    const ArrowArray* array, const Layout* layout, int64_t index, Kind kind
) noexcept nogil:
    cdef double number
    cdef int64_t whole
    cdef const char* at = address_of(array, layout.width, index)
    if layout.storage == DECIMAL:
        number = decimal_from(at, layout, not kind.is_serial)
    elif layout.storage == FLOATING:
        number = float_from(at, layout.width)
    elif layout.storage == BITS:
        number = bit_at(array.buffers[1], array.offset + index)
    else:
        whole = integer_from(at, layout.width, layout.is_signed)
        if layout.storage == TEMPORAL:
            return code_of_ticks(as_numpy_ticks(whole), layout.ticks_per_day)
        number = <double>whole if layout.is_signed else <double><uint64_t>whole
    if number == INFINITY or (kind.family == CHOICE and number == number):
        return INFINITY
    return code_of_number(kind, number)


cdef bint read_without_gil(
    const ArrowArray* array, const Layout* layout, Selection selection, Kind kind,
    const Style* style, double* codes, Findings* found,
) noexcept nogil:
    # Returns whether any code is infinite.
    cdef Py_ssize_t row
    cdef int64_t index
    cdef Text text
    cdef double code
    cdef bint any_left = False
    # Local copies, so that the compiler knows that no store in the loop changes them.
    cdef ArrowArray own_array = array[0]
    cdef Layout own_layout = layout[0]
    array, layout = &own_array, &own_layout
    for row in range(selection.count):
        index = selected_index(array, selection, row)
        if index < 0:
            code = NAN
        elif layout.storage < OFFSET_TEXT:
            code = code_of_fixed(array, layout, index, kind)
        else:
            text, code = text_at(array, layout, index), INFINITY
            if text.length >= 0:
                code = code_of_text(kind, style, text.start, text.length, found)
        codes[row] = code
        any_left |= code == INFINITY
    return any_left


cdef int read_text_in_python(
    const ArrowArray* array, const Layout* layout, Selection selection, Reader reader,
    double* codes,
) except -1:
    cdef Py_ssize_t row, size = (SLOTS + PROBES) * sizeof(Slot)
    cdef int64_t index
    cdef Text text
    memory = bytearray(size)
    cdef Slot* slots = <Slot*><char*>memory
    cdef TextKeys keys = reader.keys and reader.plain.style.table.text_keys
    cdef bint is_unread = reader.kind.family == CHOICE and keys is None
    if keys is not None:
        keys.find(array, layout, selection, codes)
    for row in range(selection.count):
        if is_unread or codes[row] == INFINITY:
            index = selected_index(array, selection, row)
            if index < 0:
                codes[row] = NAN
                continue
            text = text_at(array, layout, index)
            if text.length < 0:
                refuse_as_corrupt()
            codes[row] = cached_code(reader, slots, text)
    return 0


cdef int read_entries(
    const ArrowArray* array, const Layout* layout, Selection selection, Reader reader,
    Zone zone, double* codes,
) except -1:
    cdef const ArrowArray* entries = entries_of(array, layout)
    cdef Py_ssize_t row, few = (
        entries.length if entries.length <= selection.count else -1
    )
    cdef int64_t index
    memory = PyBytes_FromStringAndSize(
        NULL, 8 * (selection.count if few < 0 else few + 1)
    )
    cdef int64_t* indices = <int64_t*>PyBytes_AS_STRING(memory)
    cdef double* each = <double*>indices + 1
    if few >= 0:  # convert each entry once, instead of once for every row
        (each - 1)[0] = NAN  # for a null
        read_codes(entries, layout + 1, Selection(0, NULL, few), reader, zone, each)
    cdef ArrowArray own_array = array[0]  # copies, as in read_without_gil
    cdef Layout own_layout = layout[0]
    for row in range(selection.count):
        index = selection.indices[row] if selection.indices else selection.first + row
        index = entry_at(&own_array, &own_layout, index) if index >= 0 else -1
        if index < -1:
            refuse_as_corrupt()
        if few >= 0:
            codes[row] = each[index]
        else:
            indices[row] = index
    if few < 0:
        selection = Selection(0, indices, selection.count)
        read_codes(entries, layout + 1, selection, reader, zone, codes)
    return 0


cdef int read_codes(
    const ArrowArray* array, const Layout* layout, Selection selection, Reader reader,
    Zone zone, double* codes,
) except -1:
    cdef Py_ssize_t row
    cdef int64_t index, ticks
    cdef Findings found = Findings(0, 0)
    cdef bint any_left = True, is_text = layout.storage >= OFFSET_TEXT
    if layout.storage <= NULLS or array.length == 0:
        for row in range(selection.count):
            codes[row] = NAN
        return 0
    if layout.storage >= DICTIONARY:
        return read_entries(array, layout, selection, reader, zone, codes)
    if zone is not None:
        for row in range(selection.count):
            index = selected_index(array, selection, row)
            codes[row] = NAN
            if index >= 0:
                ticks = as_numpy_ticks(integer_at(array, layout, index))
                ticks = zone.unix_day(ticks, layout.ticks_per_day)
                codes[row] = code_of_ticks(ticks, 1)
        return 0
    while not (is_text and reader.kind.family == CHOICE):
        with nogil:
            any_left = read_without_gil(
                array, layout, selection, reader.kind, &reader.style, codes, &found
            )
        if not reader.resolve_ambiguities(found):
            break
        found.ambiguities = 0
    if any_left and is_text:
        return read_text_in_python(array, layout, selection, reader, codes)
    if any_left and (layout.storage == DECIMAL or reader.kind.family == CHOICE):
        for row in range(selection.count):
            if codes[row] == INFINITY:
                index = selected_index(array, selection, row)
                codes[row] = reader.ask_python(cell_at(array, layout, index, None))
    return 0
