"""Writes the Cython that joins the declarations to their rules. setup.py runs it.

Usage: write_glue.py FOLDER. The template is src/dayfrac/_core/glue.pyx.in.
"""

import os
import sys
from datetime import date
from inspect import signature
from pathlib import Path

from Cython import Tempita

SOURCE = Path(__file__).resolve().parents[1] / "src"
sys.path.insert(0, str(SOURCE))
os.environ["DAYFRAC_NO_EXTENSIONS"] = "1"

import dayfrac  # noqa: E402
from dayfrac._arguments import (  # noqa: E402
    annotations,
    conventions,
    date_text,
    dates,
    month_names,
    number_text,
)
from dayfrac._arguments.kind import ABSENT  # noqa: E402
from dayfrac._mechanism.function import calculations_in  # noqa: E402
from dayfrac._reference import market, market_methods, market_prices  # noqa: E402

MODULES = dayfrac, dayfrac.market, dayfrac.ooxml
# These arguments apply only to a bond with a schedule, so the plain rules omit them.
OF_SCHEDULES = "schedules", "bond", "workout"
rules = [d for m in MODULES for d in calculations_in(m).values() if not d.like]
entries = [(entry, d, names) for d in rules for entry, names in d.entries.items()]


def positions():
    """Return the argument indices of the rules that compute a whole block at once.

    The keys are the names of constants, such as IN_YIELDS_RATE.
    """
    found = {}
    for d in rules:
        for place, name in enumerate(d.kinds if d.block else ()):
            constant = f"IN_{d.block.partition('_')[0]}_{name}".upper()
            if found.setdefault(constant, place) != place:
                sys.exit(
                    f"{d.rule} has {name} at a different position from the other "
                    f"functions of {d.block.partition('(')[0]}"
                )
    return found


constants = {
    "ABSENT": ABSENT,
    "EARLY": dates.EARLY,
    "ALMOST_NEXT_DAY": dates.ALMOST_NEXT_DAY,
    "FIRST_SERIAL": date.min.toordinal() - dates.SERIAL_ZERO_ORDINAL,
    "LAST_SERIAL": dates.SERIAL_LIMIT - 1,
    "FIRST_SHARED_SERIAL": dates.FIRST_SHARED_SERIAL,
    "UNIX_EPOCH": dates.UNIX_EPOCH_SERIAL,
    "FROM_1904": annotations.Epoch.choices.index(1904),
    "MAX_CHOICES": len(conventions.Convention),
    "MAX_ARGUMENTS": max(len(d.kinds) for d in rules),
    **positions(),
    **{basis.name: basis.value for basis in dayfrac.Basis},
    **{conventions.constant_of(c): i for i, c in enumerate(conventions.Convention)},
    **{
        f"{prefix}_{choice.upper().replace('-', '_').replace(' ', '_')}": code
        for prefix, kind in [
            ("READING", annotations.Reading),
            ("UNIT", annotations.Unit),
            ("ROLL", annotations.Roll),
            ("METHOD", annotations.Method),
            ("WORKOUT", annotations.Workout),
        ]
        for code, choice in enumerate(kind.choices)
    },
    **{
        f"CLUE_{name}": getattr(date_text, name)
        for name in dir(date_text)
        if name.endswith("_FIRST") and not name.startswith("_")
    },
    "CLUE_POINT": number_text.POINT,
    "CLUE_COMMA": number_text.COMMA,
    "CLUE_GROUPS": number_text.GROUPS["."],
}
name_tables = {
    "MONTH_NAMES": month_names.MONTHS,
    "WEEKDAY_NAMES": month_names.WEEKDAYS,
}


def mask(d, question, name):
    """Return a bit mask of the choices for which `question` is true of an argument.

    A choice is a value of the selector, such as a convention. `question` names a method
    of OptionalTerms: "needs", "uses" or "ignores_missing".
    """
    if not (d.terms and name in d.terms.names):
        return 0
    ask, kind = getattr(d.terms, question), d.kinds.get(d.terms.selector)
    if kind is None:
        return int(ask(None, name))
    return sum(1 << int(kind.encode(one)) for one in kind.choices if ask(one, name))


def selector(d):
    name = d.terms and d.terms.selector
    return list(d.kinds).index(name) if name else -1


def permitted(kind):
    return 0 if kind.is_name else sum(1 << value for value in kind.choices)


def sources(d):
    """Return each argument's `family`, `permitted`, `ignored_by` and `needed_by`."""
    listed = []
    for name, kind in d.kinds.items():
        ignored, needed = mask(d, "ignores_missing", name), mask(d, "needs", name)
        listed.append(f"{kind.family} {permitted(kind)} {ignored} {needed}")
    # Returns one string, because the C code to build tuples would be slow to compile.
    return repr(",".join(listed))


