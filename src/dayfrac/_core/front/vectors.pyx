# Reading NumPy vectors in place.

from cpython.pycapsule cimport PyCapsule_GetPointer

# The struct behind NumPy's __array_struct__. Using it means that the build needs no
# NumPy headers and does not depend on NumPy's ABI.
cdef struct ArrayInterface:
    int two
    int dimensions
    char typekind
    int itemsize
    int flags
    Py_ssize_t* shape
    Py_ssize_t* strides
    char* data

cdef enum:
    NATIVE_BYTE_ORDER = 0x200
    WRITEABLE = 0x400

cdef struct Vector:
    char* data
    Py_ssize_t length
    Py_ssize_t stride
    char typekind
    int itemsize
    bint writeable


cdef Vector vector_of(object array) except *:
    # The length is -1 unless the array has one dimension and native byte order.
    capsule = array.__array_struct__
    cdef ArrayInterface* view = <ArrayInterface*>PyCapsule_GetPointer(capsule, NULL)
    if view.dimensions != 1 or not view.flags & NATIVE_BYTE_ORDER:
        return Vector(NULL, -1, 0, 0, 0, False)
    return Vector(
        view.data,
        view.shape[0],
        view.strides[0],
        view.typekind,
        view.itemsize,
        view.flags & WRITEABLE,
    )


cdef inline bint holds(Vector vector, char typekind, int itemsize) noexcept:
    return vector.typekind == typekind and vector.itemsize == itemsize


cdef void* cells_to_fill(object array, char typekind, Py_ssize_t count) except NULL:
    # Checks the array and returns its data pointer. A typed memoryview would do the
    # same, but its support code takes seconds to compile.
    cdef Vector vector = vector_of(array)
    cdef bint is_packed = count < 2 or vector.stride == 8
    if not (holds(vector, typekind, 8) and vector.writeable and is_packed):
        raise ValueError("the results need a writeable, contiguous vector")
    if vector.length != count:
        raise ValueError(f"there must be room for exactly {count} results")
    return vector.data


cdef bint attach_vector(Source* source, Vector values, int64_t ticks_per_day) noexcept:
    # Returns False if no loader can read this dtype as this kind of argument.
    source.data, source.stride, source.mask = values.data, values.stride, NULL
    source.least = MISSING if values.typekind == c"M" else REFUSED
    if holds(values, c"f", 8):
        source.encoding = FLOATS
        return source.kind.family != CHOICE
    if holds(values, c"i", 8):
        source.encoding = INTEGERS
        return source.kind.family != CHOICE
    if holds(values, c"i", 4) and ticks_per_day == 1:
        source.encoding = UNIX_DAYS
    elif holds(values, c"M", 8) and ticks_per_day > 0:
        source.encoding = TICKS
        source.tick_shift = 0
        while ticks_per_day & 1 == 0:
            ticks_per_day >>= 1
            source.tick_shift += 1
        source.odd_ticks, source.odd_scale = ticks_per_day, 1.0 / ticks_per_day
    else:
        return False
    return is_date(source.kind)


cdef bytearray attach_entries(Source* source, entries):
    # Converts the entries to ints. Returns their buffer, which must outlive `source`.
    cdef const double* codes = <double*>cells_to_fill(entries, c"f", 256)
    cdef bytearray memory = bytearray(256 * sizeof(int))
    cdef int* ints = <int*><char*>memory
    cdef int index
    for index in range(256):
        ints[index] = int_code(codes[index])
    source.encoding, source.entries = INDICES, ints
    return memory
