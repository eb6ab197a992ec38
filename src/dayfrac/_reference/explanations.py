"""Sentences that explain which YEARFRAC rule applied to two dates, earlier first."""

from dayfrac._reference.calendar import AnyDay


def thirty_day_months(
    variant: str, first: AnyDay, last: AnyDay, first_day: int, last_day: int
) -> str:
    clauses = []
    if first_day != first.day:
        clauses.append(f"{_name(first)} counts as the 30th")
    if last_day != last.day:
        clauses.append(f"{_name(last)} counts as the 30th")
    elif last.day == 31:
        clauses.append(
            f"{_name(last)} stays the 31st, as the earlier date is not a 30th or 31st"
        )
    # Equal dates would say the same thing twice.
    adjustments = " and ".join(dict.fromkeys(clauses)) or "neither date is adjusted"
    return f"{variant} 30/360: {adjustments}."


def actual_year(first: AnyDay, last: AnyDay, days: int, years: int) -> str:
    if years > 1:
        return (
            "Actual/actual: the dates are more than a year apart, so the year is the "
            f"mean of the {years} calendar years {first.year} to {last.year}."
        )
    if first.year == last.year:
        return f"Actual/actual: both dates are in {first.year}, which has {days} days."
    return (
        "Actual/actual: the dates are at most a year apart, in different years, and "
        f"include {'a' if days == 366 else 'no'} 29 February, so the year has "
        f"{days} days."
    )


def _name(day: AnyDay) -> str:
    text = f"{day.year:04}-{day.month:02}-{day.day:02}"
    return f"{text} (February's last day)" if day.month == 2 else text
