"""Japan's eras, each of which counts its years from 1."""

from datetime import date

from dayfrac._arguments.text import Unreadable

FIRST_YEAR = "元"  # The first year of an era may be written as this instead of 1.


class Era:
    def __init__(self, name: str, first: date, last: date | None = None) -> None:
        self.name, self.first, self.last = name, first, last

    def gregorian_year(self, written: str) -> int:
        return self.first.year + (0 if written == FIRST_YEAR else int(written) - 1)

    def refuse_outside(self, day: date) -> None:
        if self.first <= day <= (self.last or date.max):
            return
        span = f"began on {self.first}"
        if self.last:
            span = f"ran from {self.first} to {self.last}"
        raise Unreadable(
            f"is not a date: the {self.name} era {span}; if it means {day}, write that"
        )


# An era may be written as its initial, its name, its first kanji or its ligature.
ERAS = {
    spelling: era
    for spellings, era in {
        "s 昭和 昭 ㍼": Era("Showa", date(1926, 12, 25), date(1989, 1, 7)),
        "h 平成 平 ㍻": Era("Heisei", date(1989, 1, 8), date(2019, 4, 30)),
        "r 令和 令 ㋿": Era("Reiwa", date(2019, 5, 1)),
    }.items()
    for spelling in spellings.split()
}
