"""A cached property that holds no lock, so that a forked child cannot inherit one."""

from collections.abc import Callable

from dayfrac._hints import Any


class cached_property:
    """Like `functools.cached_property`, but without the lock it has in Python 3.11.

    Racing threads may each compute the value, but all get the one that is stored first.
    """

    def __init__(self, compute: Callable[[Any], Any]) -> None:
        self._compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, instance: Any, _owner: type | None = None) -> Any:
        if instance is None:
            return self
        value = self._compute(instance)
        return vars(instance).setdefault(self._compute.__name__, value)
