# Objects that threads share without the GIL.
#
# Cython borrows what it takes from a list, a dict or an attribute, and only then counts
# its reference. So nothing shared may ever be replaced or removed: a dict is filled by
# `setdefault`, and anything else that comes late is put in a slot by `publish`.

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
    # Fills a slot that is still NULL. Of threads that race, the first wins.
    void publish "dayfrac_publish"(PyObject** slot, object value)
    PyObject* published "dayfrac_published"(PyObject** slot)
    # Lets the interpreter use an object without writing to its reference count, for
    # which threads would otherwise have to take turns.
    void defer_counting "dayfrac_defer_counting"(object shared)
