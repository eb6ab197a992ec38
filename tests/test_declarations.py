"""Mistakes in declaring a new function are caught when it is declared."""

from __future__ import annotations

import pytest

from dayfrac._arguments.annotations import Date, Frequency
from dayfrac._core import CORE
from dayfrac._mechanism.function import calculation


@pytest.mark.skipif(CORE is None, reason="the compiled core is not in use")
def test_a_signature_must_have_as_many_arguments_as_its_rule():
    def coupnum(settlement: Date, maturity: Date, frequency: Frequency) -> None: ...

    with pytest.raises(TypeError, match="coupnum reads 4 arguments, not 3"):
        calculation("_coupons")(coupnum)


def test_annotations_must_be_left_as_text():
    def coupnum(settlement): ...

    coupnum.__annotations__["settlement"] = Date
    with pytest.raises(TypeError, match="from __future__ import annotations"):
        calculation("_coupons")(coupnum)
