"""The core equals the reference, bit for bit, on every ordered pair in a window."""

from datetime import date
from itertools import repeat

import numpy as np
import pytest
from support.backends import COMPILED, functions_of
from support.samples import month_edges

from dayfrac._arguments.conventions import TWO_DATE_CONVENTIONS
from dayfrac._reference.day_counts import yearfrac
from dayfrac.market import Convention

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")


def check_every_pair(days, basis):
    column = np.array(days, "M8[D]")
    for start in days:
        expected = np.array([yearfrac(start, end, basis) for end in days]).tobytes()
        for backend in COMPILED:
            result = functions_of(backend).yearfrac(start, column, basis)
            assert result.tobytes() == expected, (backend, start)


@pytest.mark.parametrize("basis", range(5))
@pytest.mark.parametrize("year", [1900, 1920, 2000, 2099, 2400])
@pytest.mark.slow_but(1, each="basis")
def test_month_edges(year, basis):
    check_every_pair(month_edges(year - 1, year + 2), basis)


# The loops use faster date arithmetic for these 65,536 days.
NEAR = np.arange("1920-03-01", "2099-08-05", dtype="M8[D]")
PAIR_LOOPS = [
    *(("yearfrac", basis) for basis in range(5)),
    *(("days360", method) for method in (0, 1)),
    *((n, one) for n in ("year_fraction", "day_count") for one in TWO_DATE_CONVENTIONS),
]


def check_against_scalars(core, name, starts, ends, variants):
    # The scalar call always uses the general date arithmetic, which is checked above.
    function = getattr(core.market, name, None) or getattr(core, name)
    rows = zip(starts.tolist(), ends.tolist(), variants, strict=False)
    expected = np.array([function(*row) for row in rows], float)
    variant = variants if isinstance(variants, list) else next(variants)
    assert function(starts, ends, variant).tobytes() == expected.tobytes()


@pytest.mark.parametrize(("name", "variant"), PAIR_LOOPS, ids=str)
def test_every_near_day_as_a_start_and_as_an_end(core, name, variant):
    rng = np.random.default_rng(0)
    within_a_year = NEAR[
        np.clip(np.arange(65536) + rng.integers(0, 400, 65536), 0, 65535)
    ]
    for ends in rng.permutation(NEAR), within_a_year:
        check_against_scalars(core, name, NEAR, ends, repeat(variant))


@pytest.mark.parametrize(("name", "variant"), PAIR_LOOPS, ids=str)
def test_blocks_that_mix_near_and_far_days(core, name, variant):
    rng = np.random.default_rng(0)
    far = np.array(["1920-02-29", "2099-08-05", "9999-12-31", "0001-01-01"], "M8[D]")
    # Few of the early batches have a far date, and all of the late ones do.
    share = np.repeat([0.002, 0.01, 0.03, 0.2], 1500)
    starts, ends = (
        np.where(
            rng.random(6000) < share, rng.choice(far, 6000), rng.choice(near, 6000)
        )
        for near in (NEAR[[0, 1, -2, -1]], NEAR)
    )
    check_against_scalars(core, name, starts, ends, repeat(variant))


@pytest.mark.parametrize(("name", "variant"), PAIR_LOOPS, ids=str)
def test_the_edges_of_the_near_days(core, name, variant):
    # 1900 and 2100 are not leap years, and a rule may depend on the next February.
    starts, ends = np.meshgrid(*[np.r_[NEAR[:400:9], NEAR[:-550:-9]]] * 2)
    check_against_scalars(core, name, starts.ravel(), ends.ravel(), repeat(variant))


@pytest.mark.parametrize("name", ["year_fraction", "day_count"])
def test_a_convention_a_row(core, name):
    rng = np.random.default_rng(0)
    starts, ends = rng.choice(NEAR, (2, 20_000))
    ends[::97] = "9999-12-31"
    conventions = rng.choice(TWO_DATE_CONVENTIONS, 20_000).tolist()
    check_against_scalars(core, name, starts, ends, conventions)
    conventions[300] = Convention.THIRTY_E_360_ISDA
    with pytest.raises(ValueError, match=r"row 300: .* needs maturity"):
        getattr(core.market, name)(starts, ends, conventions)


@pytest.mark.exhaustive
@pytest.mark.parametrize("basis", range(5))
@pytest.mark.parametrize("first_year", [2019, 1897, 1916, 2096, 2397])
def test_eight_years(first_year, basis):
    first, limit = date(first_year, 1, 1), date(first_year + 8, 1, 1)
    ordinals = range(first.toordinal(), limit.toordinal())
    check_every_pair([date.fromordinal(ordinal) for ordinal in ordinals], basis)
