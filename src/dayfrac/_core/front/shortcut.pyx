# The callable that users hold. It answers plain, valid calls itself, and hands
# every other call, unchanged, to the Python layer.

from cpython.datetime cimport date_new
from cpython.tuple cimport PyTuple_GET_ITEM, PyTuple_GET_SIZE

cdef extern from "Python.h":
    """
    static void dayfrac_enable_vectorcall(PyObject *self, void *field) {
        Py_TYPE(self)->tp_vectorcall_offset = (char *)field - (char *)self;
        Py_TYPE(self)->tp_flags |= Py_TPFLAGS_HAVE_VECTORCALL;
    }
    """
    void enable_vectorcall "dayfrac_enable_vectorcall"(object self, void* field)
    Py_ssize_t PyVectorcall_NARGS(size_t flagged_count)
    object PyObject_Vectorcall(object, PyObject* const*, size_t, PyObject*)
    object PyVectorcall_Call(object, object, object)

ctypedef object (*Vectorcall)(object, PyObject* const*, size_t, PyObject*)

cdef enum:
    OUT = MOST_ARGUMENTS  # where `out` is kept, after the arguments

# Interned, as keywords and literals are, so that addresses can be compared.
cdef object OUT_KEYWORD = intern("out"), ERRORS_KEYWORD = intern("errors")
cdef object RAISE = intern("raise"), COERCE = intern("coerce")


@cython.final
@cython.auto_pickle(False)
@cython.no_gc_clear
cdef class Shortcut:
    cdef Vectorcall vectorcall
    cdef Kernel kernel
    cdef object calculation
    cdef tuple names
    cdef tuple spellings  # for each argument, None or its codes by name
    cdef Py_ssize_t most_positional
    cdef double defaults[MOST_ARGUMENTS]  # infinite where there is none
    cdef dict __dict__
    cdef object __weakref__

    def __cinit__(
        self,
        calculation,
        Kernel kernel not None,
        tuple names not None,
        Py_ssize_t most_positional,
        list defaults not None,
        tuple spellings not None,
    ):
        if not most_positional <= len(names) <= len(spellings) == kernel.blank.arity:
            raise ValueError("the arguments do not fit the kernel")
        self.calculation, self.kernel = calculation, kernel
        self.names, self.spellings = names, spellings
        self.most_positional = most_positional
        for position in range(kernel.blank.arity):
            self.defaults[position] = defaults[position]
        self.vectorcall = call_shortcut
        enable_vectorcall(self, &self.vectorcall)

    def __call__(self, *args, **kwargs):
        return PyVectorcall_Call(self, args, kwargs)

    def __get__(self, instance, owner):
        # Makes help() and inspect take this for a function.
        return self

    def __reduce__(self):
        return self.__qualname__

    def __repr__(self):
        return repr(self.calculation)

    cdef inline bint bind(
        self, PyObject** given, PyObject* const* args, Py_ssize_t count, PyObject* keys
    ) noexcept:
        cdef Py_ssize_t position, key
        cdef PyObject* name
        cdef PyObject* value
        given[OUT] = <PyObject*>None
        if count > self.most_positional:
            return False
        for position in range(count):
            given[position] = <PyObject*>args[position]
        for position in range(count, self.kernel.blank.arity):
            given[position] = NULL
        for key in range(PyTuple_GET_SIZE(<object>keys) if keys != NULL else 0):
            name = PyTuple_GET_ITEM(<object>keys, key)
            value = <PyObject*>args[count + key]
            for position in range(count, PyTuple_GET_SIZE(self.names)):
                if PyTuple_GET_ITEM(self.names, position) == name:
                    given[position] = value
                    break
            else:
                # `errors` matters only to a bad row, which goes the long way.
                if name == <PyObject*>OUT_KEYWORD:
                    given[OUT] = value
                elif name != <PyObject*>ERRORS_KEYWORD or (
                    value != <PyObject*>RAISE and value != <PyObject*>COERCE
                ):
                    return False
        return True

    cdef inline double code_at(self, int position, PyObject* value) except? -1:
        if value == NULL:
            return self.defaults[position]
        if value == <PyObject*>None and self.defaults[position] == ABSENT:
            return ABSENT
        return code_of_object(
            self.kernel.blank.sources[position].kind,
            <dict>PyTuple_GET_ITEM(self.spellings, position),
            <object>value,
        )

    cdef inline object on_scalars(self, PyObject** given):
        cdef double codes[MOST_ARGUMENTS]
        cdef double value
        cdef int position
        cdef Date day
        for position in range(self.kernel.blank.arity):
            value = self.code_at(position, given[position])
            if not is_finite(value):
                return self.on_short_columns(given) if numpy_parts else None
            codes[position] = value
        value = self.kernel.blank.entry(codes, NULL)
        if not is_finite(value) or given[OUT] != <PyObject*>None:
            return None
        if self.kernel.returns_count:
            return <int>value
        if not self.kernel.returns_date:
            return value
        day = date_of(<int>value)
        return date_new(day.year, day.months - 12 * day.year + 1, day.day)

    cdef object on_short_columns(self, PyObject** given):
        cdef Job job = self.kernel.blank
        cdef int position
        job.rows, job.stop_at_refusal = -1, True
        job.out_is_days = self.kernel.returns_date
        memory = None  # holds the codes of every list until the job has run
        for position in range(job.arity):
            if is_short_column(given[position]):
                if job.selector >= 0 and job.sources[position].ignored_by:
                    return None  # Python checks terms for a whole call, not by row
                column = <object>given[position]
                names = self.spellings[position]
                rows = read_short_column(&job, position, column, names)
                if rows is None:
                    return None
                memory = memory if rows is column else (memory, rows)
            else:
                job.sources[position].constant = self.code_at(position, given[position])
                if not is_finite(job.sources[position].constant):
                    return None
        out = aim_at(&job, <object>given[OUT]) if job.rows >= 0 else None
        if out is None:
            return None
        cdef Progress progress = self.kernel.run(&job, 0)
        # Only a row with a result shows that the terms fit a scalar choice.
        if job.selector >= 0 and (progress.has_gaps or job.rows == 0):
            return None
        return out if progress.done == job.rows else None


cdef object call_shortcut(
    object callable, PyObject* const* args, size_t flagged_count, PyObject* keys
):
    cdef PyObject* given[MOST_ARGUMENTS + 1]
    if (<Shortcut>callable).bind(given, args, PyVectorcall_NARGS(flagged_count), keys):
        result = (<Shortcut>callable).on_scalars(given)
        if result is not None:
            return result
    return PyObject_Vectorcall(
        (<Shortcut>callable).calculation, args, flagged_count, keys
    )
