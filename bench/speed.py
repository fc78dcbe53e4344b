"""Time fiberdpd, and its peer OptiCommPy in the same run on the same cores.

    python bench/speed.py [--before COMMIT] [PART ...]

The parts are channel, fft, build, apply, memory, cosim, regression, wordlength, demo and paper.
With `--before`, each command is also timed as it was in that commit. `paper` runs only when named.

The figures are measured as follows, on the paper's link:

- `channel` sends 2¹⁴ symbols at 3 dBm, with two samples per symbol and no noise or PMD, against `manakovSSF`. At steps
  of 0.8 km, ours runs in single precision and the peer in its default double precision. They agreed to −60 dB.
- The fastest settings of each channel are searched against a run with four samples per symbol and 60 steps per span.
  The search chose 6 steps per span for ours, and 1.6 km, single precision and two iterations for the peer.
- Our own FFT serves only powers of two, so ten times the symbols take far more than ten times as long.
- Commands are timed as whole processes. `build`, `demo` and `paper` start from an empty cache, so they also compile
  their kernels. The small transmitter of `wordlength` has been built before its study.
- `apply` and the peer's `perturbationNLIN`, with a window of 100 on 2¹⁷ symbols, are each the best of three runs.
"""

import argparse
import contextlib
import functools
import logging
import math
import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import scipy.fft
from optic.models.channels import manakovSSF
from optic.models.perturbation import perturbationNLIN
from optic.utils import parameters
from timing import FIBERDPD, best_seconds, run_command, timed

from fiberdpd.common.arrays import Symbols
from fiberdpd.model import Alphabet, Link, Signal, Simulation, transmit
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import error_db

ROOT = Path(__file__).resolve().parent.parent
LINK, SIGNAL, LAUNCH_DBM = Link(), Signal(), 3.0  # the defaults are the paper's link and signal
LEVELS = Alphabet(2).draw(2**14, seed=0)
SHORT_LEVELS = Alphabet(2).draw(2**10, seed=0)  # for the search for the fastest settings
MAX_ERROR_DB = -50  # against a run with `CONVERGED_SETTINGS`
CONVERGED_SETTINGS: dict[str, Any] = {"samples_per_symbol": 4, "steps_per_span": 60}
ONE_LANE = "--set=hardware.lanes=1"
SMALL_TRANSMITTER = "link.spans=4", "predistorter.luts_per_lane=1500", "hardware.lanes=2"
# The fibre of `LINK`, in OptiCommPy's names and units.
PEER_LINK = {
    "alpha": 0.2,  # dB/km
    "D": 20.47 * 2 * math.pi * 299_792.458 / 1550**2,  # ps/nm/km, from |β₂| in ps²/km at 1550 nm
    "gamma": 1.22,  # 1/W/km
    "Fc": 299_792_458 / 1550e-9,  # Hz
}

Settings = dict[str, Any]  # keyword arguments of `our_channel` or of `peer_channel`


def peer_parameters(**values: object) -> Any:
    """Return OptiCommPy's parameter object for the paper's fibre, with these further values."""
    peer = parameters()
    vars(peer).update(PEER_LINK, **values)
    return peer


def our_channel(link: Link = LINK, levels: Symbols = LEVELS, **settings: Any) -> Symbols:
    """Send N × 2 symbols through our channel with no noise or PMD. `settings` are fields of `Simulation`."""
    return transmit(levels, link, SIGNAL, LAUNCH_DBM, Simulation(noise=False, pmd=False, **settings))


def peer_channel(levels: Symbols = LEVELS, prec: Any = np.complex128, **settings: object) -> Symbols:
    """Send N × 2 symbols through OptiCommPy's channel, between our transmitter and our receiver.

    `prec` and `settings` are parameters of its `manakovSSF`: the precision, and those of the steps.
    """
    transceiver = Transceiver(LINK, SIGNAL, LAUNCH_DBM, len(levels), Simulation())
    field = scipy.fft.ifft(transceiver.launch_spectrum(levels), norm="forward").T.astype(prec, order="C")
    peer = peer_parameters(Ltotal=2800, Lspan=80, Fs=64e9, amp="ideal", prgsBar=False, prec=prec, **settings)
    return transceiver.receive(scipy.fft.fft(manakovSSF(field, peer).T, norm="forward"))


def find_fastest_settings(channel: Callable[..., Symbols], families: list[list[Settings]]) -> Settings:
    """Return the settings at which a channel is fastest on a short block, with an error within `MAX_ERROR_DB`.

    Each family lists its settings from coarse to fine. So its search ends at the first that is accurate enough, or that
    is slower than the best so far.
    """
    reference = our_channel(levels=SHORT_LEVELS, **CONVERGED_SETTINGS)
    seconds_of_best, best_settings = math.inf, None
    for family in families:
        for settings in family:
            seconds, received = timed(functools.partial(channel, levels=SHORT_LEVELS, **settings))
            if seconds >= seconds_of_best:
                break
            if error_db(received, reference) <= MAX_ERROR_DB:
                seconds_of_best, best_settings = seconds, settings
                break
    if best_settings is None:
        raise ValueError(f"no settings of {channel.__name__} are within {MAX_ERROR_DB} dB")
    return best_settings


