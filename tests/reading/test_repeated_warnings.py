"""Each kind of warning is shown once per line of the user's code.

The record of which warnings have been shown stays small.
"""

import pickle
import warnings
from datetime import date, timedelta

import pytest
from support.columns import KINDS, cells_of

import dayfrac
from dayfrac import InputWarning

BOND = 46171, 49263, 0.05
# Each call takes a count, and gives a warning whose text depends on it.
CALLS = {
    "a yield in per cent": lambda api, n: api.price(*BOND, 4 + n / 1000, 100, 2),
    "a column": lambda api, n: api.price(*BOND, [0.04] * n + [4], 100, 2),
    "ambiguous text": lambda api, n: api.to_serial(
        f"03/04/{2000 + n}", errors="coerce"
    ),
    "a wrong call": lambda api, n: api.to_serial([-1 - n, -1], errors="coerce"),
    "workdays": lambda _, n: dayfrac.Calendar(
        day := date(2024, 1, 1) + timedelta(7 * n), workdays=day
    ),
}


def shown_by(call, action="default", calls=30):
    with warnings.catch_warnings(record=True, action=action) as heard:
        for count in range(calls):
            call(count)
    return [one for one in heard if one.category is InputWarning]


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize(
    ("action", "count"), [("default", 1), ("module", 1), ("once", 1), ("always", 30)]
)
def test_each_filter_keeps_its_meaning(api, name, action, count):
    heard = shown_by(lambda n: CALLS[name](api, n), action)
    assert len({str(one.message) for one in heard}) == len(heard) == count
    assert len(globals()["__warningregistry__"]) < 5


@pytest.mark.parametrize("name", CALLS)
def test_as_an_error_it_is_raised_every_time_with_plain_text(api, name):
    with warnings.catch_warnings(action="error"):
        for count in range(3):
            with pytest.raises(InputWarning) as caught:
                CALLS[name](api, count)
            assert type(caught.value.args[0]) is str


def test_another_kind_or_another_line_is_shown_too(api):
    def call(count):
        rate, yld = [(0.05, 4), (5, 0.04), (0.05, -1)][count % 3]
        api.market.price(46171, 49263, rate, yld, 2, "30E/360", "street")
        api.price(*BOND, [0.04, 4 + count], 100, 2)

    starts = [str(one.message).partition(" is ")[0] for one in shown_by(call)]
    assert starts == ["yld 4", "row 1: yld 4", "rate 5", "yld -1"]


@pytest.mark.parametrize(
    "kind", [one for one in KINDS if one.holds != "dates"], ids=lambda kind: kind.name
)
def test_every_kind_of_column(api, kind):
    convert = str if kind.holds == "text" else float
    columns = [kind.column([convert(0.04), convert(4 + n)]) for n in range(5)]
    results = []
    heard = shown_by(
        lambda n: results.append(api.price(*BOND, columns[n], 100, 2)), calls=5
    )
    # A lazy column warns only now, when it is computed.
    heard += shown_by(lambda n: cells_of(results[n]), calls=5)
    assert [(one.filename, str(one.message)[:5]) for one in heard] == [
        (__file__, "row 1")
    ]


def test_polars_expressions_that_one_line_makes():
    pl = pytest.importorskip("polars")
    frame = pl.DataFrame({"yld": [4.0]})

    def call(count):
        price = dayfrac.price(*BOND, pl.col("yld") + count, 100, 2)
        frame.select(price)

    assert len(shown_by(call)) == 1


def test_one_query_of_duckdb():
    pytest.importorskip("pyarrow")
    db = pytest.importorskip("duckdb").connect()
    dayfrac.sql.register(db)
    price = "price(46171, 49263, 0.05, 4 + range / 1e5, 100, 2)"
    query = f"SELECT sum({price}) FROM range(50000)"
    assert len(shown_by(lambda _: db.sql(query).fetchall(), calls=1)) == 1


def test_a_caller_that_was_sent_to_a_worker_still_has_one_registry():
    from dayfrac._arguments.warning import caller

    first, second = (pickle.loads(pickle.dumps(caller())) for _ in range(2))
    assert first.file == __file__
    assert isinstance(first.registry(), dict)
    assert first.registry() is second.registry()
    assert first.registry() is not caller().registry()
