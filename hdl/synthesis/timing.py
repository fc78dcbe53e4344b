"""Estimates the timing of a mapped Xilinx netlist: the slowest path of the streams' clock, and the most LUT levels.

`timing_graph.py` gives the paths their delays, and `sta.py` searches them. This file names the path that it finds.
Nothing is placed or routed, so the result is only an estimate.
It knows nothing of congestion, of the distance between two blocks, or of hold times.

Each port is timed as if a flip-flop stood just outside the core. Paths that start or end at the register bus's own
clock do not count towards the clock. That leaves out the crossing, which has its own constraints. Yosys shortens a path
only as far as the slowest one of its module, so the LUT levels can differ by one between its versions.
"""

from pathlib import Path
from typing import NamedTuple

from fiberdpd.hdl.synthesis.delays import Delays
from fiberdpd.hdl.synthesis.nets import Hierarchy, Instance
from fiberdpd.hdl.synthesis.sta import longest_path
from fiberdpd.hdl.synthesis.timing_graph import OTHER_START, STREAM_START, Arc, End, TimingGraph
from fiberdpd.hdl.synthesis.yosys import GLUE_SUFFIX, YosysBit


class WorstPath(NamedTuple):
    """The slowest path between two registers of the streams' clock."""

    delay_ps: int  # with all allowances, so this is the clock's shortest period
    module: str  # the one in which it ends
    cells: list[str]  # the types of its cells, from its start
    signals: list[str]  # its first register, the nets between that have a name in the Verilog, and its last register


class Timing(NamedTuple):
    """The estimate for one design."""

    worst_path: WorstPath
    lut_levels: int  # the most on a path between two registers of any clock


def estimate_timing(hierarchy: Hierarchy, delays: Delays, scratch: Path) -> Timing:
    """Time a design whose top has the clock `aclk`. Yosys works in new folders within `scratch`."""
    graph = TimingGraph(hierarchy, delays)
    return Timing(_worst_path(graph, delays, scratch / "delays"), _lut_levels(graph, scratch / "levels"))


def _lut_levels(graph: TimingGraph, folder: Path) -> int:
    levels = ((number, dict.fromkeys(node.arcs, node.lut_levels)) for number, node in graph.nodes.items())
    ends = {source: 0 for clock_ends in graph.ends.values() for source in clock_ends}
    return longest_path([STREAM_START, OTHER_START], levels, ends, folder).delay


def _worst_path(graph: TimingGraph, delays: Delays, folder: Path) -> WorstPath:
    arc_delays = (
        (number, {source: arc.delay_ps for source, arc in node.arcs.items()}) for number, node in graph.nodes.items()
    )
    ends = graph.ends[STREAM_START]
    path = longest_path([STREAM_START], arc_delays, {source: end.arc.delay_ps for source, end in ends.items()}, folder)
    arcs = [graph.nodes[node].arcs[source] for source, node in zip(path.nodes, path.nodes[1:], strict=False)]
    return _name_path(arcs, ends[path.nodes[-1]], path.delay + delays.clock_margin)


def _name_path(gate_arcs: list[Arc], end: End, delay_ps: int) -> WorstPath:
    """Name the signals of a path. Within a module that many instances share, it stays in the one that it entered."""
    arcs = [*gate_arcs, end.arc]
    instance = arcs[0].driver.instance
    signals: list[str | None] = []
    for arc in arcs:
        name = instance.signal_name(abs(arc.driver.bit))
        signals.append(name if signals else _register_name(instance, arc.driver.bit, arc.driver_type))
        instance = arc.reader or instance
    signals.append(_register_name(instance, end.register.bit, end.cell_type))
    return WorstPath(
        delay_ps=delay_ps,
        module=instance.module.name.removesuffix(GLUE_SUFFIX).rpartition("\\")[2],  # without any parameters
        cells=[*(arc.driver_type for arc in arcs), end.cell_type],
        signals=[name for name in signals if name],
    )


def _register_name(instance: Instance, output_bit: YosysBit, cell_type: str) -> str:
    """Name a register by its output, or by its type if synthesis has left that no name."""
    return instance.signal_name(abs(output_bit)) or f"{instance.path}({cell_type})"
