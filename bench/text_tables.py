"""Time the reader of text tables beside numpy.loadtxt, and give the peak memory of `apply` on the same file.

python bench/text_tables.py [ROWS]
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from fiberdpd.model import Alphabet, read_symbols

COMMAND = [sys.executable, "-m", "fiberdpd.cli"]


def best_seconds(work: Callable[[], object]) -> float:
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


def run(*arguments: object) -> tuple[float, float]:
    """Run a command, and return its seconds and its peak memory in MB."""
    # The child's peak would otherwise start from this process's own.
    measuring = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    start = time.perf_counter()
    kilobytes = subprocess.check_output([sys.executable, "-c", measuring, *COMMAND, *map(str, arguments)])
    return time.perf_counter() - start, int(kilobytes) / 1e3


def main(rows: int) -> None:
    subprocess.run([*COMMAND, "build", "pyramid-small", "-o", "core"], check=True, capture_output=True)
    values = Alphabet(2).draw(rows, 0).view(float) / 10**0.5
    np.savetxt("symbols.csv", values, "%.6f", ",", header="XI,XQ,YI,YQ", comments="")
    loadtxt_s = best_seconds(lambda: np.loadtxt("symbols.csv", delimiter=",", skiprows=1))
    ours_s = best_seconds(lambda: read_symbols("symbols.csv", "16qam"))
    print(f"{rows:,} rows, {Path('symbols.csv').stat().st_size / 1e6:.0f} MB")
    print(f"numpy.loadtxt {loadtxt_s:.2f} s, read_symbols {ours_s:.2f} s: {ours_s / loadtxt_s:.1f} times as long")
    for output in ("out.npy", "out.npy", "out.csv"):  # the first run may compile kernels
        print(f"apply -o {output}: {{:.1f}} s, {{:.0f}} MB".format(*run("apply", "core", "symbols.csv", "-o", output)))
        assert Path(output).exists()
    Path("names.csv").write_text(",".join(f"c{number}" for number in range(2_000_000)) + "\n1,3,1,1\n")
    print("refusing two million names: {:.1f} s, {:.0f} MB".format(*run("apply", "core", "names.csv", "-o", "no.npy")))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(int(sys.argv[1]) if sys.argv[1:] else 2_000_000)
