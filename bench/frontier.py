"""Draws docs/frontier.svg: gain against logic for whole transmitters of both schemes, on the paper's link."""

from pathlib import Path

from fiberdpd.model.files.designs import load_design, override
from fiberdpd.studies.link.methods import NO_PREDISTORTION, Method, OperatingPoint, measure_point
from fiberdpd.studies.pages.plots import draw_svg
from fiberdpd.studies.pages.study import Plot
from fiberdpd.studies.words.budgets import measure_budget

DEVICE_LUTS, SYMBOLS = 1_728_000, 2**16
BUDGETS = {"transmitter-small": (3500, 7000, 13_500), "compact": (12, 32, 75)}
WHOLE = "hardware.lanes=64", "transmitter.samples_per_symbol=1.5", "transmitter.dac_bits=8"

if __name__ == "__main__":
    rows = []
    for preset, budgets in BUDGETS.items():
        settings = (design := load_design(preset, WHOLE)).predistorter
        for budget in budgets:
            row = measure_budget((override(design, f"predistorter.{settings.budget_key}={budget}"), SYMBOLS, 0))
            rows.append(row | {"scheme": settings.scheme, "LUTs_of_a_VU13P_percent": 100 * row["luts"] / DEVICE_LUTS})
            print(rows[-1], flush=True)
    plain, receiver = (
        measure_point(OperatingPoint(Method(design, name), None, SYMBOLS, 0))
        for name in (NO_PREDISTORTION, "back-propagation, 1 step")
    )
    print("back-propagation:", gain_db := receiver["snr_db"] - plain["snr_db"])
    plot = Plot(
        "", "", "LUTs_of_a_VU13P_percent", "gain_db", "scheme", level=gain_db, level_name=receiver["scheme"] + " a span"
    )
    (Path(__file__).parent.parent / "docs/frontier.svg").write_text(draw_svg(plot, rows), "utf-8")
