"""Threads for work that releases the interpreter's lock."""

import contextlib
import contextvars
import itertools
import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from typing import TypeVar

from threadpoolctl import threadpool_limits
from tqdm import tqdm

from fiberdpd.common.options import with_this_spelling
from fiberdpd.common.progress import progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_stops: contextvars.ContextVar[tuple[threading.Event, ...]] = contextvars.ContextVar("stops", default=())
_is_worker = contextvars.ContextVar("is_worker", default=False)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_interrupt() -> None:
    """End a worker thread whose caller has been interrupted: only the main thread sees Ctrl-C."""
    if any(stop.is_set() for stop in _stops.get()):
        raise CancelledError


@contextlib.contextmanager
def in_background(work: Callable[[], Result]) -> Iterator[Future[Result]]:
    """Do some work on another thread while the `with` block runs. The block's end waits for it, or cancels it."""
    stop = threading.Event()
    context = contextvars.copy_context()
    context.run(_stops.set, (*_stops.get(), stop))
    # The limit on BLAS's threads is one for the whole process, so neither side may lift it while the other works.
    with threadpool_limits(1), ThreadPoolExecutor(1) as pool:
        future = pool.submit(context.run, work)
        try:
            yield future
            future.result()
        finally:
            stop.set()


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
    if _is_worker.get():
        return [function(item) for item in items]
    stop = threading.Event()
    stops = *_stops.get(), stop

    @with_this_spelling
    def work(item: Item) -> Result:
        _stops.set(stops)
        _is_worker.set(True)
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
