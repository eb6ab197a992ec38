"""Every kind of column behind one interface, so that one suite can test them all."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

import numpy as np
import pytest


class ColumnKind(NamedTuple):
    name: str
    library: str
    holds: str  # "dates", "numbers" or "text"
    make: Callable  # (library, cells with None for missing) -> column
    result_type: str

    def column(self, cells):
        return self.make(pytest.importorskip(self.library), cells)

    def of_dates(self, days):
        """Return the days as this kind holds them: dates, serials or text."""
        convert = {
            "dates": lambda day: day,
            "numbers": lambda day: (day - date(1899, 12, 30)).days,
            "text": str,
        }[self.holds]
        return self.column([day and convert(day) for day in days])


def cells_of(result):
    """Return any result as a list, with None for missing and `date` for dates."""
    library = type(result).__module__.partition(".")[0]
    if library == "dask":
        return cells_of(result.compute(scheduler="synchronous"))
    if library == "pyarrow":
        return result.to_pylist()
    if library == "polars":
        return result.to_list()
    values = result if library == "numpy" else result.to_numpy()
    if values.dtype.kind == "M":
        values = values.astype("M8[D]")
    if library == "pandas":
        values = np.where(result.isna(), None, values.astype(object))
    return [None if cell != cell else cell for cell in values.tolist()]


class Capsule:
    """Wraps an Arrow array, and exposes it only through the PyCapsule interface."""

    def __init__(self, array):
        self.array = array

    def __arrow_c_array__(self, requested_schema=None):
        return self.array.__arrow_c_array__(requested_schema)


class StreamCapsule:
    def __init__(self, chunked):
        self.chunked = chunked

    def __arrow_c_stream__(self, requested_schema=None):
        return self.chunked.__arrow_c_stream__(requested_schema)


def _evenings(cells, unit):
    # The time is 23:00, so that in New York the local date is a day behind UTC's.
    return (np.array(cells, "M8[D]") + np.timedelta64(23, "h")).astype(f"M8[{unit}]")


def _zoned(pd, cells):
    return pd.Series(_evenings(cells, "us")).dt.tz_localize("America/New_York")


def _arrow_zoned(pa, cells):
    utc = _evenings(cells, "s") + np.timedelta64(4, "h")
    return pa.array(utc).cast(pa.timestamp("s", "-04:00"))


def _in_chunks(pa, cells, kind):
    padded = pa.array([None] * 3 + cells, kind)[3:]
    return pa.chunked_array([padded[:1], padded[1:1], padded[1:]])


def _masked(_, cells):
    filled = [-99 if cell is None else cell for cell in cells]
    return np.ma.array(filled, mask=[cell is None for cell in cells], dtype=float)


def _blanks(cells):
    return [cell or "" for cell in cells]


def _arrow_backed(name):
    def make(pd, cells):
        return pd.Series(
            cells, dtype=pd.ArrowDtype(getattr(pytest.importorskip("pyarrow"), name)())
        )

    return make


def _dask_series(dd, cells):
    pd = pytest.importorskip("pandas")
    return dd.from_pandas(pd.Series(_evenings(cells, "us")), npartitions=2)


def _polars_halves(pl, cells):
    halves = [pl.Series(part, dtype=pl.Date) for part in (cells[:2], cells[2:])]
    return pl.concat(halves, rechunk=False)


_KINDS = {
    ("numpy", "ndarray"): {
        "dates list": lambda _, cells: list(cells),
        "dates objects": lambda _, cells: np.array(cells, object),
        "dates D": lambda _, cells: np.array(cells, "M8[D]"),
        "dates ns": lambda _, cells: _evenings(cells, "ns"),
        "numbers tuple": lambda _, cells: tuple(cells),
        "numbers float": lambda _, cells: np.array(cells, float),
        "text list": lambda _, cells: list(cells),
        "text U": lambda _, cells: np.array(_blanks(cells), str),
        "text S": lambda _, cells: np.array(
            [c.encode() for c in _blanks(cells)], bytes
        ),
    },
    ("numpy", "MaskedArray"): {"numbers masked": _masked},
    ("pandas", "Series"): {
        **{
            f"dates {unit}": lambda pd, cells, unit=unit: pd.Series(
                _evenings(cells, unit)
            )
            for unit in ("s", "ms", "us", "ns")
        },
        "dates zoned": _zoned,
        "dates zoned category": lambda pd, cells: _zoned(pd, cells).astype("category"),
        "dates objects": lambda pd, cells: pd.Series(cells, dtype=object),
        "dates arrow": _arrow_backed("date32"),
        "numbers float": lambda pd, cells: pd.Series(cells, dtype=float),
        "numbers nullable": lambda pd, cells: pd.Series(cells, dtype="Float64"),
        "numbers category": lambda pd, cells: pd.Series(cells, dtype="category"),
        "numbers arrow": _arrow_backed("float64"),
        "text default": lambda pd, cells: pd.Series(cells),
        "text python": lambda pd, cells: pd.Series(cells, dtype="string[python]"),
        "text arrow": _arrow_backed("string"),
        "text category": lambda pd, cells: pd.Series(cells, dtype="category"),
    },
    ("pandas", "Index"): {
        "dates index": lambda pd, cells: pd.Index(_evenings(cells, "s"))
    },
    ("polars", "Series"): {
        "dates Date": _polars_halves,
        **{
            f"dates {unit}": lambda pl, cells, unit=unit: pl.Series(
                _evenings(cells, unit)
            )
            for unit in ("ms", "us", "ns")
        },
        "dates zoned": lambda pl, cells: pl.Series(
            _evenings(cells, "us")
        ).dt.replace_time_zone("America/New_York"),
        "numbers float": lambda pl, cells: pl.Series(cells, dtype=pl.Float64),
        "text String": lambda pl, cells: pl.Series(cells, dtype=pl.String),
        "text Categorical": lambda pl, cells: pl.Series(cells, dtype=pl.Categorical),
    },
    ("pyarrow", "Array"): {
        "dates date32": lambda pa, cells: pa.array(cells, pa.date32()),
        "dates date64": lambda pa, cells: pa.array(cells, pa.date64()),
        "dates timestamp": lambda pa, cells: pa.array(_evenings(cells, "ns")),
        "dates zoned": _arrow_zoned,
        "dates dictionary": lambda pa, cells: pa.array(
            cells, pa.date32()
        ).dictionary_encode(),
        "dates capsule": lambda pa, cells: Capsule(pa.array(cells, pa.date32())),
        "numbers float": lambda pa, cells: pa.array(cells, pa.float64()),
        "text large": lambda pa, cells: pa.array(cells, pa.large_string()),
        "text view": lambda pa, cells: pa.array(cells, pa.string_view()),
        "text dictionary": lambda pa, cells: pa.array(
            cells, pa.string()
        ).dictionary_encode(),
    },
    ("pyarrow", "ChunkedArray"): {
        "dates chunked": lambda pa, cells: _in_chunks(pa, cells, pa.date32()),
        "dates stream": lambda pa, cells: StreamCapsule(
            _in_chunks(pa, cells, pa.date32())
        ),
        "text chunked": lambda pa, cells: _in_chunks(pa, cells, pa.string()),
    },
    ("dask.array", "Array"): {
        "dates D": lambda da, cells: da.from_array(np.array(cells, "M8[D]"), chunks=3),
        "numbers float": lambda da, cells: da.from_array(
            np.array(cells, float), chunks=3
        ),
    },
    ("dask.dataframe", "Series"): {"dates us": _dask_series},
}
KINDS = [
    ColumnKind(f"{library} {name}", library, name.split()[0], make, result_type)
    for (library, result_type), makers in _KINDS.items()
    for name, make in makers.items()
]
