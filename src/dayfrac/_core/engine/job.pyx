# What the front end hands to a copy of the loops.

from libc.stdint cimport INT64_MIN  # no-cython-lint

cdef enum Encoding:
    CONSTANT
    CODES  # float64 that Python has read already
    PICKS  # bytes, each of which picks one of the `entries`
    FLOATS
    INTEGERS  # int64
    UNIX_DAYS  # int32
    TICKS  # int64 since 1970, as in datetime64

cdef struct Source:
    Kind kind
    unsigned ignored_by  # the choices under which a missing cell is one left out
    unsigned needed_by  # and those under which it may not be left out
    Encoding encoding
    double constant
    const char* data
    Py_ssize_t stride
    const char* mask  # contiguous; nonzero where missing; may be NULL
    const int* entries  # 256 codes
    int least  # the code of the least int64, which in NumPy is NaT
    int tick_shift  # a day has odd_ticks << tick_shift ticks
    int64_t odd_ticks
    double odd_scale  # 1 / odd_ticks

# A rule on one row of valid codes.
ctypedef double (*Entry)(const double*, const Table*) noexcept nogil
ctypedef void (*Lister)(const double*, const Table*, Listing*, int64_t) noexcept nogil

cdef struct Unlikely:  # two ranges as in _arguments/kind.py; all 0 for most arguments
    double least
    double limit
    double second_least
    double second_limit

cdef struct Job:
    int rule  # its place among the generated loops
    Entry entry
    int arity
    int selector  # the argument that decides on the optional ones, or -1
    Source sources[MOST_ARGUMENTS]
    Unlikely unlikely[MOST_ARGUMENTS]
    const Table* table  # of calendars or schedules, or NULL
    unsigned table_needed_by  # a bit for each choice of the selector
    char* out
    Py_ssize_t out_stride
    bint out_is_days  # datetime64[D], not float64
    Py_ssize_t rows
    bint stop_at_refusal
    # For a rule that counts payments. With a listing, the job also writes them there.
    Lister lister
    Listing* listing
    Py_ssize_t room

cdef struct Progress:
    Py_ssize_t done  # -1 if there was no memory
    Py_ssize_t first_refused  # -1 if none
    bint has_gaps  # some result is missing
    bint has_unlikely

ctypedef Progress (*RunBlocks)(const Job*, Py_ssize_t) noexcept nogil


cdef inline bint is_unlikely(Unlikely codes, double code) noexcept nogil:
    return ((codes.least <= code) & (code < codes.limit)) | (
        (codes.second_least <= code) & (code < codes.second_limit)
    )
