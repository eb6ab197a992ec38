"""Functions for Cython callers; capi.pxd describes them."""

from dayfrac._core.scalar cimport compiled_function  # no-cython-lint

include "capi.pxi"
