"""Runs slabs on threads.

The error that is raised is always that of the first invalid row, however many threads
there are. Threads last for one call only, because a pool would not survive `fork`.
"""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import inf

from dayfrac._columns.slabs import Slab

_MAX_WORKERS = 256

# A task fills a slab, and yields periodically so that it can be cancelled.
Task = Callable[[Slab], Iterator[None]]


def worker_count(requested: int) -> int:
    if requested == -1:
        affinity = getattr(os, "sched_getaffinity", None)
        requested = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min(requested, _MAX_WORKERS)


def run(task: Task, slabs: Iterator[Slab], workers: int) -> None:
    lock, threads = threading.Lock(), []
    failures: list[Exception] = []
    limit = inf  # Slabs that start at or after this row are cancelled.

    def work() -> None:
        nonlocal limit
        while True:
            with lock:
                slab = next(slabs, None)
            if slab is None or slab.start >= limit:
                return
            try:
                for _ in task(slab):
                    if slab.start >= limit:
                        return
            except Exception as error:
                with lock:
                    if slab.start < limit:
                        limit, failures[:] = slab.start, [error]

    try:
        # If no more threads can be started, continue with fewer.
        with suppress(RuntimeError):
            for _ in range(workers - 1):
                thread = threading.Thread(target=work, name="dayfrac")
                thread.start()
                threads.append(thread)
        work()
        for thread in threads:
            thread.join()
    except BaseException:
        # On Ctrl-C, stop every thread, so that none writes to the result afterwards.
        limit = -inf
        for thread in threads:
            thread.join()
        raise
    if failures:
        # Remove the error from the list, or its traceback would keep the columns alive.
        raise failures.pop()
