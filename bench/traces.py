"""Measure the receiver on simulated traces, for "The receiver" in docs/results.md.

With no argument, all parts run. The traces of `ideal` and `kerr` come from the lasers and the scope of
`tests/scopes.py`, which share no code with the receiver. The ideal receiver is told the clock, the carrier and the
polarisation, and sees the same noise.

    PYTHONPATH=tests python bench/traces.py [ideal] [kerr] [board] [speed]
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
SAMPLE_RATE_GSA = 80
RESIDUAL_PS_PER_NM = 22_500  # the dispersion that is left for the receiver to undo
# The lasers' frequency offset in GHz, and the error of the scope's clock in ppm.
CORNERS = [(2, 100), (2, -100), (-2, 100), (-2, -100)]

# This runs `fiberdpd`, and then prints the process's own peak memory, as "VmHWM: <number> kB". The peak that the system
# reports for a child includes its parent's.
COMMAND_WITH_PEAK_MEMORY = """
import sys
from fiberdpd.cli import main
status = main()
print(next(line for line in open("/proc/self/status") if line.startswith("VmHWM")))
sys.exit(status)
"""


def compare_with_ideal_receiver() -> None:
    """Print the least and the greatest loss against an ideal receiver, over the corners of offset and clock."""
    for subcarriers in (1, 4):
        design = load_design("pyramid-small", [f"signal.subcarriers={subcarriers}"])
        sent = Alphabet.of(design.signal).draw(SYMBOLS // 2, seed=1)
        for linewidth_khz in (0, 200):
            losses_db = []
            for seed, (offset_ghz, clock_ppm) in enumerate(CORNERS):
                bench = Bench(
                    subcarriers=subcarriers,
                    symbols=SYMBOLS,
                    ps_per_nm=RESIDUAL_PS_PER_NM,
                    linewidth_khz=linewidth_khz,
                    offset_ghz=offset_ghz,
                    clock_ppm=clock_ppm,
                    seed=seed,
                )
                codes, ideal_snr_db = bench.record(sent)
                quality = measure(design, sent, Trace(codes, bench.rate_gsa)).quality
                losses_db.append(ideal_snr_db - quality.snr_db)
            print(f"| {subcarriers} | {linewidth_khz} | {min(losses_db):.2f} to {max(losses_db):.2f} |", flush=True)


def compare_behind_fibre() -> None:
    """Print the ideal SNR and ours behind the fibre, where a phase tracker could take distortion for laser noise."""
    for preset, overrides in (
        ("pyramid", ["link.precompensation=0"]),
        ("pyramid", []),
        ("subcarriers", ["link.precompensation=0"]),
    ):
        design = load_design(preset, overrides)
        sent = Alphabet.of(design.signal).draw(SYMBOLS, seed=1)
        for launch_dbm in (0, 3):
            codes, ideal_snr_db = behind_the_fibre(design, sent, launch_dbm, Bench(symbols=SYMBOLS))
            quality = measure(design, sent, Trace(codes, SAMPLE_RATE_GSA)).quality
            snr_cells = f"{ideal_snr_db:.2f} | {quality.snr_db:.2f} ± {quality.snr_db_ci:.2f}"
            print(f"| {preset} {' '.join(overrides)} | {launch_dbm} | {snr_cells} |", flush=True)


def characterise_board() -> None:
    """Print the gain of cores built for the example board, known only from back-to-back traces at an SNR of 25 dB.

    The first round plays the plain pulse, and the second plays the core of the first.
    """
    design = load_design("transmitter")
    true_design = replace(design, front_end=example_board())
    noisy_design = override(true_design, "signal.transceiver_snr_db=25")
    scope = Scope(sample_rate_gsa=SAMPLE_RATE_GSA, skew_ps=(0, 3, -2, 4))
    sent = Alphabet.of(design.signal).draw(SYMBOLS // 2, seed=1)
    fit = None
    for round_number in (1, 2):
        played = waveform(fit, sent) if fit else None
        trace = simulated_trace(noisy_design, sent, scope, launch_dbm=None, played=played, seed=round_number)
        board = measure_front_end(design, sent, trace, played=fit)
        fit = fit_design(replace(design, front_end=board.front_end))
        gain_db = gain_behind_board_db(true_design, fit)
        print(f"| Round {round_number} | {board.figures['drive_v_pi']} | {gain_db:.2f} |", flush=True)
    print(f"| The true board | 0.8 | {gain_behind_board_db(true_design, fit_design(true_design)):.2f} |", flush=True)

    assert fit
    fresh_symbols = Alphabet.of(design.signal).draw(SYMBOLS, seed=2)
    measurements = []
    for is_baseline, launch_dbm in ((False, fit.launch_dbm), (True, fit.baseline_dbm)):
        played = waveform(fit, fresh_symbols, baseline=is_baseline)
        trace = simulated_trace(true_design, fresh_symbols, scope, launch_dbm, played=played, seed=3)
        measurements.append(measure(design, fresh_symbols, trace))
    predistorted, baseline = measurements
    print("From traces behind the fibre:", measured_gain(fit, [predistorted], [baseline]).tables["gain"][0])


def gain_behind_board_db(true_design: Design, fit: Fit) -> float:
    """Send a core's codes through the true design's front end and link, and measure the gain as `build` does."""
    trial = Trial.draw(true_design.link, true_design.signal, SYMBOLS, seed=0)
    return measure_gain(replace(fit, design=true_design), trial, fit.model.sent(trial.levels)).gain_db


def time_measure_command() -> None:
    """Print the seconds and the peak GB of `fiberdpd measure`, with its page, on long compressed MAT-files."""
    design = load_design("pyramid")
    sent = Alphabet.of(design.signal).draw(2**15, seed=1)
    # With this clock and this offset, one period of the trace repeats without a seam.
    bench = Bench(symbols=len(sent), clock_ppm=0, offset_ghz=1.25, ps_per_nm=RESIDUAL_PS_PER_NM, start=0)
    codes, _ = bench.record(sent)
    period_samples = 5 * len(sent) // 2  # 80 GSa/s over 32 GBd
    arguments = "measure", "pyramid", "sent.npy", "trace.mat", "--sample-rate-gsa", str(SAMPLE_RATE_GSA)
    command = [sys.executable, "-c", COMMAND_WITH_PEAK_MEMORY, *arguments]
    with tempfile.TemporaryDirectory() as scratch:
        np.save(Path(scratch, "sent.npy"), sent)
        for samples in (5_000_000, 50_000_000):
            save_repeated_trace(Path(scratch, "trace.mat"), codes[:period_samples], samples)
            start_s = time.monotonic()
            process = subprocess.run(command, cwd=scratch, check=True, capture_output=True, text=True)
            seconds = time.monotonic() - start_s
            peak_kb = int(process.stdout.split()[-2])
            print(f"| {samples:,} | {seconds:.0f} | {peak_kb / 1e6:.2f} |", flush=True)


def save_repeated_trace(path: Path, period: np.ndarray, samples: int) -> None:
    """Repeat one period of a scope's codes, M × 4, to so many samples, and save it as a compressed MAT-file."""
    channels = {f"CH{index + 1}": np.resize(period[:, index], (samples, 1)).astype(np.int16) for index in range(4)}
    scipy.io.savemat(path, channels, do_compression=True)


if __name__ == "__main__":
    parts = {
        "ideal": compare_with_ideal_receiver,
        "kerr": compare_behind_fibre,
        "board": characterise_board,
        "speed": time_measure_command,
    }
    for part in sys.argv[1:] or parts:
        parts[part]()
