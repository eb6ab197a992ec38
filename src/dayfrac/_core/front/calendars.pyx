# Allocates and fills the BusinessDays struct of rules/ranks.pyx.

cdef enum:
    FROM_ORDINAL = FIRST_SERIAL - 1
    # The look-up tables cover at most 1900 to 2200, so that a stray holiday such as
    # 9999-12-31 does not make them huge.
    FIRST_IN_TABLES = 2
    LAST_IN_TABLES = 109939

# A tuple of the Calendar class and the cache of NumPy calendars. It is set when the
# Python layer first reads any holidays.
cdef PyObject* calendar_parts = NULL


def use_calendars(calendar_type, dict cache not None):
    """Let calls with a prepared calendar use the fast path too."""
    publish(&calendar_parts, (calendar_type, cache))


cdef inline bint is_business_weekday(const Week* week, int serial) noexcept nogil:
    cdef unsigned weekday = <unsigned>(serial - FIRST_SERIAL) % 7
    return week.worked_before[weekday + 1] - week.worked_before[weekday]


@cython.final
cdef class CalendarTables:
    """The core's form of a WorkingDays, which is in _calendars/working_days.py."""

    cdef BusinessDays days
    cdef Calendar alone  # used when this is the only calendar in a call
    cdef int asked[2]
    cdef list memory

    def __cinit__(self):
        self.memory = []
        self.alone.by_week[<int>OWN_WEEK] = &self.days

    def __init__(self, int before, int after, int change, exceptions, unknown, span):
        cdef BusinessDays* days = &self.days
        cdef int index, count = len(exceptions), last = change - 1
        cdef int* serials = self.allocate_ints(count)
        for index in range(count):
            if not last < <int>exceptions[index] <= LAST_SERIAL - FROM_ORDINAL:
                raise ValueError("the exceptions must be days after the change")
            last = exceptions[index]
            serials[index] = last + FROM_ORDINAL
        days[0] = WITHOUT_HOLIDAYS[week_of_code(before)]
        days.after = week_of(after)
        if before == after:
            self.alone.by_week[week_of_code(after)] = days
        days.change = min(max(change, 1) + FROM_ORDINAL, LAST_SERIAL + 1)
        days.change_rank = rank_by_week(&days.before, days.change)
        days.added = days.change_rank - rank_by_week(&days.after, days.change)
        self.take_exceptions(serials, count)
        self.tabulate()
        serials = self.allocate_ints(len(unknown))
        for index in range(len(unknown)):
            serials[index] = unknown[index] + FROM_ORDINAL
        days.unknown, days.unknown_count = serials, len(unknown) // 2
        days.first_read = span.start + FROM_ORDINAL
        days.last_read = span.stop - 1 + FROM_ORDINAL
        self.asked[:] = [LAST_SERIAL, FIRST_SERIAL - 1]
        days.wanted = self.asked
        days.is_partial = len(unknown) > 0 or len(span) <= LAST_SERIAL - FIRST_SERIAL

    def wanted(self):
        """Return the first and last unread day that a rule has needed, if any."""
        if self.asked[0] <= self.asked[1]:
            return self.asked[0] - FROM_ORDINAL, self.asked[1] - FROM_ORDINAL

    cdef int* allocate_ints(self, Py_ssize_t count) except NULL:
        self.memory.append(PyBytes_FromStringAndSize(NULL, count * sizeof(int)))
        return <int*>PyBytes_AS_STRING(self.memory[len(self.memory) - 1])

    cdef int take_exceptions(self, const int* serials, int count) except -1:
        cdef BusinessDays* days = &self.days
        cdef int* gains = self.allocate_ints(2 * count + 1)
        cdef int* next_ranks = gains + count + 1
        cdef int index, gained = 0
        for index in range(count):
            gains[index] = gained
            gained += -1 if is_business_weekday(&days.after, serials[index]) else 1
            next_ranks[index] = regular_rank(days, serials[index] + 1) + gained
        gains[count] = gained
        days.exceptions, days.exception_count = serials, count
        days.gains, days.next_ranks = gains, next_ranks
        return 0

    cdef int tabulate(self) except -1:
        cdef BusinessDays* days = &self.days
        cdef int count = days.exception_count
        if count == 0:
            return 0
        cdef int passed = count_below(days.exceptions, count, FIRST_IN_TABLES)
        cdef int stop = count_below(days.exceptions, count, LAST_IN_TABLES + 1)
        if passed == stop:
            return 0
        cdef int first = days.exceptions[passed]
        cdef int size = days.exceptions[stop - 1] + 1 - first
        cdef int* ranks = self.allocate_ints(2 * size)
        cdef int* serials = ranks + size
        cdef int day, worked = 0, first_rank = rank_of(days, first)
        cdef bint is_exception
        for day in range(size):
            ranks[day], serials[worked] = first_rank + worked, first + day
            is_exception = days.exceptions[passed] == first + day
            worked += is_business_weekday(&days.after, first + day) != is_exception
            passed += is_exception
        days.first, days.size, days.ranks, days.serials = first, size, ranks, serials
        days.first_rank, days.end_rank = first_rank, first_rank + worked
        return 0


cdef object attach_calendars(list tables, Table* table):
    # `tables` has a dict for each calendar, from weekend to CalendarTables. Returns
    # memory that must outlive the job.
    memory = bytearray(len(tables) * sizeof(Calendar))
    cdef Calendar* calendars = <Calendar*><char*>memory
    cdef Py_ssize_t index
    for index in range(len(tables)):
        for code, one in tables[index].items():
            days = &(<CalendarTables?>one).days
            calendars[index].by_week[week_of_code(code)] = days
    table[0] = Table(len(tables), 0, calendars)
    return memory


cdef CalendarTables prepared_tables(holidays, key):
    # Returns None unless Python has already prepared that calendar.
    cdef PyObject* parts = published(&calendar_parts)
    if parts == NULL:
        return None
    calendar_type, cache = <tuple>parts
    if key is not None:
        if type(holidays) is not dict or not (type(key) is str or type(key) is int):
            return None
        holidays = (<dict>holidays).copy()  # so that no other thread can change it
        for calendar in (<dict>holidays).values():
            if type(calendar) is not calendar_type:
                return None
        holidays = (<dict>holidays).get(key)
    if type(holidays) is calendar_type:
        return holidays._days.tables
    # `cache` is deliberately not typed as `dict`. Cython would then borrow the
    # reference to the entry, which is unsafe because this dict is sometimes cleared.
    known = cache.get(<size_t><PyObject*>holidays)
    return None if known is None else known[1].tables
