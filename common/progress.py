"""Progress on standard error."""

import contextlib
import contextvars
import math
import sys
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from tqdm import tqdm

from fiberdpd.common.errors import warn

LOG_EVERY_S = 15.0

# While progress is shown: the bars of the work under way, the outermost first.
_bars: contextvars.ContextVar[list[Any] | None] = contextvars.ContextVar("bars", default=None)


@contextlib.contextmanager
def show_progress() -> Iterator[None]:
    """Show the progress of long work inside a `with` block, on standard error.

    A terminal gets bars. Anything else, such as a log or a notebook, gets a plain line every 15 s.
    """
    bars: list[Any] = []
    token = _bars.set(bars)
    started = time.monotonic()
    try:
        with contextlib.nullcontext() if sys.stderr.isatty() else ticking(lambda: _log(bars, started), LOG_EVERY_S):
            yield
    finally:
        _bars.reset(token)


def progress(label: str, total: int | None, unit: str = "step") -> Any:
    bars = _bars.get()
    bar = tqdm(
        desc=label, total=total, unit=unit, disable=bars is None, delay=2 if sys.stderr.isatty() else math.inf,
        leave=False, mininterval=0.2, unit_scale=(total or 0) > 9999, miniters=0,
    )  # fmt: skip
    if bars is not None:
        bars[:] = [*_open(bars), bar]
    return bar


def announce(message: str) -> None:
    """A warning that the user should not have to wait for."""
    if _bars.get() is None:
        warn([message])
    else:
        tqdm.write(f"fiberdpd: warning: {message}", sys.stderr)


def notify(message: str) -> None:
    """Print a line about the work at once, if progress is shown."""
    if _bars.get() is not None:
        tqdm.write(f"fiberdpd: {message}", sys.stderr)


def _open(bars: list[Any]) -> list[Any]:
    return [bar for bar in bars if not bar.disable]


def _log(bars: list[Any], started: float) -> None:
    doing = (bar.desc + f" {bar.n:,} of {bar.total or 0:,}" * bool(bar.total) for bar in _open(bars))
    elapsed = tqdm.format_interval(time.monotonic() - started)
    print(f"fiberdpd: {elapsed}: {', '.join(doing) or 'working'}", file=sys.stderr, flush=True)


@contextlib.contextmanager
def ticking(tick: Callable[[], object], every_s: float = 0.5) -> Iterator[None]:
    """Call `tick` now and then while the block runs."""
    done = threading.Event()

    def repeat() -> None:
        while not done.wait(every_s):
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
