"""The callback that Polars runs on each batch, called directly for coverage.py.

coverage.py cannot trace Polars' own threads.
"""

import pickle
from types import SimpleNamespace

import pytest

from dayfrac import InputError

pl = pytest.importorskip("polars")


def test_an_error_keeps_its_code_and_row_when_polars_makes_it_again():
    from dayfrac._columns.adapters.polars_expr import _on_batch

    def refuse(*_):
        raise InputError("bad", "#NUM!", 7)

    deferred = SimpleNamespace(columns=["x"], on_part=refuse)
    with pytest.raises(InputError, match="bad") as caught:
        _on_batch(deferred, ["x"], [pl.Series([1])])
    again = pickle.loads(pickle.dumps(type(caught.value)("longer")))
    assert (str(again), again.code, again.row) == ("longer", "#NUM!", 7)


def test_a_result_is_named_after_the_first_input():
    from dayfrac._columns.adapters.polars_expr import _on_batch

    deferred = SimpleNamespace(columns=["x", "y"], on_part=lambda _, x, y: x - y)
    found = _on_batch(deferred, ["y", "x"], [pl.Series("b", [1]), pl.Series("a", [5])])
    assert (found.name, found.to_list()) == ("b", [4])


def test_constants_go_back_to_their_places():
    from dayfrac._columns.adapters.polars_groups import _unpacking

    batch = [pl.Series([{"0": 10, "2": 30}]), pl.Series([20])]
    assert _unpacking(pl.concat, [1], batch).to_list() == [10, 20, 30]
