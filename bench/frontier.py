"""Draw docs/frontier.svg: gain against logic for whole transmitters of both schemes, on the paper's link.

Each point has 50 % precompensation, 1.5 samples per symbol and 8 bits. Its gain is the bit-accurate model's, and its
logic is the estimate. A horizontal line marks the gain of a receiver with one step of back-propagation per span.

    python bench/frontier.py
"""

from pathlib import Path

from fiberdpd.model.design.design import Design
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.studies.link.methods import (
    BACKPROPAGATION_1_STEP,
    NO_PREDISTORTION,
    Method,
    OperatingPoint,
    measure_point,
)
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.plots import draw_svg
from fiberdpd.studies.words.budgets import measure_budget

VU13P_LUTS = 1_728_000
SYMBOLS = 2**16
SEED = 0
BUDGETS = {
    "transmitter-small": (3500, 7000, 13_500),  # LUTs per lane
    "compact": (12, 32, 75),  # runs
}
WHOLE_TRANSMITTER = "hardware.lanes=64", "transmitter.samples_per_symbol=1.5", "transmitter.dac_bits=8"
LOGIC_COLUMN = "LUTs_of_one_VU13P_percent"


def measure_row(design: Design, budget: int) -> Row:
    """Fit a design with this budget, and return its gain and its logic as one point of the plot."""
    predistorter = design.predistorter
    budgeted_design = override(design, f"predistorter.{predistorter.budget_key}={budget}")
    row = measure_budget((budgeted_design, SYMBOLS, SEED))
    return row | {"scheme": predistorter.scheme, LOGIC_COLUMN: 100 * row["luts"] / VU13P_LUTS}


def best_snr_db(design: Design, method_name: str) -> float:
    """Measure a method's SNR on the design's link, at the method's best launch power."""
    point = OperatingPoint(Method(design, method_name), launch_dbm=None, symbols=SYMBOLS, seed=SEED)
    return measure_point(point)["snr_db"]


def main() -> None:
    designs = {preset: load_design(preset, WHOLE_TRANSMITTER) for preset in BUDGETS}
    rows = []
    for preset, budgets in BUDGETS.items():
        for budget in budgets:
            rows.append(measure_row(designs[preset], budget))
            print(rows[-1], flush=True)

    baseline_snr_db = best_snr_db(designs["compact"], NO_PREDISTORTION)
    backpropagation_gain_db = best_snr_db(designs["compact"], BACKPROPAGATION_1_STEP) - baseline_snr_db
    print("back-propagation:", backpropagation_gain_db)

    plot = Plot(
        title="",
        table="",
        x=LOGIC_COLUMN,
        y="gain_db",
        series="scheme",
        level=backpropagation_gain_db,
        level_name=f"{BACKPROPAGATION_1_STEP} per span",
    )
    (Path(__file__).parent.parent / "docs/frontier.svg").write_text(draw_svg(plot, rows), "utf-8")


if __name__ == "__main__":
    main()
