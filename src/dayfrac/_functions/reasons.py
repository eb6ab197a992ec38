"""Why each row of a call has no result."""

from collections.abc import Callable

from dayfrac._arguments.errors import wrong_type
from dayfrac._arguments.options import read_options
from dayfrac._hints import Any
from dayfrac._mechanism.function import Function, declaration_of, function_behind


def reasons(function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
    """Return why each row of ``function(*args, **kwargs)`` has no result.

    Parameters
    ----------
    function : callable
        One of dayfrac's calculations, such as ``dayfrac.price``.
    *args
        Its arguments, which may be columns.
    **kwargs
        Its arguments by name.

    Returns
    -------
    str, None or column
        Text, in the kind of column that the function would return. A row that has a
        result is missing there. Any other has the words of its error, or says which
        argument is missing.

    Examples
    --------
    >>> reasons(coupnum, ["2024-01-15", "2031-01-15", None], "2030-01-15", 2).tolist()
    [None, 'settlement 2031-01-15 must be before maturity 2030-01-15',
     'settlement is missing']
    """
    calculation = function_behind(function)
    if not isinstance(calculation, Function):
        raise wrong_type("function", function, "one of dayfrac's calculations")
    if kwargs.pop("out", None) is not None:
        raise TypeError("out is for numbers and dates, but reasons are text")
    errors, workers = kwargs.pop("errors", "raise"), kwargs.pop("workers", 1)
    given = declaration_of(function).bind(args, kwargs)
    return calculation.run(given, read_options(errors, workers, explains=True))


reasons.__module__ = "dayfrac"
