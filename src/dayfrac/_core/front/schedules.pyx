# The core's form of a ScheduleTable, which is in _schedules/table.py.

cdef PyObject* schedules_type = NULL  # the public class, set by `use_schedules`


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
        cdef Py_ssize_t index, bonds = len(counted) // (3 * sizeof(int))
        self.listed = table.listed
        self.parts = PyBytes_FromStringAndSize(NULL, bonds * sizeof(BondSchedule))
        cdef BondSchedule* parts = <BondSchedule*>PyBytes_AS_STRING(self.parts)
        cdef const ScheduleEntry* at = <const ScheduleEntry*>PyBytes_AS_STRING(
            self.listed
        )
        cdef const ScheduleEntry* end = at + len(self.listed) // sizeof(ScheduleEntry)
        for index in range(bonds):
            parts[index].rates = at
            parts[index].instalments = at = past_list(at, counts[3 * index], end)
            parts[index].calls = at = past_list(at, counts[3 * index + 1], end)
            parts[index].end = at = past_list(at, counts[3 * index + 2], end)
        self.keys = None if table.keys is None else Keys(table)
        self.table = Table(bonds, 0 if self.keys is None else -1, parts)


cdef const ScheduleEntry* past_list(
    const ScheduleEntry* first, int count, const ScheduleEntry* end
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
    cdef double index = 0 if key is None else tables.keys.index_of(key)
    if index == INFINITY:
        return None
    table[0] = tables.table
    table.without_key = -1 if isnan(index) else <int>index
    return tables
