"""A cached property that holds no lock, so that a forked child cannot inherit one."""

from collections.abc import Callable

from dayfrac._hints import Any


class cached_property:
    """As `functools.cached_property`, but without the lock that it has in Python 3.11.

    Threads that race may each work the value out, and all then get the first.
    """

    def __init__(self, compute: Callable[[Any], Any]) -> None:
        self._compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, instance: Any, _owner: type | None = None) -> Any:
        if instance is None:
            return self
        value = self._compute(instance)
        return vars(instance).setdefault(self._compute.__name__, value)
