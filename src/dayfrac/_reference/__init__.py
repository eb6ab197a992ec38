"""The rules in plain Python. They share no arithmetic with the core.

Each module is imported on first use, because importing them all would double the time
that `import dayfrac` takes.
"""

from importlib import import_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from dayfrac._reference import accrual as accrual
    from dayfrac._reference import bills as bills
    from dayfrac._reference import bonds as bonds
    from dayfrac._reference import coupons as coupons
    from dayfrac._reference import day_counts as day_counts
    from dayfrac._reference import depreciation as depreciation
    from dayfrac._reference import market as market
    from dayfrac._reference import market_bonds as market_bonds
    from dayfrac._reference import market_days as market_days
    from dayfrac._reference import market_payments as market_payments
    from dayfrac._reference import market_prices as market_prices
    from dayfrac._reference import months as months
    from dayfrac._reference import odd_first as odd_first
    from dayfrac._reference import odd_last as odd_last
    from dayfrac._reference import ooxml as ooxml
    from dayfrac._reference import securities as securities
    from dayfrac._reference import serials as serials
    from dayfrac._reference import working_days as working_days
else:

    def __getattr__(name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
