"""How a message about ambiguous text names and counts a column's rows."""

import numpy as np
import pytest

from dayfrac import InputError, InputWarning


@pytest.mark.parametrize(
    ("shape", "row"), [((40_000,), "39999"), ((200, 200), r"\(199, 199\)")], ids=str
)
def test_a_clue_in_a_later_slab_is_named_by_its_index_in_the_column(core, shape, row):
    column = np.full(shape, "99.125")
    column.flat[-1] = "99,5"
    with pytest.raises(InputError, match=rf"row {row} \('99,5'\) has a decimal comma"):
        core.to_number(column)


def test_a_row_with_two_ambiguous_cells_is_counted_once(api):
    starts = ["04/10/2024", "04/10/2024", "2024-01-15", "2024-01-15"]
    ends = ["05/11/2025", "2025-01-15", "05/11/2025", "2025-01-15"]
    with pytest.warns(InputWarning, match="^3 rows are missing"):
        years = api.yearfrac(starts, ends, errors="coerce")
    np.testing.assert_array_equal(years, [np.nan, np.nan, np.nan, 1])
