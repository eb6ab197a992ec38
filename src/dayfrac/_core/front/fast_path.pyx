# The compiled callable behind each public function. It handles simple, valid calls
# itself, and passes every other call, unchanged, to the Python layer.
#
# A simple scalar call does not change the reference count of any shared object, because
# threads would contend for it. That is why this file uses raw pointers: Cython
# increments the count of each attribute that it passes on, but not of a cast pointer.

from cpython.datetime cimport date_new
from cpython.sequence cimport PySequence_Fast_ITEMS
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

cdef enum:
    OUT = MAX_ARGUMENTS  # where `out` is kept, after the arguments
    TABLE = OUT + 1
    ERRORS = OUT + 2
    FIRST_SETTING = OUT + 3  # followed by the settings that say how to parse text
    MAX_SETTINGS = 2
    MAX_STYLES = 64

# These are interned, as keywords and literals are, so they can be compared by address.
cdef object OUT_KEYWORD = intern("out"), ERRORS_KEYWORD = intern("errors")
cdef object SCHEDULES_KEYWORD = intern("schedules")
cdef object RAISE = intern("raise"), COERCE = intern("coerce")


cdef inline bint is_cache_key(setting):
    # Whether the setting can be a key of the cache of readers. The integers 0 and 1
    # cannot, because a dict would confuse them with False and True.
    if setting is None or type(setting) is str or type(setting) is bool:
        return True
    return type(setting) is int and setting > 1


cdef inline bint is_given(PyObject* argument) noexcept:
    return argument != NULL and argument != <PyObject*>None


