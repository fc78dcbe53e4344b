"""The synthesis flow for Xilinx devices, in which Yosys maps each module by itself.

Each module is mapped once, however many instances it has, so nothing is optimised across modules. Yosys works in a
scratch folder that holds the Verilog as `core.v`. It leaves two kinds of report there: cell counts in `*.stat`, and
JSON netlists in `*.netlist`.
"""

import functools
import math
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.threads import thread_map
from fiberdpd.hdl.synthesis.yosys import GLUE_SUFFIX, YosysModule, read_modules, run_yosys

# This repeats the first step of `synth_xilinx`, which would also delete every module that is not under one top.
# Newer releases of Yosys give the cells their delays only if TIMING is defined, and the LUT mapper needs those.
READ_CELL_LIBRARY = (
    "read_verilog -lib -specify -DTIMING=1 +/xilinx/cells_sim.v; read_verilog -lib +/xilinx/cells_xtra.v"
)
# The names that may go into a script. Yosys calls a module with parameters by their values, or by a hash of them.
_MODULE_NAME = re.compile(r"\w+|\$paramod[\w$\\=']+", re.ASCII)
# The more modules Yosys has loaded, the longer it takes to map each one, so larger batches are slower. Smaller ones
# mean more runs of Yosys, each of which reads the cell library.
_MAX_BATCH_MODULES = 60


class _Batch(NamedTuple):
    """The modules that one run of Yosys maps."""

    number: int  # its files are named after this
    modules: list[str]
    black_boxes: list[str]  # the modules outside the batch that its modules instantiate


def map_xilinx(top: str, wiring_modules: list[str], family: str, scratch: Path) -> Callable[[str], Counter[str]]:
    """Map the modules of `core.v`, in batches that run in parallel.

    Args:
        top: The name of the top module.
        wiring_modules: The top and the other modules that mostly join blocks.
        family: Yosys's name of the FPGA family.
        scratch: The folder to work in.

    Returns:
        A function that takes a module's name, and returns the number of cells of each type in it and below it.
    """
    _set_wiring_aside(top, wiring_modules, scratch)
    statistics = read_modules(scratch, "top.stat")
    batches = _plan_batches(statistics, wiring_modules)
    _write_batch_files(batches, scratch)
    thread_map(functools.partial(_map_batch, family=family, scratch=scratch), batches, "mapping")
    statistics |= read_modules(scratch, "[0-9]*.stat")

    @functools.cache
    def count_cells(module_name: str) -> Counter[str]:
        totals: Counter[str] = Counter()
        for cell_type, count in statistics[module_name]["num_cells_by_type"].items():
            if cell_type in statistics:  # an instance of another module
                for inner_type, inner_count in count_cells(cell_type).items():
                    totals[inner_type] += count * inner_count
            else:
                totals[cell_type] += count
        return totals

    return count_cells


def _set_wiring_aside(top: str, wiring_modules: list[str], scratch: Path) -> None:
    """Write all modules but the wiring modules to `blocks.il`, and the statistics of every module to `top.stat`.

    The logic of each wiring module first moves into a new module, `<name>_glue`. That leaves only instances, which are
    counted but not mapped: for 64 lanes, mapping them would take more than the 4 GB that the wheel's Yosys can address.
    """
    wiring_names = " ".join(wiring_modules)
    run_yosys(
        scratch,
        f"read_verilog core.v; hierarchy -check -top {top}; proc",
        # The selection is all cells whose type starts with `$`, except the instances of modules with parameters.
        *(f"submod -name {name}{GLUE_SUFFIX} {name}/t:$* {name}/t:$paramod* %d" for name in wiring_modules),
        f"tee -q -o top.stat stat -json; json -o top.netlist {wiring_names}",
        f"delete {wiring_names}; write_rtlil blocks.il",
    )


def _plan_batches(statistics: dict[str, YosysModule], wiring_modules: list[str]) -> list[_Batch]:
    """Divide the modules into an even number of batches of similar size."""
    logic_modules = [name for name in statistics if name not in wiring_modules]
    names_by_size = sorted(logic_modules, key=lambda name: statistics[name]["num_wire_bits"])
    for name in names_by_size:
        if not _MODULE_NAME.fullmatch(name):
            raise InputError(f"the Verilog has a module {name!r}, which is not fiberdpd's: build the folder again.")

    def black_boxes_for(modules: list[str]) -> list[str]:
        cell_types = {cell_type for name in modules for cell_type in statistics[name]["num_cells_by_type"]}
        return sorted(cell_types.intersection(names_by_size) - set(modules))

    batch_count = 2 * math.ceil(len(names_by_size) / _MAX_BATCH_MODULES / 2)
    batches = []
    for number in range(batch_count):
        modules = names_by_size[number::batch_count]
        batches.append(_Batch(number, modules, black_boxes_for(modules)))
    return batches


def _write_batch_files(batches: list[_Batch], scratch: Path) -> None:
    """Split `blocks.il` into a file for each batch."""
    commands = ["read_rtlil blocks.il"]
    for batch in batches:
        selection = " ".join(batch.modules + batch.black_boxes)
        commands.append(f"select {selection}; write_rtlil -selected {batch.number}.il")
    run_yosys(scratch, *commands)


def _map_batch(batch: _Batch, family: str, scratch: Path) -> None:
    """Map the modules of one batch, and write its reports."""
    commands = [f"read_rtlil {batch.number}.il"]
    if batch.black_boxes:
        commands.append(f"blackbox {' '.join(batch.black_boxes)}")
    commands += [
        READ_CELL_LIBRARY,
        f"synth_xilinx -family {family} -noiopad -noclkbuf -nowidelut -run prepare:",
        f"tee -q -o {batch.number}.stat stat -json",
        f"write_json {batch.number}.netlist",
    ]
    run_yosys(scratch, *commands)
