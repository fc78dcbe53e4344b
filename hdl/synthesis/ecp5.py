"""The synthesis flow for the Lattice ECP5.

Yosys flattens and maps the whole core, and nextpnr places and routes it. Both work in a scratch folder that holds the
Verilog as `core.v`. This is the only flow that gives a clock frequency.
"""

import json
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from fiberdpd.hdl.synthesis.product_registers import absorb_product_registers
from fiberdpd.hdl.synthesis.programs import find_nextpnr
from fiberdpd.hdl.synthesis.yosys import read_modules, run_yosys

ECP5_SPEED_GRADE = 8

# By default the placer minds wire length more than timing, and leaves a few registers far from their DSP blocks.
_NEXTPNR_OPTIONS = (
    f"--85k --package CABGA381 --speed {ECP5_SPEED_GRADE} --out-of-context --freq 150 --seed 1 --timing-allow-fail "
    "--placer-heap-critexp 4 --placer-heap-timingweight 25"
)


class RoutedCore(NamedTuple):
    """The figures that nextpnr reports after routing."""

    luts: int
    ffs: int
    fmax_mhz: float | None  # of the slowest clock, or None if the core has no timed path


def map_ecp5(top: str, scratch: Path) -> Counter[str]:
    """Map `core.v` to the ECP5's cells, write `netlist.json`, and return the number of cells of each type."""
    run_yosys(
        scratch,
        f"read_verilog core.v; hierarchy -top {top}; proc; wreduce; opt_clean",
        # A product with an operand of up to 6 bits is faster in LUTs, which need not lie near the row of multipliers.
        "alumacc t:$mul r:A_WIDTH<=6 r:B_WIDTH<=6 %u %i",
        f"synth_ecp5 -top {top} -json netlist.json; tee -q -o stat.json stat -json",
    )
    return Counter(read_modules(scratch, "stat.json")[top]["num_cells_by_type"])


def place_and_route(top: str, scratch: Path) -> RoutedCore:
    """Run nextpnr on the netlist that `map_ecp5` wrote, after moving the products' registers into the multipliers."""
    netlist_path = scratch / "netlist.json"
    netlist = json.loads(netlist_path.read_bytes())
    absorb_product_registers(netlist["modules"][top])
    netlist_path.write_text(json.dumps(netlist))

    find_nextpnr().run([*_NEXTPNR_OPTIONS.split(), "--json", "netlist.json", "--report", "route.json"], scratch)

    report = json.loads((scratch / "route.json").read_bytes())
    cells_used = {cell_type: entry["used"] for cell_type, entry in report["utilization"].items()}
    fmax_mhz = min((round(clock["achieved"], 1) for clock in report["fmax"].values()), default=None)
    return RoutedCore(luts=cells_used["TRELLIS_COMB"], ffs=cells_used["TRELLIS_FF"], fmax_mhz=fmax_mhz)
