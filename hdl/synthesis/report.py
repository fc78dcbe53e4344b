"""Resources and timing of a folder's Verilog, from the reports of Yosys and nextpnr."""

import re
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from fiberdpd.common.errors import CheckError, InputError, expect
from fiberdpd.hdl.folder.folder import OPEN_IT, BuiltCore
from fiberdpd.hdl.synthesis.depth import lut_levels
from fiberdpd.hdl.synthesis.nets import die_crossings, max_fanout
from fiberdpd.hdl.synthesis.programs import find_nextpnr, find_yosys
from fiberdpd.hdl.synthesis.tools import map_ecp5, map_xilinx, place_and_route, read_modules, worst_path
from fiberdpd.model.design.devices import OTHER_FAMILIES

_TARGETS = ("xcup", *OTHER_FAMILIES)
# Cells by what they count towards, with how many of it each takes.
_XILINX_CELLS = {
    "luts": {
        r"LUT\d|INV|SRLC?\d+E|RAM(32|64)X1S": 1, r"RAM(32|64)X1D|RAM128X1S": 2, r"RAM(32|64)M|RAM128X1D|RAM256X1S": 4,
        r"RAM32M16|RAM64M8|RAM256X1D|RAM512X1S|RAM32X16DR8|RAM64X8SW": 8,
    },
    "ffs": {r"FD[RSCP]E": 1},
    "dsps": {r"DSP48E\d": 1},
    "block_rams": {r"RAMB18E\d": 1, r"RAMB36E\d": 2},
}  # fmt: skip
_ECP5_CELLS = {
    "luts": {"LUT4": 1, "CCU2C": 2, "TRELLIS_DPR16X4": 6},
    "ffs": {"TRELLIS_FF": 1},
    "dsps": {"MULT18X18D": 1},
    "block_rams": {"DP16KD|PDPW16KD": 1},
}
_ECP5_BLOCK_RAMS = 208
_ECP5_FULLEST = 0.85  # beyond this, nextpnr may never finish placing


def require_tools(target: str) -> None:
    if target not in _TARGETS:
        raise InputError(f"there is no target {target!r}: use one of {', '.join(_TARGETS)}.")
    find_yosys()
    if target == "ecp5":
        find_nextpnr()


def synthesise(core: BuiltCore, target: str = "xcup") -> dict[str, Any]:
    """`luts` includes shift registers and LUT memory; `block_rams` are of 18 kbit. Only ecp5 gives `fmax_mhz`.

    The Xilinx targets give `lut_levels`, `max_fanout`, `die_luts`, `die_ffs`, `die_dsps`, `die_crossings` and
    `worst_path_ns`. The shares of xcup are of the design's `hardware.device`.
    """
    expect(core, BuiltCore, OPEN_IT)
    require_tools(target)
    fpga = OTHER_FAMILIES.get(target, core.fit.design.hardware.fpga)
    top = core.interface.top
    device = fpga.name
    capacity = fpga.capacity
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as name:
        scratch = Path(name)
        (scratch / "core.v").write_bytes(core.verilog())
        cells_of = None if target == "ecp5" else map_xilinx(top, target, scratch)
        cells = cells_of(top) if cells_of else map_ecp5(top, scratch)
        unmapped = [cell for cell in cells if cell.startswith("$") and cell != "$scopeinfo"]
        if unmapped:
            raise CheckError(f"Yosys left {unmapped[0]} cells unmapped, so its figures would be too low.")
        report: dict[str, Any] = {"target": target, "device": device, "lanes": core.interface.lanes, "fmax_mhz": None}
        for resource, patterns in (_ECP5_CELLS if target == "ecp5" else _XILINX_CELLS).items():
            report[resource] = _count(cells, patterns)
        if cells_of:
            modules = read_modules(scratch, "*.netlist")
            dies = core.fit.design.hardware.dies or 1
            beyond = [cells_of(name) if (name := f"{top}_die{die}") in modules else Counter() for die in range(1, dies)]
            report["lut_levels"] = lut_levels(modules, top)
            report["max_fanout"], report["max_fanout_net"] = max_fanout(modules, top)
            for resource in capacity:
                counts = [_count(each, _XILINX_CELLS[resource]) for each in beyond]
                report[f"die_{resource}"] = [report[resource] - sum(counts), *counts]
            report["die_crossings"] = die_crossings(modules, top, dies)
            report |= worst_path(scratch)
        elif (
            max(report["luts"], report["ffs"]) > _ECP5_FULLEST * capacity["luts"]
            or report["dsps"] > capacity["dsps"]
            or report["block_rams"] > _ECP5_BLOCK_RAMS
        ):
            report["note"] = f"too large to place on an {device}: use fewer lanes or runs"
        else:
            report |= place_and_route(top, scratch)
    return report | {
        "yosys_version": find_yosys().version,
        "share_of_device": {resource: round(report[resource] / total, 4) for resource, total in capacity.items()},
    }


def _count(cells: Counter[str], patterns: dict[str, int]) -> int:
    return sum(
        n * each for cell, n in cells.items() for pattern, each in patterns.items() if re.fullmatch(pattern, cell)
    )
