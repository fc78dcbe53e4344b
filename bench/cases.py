"""The pyramid on other signals, baud rates and loaded links, and fitted to a capture: tables of docs/results.md.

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


def rings(counts: tuple[int, int], ratio: float, turn_degrees: float) -> str:
    inner, outer = (np.exp(2j * np.pi * (np.arange(count) + 0.5) / count) for count in counts)
    points = np.r_[inner, ratio * outer * np.exp(1j * np.radians(turn_degrees))]
    return f"signal.constellation={np.c_[points.real, points.imag].round(5).tolist()}"


def show(name: str, fit: Fit) -> None:
    figures = assess(fit)[0]
    cells = (f"{figures[key]:.2f}" for key in ("gain_db", "gain_from_core_alone_db", "fixed_point_loss_db"))
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def signals() -> None:
    for name, changes in {
        "64QAM, shaped to 5 bits": ["signal.modulation=64qam", "signal.entropy_bits=5"],
        "Two rings, of 4 and 12 points": [rings((4, 12), 2.57, 0)],
        "Two rings, of 8 and 8 points": [rings((8, 8), 1.6, 22.5)],
    }.items():
        show(name, fit_design(load_design("pyramid", ["link.spans=20", "predistorter.luts_per_lane=14000", *changes])))


def baud() -> None:
    for gbd in (64, 96, 131):
        show(
            f"{gbd} GBd",
            fit_design(load_design("pyramid-small", [f"signal.baud_gbd={gbd}", "predistorter.near_lags=0"])),
        )


def loaded() -> None:
    core = fit_design(load_design("pyramid-small", ["hardware.coefficients=loadable"]))
    for spans in (20, 45):
        design = load_design("pyramid-small", ["hardware.coefficients=loadable", f"link.spans={spans}"])
        show(f"{spans} spans, loaded", retarget(core, design))
        show(f"{spans} spans, built", fit_design(design))


def calibration() -> None:
    for preset in ("pyramid-small", "compact"):
        true = load_design(preset)
        wrong = load_design(preset, ["link.spans=28", "link.gamma_per_w_km=0.79"])
        # The transmitter's own precompensation is known, however wrong the fibre is.
        wrong = replace(wrong, link=wrong.link.precompensating(true.link.precompensated_ps_per_nm))
        sent, trial = Alphabet(2).draw(2**16, 1), Trial.draw(true.link, true.signal, 2**15, 9)
        capture = transmit(sent, true.link, true.signal, 2, Simulation(seed=1))
        fits = {"true link": fit_design(true), "link file": fit_design(wrong)}
        with tempfile.TemporaryDirectory() as scratch:
            calibrate(wrong, sent, capture, 2, folder := Path(scratch, "core"))
            fits["calibrated"] = open_core(folder).fit
        for name, fit in fits.items():
            snr_db = trial.snr_db(fit.fixed(trial.levels, periodic=True), fit.launch_dbm)
            print(f"{preset}, {name}: {snr_db:.2f} dB at {fit.launch_dbm:.2f} dBm", flush=True)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (signals, baud, loaded, calibration)}
    for part in sys.argv[1:] or parts:
        parts[part]()
