"""Resources and timing of a folder's Verilog, from the reports of Yosys and nextpnr."""

import re
import tempfile
from collections import Counter
from pathlib import Path

import attrs

from fiberdpd.common.errors import CheckError, InputError, expect
from fiberdpd.hdl.folder.module_list import modules_of
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.hdl.folder.paths import VERILOG
from fiberdpd.hdl.synthesis.depth import lut_levels
from fiberdpd.hdl.synthesis.nets import die_crossings, max_fanout
from fiberdpd.hdl.synthesis.programs import find_nextpnr, find_yosys
from fiberdpd.hdl.synthesis.result import Synthesis
from fiberdpd.hdl.synthesis.tools import (
    ECP5_SPEED_GRADE,
    map_ecp5,
    map_xilinx,
    place_and_route,
    read_modules,
    worst_path,
)
from fiberdpd.model.design.devices import OTHER_FAMILIES, Device

_TARGETS = ("xcup", *OTHER_FAMILIES)
# Cells by what they count towards, with how many of it each takes.
_XILINX_CELLS = {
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
_ECP5_CELLS = {
    "luts": {"LUT4": 1, "CCU2C": 2, "TRELLIS_DPR16X4": 6},
    "ffs": {"TRELLIS_FF": 1},
    "dsps": {"MULT18X18D": 1},
    "block_rams": {"DP16KD|PDPW16KD": 1},
}
_ECP5_BLOCK_RAMS = 208
_ECP5_FULLEST = 0.85  # beyond this, nextpnr may never finish placing


def require_tools(target: str) -> None:
    """Refuse an unknown target, or one whose programs are not installed."""
    if target not in _TARGETS:
        raise InputError(f"there is no target {target!r}: use one of {', '.join(_TARGETS)}.")
    find_yosys()
    if target == "ecp5":
        find_nextpnr()


def synthesise(core: BuiltCore, target: str = "xcup") -> Synthesis:
    """Map the Verilog in a core's folder to an FPGA family with Yosys, and count what it takes.

    Args:
        core: What `open_core` or `build` returned.
        target: "xcup" for UltraScale+, with shares of the design's `hardware.device`; "xc7" for the 7 series; or
            "ecp5", which is also placed and routed, and is the only one to give `fmax_mhz`.

    Returns:
        The resources and the timing.

    Raises:
        InputError: The target is unknown, or a program that it needs is not installed.
        CheckError: Yosys or nextpnr failed on the Verilog.
    """
    expect(core, BuiltCore, OPEN_IT)
    require_tools(target)
    device = OTHER_FAMILIES.get(target, core.fit.design.hardware.fpga)
    with tempfile.TemporaryDirectory(prefix="fiberdpd-") as name:
        scratch = Path(name)
        (scratch / "core.v").write_bytes(core.verilog())
        if target == "ecp5":
            return _on_ecp5(core, device, scratch)
        return _on_xilinx(core, target, device, scratch)


def _on_xilinx(core: BuiltCore, target: str, device: Device, scratch: Path) -> Synthesis:
    top = core.interface.top
    wiring = [module.name for module in modules_of(core.folder / VERILOG) if module.is_wiring]
    cells_of = map_xilinx(top, wiring, target, scratch)
    totals = _resources(cells_of(top), _XILINX_CELLS)
    modules = read_modules(scratch, "*.netlist")
    dies = core.fit.design.hardware.dies or 1
    names = [f"{top}_die{die}" for die in range(1, dies)]
    later_dies = [_resources(cells_of(name) if name in modules else Counter(), _XILINX_CELLS) for name in names]

    def by_die(resource: str) -> list[int]:
        """Divide a resource among the dies. The first also holds all that lies outside the die modules."""
        counts = [die[resource] for die in later_dies]
        return [totals[resource] - sum(counts), *counts]

    fanout, fanout_net = max_fanout(modules, top)
    path = worst_path(scratch)
    return attrs.evolve(
        _report(core, target, device, totals),
        lut_levels=lut_levels(modules, top),
        max_fanout=fanout,
        max_fanout_net=fanout_net,
        die_luts=by_die("luts"),
        die_ffs=by_die("ffs"),
        die_dsps=by_die("dsps"),
        die_crossings=die_crossings(modules, top, dies),
        worst_path_ns=path.delay_ns,
        worst_path_module=path.module,
        worst_path_cells=path.cells,
    )


def _on_ecp5(core: BuiltCore, device: Device, scratch: Path) -> Synthesis:
    totals = _resources(map_ecp5(core.interface.top, scratch), _ECP5_CELLS)
    if (
        max(totals["luts"], totals["ffs"]) > _ECP5_FULLEST * device.capacity["luts"]
        or totals["dsps"] > device.capacity["dsps"]
        or totals["block_rams"] > _ECP5_BLOCK_RAMS
    ):
        note = f"too large to place on an {device.name}: use fewer lanes or runs"
        return attrs.evolve(_report(core, "ecp5", device, totals), note=note)
    placed = place_and_route(core.interface.top, scratch)
    report = _report(core, "ecp5", device, totals | {"luts": placed.luts, "ffs": placed.ffs})
    return attrs.evolve(report, fmax_mhz=placed.fmax_mhz, speed_grade=ECP5_SPEED_GRADE)


def _report(core: BuiltCore, target: str, device: Device, totals: dict[str, int]) -> Synthesis:
    """Return the part of the report that every target has."""
    return Synthesis(
        target=target,
        device=device.name,
        lanes=core.interface.lanes,
        fmax_mhz=None,
        luts=totals["luts"],
        ffs=totals["ffs"],
        dsps=totals["dsps"],
        block_rams=totals["block_rams"],
        yosys_version=find_yosys().version,
        share_of_device={resource: round(totals[resource] / count, 4) for resource, count in device.capacity.items()},
    )


def _resources(cells: Counter[str], patterns: dict[str, dict[str, int]]) -> dict[str, int]:
    """Return how much of each resource the cells take."""
    unmapped = [cell for cell in cells if cell.startswith("$") and cell != "$scopeinfo"]
    if unmapped:
        raise CheckError(f"Yosys left {unmapped[0]} cells unmapped, so its figures would be too low.")
    return {resource: _count(cells, patterns[resource]) for resource in patterns}


def _count(cells: Counter[str], patterns: dict[str, int]) -> int:
    return sum(
        n * each for cell, n in cells.items() for pattern, each in patterns.items() if re.fullmatch(pattern, cell)
    )
