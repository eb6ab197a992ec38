# A table that is prepared once, from which each row picks its part by a key. The parts
# are calendars or the schedules of bonds. Python's side is in _arguments/tables.py.

cdef struct Table:
    int count
    int without_key  # the place of the part for a row that has no key, or -1
    const void* parts


cdef inline const void* part_of(
    const Table* table, int key, size_t part_size
) noexcept nogil:
    # NULL if there is no such part.
    cdef int place = table.without_key if key == ABSENT else key
    if 0 <= place < table.count:
        return <const char*>table.parts + place * part_size
    return NULL
