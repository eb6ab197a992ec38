"""Compares a run with a saved one, allowing for the measured noise of both."""

from collections.abc import Callable, Iterator
from math import exp, log, sqrt
from statistics import variance

from benchmarks.figure import Figure, Run
from benchmarks.report import amount

STANDARD_ERRORS = 4
LEAST_NOISE = 1.05  # a floor, since a few processes can agree closely by chance
Sections = dict[str, list[Figure]]
Key = tuple[str, str]  # the names of a section and of a figure


def noise(old: Figure, new: Figure) -> float:
    """Return the factor by which two runs of one build could differ."""
    squared_error = sum(
        variance(map(log, one.values)) / len(one.values)
        for one in (old, new)
        if len(one.values) > 1
    )
    return max(exp(STANDARD_ERRORS * sqrt(squared_error)), LEAST_NOISE)


def _is_worse(old: Figure, new: Figure) -> bool:
    return new.value > old.value * noise(old, new)


def _tracked(sections: Sections) -> dict[Key, Figure]:
    return {
        (section, figure.name): figure
        for section, figures in sections.items()
        for figure in figures
        if figure.values and figure.tracked
    }


def _differences(saved: Run, run: Run) -> Iterator[str]:
    for name in saved.machine | run.machine:
        then, now = (one.machine.get(name, "absent") for one in (saved, run))
        if then != now:
            yield f"The setup differs: {name} was {then}, and is now {now}."
    if skipped := [name for name in saved.sections if name not in run.sections]:
        yield f"Sections absent from this run: {', '.join(skipped)}."
    old, new = _tracked(saved.sections), _tracked(run.sections)
    for section, name in sorted(old.keys() ^ new.keys()):
        if section in run.sections:
            side = "this run" if (section, name) in old else "the saved run"
            yield f"Absent from {side}: {section}: {name}."


def passes(saved: Run, run: Run, measure: Callable[[list[str]], Sections]) -> bool:
    """Print the figures that got worse, and return whether the run passes.

    A figure is a regression only if it is still worse when it is measured again.
    """
    for line in _differences(saved, run):
        print(line)
    old, new = _tracked(saved.sections), _tracked(run.sections)
    shared = [key for key in new if key in old]
    if not shared:
        print("The two runs have no figure in common.")
        return False
    suspects = [key for key in shared if _is_worse(old[key], new[key])]
    again = _tracked(measure(list(dict(suspects)))) if suspects else {}
    worse = [key for key in suspects if _is_worse(old[key], again[key])]
    for key in suspects:
        then, first, second = (amount(one[key]) for one in (old, new, again))
        print(
            f"{'**Worse**' if key in worse else 'Not confirmed'}: {': '.join(key)}: "
            f"was {then}, is {first}, and {second} when measured again "
            f"(noise {noise(old[key], again[key]) - 1:.0%})."
        )
    noises = sorted(noise(old[key], new[key]) - 1 for key in shared)
    print(
        f"{len(worse)} of {len(shared)} figures got worse by more than their noise, "
        f"which is typically {noises[len(noises) // 2]:.0%} and at most "
        f"{noises[-1]:.0%}."
    )
    return not worse
