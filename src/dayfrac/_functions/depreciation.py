"""Depreciation under French accounting rules."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(
    lambda: plain.depreciation.amorlinc, group=lambda: plain.depreciation.Asset
)
def amorlinc(
    cost: kind.Amount,
    date_purchased: kind.Date,
    first_period: kind.Date,
    salvage: kind.Amount,
    period: kind.Number,
    rate: kind.Rate,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return one period's straight-line depreciation, as Excel's AMORLINC does.

    Period 0 runs from the purchase to ``first_period``. Basis 2 is refused.

    Excel's fault is reproduced: a ``period`` between 0 and 1 gives a full year's
    depreciation, even if that is more than remains to be depreciated.

    >>> amorlinc(2400, "2008-08-19", "2008-12-31", 300, 1, 0.15, 1)
    360.0
    """


@calculation(
    lambda: plain.depreciation.amordegrc, group=lambda: plain.depreciation.Asset
)
def amordegrc(
    cost: kind.Amount,
    date_purchased: kind.Date,
    first_period: kind.Date,
    salvage: kind.Amount,
    period: kind.Number,
    rate: kind.Rate,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return one period's declining-balance depreciation, as Excel's AMORDEGRC does.

    The result is rounded to a whole number. Period 0 runs from the purchase to
    ``first_period``. Basis 2 is refused, and so is a rate of 0.5 or more.

    Excel's faults are reproduced. A period's depreciation can take the book value below
    ``salvage``, and a ``period`` between 0 and 1 gives 0.

    >>> amordegrc(2400, "2008-08-19", "2008-12-31", 300, 1, 0.15, 1)
    776.0
    """
