"""The core's readers of text and decimals agree with Python's, bit for bit."""

import os
import random
import re
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import reduce
from operator import attrgetter, or_

import numpy as np
import pytest
from support.backends import COMPILED
from support.spellings import REFUSED, THE_15TH_OF_MARCH

import dayfrac
from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.month_names import MONTHS, WEEKDAYS
from dayfrac._arguments.text import Style
from dayfrac._mechanism.function import declaration_of, function_behind

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")

CASES = 40 * int(os.environ.get("DAYFRAC_EXAMPLES", "100"))
DAYS = (
    "%Y-%m-%d|%Y/%m/%d|%Y.%m.%d|%Y%m%d|%d/%m/%Y|%m/%d/%Y|%d.%m.%Y|%m-%d-%Y|%d-%b-%Y|"
    "%d %B %Y|%d%b%Y|%d. %b. %Y|%b %d, %Y|%A, %B %d, %Y|%a, %d %b %Y|%Y-%b-%d"
).split("|")
TIMES = (
    "| %H:%M|T%H:%M:%S| %H:%M:%S.123456| %I:%M %p|, %I:%M:%S\u202fp.m.|T%H%M%SZ|"
    "T%H:%M:%S+01:00| %H:%M:%S -0430| %H:%M:%S UTC|T%H:%M:%S,5Z|"
    ";%H%M%S|,%H:%M:%S|_%H%M| %H%M%S.5|-%H:%M| %H:%M:%S EST| %I:%M %p CEST|"
    " %H:%M:%S America/New_York"
).split("|")
OTHER_DATES = [
    "%Y%m%d-%H:%M:%S.123",
    "%d%b%Y:%H:%M:%S",
    "%Y%m%d%H%M%S",
    "%Y-%m-%dZ",
    "%Y-%m-%d+01:00",
    " %d/%m/%Y\r\n",
]
SHORT_YEARS = ["%d/%m/%y", "%d-%b-%y", "%d%b%y:%H:%M:%S", "%m.%d.%y %H:%M"]
NOISE = [
    *"0123456789" * 2,
    *" .,;_-/:+'%eEtTzZapm\t\0",
    "\xa0",
    "é",
    "Ä",
    "\u2019",
    "\ud800",
]


def _random_datetime(rng):
    start = datetime(rng.choice([1000, 1899, 1999, 2023, 2099, 9990]), 1, 1)
    return start + timedelta(seconds=rng.randrange(3000 * 86400))


def _spelt(rng, form):
    moment = _random_datetime(rng)
    # On Windows, strftime refuses %y for years before 1900.
    form = form.replace("%y", f"{moment.year % 100:02}")
    text = re.sub("%[A-Za-z]", lambda part: f"{moment:{part[0]}}", form)
    return rng.choice([str, str, str.upper, str.lower])(text)


def common_dates(rng):
    if rng.random() < 0.1:
        return f"{rng.uniform(10_000, 99_999):.{rng.choice([0, 2, 11])}f}"
    if rng.random() < 0.1:
        name = rng.choice([*MONTHS, "März", "FÉVR.", "août", "março"])
        return f"{rng.randint(1, 28)}. {name} 2024"
    forms = [rng.choice(DAYS) + rng.choice(TIMES)] * 5 + [rng.choice(OTHER_DATES)]
    return _spelt(rng, rng.choice(forms))


def other_dates(rng):
    known = [*THE_15TH_OF_MARCH, *(text for text, _ in REFUSED)]
    parts = [rng.choice([*MONTHS, *WEEKDAYS]), *(str(rng.randrange(33)) for _ in "ab")]
    shuffled = rng.sample([*parts, "2024"], rng.choice([3, 4]))
    jumble = "".join(part + rng.choice(["", *" .-/,", ", ", ". "]) for part in shuffled)
    short = _spelt(rng, rng.choice(SHORT_YEARS))
    return rng.choice([rng.choice(known), jumble.rstrip(" .-/,"), short])


