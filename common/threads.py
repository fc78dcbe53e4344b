"""Threads for work that releases the interpreter's lock."""

import contextvars
import itertools
import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from typing import TypeVar

from threadpoolctl import threadpool_limits
from tqdm import tqdm

from fiberdpd.common.options import with_this_spelling
from fiberdpd.common.progress import progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_stop: contextvars.ContextVar[threading.Event | None] = contextvars.ContextVar("stop", default=None)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_interrupt() -> None:
    """End a worker thread whose caller has been interrupted: only the main thread sees Ctrl-C."""
    stop = _stop.get()
    if stop and stop.is_set():
        raise CancelledError


def prefetched(items: Iterable[Item]) -> Iterator[Item]:
    """The same items, each made on another thread while the caller uses the one before."""
    source = iter(items)

    @with_this_spelling
    def take() -> list[Item]:
        return list(itertools.islice(source, 1))

    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(take)
        while taken := coming.result():
            coming = pool.submit(take)
            yield taken.pop()


def thread_map(function: Callable[[Item], Result], items: Iterable[Item], label: str = "") -> list[Result]:
    """`function` of every item, in order, on all cores. Inside another such call it runs on one."""
    items = list(items)
    if _stop.get() is not None:
        return [function(item) for item in items]
    stop = threading.Event()

    @with_this_spelling
    def work(item: Item) -> Result:
        _stop.set(stop)
        check_interrupt()
        return function(item)

    with ThreadPoolExecutor(cores()) as pool, progress(label, len(items)) if label else tqdm(disable=True) as bar:
        try:
            results = []
            for result in pool.map(work, items):
                results.append(result)
                bar.update()
            return results
        finally:
            stop.set()


def on_one_blas_thread(function: Callable[[Item], Result], item: Item) -> Result:
    """BLAS then sums in the same order on any number of cores."""
    with threadpool_limits(1):
        return function(item)
