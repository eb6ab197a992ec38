"""Builds the Cython core. Without a compiler the package installs as pure Python.

DAYFRAC_REQUIRE_EXTENSIONS=1 makes a failed compilation fail the build, and
DAYFRAC_NO_EXTENSIONS=1 skips compilation. The loops are compiled once for each
instruction set, and DAYFRAC_COPY restricts the build to one such copy, such as avx2.

DAYFRAC_WINDOWS_PYTHON builds a wheel for Windows with zig's clang, on any system. Set
it to the folder of a CPython for Windows, or to 1 to use the running Python.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
from functools import partial
from multiprocessing import get_all_start_methods
from pathlib import Path
from tempfile import TemporaryDirectory

import Cython
from setuptools import Extension, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

sys.path.insert(0, "scripts")
import build_cache
import compilers

GLUE = "build/glue"
COPIES = ("avx512", "avx2", "baseline")
PACKAGE = Path("src", "dayfrac")
TRANSLATED = ("_core/loops", "_core/scalar", "capi")
DIRECTIVES = {
    "language_level": 3,
    "binding": False,  # This and `auto_pickle` would generate C that is never used.
    "auto_pickle": False,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "freethreading_compatible": True,
}


def is_set(variable: str) -> bool:
    return os.environ.get(variable, "") not in ("", "0")


def short_name(extension: Extension) -> str:
    return extension.name.rpartition(".")[2]


def remove_extensions_built_in_place() -> None:
    for file in PACKAGE.rglob(f"*{sysconfig.get_config_var('EXT_SUFFIX')}"):
        file.unlink()


def wanted_copies(possible: list[str]) -> list[str]:
    only = os.environ.get("DAYFRAC_COPY")
    if only and only not in possible:
        sys.exit(f"DAYFRAC_COPY must be one of {', '.join(possible)} here, not {only}")
    return [only] if only else possible


class BuildPythonAfresh(build_py):
    def run(self) -> None:
        # Remove files left by an earlier build, which would otherwise be shipped.
        shutil.rmtree(Path(self.build_lib, "dayfrac"), ignore_errors=True)
        if self.editable_mode and not self.distribution.ext_modules:
            remove_extensions_built_in_place()
        super().run()


class BuildWithFlags(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or os.cpu_count()
        self.force = True  # build_cache decides what is up to date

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

    def toolchain(self) -> list[object]:
        compiler = self.compiler
        if compiler.compiler_type != "msvc":
            return build_cache.toolchain(compiler.compiler_so, compiler.linker_so)
        if not compiler.initialized:
            compiler.initialize()
        return build_cache.toolchain([compiler.cc], [compiler.linker])

    def compile_and_link(self, extension: Extension) -> None:
        super().build_extension(extension)

    def build_extension(self, extension: Extension) -> None:
        digest = build_cache.digest_of(
            map(Path, extension.sources),
            self.toolchain(),
            (extension.extra_compile_args, extension.define_macros),
            (self.include_dirs, self.library_dirs, self.libraries, self.rpath),
            (self.define, self.undef, self.debug),
        )
        target = Path(self.get_ext_fullpath(extension.name))
        make = partial(self.compile_and_link, extension)
        build_cache.reuse_or_make([target], digest, make)

    def build_extensions(self) -> None:
        target = self.family_and_platform()
        unwanted = set(COPIES) - set(wanted_copies(compilers.copies(*target)))
        self.extensions = [e for e in self.extensions if short_name(e) not in unwanted]
        for extension in self.extensions:
            extension.extra_compile_args = compilers.flags(
                *target, short_name(extension)
            )
        super().build_extensions()

    def copy_extensions_to_source(self) -> None:
        # Otherwise an old extension would be imported where this build made none.
        remove_extensions_built_in_place()
        super().copy_extensions_to_source()


def windows_commands(python: compilers.WindowsPython) -> dict[str, type]:
    class BuildWithZig(BuildWithFlags):
        def family_and_platform(self) -> tuple[str, str]:
            return "clang", python.platform

        def get_ext_filename(self, name: str) -> str:
            return f"{Path(*name.split('.'))}.{python.abi_tag}-{python.platform}.pyd"

        def toolchain(self) -> list[object]:
            headers = build_cache.digest_of(sorted(python.include.rglob("*.h")))
            zig = build_cache.toolchain(compilers.ZIG)
            return [zig, python.zig_command(), headers]

        def compile_and_link(self, extension: Extension) -> None:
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


def translate() -> None:
    from Cython.Build import cythonize  # Imported late, because it is slow.

    cythonize(
        [extension_of(name, PACKAGE / f"{name}.pyx") for name in TRANSLATED],
        build_dir="build/cython",
        include_path=["src", GLUE],
        # Run in parallel only with fork. A spawned process would run this file again.
        nthreads=os.cpu_count() if get_all_start_methods()[0] == "fork" else 0,
        compiler_directives=DIRECTIVES,
    )


def extension_of(name: str, source: Path, **options: object) -> Extension:
    module = f"dayfrac.{name.replace('/', '.')}"
    return Extension(module, [source.as_posix()], **options)


def copy_of(loops: Path, name: str) -> Extension:
    """Return an extension that compiles the loops' C under another module name.

    The C file is copied, because running Cython again would take seconds.
    """
    copy = Path(shutil.copy(loops, loops.with_stem(name)))
    renamed = [("PyInit_loops", f"PyInit_{name}")]
    return extension_of(f"_core/{name}", copy, define_macros=renamed)


def extensions() -> list[Extension]:
    required = is_set("DAYFRAC_REQUIRE_EXTENSIONS")
    if is_set("DAYFRAC_NO_EXTENSIONS") and not required:
        return []
    subprocess.run([sys.executable, "scripts/write_glue.py", GLUE], check=True)
    sources = [*PACKAGE.rglob("*.pyx"), *PACKAGE.rglob("*.pxd"), *Path(GLUE).glob("*")]
    # A change to any source runs Cython again. An extension that does not include that
    # source gets the same C as before, so it is not recompiled.
    digest = build_cache.digest_of(
        [*sorted(sources), Path("setup.py")], Cython.__version__
    )
    loops, scalar, capi = (Path("build/cython", PACKAGE, f"{n}.c") for n in TRANSLATED)
    build_cache.reuse_or_make([loops, scalar, capi], digest, translate)
    # The slowest to compile go first, so that no core is left idle at the end.
    modules = [
        extension_of("_core/scalar", scalar),
        *(copy_of(loops, name) for name in COPIES),
        extension_of("capi", capi),
    ]
    for module in modules:
        module.optional = not required
    return modules


if is_set("DAYFRAC_WINDOWS_PYTHON"):
    folder = os.environ["DAYFRAC_WINDOWS_PYTHON"]
    python = compilers.WindowsPython(sys.base_prefix if folder == "1" else folder)
    setup(
        ext_modules=extensions(),
        cmdclass={"build_py": BuildPythonAfresh, **windows_commands(python)},
        setup_requires=[compilers.ZIG_REQUIREMENT],
        options={"build": {"build_lib": f"build/lib.{python.platform}"}},
    )
else:
    setup(
        ext_modules=extensions(),
        cmdclass={"build_py": BuildPythonAfresh, "build_ext": BuildWithFlags},
    )
