"""Builds the Cython core. Without a compiler the package installs as pure Python.

DAYFRAC_REQUIRE_EXTENSIONS=1 makes a failed compilation fail the build, and
DAYFRAC_NO_EXTENSIONS=1 skips compilation.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

# Results must be the same bits everywhere: no fast maths, no fused multiply-add.
# The -fno flags change no result; they let loops with selects vectorise.
GCC_FLAGS = [
    "-O3",
    "-g0",
    "-ffp-contract=off",
    "-fno-trapping-math",
    "-fno-math-errno",
    "-fno-wrapv",
    "-Wno-unused-function",
]
# Interleaving the long chains of `price` gains a fifth. Only gcc has these.
SCHEDULING = ["-fschedule-insns", "-fsched-pressure"]
MSVC_FLAGS = ["/O2", "/Ob3", "/fp:precise"]
GLUE = "build/glue"
AVX512 = [f"-mavx512{part}" for part in ("f", "cd", "bw", "dq", "vl")]
# The copies of the loops, and their flags for gcc and clang, and for MSVC.
COPIES = {
    "avx512": (
        [*AVX512, "-mtune=skylake-avx512", "-mprefer-vector-width=512"],
        ["/arch:AVX512"],
    ),
    "avx2": (["-mavx2", "-mtune=skylake"], ["/arch:AVX2"]),
    "baseline": ([], []),
}


def is_set(variable: str) -> bool:
    return os.environ.get(variable, "") not in ("", "0")


def targets_x86_64() -> bool:
    architectures = os.environ.get("ARCHFLAGS", "").split()[1::2]
    if architectures:
        return architectures == ["x86_64"]
    return sysconfig.get_platform().endswith(("x86_64", "amd64"))


class BuildWithFlags(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or os.cpu_count()
        self.force = True  # CC or CFLAGS may differ from the last build's

    def is_gcc(self) -> bool:
        command = [*self.compiler.compiler_so, "-dM", "-E", "-x", "c", os.devnull]
        try:
            macros = subprocess.run(command, capture_output=True, check=False).stdout
        except OSError:
            return False
        return b"__GNUC__" in macros and b"__clang__" not in macros

    def build_extension(self, extension: Extension) -> None:
        is_msvc = self.compiler.compiler_type == "msvc"
        extension.extra_compile_args = list(MSVC_FLAGS if is_msvc else GCC_FLAGS)
        if flags := COPIES.get(extension.name.rpartition(".")[2]):
            extension.extra_compile_args += flags[is_msvc]
            if flags[0] and not is_msvc and self.is_gcc():
                extension.extra_compile_args += SCHEDULING
        # A failed build must not leave an earlier one's file to be shipped.
        Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
        super().build_extension(extension)


def copy_of(loops: Extension, name: str) -> Extension:
    """Return the same C under another module's name: translating takes seconds."""
    source = Path(loops.sources[0])
    copy = shutil.copy(source, source.with_stem(name))
    renamed = [("PyInit_loops", f"PyInit_{name}")]
    return Extension(f"dayfrac._core.{name}", [str(copy)], define_macros=renamed)


def extensions() -> list[Extension]:
    required = is_set("DAYFRAC_REQUIRE_EXTENSIONS")
    if is_set("DAYFRAC_NO_EXTENSIONS") and not required:
        return []
    subprocess.run([sys.executable, "scripts/write_glue.py", GLUE], check=True)
    names = ["dayfrac._core.loops", "dayfrac._core.scalar", "dayfrac.capi"]
    loops, *modules = cythonize(
        [Extension(name, [f"src/{name.replace('.', '/')}.pyx"]) for name in names],
        build_dir="build/cython",
        include_path=["src", GLUE],
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
            "freethreading_compatible": True,
        },
    )
    copies = COPIES if targets_x86_64() else ["baseline"]
    modules = [*(copy_of(loops, name) for name in copies), *modules]
    for module in modules:
        module.optional = not required
    return modules


setup(ext_modules=extensions(), cmdclass={"build_ext": BuildWithFlags})
