"""Work in plain Python on every core. Threads would take turns, and the work's objects are too large to send."""

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import BinaryIO, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


def fork_map(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """`function` of each item: the first here, and each other in a copy of this process.

    A copy has no other threads, so the function must take no lock. Where a copy fails, or cannot be made, the work is
    done here, and any error is raised here.
    """
    children = [_start(function, item) for item in items[1:]]
    try:
        results = [function(item) for item in items[:1]]
        for child, item in zip(children, items[1:], strict=True):
            try:
                results.append(pickle.loads(child[1].read() if child else b""))
            except (EOFError, pickle.UnpicklingError):
                results.append(function(item))
        return results
    finally:
        for pid, pipe in filter(None, children):
            pipe.close()
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)


def _start(function: Callable[[Item], Result], item: Item) -> tuple[int, BinaryIO] | None:
    if sys.platform != "linux":  # macOS's own libraries do not survive a fork
        return None
    reading, writing = os.pipe()
    try:
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            pid = os.fork()
    except OSError:
        os.close(reading)
        os.close(writing)
        return None
    if pid:
        os.close(writing)
        return pid, os.fdopen(reading, "rb")
    try:
        os.close(reading)
        with os.fdopen(writing, "wb") as pipe:
            pipe.write(pickle.dumps(function(item)))
    finally:
        os._exit(0)
