"""Threads for work that releases the interpreter's lock, and progress bars on standard error."""

import contextlib
import contextvars
import itertools
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from typing import Any, TypeVar

from tqdm import tqdm

Item = TypeVar("Item")
Result = TypeVar("Result")

_stop: contextvars.ContextVar[threading.Event | None] = contextvars.ContextVar("stop", default=None)
_shown: contextvars.ContextVar[bool] = contextvars.ContextVar("shown", default=False)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def check_interrupt() -> None:
    """End a worker thread whose caller has been interrupted: only the main thread sees Ctrl-C."""
    if (stop := _stop.get()) and stop.is_set():
        raise CancelledError


@contextlib.contextmanager
def show_progress() -> Iterator[None]:
    """Within this block, work that takes more than two seconds draws a bar. Libraries stay silent otherwise."""
    token = _shown.set(True)
    try:
        yield
    finally:
        _shown.reset(token)


def progress(label: str, total: int | None, unit: str = "step") -> Any:
    live = sys.stderr.isatty()
    return tqdm(
        desc=label, total=total, unit=unit, disable=not _shown.get(), delay=2, leave=False,
        mininterval=0.2 if live else 5, unit_scale=(total or 0) > 9999, miniters=0,
    )  # fmt: skip


@contextlib.contextmanager
def ticking(tick: Callable[[], object]) -> Iterator[None]:
    """Call `tick` twice a second while the block runs."""
    done = threading.Event()

    def repeat() -> None:
        while not done.wait(0.5):
            tick()

    (thread := threading.Thread(target=repeat, daemon=True)).start()
    try:
        yield
    finally:
        done.set()
        thread.join()


@contextlib.contextmanager
def waiting(label: str) -> Iterator[None]:
    """A running clock for work that cannot tell how far it is."""
    with progress(label, None) as bar, ticking(lambda: bar.update(0)):
        bar.bar_format = "{desc}: {elapsed}"
        yield


def ahead(items: Iterable[Item]) -> Iterator[Item]:
    """The same items, each made on another thread while the caller uses the one before."""
    source = iter(items)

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
