"""Payments are listed in the order of their rows, whichever slab is finished first."""

import numpy as np

from dayfrac._columns import workers


def test_slabs_that_finish_last_to_first(api, monkeypatch):
    bonds = "2024-03-15", 45500 + np.arange(512), 0.05, 100, 1
    expected = api.cash_flows(*bonds)
    run, starts = workers.run, []

    def backwards(task, slabs, _count):
        slabs = list(slabs)[::-1]
        starts.extend(slab.start for slab in slabs)
        run(task, iter(slabs), 1)

    monkeypatch.setattr(workers, "run", backwards)
    flows = api.cash_flows(*bonds, workers=2)
    assert len(starts) > 1
    for name, vector in expected.items():
        np.testing.assert_array_equal(flows[name], vector, strict=True)
