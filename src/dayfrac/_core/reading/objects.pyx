# Reads the common scalar types without calling into Python.

from sys import modules

from cpython.datetime cimport (
    PyDate_CheckExact,
    PyDateTime_CheckExact,
    PyDateTime_GET_DAY,
    PyDateTime_GET_MONTH,
    PyDateTime_GET_YEAR,
    date,
    import_datetime,
)
from cpython.dict cimport PyDict_GetItem
from cpython.float cimport PyFloat_AS_DOUBLE, PyFloat_Check
from cpython.long cimport PyLong_AsLongAndOverflow, PyLong_Check
from cpython.number cimport PyNumber_Index
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_GET_LENGTH

import_datetime()

cdef extern from "Python.h":
    bint PyUnicode_IS_ASCII(object text)
    bytes PyUnicode_AsEncodedString(object, const char* encoding, const char* errors)

cdef extern from *:
    """
    /* The layout of NumPy's PyDatetimeScalarObject, which is part of NumPy's ABI. */
    typedef struct { PyObject_HEAD int64_t ticks; int unit; int multiple; } Datetime64;
    """
    ctypedef struct Datetime64:
        int64_t ticks
        int unit
        int multiple

cdef enum Conversion:  # how to read the objects of a type
    BY_PYTHON
    AS_MISSING
    AS_DATE
    AS_TIMESTAMP
    AS_DATETIME64
    AS_INTEGER
    AS_FLOAT
    AS_BOOL
    AS_DECIMAL

cdef enum:
    MAX_TYPES = 256
    # NumPy's code for datetime64[D]. The next six are h, m, s, ms, us and ns.
    UNIT_OF_DAYS = 4

# This dict may be cleared, despite the rule in front/shared.pyx. Its values are small
# integers, which Python never frees, so a borrowed reference to one is safe.
cdef dict CONVERSIONS = {}
# The pandas.Timestamp type. It is so common that it is checked before CONVERSIONS.
cdef PyObject* timestamp_type = NULL
cdef int64_t TICKS_PER_DAY[7]
TICKS_PER_DAY[:] = [1, 24, 1440, 86400, 86400000, 86400000000, 86400000000000]


cdef bint keeps_the_fields(cls, base):
    return issubclass(cls, base) and (
        cls.year is base.year and cls.month is base.month and cls.day is base.day
    )


cdef Conversion find_conversion(cls) except *:
    # Looks in sys.modules instead of importing: if a library has not been imported, no
    # object can have one of its types.
    numpy, pandas = modules.get("numpy"), modules.get("pandas")
    if hasattr(pandas, "NA") and cls in (type(pandas.NaT), type(pandas.NA)):
        return AS_MISSING
    if hasattr(pandas, "Timestamp") and keeps_the_fields(cls, pandas.Timestamp):
        publish(&timestamp_type, pandas.Timestamp)
        return AS_TIMESTAMP
    if keeps_the_fields(cls, date):
        return AS_DATE
    if cls is getattr(modules.get("decimal"), "Decimal", None):
        return AS_DECIMAL
    if cls.__module__ != "numpy" or not issubclass(cls, numpy.generic):
        return BY_PYTHON
    if cls is numpy.datetime64:
        return AS_DATETIME64
    if cls is numpy.float32 or cls is numpy.float16:
        return AS_FLOAT
    if cls is numpy.bool_:
        return AS_BOOL
    is_integer = issubclass(cls, numpy.integer) and cls is not numpy.timedelta64
    return AS_INTEGER if is_integer else BY_PYTHON


cdef inline Conversion conversion_of(value) except *:
    if <PyObject*>(<PyObject*>value).ob_type == published(&timestamp_type):
        return AS_TIMESTAMP
    cdef PyObject* known = PyDict_GetItem(CONVERSIONS, type(value))
    if known != NULL:
        return <Conversion><int><object>known
    if len(CONVERSIONS) >= MAX_TYPES:
        CONVERSIONS.clear()
    cdef Conversion conversion = find_conversion(type(value))
    CONVERSIONS[type(value)] = <int>conversion
    return conversion


