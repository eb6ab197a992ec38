"""Running slabs on threads, so that the first bad row wins whatever their number.

Threads live for one call: a pool would not survive `fork`.
"""

import os
import threading
from collections.abc import Callable, Iterator
from math import inf

from dayfrac._columns.model import Slab

_MOST_WORKERS = 256

# A task fills a slab, and yields now and then so that it can be abandoned.
Task = Callable[[Slab], Iterator[None]]


def worker_count(requested: int) -> int:
    if requested == -1:
        affinity = getattr(os, "sched_getaffinity", None)
        requested = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min(requested, _MOST_WORKERS)


class _Team:
    def __init__(self, task: Task, slabs: Iterator[Slab]) -> None:
        self.task = task
        self.slabs = slabs
        self.lock = threading.Lock()
        self.failure: Exception | None = None
        self.limit = inf  # slabs that start here or later are no longer wanted

    def work(self) -> None:
        while True:
            with self.lock:
                slab = next(self.slabs, None)
            if slab is None or slab.start >= self.limit:
                return
            try:
                for _ in self.task(slab):
                    if slab.start >= self.limit:
                        return
            except Exception as error:
                with self.lock:
                    if slab.start < self.limit:
                        self.limit, self.failure = slab.start, error


def run(task: Task, slabs: Iterator[Slab], workers: int) -> None:
    if workers <= 1:
        for slab in slabs:
            for _ in task(slab):
                pass
        return
    team = _Team(task, slabs)
    threads = []
    try:
        for _ in range(workers - 1):
            thread = threading.Thread(target=team.work, name="dayfrac")
            try:
                thread.start()
            except RuntimeError:  # no more threads to be had; fewer will do
                break
            threads.append(thread)
        team.work()
        for thread in threads:
            thread.join()
    except BaseException:  # Ctrl-C: nothing may write to the result afterwards
        team.limit = -inf
        for thread in threads:
            thread.join()
        raise
    if team.failure:
        try:
            raise team.failure
        finally:
            team.failure = None  # its traceback would keep the columns in a cycle
