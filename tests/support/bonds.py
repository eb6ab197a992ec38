"""Seeded random bonds of every kind, each as a dict of its terms."""

import random
from datetime import timedelta

from support.samples import in_month


def random_bonds(count, rolls=(1, 15, 27, 31), years=(2001, 2023, 2096), longest=2):
    """Yield `count` random bonds.

    An odd period is shorter than `longest` regular periods. An absent term is None.
    """
    rng = random.Random(0)
    for _ in range(count):
        frequency, roll = rng.choice([1, 2, 3, 4, 6, 12]), rng.choice(rolls)
        step, months = 12 // frequency, 12 * rng.choice(years) + rng.randrange(12)
        first = in_month(months, roll)
        last = in_month(months + step * rng.randint(2, 6), roll)

        def odd(step=step):
            return timedelta(rng.randint(2, 28 * step * longest - 1))

        kind = rng.choice(["regular", "short", "first", "last", "both"])
        bond = {
            "maturity": last + odd() if kind in ("last", "both") else last,
            "frequency": frequency,
            "issue": first if kind in ("regular", "last") else first - odd(),
            "first_coupon": first if kind in ("first", "both") else None,
            "last_coupon": last if kind in ("last", "both") else None,
            "end_of_month": roll == 31,
        }
        life = (bond["maturity"] - bond["issue"]).days
        early_or_late = rng.randrange(min(life, 60 * step))
        days = rng.choice(
            [rng.randrange(life), early_or_late, life - 1 - early_or_late]
        )
        yield bond | {"settlement": bond["issue"] + timedelta(days)}


def as_lists(bonds):
    return {name: [bond[name] for bond in bonds] for name in bonds[0]}
