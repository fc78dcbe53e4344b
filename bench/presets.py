"""Every preset's gain in the bit-accurate model, its estimated logic, and its Verilog against the model on Icarus.

python bench/presets.py [PRESET ...]

It exits 1 if a preset misses one of its limits.
"""

import sys
import tempfile
from pathlib import Path

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl import build
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model import Hardware, load_design

MIN_GAIN_DB = {
    "pyramid": 3.0,
    "pyramid-small": 2.55,
    "pyramid-direct": 2.65,
    "compact": 2.1,
    "balanced": 2.0,
    "max": 3.0,
    "paper": 1.0,
    "transmitter": 2.9,
    "transmitter-small": 2.55,
    "subcarriers": 2.25,
}
MAX_SHARE_OF_VU13P = {"pyramid": 0.55, "pyramid-small": 0.27}
ON_ICARUS = ("compact", "pyramid-small")  # larger cores are too slow there


def missed_limits(preset: str) -> list[str]:
    """Measure a preset, print its figures, and return the names of those that miss their limits."""
    design = load_design(preset)
    fit = fit_design(design)
    figures, _ = assess(fit, 2**16)
    gain_db, loss_db = figures["gain_db"], figures["fixed_point_loss_db"]
    cost = Datapath(fit.model, Hardware(lanes=64)).cost
    print(f"{preset}: gains {gain_db:.2f} dB, loses {loss_db:.3f} dB, about {cost.luts:,} LUTs at 64 lanes", flush=True)

    share = max(cost.luts / 1_728_000, cost.ffs / 3_456_000, cost.dsps / 12_288)
    is_within = {
        "gain": gain_db >= MIN_GAIN_DB[preset],
        "fixed-point loss": loss_db <= (0.05 if design.predistorter.scheme == "pyramid" else 0.1),
        "share of a VU13P": share <= MAX_SHARE_OF_VU13P.get(preset, share),
    }
    if preset in ON_ICARUS:
        with tempfile.TemporaryDirectory() as scratch:
            core = build(design, Path(scratch, "core"))
            is_within["Verilog"] = cosimulate(core, tests=["channel"], symbols=256, simulator="icarus").passed
    return [f"{preset}'s {name}" for name, passed in is_within.items() if not passed]


if __name__ == "__main__":
    missed = [name for preset in sys.argv[1:] or MIN_GAIN_DB for name in missed_limits(preset)]
    sys.exit(f"outside its limit: {', '.join(missed)}" if missed else 0)
