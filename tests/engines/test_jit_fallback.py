"""The parts of dayfrac.jit that stand in for the core, or that Numba compiles."""

import ctypes
from math import isnan, nan

import numpy as np
import pytest

import dayfrac
from dayfrac._mechanism.function import declaration_of

numba = pytest.importorskip("numba")


@pytest.fixture
def linking():
    from dayfrac.jit import _linking

    return _linking


def from_c(linking, function, *numbers):
    address = linking._reference_address(function, len(numbers))
    return ctypes.CFUNCTYPE(*[ctypes.c_double] * (1 + len(numbers)))(address)(*numbers)


def test_a_date_comes_back_as_a_serial_and_a_refusal_as_nan(linking):
    assert from_c(linking, linking._serial, 2024, 3, 15) == 45366
    assert isnan(from_c(linking, linking._serial, 2024, 2, 30))


def test_a_name_is_a_number_and_nan_leaves_a_term_out(linking):
    function = dayfrac.reference.market.day_count
    declaration = declaration_of(function)
    kind = declaration.kinds["convention"]
    number = kind.first_number + kind.choices.index("ACT/360")
    terms = [nan] * (len(declaration.compiled_parameters) - 3)
    plain = linking._on_doubles(declaration, function)
    assert from_c(linking, plain, 100, 200, number, *terms) == 100


def test_a_day_as_a_serial(linking):
    assert linking._serial_of_day(np.datetime64("2024-03-15")) == 45366
    assert linking._serial_of_day(np.datetime64("1800-01-01")) == -1
    assert isnan(linking._serial_of_day(np.datetime64("NaT", "D")))


def test_what_is_refused(linking):
    with pytest.raises(TypeError, match="compiler, which is switched off"):
        linking.as_serial(45366)
    with pytest.raises(numba.TypingError, match="takes a number here, not bool"):
        linking._number_overload(numba.types.boolean)


def test_without_the_core_numba_calls_python(linking, monkeypatch):
    monkeypatch.setattr(dayfrac, "BACKEND", "python")
    half = linking._jitted("half", "half", {"x": "1.0 * {}"}, {}, lambda x: x / 2, "")
    assert half(3) == 1.5
