"""Edge cases of the Treasury-bill functions, which few recorded results cover."""

import pytest

from dayfrac import InputError

NAMES = pytest.mark.parametrize("name", ["tbillprice", "tbillyield", "tbilleq"])


@NAMES
@pytest.mark.parametrize(
    ("settlement", "last", "too_late"),
    [
        ("2023-03-15", "2024-03-15", "2024-03-16"),
        ("2024-02-29", "2025-03-01", "2025-03-02"),
    ],
)
def test_a_year_at_most(api, name, settlement, last, too_late):
    assert getattr(api, name)(settlement, last, 0.05) > 0
    with pytest.raises(InputError, match=r"^maturity .* within a year"):
        getattr(api, name)(settlement, too_late, 0.05)


@NAMES
def test_no_settlement_in_9999(api, name):
    with pytest.raises(InputError, match="before the year 9999"):
        getattr(api, name)("9999-01-01", "9999-02-01", 0.05)


def test_a_price_of_0(api):
    assert api.tbillprice(100, 280, 2) == api.tbilleq(100, 280, 2) == 0
    with pytest.raises(InputError, match="makes the price 0"):
        api.tbilleq(100, 460, 1)


def test_366_days_compound_as_one_year(api):
    price = api.tbillprice("2023-03-15", "2024-03-15", 0.05)
    half_yearly = api.tbilleq("2023-03-15", "2024-03-15", 0.05) / 2
    assert price * (1 + half_yearly) ** 2 == pytest.approx(100, rel=1e-14)
