"""Builds the Cython core. Without a compiler the package installs as pure Python.

DAYFRAC_REQUIRE_EXTENSIONS=1 makes a failed compilation fail the build, and
DAYFRAC_NO_EXTENSIONS=1 skips compilation. DAYFRAC_WINDOWS_PYTHON builds a wheel for
Windows with zig's clang, on any system: it names the folder of a CPython for Windows,
or is 1 for the one that is running.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
from multiprocessing import get_all_start_methods
from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_ext import build_ext

sys.path.insert(0, "scripts")
import compilers

GLUE = "build/glue"
COPIES = ("avx512", "avx2", "baseline")


def is_set(variable: str) -> bool:
    return os.environ.get(variable, "") not in ("", "0")


def short_name(extension: Extension) -> str:
    return extension.name.rpartition(".")[2]


class BuildWithFlags(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or os.cpu_count()
        self.force = True  # CC or CFLAGS may differ from the last build's

    def family_and_platform(self) -> tuple[str, str]:
        platform = sysconfig.get_platform()
        if self.compiler.compiler_type == "msvc":
            return "msvc", platform
        command = self.compiler.compiler_so
        family = compilers.family_of(command)
        if family == "unknown":
            self.warn(
                f"{command[0]} was not identified as gcc or clang, so only the "
                "baseline copy is built, and its loops may not be vectorised"
            )
        return family, compilers.target_platform(command, platform)

    def build_extensions(self) -> None:
        target = self.family_and_platform()
        for extension in self.extensions:
            extension.extra_compile_args = compilers.flags(
                *target, short_name(extension)
            )
            # No earlier build's file may be shipped in place of one that is not made.
            Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
        unwanted = set(COPIES) - set(compilers.copies(*target))
        self.extensions = [e for e in self.extensions if short_name(e) not in unwanted]
        super().build_extensions()


def windows_commands(python: compilers.WindowsPython) -> dict[str, type]:
    class BuildWithZig(BuildWithFlags):
        def family_and_platform(self) -> tuple[str, str]:
            return "clang", python.platform

        def get_ext_filename(self, name: str) -> str:
            return f"{Path(*name.split('.'))}.{python.abi_tag}-{python.platform}.pyd"

        def build_extension(self, extension: Extension) -> None:
            command = [*python.zig_command(), *extension.extra_compile_args]
            command += [f"-D{name}={value}" for name, value in extension.define_macros]
            target = Path(self.get_ext_fullpath(extension.name))
            with TemporaryDirectory() as folder:  # for the linker's other files
                linked = Path(folder, target.name)
                subprocess.run([*command, *extension.sources, "-o", linked], check=True)
                shutil.copy(linked, target)

    class WindowsWheel(bdist_wheel):
        def get_tag(self) -> tuple[str, str, str]:
            return python.python_tag, python.abi_tag, python.platform

    return {"build_ext": BuildWithZig, "bdist_wheel": WindowsWheel}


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
    loops, scalar, capi = cythonize(
        [Extension(name, [f"src/{name.replace('.', '/')}.pyx"]) for name in names],
        build_dir="build/cython",
        include_path=["src", GLUE],
        # A process that is not forked would run this file again.
        nthreads=os.cpu_count() if get_all_start_methods()[0] == "fork" else 0,
        compiler_directives={
            "language_level": 3,
            "binding": False,  # these two spare the build C that is never used
            "auto_pickle": False,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
            "freethreading_compatible": True,
        },
    )
    # The slowest to compile go first, so that no core is left idle at the end.
    modules = [scalar, *(copy_of(loops, name) for name in COPIES), capi]
    for module in modules:
        module.optional = not required
    return modules


if is_set("DAYFRAC_WINDOWS_PYTHON"):
    folder = os.environ["DAYFRAC_WINDOWS_PYTHON"]
    python = compilers.WindowsPython(sys.base_prefix if folder == "1" else folder)
    setup(
        ext_modules=extensions(),
        cmdclass=windows_commands(python),
        setup_requires=[compilers.ZIG_REQUIREMENT],
        options={"build": {"build_lib": f"build/lib.{python.platform}"}},
    )
else:
    setup(ext_modules=extensions(), cmdclass={"build_ext": BuildWithFlags})
