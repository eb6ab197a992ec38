"""Loads the compiled core, with the fastest copy of the loops that can run here.

`FRONT` and `CORE` are both None if the core is turned off or cannot be loaded.
"""

import os
import warnings
from importlib import import_module
from importlib.machinery import PathFinder
from types import ModuleType

from dayfrac._hints import Any


def _is_set(variable: str) -> bool:
    return os.environ.get(variable, "") not in ("", "0")


def _is_built(name: str) -> bool:
    return PathFinder.find_spec(f"{__name__}.{name}", __path__) is not None


def _load() -> tuple[Any, ModuleType | None]:
    if _is_set("DAYFRAC_NO_EXTENSIONS"):
        return None, None
    try:
        front = import_module(".scalar", __name__)
        loops = "baseline"
        for name in front.copies()[1:]:
            if _is_set(f"DAYFRAC_NO_{name.upper()}"):
                break
            # Some builds lack some copies of the loops: see scripts/compilers.py.
            if _is_built(name):
                loops = name
        return front, import_module(f".{loops}", __name__)
    except ImportError as error:
        # Imported late, because it would slow down every import of dayfrac.
        from dayfrac._core.remedy import remedy

        warnings.warn(
            f"dayfrac's compiled core could not be loaded ({error}), so the far "
            f"slower Python reference is in use. {remedy(error)}",
            RuntimeWarning,
            stacklevel=2,
        )
        return None, None


FRONT, CORE = _load()  # the scalar front end, and the loops
