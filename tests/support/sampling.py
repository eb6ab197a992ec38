"""Which cases of a test marked `slow_but` run every day.

A plain stride through the cases can line up with the grid of parameters, and so give
one of them the same value every time. Here each case is picked for what it adds.
Nothing depends on chance or on hashes, so every xdist worker picks the same cases.
"""

from collections import Counter, defaultdict
from itertools import combinations


def _identity(value):
    """Return a key that tells 1 from True, and also serves for a list."""
    try:
        hash(value)
    except TypeError:
        return id(value)
    return type(value), value


def _numbered(cases):
    """Return each case as a mapping from its parameters to numbers for their values.

    No two parameters share a number.
    """
    numbers = {}
    return [
        {
            name: numbers.setdefault((name, _identity(value)), len(numbers))
            for name, value in case.items()
        }
        for case in cases
    ]


def _pick(group, count, uses):
    """Yield the places of the cases to run. `uses` counts values and pairs of them."""
    places, left, met = list(group), dict(enumerate(group.values())), set()
    for step in range(min(count, len(places))):
        evenly_spaced = len(places) * step // count
        *_, best = min(
            (
                len(met.intersection(values)),
                sum(uses[value] for value in values),
                sum(uses[pair] for pair in combinations(values, 2)),
                (at - evenly_spaced) % len(places),
                at,
            )
            for at, values in left.items()
        )
        values = left.pop(best)
        met.update(values)
        uses.update([*values, *combinations(values, 2)])
        yield places[best]


def sample(cases, count, each=()):
    """Return the places of `count` cases for each value of the parameters in `each`.

    A case maps the names of parameters to values. The next one picked is the one with
    the most new values, so a grid keeps every value if `count` is as long as its
    longest side. Ties go to the least used values, then to the least used pairs of
    values, and then to an even spacing.
    """
    groups, uses = defaultdict(dict), Counter()
    for place, case in enumerate(_numbered(cases)):
        groups[tuple(case[name] for name in each)][place] = tuple(case.values())
    return {place for group in groups.values() for place in _pick(group, count, uses)}
