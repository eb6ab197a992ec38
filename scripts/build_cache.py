"""Lets setup.py reuse a file that an earlier build made from the very same inputs.

Inputs are compared by their contents. Timestamps would miss a change of compiler or of
flags, or a source file that is restored to an older version.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Iterable
from hashlib import sha256
from pathlib import Path

FOLDER = Path("build", "cache")
# Compilers and linkers read these themselves, so they appear in no command.
_VARIABLES = (
    "CPATH C_INCLUDE_PATH LIBRARY_PATH COMPILER_PATH GCC_EXEC_PREFIX SDKROOT "
    "DEVELOPER_DIR MACOSX_DEPLOYMENT_TARGET CL _CL_ LINK _LINK_ INCLUDE LIB"
).split()


def digest_of(files: Iterable[Path], *settings: object) -> str:
    contents = [(str(file), sha256(file.read_bytes()).digest()) for file in files]
    return sha256(repr([contents, settings]).encode()).hexdigest()[:16]


def toolchain(*commands: list[str]) -> list[object]:
    """Return values that identify the compiler and Python, beyond just their names."""
    found: list[object] = [commands, sys.version, sysconfig.get_path("include")]
    found += map(os.environ.get, _VARIABLES)
    for command in commands:
        # Check every word, because the compiler may follow a wrapper such as ccache.
        for program in filter(None, map(shutil.which, command)):
            status = os.stat(program)
            found.append((program, status.st_size, status.st_mtime_ns))
    try:
        asked = [*commands[0], "--version"]
        found.append(subprocess.run(asked, capture_output=True, input=b"").stdout)
    except OSError:
        found.append("no compiler")
    return found


def reuse_or_make(targets: list[Path], digest: str, make: Callable[[], object]) -> None:
    """Copy the targets from the cache, or else call `make` and cache them.

    The cache keeps only the latest version of each target.
    """
    kept = [FOLDER / target.name / digest for target in targets]
    for target in targets:
        target.parent.mkdir(parents=True, exist_ok=True)
        target.unlink(missing_ok=True)  # so that a failure leaves no earlier file
    if all(copy.exists() for copy in kept):
        for target, copy in zip(targets, kept, strict=True):
            shutil.copy(copy, target)
        return
    make()
    for target, copy in zip(targets, kept, strict=True):
        shutil.rmtree(copy.parent, ignore_errors=True)
        copy.parent.mkdir(parents=True)
        # Copy and then rename, so that an interrupted copy never looks complete.
        Path(shutil.copy(target, copy.with_suffix(".part"))).replace(copy)
