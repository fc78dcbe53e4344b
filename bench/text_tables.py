"""Time the reader of text tables beside numpy.loadtxt, and give the peak memory of `apply` on the same file.

python bench/text_tables.py [ROWS]
"""

import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from timing import command, timed

from fiberdpd.model import Alphabet, read_symbols


def best_seconds(work: Callable[[], object]) -> float:
    return min(timed(work)[0] for _ in range(3))


def main(rows: int) -> None:
    command("build", "pyramid-small", "-o", "core")
    values = Alphabet(2).draw(rows, 0).view(float) / 10**0.5
    np.savetxt("symbols.csv", values, "%.6f", ",", header="XI,XQ,YI,YQ", comments="")
    loadtxt_s = best_seconds(lambda: np.loadtxt("symbols.csv", delimiter=",", skiprows=1))
    ours_s = best_seconds(lambda: read_symbols("symbols.csv", "16qam"))
    print(f"{rows:,} rows, {Path('symbols.csv').stat().st_size / 1e6:.0f} MB")
    print(f"numpy.loadtxt {loadtxt_s:.2f} s, read_symbols {ours_s:.2f} s: {ours_s / loadtxt_s:.1f} times as long")
    for output in ("out.npy", "out.npy", "out.csv"):  # the first run may compile kernels
        seconds, megabytes = command("apply", "core", "symbols.csv", "-o", output)
        print(f"apply -o {output}: {seconds:.1f} s, {megabytes:.0f} MB")
        assert Path(output).exists()
    Path("names.csv").write_text(",".join(f"c{number}" for number in range(2_000_000)) + "\n1,3,1,1\n")
    seconds, megabytes = command("apply", "core", "names.csv", "-o", "no.npy", exit_status=2)
    print(f"refusing two million names: {seconds:.1f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(int(sys.argv[1]) if sys.argv[1:] else 2_000_000)
