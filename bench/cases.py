"""Measure the pyramid on other signals, symbol rates and links, and both schemes after calibration.

Each part prints figures for docs/results.md. With no argument, all parts run. Gains are measured as `build` does.
After calibration, each table is measured on the true link, on fresh symbols, at the launch power that it names.

    python bench/cases.py [signals] [baud] [loaded] [calibration]
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from fiberdpd.hdl.folder.opening import open_core
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.retarget import retarget
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import Alphabet, Simulation, load_design, transmit
from fiberdpd.studies.lab.calibrating import calibrate

CAPTURE_LAUNCH_DBM = 2


def two_rings(point_counts: tuple[int, int], radius_ratio: float, rotation_deg: float) -> str:
    """Return the override for a constellation of two rings. The outer ring is scaled and rotated against the inner."""
    inner, outer = (np.exp(2j * np.pi * (np.arange(count) + 0.5) / count) for count in point_counts)
    points = np.r_[inner, radius_ratio * outer * np.exp(1j * np.radians(rotation_deg))]
    return f"signal.constellation={np.c_[points.real, points.imag].round(5).tolist()}"


def print_row(name: str, fit: Fit) -> None:
    """Print a fit's gain, its gain over a baseline with the same precompensation, and its fixed-point loss, in dB."""
    figures = assess(fit).figures
    values_db = figures.gain_db, figures.gain_from_core_alone_db, figures.fixed_point_loss_db
    cells = " | ".join(f"{value_db:.2f}" for value_db in values_db)
    print(f"| {name} | {cells} |", flush=True)


def compare_signals() -> None:
    overrides_by_signal = {
        "64QAM, shaped to 5 bits": ["signal.modulation=64qam", "signal.entropy_bits=5"],
        "Two rings, of 4 and 12 points": [two_rings((4, 12), radius_ratio=2.57, rotation_deg=0)],
        "Two rings, of 8 and 8 points": [two_rings((8, 8), radius_ratio=1.6, rotation_deg=22.5)],
    }
    for name, overrides in overrides_by_signal.items():
        design = load_design("pyramid", ["link.spans=20", "predistorter.luts_per_lane=14000", *overrides])
        print_row(name, fit_design(design))


def compare_symbol_rates() -> None:
    for baud_gbd in (64, 96, 131):
        design = load_design("pyramid-small", [f"signal.baud_gbd={baud_gbd}"])
        print_row(f"{baud_gbd} GBd", fit_design(design))


def compare_loaded_with_built() -> None:
    """Compare one loadable core, retargeted to other links, with cores that were built for those links."""
    loadable_fit = fit_design(load_design("pyramid-small", ["hardware.coefficients=loadable"]))
    for spans in (20, 45):
        design = load_design("pyramid-small", ["hardware.coefficients=loadable", f"link.spans={spans}"])
        print_row(f"{spans} spans, loaded", retarget(loadable_fit, design))
        print_row(f"{spans} spans, built", fit_design(design))


def compare_calibration() -> None:
    """Print the SNR on the true link of tables fitted to that link, to a wrong link file, and to a capture."""
    for preset in ("pyramid-small", "compact"):
        true_design = load_design(preset)
        link, signal = true_design.link, true_design.signal
        wrong_design = load_design(preset, ["link.spans=28", "link.gamma_per_w_km=0.79"])
        # The transmitter's own precompensation is known, however wrong the fibre is.
        wrong_design = replace(wrong_design, link=wrong_design.link.precompensating(link.precompensated_ps_per_nm))
        fits = {"true link": fit_design(true_design), "link file": fit_design(wrong_design)}

        sent = Alphabet(2).draw(2**16, seed=1)
        capture = transmit(sent, link, signal, CAPTURE_LAUNCH_DBM, Simulation(seed=1))
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "core")
            calibrate(wrong_design, sent, capture, CAPTURE_LAUNCH_DBM, folder)
            fits["calibrated"] = open_core(folder).fit

        trial = Trial.draw(link, signal, 2**15, seed=9)
        for name, fit in fits.items():
            snr_db = trial.snr_db(fit.fixed(trial.levels, periodic=True), fit.launch_dbm)
            print(f"{preset}, {name}: {snr_db:.2f} dB at {fit.launch_dbm:.2f} dBm", flush=True)


if __name__ == "__main__":
    parts = {
        "signals": compare_signals,
        "baud": compare_symbol_rates,
        "loaded": compare_loaded_with_built,
        "calibration": compare_calibration,
    }
    for part in sys.argv[1:] or parts:
        parts[part]()
