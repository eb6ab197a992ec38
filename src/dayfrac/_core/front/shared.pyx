# Objects that threads share without the GIL.
#
# A shared object must never be replaced or removed. Cython reads a borrowed reference
# from a list, a dict or an attribute, and only then increments its count, so another
# thread could free the object in between. Fill a dict with `setdefault`, and store any
# other lazily created object with `publish`.

from cpython.object cimport PyObject

cdef extern from *:
    """
    #ifdef Py_GIL_DISABLED
    #define dayfrac_published(slot) ((PyObject *)_Py_atomic_load_ptr_acquire(slot))
    static void dayfrac_publish(PyObject **slot, PyObject *value) {
        PyObject *empty = NULL;
        if (!_Py_atomic_compare_exchange_ptr(slot, &empty, Py_NewRef(value)))
            Py_DECREF(value);
    }
    #else
    #define dayfrac_published(slot) (*(slot))
    static void dayfrac_publish(PyObject **slot, PyObject *value) {
        if (*slot == NULL) *slot = Py_NewRef(value);
    }
    #endif

    #if defined(Py_GIL_DISABLED) && PY_VERSION_HEX >= 0x030E0000
    #define dayfrac_defer_counting(one) PyUnstable_Object_EnableDeferredRefcount(one)
    #else
    #define dayfrac_defer_counting(one) ((void)(one))
    #endif
    """
    # Sets the slot if it is still NULL. If threads race, the first one wins.
    void publish "dayfrac_publish"(PyObject** slot, object value)
    PyObject* published "dayfrac_published"(PyObject** slot)
    # Lets the interpreter use an object without writing to its reference count, which
    # threads would otherwise contend for.
    void defer_counting "dayfrac_defer_counting"(object shared)
