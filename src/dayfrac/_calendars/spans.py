"""Spans of days, as ranges of their ordinals."""

from collections.abc import Mapping
from datetime import date

EVERY_DAY = range(1, date.max.toordinal() + 1)
# A span that a calendar could not supply: its first day, its last day and the reason.
Unknown = tuple[int, int, str]


def days_of(first_year: int, last_year: int) -> range:
    first, last = date(first_year, 1, 1), date(last_year, 12, 31)
    return range(first.toordinal(), last.toordinal() + 1)


def overlap(a: range, b: range) -> range:
    return range(max(a.start, b.start), min(a.stop, b.stop))


def years_of(span: range) -> range:
    if not span:
        return range(0)
    return range(date.fromordinal(span[0]).year, date.fromordinal(span[-1]).year + 1)


def unknown_outside(known: range, why: str) -> list[Unknown]:
    spans = (1, known.start - 1, why), (known.stop, EVERY_DAY[-1], why)
    return [span for span in spans if span[0] <= span[1]]


def unknown_years(failures: Mapping[int, str]) -> list[Unknown]:
    """Merge consecutive failed years into spans, each with its last year's error."""
    spans: list[Unknown] = []
    for year, why in sorted(failures.items()):
        days = days_of(year, year)
        is_next = spans and spans[-1][1] + 1 == days[0]
        spans.append((spans.pop()[0] if is_next else days[0], days[-1], why))
    return spans
