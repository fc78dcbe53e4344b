"""Both schemes on other links, the pyramid with the logic that the runs take: the table in docs/results.md.

python bench/links.py [PRESET ...]
"""

import itertools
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


def measure(design: Design) -> tuple[int, str]:
    """LUTs a lane at 64 lanes, as the block graph counts them, and the table's cells."""
    fit = fit_design(design)
    figures, warnings = assess(fit)
    luts = Datapath(fit.fixed, Hardware(lanes=64, integrate="last")).cost.luts // 64
    return (
        luts,
        f"{luts:,} | {figures['gain_db']:.2f}{' (warned)' * bool(warnings)} | {figures['fixed_point_loss_db']:.2f}",
    )


if __name__ == "__main__":
    for preset, (name, changes) in itertools.product(sys.argv[1:] or ["compact", "balanced"], LINKS.items()):
        luts, unitary = measure(design := load_design(preset, changes.split()))
        pyramid = replace(
            design, predistorter=Predistorter(scheme="pyramid", luts_per_lane=luts), formats=WordLengths()
        )
        print(f"| {name} | {design.link.precompensation:.0%} | {unitary} | {measure(pyramid)[1]} |", flush=True)
