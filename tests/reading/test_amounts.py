"""An amount such as 100.000 is not read as 100 if other text has a decimal comma."""

import numpy as np
import pytest
from support.books import DECLARATIONS, function_on
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning, reasons

DATES = "15.01.2024", "15.03.2024"
TEXT_KINDS = [kind for kind in KINDS if kind.holds == "text"]
VALID = {
    "issue": 45000,
    "first_interest": 45100,
    "settlement": 45050,
    "maturity": 45300,
}
VALID |= {"date_purchased": 45000, "first_period": 45100, "frequency": 2, "period": 1}
VALID |= {"rate": 0.05, "discount": 0.05, "pr": 98, "redemption": 100, "par": 100}
VALID |= {"investment": 98, "cost": 1000, "salvage": 10}
AMOUNTS = [
    *("accrint par", "accrintm par", "intrate investment", "intrate redemption"),
    *("received investment", "amorlinc cost", "amorlinc salvage", "amordegrc cost"),
    *("amordegrc salvage", "disc pr", "disc redemption", "pricedisc redemption"),
    *("yielddisc pr", "yielddisc redemption"),
]


@pytest.mark.parametrize("amount", AMOUNTS)
def test_every_amount_as_a_scalar_and_a_column(api, amount):
    rule, name = amount.split()
    declaration = DECLARATIONS[rule]
    function = function_on(api, declaration)
    given = {one: VALID[one] for one in declaration.named if one in VALID}
    other = next(one for one in declaration.numbers if one != name)
    comma = f"{given[other]:.2f}".replace(".", ",")
    assert function(**given | {name: "100.000"}) == function(**given | {name: 100})
    for own in "100.000", ["100.000"]:
        for beside in comma, [comma]:
            why = f"{name} '100.000' .* may be 100 or 100000, since .*{other}"
            with pytest.raises(InputError, match=why):
                function(**given | {name: own, other: beside})


@pytest.mark.parametrize("kind", TEXT_KINDS, ids=lambda kind: kind.name)
@pytest.mark.parametrize("rate", ["5,25 %", "5,125%", "0,0525"])
@pytest.mark.slow_but(29)
def test_every_kind_of_column(api, kind, rate):
    rates, pars = kind.column([rate] * 2), kind.column(["100.000", "250"])
    with pytest.raises(InputError, match="has a decimal comma; convert it with"):
        cells_of(api.accrintm(*DATES, rates, pars))
    with pytest.warns(InputWarning, match="1 row is missing because of ambiguous"):
        found = cells_of(api.accrintm(*DATES, rates, pars, errors="coerce"))
    assert found == [None, api.accrintm(*DATES, rate, 250)]


@pytest.mark.parametrize("workers", [1, 2])
def test_a_comma_far_down_the_other_column(core, workers):
    rates, pars = ["1%"] * 50_000 + ["5,25 %"], ["1.000"] + ["100"] * 50_000
    why = reasons(core.accrintm, *DATES, rates, pars, workers=workers)
    assert "since row 50000 ('5,25 %') of rate has a decimal comma" in why[0]


def test_what_settles_it(api):
    def interest(rate, *pars):
        return api.accrintm(*DATES, [rate], list(pars))[0]

    assert interest("5,25 %", *api.to_number(["100.000"], decimal=",")) == 875
    assert interest("5,25 %", "100.000", "99,5") == 875
    assert interest("5,25 %", "100.000", "99.5") == 0.875
    assert interest("5.25 %", "100.000") == 0.875


def test_a_scalar_amount_that_is_coerced(api):
    with pytest.warns(InputWarning, match="2 rows are missing because of ambiguous"):
        found = api.accrintm(*DATES, ["5,25 %"] * 2, "100.000", errors="coerce")
    assert np.isnan(found).all()


@pytest.mark.parametrize("word", ["Biannual", "bi-annually", "Bimonthly", "Biyearly"])
def test_a_frequency_of_two_meanings_warns_when_it_is_dropped(api, word):
    for frequency in word, [2, word]:
        with pytest.warns(InputWarning, match="1 row is missing .* it may mean"):
            found = api.coupnum(45000, 46000, frequency, errors="coerce")
        assert np.isnan(found).sum() == 1
