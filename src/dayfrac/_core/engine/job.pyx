# The structs that the front end passes to the loops. They are the same for every copy
# of the loops.

from libc.stdint cimport INT64_MIN  # no-cython-lint

cdef enum Encoding:
    CONSTANT
    CODES  # float64 codes, which Python has already converted and checked
    INDICES  # one byte a row, which is an index into `entries`
    FLOATS
    INTEGERS  # int64
    UNIX_DAYS  # int32
    TICKS  # int64 since 1970, as in datetime64

cdef struct Source:
    Kind kind
    # Bit mask of the bases or conventions that treat a missing value as not given.
    unsigned ignored_by
    unsigned needed_by  # bit mask of those that require the argument
    Encoding encoding
    double constant
    const char* data
    Py_ssize_t stride
    const char* mask  # contiguous; nonzero where missing; may be NULL
    const int* entries  # 256 codes
    int least  # the code for INT64_MIN, which NumPy uses for NaT
    int tick_shift  # a day has odd_ticks << tick_shift ticks
    int64_t odd_ticks
    double odd_scale  # 1 / odd_ticks

# Applies a rule to one row of valid codes.
ctypedef double (*Entry)(const double*, const Table*) noexcept nogil
ctypedef void (*Lister)(const double*, const Table*, Listing*, int64_t) noexcept nogil

# Two ranges of suspicious values, as in _arguments/kind.py. For most arguments every
# field is 0.
cdef struct SuspiciousRange:
    double least
    double limit
    double second_least
    double second_limit

cdef struct Job:
    int rule  # index of the rule among the generated loops
    Entry entry
    int arity
    # Position of the argument that decides which optional ones apply, or -1.
    int selector
    Source sources[MAX_ARGUMENTS]
    SuspiciousRange suspicious[MAX_ARGUMENTS]
    const Table* table  # of calendars or schedules, or NULL
    unsigned table_needed_by  # bit mask of the selector's values that need the table
    char* out
    Py_ssize_t out_stride
    bint out_is_days  # datetime64[D], not float64
    Py_ssize_t rows
    bint stop_at_refusal
    # These three are only for a rule that counts payments. If `listing` is set, the job
    # also writes the payments to it.
    Lister lister
    Listing* listing
    Py_ssize_t capacity

cdef struct Progress:
    Py_ssize_t done  # -1 if there was no memory
    Py_ssize_t first_refused  # -1 if none
    bint has_missing  # some result is missing
    bint has_suspicious

ctypedef Progress (*RunBlocks)(const Job*, Py_ssize_t) noexcept nogil


cdef inline bint is_suspicious(SuspiciousRange codes, double code) noexcept nogil:
    return ((codes.least <= code) & (code < codes.limit)) | (
        (codes.second_least <= code) & (code < codes.second_limit)
    )
