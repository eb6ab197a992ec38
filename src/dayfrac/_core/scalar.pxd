# This is private. Only capi.pyx should cimport it.
cdef void* compiled_function(str name) except NULL
