"""Only for a Calendar that an earlier release saved with cloudpickle.

Such a pickle holds that release's own code, which makes one of these and passes it to
`Calendar._of`. So the class must keep this module, its name and its arguments.
"""


class WorkingDays:
    """`parts` are those of a pickle of format 1."""

    def __init__(
        self, before: str, after: str, first: int, works: bytes, unknown: object
    ) -> None:
        self.parts = before, after, first, "".join(map(str, works)), unknown
