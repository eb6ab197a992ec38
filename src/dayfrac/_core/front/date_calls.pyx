# The fastest path: two `date` or `datetime` objects, and a basis or a convention.
#
# It passes each date's year, month and day straight to the rule. The general path
# converts the date to a serial, which the rule then has to split again. Each
# declaration that has `pairs=` gets a generated entry point, which calls
# `call_on_dates` with its rule. `dispatch_call` sends a suitable call to that entry
# point.

# Returns NaN for a convention that needs more than the two dates.
ctypedef double (*DateRule)(Fields, Fields, int) noexcept nogil
# A Vectorcall declared `noexcept`. Cython then adds no error check after the call, so
# the C compiler can make it a tail call.
ctypedef PyObject* (*TailCall)(PyObject*, PyObject* const*, size_t, PyObject*) noexcept


cdef inline bint is_plain_date(PyObject* value) noexcept:
    return PyDate_CheckExact(<object>value) or PyDateTime_CheckExact(<object>value)


cdef inline Fields fields_of(PyObject* value) noexcept:
    return packed_fields(
        PyDateTime_GET_YEAR(<object>value),
        PyDateTime_GET_MONTH(<object>value),
        PyDateTime_GET_DAY(<object>value),
    )


cdef inline bint are_dates_and_a_choice(
    FastPath fast_path, PyObject* const* args, Py_ssize_t count, PyObject* keys
) noexcept:
    # The basis or convention may be given by position or by name, or be left out.
    if keys == NULL:
        if not 2 <= count <= min(fast_path.max_positional, 3):
            return False
    elif not (
        count == 2 and fast_path.name_count >= 3 and PyTuple_GET_SIZE(<object>keys) == 1
        and PyTuple_GET_ITEM(<object>keys, 0) == fast_path.name_at[2]
    ):
        return False
    return is_plain_date(args[0]) and is_plain_date(args[1])


cdef PyObject* dispatch_call(
    PyObject* callable, PyObject* const* args, size_t flagged_count, PyObject* keys
) noexcept:
    # This is kept small, so that it adds almost nothing to calls on the general path.
    cdef Vectorcall handler = call_fast_path
    cdef Py_ssize_t count = PyVectorcall_NARGS(flagged_count)
    if are_dates_and_a_choice(<FastPath>callable, args, count, keys):
        handler = (<FastPath>callable).kernel.on_dates
    return (<TailCall>handler)(callable, args, flagged_count, keys)


cdef inline int choice_from(double code) noexcept:
    return <int>code if 0 <= code < MAX_CHOICES else -1


cdef inline int choice_given(
    FastPath fast_path, Family family, PyObject* value
) except? -2:
    # Returns -1 for anything that the general path must convert or reject.
    cdef int overflow = 0
    cdef long number
    if type(<object>value) is bool and family != FLAG:
        return -1
    if family != CHOICE and PyLong_Check(<object>value):  # a Basis member is an int
        number = PyLong_AsLongAndOverflow(<object>value, &overflow)
        return <int>number if 0 <= number < MAX_CHOICES else -1
    return choice_from(fast_path.code_at(2, value, <tuple><PyObject*>fast_path.readers))


cdef inline object call_on_dates(
    DateRule rule, Family family, bint returns_count,
    object callable, PyObject* const* args, size_t flagged_count, PyObject* keys,
):
    # The first three arguments are compile-time constants, so each entry point is
    # specialised for its rule.
    cdef int choice
    if PyVectorcall_NARGS(flagged_count) == 2 and keys == NULL:
        choice = choice_from((<FastPath>callable).defaults[2])
    else:
        choice = choice_given(<FastPath>callable, family, args[2])
    cdef double result = rule(fields_of(args[0]), fields_of(args[1]), choice)
    if isnan(result):
        return call_fast_path(callable, args, flagged_count, keys)
    if returns_count:
        return <int>result
    return result
