"""Which copies of the loops each compiler builds, and with which flags."""

import runpy

import pytest
from support import ROOT

COMPILERS = runpy.run_path(str(ROOT / "scripts" / "compilers.py"))
ALL = ["avx512", "avx2", "baseline"]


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
    ],
)
def test_the_copies_and_their_arithmetic(family, platform, copies):
    assert COMPILERS["copies"](family, platform) == copies
    for module in [*copies, "scalar"]:
        flags = COMPILERS["flags"](family, platform, module)
        assert ("/fp:precise" if family == "msvc" else "-ffp-contract=off") in flags
        assert any("avx" in flag.lower() for flag in flags) == module.startswith("avx")


def test_a_folder_without_a_windows_python_is_refused(tmp_path):
    with pytest.raises(SystemExit, match=r"needs python3XY\.dll"):
        COMPILERS["WindowsPython"](tmp_path)
