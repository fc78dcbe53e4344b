"""Our speed, and OptiCommPy's in the same run on the same cores.

python bench/speed.py [--before COMMIT] [PART ...]

The parts are channel, fft, build, apply, memory, cosim, regression, wordlength, demo and paper.
With `--before`, each command is also timed as it was in that commit. `paper` runs only when named.
"""

import argparse
import contextlib
import functools
import logging
import math
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import scipy.fft
from optic.models.channels import manakovSSF
from optic.models.perturbation import perturbationNLIN
from optic.utils import parameters
from timing import command, timed

from fiberdpd.common.arrays import Symbols
from fiberdpd.model import Alphabet, Link, Signal, Simulation, transmit
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import error_db

ROOT = Path(__file__).resolve().parent.parent
LINK, SIGNAL, LAUNCH_DBM = Link(), Signal(), 3.0
LEVELS, SHORT = Alphabet(2).draw(2**14, 0), Alphabet(2).draw(2**10, 0)
SMALL = "link.spans=4", "predistorter.luts_per_lane=1500", "hardware.lanes=2"
CONVERGED: dict[str, Any] = {"samples_per_symbol": 4, "steps_per_span": 60}
PEER_LINK = {"alpha": 0.2, "D": 20.47 * 2 * math.pi * 299_792.458 / 1550**2, "gamma": 1.22, "Fc": 299_792_458 / 1550e-9}


def settings(**values: object) -> Any:
    vars(peer := parameters()).update(PEER_LINK, **values)
    return peer


def ours(link: Link = LINK, levels: Symbols = LEVELS, **options: Any) -> Symbols:
    return transmit(levels, link, SIGNAL, LAUNCH_DBM, Simulation(noise=False, pmd=False, **options))


def theirs(levels: Symbols = LEVELS, prec: Any = np.complex128, **options: object) -> Symbols:
    system = Transceiver(LINK, SIGNAL, LAUNCH_DBM, len(levels), Simulation())
    field = scipy.fft.ifft(system.launch_spectrum(levels), norm="forward").T.astype(prec, order="C")
    peer = settings(Ltotal=2800, Lspan=80, Fs=64e9, amp="ideal", prgsBar=False, prec=prec, **options)
    return system.receive(scipy.fft.fft(manakovSSF(field, peer).T, norm="forward"))


def fastest(run: Callable[..., Symbols], families: list[list[dict[str, Any]]]) -> float:
    """Seconds at the fastest setting within −50 dB. Each family runs from coarse to fine, on a short block."""
    converged, found = ours(levels=SHORT, **CONVERGED), []
    for family in families:
        for setting in family:
            seconds, result = timed(functools.partial(run, levels=SHORT, **setting))
            if error_db(result, converged) <= -50:
                found.append((seconds, setting))
                break
            if found and seconds > min(best for best, _ in found):
                break
    setting = min(found, key=lambda each: each[0])[1]
    seconds, result = timed(functools.partial(run, **setting))
    print(f"  {run.__name__}: {seconds:.2f} s at {error_db(result, ours(**CONVERGED)):.1f} dB, with {setting}")
    return seconds


def channel() -> None:
    ours(Link(spans=1))
    our_s, our_result = timed(lambda: ours(step_km=0.8))
    peer_s, peer_result = timed(lambda: theirs(hz=0.8, nlprMethod=False))
    print(f"channel, 0.8 km: {our_s:.2f} s, peer {peer_s:.1f} s, {peer_s / our_s:.0f} times")
    print(f"  they differ by {error_db(our_result, peer_result):.0f} dB")

    print("channel within -50 dB:")
    fast_s = fastest(ours, [[{"steps_per_span": steps} for steps in range(2, 20)]])
    equal = [{"hz": 80 / steps, "nlprMethod": False} for steps in (20, 25, 32, 40, 50, 64, 80, 100)]
    adaptive = [{"maxNlinPhaseRot": rad} for rad in (0.02, 0.014, 0.01, 0.007, 0.005)]
    cheap = [{"prec": np.complex64, "maxIter": iterations} for iterations in (1, 2)]
    peer_fast_s = fastest(theirs, [[base | step for step in steps] for base in cheap for steps in (equal, adaptive)])
    print(f"  {peer_fast_s / fast_s:.0f} times, and {peer_s / fast_s:.0f} times the peer at 0.8 km")
    base_s, longer = timed(ours)[0], Alphabet(2).draw(10 * len(LEVELS), 0)
    ratios = timed(lambda: ours(Link(spans=350)))[0] / base_s, timed(lambda: ours(levels=longer))[0] / base_s
    print("channel at ten times the spans: {:.1f} times as long; at ten times the symbols: {:.1f}".format(*ratios))


def fft() -> None:
    """What our own transforms earn: the channel of every measurement, on them and on SciPy's."""
    for symbols in (2**12, 2**15, 2**17):
        levels = Alphabet(2).draw(symbols, 0)
        runs = [
            functools.partial(transmit, levels, LINK, SIGNAL, LAUNCH_DBM, Simulation(scipy_fft=each))
            for each in (False, True)
        ]
        our_s, scipy_s = (min(timed(run)[0] for _ in range(4)) for run in runs)
        print(f"{symbols:,} symbols: {our_s:.2f} s on our FFT, {scipy_s:.2f} s on SciPy's, {scipy_s / our_s:.1f} times")


