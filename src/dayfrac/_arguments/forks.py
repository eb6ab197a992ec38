"""Keeps a forked child from inheriting a lock that another thread holds.

That thread does not exist in the child, which would wait for it for ever. dayfrac has
no lock that outlives a call. But Python takes one to import a module or to warn, and so
that is done `with no_fork:`.
"""

import os
import sys
from _thread import RLock, get_ident
from collections.abc import Callable
from time import monotonic, sleep

from dayfrac._arguments.hints import Any

# A thread inside may itself be waiting for the one that forks, so the wait has an end.
_LONGEST_WAIT = 20  # seconds


class _NoFork:
    """Any number of threads may be inside. A fork waits until the others have left."""

    def __init__(self) -> None:
        self._depths: dict[int, int] = {}  # by thread
        self._entrance = RLock()
        self._closed_by: int | None = None
        self._precedes_logging = not hasattr(os, "register_at_fork")

    def _precede_logging(self) -> None:
        """A fork takes logging's lock, which a thread inside may need, so wait first.

        The hook that is registered last runs first.
        """
        if hasattr(sys.modules.get("logging"), "captureWarnings"):  # it is whole
            self._precedes_logging = True
            os.register_at_fork(before=self.close)

    def __enter__(self) -> None:
        thread = get_ident()
        if thread in self._depths:
            self._depths[thread] += 1
        else:
            if not self._precedes_logging:
                self._precede_logging()
            with self._entrance:
                self._depths[thread] = 1

    def __exit__(self, *_error: object) -> None:
        thread = get_ident()
        self._depths[thread] -= 1
        if not self._depths[thread]:
            del self._depths[thread]

    def close(self) -> None:
        if self._closed_by == get_ident():
            return
        self._entrance.acquire()
        self._closed_by = get_ident()
        ours, limit = get_ident() in self._depths, monotonic() + _LONGEST_WAIT
        while len(self._depths) > ours and monotonic() < limit:
            sleep(0.001)

    def open(self) -> None:
        self._closed_by = None
        self._entrance.release()

    def open_in_child(self) -> None:
        self._entrance, self._closed_by = RLock(), None
        self._depths = {
            t: depth for t, depth in self._depths.items() if t == get_ident()
        }


no_fork = _NoFork()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=no_fork.close,
        after_in_parent=no_fork.open,
        after_in_child=no_fork.open_in_child,
    )


class kept_property:
    """As `functools.cached_property`, but without the lock that it has in Python 3.11.

    Threads that race may each work the value out, and all then get the first.
    """

    def __init__(self, work_out: Callable[[Any], Any]) -> None:
        self._work_out, self.__doc__ = work_out, work_out.__doc__

    def __get__(self, instance: Any, _owner: type | None = None) -> Any:
        if instance is None:
            return self
        value = self._work_out(instance)
        return vars(instance).setdefault(self._work_out.__name__, value)
