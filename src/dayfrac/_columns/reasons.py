"""The result of `reasons`: a message for each row that has no result, saying why."""

from collections.abc import Iterator
from threading import Lock
from typing import Any

import numpy as np

from dayfrac._columns.model import Result
from dayfrac._columns.slab_loop import SlabLoop, cells_in
from dayfrac._columns.slabs import Slab


class Reasons:
    """The task that finds the reason for each row that has no result.

    `dtype` is the dtype of the function's ordinary results.
    """

    def __init__(self, loop: SlabLoop, workers: int, dtype: np.dtype[Any]) -> None:
        self.loop, self.workers, self.dtype = loop, workers, dtype
        self.numbers = np.full(loop.shape, -1, np.int32)
        self.texts: dict[str, int] = {}
        self.lock = Lock()

    def run(self) -> Result:
        self.loop.for_each_slab(self._explain, self.workers, in_place=False)
        return Result(self.numbers, has_missing=True, texts=list(self.texts))

    def warn(self) -> None:
        """Do nothing, because the result already explains every dropped row."""

    def _explain(self, slab: Slab) -> Iterator[None]:
        loop, results = self.loop, np.empty(slab.stop - slab.start, self.dtype)
        operands = loop.operands(slab)
        yield from loop.apply(operands, results, raises=False)
        numbers = self.numbers.reshape(-1)[slab.start : slab.stop]
        for row in np.flatnonzero(np.isnan(results)).tolist():
            text = str(loop.call.reason(cells_in(operands, row), is_refused=True))
            with self.lock:
                numbers[row] = self.texts.setdefault(text, len(self.texts))
            yield
