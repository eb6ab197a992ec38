"""Picks the copy of the compiled core that suits this machine, if there is one."""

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
            # Not every build has every copy: see scripts/compilers.py.
            if _is_built(name):
                loops = name
        return front, import_module(f".{loops}", __name__)
    except ImportError as error:
        from dayfrac._core.remedy import remedy  # too slow for every import

        warnings.warn(
            f"dayfrac's compiled core could not be loaded ({error}), so the far "
            f"slower Python reference is in use. {remedy(error)}",
            RuntimeWarning,
            stacklevel=2,
        )
        return None, None


FRONT, CORE = _load()  # the scalar front end, and the loops
