# A look-up table that is built once, in which each row selects an entry by key. The
# entries, in `parts`, are calendars or bond schedules. The Python side is in
# _arguments/tables.py.

cdef struct Table:
    int count
    int without_key  # index of the entry for a row that has no key, or -1
    const void* parts


cdef inline const void* table_entry(
    const Table* table, int key, size_t entry_size
) noexcept nogil:
    # Returns NULL if there is no such entry.
    cdef int index = table.without_key if key == ABSENT else key
    if 0 <= index < table.count:
        return <const char*>table.parts + index * entry_size
    return NULL
