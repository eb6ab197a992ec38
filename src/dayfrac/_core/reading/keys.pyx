# Looks up the common types of table key without calling into Python. There may be a
# million keys, and a Python call for each would be too slow.


@cython.final
cdef class Keys:
    """The keys of a Table, which is in _arguments/tables.py."""

    cdef dict indices
    cdef bint takes_text, takes_numbers, adds

    def __cinit__(self, table):
        self.indices, self.adds = table.keys, table.adds_keys
        self.takes_text = str in table.key_types
        self.takes_numbers = int in table.key_types

    cdef double index_of(self, key) except? -1:
        # Returns NaN if the key counts as missing, and infinity if Python must read it.
        if type(key) is float:
            if isnan(PyFloat_AS_DOUBLE(key)):
                return NAN
            # From 2**53 a float may have been rounded, so Python refuses it.
            if key.is_integer() and fabs(PyFloat_AS_DOUBLE(key)) < 9007199254740992.0:
                key = int(key)
        if not (type(key) is str or type(key) is int):
            return INFINITY
        cdef PyObject* index = PyDict_GetItem(self.indices, key)
        if index != NULL:
            return <int><object>index
        if type(key) is int and self.takes_numbers:
            return self.index_of_new(key)
        if type(key) is str and self.takes_text and PyUnicode_IS_ASCII(key):
            stripped = key.strip()
            if not stripped:
                return NAN
            if stripped is key:
                return self.index_of_new(key)
            return self.index_of(stripped)
        return INFINITY

    cdef double index_of_new(self, key) except? -1:
        if not self.adds:
            return NAN
        self.indices[key] = len(self.indices)
        return len(self.indices) - 1
