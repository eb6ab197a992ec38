"""What happens at import: the choice of backend, and what is left unloaded."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from support.backends import COMPILED
from support.processes import output_of, run_python

import dayfrac

REPORT = "import dayfrac; print(dayfrac.BACKEND, dayfrac.yearfrac([100], 173, 3))"
needs_core = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")
needs_every_copy = pytest.mark.skipif(
    not COMPILED or bool(os.environ.get("DAYFRAC_COPY")),
    reason="not every copy of the loops is built",
)


@needs_every_copy
@pytest.mark.parametrize(
    ("switch", "best"),
    [("NOTHING", "avx512"), ("AVX512", "avx2"), ("AVX2", "baseline")],
)
def test_the_best_copy_is_picked(switch, best):
    code = "import dayfrac; print(dayfrac.BACKEND, dayfrac._core.CORE.__name__)"
    variables = {f"DAYFRAC_NO_{name}": "0" for name in ("EXTENSIONS", "AVX2", "AVX512")}
    picked = output_of(code, **variables | {f"DAYFRAC_NO_{switch}": "1"})
    copy = best if best in COMPILED else COMPILED[-1]
    assert picked == f"compiled dayfrac._core.{copy}"


@needs_every_copy
@pytest.mark.skipif(
    not os.path.exists("/proc/cpuinfo"), reason="only Linux lists its flags"
)
@pytest.mark.parametrize(("copy", "flag"), [("avx2", "avx2"), ("avx512", "avx512bw")])
def test_a_copy_is_built_and_detected_where_the_processor_has_it(copy, flag):
    flags = Path("/proc/cpuinfo").read_text().split()
    assert (copy in COMPILED) == (flag in flags)


@needs_every_copy
def test_a_build_of_one_copy_loads_it(tmp_path):
    others = {"baseline", "avx2", "avx512"} - {COMPILED[-1]}
    ignored = shutil.ignore_patterns(*(f"{name}.*" for name in others), "*.py[ix]")
    shutil.copytree(dayfrac.__path__[0], tmp_path / "dayfrac", ignore=ignored)
    code = "import dayfrac; print(dayfrac._core.CORE.__file__)"
    picked = Path(output_of(code, cwd=tmp_path, DAYFRAC_NO_EXTENSIONS="0"))
    assert picked.is_relative_to(tmp_path.resolve())
    assert picked.name.startswith(f"{COMPILED[-1]}.")


def test_the_reference_can_be_chosen_in_silence():
    finished = run_python("-c", REPORT, DAYFRAC_NO_EXTENSIONS="1")
    assert (finished.stdout, finished.stderr) == ("python [0.2]\n", "")


@needs_core
def test_the_import_does_without_slow_standard_modules():
    code = """if True:
        import contextvars, datetime, enum, functools, sys, warnings
        slow = {"contextlib", "dataclasses", "inspect", "re", "typing"} - {*sys.modules}
        import dayfrac
        print(slow & {*sys.modules})
    """
    # coverage.py would load them all first, and leave nothing to find.
    found = output_of(code, DAYFRAC_NO_EXTENSIONS="0", COVERAGE_PROCESS_START="")
    assert found == "set()"


def test_a_missing_extension_warns_once():
    blocked = "import sys; sys.modules['dayfrac._core.scalar'] = None; "
    finished = run_python(
        "-W", "always", "-c", blocked + REPORT, DAYFRAC_NO_EXTENSIONS="0"
    )
    assert finished.stdout == "python [0.2]\n"
    assert finished.stderr.count("RuntimeWarning") == 1
    assert "dayfrac._core.scalar" in finished.stderr


@needs_core
def test_a_second_interpreter_is_not_told_to_reinstall():
    name = "_interpreters" if sys.version_info >= (3, 13) else "_xxsubinterpreters"
    pytest.importorskip(name)
    inner = "import dayfrac; print(dayfrac.yearfrac(100, 173, 3), flush=True)"
    code = f"import dayfrac, {name} as i; i.run_string(i.create(), {inner!r})"
    finished = run_python("-c", code, DAYFRAC_NO_EXTENSIONS="0")
    assert finished.stdout == "0.2\n"
    assert "main interpreter" in finished.stderr
    assert "compiler" not in finished.stderr


def test_no_library_is_imported_before_its_column_arrives():
    code = """
        import sys, dayfrac
        libraries = {"numpy", "pandas", "polars", "pyarrow", "dask", "numba"}
        libraries |= {"duckdb", "pyspark", "dayfrac._sql", "dayfrac._calls.help_text"}
        dayfrac.sql.register
        dayfrac.price("15 Mar 2024", 50000, 0.05, 0.04, 100, 2)
        dayfrac.market.year_fraction(100, 200, "30e/360")
        dayfrac.explain(100, 200)
        print(libraries & set(sys.modules))
        dayfrac.yearfrac([100, object()], 200, errors="coerce")
        print(libraries & set(sys.modules))
    """
    assert output_of(code).splitlines() == ["set()", "{'numpy'}"]


@pytest.mark.parametrize(
    ("library", "old", "call", "needed"),
    [
        ("duckdb", "1.3.2", "dayfrac.sql.register(duckdb.connect())", "DuckDB 1.4"),
        (
            "dask.array",
            "2024.12.1",
            "dayfrac.to_serial(dask.array.ones(1))",
            "Dask 2025.1",
        ),
        ("holidays", "0.59", "dayfrac.workday(99, 1, holidays.US())", "holidays 0.60"),
    ],
)
def test_a_library_that_is_too_old_is_refused(monkeypatch, library, old, call, needed):
    pytest.importorskip(library)
    pytest.importorskip("pyarrow")
    package = __import__(library)
    monkeypatch.setattr(package, "__version__", old)
    with pytest.raises(ImportError, match=f"needs {needed} or later, not {old}"):
        eval(call, {"dayfrac": dayfrac, package.__name__: package})


def test_a_private_name_is_not_taken_for_a_late_module():
    from dayfrac import _reference
    from dayfrac._arguments import grammars

    assert not hasattr(_reference, "__wrapped__")
    assert not hasattr(grammars, "__wrapped__")


def test_a_function_of_the_reference_looks_like_a_function():
    class Holder:
        yearfrac = dayfrac.reference.yearfrac

    assert Holder().yearfrac(100, 173, 3) == 0.2
    assert repr(Holder.yearfrac) == "<function dayfrac.reference.yearfrac>"
