"""Measure what the transmit filter and an 8-bit DAC lose, on links and rates that nothing was tuned on.

Each row has the gain of `transmitter-small` and those two losses, in dB, as `build` measures them.

    python bench/transmitters.py
"""

from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import load_design

CASES = {
    "12 × 100 km, 64QAM, 24 GBd, 1.25 samples": (
        "link.spans=12 link.span_km=100 signal.modulation=64qam signal.baud_gbd=24 transmitter.samples_per_symbol=1.25"
    ),
    "5 uneven spans, 64 GBd, 1.5 samples": "link.span_km=[60,100,45,120,75] signal.baud_gbd=64",
    "25 × 80 km, D = −3, QPSK, roll-off 0.5, 2 samples": (
        "link.spans=25 link.dispersion_ps_per_nm_km=-3 signal.modulation=qpsk signal.roll_off=0.5 "
        "transmitter.samples_per_symbol=2"
    ),
    "20 × 80 km, 3 × 8 GBd, 1.5 samples": "link.spans=20 signal.baud_gbd=24 signal.subcarriers=3",
}

if __name__ == "__main__":
    for name, overrides in CASES.items():
        design = load_design("transmitter-small", overrides.split())
        figures = assess(fit_design(design)).figures
        cells = (f"{figures[key]:.2f}" for key in ("gain_db", "filter_loss_db", "dac_loss_db"))
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
