"""Compiles the core's C for macOS, Windows and musl, with warnings as errors.

Usage: check_targets.py FOLDER, where a build has left Cython's C (build/cython).
It needs the ziglang package. Nothing is optimised, linked or run.
"""

import os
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
# Stands in for the header that only a Python for Windows has.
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
#define ALIGNOF_MAX_ALIGN_T 8
"""


def headers(folder: str) -> tuple[str, Path]:
    """Return the folder of this Python's headers, and of a copy fit for Windows."""
    native = sysconfig.get_path("include")
    windows = copytree(native, Path(folder, "include"))
    (windows / "pyconfig.h").write_text(WINDOWS_CONFIGURATION)
    return native, windows


def compiles(source: Path, target: str, include: object, folder: str) -> bool:
    platform = f"{target.split('-')[1]}-{target.split('-')[0]}"
    widest = compilers.copies("clang", platform)[0]
    flags = compilers.flags("clang", platform, widest * (source.stem == "loops"))
    command = [*compilers.ZIG, "-target", target, *flags, "-O0", "-Wall", "-Werror"]
    command += ["-Wno-unused-function", "-fno-sanitize=undefined", "-isystem", include]
    command += ["-c", source, "-o", Path(folder, f"{target}-{source.stem}.o")]
    return subprocess.run(command, check=False).returncode == 0


def main() -> None:
    sources = [
        path
        for path in Path(sys.argv[1]).rglob("*.c")
        if path.stem in ("loops", "scalar", "capi")
    ]
    if len(sources) != 3:
        sys.exit(f"{sys.argv[1]} should have three C files, not {len(sources)}")
    with TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        native, windows = headers(folder)
        jobs = {
            f"{source.name} for {target}": pool.submit(
                compiles, source, target, windows if "win" in target else native, folder
            )
            for target in TARGETS
            for source in sources
        }
        if failed := [name for name, job in jobs.items() if not job.result()]:
            sys.exit(f"did not compile: {', '.join(failed)}")
    print(f"the core compiles without a warning for {', '.join(TARGETS)}")


if __name__ == "__main__":
    main()
