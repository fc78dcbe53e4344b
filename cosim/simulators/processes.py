"""Scratch folders, and programs that end with their caller."""

import contextlib
import os
import re
import signal
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from fiberdpd.common.threads import check_interrupt


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    plain = re.fullmatch(r"[\w/.+-]+", os.path.realpath(tempfile.gettempdir()), re.ASCII)
    with tempfile.TemporaryDirectory(
        prefix="fiberdpd-", dir=None if plain else "/tmp", ignore_cleanup_errors=True
    ) as name:
        yield Path(name)


@contextlib.contextmanager
def process(
    command: Sequence[str | Path], folder: Path, log: Path, environment: dict[str, str]
) -> Iterator[subprocess.Popen[bytes]]:
    """A program whose children all end with the block."""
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


def exit_status(child: subprocess.Popen[bytes]) -> int:
    """Wait for a program to end. On a worker thread, the wait ends when the caller is interrupted."""
    while True:
        check_interrupt()
        with contextlib.suppress(subprocess.TimeoutExpired):
            return child.wait(0.2)
