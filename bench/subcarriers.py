"""Which number of subcarriers gives the most SNR for the same logic, the transmit filter included.

python bench/subcarriers.py [GBD ...]
"""

import sys

from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import Hardware, load_design

LANES, LUTS_A_LANE = 64, 13_500  # half of a VU13P
COUNTS = (1, 2, 4, 8)


def filter_luts_a_lane(signal: tuple[str, ...]) -> int:
    alone = "predistorter.scheme=none", "link.precompensation=0.5", "transmitter.samples_per_symbol=1.5"
    fit = fit_design(load_design("balanced", [*signal, *alone]))
    return Datapath(fit.model, Hardware(lanes=LANES)).cost.luts // LANES


def row(baud_gbd: int, count: int) -> str:
    """The predistorter gets what the filter leaves. The SNR is that of the DAC's codes, in the bit-accurate model."""
    signal = f"signal.baud_gbd={baud_gbd}", f"signal.subcarriers={count}"
    filter_luts = filter_luts_a_lane(signal)
    budget, cells = f"predistorter.luts_per_lane={LUTS_A_LANE - filter_luts}", []
    spacing_ghz = 50 * baud_gbd // 32
    for plan in ((), (f"link.channels={3800 // spacing_ghz}", f"link.channel_spacing_ghz={spacing_ghz}")):
        fit = fit_design(load_design("transmitter-small", [*signal, budget, *plan]))
        trial = Trial.draw(fit.design.link, fit.design.signal, 2**15, 0)
        gain = measure_gain(fit, trial, fit.model(trial.levels, periodic=True, check=False))
        cells.append(f"{gain.snr_db:.2f} ({gain.gain_db:+.2f})")
    return f"| {baud_gbd} | {count} | {filter_luts:,} | {' | '.join(cells)} |"


if __name__ == "__main__":
    for baud_gbd in map(int, sys.argv[1:] or (32, 64)):
        for count in COUNTS:
            print(row(baud_gbd, count), flush=True)
