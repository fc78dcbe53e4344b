"""Scratch folders and child processes, for the compilers and the simulators.

Neither outlives the `with` block that made it, even after an error or an interrupt.
"""

import contextlib
import os
import re
import signal
import subprocess
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from fiberdpd.common.threads import check_interrupt

_POLL_INTERVAL_S = 0.2  # a longer one notices an interrupt or a hang later, and a shorter one wakes Python more often


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    """Make a temporary folder whose path has only plain characters, because Verilator's makefiles fail on spaces."""
    usual_parent = os.path.realpath(tempfile.gettempdir())
    parent = None if re.fullmatch(r"[\w/.+-]+", usual_parent, re.ASCII) else "/tmp"
    with tempfile.TemporaryDirectory(prefix="fiberdpd-", dir=parent, ignore_cleanup_errors=True) as name:
        yield Path(name)


@contextlib.contextmanager
def child_process(
    command: Sequence[str | Path], folder: Path, log: Path, environment: dict[str, str]
) -> Iterator[subprocess.Popen[bytes]]:
    """Start a program in `folder`, with all its output going to `log`.

    If the program still runs at the end of the `with` block, it is killed together with its own children.
    """
    with log.open("wb") as file:
        child = subprocess.Popen(
            command,
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=file,
            stderr=file,
            start_new_session=True,
        )
    try:
        yield child
    finally:
        if child.poll() is None:
            os.killpg(child.pid, signal.SIGKILL)
            child.wait()


def wait_for_exit(child: subprocess.Popen[bytes], is_hung: Callable[[], bool] = lambda: False) -> int | None:
    """Wait for a program to end, and return its exit status, or None as soon as `is_hung` returns true.

    On a worker thread, the wait also ends when the thread's caller is interrupted.
    """
    while not is_hung():
        check_interrupt()
        with contextlib.suppress(subprocess.TimeoutExpired):
            return child.wait(_POLL_INTERVAL_S)
    return None
