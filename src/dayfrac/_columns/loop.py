"""The one loop over columns: cuts them into slabs, and shares those among threads."""

from math import prod

from dayfrac._columns import slabs, workers
from dayfrac._columns.model import CONVERTED_ROWS
from dayfrac._columns.reading import Reading

_FEWEST_ROWS_A_WORKER = 256
_SLABS_A_WORKER = 4  # so that one slow slab does not leave the others idle


def for_each_slab(
    task: workers.Task, reading: Reading, requested_workers: int, in_place: bool
) -> None:
    """`in_place` says that the task needs no memory of its own for a slab's results."""
    shape, columns = reading.shape, reading.columns.values()
    size = min(column.rows_at_once for column in columns)
    if not in_place or any(not column.is_flat(shape) for column in columns):
        size = min(size, CONVERTED_ROWS)
    count = workers.worker_count(requested_workers)
    count = min(count, prod(shape) // _FEWEST_ROWS_A_WORKER)
    if count > 1:
        size = min(size, prod(shape) // (count * _SLABS_A_WORKER) + 1)
    edges = [edge for column in columns for edge in column.edges]
    workers.run(task, slabs.cut(shape, size, edges), count)
