"""Support for loading a Calendar that an earlier release saved with cloudpickle.

Such a pickle contains that release's own code, which creates a `WorkingDays` and passes
it to `Calendar._of`. The class must therefore keep its module, name and arguments.
"""


class WorkingDays:
    """Holds an old pickle's arguments in `parts`, converted to pickle format 1."""

    def __init__(
        self, before: str, after: str, first: int, works: bytes, unknown: object
    ) -> None:
        self.parts = before, after, first, "".join(map(str, works)), unknown