def build() -> None:
    for words in (
        *[["transmitter"]] * has_preset("transmitter"),
        ["pyramid"],
        ["balanced"],
        ["paper"],
        ["compact"],
        ["compact", "--set", "hardware.lanes=64"],
    ):
        command("cache", "clear")
        print(f"build {' '.join(words)}:", "{:.1f} s, {:.0f} MB".format(*command("build", *words, "-o", "built")))
    usage = functools.partial(subprocess.check_output, [sys.executable, "-m", "fiberdpd.cli", "--help"])
    print(f"--help: {min(timed(usage)[0] for _ in range(5)):.2f} s")


def save_symbols(count: int) -> None:
    block = Alphabet(2).draw(2**20, 0).astype(np.complex64)
    with Path("in.npy").open("wb") as file:
        np.lib.format.write_array_header_1_0(file, {"descr": "<c8", "fortran_order": False, "shape": (count, 2)})
        for start in range(0, count, len(block)):
            file.write(block[: count - start].tobytes())


def apply() -> None:
    peer = settings(lspan=80, length=2800, Rs=32e9, matrixOrder=50, Pin=LAUNCH_DBM)
    perturbationNLIN(LEVELS[:512].copy(), peer)
    levels = Alphabet(2).draw(2**17, 0)
    peer_rate = len(levels) / min(timed(functools.partial(perturbationNLIN, levels.copy(), peer))[0] for _ in range(3))
    save_symbols(count := 2**23)
    for preset in ("pyramid-small", "transmitter") if has_preset("transmitter") else ("pyramid-small",):
        command("build", preset, "-o", preset)
        words = "apply", preset, "in.npy", "-o", "out.npy", "--engine", "fixed", "--force"
        seconds, megabytes = min(command(*words) for _ in range(3))
        print(
            f"apply {preset}, {count:,} symbols: {seconds:.1f} s, {megabytes:.0f} MB, "
            f"{count / seconds / peer_rate:.0f} times the peer's {peer_rate:,.0f} a second"
        )


def memory() -> None:
    """A long file must take no more memory than a short one."""
    command("build", "pyramid-small", "-o", "core")
    for count in (2**22, 2**26):
        save_symbols(count)
        seconds, megabytes = command("apply", "core", "in.npy", "-o", "out.npy", "--force")
        print(f"apply pyramid-small, {count:,} symbols: {seconds:.1f} s, {megabytes:.0f} MB")


def cosim() -> None:
    command("build", "pyramid-small", "-o", "core")
    first, again = (command("cosim", "core", "--test", "channel", "--symbols", 10**6)[0] for _ in range(2))
    print(f"cosim, 1,000,000 symbols: {again:.0f} s, or {first:.0f} s with the compile")


def regression() -> None:
    command("build", "transmitter", "-o", "core")
    first, later = (command("cosim", "core", "--seed", seed)[0] for seed in range(2))
    print(f"cosim of a one-lane transmitter: {first:.0f} s, and {later:.0f} s for a later seed")


def wordlength() -> None:
    design = "transmitter-small", *(word for key in SMALL for word in ("--set", key))
    command("build", *design, "-o", "small")  # as a user has, before a study
    first, second = (command("wordlength", *design, "--max-loss-db", loss_db)[0] for loss_db in (0.2, 0.3))
    print(f"wordlength of a small transmitter: {first:.0f} s, and {second:.0f} s for another target")


def demo() -> None:
    command("cache", "clear")
    print("demo: {:.0f} s, {:.0f} MB".format(*command("demo")))


def paper() -> None:
    command("cache", "clear")
    print("paper: {:.0f} s, {:.0f} MB".format(*command("paper")))


def has_preset(name: str) -> bool:
    return not subprocess.run([sys.executable, "-m", "fiberdpd.cli", "init", name], capture_output=True).returncode


def check_out(commit: str, folder: Path) -> None:
    """As `folder`/fiberdpd, so that `folder` on PYTHONPATH takes the place of the installed package."""
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder / "fiberdpd"], check=True)
    subprocess.run(["git", "-C", folder / "fiberdpd", "checkout", "--quiet", "--detach", commit], check=True)


def main() -> None:
    parts = {
        part.__name__: part for part in (channel, fft, build, apply, memory, cosim, regression, wordlength, demo, paper)
    }
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(parts)[:-1])
    parser.add_argument("--before", metavar="COMMIT")
    options = parser.parse_args()
    logging.disable(logging.WARNING)  # the peer warns at every step that it does not iterate
    for commit in (None, options.before) if options.before else (None,):
        with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
            os.environ["FIBERDPD_CACHE_DIR"] = str(Path(scratch, "cache"))
            if commit:
                print(f"before, at {commit}:")
                check_out(commit, Path(scratch, "before"))
                os.environ["PYTHONPATH"] = str(Path(scratch, "before"))
            for name in options.parts:
                if not (commit and name in ("channel", "fft")):  # which run in this process
                    parts[name]()


if __name__ == "__main__":
    main()
