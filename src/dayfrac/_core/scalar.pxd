# Private: for capi.pyx alone.
cdef void* compiled_function(str name) except NULL
