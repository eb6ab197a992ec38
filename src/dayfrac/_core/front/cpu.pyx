# Detects which instruction sets this processor supports.

cdef extern from *:
    """
    /* Only gcc and clang build the avx2 and avx512 copies of the loops. */
    #if defined(__GNUC__) && defined(__x86_64__)
    #include <cpuid.h>
    static int dayfrac_level(void) {
        const unsigned avx_and_osxsave = (1u << 28) | (1u << 27), avx2 = 1u << 5;
        const unsigned avx512 = 0xD0030000u; /* F, DQ, CD, BW and VL */
        unsigned a, b, c, d, saved; /* `saved`: the registers that the OS saves */
        if (!__get_cpuid(1, &a, &b, &c, &d)) return 0;
        if ((c & avx_and_osxsave) != avx_and_osxsave) return 0;
        __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
        if ((saved & 6) != 6 || !__get_cpuid_count(7, 0, &a, &b, &c, &d)) return 0;
        if (!(b & avx2)) return 0;
        return 1 + ((b & avx512) == avx512 && (saved & 0xE0) == 0xE0);
    }
    #else
    static int dayfrac_level(void) { return 0; }
    #endif
    """
    int dayfrac_level()


def copies():
    """Return the names of the copies of the loops that can run here, slowest first."""
    return ["baseline", "avx2", "avx512"][: 1 + dayfrac_level()]
