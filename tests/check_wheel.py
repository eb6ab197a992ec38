"""Checks an installed wheel using only NumPy, so that it runs wherever dayfrac does.

Every declared function is run on every copy of the loops that the machine can run. Its
results must agree with the reference, must not depend on which arguments are scalars or
on the length of the columns, and must match the hashes in digests.json.

The command-line arguments name the functions to check, and the default is all of them.
After a deliberate change to the results, `--write` records the new digests.
"""

import hashlib
import json
import re
import sys
import sysconfig
import warnings
from importlib.util import find_spec
from itertools import count
from pathlib import Path

import numpy as np
from support.backends import COMPILED, functions_of
from support.books import CENTRES, DECLARATIONS, ERAS, book, function_on
from support.samples import as_floats
from support.schedules import with_schedules

import dayfrac
from dayfrac import reference
from dayfrac._arguments.kind import MISSING
from dayfrac._calendars.argument import Holidays

PACKAGE = Path(dayfrac.__file__).parent
DIGESTS = Path(__file__).with_name("digests.json")
# These lengths straddle the sizes that the loops use: 4 to 16 SIMD lanes, a group of 32
# rows (SIMD_ROWS), and a block of 256.
LENGTHS = (1, 3, 5, 8, 15, 17, 31, 32, 33, 63, 65, 255, 256, 257, 289, 290)
ROWS = max(LENGTHS)
ROWS_FOR_THE_REFERENCE = 100


def check_contents():
    from dayfrac import capi

    assert dayfrac.BACKEND == "compiled"
    assert "baseline" in COMPILED
    if sysconfig.get_platform().endswith(("x86_64", "amd64")):
        # The wheel must contain these copies even if this machine cannot run them. An
        # MSVC build has neither, so it fails here.
        assert find_spec("dayfrac._core.avx2")
        assert bool(find_spec("dayfrac._core.avx512")) == (sys.platform != "darwin")
    for name in "py.typed", "__init__.pyi":
        assert (PACKAGE / name).is_file(), name
    declarations = (PACKAGE / "capi.pxd").read_text(encoding="utf-8")
    declared = re.findall(r"^cdef double (\w+)\(", declarations, re.MULTILINE)
    assert set(declared) == set(capi.__pyx_capi__)


def copies_not_run():
    """Return the copies of the loops that the wheel has but this machine cannot run."""
    built = [name for name in ("avx2", "avx512") if find_spec(f"dayfrac._core.{name}")]
    return [name for name in built if name not in COMPILED]


def _is_column(value):
    return isinstance(value, np.ndarray)


def _first_rows(arguments, rows):
    return {n: v[:rows] if _is_column(v) else v for n, v in arguments.items()}


def _results(function, arguments):
    """Return a row of floats for each result, or for each payment."""
    result = function(**arguments, errors="coerce")
    vectors = result.values() if isinstance(result, dict) else [np.atleast_1d(result)]
    floats = [as_floats(v.astype("M8[D]") if v.dtype == object else v) for v in vectors]
    table = np.column_stack(floats).astype("<f8")
    # Every NaN is given the same bit pattern.
    return np.where(np.isnan(table), np.nan, table)


def _mixtures(declaration, columns, scalars):
    """Yield the arguments of calls that mix columns, scalars and defaults."""
    yield columns
    required = {
        n: c
        for n, c in columns.items()
        if n not in declaration.defaults or n == declaration.table_key
    }
    for name in columns:
        yield scalars | {name: columns[name]}
        if name in declaration.defaults and name != declaration.table_key:
            yield {other: columns[other] for other in columns if other != name}
        for value in declaration.kinds[name].choices or [scalars[name]]:
            yield columns | {name: value}
            # Day counts have separate loops for calls that omit optional arguments.
            yield required | {name: value}


def _fits(declaration, arguments):
    """Return whether the scalars are compatible, so that the call will not raise."""
    given = declaration.defaults | arguments
    scalars = {n: MISSING if _is_column(one) else one for n, one in given.items()}
    try:
        if declaration.terms:
            declaration.terms.check(scalars)
        for name, kind in declaration.restricted.items():
            kind.check_use(scalars[name], scalars)
    except dayfrac.InputError:
        return False
    return True


def _as_columns(declaration, arguments):
    """Return the same call with every scalar and default repeated on each row."""
    given = declaration.defaults | arguments
    return arguments | {
        name: np.full(ROWS, given[name], object)
        for name in declaration.named
        if not (_is_column(given[name]) or given[name] is None)
    }


def _scalars(columns, row, missing=None):
    cells = {name: column[row] for name, column in columns.items()}
    return {n: missing if c is None or c != c else c for n, c in cells.items()}


