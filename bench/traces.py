"""The receiver on simulated traces: tables of docs/results.md.

PYTHONPATH=tests python bench/traces.py [ideal] [kerr] [board] [speed]

The tests' own lasers and scope make the traces of `ideal` and `kerr`, so those share no code with the receiver.
"""

import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import scipy.io
from boards import example_board
from scopes import Bench, behind_the_fibre

from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import Alphabet, Design, Trace, load_design, measure, override
from fiberdpd.studies import Scope, measure_front_end, measured_gain, simulated_trace, waveform

SYMBOLS = 2**16


def ideal() -> None:
    """The worst of the four corners of offset and clock."""
    for subcarriers in (1, 4):
        design = load_design("pyramid-small", [f"signal.subcarriers={subcarriers}"])
        sent = Alphabet.of(design.signal).draw(SYMBOLS // 2, 1)
        for linewidth_khz in (0, 200):
            losses_db = []
            for seed, (offset_ghz, clock_ppm) in enumerate([(2, 100), (2, -100), (-2, 100), (-2, -100)]):
                bench = Bench(subcarriers=subcarriers, symbols=SYMBOLS, ps_per_nm=22_500, seed=seed)
                bench = replace(bench, linewidth_khz=linewidth_khz, offset_ghz=offset_ghz, clock_ppm=clock_ppm)
                codes, ideal_db = bench.record(sent)
                losses_db.append(ideal_db - measure(design, sent, Trace(codes, bench.rate_gsa)).quality.snr_db)
            print(f"| {subcarriers} | {linewidth_khz} | {min(losses_db):.2f} to {max(losses_db):.2f} |", flush=True)


def kerr() -> None:
    """Where a phase tracker could take distortion for the lasers' noise."""
    for preset, keys in (
        ("pyramid", ["link.precompensation=0"]),
        ("pyramid", []),
        ("subcarriers", ["link.precompensation=0"]),
    ):
        design = load_design(preset, keys)
        sent = Alphabet.of(design.signal).draw(SYMBOLS, 1)
        for launch_dbm in (0, 3):
            codes, ideal_db = behind_the_fibre(design, sent, launch_dbm, Bench(symbols=SYMBOLS))
            ours = measure(design, sent, Trace(codes, 80)).quality
            shown = f"{ideal_db:.2f} | {ours.snr_db:.2f} ± {ours.snr_db_ci:.2f}"
            print(f"| {preset} {' '.join(keys)} | {launch_dbm} | {shown} |", flush=True)


def board() -> None:
    """The example board, known only from back-to-back traces at an SNR of 25 dB."""
    design = load_design("transmitter")
    true = replace(design, front_end=example_board())
    on_the_bench = override(true, "signal.transceiver_snr_db=25")
    scope = Scope(sample_rate_gsa=80, skew_ps=(0, 3, -2, 4))
    sent = Alphabet.of(design.signal).draw(SYMBOLS // 2, 1)
    fit = None
    for round_ in (1, 2):
        trace = simulated_trace(on_the_bench, sent, scope, None, played=fit and waveform(fit, sent), seed=round_)
        found = measure_front_end(design, sent, trace, played=fit)
        fit = fit_design(replace(design, front_end=found.front_end))
        print(f"| Round {round_} | {found.figures['drive_v_pi']} | {_gain_behind(true, fit):.2f} |", flush=True)
    print(f"| The true board | 0.8 | {_gain_behind(true, fit_design(true)):.2f} |", flush=True)

    assert fit
    fresh = Alphabet.of(design.signal).draw(SYMBOLS, 2)
    ours, theirs = (
        measure(
            design, fresh, simulated_trace(true, fresh, scope, dbm, played=waveform(fit, fresh, baseline=plain), seed=3)
        )
        for plain, dbm in ((False, fit.launch_dbm), (True, fit.baseline_dbm))
    )
    print("From traces behind the fibre:", measured_gain(fit, [ours], [theirs]).tables["gain"][0])


def _gain_behind(true: Design, fit: Fit) -> float:
    """Of the core's codes through the true board, as `build` measures a gain."""
    trial = Trial.draw(true.link, true.signal, SYMBOLS, 0)
    return measure_gain(replace(fit, design=true), trial, fit.model.sent(trial.levels)).gain_db


def speed() -> None:
    """The command on a compressed MAT-file, with its page. The trace repeats without a seam."""
    design = load_design("pyramid")
    sent = Alphabet.of(design.signal).draw(2**15, 1)
    period = 5 * len(sent) // 2
    codes, _ = Bench(symbols=len(sent), clock_ppm=0, offset_ghz=1.25, ps_per_nm=22_500, start=0).record(sent)
    with tempfile.TemporaryDirectory() as scratch:
        np.save(Path(scratch, "sent.npy"), sent)
        for samples in (5_000_000, 50_000_000):
            channels = {f"CH{at + 1}": np.resize(codes[:period, at], (samples, 1)).astype(np.int16) for at in range(4)}
            scipy.io.savemat(Path(scratch, "trace.mat"), channels, do_compression=True)
            del channels
            command = [sys.executable, "-c", _WITH_PEAK, "measure", "pyramid", "sent.npy", "trace.mat"]
            started = time.monotonic()
            ran = subprocess.run(
                [*command, "--sample-rate-gsa", "80"], cwd=scratch, check=True, capture_output=True, text=True
            )
            seconds = time.monotonic() - started
            print(f"| {samples:,} | {seconds:.0f} | {int(ran.stdout.split()[-2]) / 1e6:.2f} |", flush=True)


# A child's own peak: what the system counts for it includes its parent's.
_WITH_PEAK = """
import sys
from fiberdpd.cli import main
status = main()
print(next(line for line in open("/proc/self/status") if line.startswith("VmHWM")))
sys.exit(status)
"""

if __name__ == "__main__":
    parts = {part.__name__: part for part in (ideal, kerr, board, speed)}
    for part in sys.argv[1:] or parts:
        parts[part]()
