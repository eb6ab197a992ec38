"""Chooses the cases of a test marked `slow_but` that are in the everyday run.

Taking every nth case can line up with the grid of parameters, and so give one parameter
the same value every time. Instead, each case is picked for the coverage that it adds.
Nothing depends on chance or on hashes, so every xdist worker picks the same cases.
"""

from collections import Counter, defaultdict
from itertools import combinations


def _identity(value):
    """Return a key that tells 1 from True, and that works for unhashable values."""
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
    """Yield the indices of the cases to run.

    `uses` counts how often each value, and each pair of values, has been picked.
    """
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
    """Return the indices of `count` cases for each value of the parameters in `each`.

    A case maps parameter names to values. The next case picked is the one with the most
    new values, so a grid keeps every value if `count` is at least the length of its
    longest side. Ties go to the least used values, then to the least used pairs of
    values, and then to an even spacing.
    """
    groups, uses = defaultdict(dict), Counter()
    for place, case in enumerate(_numbered(cases)):
        groups[tuple(case[name] for name in each)][place] = tuple(case.values())
    return {place for group in groups.values() for place in _pick(group, count, uses)}
