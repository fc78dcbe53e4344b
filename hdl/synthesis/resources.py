"""Converts the cells of a mapped design into LUTs, flip-flops, DSP blocks and block RAMs.

Each FPGA family has a table of what its cells occupy. `report.py` applies it to the cell counts that Yosys gives.
"""

import re
from collections import Counter

from fiberdpd.common.errors import CheckError

# For each resource: patterns of cell types, each with the amount of the resource that one such cell takes.
CellCosts = dict[str, dict[str, int]]

XILINX_CELL_COSTS: CellCosts = {
    "luts": {
        r"LUT\d|INV|SRLC?\d+E|RAM(32|64)X1S": 1,
        r"RAM(32|64)X1D|RAM128X1S": 2,
        r"RAM(32|64)M|RAM128X1D|RAM256X1S": 4,
        r"RAM32M16|RAM64M8|RAM256X1D|RAM512X1S|RAM32X16DR8|RAM64X8SW": 8,
    },
    "ffs": {r"FD[RSCP]E": 1},
    "dsps": {r"DSP48E\d": 1},
    "block_rams": {r"RAMB18E\d": 1, r"RAMB36E\d": 2},
}
ECP5_CELL_COSTS: CellCosts = {
    "luts": {"LUT4": 1, "CCU2C": 2, "TRELLIS_DPR16X4": 6},
    "ffs": {"TRELLIS_FF": 1},
    "dsps": {"MULT18X18D": 1},
    "block_rams": {"DP16KD|PDPW16KD": 1},
}


def count_resources(cell_counts: Counter[str], costs: CellCosts) -> dict[str, int]:
    """Return how much of each resource the cells take.

    Raises:
        CheckError: Some cells are still Yosys's own, whose types start with `$`, and not the device's.
    """
    for cell_type in cell_counts:
        if cell_type.startswith("$") and cell_type != "$scopeinfo":  # that one is only a note, with no logic
            raise CheckError(f"Yosys left {cell_type} cells unmapped, so its figures would be too low.")
    return {resource: _total_cost(cell_counts, cost_by_pattern) for resource, cost_by_pattern in costs.items()}


def _total_cost(cell_counts: Counter[str], cost_by_pattern: dict[str, int]) -> int:
    total = 0
    for cell_type, count in cell_counts.items():
        for pattern, cost in cost_by_pattern.items():
            if re.fullmatch(pattern, cell_type):
                total += count * cost
    return total
