# The innermost loop of every rule, which the compiler vectorises.
#
# This one loop is written in C, so that a pragma can tell clang how many rows to
# process at a time; Cython cannot put a pragma on a loop. gcc chooses that number from
# the narrowest type in the loop, but clang chooses it from the widest, which leaves
# most SIMD lanes unused in the date arithmetic.

# Computes one row, reading from the first pointer and writing to the second. Rows must
# not depend on each other.
ctypedef void (*RowStep)(void*, void*, Py_ssize_t) noexcept nogil

cdef extern from *:
    """
    #if defined(__clang__)
    #define DAYFRAC_PRAGMA(text) _Pragma(#text)
    /* Disables unrolling, or clang 14 unrolls the loop and then cannot vectorise it. */
    #define DAYFRAC_VECTORISE(lanes) DAYFRAC_PRAGMA(clang loop unroll(disable) \\
        vectorize(assume_safety) vectorize_width(lanes) interleave_count(1))
    /* Hides the warning that a loop was not vectorised, which is expected for a rule
       that contains a loop of its own. */
    #pragma clang diagnostic ignored "-Wpass-failed"
    #elif defined(__GNUC__)
    /* Declares that the rows are independent. Otherwise gcc adds a scalar version of
       the loop, in case the input and output overlap. */
    #define DAYFRAC_VECTORISE(lanes) _Pragma("GCC ivdep")
    #else
    #define DAYFRAC_VECTORISE(lanes)
    #endif

    #if defined(__AVX2__)
    #define DAYFRAC_LANES 16
    #define DAYFRAC_NARROW_LANES 32
    #else
    #define DAYFRAC_LANES 8
    #define DAYFRAC_NARROW_LANES 16
    #endif

    #define DAYFRAC_DEFINE_LOOP(name, lanes) \\
        static CYTHON_INLINE void name( \\
            void (*step)(void *, void *, Py_ssize_t), void *source, void *target, \\
            Py_ssize_t first, Py_ssize_t count) { \\
            Py_ssize_t row; \\
            DAYFRAC_VECTORISE(lanes) \\
            for (row = first; row < first + count; row++) step(source, target, row); \\
        }
    DAYFRAC_DEFINE_LOOP(dayfrac_simd_for, DAYFRAC_LANES)
    DAYFRAC_DEFINE_LOOP(dayfrac_simd_for_narrow, DAYFRAC_NARROW_LANES)
    """
    void simd_for "dayfrac_simd_for"(
        RowStep step, void* source, void* target, Py_ssize_t first, Py_ssize_t count
    ) noexcept nogil
    # For 16-bit arithmetic, where a SIMD register holds twice as many values.
    void simd_for_narrow "dayfrac_simd_for_narrow"(
        RowStep step, void* source, void* target, Py_ssize_t first, Py_ssize_t count
    ) noexcept nogil
