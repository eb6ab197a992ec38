# The tables of rules/ranks.pyx, and the objects that own them.

# Python's (Calendar, prepared NumPy calendars by id), once it has made a calendar.
cdef list calendar_parts = []


def use_calendars(calendar_type, dict prepared not None):
    """Let calls with a prepared calendar take the shortcut too."""
    calendar_parts.append((calendar_type, prepared))


@cython.final
cdef class Tables:
    """One list of holidays, under each weekend that it has been asked for."""

    cdef Calendar calendar
    cdef list memory

    def __cinit__(self):
        self.memory = []

    def has(self, unsigned week):
        return week <= WEEKS and self.calendar.by_week[week] != NULL

    def add(self, list weeks, int before, int after, int first, bytes works, unknown):
        """Give some weeks these working days: see _arguments/working_days.py."""
        cdef Py_ssize_t size = len(works), day, worked = 0
        if not FIRST_SERIAL <= first <= LAST_SERIAL + 1 - size:
            raise ValueError("the working days are outside the calendar")
        cdef Py_ssize_t cells = size + (size - works.count(0) + 1) + len(unknown)
        memory = PyBytes_FromStringAndSize(NULL, sizeof(Days) + cells * sizeof(int))
        cdef Days* days = <Days*>PyBytes_AS_STRING(memory)
        cdef int* spans = <int*>(days + 1)
        cdef int* ranks = spans + len(unknown)
        cdef int* serials = ranks + size
        cdef const char* flags = works
        days[0] = regular_days(before & (WEEKS - 1))
        days.after = week_of(after & (WEEKS - 1))
        days.first, days.size = first, <int>size
        days.first_rank = rank_by_week(&days.before, first)
        for day in range(size):
            ranks[day] = days.first_rank + <int>worked
            serials[worked] = first + <int>day
            worked += flags[day] != 0
        days.end_rank = days.first_rank + <int>worked
        days.added = days.end_rank - rank_by_week(&days.after, first + <int>size)
        for day in range(len(unknown)):
            spans[day] = unknown[day]
        days.ranks, days.serials, days.unknown = ranks, serials, spans
        days.unknown_count = <int>(len(unknown) // 2)
        self.memory.append(memory)
        for week in weeks:
            if not 0 <= week <= WEEKS:
                raise ValueError("there is no such week")
            self.calendar.by_week[<int>week] = days


cdef object point_at_tables(list tables, Holidays* holidays):
    # Returns the memory of the pointers, which must outlive `holidays`.
    memory = PyBytes_FromStringAndSize(NULL, len(tables) * sizeof(void*))
    cdef const Calendar** calendars = <const Calendar**>PyBytes_AS_STRING(memory)
    cdef Tables one
    holidays.count, holidays.calendars = 0, calendars
    for one in tables:
        if one is None:
            raise TypeError("a calendar has no tables")
        calendars[holidays.count] = &one.calendar
        holidays.count += 1
    return memory


cdef Tables prepared_tables(holidays, key):
    # None unless Python has prepared that calendar already.
    if not calendar_parts:
        return None
    calendar_type, prepared = <tuple>calendar_parts[0]
    if key is not None:
        if type(holidays) is not dict or not (type(key) is str or type(key) is int):
            return None
        for calendar in (<dict>holidays).values():
            if type(calendar) is not calendar_type:
                return None
        holidays = (<dict>holidays).get(key)
    if type(holidays) is not calendar_type:
        known = (<dict>prepared).get(<size_t><PyObject*>holidays)
        if known is None:
            return None
        holidays = known[1]
    return holidays._source.tables
