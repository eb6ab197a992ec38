"""Every backend that this machine can run, side by side in one process."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import SimpleNamespace

import dayfrac
from dayfrac import _core
from dayfrac._mechanism.function import build, calculations_in


def _compiled_copies():
    if not find_spec("dayfrac._core.scalar"):
        return []
    # Load the front end even if the extensions are switched off.
    _core.FRONT = import_module("dayfrac._core.scalar")
    return [name for name in _core.FRONT.copies() if find_spec(f"dayfrac._core.{name}")]


COMPILED = _compiled_copies()
BACKENDS = [*COMPILED, "python"]


@cache
def functions_of(backend):
    """Return a stand-in for the `dayfrac` module that uses the given backend."""
    if backend == "python":
        return dayfrac.reference
    core = import_module(f"dayfrac._core.{backend}")

    def rebuilt(module):
        return {
            name: build(declaration, core, module.__name__)
            for name, declaration in calculations_in(module).items()
        }

    return SimpleNamespace(
        **rebuilt(dayfrac),
        market=SimpleNamespace(**rebuilt(dayfrac.market)),
        ooxml=SimpleNamespace(**rebuilt(dayfrac.ooxml)),
    )