@cython.final
@cython.no_gc_clear
cdef class FastPath:
    cdef Vectorcall vectorcall
    cdef Kernel kernel
    cdef object calculation
    cdef tuple names
    cdef tuple settings
    cdef PyObject** name_at  # the item arrays of `names` and `settings`
    cdef PyObject** setting_at
    cdef Py_ssize_t name_count, setting_count
    cdef tuple readers  # one for each argument, when no setting is given
    cdef dict styled_readers  # cached readers, keyed by the settings' values
    cdef Py_ssize_t max_positional  # not counting the table
    cdef bint table_follows  # the table may be passed as the next positional argument
    cdef object table_name  # such as "holidays", or None
    cdef int key_position  # position of the key into the table, or -1
    cdef int weekend_position
    cdef double defaults[MAX_ARGUMENTS]  # infinite if there is no default
    cdef int restricted  # position of an argument that forbids some choices, or -1
    cdef unsigned unusable  # bit mask of the forbidden choices
    cdef dict __dict__
    cdef object __weakref__

    def __cinit__(
        self,
        calculation,
        Kernel kernel not None,
        tuple names not None,
        Py_ssize_t max_positional,
        table_name,
        key_name,
        bint table_follows,
        list defaults not None,
        tuple settings not None,
        dict unusable not None,
    ):
        if not max_positional <= len(names) <= kernel.base_job.arity:
            raise ValueError("the arguments do not fit the kernel")
        if len(settings) > MAX_SETTINGS:
            raise ValueError("there are too many settings")
        self.calculation, self.kernel = calculation, kernel
        self.names, self.settings, self.styled_readers = names, settings, {}
        self.name_at, self.name_count = PySequence_Fast_ITEMS(names), len(names)
        self.setting_at = PySequence_Fast_ITEMS(settings)
        self.setting_count = len(settings)
        self.readers = self.new_readers({})
        self.max_positional, self.table_follows = max_positional, table_follows
        self.table_name = table_name and intern(table_name)
        self.key_position = names.index(key_name) if key_name else -1
        self.weekend_position = names.index("weekend") if "weekend" in names else -1
        for position in range(kernel.base_job.arity):
            self.defaults[position] = defaults[position]
        self.restricted = -1
        if unusable:
            ((name, self.unusable),) = unusable.items()
            self.restricted = names.index(name)
        self.vectorcall = call_fast_path
        if kernel.on_dates != NULL and not kernel.warns:
            self.vectorcall = <Vectorcall>dispatch_call
        enable_vectorcall(self, &self.vectorcall)
        defer_counting(self)

    def __call__(self, *args, **kwargs):
        return PyVectorcall_Call(self, args, kwargs)

    def __get__(self, instance, owner):
        # Makes help() and inspect treat this object as a function.
        return self

    def __reduce__(self):
        return self.__qualname__

    def __repr__(self):
        return repr(self.calculation)

    @property
    def __doc__(self):
        return self.calculation.__doc__

    @__doc__.setter
    def __doc__(self, text):
        self.calculation.__doc__ = text

    def on_batch(self, tuple columns not None):
        """Return a NumPy result for a batch of Arrow columns, one for each argument.

        The result is None unless every row is valid and can be read without Python.
        A column of Arrow's null type represents an optional argument that was not
        given. The second value returned says whether any result is missing.
        No column may have a time zone.
        """
        cdef PyObject* given[FIRST_SETTING]
        cdef int position
        cdef ArrowColumn column
        cdef bint has_missing = False
        if len(columns) != len(self.names) or not has_numpy():
            return None, False
        opened = [ArrowColumn(one, None) for one in columns]
        memset(given, 0, sizeof(given))
        for position, column in enumerate(opened):
            if column.leaf.storage != NULLS or self.defaults[position] != ABSENT:
                given[position] = <PyObject*>column
        given[OUT] = <PyObject*>None
        result = self.on_short_columns(given, self.readers, NULL, &has_missing)
        return result, has_missing

    cdef tuple new_readers(self, dict settings):
        # Returns None if a setting is invalid.
        plain = self.calculation.cell_readers(settings)
        if plain is None:
            return None
        readers = [self.kernel.reader(at, one, True) for at, one in enumerate(plain)]
        return tuple(readers)

    cdef tuple readers_for(self, PyObject** given):
        first, second = <object>given[FIRST_SETTING], <object>given[FIRST_SETTING + 1]
        if not (is_cache_key(first) and is_cache_key(second)):
            return None
        key = first if second is None else (first, second)
        readers = self.styled_readers.get(key)
        if readers is None:
            readers = self.new_readers(dict(zip(self.settings, (first, second))))
            if len(self.styled_readers) < MAX_STYLES:
                self.styled_readers.setdefault(key, readers)
        return <tuple>readers

    cdef inline bint bind_keyword(
        self, PyObject** given, PyObject* name, PyObject* value
    ) noexcept:
        cdef Py_ssize_t setting
        for setting in range(self.setting_count):
            if self.setting_at[setting] == name:
                given[FIRST_SETTING + setting] = value
                return True
        if name == <PyObject*>self.table_name:
            if given[TABLE] != NULL:
                return False
            given[TABLE] = value
            return True
        if name == <PyObject*>OUT_KEYWORD:
            given[OUT] = value
            return True
        given[ERRORS] = value
        return name == <PyObject*>ERRORS_KEYWORD and (
            value == <PyObject*>RAISE or value == <PyObject*>COERCE
        )

    cdef inline bint bind(
        self, PyObject** given, PyObject* const* args, Py_ssize_t count, PyObject* keys
    ) noexcept:
        cdef Py_ssize_t position, key
        cdef PyObject* name
        cdef PyObject* value
        given[OUT] = given[FIRST_SETTING] = given[FIRST_SETTING + 1] = <PyObject*>None
        cdef PyObject* const* keywords = args + count
        given[TABLE] = given[ERRORS] = NULL
        if count > self.max_positional:
            if count > self.max_positional + self.table_follows:
                return False
            count -= 1
            given[TABLE] = <PyObject*>args[count]
        for position in range(count):
            given[position] = <PyObject*>args[position]
        for position in range(count, self.kernel.base_job.arity):
            given[position] = NULL
        for key in range(PyTuple_GET_SIZE(<object>keys) if keys != NULL else 0):
            name = PyTuple_GET_ITEM(<object>keys, key)
            value = <PyObject*>keywords[key]
            for position in range(count, self.name_count):
                if self.name_at[position] == name:
                    given[position] = value
                    break
            else:
                if not self.bind_keyword(given, name, value):
                    return False
        return True

    cdef inline double code_at(
        self, int position, PyObject* value, tuple readers
    ) except? -1:
        if value == NULL:
            return self.defaults[position]
        if value == <PyObject*>None and self.defaults[position] == ABSENT:
            return ABSENT
        return (<Reader>PyTuple_GET_ITEM(readers, position)).code_of_scalar(
            <object>value
        )

    cdef object attach_calendar(
        self, PyObject** given, key, tuple readers, Table* table
    ):
        # Points `table` at the key's calendar, and returns the object that owns its
        # memory. Returns None if the Python layer must handle the call.
        cdef CalendarTables tables = prepared_tables(<object>given[TABLE], key)
        cdef int at = self.weekend_position
        cdef double weekend = ABSENT
        if tables is None and key is None:
            weekend = ABSENT if at < 0 else self.code_at(at, given[at], readers)
            if is_finite(weekend):  # readers[0] will do: the first argument is a date
                week = week_of_code(<int>weekend)
                tables = tables_of_list(<object>given[TABLE], readers[0], week)
        if tables is not None:
            table[0] = Table(1, 0, &tables.alone)
        return tables

    cdef object with_table(self, PyObject** given, tuple readers):
        # Looks up the scalar key here, and then calls the rule without a key, on a
        # table whose default entry is the one that was found.
        cdef PyObject* given_key = given[self.key_position]
        key = None if given_key == NULL else <object>given_key
        cdef Table table
        if self.table_name is SCHEDULES_KEYWORD:
            owner = attach_schedule(<object>given[TABLE], key, &table)
        else:
            owner = self.attach_calendar(given, key, readers, &table)
        if owner is None:
            return None
        given[self.key_position] = NULL
        return self.on_scalars(given, readers, &table)

    cdef inline object on_scalars(
        self, PyObject** given, tuple readers, const Table* table
    ):
        cdef double codes[MAX_ARGUMENTS]
        cdef double value
        cdef int position
        cdef bint has_missing = False, warns = self.kernel.warns
        cdef const SuspiciousRange* suspicious = self.kernel.base_job.suspicious
        for position in range(self.kernel.base_job.arity):
            codes[position] = value = self.code_at(position, given[position], readers)
            if not is_finite(value):
                if isnan(value):
                    has_missing = True
                elif has_numpy() and self.kernel.base_job.lister == NULL:
                    return self.on_short_columns(given, readers, table, &has_missing)
                else:
                    return None
            elif warns and is_suspicious(suspicious[position], value):
                return None
        if given[OUT] != <PyObject*>None:
            return None
        cdef MissingEffect effect = IGNORED
        if has_missing:
            effect = effect_of_missing(&self.kernel.base_job, codes, table)
        if effect == TERM_REQUIRED:
            return None
        if effect == NO_RESULT:
            return self.no_result(codes)
        value = self.kernel.base_job.entry(codes, table)
        if is_finite(value):
            return self.result_of(value, codes, table)
        # Even with errors="coerce", Python must raise if a required argument is absent.
        if given[ERRORS] != <PyObject*>COERCE:
            return None
        if effect_of_missing(&self.kernel.base_job, codes, table) == TERM_REQUIRED:
            return None
        return self.no_result(codes)

    cdef inline bint is_unusable(self, double code) noexcept:
        # Whether this choice is forbidden. Python must then raise an error, even if
        # another argument is missing.
        return 0 <= code < MAX_CHOICES and is_chosen(self.unusable, <int>code)

    cdef object no_result(self, const double* codes):
        if self.kernel.base_job.lister != NULL:
            return None
        if self.restricted >= 0 and self.is_unusable(codes[self.restricted]):
            return None
        if not self.kernel.returns_date:
            return NAN
        return (<NumPy>numpy_parts).nat if has_numpy() else None

    cdef object payments_of(
        self, const double* codes, const Table* table, Py_ssize_t count
    ):
        if not has_numpy():
            return None
        cdef dict payments = (<NumPy>numpy_parts).empty_payments(count)
        cdef Listing listing
        open_listing(&listing, list(payments.values()))
        self.kernel.base_job.lister(codes, table, &listing, 0)
        return payments

    cdef inline object result_of(
        self, double value, const double* codes, const Table* table
    ):
        if self.kernel.base_job.lister != NULL:
            return self.payments_of(codes, table, <Py_ssize_t>value)
        if self.kernel.returns_count:
            return <int>value
        if not self.kernel.returns_date:
            return value
        cdef Date day = date_of(<int>value)
        return date_new(day.year, day.months - 12 * day.year + 1, day.day)

    cdef object on_short_columns(
        self, PyObject** given, tuple readers, const Table* table, bint* has_missing
    ):
        cdef Job job = self.kernel.base_job
        cdef int position
        cdef double code
        job.rows, job.stop_at_refusal, job.table = -1, True, table
        job.out_is_days = self.kernel.returns_date
        memory = None  # keeps each list's codes alive until the job has run
        for position in range(job.arity):
            if is_short_column(given[position]):
                column = <object>given[position]
                rows = read_short_column(&job, position, column, readers[position])
                if rows is None:
                    return None
                memory = memory if rows is column else (memory, rows)
            else:
                code = self.code_at(position, given[position], readers)
                job.sources[position].constant = code
                if not is_finite(code) or is_suspicious(job.suspicious[position], code):
                    return None
        if job.selector >= 0 and job.sources[job.selector].encoding == CONSTANT:
            if lacks_a_term(&job, <int>job.sources[job.selector].constant):
                return None
        out = attach_output(&job, <object>given[OUT]) if job.rows >= 0 else None
        if out is None:
            return None
        cdef Progress progress = self.kernel.run(&job, 0)
        has_missing[0] = progress.has_missing
        if self.restricted >= 0 and (progress.has_missing or job.rows == 0):
            if job.sources[self.restricted].encoding == CONSTANT:
                if self.is_unusable(job.sources[self.restricted].constant):
                    return None
        return (
            out if progress.done == job.rows and not progress.has_suspicious else None
        )

    cdef inline object answer(self, PyObject** given):
        # Returns None if the Python layer must handle the call.
        cdef PyObject* readers = <PyObject*>self.readers
        if not given[FIRST_SETTING] == given[FIRST_SETTING + 1] == <PyObject*>None:
            styled = self.readers_for(given)
            if styled is None:
                return None
            readers = <PyObject*>styled
        if is_given(given[TABLE]):
            return self.with_table(given, <tuple>readers)
        if self.key_position >= 0 and is_given(given[self.key_position]):
            return None
        return self.on_scalars(given, <tuple>readers, NULL)


cdef object call_fast_path(
    object callable, PyObject* const* args, size_t flagged_count, PyObject* keys
):
    cdef PyObject* given[FIRST_SETTING + MAX_SETTINGS]
    if (<FastPath>callable).bind(given, args, PyVectorcall_NARGS(flagged_count), keys):
        result = (<FastPath>callable).answer(given)
        if result is not None:
            return result
    calculation = (<FastPath>callable).calculation
    return PyObject_Vectorcall(calculation, args, flagged_count, keys)
