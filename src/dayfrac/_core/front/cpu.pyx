# What this processor can run.

cdef extern from *:
    """
    #if defined(__GNUC__) && defined(__x86_64__)
    static int dayfrac_level(void) {
        __builtin_cpu_init();
        if (!__builtin_cpu_supports("avx2")) return 0;
        return 1 + (
            __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512cd")
            && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq")
            && __builtin_cpu_supports("avx512vl"));
    }
    #elif defined(_MSC_VER) && defined(_M_X64)
    #include <intrin.h>
    static int dayfrac_level(void) {
        /* /arch:AVX2 may also emit BMI1 and BMI2 instructions. */
        const int avx2_and_bmi = (1 << 5) | (1 << 3) | (1 << 8);
        const int avx_and_osxsave = (1 << 28) | (1 << 27);
        const unsigned avx512 = 0xD0030000u; /* F, DQ, CD, BW and VL */
        int info[4];
        __cpuid(info, 0);
        if (info[0] < 7) return 0;
        __cpuid(info, 1);
        if ((info[2] & avx_and_osxsave) != avx_and_osxsave) return 0;
        if ((_xgetbv(0) & 6) != 6) return 0; /* the system saves the registers */
        __cpuidex(info, 7, 0);
        if ((info[1] & avx2_and_bmi) != avx2_and_bmi) return 0;
        return 1 + ((info[1] & avx512) == avx512 && (_xgetbv(0) & 0xE0) == 0xE0);
    }
    #else
    static int dayfrac_level(void) { return 0; }
    #endif
    """
    int dayfrac_level()


def copies():
    """Return the names of the copies of the loops that can run here, slowest first."""
    return ["baseline", "avx2", "avx512"][: 1 + dayfrac_level()]
