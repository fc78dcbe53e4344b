"""Running Yosys and nextpnr on a core, and reading what they write."""

import functools
import json
import math
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.hdl.synthesis.product_registers import absorb_product_registers
from fiberdpd.hdl.synthesis.programs import find_nextpnr, find_yosys

ECP5_SPEED_GRADE = 8

_CELLS = "read_verilog -lib -specify +/xilinx/cells_sim.v; read_verilog -lib +/xilinx/cells_xtra.v"
# By default the placer minds wire length more than timing, and leaves a few registers far from their DSP blocks.
_PLACING = (
    f"--85k --package CABGA381 --speed {ECP5_SPEED_GRADE} --out-of-context --freq 150 --seed 1 --timing-allow-fail "
    "--placer-heap-critexp 4 --placer-heap-timingweight 25"
)
# Yosys calls a module with parameters by their values, or by a hash of them.
_MODULE_NAME = re.compile(r"\w+|\$paramod[\w$\\=']+", re.ASCII)
_BATCH_MODULES = 60
_TIMED_MULTIPLYING = 6  # a loadable core has dozens, which are all alike


class WorstPath(NamedTuple):
    delay_ns: float
    module: str
    cells: list[str]  # the types of its cells, from its start


class Placed(NamedTuple):
    luts: int
    ffs: int
    fmax_mhz: float | None  # None if the core has no timed path


def map_ecp5(top: str, scratch: Path) -> Counter[str]:
    _yosys(
        scratch,
        f"read_verilog core.v; hierarchy -top {top}; proc; wreduce; opt_clean",
        # A narrow product is faster in LUTs, which need not lie in a multiplier's row.
        "alumacc t:$mul r:A_WIDTH<=6 r:B_WIDTH<=6 %u %i",
        f"synth_ecp5 -top {top} -json netlist.json; tee -q -o stat.json stat -json",
    )
    return Counter(read_modules(scratch, "stat.json")[top]["num_cells_by_type"])


def map_xilinx(top: str, wiring: list[str], family: str, scratch: Path) -> Callable[[str], Counter[str]]:
    """Gives the cells of any module with all below it. Each module is mapped once, so nothing is optimised across them.

    The own logic of each `wiring` module moves into a module too. What is left is counted and not mapped: for 64 lanes
    it would take more than the 4 GB that Yosys can address. The modules go in batches, because Yosys's time for each
    grows with all the others that it holds.
    """
    _yosys(
        scratch,
        f"read_verilog core.v; hierarchy -check -top {top}; proc",
        *(f"submod -name {name}_glue {name}/t:$* {name}/t:$paramod* %d" for name in wiring),
        f"tee -q -o top.stat stat -json; json -o top.netlist {' '.join(wiring)}",
        f"delete {' '.join(wiring)}; write_rtlil blocks.il",
    )
    modules = read_modules(scratch, "top.stat")
    names = sorted(set(modules) - set(wiring), key=lambda name: modules[name]["num_wire_bits"])
    odd = [name for name in names if not _MODULE_NAME.fullmatch(name)]
    if odd:
        raise InputError(f"the Verilog has a module {odd[0]!r}, which is not fiberdpd's: build the folder again.")
    batches = 2 * math.ceil(len(names) / _BATCH_MODULES / 2)

    # Yosys knows the delays of series 7 only, so modules with a multiplier are mapped for that too.
    multiplying = [name for name in names if "$mul" in modules[name]["num_cells_by_type"]] if family != "xc7" else []
    timed = multiplying[:: math.ceil(len(multiplying) / _TIMED_MULTIPLYING) or 1]

    groups = [names[index::batches] for index in range(batches)]
    if timed:
        groups.append(timed)
    inside = [
        sorted({kind for name in group for kind in modules[name]["num_cells_by_type"] if kind in names} - set(group))
        for group in groups
    ]
    _yosys(
        scratch,
        "read_rtlil blocks.il",
        *(f"select {' '.join(group + inside[at])}; write_rtlil -selected {at}.il" for at, group in enumerate(groups)),
    )

    def map_batch(index: int) -> None:
        target, netlist = (family, f"{index}.netlist") if index < batches else ("xc7", "timed.json")
        script = [f"read_rtlil {index}.il"]
        if inside[index]:
            script.append(f"blackbox {' '.join(inside[index])}")
        script += [_CELLS, f"synth_xilinx -family {target} -noiopad -noclkbuf -nowidelut -run prepare:"]
        if index < batches:
            script.append(f"tee -q -o {index}.stat stat -json")
        # Mapping strips the flip-flops' delays, so the cells are read anew.
        script += [f"write_json {netlist}", "design -reset", f"read_json {netlist}", "delete =A:blackbox =A:whitebox"]
        _yosys(scratch, *script, _CELLS, f"tee -q -o {index}.sta sta")

    thread_map(map_batch, range(len(groups)), "mapping")
    modules |= read_modules(scratch, "[0-9]*.stat")

    @functools.cache
    def cells(name: str) -> Counter[str]:
        total: Counter[str] = Counter()
        for kind, count in modules[name]["num_cells_by_type"].items():
            total.update(
                {cell: count * each for cell, each in cells(kind).items()} if kind in modules else {kind: count}
            )
        return total

    return cells


def worst_path(scratch: Path) -> WorstPath:
    """Return the latest arrival in any one module, by the cells' own delays on series 7 and with no routing."""
    found = [
        (int(arrival), module, re.findall(r"^ +\d+ \S+ \((\w+)\.", path, re.MULTILINE)[::-1])
        for report in sorted(scratch.glob("*.sta"))
        for module, arrival, path in re.findall(r"arrival time in '(\S+)' is (\d+):\n((?:.+\n)+)", report.read_text())
    ]
    arrival_ps, module, cells = max(found, default=(0, "", []))
    return WorstPath(arrival_ps / 1e3, module, cells)


def read_modules(scratch: Path, pattern: str) -> dict[str, Any]:
    """The modules of all reports that match. A full description takes the place of a black box."""
    modules: dict[str, Any] = {}
    for path in sorted(scratch.glob(pattern)):
        text = path.read_text()
        # Without a top module, Yosys leaves a comma at the end of its statistics.
        for name, module in json.loads(text[:-20] + re.sub(r",\s*}\s*$", "}", text[-20:]))["modules"].items():
            name = name.removeprefix("\\")
            if name not in modules or not module.get("attributes", {}).get("blackbox"):
                modules[name] = module
    return modules


def _yosys(scratch: Path, *script: str) -> None:
    find_yosys().run(["-q", "-p", "; ".join(script)], scratch)


def place_and_route(top: str, scratch: Path) -> Placed:
    """Run nextpnr on the netlist that `map_ecp5` wrote."""
    netlist = json.loads((scratch / "netlist.json").read_bytes())
    absorb_product_registers(netlist["modules"][top])
    (scratch / "netlist.json").write_text(json.dumps(netlist))
    find_nextpnr().run([*_PLACING.split(), "--json", "netlist.json", "--report", "route.json"], scratch)
    report = json.loads((scratch / "route.json").read_bytes())
    used = {name: entry["used"] for name, entry in report["utilization"].items()}
    fmax_mhz = min((round(clock["achieved"], 1) for clock in report["fmax"].values()), default=None)
    return Placed(used["TRELLIS_COMB"], used["TRELLIS_FF"], fmax_mhz)