def common_numbers(rng):
    number = rng.choice([-1, 1, 1]) * rng.random() * 10 ** rng.randint(-3, 8)
    point, gap = rng.choice([".,", ",.", ".'", ", ", ",\xa0"])
    places = rng.choice([0, 1, 2, 3, 3, 6, 9])
    text = rng.choice(
        [f"{number:.{places}f}", f"{number:,.{places}f}", repr(number), f"{number:.6E}"]
    )
    suffix = "" if "," in text or len(text) > 16 else rng.choice(["", "", "%", " %"])
    return text.translate({ord("."): point, ord(","): gap}) + suffix


def hard_numbers(rng):
    """Return a number as text that is hard to round to a double.

    It has up to 21 significant digits, is close to halfway between two doubles, and is
    often near a power of two.
    """
    near = rng.choice(
        [rng.uniform(1, 1000), 2.0 ** rng.randint(-3, 62), 1e16 * rng.random()]
    )
    halfway = (Decimal(near) + Decimal(np.nextafter(near, rng.choice([0, np.inf])))) / 2
    return f"{halfway:.{rng.randint(15, 21)}g}"


def near_miss(rng, text):
    for _ in range(rng.choice([1, 1, 2, 3])):
        at, noise = rng.randrange(len(text) + 1), rng.choice([*NOISE, "", "", ""])
        text = text[:at] + noise + text[at + rng.choice([0, 1]) :]
    return text


def texts_from(*makers):
    rng = random.Random(0)
    texts = [rng.choice(makers)(rng) for _ in range(CASES)]
    return texts + [near_miss(rng, text) for text in texts]


class Watched(CellReader):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.cells = set()

    def code_of(self, cell):
        self.cells.add(cell if isinstance(cell, str) else None)
        return super().code_of(cell)


def read_with_both_readers(function, position, cells, style, is_surveying=False):
    """Assert that the core and Python read the cells as the same codes.

    Return the number of distinct cells that the core passed to Python.
    """
    name, kind = list(declaration_of(function).kinds.items())[position]
    plain = Watched(name, kind, style, is_surveying=is_surveying)
    reader = function_behind(function)._kernel.reader(position, plain)
    found, expected = np.empty((2, len(cells)))
    reader.read_cells(cells, found)
    asked = len(plain.cells)
    # The core must have recorded the clues in every cell that it read itself.
    if not is_surveying:
        own = reduce(
            or_,
            map(plain.clues_in, {c for c in cells if isinstance(c, str)} - plain.cells),
            0,
        )
        every = reduce(or_, map(plain.clues_in, plain.cells), own)
        assert own & ~reader.clues == reader.clues & ~every == 0
    plain.read_cells(cells, expected)
    if is_surveying:  # Blank text gives no clues, whether its code is NaN or 0.
        found = np.nan_to_num(found)
    same = (found.view("i8") == expected.view("i8")) | (
        np.isnan(found) & np.isnan(expected)
    )
    assert [cell for cell, ok in zip(cells, same, strict=True) if not ok] == []
    return asked


def showing(clues):
    return Style(
        survey=lambda **_: {
            clue: "a row" for clue in (1, 2, 4, 8, 16, 32) if clue & clues
        }
    )


DATE_STYLES = [
    Style(),
    Style(dayfirst=True),
    Style(dayfirst=False, first_year=1990),
    Style(first_year=9900),
    *map(showing, [1, 2, 4, 3]),
]
NUMBER_STYLES = [
    Style(),
    Style(decimal="."),
    Style(decimal=","),
    *map(showing, [1, 2, 6, 9, 49]),
]


@pytest.mark.parametrize("style", range(len(DATE_STYLES)))
@pytest.mark.slow_but(3)
def test_dates_and_their_near_misses(core, style):
    function = [core.yearfrac, core.edate, core.days360][style % 3]
    read_with_both_readers(
        function, 0, texts_from(common_dates, other_dates), DATE_STYLES[style]
    )


@pytest.mark.parametrize("style", range(len(NUMBER_STYLES)))
@pytest.mark.slow_but(2)
def test_numbers_and_their_near_misses(core, style):
    texts = texts_from(common_numbers, common_numbers, hard_numbers)
    # The arguments tested are a price, an amount, a serial, a basis and a flag.
    other = [(core.from_serial, 0), (core.yearfrac, 2), (core.days360, 2)][style % 3]
    for function, position in (core.to_number, 0), (core.accrintm, 3), other:
        read_with_both_readers(function, position, texts, NUMBER_STYLES[style])


