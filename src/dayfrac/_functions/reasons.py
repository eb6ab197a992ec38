"""`reasons`, which says why rows of a call have no result."""

from collections.abc import Callable

from dayfrac._arguments.errors import wrong_type
from dayfrac._arguments.options import read_options
from dayfrac._hints import Any
from dayfrac._mechanism.function import Function, declaration_of, function_behind


def reasons(function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
    """Return the reason for each row of a call that has no result.

    The call is ``function(*args, **kwargs)``.

    Parameters
    ----------
    function : callable
        One of dayfrac's calculations, such as ``dayfrac.price``.
    *args
        The function's positional arguments, which may be columns.
    **kwargs
        The function's keyword arguments.

    Returns
    -------
    str, None or column
        The reasons as text, in the kind of column that the function would return. Each
        is the row's error message, or says which argument is missing. A row that does
        have a result gets a missing value.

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
