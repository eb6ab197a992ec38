# Finds the local date of a timestamp in a time zone. Python supplies the zone's
# transitions on demand, in pages of about a year.

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_GET_SIZE
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from cpython.ref cimport Py_XDECREF

cdef enum:
    SECONDS_PER_DAY = 86400
    PAGE_BITS = 25  # a page covers 2 ** 25 seconds, a little over a year


@cython.final
cdef class Zone:
    """A time zone, whose transitions come from `changes(start, stop)`.

    That returns int64s: the UTC offset at `start`, then a (Unix time, change of
    offset) pair for each transition.
    """

    cdef object changes
    cdef PyObject** pages  # each page's bytes object, or NULL until it is needed
    cdef Py_ssize_t page_count
    cdef int64_t first, last  # in Unix time, with two days to spare

    def __cinit__(self, changes):
        self.changes = changes
        self.first = <int64_t>SECONDS_PER_DAY * (FIRST_SERIAL - UNIX_EPOCH - 2)
        self.last = <int64_t>SECONDS_PER_DAY * (LAST_SERIAL - UNIX_EPOCH + 3)
        self.page_count = ((self.last - self.first) >> PAGE_BITS) + 1
        self.pages = <PyObject**>PyMem_Calloc(self.page_count, sizeof(PyObject*))
        if self.pages == NULL:
            raise MemoryError

    def __dealloc__(self):
        cdef Py_ssize_t index
        for index in range(self.page_count if self.pages else 0):
            Py_XDECREF(self.pages[index])
        PyMem_Free(self.pages)

    cdef PyObject* new_page(self, int64_t index) except NULL:
        cdef int64_t start = self.first + (index << PAGE_BITS)
        cdef bytes page = self.changes(start, start + (1 << PAGE_BITS))
        if len(page) % 16 != 8:
            raise ValueError("a page is an offset, and any number of changes")
        publish(&self.pages[index], page)
        return published(&self.pages[index])

    cdef inline int64_t unix_day(self, int64_t ticks, int64_t ticks_per_day) except? -1:
        cdef int64_t seconds = floor_seconds(ticks, ticks_per_day // SECONDS_PER_DAY)
        if not self.first <= seconds <= self.last:
            return floored(seconds, SECONDS_PER_DAY)
        cdef int64_t index = (seconds - self.first) >> PAGE_BITS
        cdef PyObject* page = published(&self.pages[index])
        if page == NULL:
            page = self.new_page(index)
        cdef const int64_t* numbers = <const int64_t*>PyBytes_AS_STRING(<bytes>page)
        cdef int64_t offset = numbers[0]
        for index in range(1, PyBytes_GET_SIZE(<bytes>page) // 8, 2):
            offset += numbers[index + 1] & -<int64_t>(seconds >= numbers[index])
        return floored(seconds + offset, SECONDS_PER_DAY)

    def read(self, array, int64_t ticks_per_day):
        """Replace each timestamp by its local day since 1970. NaT stays as it is."""
        if ticks_per_day < SECONDS_PER_DAY:
            raise ValueError("timestamps must be in seconds or a finer unit")
        cdef Py_ssize_t row, count = len(array)
        cdef int64_t* ticks = <int64_t*>cells_to_fill(array, c"i", count)
        for row in range(count):
            if ticks[row] != INT64_MIN:
                ticks[row] = self.unix_day(ticks[row], ticks_per_day)


cdef inline int64_t floor_seconds(
    int64_t ticks, int64_t ticks_per_second
) noexcept nogil:
    # The common units have their own branches, because the compiler turns division by a
    # constant into a faster multiplication.
    if ticks_per_second == 1000000:
        return floored(ticks, 1000000)
    if ticks_per_second == 1000000000:
        return floored(ticks, 1000000000)
    return ticks if ticks_per_second == 1 else floored(ticks, ticks_per_second)
