"""Which copies of the loops each compiler builds, and with which flags."""

import json
import runpy
import shlex
import shutil
import sys

import pytest
from support import ROOT
from support.processes import run_python

COMPILERS = runpy.run_path(str(ROOT / "scripts" / "compilers.py"))
ALL = ["avx512", "avx2", "baseline"]
BOTH = "-arch arm64 -arch x86_64"
UNIVERSAL = "macosx-10.9-universal2"
GCC, CLANG = "__GNUC__", "__GNUC__ __clang__"
# This fake compiler answers the probe as Apple's clang does, and writes its arguments
# to its output file.
STAND_IN = """
import json, sys
macros, *words = sys.argv[1:]
if "-E" in words:
    if words.count("-arch") > 1:
        sys.exit("cannot use 'cpp-output' output with multiple -arch options")
    for macro in macros.split(","):
        print(f"#define {macro} 1")
    sys.exit("FAILS" in macros)
if "-fno-thread-jumps" in words and "__clang__" in macros:
    sys.exit("unknown argument: '-fno-thread-jumps'")
with open(words[words.index("-o") + 1], "w") as output:
    json.dump(words, output)
"""


def stand_in(folder, macros):
    (folder / "stand_in.py").write_text(STAND_IN)
    return [sys.executable, "-S", str(folder / "stand_in.py"), macros.replace(" ", ",")]


@pytest.mark.parametrize(
    ("family", "platform", "copies"),
    [
        ("gcc", "linux-x86_64", ALL),
        ("clang", "win_amd64", ALL),
        ("msvc", "win-amd64", ["baseline"]),
        ("msvc", "win-arm64", ["baseline"]),
        ("clang", "macosx-10.13-x86_64", ["avx2", "baseline"]),
        ("clang", "macosx-11.0-arm64", ["baseline"]),
        ("clang", "macosx-10.13-universal2", ["baseline"]),
        ("gcc", "linux-aarch64", ["baseline"]),
        ("unknown", "linux-x86_64", ["baseline"]),
        ("unknown", "macosx-10.13-x86_64", ["baseline"]),
    ],
)
def test_the_copies_and_their_arithmetic(family, platform, copies):
    assert COMPILERS["copies"](family, platform) == copies
    for module in [*copies, "scalar"]:
        flags = COMPILERS["flags"](family, platform, module)
        assert ("/fp:precise" if family == "msvc" else "-ffp-contract=off") in flags
        assert any("avx" in flag.lower() for flag in flags) == module.startswith("avx")


@pytest.mark.parametrize(
    ("macros", "family"),
    [
        (GCC, "gcc"),
        (CLANG, "clang"),
        ("__TINYC__", "unknown"),
        (f"{GCC} __INTEL_COMPILER", "unknown"),
        (f"{GCC} __NVCOMPILER", "unknown"),
        (f"{GCC} FAILS", "unknown"),
    ],
)
@pytest.mark.parametrize("flags", ["", "-arch arm64", f"-O3 {BOTH} -g"])
def test_a_compiler_is_identified_by_its_macros(tmp_path, macros, family, flags):
    command = [*stand_in(tmp_path, macros), *flags.split()]
    assert COMPILERS["family_of"](command) == family


def test_a_missing_compiler_is_not_identified(tmp_path):
    assert COMPILERS["family_of"]([str(tmp_path / "missing")]) == "unknown"


