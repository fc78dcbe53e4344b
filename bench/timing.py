"""Time a function or a whole `fiberdpd` command. The benchmarks beside this file share these helpers."""

import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

FIBERDPD = (sys.executable, "-m", "fiberdpd.cli")

# A child's peak memory starts from its parent's, so this small parent stands in between. It runs its arguments as a
# command, and prints the exit status and the peak memory in kB.
_PEAK_MEMORY_SCRIPT = (
    "import resource, subprocess, sys; child = subprocess.run(sys.argv[1:], capture_output=True);"
    "print(child.returncode, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Usage(NamedTuple):
    """The time and the memory that a process took."""

    seconds: float
    peak_mb: float


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """Call a function, and return the seconds that it took and its result."""
    start_s = time.perf_counter()
    result = work()
    return time.perf_counter() - start_s, result


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    """Call a function several times, and return the shortest time that it took."""
    return min(timed(work)[0] for _ in range(repeats))


def run_command(*arguments: object, exit_status: int = 0) -> Usage:
    """Run `fiberdpd` with these arguments in a process of its own, which must end with this exit status."""
    command = [*FIBERDPD, *map(str, arguments)]
    seconds, output = timed(lambda: subprocess.check_output([sys.executable, "-c", _PEAK_MEMORY_SCRIPT, *command]))
    status, peak_kb = map(int, output.split())
    if status != exit_status:
        raise subprocess.CalledProcessError(status, command)
    return Usage(seconds, peak_kb / 1e3)
