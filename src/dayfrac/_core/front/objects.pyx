# Reading the usual scalars without calling into Python.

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
from cpython.object cimport PyObject
from cpython.unicode cimport (
    PyUnicode_1BYTE_KIND,
    PyUnicode_DATA,
    PyUnicode_GET_LENGTH,
    PyUnicode_KIND,
)

import_datetime()

cdef extern from *:
    """
    /* NumPy's PyDatetimeScalarObject, which is part of its ABI. */
    typedef struct { PyObject_HEAD int64_t ticks; int unit; int multiple; } Datetime64;
    """
    ctypedef struct Datetime64:
        int64_t ticks
        int unit
        int multiple

cdef enum Way:  # to read the objects of a type
    BY_PYTHON
    AS_GAP
    AS_DATE
    AS_TIMESTAMP
    AS_DATETIME64
    AS_INTEGER
    AS_FLOAT
    AS_BOOL

cdef enum:
    MOST_TYPES = 256
    UNIT_OF_DAYS = 4  # then hours, minutes, seconds, ms, us and ns

cdef dict WAYS = {}
cdef int64_t TICKS_A_DAY[7]
TICKS_A_DAY[:] = [1, 24, 1440, 86400, 86400000, 86400000000, 86400000000000]


cdef bint keeps_the_fields(cls, base):
    return issubclass(cls, base) and (
        cls.year is base.year and cls.month is base.month and cls.day is base.day
    )


cdef Way learn(cls) except *:
    # An object of a library's type exists only once the library is loaded.
    numpy, pandas = modules.get("numpy"), modules.get("pandas")
    if hasattr(pandas, "NA") and cls in (type(pandas.NaT), type(pandas.NA)):
        return AS_GAP
    if hasattr(pandas, "Timestamp") and keeps_the_fields(cls, pandas.Timestamp):
        return AS_TIMESTAMP
    if keeps_the_fields(cls, date):
        return AS_DATE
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


cdef inline Way way_of(value) except *:
    cdef PyObject* known = PyDict_GetItem(WAYS, type(value))
    if known != NULL:
        return <Way><int><object>known
    if len(WAYS) >= MOST_TYPES:
        WAYS.clear()
    cdef Way way = learn(type(value))
    WAYS[type(value)] = <int>way
    return way


cdef inline int serial_of_date(value) noexcept:
    cdef int months = 12 * PyDateTime_GET_YEAR(value) + PyDateTime_GET_MONTH(value) - 1
    return serial_of(months, PyDateTime_GET_DAY(value))


cdef inline double code_of_datetime64(const Datetime64* value) noexcept:
    if value.ticks == INT64_MIN:
        return NAN
    if value.multiple != 1 or not 0 <= value.unit - UNIT_OF_DAYS < 7:
        return INFINITY
    cdef int64_t a_day = TICKS_A_DAY[value.unit - UNIT_OF_DAYS]
    cdef int64_t days = value.ticks // a_day - (value.ticks % a_day < 0)
    if FIRST_SERIAL - UNIX_EPOCH <= days <= LAST_SERIAL - UNIX_EPOCH:
        return days + UNIX_EPOCH
    return INFINITY


cdef inline double code_of_integer(Kind kind, value) except? -1:
    cdef int overflow = 0
    cdef long integer = PyLong_AsLongAndOverflow(value, &overflow)
    return INFINITY if overflow else code_of_number(kind, <double>integer)


cdef double code_by_type(Kind kind, value) except? -1:
    cdef Way way = way_of(value)
    cdef int year
    if way == AS_GAP:
        return NAN
    if way == AS_INTEGER:
        return code_of_integer(kind, PyNumber_Index(value))
    if way == AS_FLOAT:
        return code_of_number(kind, value)
    if way == AS_BOOL and kind.family == FLAG:
        return <bint>value
    if way == AS_DATETIME64 and is_date(kind):
        return code_of_datetime64(<const Datetime64*><PyObject*>value)
    if (way == AS_DATE or way == AS_TIMESTAMP) and is_date(kind):
        # pandas stores one of these two in place of a year that `date` cannot hold.
        year = PyDateTime_GET_YEAR(value)
        if way == AS_DATE or year not in (1970, 1972) or value.year == year:
            return serial_of_date(value)
    return INFINITY


cdef inline double code_of_object(Kind kind, dict spellings, value) except? -1:
    # Infinite for whatever needs the Python layer, to convert or to refuse it.
    cdef double code = INFINITY
    if is_date(kind) and (PyDate_CheckExact(value) or PyDateTime_CheckExact(value)):
        return serial_of_date(value)
    if isinstance(value, str):
        if is_date(kind) and PyUnicode_KIND(value) == PyUnicode_1BYTE_KIND:
            code = code_of_iso(
                <const unsigned char*>PyUnicode_DATA(value), PyUnicode_GET_LENGTH(value)
            )
        if code == INFINITY and spellings is not None:
            return spellings.get(value, INFINITY)
        return code
    if kind.family == CHOICE:
        is_known = type(value) is int and spellings is not None
        return spellings.get(value, INFINITY) if is_known else INFINITY
    if value is True or value is False:
        return <double>(value is True) if kind.family == FLAG else INFINITY
    if PyLong_Check(value):
        return code_of_integer(kind, value)
    if PyFloat_Check(value):
        return code_of_number(kind, PyFloat_AS_DOUBLE(value))
    return code_by_type(kind, value)


cdef inline double code_of_cell(Kind kind, dict spellings, cell) except? -1:
    return NAN if cell is None else code_of_object(kind, spellings, cell)
