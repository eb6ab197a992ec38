"""Any input gives a result or a clear error, and the backends agree on it.

DAYFRAC_EXAMPLES sets how many cases each test tries.
"""

import re
from datetime import date, datetime
from decimal import Decimal
from inspect import signature

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as hnp
from support.backends import BACKENDS, functions_of
from support.samples import EXCEL_FUNCTIONS, random_rows
from support.spellings import REFUSED, THE_15TH_OF_MARCH

import dayfrac
from dayfrac import InputError

pytestmark = pytest.mark.filterwarnings("ignore:.*because of ambiguous text")


class MyDate(date):
    pass


class MyText(str):
    pass


class MyFloat(float):
    pass


@st.composite
def near_dates(draw):
    text = draw(st.sampled_from(THE_15TH_OF_MARCH + [text for text, _ in REFUSED]))
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(text)))
        piece = draw(st.text("0123456789-/.,: TZ+ampe", max_size=2) | st.characters())
        text = text[:at] + piece + text[at + draw(st.integers(0, 2)) :]
    return text


dtypes = hnp.scalar_dtypes() | hnp.unicode_string_dtypes() | hnp.byte_string_dtypes()
scalars = st.one_of(
    st.none(),
    st.booleans(),
    st.integers(),
    st.floats(),
    st.floats(-1, 70),
    st.floats(2958465, 2958467),
    st.floats().map(MyFloat),
    st.decimals(),
    st.fractions(),
    st.complex_numbers(),
    st.dates(),
    st.dates().map(lambda day: MyDate.fromordinal(day.toordinal())),
    st.datetimes(),
    st.timedeltas(),
    st.binary(max_size=4),
    st.text(max_size=5),
    near_dates(),
    near_dates().map(MyText),
    dtypes.flatmap(hnp.from_dtype),
)
extremes = st.sampled_from(
    [0, 5e-324, 1e-300, 1e-17, 1, 1e9, 1e17, 1e300, 1.7e308, -1, -1e300]
)


def outcome(function, *args, **kwargs):
    """Return the result, or the error's type and message.

    An error must be short and must name an argument.
    """
    try:
        return function(*args, **kwargs)
    except (InputError, TypeError) as error:
        refusal = error
    names = set(signature(function).parameters) - {"errors", "workers", "out"}
    assert names & set(re.findall(r"\w+", str(refusal)))
    assert len(str(refusal)) < 400
    return type(refusal), str(refusal)


def on_every_backend(name, *args, **kwargs):
    first, *others = (
        outcome(getattr(functions_of(backend), name), *args, **kwargs)
        for backend in BACKENDS
    )
    for other in others:
        np.testing.assert_equal(other, first)
    return first


@given(text=near_dates() | st.text())
def test_text(text):
    serial = on_every_backend("to_serial", text, errors="coerce")
    np.testing.assert_array_equal(
        on_every_backend("to_serial", [text], errors="coerce"), [serial]
    )


@given(text=st.text("0123456789.,' %e-+\uff15", max_size=9) | st.text(max_size=4))
def test_numbers_as_text(text):
    arguments = 45000, 45360, 1
    interest = on_every_backend("accrintm", *arguments, text, errors="coerce")
    column = on_every_backend("accrintm", *arguments, [text], errors="coerce")
    np.testing.assert_array_equal(column, [interest])
    if re.fullmatch(r"[0-9]+\.?[0-9]*(e-?[0-9]{1,2})?", text):
        number = dayfrac.accrintm(*arguments, float(text), errors="coerce")
        np.testing.assert_equal(interest, number)


@given(
    a=scalars,
    b=scalars,
    third=scalars | st.integers(0, 4),
    name=st.sampled_from(["yearfrac", "days360"]),
)
def test_scalars(a, b, third, name):
    for arguments in (a, 45000, 1), (45000, 46000, third), (a, b, third):
        result = on_every_backend(name, *arguments)
        row = on_every_backend(name, *([value] for value in arguments), errors="coerce")
        np.testing.assert_array_equal(
            row, [np.nan if isinstance(result, tuple) else result]
        )


@given(
    array=hnp.arrays(dtypes, hnp.array_shapes(min_side=0, max_side=3)),
    shift=st.integers(0, 7),
    position=st.integers(0, 2),
    name=st.sampled_from(["yearfrac", "days360"]),
)
def test_arrays(array, shift, position, name):
    def with_(value):
        arguments = [45000, datetime(2030, 1, 31), 1]
        arguments[position] = value
        return arguments

    if array.size:  # Make the array unaligned and read-only.
        array = np.frombuffer(
            bytes(shift) + array.tobytes(), array.dtype, offset=shift
        ).reshape(array.shape)
    on_every_backend(name, *with_(array))
    result = on_every_backend(name, *with_(array), errors="coerce")
    cells = [
        outcome(getattr(dayfrac, name), *with_(cell), errors="coerce")
        for cell in array.flat
    ]
    if isinstance(result, tuple):
        assert all(isinstance(cell, tuple) or cell != cell for cell in cells)
    else:
        np.testing.assert_array_equal(result.reshape(-1), cells)


@given(
    nested=st.recursive(
        scalars, lambda inner: st.lists(inner, max_size=3), max_leaves=8
    )
)
def test_nested_lists(nested):
    result = on_every_backend("yearfrac", [nested], Decimal(45000), errors="coerce")
    assert "ragged" in result[1] if isinstance(result, tuple) else result.dtype == float


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
# Try fewer examples, since this runs for each of many functions.
@settings(max_examples=settings().max_examples // 4)
@given(data=st.data())
def test_extreme_numbers(name, data):
    (row,) = random_rows(name, 1, seed=data.draw(st.integers(0, 999)))
    for key in data.draw(st.lists(st.sampled_from(sorted(row)), max_size=3)):
        row[key] = data.draw(st.dates() if isinstance(row[key], date) else extremes)
    for backend in BACKENDS:
        result = outcome(getattr(functions_of(backend), name), **row)
        assert isinstance(result, (tuple, date)) or np.isfinite(result)
