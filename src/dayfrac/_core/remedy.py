"""Writes the advice for the warning that the compiled core could not be loaded."""

import json
import re
import sys
from contextlib import suppress

# Without --no-cache-dir and --no-binary, pip would install the same pure-Python wheel
# again, from its cache or from the index.
_REINSTALL = (
    "-m pip install --force-reinstall --no-deps --no-cache-dir --no-binary dayfrac"
)


def _python() -> str:
    """Return the command that runs this interpreter, which may not be `python`."""
    path = sys.executable or "python"
    # Quotes the path only if necessary, because PowerShell does not run a quoted path.
    return path if re.fullmatch(r"[\w.:/\\-]+", path) else f'"{path}"'


def _sources() -> str:
    """Return the pip requirement for the source that dayfrac was installed from.

    If that source is unknown or is a wheel, return a placeholder for the user to fill.
    """
    from importlib.metadata import PackageNotFoundError, distribution

    with suppress(PackageNotFoundError):
        installed = distribution("dayfrac")
        recorded = installed.read_text("direct_url.json")
        if recorded is None:  # dayfrac was installed from a package index
            return f"dayfrac=={installed.version}"
        origin = json.loads(recorded)
        if git := origin.get("vcs_info"):
            return f'"{git["vcs"]}+{origin["url"]}@{git["commit_id"]}"'
        if not origin["url"].endswith(".whl"):
            return f'"{origin["url"]}"'
    return "FOLDER_OF_ITS_SOURCES"


def remedy(error: ImportError) -> str:
    silence = "DAYFRAC_NO_EXTENSIONS=1 to use pure Python without this warning."
    if sys.platform in ("android", "emscripten", "ios", "wasi"):
        return f"There is no core for this platform. Set {silence}"
    # A Cython module can be loaded by only one interpreter in each process.
    if "interpreter" in str(error).lower():
        return f"Import dayfrac in the main interpreter alone, or set {silence}"
    command = f"{_python()} {_REINSTALL} {_sources()}"
    return f"Install a C compiler and run `{command}`, or set {silence}"
