"""The names from `typing` that annotations need, without importing that module.

`typing` is slow to import, so every module that `import dayfrac` loads takes these
names from here instead.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn, Self
else:
    Any = NoReturn = Self = object

__all__ = ["TYPE_CHECKING", "Any", "NoReturn", "Self"]
