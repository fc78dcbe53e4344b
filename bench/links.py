"""Compare both schemes on other links, for "Other links and signals" in docs/results.md.

Each preset is one of the unitary scheme, by default `compact` and `balanced`. The pyramid beside it gets that core's
LUTs as its budget, counted per lane of 64 and with `hardware.integrate = "last"`. A pyramid may exceed its budget by a
few per cent, because its words are sized after its taps are chosen. Gains are measured as `build` does.

    python bench/links.py [PRESET ...]
"""

import sys
from dataclasses import replace

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.word_lengths import WordLengths
from fiberdpd.model.files.designs import load_design

LANES = 64
LINKS = {
    "1 × 150 km, 64QAM": "link.spans=1 link.span_km=150 signal.modulation=64qam",
    "5 uneven spans, 64QAM, 64 GBd": "link.span_km=[60,100,45,120,75] signal.modulation=64qam signal.baud_gbd=64",
    "200 × 50 km, QPSK": "link.spans=200 link.span_km=50 signal.modulation=qpsk",
    "20 × 80 km, 8 GBd, roll-off 1": "link.spans=20 signal.baud_gbd=8 signal.roll_off=1",
    "4 × 80 km, 200 GBd, roll-off 0.01": "link.spans=4 signal.baud_gbd=200 signal.roll_off=0.01",
    "25 × 80 km, D = 4, γ = 1.5": "link.spans=25 link.dispersion_ps_per_nm_km=4 link.gamma_per_w_km=1.5",
    "25 × 80 km, D = −3, QPSK": "link.spans=25 link.dispersion_ps_per_nm_km=-3 signal.modulation=qpsk",
    "10 × 80 km, no dispersion": "link.spans=10 link.beta2_ps2_per_km=0",
}


def measure_design(design: Design) -> tuple[int, str]:
    """Return a design's estimated LUTs per lane, and the table's cells for its LUTs, gain and fixed-point loss."""
    fit = fit_design(design)
    figures, warnings = assess(fit)
    luts_per_lane = Datapath(fit.fixed, Hardware(lanes=LANES, dies=1, integrate="last")).cost.luts // LANES
    gain_cell = f"{figures.gain_db:.2f}"
    if warnings:
        gain_cell += " (warned)"
    return luts_per_lane, f"{luts_per_lane:,} | {gain_cell} | {figures.fixed_point_loss_db:.2f}"


def compare_schemes(preset: str) -> None:
    """Print a row for each link, with the preset's figures and then those of a pyramid with the same logic."""
    for name, overrides in LINKS.items():
        design = load_design(preset, overrides.split())
        luts_per_lane, unitary_cells = measure_design(design)
        pyramid = Predistorter(scheme="pyramid", luts_per_lane=luts_per_lane)
        _, pyramid_cells = measure_design(replace(design, predistorter=pyramid, formats=WordLengths()))
        print(f"| {name} | {design.link.precompensation:.0%} | {unitary_cells} | {pyramid_cells} |", flush=True)


if __name__ == "__main__":
    for preset in sys.argv[1:] or ["compact", "balanced"]:
        compare_schemes(preset)
