"""The names from `typing` that annotations need, without importing that module.

It is slow to load, so the modules that `import dayfrac` loads take them from here.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn, Self
else:
    Any = NoReturn = Self = object

__all__ = ["TYPE_CHECKING", "Any", "NoReturn", "Self"]