def call(d, cell, rule=None, *extra):
    """Return the Cython expression that calls a rule.

    It passes the arguments by keyword, so that the build fails if the rule's parameters
    differ from the declaration's. `cell` is a format string for an argument's value.
    """
    cells = {d.table: "table"}
    for at, (name, kind) in enumerate(d.kinds.items()):
        cells[name] = cell.format(at=at, cast="<int>" * (kind.family != "NUMBER"))
    lacks = []
    for name in d.terms.names if selector(d) >= 0 else ():
        absent = "NULL" if name == d.table else "ABSENT"
        choice = cells[d.terms.selector]
        needed_by, used_by = mask(d, "needs", name), mask(d, "uses", name)
        lacks.append(
            f"(({cells[name]} == {absent}) & is_chosen({needed_by}U, {choice}))"
        )
        # Leaves out the test if every choice uses the term, because gcc 13 does not
        # vectorise a loop with a test that is always true.
        if used_by.bit_count() < len(d.kinds[d.terms.selector].choices):
            cells[name] += f" if is_chosen({used_by}U, {choice}) else {absent}"
    terms = d.group._fields if d.takes_terms else ()
    keywords = [
        f"{n}={cells[n]}" for n in d.parameters if n not in (*terms, *OF_SCHEDULES)
    ]
    if terms:
        fields = ", ".join(f"{name}={cells[name]}" for name in terms)
        keywords.insert(0, f"terms=Terms({fields})")
    text = f"{rule or d.rule}({', '.join([*keywords, *extra])})"
    return f"NAN if {' | '.join(lacks)} else {text}" if lacks else text


def key_position(d):
    return list(d.kinds).index(d.table_key)


def scheduled_call(d, rule, *extra):
    """Return a call of the rule's `scheduled_` version, for a bond with a schedule."""
    if "workout" in d.kinds:
        extra += (f"workout=<int>codes[{list(d.kinds).index('workout')}]",)
    return call(
        d, "{cast}codes[{at}]", f"scheduled_{rule}", "schedule=schedule", *extra
    )


def pair_call(d, *values):
    return f"{d.pairs[0]}({', '.join(map('{}={}'.format, d.kinds, values))})"


def early(d):
    """Return the indices of a day count's dates that may be serials below 61.

    Those need separate handling, which rules/serials.pyx explains.
    """
    families = [kind.family for kind in d.kinds.values()] if d.pairs else []
    return [at for at, family in enumerate(families) if family.endswith("_DATE")]


def choices(d):
    third = list(d.kinds.values())[2] if d.pairs else None
    return [int(third.encode(one)) for one in d.pairs[1]] if third else []


def pair_loops(d):
    """Map the name of each two-date loop to the choice that it passes to the rule.

    The choice is a constant, or a format string in which {} is the row's own choice.
    """
    loops = {choice: str(choice) for choice in choices(d)}
    if loops:
        loops["MIXED"] = "{} & 15"
    if max(choices(d), default=0) > 15:
        loops["MIXED_WITH_RARE"] = "{}"
    return loops


def checked(d, name, names):
    """Return the expression that validates a C API argument and gives its code."""
    kind = d.kinds[name]
    if name not in names:
        return kind.code_of(d.defaults[name])
    if kind.is_name:
        code = f"code_of_choice({name} - {kind.first_number}, {len(kind.choices)})"
    else:
        code = f"code_of_number(Kind({kind.family}, {permitted(kind)}, False), {name})"
    may_be_left_out = d.is_optional(name) or (d.terms and name in d.terms.names)
    return f"ABSENT if isnan({name}) else {code}" if may_be_left_out else code


def check_reference(d):
    found = list(signature(d.reference).parameters)
    fits = found == d.parameters
    if d.group:  # The arguments are then passed by name, so their order is free.
        found = [*d.group._fields, *found[1:]]
        fits = sorted(found) == sorted(d.parameters)
    if not fits:
        sys.exit(f"{d.name} declares {d.parameters}, but its reference takes {found}")


def check_conventions_and_methods():
    if constants["MAX_CHOICES"] > 31:
        sys.exit("the core's masks have a bit for 31 conventions at most")
    for choices, table, place in [
        (conventions.Convention, market.RULES, "market.RULES"),
        (
            annotations.Method.choices,
            market_methods.METHODS,
            "market_methods.METHODS",
        ),
        (annotations.Workout.choices, market_prices.WORKOUTS, "market_prices.WORKOUTS"),
    ]:
        if lacking := set(choices) ^ set(table):
            sys.exit(f"{', '.join(lacking)} must be both declared and in {place}")


# The names that are available to the template.
CONTEXT = {
    "OF_SCHEDULES": OF_SCHEDULES,
    "constants": constants,
    "entries": entries,
    "name_tables": name_tables,
    "rules": rules,
} | {
    function.__name__: function
    for function in (
        *(call, checked, choices, early, key_position, mask),
        *(pair_call, pair_loops, scheduled_call, selector, sources),
    )
}

if __name__ == "__main__":
    check_conventions_and_methods()
    for declaration in rules:
        check_reference(declaration)
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    template = (SOURCE / "dayfrac/_core/glue.pyx.in").read_text(encoding="utf-8")
    for part in "constants", "spellings", "entries", "capi", "loops":
        text = Tempita.sub(template, part=part, **CONTEXT)
        (folder / f"{part}.pxi").write_text(text, encoding="utf-8")
