"""Chooses which copies of the loops each compiler builds, and with which flags.

A copy is the loops compiled for one instruction set. setup.py and the scripts that
check other targets all import this module, so that they use the same flags.
"""

import os
import re
import struct
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

ZIG = [sys.executable, "-m", "ziglang", "cc"]  # clang, with every system's headers
ZIG_REQUIREMENT = "ziglang==0.17.1"  # the version whose speed has been measured

# Fast maths and fused multiply-add are off, because results must be bit-identical
# everywhere. The -fno flags change no result. They let the compiler vectorise loops
# that have conditional expressions.
_EXACT = [
    "-g0",
    "-ffp-contract=off",
    "-fno-trapping-math",
    "-fno-math-errno",
    "-fno-wrapv",
    "-Wno-unused-function",
]
# An unidentified compiler may use fused multiply-add by default, so it gets the flag
# that disables it in gcc and clang. If it rejects the flag, the core is not built.
_UNIDENTIFIED = ["-O2", "-ffp-contract=off"]
# These compilers define __GNUC__ too, but do not take all of gcc's flags.
_GCC_IMITATORS = {"__INTEL_COMPILER", "__NVCOMPILER", "__PGI", "__LCC__", "__PCC__"}
_AVX512 = [f"-mavx512{part}" for part in ("f", "cd", "bw", "dq", "vl")]
_INSTRUCTIONS = {"avx512": [*_AVX512, "-mprefer-vector-width=512"], "avx2": ["-mavx2"]}
# Jump threading turns conditional expressions into branches, which gcc 14 then cannot
# vectorise.
_GCC = ["-fno-thread-jumps"]
# These interleave the long dependency chains in `price`, which makes it a fifth faster.
_SCHEDULING = ["-fschedule-insns", "-fsched-pressure"]
_TUNING = {
    ("gcc", "avx512"): ["-mtune=skylake-avx512", *_SCHEDULING],
    ("gcc", "avx2"): ["-mtune=skylake", *_SCHEDULING],
    # Without a frame pointer clang does not align the vectors that it spills.
    ("clang", "avx512"): ["-fno-omit-frame-pointer"],
    # Do not hoist constants out of loops. AVX2 has only 16 registers, so they spill.
    ("clang", "avx2"): ["-fno-omit-frame-pointer", "-mllvm", "-disable-machine-licm"],
}
# gcc does not align the stack for AVX on Windows.
_MINGW = ["-Wa,-muse-unaligned-vector-move"]
_PE_MACHINES = {0x8664: "x86_64", 0xAA64: "aarch64"}


def _split_architectures(words: Sequence[str]) -> tuple[set[str], list[str]]:
    """Return the architectures that -arch flags name, and the other words."""
    architectures, others = set(), []
    remaining = iter(words)
    for word in remaining:
        if word == "-arch":
            architectures.add(next(remaining, ""))
        else:
            others.append(word)
    return architectures, others


def family_of(command: Sequence[str]) -> str:
    """Return "gcc", "clang" or "unknown", from the macros that the compiler defines."""
    # Apple's clang refuses to preprocess for two architectures at once.
    _, compiler = _split_architectures(command)
    try:
        output = subprocess.check_output(
            [*compiler, "-dM", "-E", "-x", "c", "-"],
            input="",
            stderr=subprocess.DEVNULL,
            errors="replace",
        )
    except (OSError, subprocess.CalledProcessError):
        return "unknown"
    macros = set(re.findall(r"^#define (\w+)", output, re.MULTILINE))
    if "__clang__" in macros:
        return "clang"
    return "gcc" if "__GNUC__" in macros and not macros & _GCC_IMITATORS else "unknown"


def target_platform(command: Sequence[str], python_platform: str) -> str:
    """Return the platform that the command compiles for.

    On macOS, ARCHFLAGS replaces the command's own -arch flags. A universal build
    compiles each file for both processors with one set of flags, so it has no AVX.
    """
    if not python_platform.startswith("macos"):
        return python_platform
    chosen, _ = _split_architectures(os.environ.get("ARCHFLAGS", "").split())
    architectures = chosen or _split_architectures(command)[0]
    if len(architectures) > 1:
        return "macosx-universal2"
    return f"macosx-{architectures.pop()}" if architectures else python_platform


def copies(family: str, platform: str) -> list[str]:
    """Return the copies of the loops to build, widest first.

    `family` is "msvc" or a result of `family_of`. `platform` is in sysconfig's format.
    """
    # MSVC vectorises none of the rules, and has miscompiled the wider copies.
    if family not in ("gcc", "clang") or not platform.endswith(("x86_64", "amd64")):
        return ["baseline"]
    # Before macOS 12.2, a signal can corrupt the state of AVX-512.
    if platform.startswith("macos"):
        return ["avx2", "baseline"]
    return ["avx512", "avx2", "baseline"]


def flags(family: str, platform: str, module: str) -> list[str]:
    """Return the compiler flags for one extension.

    `module` is the last part of the extension's name, such as "avx2" or "scalar".
    """
    if family == "msvc":
        return ["/O2", "/Ob3", "/fp:precise"]
    if family not in ("gcc", "clang"):
        return [*_UNIDENTIFIED]
    wide = _INSTRUCTIONS.get(module, [])
    is_mingw = family == "gcc" and platform.startswith(("win", "mingw"))
    tuning = _TUNING.get((family, module), [])
    # Only the loops gain from -O3, which takes 50% longer to compile.
    if module in ("scalar", "capi"):
        level = ["-O2"]
    else:
        level = ["-O3", *(_GCC if family == "gcc" else [])]
    return [*level, *_EXACT, *wide, *tuning, *(_MINGW if wide and is_mingw else [])]


class WindowsPython:
    """The folder of a CPython for Windows, which need not be able to run here."""

    def __init__(self, folder: str) -> None:
        self.include = Path(folder, "include")
        found = sorted(Path(folder).glob("python3[0-9]*.dll"))
        if not (found and (self.include / "Python.h").is_file()):
            sys.exit(f"{folder} needs python3XY.dll and include/Python.h")
        self.library = found[0]
        if sys.platform == "win32":  # A free-threaded DLL may be there as well.
            import ctypes

            loaded = ctypes.windll.kernel32.GetModuleHandleW
            self.library = next((dll for dll in found if loaded(dll.name)), found[0])
        version, free = re.match(r"python(\d+)(t?)", self.library.name).groups()
        self.python_tag, self.abi_tag = f"cp{version}", f"cp{version}{free}"
        image = self.library.read_bytes()
        (header,) = struct.unpack_from("<I", image, 0x3C)
        (machine,) = struct.unpack_from("<H", image, header + 4)
        if machine not in _PE_MACHINES:
            sys.exit(f"{self.library} is for neither x86-64 nor arm64")
        self.processor = _PE_MACHINES[machine]
        self.platform = "win_amd64" if self.processor == "x86_64" else "win_arm64"

    def zig_command(self) -> list[str]:
        """Return the start of a command that compiles and links an extension.

        Zig links to the UCRT, as CPython does, and to no runtime library of its own.
        """
        command = [*ZIG, "-target", f"{self.processor}-windows-gnu", "-shared"]
        command += ["-DNDEBUG", "-DMS_WIN64", f"-I{self.include}", str(self.library)]
        return command + ["-DPy_GIL_DISABLED=1"] * self.abi_tag.endswith("t")
