# What a rule is: a function from one row of arguments to a double.
#
# Each argument has passed the test of its kind (engine/kinds.pyx). A rule checks
# the rest and refuses by returning NaN or infinity; the reference then says why.
# Rules that should vectorise use `&`, `|` and `pick` in place of branches.

from libc.math cimport NAN

cdef extern from *:
    """
    /* A loop vectorises only if every call in it is inlined, so `inline` insists. */
    #if defined(__GNUC__) && defined(__OPTIMIZE__)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE inline __attribute__((always_inline, unused))
    #elif defined(_MSC_VER)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE __forceinline
    #endif
    """

cdef enum:
    BLOCK = 128  # rows loaded at a time: few enough to stay in the nearest cache
    MOST_ARGUMENTS = 10
    ABSENT = -1000000000  # an optional argument that was left out

cdef struct Holidays:
    int weekmask  # bit 0 is Monday
    Py_ssize_t count
    const int* days  # sorted, distinct, and on working weekdays only

cdef struct Row:
    const double* cells  # argument k is at cells[k * BLOCK]
    const Holidays* holidays

ctypedef double (*Rule)(Row) noexcept nogil


cdef inline double real(Row row, int position) noexcept nogil:
    return row.cells[position * BLOCK]


cdef inline int whole(Row row, int position) noexcept nogil:
    return <int>row.cells[position * BLOCK]


cdef inline int pick(bint condition, int if_true, int if_false) noexcept nogil:
    return if_false ^ ((if_true ^ if_false) & -<int>condition)


cdef inline double pick_real(
    bint condition, double if_true, double if_false
) noexcept nogil:
    return if_true if condition else if_false


cdef inline double only_if(bint valid, double result) noexcept nogil:
    return pick_real(valid, result, NAN)


cdef inline int lesser(int a, int b) noexcept nogil:
    return a if a < b else b


cdef inline int greater(int a, int b) noexcept nogil:
    return a if a > b else b