def time_fastest(label: str, channel: Callable[..., Symbols], families: list[list[Settings]]) -> float:
    """Time a channel on the full block at its fastest accurate settings, print the result, and return the seconds."""
    settings = find_fastest_settings(channel, families)
    seconds, received = timed(functools.partial(channel, **settings))
    reference = our_channel(**CONVERGED_SETTINGS)
    print(f"  {label}: {seconds:.2f} s at {error_db(received, reference):.1f} dB, with {settings}")
    return seconds


def peer_families() -> list[list[Settings]]:
    """Return the peer's settings to search: single precision, one or two iterations, and equal or adaptive steps."""
    equal_steps: list[Settings] = [
        {"hz": 80 / steps, "nlprMethod": False} for steps in (20, 25, 32, 40, 50, 64, 80, 100)
    ]
    adaptive_steps: list[Settings] = [{"maxNlinPhaseRot": rad} for rad in (0.02, 0.014, 0.01, 0.007, 0.005)]
    families = []
    for iterations in (1, 2):
        for step_choices in (equal_steps, adaptive_steps):
            families.append([{"prec": np.complex64, "maxIter": iterations} | choice for choice in step_choices])
    return families


def time_channel() -> None:
    """Time both channels at equal steps and at their fastest, and then ours on a longer link and a longer block."""
    our_channel(Link(spans=1))  # compiles the kernels
    our_s, our_received = timed(lambda: our_channel(step_km=0.8))
    peer_s, peer_received = timed(lambda: peer_channel(hz=0.8, nlprMethod=False))
    print(f"channel, 0.8 km: {our_s:.2f} s, peer {peer_s:.1f} s, {peer_s / our_s:.0f} times")
    print(f"  they differ by {error_db(our_received, peer_received):.0f} dB")

    print(f"channel within {MAX_ERROR_DB} dB:")
    our_fast_s = time_fastest("ours", our_channel, [[{"steps_per_span": steps} for steps in range(2, 20)]])
    peer_fast_s = time_fastest("theirs", peer_channel, peer_families())
    print(f"  {peer_fast_s / our_fast_s:.0f} times, and {peer_s / our_fast_s:.0f} times the peer at 0.8 km")

    default_s, _ = timed(our_channel)
    long_levels = Alphabet(2).draw(10 * len(LEVELS), seed=0)
    long_link_s, _ = timed(lambda: our_channel(Link(spans=350)))
    long_block_s, _ = timed(lambda: our_channel(levels=long_levels))
    print(
        f"channel at ten times the spans: {long_link_s / default_s:.1f} times as long; "
        f"at ten times the symbols: {long_block_s / default_s:.1f}"
    )


def time_fft() -> None:
    """Time one pass through the link, as every measurement makes it, on our own FFT and on SciPy's."""
    for symbols in (2**12, 2**15, 2**17):
        send = functools.partial(transmit, Alphabet(2).draw(symbols, seed=0), LINK, SIGNAL, LAUNCH_DBM)
        our_s = best_seconds(functools.partial(send, Simulation(scipy_fft=False)), repeats=4)
        scipy_s = best_seconds(functools.partial(send, Simulation(scipy_fft=True)), repeats=4)
        print(f"{symbols:,} symbols: {our_s:.2f} s on our FFT, {scipy_s:.2f} s on SciPy's, {scipy_s / our_s:.1f} times")


def time_build() -> None:
    """Time `build` for several presets, each from an empty cache, and then `--help`."""
    designs = [
        [preset, ONE_LANE]
        for preset in ("transmitter", "pyramid", "balanced", "paper", "compact")
        if has_preset(preset)
    ]
    designs.append(["compact", "--set=hardware.lanes=64", "--set=hardware.dies=1"])
    for design_arguments in designs:
        run_command("cache", "clear")
        seconds, peak_mb = run_command("build", *design_arguments, "-o", "built")
        print(f"build {' '.join(design_arguments)}: {seconds:.1f} s, {peak_mb:.0f} MB")
    help_s = best_seconds(lambda: subprocess.check_output([*FIBERDPD, "--help"]), repeats=5)
    print(f"--help: {help_s:.2f} s")


def save_symbols(count: int) -> None:
    """Write so many symbol pairs to `in.npy`. One block repeats, so that a long file needs little memory."""
    block = Alphabet(2).draw(2**20, seed=0).astype(np.complex64)
    with Path("in.npy").open("wb") as file:
        np.lib.format.write_array_header_1_0(file, {"descr": "<c8", "fortran_order": False, "shape": (count, 2)})
        for start in range(0, count, len(block)):
            file.write(block[: count - start].tobytes())


