# Helpers that every rule uses.
#
# A rule's arguments have already been validated for their kinds (engine/kinds.pyx), and
# an optional one that was not given is ABSENT. The rule checks any other conditions,
# and rejects a row by returning NaN or infinity; the Python reference then supplies the
# error message. Rules that should vectorise use `&`, `|` and `select_int` instead of
# branches.

from libc.float cimport DBL_MAX
from libc.math cimport NAN, fabs

cdef extern from *:
    """
    /* Forces inlining, because a loop vectorises only if all its calls are inlined. */
    #if defined(__GNUC__) && defined(__OPTIMIZE__)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE inline __attribute__((always_inline, unused))
    #elif defined(_MSC_VER)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE __forceinline
    /* Turns off fused multiply-add. /fp:precise allows it before Visual Studio 2022. */
    #pragma fp_contract(off)
    #endif
    """


ctypedef fused Small:  # a basis or a convention: short when used with a NearDate
    short
    int

ctypedef fused Whole:
    short
    unsigned short
    int


cdef inline int select_int(bint condition, int if_true, int if_false) noexcept nogil:
    return if_false ^ ((if_true ^ if_false) & -<int>condition)


cdef inline void set_if(bint condition, Whole* number, int value) noexcept nogil:
    # Assigns `value` if the condition holds, without a branch. Unlike `select_int`, it
    # does not widen a 16-bit number to an int.
    cdef Whole changes = value ^ number[0], mask = -<int>condition
    number[0] ^= changes & mask


cdef inline double select_double(
    bint condition, double if_true, double if_false
) noexcept nogil:
    return if_true if condition else if_false


cdef inline bint is_finite(double value) noexcept nogil:
    return fabs(value) <= DBL_MAX


cdef inline double nan_unless(bint valid, double result) noexcept nogil:
    return select_double(valid, result, NAN)


cdef inline int min_int(int a, int b) noexcept nogil:
    return a if a < b else b


cdef inline int max_int(int a, int b) noexcept nogil:
    return a if a > b else b
