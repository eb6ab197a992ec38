"""If several slabs fail, the earliest in the column is reported, whichever fails first.

Events fix the order of the failures, so nothing depends on the speed of a thread.
"""

from itertools import permutations
from threading import Barrier, Event

import pytest

from dayfrac._columns import workers
from dayfrac._columns.slabs import cut

PATIENCE = 60  # seconds, after which a deadlock fails the test


@pytest.mark.parametrize("order", list(permutations(range(3))), ids=str)
def test_the_first_slab_wins_in_whatever_order_they_fail(order):
    all_started, failed = Barrier(3, timeout=PATIENCE), []
    turns = [Event() for _ in order]
    turns[order[0]].set()

    def slabs():
        for slab in cut((6,), 1, ()):
            # A worker takes another slab only after it has recorded its failure.
            if 0 < len(failed) < len(order):
                turns[order[len(failed)]].set()
            yield slab

    def task(slab):
        yield
        all_started.wait()
        assert turns[slab.start].wait(PATIENCE)
        failed.append(slab.start)
        raise ValueError(f"row {slab.start}")

    with pytest.raises(ValueError, match=r"^row 0$"):
        workers.run(task, slabs(), len(order))
    assert failed == list(order)
