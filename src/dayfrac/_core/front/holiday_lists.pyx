# Holidays passed as a list, which is read again on every call.

from libc.stdlib cimport qsort


def date_codes(list cells not None, plain):
    """Return the code of each date, which is infinite if Python must read it."""
    cdef Reader reader = Reader.__new__(Reader)
    reader.prepare(Kind(DATE, 0, True), plain, True)
    return [reader.code_of_cell(cell) for cell in cells]


cdef int compare_ints(const void* a, const void* b) noexcept nogil:
    return (<const int*>a)[0] - (<const int*>b)[0]


cdef CalendarTables tables_of_list(holidays, Reader reader, int week):
    # The calendar is used for only one call, so its look-up tables are not built.
    # Returns None if Python must read one of the values.
    cdef Vector vector = Vector(NULL, -1, 0, 0, 0, False)
    cdef int64_t day
    cdef tuple cells = None
    if is_sequence(holidays):
        cells = tuple(holidays)
        vector.length = len(cells)
    elif type(holidays) is getattr(modules.get("numpy"), "ndarray", None):
        if holidays.dtype == "M8[D]":
            vector = vector_of(holidays)
    if not 0 <= vector.length <= LONGEST_SHORT_COLUMN:
        return None
    cdef CalendarTables tables = CalendarTables.__new__(CalendarTables)
    cdef int* serials = tables.allocate_ints(vector.length)
    cdef int row, count = 0, kept = 0
    cdef bint is_sorted = True
    cdef double code
    tables.days, tables.alone.by_week[week] = WITHOUT_HOLIDAYS[week], &tables.days
    for row in range(vector.length):
        if cells is None:
            memcpy(&day, vector.data + row * vector.stride, 8)
            code = code_of_ticks(day, 1)
        else:
            code = reader.code_of_cell(cells[row])
        if code == INFINITY:
            return None
        if code == code and is_business_weekday(&tables.days.after, <int>code):
            is_sorted &= count == 0 or serials[count - 1] <= code
            serials[count], count = <int>code, count + 1
    if not is_sorted:
        qsort(serials, count, sizeof(int), compare_ints)
    for row in range(count):
        if row == 0 or serials[row] != serials[kept - 1]:
            serials[kept], kept = serials[row], kept + 1
    tables.take_exceptions(serials, kept)
    return tables