def time_apply() -> None:
    """Compare the symbols per second of `apply` with those of the peer's first-order perturbation model."""
    peer = peer_parameters(lspan=80, length=2800, Rs=32e9, matrixOrder=50, Pin=LAUNCH_DBM)
    perturbationNLIN(LEVELS[:512].copy(), peer)  # a warm-up, which is not timed
    levels = Alphabet(2).draw(2**17, seed=0)
    peer_s = min(timed(functools.partial(perturbationNLIN, levels.copy(), peer))[0] for _ in range(3))
    peer_rate = len(levels) / peer_s

    count = 2**23
    save_symbols(count)
    presets = ["pyramid-small", "transmitter"] if has_preset("transmitter") else ["pyramid-small"]
    for preset in presets:
        run_command("build", preset, ONE_LANE, "-o", preset)
        arguments = "apply", preset, "in.npy", "-o", "out.npy", "--engine", "fixed", "--force"
        seconds, peak_mb = min(run_command(*arguments) for _ in range(3))
        print(
            f"apply {preset}, {count:,} symbols: {seconds:.1f} s, {peak_mb:.0f} MB, "
            f"{count / seconds / peer_rate:.0f} times the peer's {peer_rate:,.0f} a second"
        )


def measure_memory() -> None:
    """Print the peak memory of `apply` on a short file and on a long one, which should take no more."""
    run_command("build", "pyramid-small", ONE_LANE, "-o", "core")
    for count in (2**22, 2**26):
        save_symbols(count)
        seconds, peak_mb = run_command("apply", "core", "in.npy", "-o", "out.npy", "--force")
        print(f"apply pyramid-small, {count:,} symbols: {seconds:.1f} s, {peak_mb:.0f} MB")


def time_cosim() -> None:
    run_command("build", "pyramid-small", ONE_LANE, "-o", "core")
    arguments = "cosim", "core", "--test", "channel", "--symbols", 10**6
    first_s = run_command(*arguments).seconds
    second_s = run_command(*arguments).seconds
    print(f"cosim, 1,000,000 symbols: {second_s:.0f} s, or {first_s:.0f} s with the compile")


def time_regression() -> None:
    run_command("build", "transmitter", ONE_LANE, "-o", "core")
    first_s = run_command("cosim", "core", "--seed", 0).seconds
    second_s = run_command("cosim", "core", "--seed", 1).seconds
    print(f"cosim of a one-lane transmitter: {first_s:.0f} s, and {second_s:.0f} s for a later seed")


def time_wordlength() -> None:
    design_arguments = ["transmitter-small"]
    for override in SMALL_TRANSMITTER:
        design_arguments += ["--set", override]
    run_command("build", *design_arguments, "-o", "small")  # a user also builds a design before studying it
    first_s = run_command("wordlength", *design_arguments, "--max-loss-db", 0.2).seconds
    second_s = run_command("wordlength", *design_arguments, "--max-loss-db", 0.3).seconds
    print(f"wordlength of a small transmitter: {first_s:.0f} s, and {second_s:.0f} s for another target")


def time_from_empty_cache(command_name: str) -> None:
    run_command("cache", "clear")
    seconds, peak_mb = run_command(command_name)
    print(f"{command_name}: {seconds:.0f} s, {peak_mb:.0f} MB")


def has_preset(name: str) -> bool:
    """Tell whether the version that is being timed has a preset. The commit of `--before` may not."""
    return subprocess.run([*FIBERDPD, "init", name], capture_output=True).returncode == 0


def use_commit(commit: str, folder: Path) -> None:
    """Check a commit out within a folder, and make all later commands run it in place of the installed package."""
    checkout = folder / "fiberdpd"
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, checkout], check=True)
    subprocess.run(["git", "-C", checkout, "checkout", "--quiet", "--detach", commit], check=True)
    # The checkout has the name of the package, so Python finds it within `folder`.
    os.environ["PYTHONPATH"] = str(folder)


PARTS: dict[str, Callable[[], None]] = {
    "channel": time_channel,
    "fft": time_fft,
    "build": time_build,
    "apply": time_apply,
    "memory": measure_memory,
    "cosim": time_cosim,
    "regression": time_regression,
    "wordlength": time_wordlength,
    "demo": functools.partial(time_from_empty_cache, "demo"),
    "paper": functools.partial(time_from_empty_cache, "paper"),
}
IN_PROCESS_PARTS = ("channel", "fft")  # they call the library in this process, so they cannot time another commit


def run_parts(names: list[str], commit: str | None = None) -> None:
    """Run these parts in a scratch folder with an empty cache, on the installed package or on a commit."""
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        os.environ["FIBERDPD_CACHE_DIR"] = str(Path(scratch, "cache"))
        if commit:
            print(f"before, at {commit}:")
            use_commit(commit, Path(scratch, "before"))
            names = [name for name in names if name not in IN_PROCESS_PARTS]
        for name in names:
            PARTS[name]()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=[name for name in PARTS if name != "paper"])
    parser.add_argument("--before", metavar="COMMIT")
    options = parser.parse_args()
    logging.disable(logging.WARNING)  # the peer warns at every step that it does not iterate
    run_parts(options.parts)
    if options.before:
        run_parts(options.parts, options.before)


if __name__ == "__main__":
    main()
