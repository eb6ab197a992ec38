"""The keyword arguments that every function has, which control how a call runs."""

from dayfrac._arguments.errors import wrong_type, wrong_value
from dayfrac._arguments.scalars import simplify


class Options:
    """The options of one call.

    With `coerces`, a bad row gives a missing value. With `explains`, the call returns
    the reason that each bad row was refused.
    """

    def __init__(
        self, *, coerces: bool = False, explains: bool = False, workers: int = 1
    ) -> None:
        self.coerces, self.explains, self.workers = coerces, explains, workers
        # Whether the call raises an error at its first bad row.
        self.raises = not (coerces or explains)


def read_options(errors: object, workers: object, *, explains: bool = False) -> Options:
    if not isinstance(errors, str) or errors not in ("raise", "coerce"):
        raise wrong_value("errors", errors, "'raise' or 'coerce'")
    count = simplify(workers)
    if type(count) is not int:
        raise wrong_type("workers", workers, "a whole number")
    if count < 1 and count != -1:
        raise wrong_value("workers", count, "1 or more, or -1 for every core")
    coerces = errors == "coerce" and not explains
    return Options(coerces=coerces, explains=explains, workers=count)
