"""Run work on threads, which pays when it releases the interpreter's lock, as NumPy and our kernels do.

Only the main thread sees Ctrl-C, and Python cannot stop a thread from outside. Long loops therefore call
`check_interrupt`, which ends their thread once its caller has stopped waiting for it.
"""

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

from fiberdpd.common.options import with_current_option_names
from fiberdpd.common.progress import progress

Item = TypeVar("Item")
Result = TypeVar("Result")

# One event for each call of `in_background` or `thread_map` that the current thread works for. Any of them stops it.
_stop_events: contextvars.ContextVar[tuple[threading.Event, ...]] = contextvars.ContextVar("stop_events", default=())
_in_thread_map = contextvars.ContextVar("in_thread_map", default=False)


def available_cpus() -> int:
    """Return the number of processor cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def check_interrupt() -> None:
    """Raise `CancelledError` on a worker thread whose caller has been interrupted, or has failed."""
    if any(stop.is_set() for stop in _stop_events.get()):
        raise CancelledError


@contextlib.contextmanager
def in_background(work: Callable[[], Result]) -> Iterator[Future[Result]]:
    """Call `work` on another thread while a `with` block runs, and provide the future of its result.

    The end of the block waits for the work, and raises any error from it. An error in the block cancels the work.
    """
    stop = threading.Event()
    context = contextvars.copy_context()
    context.run(_stop_events.set, (*_stop_events.get(), stop))
    # The limit on BLAS's threads holds for the whole process, so neither thread may lift it while the other works.
    with threadpool_limits(1), ThreadPoolExecutor(1) as pool:
        future = pool.submit(context.run, work)
        try:
            yield future
            future.result()
        finally:
            stop.set()


def prefetched(items: Iterable[Item]) -> Iterator[Item]:
    """Yield the items in order, making each on another thread while the caller uses the one before."""
    iterator = iter(items)

    @with_current_option_names
    def fetch() -> list[Item]:
        """Return the next item in a list, which is empty at the end."""
        return list(itertools.islice(iterator, 1))

    with ThreadPoolExecutor(1) as pool:
        next_fetch = pool.submit(fetch)
        while fetched := next_fetch.result():
            next_fetch = pool.submit(fetch)
            yield fetched.pop()


def thread_map(function: Callable[[Item], Result], items: Iterable[Item], label: str = "") -> list[Result]:
    """Call a function on every item, using all processor cores, and return the results in order.

    A `label` asks for a progress bar. A call from within another `thread_map` stays on its thread, and has no bar.
    """
    items = list(items)
    if _in_thread_map.get():
        return [function(item) for item in items]
    stop = threading.Event()
    stop_events = (*_stop_events.get(), stop)

    @with_current_option_names
    def run_item(item: Item) -> Result:
        _stop_events.set(stop_events)
        _in_thread_map.set(True)
        check_interrupt()
        return function(item)

    with (
        ThreadPoolExecutor(available_cpus()) as pool,
        progress(label, len(items)) if label else tqdm(disable=True) as bar,
    ):
        try:
            results = []
            for result in pool.map(run_item, items):
                results.append(result)
                bar.update()
            return results
        finally:
            stop.set()


def on_one_blas_thread(function: Callable[[Item], Result], item: Item) -> Result:
    """Call `function(item)` with BLAS limited to one thread, so that it sums in one order on any number of cores."""
    with threadpool_limits(1):
        return function(item)