@pytest.mark.parametrize("first_year", [None, 1990])
@pytest.mark.slow_but(1)
def test_the_clues_in_dates(core, first_year):
    texts = texts_from(common_dates, other_dates)
    read_with_both_readers(
        core.edate, 0, texts, Style(first_year=first_year), is_surveying=True
    )


def test_the_clues_in_numbers(core):
    texts = texts_from(common_numbers, hard_numbers)
    read_with_both_readers(core.to_number, 0, texts, Style(), is_surveying=True)


def test_common_text_never_reaches_python(core):
    rng = random.Random(1)
    dates = [common_dates(rng) for _ in range(CASES)]
    assert read_with_both_readers(core.edate, 0, dates, showing(1)) == 0
    numbers = [common_numbers(rng) for _ in range(CASES)]
    assert read_with_both_readers(core.accrintm, 3, numbers, showing(1)) == 0


@pytest.mark.parametrize("places", [0, 2, 6, 10, 18, 22, 30])
@pytest.mark.parametrize("bits", [128, 256])
@pytest.mark.slow_but(7)
def test_arrows_decimals_are_the_nearest_floats(core, places, bits):
    pa, rng = pytest.importorskip("pyarrow"), random.Random(places)
    digits = [
        rng.getrandbits(rng.randint(1, 120)) * rng.choice([1, -1]) for _ in range(CASES)
    ]
    digits += [
        2**power * 10**places + step for power in range(20) for step in (-1, 0, 1)
    ]
    numbers = [Decimal(f"{whole}E-{places}") for whole in digits]
    column = pa.array(numbers, getattr(pa, f"decimal{bits}")(38, places))
    assert core.to_number(column).to_pylist() == list(map(float, numbers))
    serials = core.to_serial(column, errors="coerce").to_pylist()
    assert serials == [int(n) if 0 <= n < 2958466 else None for n in numbers]


def test_decimal_objects(core):
    cells = [
        "45366.99999999999999999999",
        "45367",
        "-1E-400",
        "1E400",
        "NaN",
        "sNaN",
        "Inf",
    ]
    for function in core.to_serial, core.from_serial, core.to_number, core.days360:
        read_with_both_readers(function, 0, list(map(Decimal, cells)), Style())


@pytest.mark.parametrize(
    ("name", "arguments", "keywords"),
    [
        ("to_serial", ["15/03/2024"], {}),
        ("to_serial", ["03/04/24"], {"dayfirst": False, "first_year": 1990}),
        ("to_number", ["99.125"], {}),
        ("to_number", ["99.125"], {"decimal": ","}),
        ("to_number", [Decimal("99.125")], {}),
        ("yearfrac", [np.datetime64("NaT", "D"), 45000], {}),
        ("edate", [np.nan, 1], {}),
        ("workday", [date(2024, 3, 14), 1], {"weekend": "0000110"}),
        ("market.day_count", [45000, 45100, 20], {"vocabulary": "fix"}),
        ("market.day_count", [45000, 45100, "a/360"], {"maturity": np.nan}),
    ],
)
def test_a_scalar_call_stays_in_compiled_code(
    core, monkeypatch, name, arguments, keywords
):
    function, plain = attrgetter(name)(core), attrgetter(name)(dayfrac.reference)
    expected = plain(*arguments, **keywords)
    plain([], *arguments[1:], **keywords)  # This loads NumPy.
    monkeypatch.setattr(type(function_behind(function)), "run", None)
    assert repr(function(*arguments, **keywords)) == repr(expected)


def test_settings_that_are_equal_as_keys_are_told_apart(core):
    assert core.to_serial("03/04/2024", dayfirst=True) == 45385
    assert core.to_serial("15-Mar-24", first_year=1990) == 45366
    for settings in {"dayfirst": 1}, {"first_year": 1990.0}, {"dayfirst": 1990}:
        with pytest.raises(TypeError):
            core.to_serial("03/04/2024", **settings)


def test_a_short_list_is_settled_by_its_column_and_not_as_scalars(core):
    core.to_number([1.0])
    assert core.to_number("1.250") == 1.25
    assert core.to_number(["1.250", "1.234,50"]).tolist() == [1250, 1234.5]
