# The core's form of a ScheduleTable, which is in _schedules/table.py.

cdef PyObject* schedules_type = NULL  # the public class, once one has been made


def use_schedules(public_type):
    """Let calls with a table of schedules and a scalar key use the fast path too."""
    publish(&schedules_type, public_type)


@cython.final
cdef class ScheduleTables:
    cdef Table table
    cdef Keys keys  # None if the table describes one bond
    cdef bytes listed, parts  # the memory that `table` points to

    def __cinit__(self, table):
        # The rules use this memory without checks, so it is validated here: it may have
        # come from a damaged pickle.
        cdef bytes counted = table.counts
        cdef const int* counts = <const int*>PyBytes_AS_STRING(counted)
        cdef Py_ssize_t place, bonds = len(counted) // (3 * sizeof(int))
        self.listed = table.listed
        self.parts = PyBytes_FromStringAndSize(NULL, bonds * sizeof(Lists))
        cdef Lists* parts = <Lists*>PyBytes_AS_STRING(self.parts)
        cdef const Listed* at = <const Listed*>PyBytes_AS_STRING(self.listed)
        cdef const Listed* end = at + len(self.listed) // sizeof(Listed)
        for place in range(bonds):
            parts[place].rates = at
            parts[place].instalments = at = past_list(at, counts[3 * place], end)
            parts[place].calls = at = past_list(at, counts[3 * place + 1], end)
            parts[place].end = at = past_list(at, counts[3 * place + 2], end)
        self.keys = None if table.keys is None else Keys(table)
        self.table = Table(bonds, 0 if self.keys is None else -1, parts)


cdef const Listed* past_list(
    const Listed* first, int count, const Listed* end
) except NULL:
    cdef int index, latest = FIRST_SERIAL - 1
    if not 0 <= count <= end - first:
        raise ValueError("the schedules are damaged: a list runs past the end")
    for index in range(count):
        if not latest < first[index].date <= LAST_SERIAL:
            raise ValueError("the schedules are damaged: a date is out of order")
        if not NO_NOTICE <= first[index].notice <= LAST_SERIAL - FIRST_SERIAL:
            raise ValueError("the schedules are damaged: a notice is out of range")
        latest = first[index].date
    return first + count


cdef object attach_schedule(schedules, key, Table* table):
    # Points `table` at the key's schedule, and returns the object that owns its memory.
    # Returns None if the Python layer must handle the call.
    if <PyObject*>(<PyObject*>schedules).ob_type != published(&schedules_type):
        return None
    cdef ScheduleTables tables = schedules._table.compiled
    if (key is None) != (tables.keys is None):
        return None
    cdef double place = 0 if key is None else tables.keys.place_of(key)
    if place == INFINITY:
        return None
    table[0] = tables.table
    table.without_key = -1 if isnan(place) else <int>place
    return tables
