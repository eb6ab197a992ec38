# Which numbers each kind of argument accepts. The error messages are in _arguments/.
#
# Each argument is converted to a number, its "code". As a double, the code is NaN for a
# missing value and infinite for an invalid one. Every kind except NUMBER also has an
# int code, which is what the rules take.

from libc.math cimport isnan  # no-cython-lint: for the files that follow

cdef enum Family:
    DATE
    DATEDIF_DATE  # a serial in its day's last half second has ALMOST_NEXT_DAY added
    EXCEL_DATE  # a date that may also be a serial below 61
    DAYS360_DATE  # like EXCEL_DATE, but rounded to the second
    NUMBER
    FLAG
    WHOLE  # one of a few integers, once its fraction is dropped
    EXACT_WHOLE
    CHOICE  # a name, which Python converts to its code

cdef struct Kind:
    Family family
    unsigned permitted  # bit mask of the values allowed for a flag or an integer
    bint is_serial  # the number is a date, so it must never round up to the next day

cdef enum:
    FAR = 0x20000000  # above every valid number, but below ALMOST_NEXT_DAY
    NEAR_START = 7366  # 1920-03-01: see near.pyx
    # This lets `narrow` in pairs.pyx recognise a missing date by one bit, because
    # MISSING - NEAR_START has only the sign bit set. It is less than ABSENT.
    MISSING = NEAR_START - 0x7FFFFFFF - 1
    REFUSED = MISSING - 1


cdef inline bint is_date(Kind kind) noexcept nogil:
    return kind.family <= DAYS360_DATE


cdef inline int whole_part(Family family, double value) noexcept nogil:
    if family == FLAG:
        value = select_double(is_finite(value), select_double(value == 0, 0, 1), value)
    cdef bint fits = (value >= 0) & (value < FAR)
    cdef double instead = select_double(value != value, MISSING, REFUSED)
    if family == DAYS360_DATE:
        value += 0.5 / 86400
    if family == EXACT_WHOLE:
        fits &= nearest_whole(value) == value
    cdef int whole = <int>select_double(fits, value, instead)
    if family == DATEDIF_DATE:
        whole += select_int(
            fits & (value + 0.5 / 86400 >= whole + 1), ALMOST_NEXT_DAY, 0
        )
    return whole


cdef inline int code_of_int(Kind kind, int whole) noexcept nogil:
    cdef int code = whole
    cdef unsigned serial = whole & ~ALMOST_NEXT_DAY
    cdef bint accepted, early = serial < FIRST_SHARED_SERIAL
    if is_date(kind):
        accepted = serial <= LAST_SERIAL
        # DATE and DATEDIF_DATE, the first two families, reject a serial below 61.
        code = REFUSED if kind.family < EXCEL_DATE else EARLY + whole
        code = select_int(early, code, whole)
    else:
        accepted = (<unsigned>whole < 32) & (kind.permitted >> (whole & 31))
    return select_int(accepted | (whole == MISSING), code, REFUSED)


cdef inline double code_of_number(Kind kind, double value) noexcept nogil:
    if kind.family == NUMBER:
        return value
    cdef int code = code_of_int(kind, whole_part(kind.family, value))
    # Without the cast, C would round the code to a float, which is what NAN is.
    return <double>code if code > MISSING else NAN if code == MISSING else INFINITY


cdef inline int int_code(double code) noexcept nogil:
    cdef double instead = select_double(code != code, MISSING, REFUSED)
    return <int>select_double(is_finite(code), code, instead)


cdef inline bint is_chosen(unsigned choices, int choice) noexcept nogil:
    # `choices` has a bit for each basis or convention.
    return (choices >> choice) & 1
