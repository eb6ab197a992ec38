"""Running slabs on threads, so that the first bad row wins whatever their number.

Threads live for one call: a pool would not survive `fork`.
"""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from math import inf

from dayfrac._columns.slabs import Slab

_MAX_WORKERS = 256

# A task fills a slab, and yields now and then so that it can be abandoned.
Task = Callable[[Slab], Iterator[None]]


def worker_count(requested: int) -> int:
    if requested == -1:
        affinity = getattr(os, "sched_getaffinity", None)
        requested = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min(requested, _MAX_WORKERS)


def run(task: Task, slabs: Iterator[Slab], workers: int) -> None:
    lock, threads = threading.Lock(), []
    failures: list[Exception] = []
    limit = inf  # slabs that start here or later are no longer wanted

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
        with suppress(RuntimeError):  # no more threads to be had; fewer will do
            for _ in range(workers - 1):
                thread = threading.Thread(target=work, name="dayfrac")
                thread.start()
                threads.append(thread)
        work()
        for thread in threads:
            thread.join()
    except BaseException:  # Ctrl-C: nothing may write to the result afterwards
        limit = -inf
        for thread in threads:
            thread.join()
        raise
    if failures:
        raise failures.pop()  # were it kept, its traceback would hold the columns
