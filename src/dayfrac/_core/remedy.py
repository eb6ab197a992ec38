"""What to do when the compiled core cannot be loaded."""

import json
import re
import sys
from contextlib import suppress

# Without the last two, pip would take the same slow wheel from its cache or its index.
_REINSTALL = (
    "-m pip install --force-reinstall --no-deps --no-cache-dir --no-binary dayfrac"
)


def _python() -> str:
    """Return this Python as a command, since `python` on the PATH may be another."""
    path = sys.executable or "python"
    # PowerShell does not run a quoted path, so quote only one that needs it.
    return path if re.fullmatch(r"[\w.:/\\-]+", path) else f'"{path}"'


def _sources() -> str:
    """Return what pip installed this copy from, if it can be compiled from that."""
    from importlib.metadata import PackageNotFoundError, distribution

    with suppress(PackageNotFoundError):
        installed = distribution("dayfrac")
        recorded = installed.read_text("direct_url.json")
        if recorded is None:  # so it came from an index
            return f"dayfrac=={installed.version}"
        origin = json.loads(recorded)
        if git := origin.get("vcs_info"):
            return f'"{git["vcs"]}+{origin["url"]}@{git["commit_id"]}"'
        if not origin["url"].endswith(".whl"):
            return f'"{origin["url"]}"'
    return "FOLDER_OF_ITS_SOURCES"


def remedy(error: ImportError) -> str:
    silence = "DAYFRAC_NO_EXTENSIONS=1 to choose the reference in silence."
    if sys.platform in ("android", "emscripten", "ios", "wasi"):
        return f"There is no core for this platform. Set {silence}"
    # A Cython module loads in one interpreter of a process only.
    if "interpreter" in str(error).lower():
        return f"Import dayfrac in the main interpreter alone, or set {silence}"
    command = f"{_python()} {_REINSTALL} {_sources()}"
    return f"Install a C compiler and run `{command}`, or set {silence}"
