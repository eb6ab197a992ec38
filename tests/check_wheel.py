"""Proves an installed wheel with NumPy alone, so that it runs wherever dayfrac does."""

import re
import sysconfig
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from support.backends import COMPILED, functions_of
from support.samples import EXCEL_FUNCTIONS, as_columns, as_floats, random_rows

import dayfrac
from dayfrac import capi, reference

PACKAGE = Path(dayfrac.__file__).parent


def check_contents():
    assert dayfrac.BACKEND == "compiled"
    assert "baseline" in COMPILED
    if sysconfig.get_platform().endswith(("x86_64", "amd64")):
        for copy in "avx2", "avx512":  # even if this machine cannot run them
            assert find_spec(f"dayfrac._core.{copy}"), copy
    for name in "py.typed", "__init__.pyi":
        assert (PACKAGE / name).is_file(), name
    declarations = (PACKAGE / "capi.pxd").read_text(encoding="utf-8")
    declared = re.findall(r"^cdef double (\w+)\(", declarations, re.MULTILINE)
    assert set(declared) == set(capi.__pyx_capi__)


def check_against_reference(name):
    rows = random_rows(name, 500)
    columns = as_columns(rows)
    expected = getattr(reference, name)(**columns, errors="coerce")
    assert np.isfinite(expected).any(), name
    for copy in COMPILED:
        function = getattr(functions_of(copy), name)
        scalars = [function(**row, errors="coerce") for row in rows]
        for result in function(**columns, errors="coerce"), scalars:
            np.testing.assert_allclose(
                as_floats(np.asarray(result, expected.dtype)),
                as_floats(expected),
                rtol=1e-10,
                atol=1e-10,
                err_msg=f"{name} on {copy}",
            )


if __name__ == "__main__":
    check_contents()
    for name in EXCEL_FUNCTIONS:
        check_against_reference(name)
    copies = ", ".join(COMPILED)
    print(f"{len(EXCEL_FUNCTIONS)} functions agree with the reference on {copies}")
