# cython: boundscheck=False, wraparound=False
from dayfrac.capi cimport yearfrac


def loop(const double[::1] start, const double[::1] end, double[::1] out):
    cdef Py_ssize_t row
    with nogil:
        for row in range(out.shape[0]):
            out[row] = yearfrac(start[row], end[row], 0)
