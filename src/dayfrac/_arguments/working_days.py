"""Which days are worked, from year 1 to 9999, in one form that can be compared."""

from __future__ import annotations

from datetime import date

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    # The first and last ordinal of days that a calendar could not give, and why.
    Unknown = tuple[tuple[int, int, str], ...]

SATURDAY_AND_SUNDAY = "0000011"
_LIMIT = date.max.toordinal() + 1


def by_week(weekend: str, first: int, limit: int) -> bytes:
    """Return a byte for each ordinal up to `limit`: 1 unless it is on the weekend."""
    week, skipped = bytes(day == "0" for day in weekend), (first - 1) % 7
    return (week * ((limit - first) // 7 + 2))[
        skipped : skipped + max(limit - first, 0)
    ]


def _differences(a: bytes, b: bytes) -> bytes:
    return (int.from_bytes(a) ^ int.from_bytes(b)).to_bytes(len(a))


class WorkingDays:
    """`works` has a byte for each day from the ordinal `first`: 1 if it is worked.

    Earlier days have the weekend `before`, and later ones the weekend `after`, each as
    seven characters from Monday. Days that those explain are trimmed off `works`.
    """

    def __init__(
        self,
        before: str,
        after: str,
        first: int = 1,
        works: bytes = b"",
        unknown: Unknown = (),
    ) -> None:
        self.before, self.after, self.unknown = before, after, unknown
        self.first, self.works = first, works
        # The two weeks may agree for some days round their change.
        low, high = max(first - 7, 1), min(first + len(works) + 7, _LIMIT)
        works = self.between(low, high)
        start = _differences(works, by_week(before, low, high)).find(1)
        end = _differences(works, by_week(after, low, high)).rfind(1) + 1
        if start >= 0:
            self.first, self.works = low + start, works[start:end]
        else:
            self.first, self.works = 1 if before == after else high, b""

    def parts(self) -> tuple[str, str, int, bytes, Unknown]:
        return self.before, self.after, self.first, self.works, self.unknown

    @property
    def limit(self) -> int:
        return self.first + len(self.works)

    def between(self, first: int, limit: int) -> bytes:
        """Return a byte for each of those ordinals, as in `works`."""
        own = self.works[max(first - self.first, 0) : max(limit - self.first, 0)]
        earlier = by_week(self.before, first, min(self.first, limit))
        return earlier + own + by_week(self.after, max(self.limit, first), limit)

    def _span_with(self, edges: Iterable[int]) -> tuple[int, int]:
        is_regular = not self.works and self.before == self.after
        edges = [*edges, *(() if is_regular else (self.first, self.limit))] or [1]
        return min(edges), max(edges)

    def marking(self, ordinals: list[int], *, worked: bool) -> WorkingDays:
        """Return these working days, but with some days worked, or not."""
        if not ordinals:
            return self
        first, limit = self._span_with([min(ordinals), max(ordinals) + 1])
        works = bytearray(self.between(first, limit))
        for ordinal in ordinals:
            works[ordinal - first] = worked
        return WorkingDays(self.before, self.after, first, bytes(works), self.unknown)

    def joint(self, other: WorkingDays) -> WorkingDays:
        """Return the days that both work."""
        is_regular = not other.works and other.before == other.after
        first, limit = self._span_with(() if is_regular else (other.first, other.limit))
        ours, theirs = (int.from_bytes(d.between(first, limit)) for d in (self, other))
        return WorkingDays(
            "".join(map(max, self.before, other.before)),
            "".join(map(max, self.after, other.after)),
            first,
            (ours & theirs).to_bytes(limit - first),
            tuple(sorted({*self.unknown, *other.unknown})),
        )


def unknown_years(failures: dict[int, str]) -> Unknown:
    """Return the spans of years that failed, each with the cause in its last year."""
    spans: list[tuple[int, int, str]] = []
    for year, why in sorted(failures.items()):
        first = date(year, 1, 1).toordinal()
        if spans and spans[-1][1] == first - 1:
            first = spans.pop()[0]
        spans.append((first, date(year, 12, 31).toordinal(), why))
    return tuple(spans)
