"""Every preset's gain in the bit-accurate model, and its estimated logic. Exits 1 if one falls short of its floor."""

import sys

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model import Hardware, load_design

LEAST_GAIN_DB = {
    "pyramid": 3.0, "pyramid-small": 2.55, "pyramid-direct": 2.65, "compact": 2.1, "balanced": 2.0, "max": 3.0,
    "paper": 1.0, "transmitter": 2.9, "transmitter-small": 2.55, "subcarriers": 2.25,
}  # fmt: skip

if __name__ == "__main__":
    short = []
    for preset in sys.argv[1:] or LEAST_GAIN_DB:
        figures = assess(fit := fit_design(load_design(preset)), 2**16)[0]
        gain_db, loss_db = figures["gain_db"], figures["fixed_point_loss_db"]
        luts = Datapath(fit.model, Hardware(lanes=64)).cost.luts
        print(f"{preset}: gains {gain_db:.2f} dB, loses {loss_db:.3f} dB, about {luts:,} LUTs at 64 lanes", flush=True)
        short += [preset] * (
            gain_db < LEAST_GAIN_DB[preset] or loss_db > (0.05 if fit.design.predistorter.scheme == "pyramid" else 0.1)
        )
    sys.exit(f"short of the floor: {', '.join(short)}" if short else 0)
