"""Numbers at which a rule's arithmetic breaks down."""

import pytest

from dayfrac import InputError


def test_a_life_that_overflows(api):
    with pytest.raises(InputError, match="the life, 1/rate, overflows"):
        api.amordegrc(2400, 39679, 39813, 300, 1, 5e-324)


def test_a_bills_discount_that_makes_its_price_negative(api):
    with pytest.raises(InputError, match="makes the price negative over 360 days"):
        api.tbillprice(45000, 45360, 1.5)


def test_payments_that_overflow(api):
    with pytest.raises(InputError) as caught:
        api.cash_flows("2024-01-15", "2026-01-15", 1e308, 100, 2)
    assert caught.value.code == "#NUM!"


def test_a_first_guess_that_divides_by_zero(api):
    # Its divisor is 100 * years - (100 - pr) * (years / 2 + 1 / 4).
    with pytest.raises(InputError, match="first guess divides by 0"):
        api.oddfyield(
            "2024-01-02", "2024-04-20", "2023-12-20", "2024-01-20", 0.05, 25, 100, 4
        )
