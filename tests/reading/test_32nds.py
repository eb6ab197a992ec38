"""Every spelling of a fraction of a 32nd, on both backends."""

from unicodedata import numeric

ENDINGS = {"": 0, "+": 1 / 2, " +": 1 / 2}
ENDINGS |= {str(eighths): eighths / 8 for eighths in range(8)}
ENDINGS |= {f" {n}/{d}": n / d for d in (2, 4, 8) for n in range(1, d, 2)}
ENDINGS |= {gap + sign: numeric(sign) for sign in "½¼¾⅛⅜⅝⅞" for gap in ("", " ")}


def test_every_ending_alone_and_in_a_column(api):
    quotes = [f"99-16{ending}" for ending in ENDINGS]
    expected = [99 + (16 + part) / 32 for part in ENDINGS.values()]
    assert [api.to_number(quote, in_32nds=True) for quote in quotes] == expected
    assert api.to_number(quotes, in_32nds=True).tolist() == expected
