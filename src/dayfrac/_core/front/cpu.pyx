# What this processor can run.

cdef extern from *:
    """
    #if defined(__GNUC__) && defined(__x86_64__)
    static int dayfrac_has_avx2(void) {
        __builtin_cpu_init();
        return __builtin_cpu_supports("avx2") != 0;
    }
    #elif defined(_MSC_VER) && defined(_M_X64)
    #include <intrin.h>
    static int dayfrac_has_avx2(void) {
        /* /arch:AVX2 may also emit BMI1 and BMI2 instructions. */
        const int avx2_and_bmi = (1 << 5) | (1 << 3) | (1 << 8);
        const int avx_and_osxsave = (1 << 28) | (1 << 27);
        int info[4];
        __cpuid(info, 0);
        if (info[0] < 7) return 0;
        __cpuid(info, 1);
        if ((info[2] & avx_and_osxsave) != avx_and_osxsave) return 0;
        if ((_xgetbv(0) & 6) != 6) return 0; /* the system saves the registers */
        __cpuidex(info, 7, 0);
        return (info[1] & avx2_and_bmi) == avx2_and_bmi;
    }
    #else
    static int dayfrac_has_avx2(void) { return 0; }
    #endif
    """
    bint dayfrac_has_avx2()


def has_avx2():
    return dayfrac_has_avx2()