cdef inline int serial_of_date(value) noexcept:
    cdef int months = 12 * PyDateTime_GET_YEAR(value) + PyDateTime_GET_MONTH(value) - 1
    return serial_of(months, PyDateTime_GET_DAY(value))


cdef inline int64_t floored(int64_t number, int64_t divisor) noexcept nogil:
    return number // divisor - (number % divisor < 0)


cdef inline double code_of_ticks(int64_t ticks, int64_t ticks_per_day) noexcept nogil:
    if ticks == INT64_MIN:
        return NAN
    cdef int64_t days = ticks if ticks_per_day == 1 else floored(ticks, ticks_per_day)
    if FIRST_SERIAL - UNIX_EPOCH <= days <= LAST_SERIAL - UNIX_EPOCH:
        return days + UNIX_EPOCH
    return INFINITY


cdef inline double code_of_datetime64(const Datetime64* value) noexcept:
    if value.multiple == 1 and 0 <= value.unit - UNIT_OF_DAYS < 7:
        return code_of_ticks(value.ticks, TICKS_PER_DAY[value.unit - UNIT_OF_DAYS])
    return NAN if value.ticks == INT64_MIN else INFINITY


cdef inline double code_of_integer(Kind kind, value) except? -1:
    cdef int overflow = 0
    cdef long integer = PyLong_AsLongAndOverflow(value, &overflow)
    return INFINITY if overflow else code_of_number(kind, <double>integer)


cdef double code_of_decimal(Kind kind, value) except? -1:
    cdef double number
    try:
        number = value
    except ValueError:  # a signalling NaN
        return NAN
    if kind.is_serial and is_finite(number) and number == floor(number):
        if value != <object>int(number):  # it may have been rounded up to the next day
            return INFINITY
    return code_of_number(kind, number)


cdef double code_by_type(Kind kind, value) except? -1:
    cdef Conversion conversion = conversion_of(value)
    cdef int year
    if conversion == AS_MISSING:
        return NAN
    if conversion == AS_INTEGER:
        return code_of_integer(kind, PyNumber_Index(value))
    if conversion == AS_FLOAT:
        return code_of_number(kind, value)
    if conversion == AS_DECIMAL:
        return code_of_decimal(kind, value)
    if conversion == AS_BOOL and kind.family == FLAG:
        return <bint>value
    if conversion == AS_DATETIME64 and is_date(kind):
        return code_of_datetime64(<const Datetime64*><PyObject*>value)
    if (conversion == AS_DATE or conversion == AS_TIMESTAMP) and is_date(kind):
        # For a year that `date` cannot hold, pandas stores 1970 or 1972 in the C field,
        # so those two years are checked against the `year` attribute.
        year = PyDateTime_GET_YEAR(value)
        if conversion == AS_DATE or year not in (1970, 1972) or value.year == year:
            return serial_of_date(value)
    return INFINITY


cdef double code_of_string(
    Kind kind, const Style* style, value, Findings* found
) except? -1:
    cdef const unsigned char* start = <const unsigned char*>PyUnicode_DATA(value)
    cdef Py_ssize_t length = PyUnicode_GET_LENGTH(value)
    if length <= LONGEST_TEXT and not PyUnicode_IS_ASCII(value):
        encoded = PyUnicode_AsEncodedString(value, "utf-8", "replace")
        start, length = encoded, len(encoded)
    return code_of_text(kind, style, start, length, found)


cdef inline double code_of_object(
    Kind kind, const Style* style, value, Findings* found
) except? -1:
    # Returns infinity for any value that the Python layer must convert or reject.
    if is_date(kind) and (PyDate_CheckExact(value) or PyDateTime_CheckExact(value)):
        return serial_of_date(value)
    if kind.family == CHOICE:
        return INFINITY
    if isinstance(value, str):
        return code_of_string(kind, style, value, found)
    if value is True or value is False:
        return <double>(value is True) if kind.family == FLAG else INFINITY
    if PyLong_Check(value):
        return code_of_integer(kind, value)
    if PyFloat_Check(value):
        return code_of_number(kind, PyFloat_AS_DOUBLE(value))
    return code_by_type(kind, value)
