"""Day counts and bond functions that give Excel's numbers, for scalars and columns.

>>> yearfrac("2024-01-15", "2024-07-15")
0.5

The package also has these modules:

- ``dayfrac.market`` has day counts and bond functions under market conventions.
- ``dayfrac.ooxml`` has YEARFRAC as the 2008 draft of the OOXML standard defines it.
- ``dayfrac.reference`` has a pure-Python version of every function.
- ``dayfrac.capi`` is for calls from Cython, and ``dayfrac.jit`` is for Numba.
- ``dayfrac.sql`` registers the functions with DuckDB and Spark.
"""

from dayfrac import market, ooxml, sql
from dayfrac._arguments.errors import InputError, InputWarning
from dayfrac._arguments.numbers import Basis
from dayfrac._calendars.calendar import Calendar
from dayfrac._core import CORE as _CORE
from dayfrac._functions.accrual import accrint
from dayfrac._functions.bills import tbilleq, tbillprice, tbillyield
from dayfrac._functions.bonds import (
    accrued,
    cash_flows,
    duration,
    mduration,
    price,
    yield_,
)
from dayfrac._functions.conversions import from_serial, to_number, to_serial
from dayfrac._functions.coupons import (
    coupdaybs,
    coupdays,
    coupdaysnc,
    coupncd,
    coupnum,
    couppcd,
)
from dayfrac._functions.day_counts import (
    basis0,
    basis1,
    basis2,
    basis3,
    basis4,
    days360,
    yearfrac,
)
from dayfrac._functions.depreciation import amordegrc, amorlinc
from dayfrac._functions.explain import Explanation, explain
from dayfrac._functions.months import datedif, edate, eomonth
from dayfrac._functions.odd_periods import oddfprice, oddfyield, oddlprice, oddlyield
from dayfrac._functions.reasons import reasons
from dayfrac._functions.securities import (
    accrintm,
    disc,
    intrate,
    pricedisc,
    pricemat,
    received,
    yielddisc,
    yieldmat,
)
from dayfrac._functions.working_days import networkdays, workday

# isort: split
from dayfrac import reference  # Imported last, because it mirrors the names above.

__version__ = "0.1.0"

BACKEND = "compiled" if _CORE else "python"

__all__ = [
    "BACKEND",
    "Basis",
    "Calendar",
    "Explanation",
    "InputError",
    "InputWarning",
    "accrint",
    "accrintm",
    "accrued",
    "amordegrc",
    "amorlinc",
    "basis0",
    "basis1",
    "basis2",
    "basis3",
    "basis4",
    "cash_flows",
    "coupdaybs",
    "coupdays",
    "coupdaysnc",
    "coupncd",
    "coupnum",
    "couppcd",
    "datedif",
    "days360",
    "disc",
    "duration",
    "edate",
    "eomonth",
    "explain",
    "from_serial",
    "intrate",
    "market",
    "mduration",
    "networkdays",
    "oddfprice",
    "oddfyield",
    "oddlprice",
    "oddlyield",
    "ooxml",
    "price",
    "pricedisc",
    "pricemat",
    "reasons",
    "received",
    "reference",
    "sql",
    "tbilleq",
    "tbillprice",
    "tbillyield",
    "to_number",
    "to_serial",
    "workday",
    "yearfrac",
    "yield_",
    "yielddisc",
    "yieldmat",
]
