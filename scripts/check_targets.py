"""Compiles the core's C for macOS, Windows and musl, with warnings as errors.

Usage: check_targets.py FOLDER [INCLUDE...], where a build has left Cython's C in FOLDER
(build/cython). Each INCLUDE is the header folder of another Python, to use instead of
the running Python's. Headers of 3.14 or later are also tried in their free-threaded
configuration. The script needs the ziglang package. Nothing is optimised, linked or
run.
"""

import os
import re
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from shutil import copytree
from tempfile import TemporaryDirectory

import compilers

TARGETS = [
    f"{processor}-{system}"
    for system in ("macos", "windows-gnu", "linux-musl")
    for processor in ("x86_64", "aarch64")
]
# Releases skip this build. Its headers call `__getReg`, which zig's clang lacks.
NOT_BUILT = {("3.14t", "aarch64-windows-gnu")}
# A substitute for the pyconfig.h that only a Python for Windows has.
WINDOWS_CONFIGURATION = """
#include <io.h>
#include <basetsd.h>
#define MS_WINDOWS
#define MS_WIN32
#define MS_WIN64
#define NT_THREADS
#define WITH_THREAD
#define HAVE_DECLSPEC_DLL
#define Py_ENABLE_SHARED 1
#define HAVE_PY_SSIZE_T 1
typedef __int64 Py_ssize_t;
#define PY_SSIZE_T_MAX 0x7FFFFFFFFFFFFFFF
#define HAVE_STDDEF_H 1
#define HAVE_ERRNO_H 1
#define SIZEOF_WCHAR_T 2
#define SIZEOF_INT 4
#define SIZEOF_LONG 4
#define SIZEOF_PID_T 4
#define SIZEOF_LONG_LONG 8
#define SIZEOF_SIZE_T 8
#define SIZEOF_VOID_P 8
#define ALIGNOF_LONG 4
#define ALIGNOF_SIZE_T 8
#define ALIGNOF_MAX_ALIGN_T 8
"""


def pythons(include: str, folder: str) -> dict[str, tuple[Path, Path]]:
    """Copy the headers for Unix and Windows. Return both paths by version, as 3.14t."""
    patchlevel = Path(include, "patchlevel.h").read_text()
    minor = int(re.search(r"PY_MINOR_VERSION\s+(\d+)", patchlevel)[1])
    own = Path(include, "pyconfig.h").read_text()
    gil = {f"3.{minor}": "#undef Py_GIL_DISABLED"}
    if minor >= 14:
        gil[f"3.{minor}t"] = "#undef Py_GIL_DISABLED\n#define Py_GIL_DISABLED 1"
    found = {}
    for name, setting in gil.items():
        found[name] = Path(folder, name, "unix"), Path(folder, name, "windows")
        for copy, text in zip(found[name], (own, WINDOWS_CONFIGURATION), strict=True):
            copytree(include, copy)
            (copy / "pyconfig.h").write_text(f"{text}\n{setting}\n")
    return found


def compiles(source: Path, target: str, include: Path) -> bool:
    platform = f"{target.split('-')[1]}-{target.split('-')[0]}"
    widest = compilers.copies("clang", platform)[0]
    flags = compilers.flags("clang", platform, widest * (source.stem == "loops"))
    command = [*compilers.ZIG, "-target", target, *flags, "-O0", "-Wall", "-Werror"]
    command += ["-Wno-unused-function", "-fno-sanitize=undefined", "-isystem", include]
    command += ["-c", source, "-o", include / f"{target}-{source.stem}.o"]
    return subprocess.run(command, check=False).returncode == 0


def main() -> None:
    built, *includes = sys.argv[1:]
    names = "loops", "scalar", "capi"
    sources = [path for path in Path(built).rglob("*.c") if path.stem in names]
    if len(sources) != 3:
        sys.exit(f"{built} should have three C files, not {len(sources)}")
    with TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        headers = {}
        for include in includes or [sysconfig.get_path("include")]:
            headers |= pythons(include, folder)
        jobs = {
            f"{source.name} for {python} on {target}": pool.submit(
                compiles, source, target, windows if "windows" in target else unix
            )
            for python, (unix, windows) in headers.items()
            for target in TARGETS
            for source in sources
            if (python, target) not in NOT_BUILT
        }
        if failed := [name for name, job in jobs.items() if not job.result()]:
            sys.exit(f"did not compile: {', '.join(failed)}")
    for python in headers:
        tried = [target for target in TARGETS if (python, target) not in NOT_BUILT]
        print(f"no warning for Python {python} on {', '.join(tried)}")


if __name__ == "__main__":
    main()
