# Helpers for the generated bodies of the functions in capi.pxd.


cdef inline double code_of_choice(double code, int count) noexcept nogil:
    return code if 0 <= code < count and code == <int>code else NAN


cdef inline double compiled_result(double value, bint is_day) noexcept nogil:
    if not is_finite(value):
        return NAN
    return to_serial(<int>value) if is_day else value


cdef double serial_checked(double year, double month, double day) noexcept nogil:
    if not (1 <= year < 10000 and 1 <= month < 13 and 1 <= day < 32):
        return NAN
    return compiled_result(checked_serial(<int>year, <int>month, <int>day), True)