@pytest.mark.parametrize(
    ("python", "flags", "archflags", "copies"),
    [
        (UNIVERSAL, BOTH, "", ["baseline"]),
        (UNIVERSAL, BOTH, BOTH, ["baseline"]),
        (UNIVERSAL, BOTH, "-arch arm64", ["baseline"]),
        (UNIVERSAL, BOTH, "-arch x86_64", ["avx2", "baseline"]),
        (UNIVERSAL, BOTH, "-Wno-error -arch x86_64 -arch x86_64", ["avx2", "baseline"]),
        (UNIVERSAL, "", "", ["baseline"]),
        ("macosx-13.0-x86_64", "", "", ["avx2", "baseline"]),
        ("macosx-13.0-x86_64", BOTH, "", ["baseline"]),
        ("macosx-13.0-x86_64", "", "-arch arm64", ["baseline"]),
        ("linux-x86_64", "", "-arch x86_64", ALL),
        ("linux-aarch64", "", "-arch x86_64", ["baseline"]),
    ],
)
def test_the_copies_follow_the_architectures(
    monkeypatch, python, flags, archflags, copies
):
    monkeypatch.setenv("ARCHFLAGS", archflags)
    platform = COMPILERS["target_platform"](["cc", *flags.split()], python)
    assert COMPILERS["copies"]("clang", platform) == copies


@pytest.fixture(scope="module")
def empty_project(tmp_path_factory):
    """A project with the real setup.py and empty sources, cythonized only once."""
    pytest.importorskip("Cython")
    folder = tmp_path_factory.mktemp("project")
    empty = "_core/loops.pyx _core/scalar.pyx capi.pyx __init__.py _core/__init__.py"
    for name in "scripts/write_glue.py", *(f"src/dayfrac/{n}" for n in empty.split()):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    for name in "setup.py", "scripts/compilers.py", "scripts/build_cache.py":
        shutil.copy(ROOT / name, folder / name)
    return folder


def run_setup(project, output, macros, platform, flags, archflags=""):
    """Return the compiler's arguments for each module, and the build's warnings."""
    compiler = shlex.join(stand_in(output, macros))
    built = run_python(
        *("setup.py", "build_ext", "--build-temp", output, "--build-lib", output),
        cwd=project,
        CC=compiler,
        LDSHARED=compiler,
        CFLAGS=flags,
        ARCHFLAGS=archflags,
        _PYTHON_HOST_PLATFORM=platform,
        DAYFRAC_REQUIRE_EXTENSIONS="1",
        DAYFRAC_COPY="",
    )
    assert built.returncode == 0, built.stderr
    objects = {path.stem: json.loads(path.read_text()) for path in output.rglob("*.o")}
    return objects, built.stderr


# On Windows setuptools uses MSVC, whatever CC says.
if sys.platform != "win32":

    @pytest.mark.parametrize(
        ("archflags", "copies"),
        [("", {"baseline"}), ("-arch x86_64", {"avx2", "baseline"})],
    )
    @pytest.mark.slow
    def test_setup_with_a_universal_python(empty_project, tmp_path, archflags, copies):
        objects, _ = run_setup(
            empty_project, tmp_path, CLANG, UNIVERSAL, BOTH, archflags
        )
        assert set(objects) == {"scalar", "capi", *copies}
        for module, words in objects.items():
            flags = COMPILERS["flags"]("clang", UNIVERSAL, module)
            assert words[-len(flags) :] == flags

    @pytest.mark.slow
    def test_setup_with_an_unidentified_compiler(empty_project, tmp_path):
        objects, warnings = run_setup(
            empty_project, tmp_path, "FAILS", "linux-x86_64", "-g"
        )
        assert set(objects) == {"scalar", "capi", "baseline"}
        for words in objects.values():
            assert words[words.index("-o") + 2 :] == ["-O2", "-ffp-contract=off"]
        assert "was not identified as gcc or clang" in warnings


def test_the_check_of_the_loops_refuses_an_unidentified_compiler(tmp_path):
    (tmp_path / "loops.c").touch()
    script = ROOT / "scripts" / "check_vectorised.py"
    compiler = stand_in(tmp_path, "__TINYC__")
    checked = run_python(script, "loops.c", "avx2", *compiler, cwd=tmp_path)
    assert checked.returncode == 1
    assert "was not identified as gcc or clang" in checked.stderr


def test_a_folder_without_a_windows_python_is_refused(tmp_path):
    with pytest.raises(SystemExit, match=r"needs python3XY\.dll"):
        COMPILERS["WindowsPython"](tmp_path)
