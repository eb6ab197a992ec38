"""Another project's module, which calls dayfrac without the GIL."""

from dayfrac.capi cimport days360, price, serial, yearfrac, yield_


def call(name, values):
    cdef int which = ["serial", "yearfrac", "days360", "price", "yield_"].index(name)
    cdef double x[7]
    cdef double result
    x = [*values, 0, 0, 0, 0][:7]
    with nogil:
        if which == 0:
            result = serial(x[0], x[1], x[2])
        elif which == 1:
            result = yearfrac(x[0], x[1], x[2])
        elif which == 2:
            result = days360(x[0], x[1], x[2])
        elif which == 3:
            result = price(x[0], x[1], x[2], x[3], x[4], x[5], x[6])
        else:
            result = yield_(x[0], x[1], x[2], x[3], x[4], x[5], x[6])
    return result
