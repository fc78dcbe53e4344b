"""Progress bars on standard error."""

import contextlib
import contextvars
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any

from tqdm import tqdm

_shown: contextvars.ContextVar[bool] = contextvars.ContextVar("shown", default=False)


@contextlib.contextmanager
def show_progress() -> Iterator[None]:
    """Within this block, work that takes more than two seconds draws a bar, if standard error is a terminal."""
    token = _shown.set(True)
    try:
        yield
    finally:
        _shown.reset(token)


def progress(label: str, total: int | None, unit: str = "step") -> Any:
    return tqdm(
        desc=label, total=total, unit=unit, disable=not (_shown.get() and sys.stderr.isatty()), delay=2, leave=False,
        mininterval=0.2, unit_scale=(total or 0) > 9999, miniters=0,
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
