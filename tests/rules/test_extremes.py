"""Numbers at which a rule's arithmetic breaks down."""

from types import SimpleNamespace

import pytest

from dayfrac import InputError


def test_a_life_that_overflows(api):
    with pytest.raises(InputError, match="the life, 1/rate, overflows"):
        api.amordegrc(2400, 39679, 39813, 300, 1, 5e-324)


def test_a_bills_discount_that_makes_its_price_negative(api):
    with pytest.raises(InputError, match="makes the price negative over 360 days"):
        api.tbillprice(45000, 45360, 1.5)


def test_a_first_guess_that_divides_by_zero(api):
    # Its divisor is 100 * years - (100 - pr) * (years / 2 + 1 / 4).
    with pytest.raises(InputError, match="first guess divides by 0"):
        api.oddfyield(
            "2024-01-02", "2024-04-20", "2023-12-20", "2024-01-20", 0.05, 25, 100, 4
        )


def test_a_market_bonds_payments_that_overflow(api):
    with pytest.raises(InputError) as caught:
        api.market.cash_flows("2024-01-15", "2026-01-15", 1e308, 2, "30/360 US")
    assert caught.value.code == "#NUM!"


def test_a_price_that_no_yield_gives(api):
    bond = "2024-02-15", "2025-01-15", 0.05
    with pytest.raises(InputError, match="no rate gives that price"):
        api.market.yield_(*bond, 1e300, 2, "30/360 US", "treasury")


@pytest.mark.parametrize("growth", [0.0, float("inf"), float("nan")])
def test_growth_that_cannot_discount(growth):
    from dayfrac._reference.discounting import Payments, can_discount

    payments = Payments(**dict.fromkeys(Payments._fields, 0))
    assert can_discount(payments, 1.05)
    assert can_discount(payments, growth) is False


def test_the_last_iterate_is_the_yield_if_it_gives_the_price(monkeypatch):
    from dayfrac import reference
    from dayfrac._reference import solver

    bond = "2024-02-15", "2030-01-15", 0.05
    price = reference.price(*bond, 0.04, 100, 2)
    # With this, the solver never converges.
    monkeypatch.setattr(solver, "_SMALLEST_CORRECTION", 0)
    assert reference.yield_(*bond, price, 100, 2) == pytest.approx(0.04, abs=1e-12)


def test_a_yield_near_the_pole_of_simple_interest():
    from dayfrac._reference.market_prices import _root

    bond = SimpleNamespace(payments=[(None, 2, 100)])
    price = 100 / (1 - 0.66) ** 0.5 / (1 - 1.5 * 0.66)
    assert _root(bond, price, simple_time=1.5) == pytest.approx(-0.66)
