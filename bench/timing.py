"""Time a function or a whole command, for the benchmarks beside this file."""

import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

# A child's peak memory starts from its parent's, so a small parent stands in between.
_PEAK_MEMORY = (
    "import resource, subprocess, sys; child = subprocess.run(sys.argv[1:], capture_output=True);"
    "print(child.returncode, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def command(*words: object, exit_status: int = 0) -> tuple[float, float]:
    """Return the seconds and the peak MB of a whole fiberdpd process, which must end with this exit status."""
    line = [sys.executable, "-m", "fiberdpd.cli", *map(str, words)]
    seconds, output = timed(lambda: subprocess.check_output([sys.executable, "-c", _PEAK_MEMORY, *line]))
    status, kilobytes = map(int, output.split())
    if status != exit_status:
        raise subprocess.CalledProcessError(status, line)
    return seconds, kilobytes / 1e3
