"""The `balanced` and `compact` budgets on other links: the table in docs/results.md."""

from fiberdpd.luts import fit_design
from fiberdpd.luts.tuning.gain import assess
from fiberdpd.model import load_design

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

if __name__ == "__main__":
    for name, changes in LINKS.items():
        cells = []
        for preset in ("balanced", "compact"):
            fit = fit_design(load_design(preset, changes.split()))
            figures, warnings = assess(fit)
            cells += [f"{figures['baseline_snr_db']:.1f}"] * (not cells)
            cells += [
                f"{figures['gain_db']:.2f}{' (warned)' * bool(warnings)}",
                f"{figures['fixed_point_loss_db']:.2f}",
            ]
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
