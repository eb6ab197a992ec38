# What every rule is made of.
#
# A rule's arguments have passed the test of their kinds (engine/kinds.pyx), and an
# optional one that is left out is ABSENT. A rule checks the rest, and refuses by
# returning NaN or infinity; the reference then says why. Rules that should vectorise
# use `&`, `|` and `pick` in place of branches.

from libc.float cimport DBL_MAX
from libc.math cimport NAN, fabs

cdef extern from *:
    """
    /* A loop vectorises only if every call in it is inlined, so `inline` insists. */
    #if defined(__GNUC__) && defined(__OPTIMIZE__)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE inline __attribute__((always_inline, unused))
    #elif defined(_MSC_VER)
    #undef CYTHON_INLINE
    #define CYTHON_INLINE __forceinline
    /* Before Visual Studio 2022, /fp:precise fuses a multiplication and an addition. */
    #pragma fp_contract(off)
    #endif
    """


ctypedef fused Small:  # a basis or a convention, which is narrow beside a NearDate
    short
    int

ctypedef fused Whole:
    short
    unsigned short
    int


cdef inline int pick(bint condition, int if_true, int if_false) noexcept nogil:
    return if_false ^ ((if_true ^ if_false) & -<int>condition)


cdef inline void set_if(bint condition, Whole* number, int value) noexcept nogil:
    # Unlike `pick`, this stays as narrow as the number is.
    cdef Whole changes = value ^ number[0], mask = -<int>condition
    number[0] ^= changes & mask


cdef inline double pick_real(
    bint condition, double if_true, double if_false
) noexcept nogil:
    return if_true if condition else if_false


cdef inline bint is_finite(double value) noexcept nogil:
    return fabs(value) <= DBL_MAX


cdef inline double only_if(bint valid, double result) noexcept nogil:
    return pick_real(valid, result, NAN)


cdef inline int lesser(int a, int b) noexcept nogil:
    return a if a < b else b


cdef inline int greater(int a, int b) noexcept nogil:
    return a if a > b else b