def _calls(declaration):
    """Yield each book's columns and settings, with the calls to make on that book."""
    books = list(zip([*ERAS, "near"], [False, False, True, True], strict=True))
    books += [("a few far", True)] * (declaration.table == "schedules")
    for era, has_missing in books:
        if era == "far" and declaration.lister:
            continue  # Bonds that run for 9,000 years have too many payments.
        columns = book(declaration, ROWS, era, has_missing)
        settings = {}
        if declaration.table == "holidays" and has_missing:
            settings["holidays"] = Holidays("holidays", CENTRES, has_keys=True)
        else:
            columns.pop("calendar", None)
        if (era, has_missing) == ("a few far", True):
            columns = with_schedules(declaration, columns)
            settings["schedules"] = columns.pop("schedules")
        plain = function_on(reference, declaration)
        good = (
            row
            for row in range(3, ROWS, 11)  # These rows have no missing values.
            if dayfrac.reasons(plain, **_scalars(columns, row), **settings) is None
        )
        mixtures = _mixtures(declaration, columns, _scalars(columns, next(good)))
        calls = [
            one | settings for one in mixtures if any(map(_is_column, one.values()))
        ]
        yield columns | settings, [call for call in calls if _fits(declaration, call)]


def _check_against_reference(declaration, function, arguments):
    arguments = _first_rows(arguments, ROWS_FOR_THE_REFERENCE)
    expected = _results(function_on(reference, declaration), arguments)
    assert np.isfinite(expected).sum() >= 5, f"{declaration.rule} has no good rows"
    found = _results(function, arguments)
    np.testing.assert_allclose(found, expected, 1e-10, 1e-10, err_msg=declaration.rule)


def _check_against_scalars(declaration, function, arguments):
    columns = {name: one for name, one in arguments.items() if _is_column(one)}
    whole = _results(function, arguments)
    for row in range(0 if declaration.lister else ROWS_FOR_THE_REFERENCE):
        cells = _scalars(columns, row, missing=np.nan)
        if _fits(declaration, arguments | cells):
            alone = _results(function, arguments | cells)
            assert alone.tobytes() == whole[row].tobytes(), (declaration.rule, cells)


def _check_lengths(declaration, function, arguments, expected, lengths):
    for rows in lengths:
        found = _results(function, _first_rows(arguments, rows))
        wanted = (
            expected[expected[:, 0] < rows] if declaration.lister else expected[:rows]
        )
        if found.tobytes() != wanted.tobytes():
            scalars = {n: v for n, v in arguments.items() if not _is_column(v)}
            raise AssertionError(
                f"{declaration.rule} on {rows} rows gives other results with the "
                f"scalars {scalars}, and its defaults, than with columns of them"
            )


def check_function(declaration, copies=COMPILED):
    """Return the digest of the function's results on each copy of the loops."""
    functions = [function_on(functions_of(copy), declaration) for copy in copies]
    digests = [hashlib.sha256() for _ in copies]
    call_numbers = count()
    for arguments, calls in _calls(declaration):
        _check_against_reference(declaration, functions[0], arguments)
        _check_against_scalars(declaration, functions[0], arguments)
        for call in calls:
            repeated = _as_columns(declaration, call)
            # Calls rotate through the lengths, and each gets both short and long ones.
            lengths = LENGTHS[next(call_numbers) % 4 :: 4]
            for function, digest in zip(functions, digests, strict=True):
                expected = _results(function, repeated)
                _check_lengths(declaration, function, call, expected, lengths)
                digest.update(expected.tobytes())
    return {c: one.hexdigest()[:16] for c, one in zip(copies, digests, strict=True)}


def main():
    # Calls in which every row is refused give a warning.
    warnings.simplefilter("ignore", UserWarning)
    check_contents()
    rules = [word for word in sys.argv[1:] if word != "--write"] or DECLARATIONS
    found = {rule: check_function(DECLARATIONS[rule]) for rule in rules}
    committed = json.loads(DIGESTS.read_text())
    if "--write" in sys.argv:
        committed |= {rule: by_copy["baseline"] for rule, by_copy in found.items()}
        text = json.dumps(committed, indent=2, sort_keys=True)
        DIGESTS.write_text(text + "\n", newline="\n")
    different = [
        f"{rule} on {copy}"
        for rule, by_copy in found.items()
        for copy, digest in by_copy.items()
        if digest != committed.get(rule)
    ]
    assert not different, f"other bits than those committed: {', '.join(different)}"
    print(f"{len(found)} functions have the committed bits on {', '.join(COMPILED)}")
    for name in copies_not_run():
        print(f"the {name} copy was NOT checked, since this machine cannot run it")


if __name__ == "__main__":
    main()
