"""Runs each library's own tests on many of its releases.

check_versions.sh starts this, in a copy of the sources and with the tools it needs.
"""

import argparse
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from packaging.version import Version

ROOT = Path(__file__).resolve().parent.parent
TIMEOUT = 1200  # seconds for one command, so that a hang fails only its own release


class Library(NamedTuple):
    beside: str  # the other packages that its tests need
    sample: int | None = None  # how many releases to try, if not every minor one


LIBRARIES = {
    "polars": Library("cloudpickle pandas pyarrow"),
    "pandas": Library("polars pyarrow"),
    "duckdb": Library("pandas polars pyarrow"),
    "numpy": Library(""),
    "pyarrow": Library("duckdb pandas polars", sample=4),
    "dask": Library("dask[array,dataframe,distributed]", sample=4),
    "holidays": Library("cloudpickle pandas", sample=4),
}
# Each entry is (library, version, limits). Releases before that version need those
# limits on other libraries, although their metadata does not say so.
LIMITS = [
    ("pandas", "2.2", "numpy<2 pyarrow<19"),
    ("pandas", "3.0", "numpy<2.5"),  # NumPy 2.5 warns about pandas' own timedeltas.
]


def oldest_supported(library: str) -> Version:
    manual = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")
    table = manual.partition("## What is supported")[2]
    claim = re.search(rf"(?i)\b{library}`?(?: from)? (\d+(?:\.\d+)*)", table)
    if not claim:
        sys.exit(f"docs/development.md names no oldest version of {library}")
    return Version(claim[1])


def chosen(
    offered: list[Version], oldest: Version, sample: int | None
) -> list[Version]:
    """Return the last patch of each minor release, or a sample with both ends."""
    by_minor = {v.release[:2]: v for v in sorted(offered) if v >= oldest}
    last = list(by_minor.values())
    if sample is None or len(last) <= sample:
        return last
    return [last[(len(last) - 1) * step // (sample - 1)] for step in range(sample)]


def run(*command: str, **environment: str) -> tuple[bool, str]:
    """Return whether the command succeeded, and all that it printed."""
    try:
        done = subprocess.run(
            command,
            cwd=ROOT,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            timeout=TIMEOUT,
        )
    except subprocess.TimeoutExpired:
        return False, f"stopped after {TIMEOUT} seconds"
    return done.returncode == 0, done.stdout


def releases_of(library: str) -> list[Version]:
    """Return the releases to test, from those that have a wheel for this Python."""
    pip = sys.executable, "-m", "pip"
    _, output = run(*pip, "index", "versions", "--only-binary=:all:", library)
    listed = re.search(r"^Available versions: (.*)", output, re.MULTILINE)
    if not listed:
        print(output, file=sys.stderr)
        return []
    # Some very old files have names that are not versions.
    names = listed[1].split(", ")
    offered = [Version(n) for n in names if re.fullmatch(r"\d+(\.(post)?\d+)*", n)]
    return chosen(offered, oldest_supported(library), LIBRARIES[library].sample)


def try_release(
    library: str, version: Version, wheel: Path, python: Path
) -> tuple[bool, str]:
    wanted = [f"{library}=={version}", *LIBRARIES[library].beside.split()]
    for name, before, limits in LIMITS:
        if name == library and version < Version(before):
            wanted += limits.split()
    # --exact and --upgrade stop the previous release's packages affecting this one.
    is_installed, output = run(
        *(sys.executable, "-m", "uv", "pip", "install", f"--python={python}"),
        *("--quiet", "--exact", "--upgrade", "--only-binary=:all:"),
        *(str(wheel), "hypothesis", "packaging", "pytest", "tzdata", *wanted),
    )
    if not is_installed:
        return False, f"{output}\ncould not be installed"
    has_passed, output = run(
        *(str(python), "-m", "pytest", "--quiet", "-rfE", "--tb=short", "--color=no"),
        *("-p", "library_tests", f"--library={library}"),
        PYTHONPATH=str(ROOT / "scripts"),
    )
    # pytest also succeeds if every test is skipped.
    if has_passed and not re.search(r"\d+ passed", last_line(output)):
        return False, f"{output}\nran no test"
    return has_passed, output


def last_line(output: str) -> str:
    return output.strip().rpartition("\n")[2]


def built_wheel(folder: Path) -> Path:
    subprocess.run(
        [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", folder, ROOT],
        env=os.environ | {"DAYFRAC_REQUIRE_EXTENSIONS": "1"},
        check=True,
    )
    return next(folder.glob("*.whl"))


def main() -> int:
    parser = argparse.ArgumentParser(
        usage="check_versions.sh PYTHON [--wheel FILE] [LIBRARY[==VERSION]...]"
    )
    parser.add_argument("scratch", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--wheel", type=Path, help="test this, and build nothing")
    parser.add_argument("libraries", nargs="*", help=", ".join(LIBRARIES))
    options = parser.parse_intermixed_args()
    plan: list[tuple[str, list[Version]]] = []
    for request in options.libraries or LIBRARIES:
        library, _, version = request.lower().partition("==")
        if library not in LIBRARIES:
            parser.error(f"{library} is not one of {', '.join(LIBRARIES)}")
        plan.append((library, [Version(version)] if version else releases_of(library)))

    wheel = (options.wheel or built_wheel(options.scratch / "wheel")).resolve()
    environment = options.scratch / "tested"
    subprocess.run(
        [sys.executable, "-m", "venv", "--without-pip", environment], check=True
    )
    failures = []
    for library, versions in plan:
        if not versions:
            failures.append(library)
            print(f"{library:<20}FAILED  the index offers no release", flush=True)
        for release in versions:
            name, start = f"{library} {release}", time.monotonic()
            has_passed, output = try_release(
                library, release, wheel, environment / "bin" / "python"
            )
            if not has_passed:
                failures.append(name)
                print(f"== {name}\n{output}", file=sys.stderr, flush=True)
            verdict = "ok" if has_passed else "FAILED"
            counts = re.sub(r", \d+ deselected| in [\d.]+s.*", "", last_line(output))
            seconds = time.monotonic() - start
            print(f"{name:<20}{verdict:<8}{counts} ({seconds:.0f} s)", flush=True)
    if failures:
        print(f"Failed: {', '.join(failures)}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
