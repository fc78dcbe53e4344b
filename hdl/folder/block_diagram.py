"""The datasheet's block diagram: the blocks that the data passes through, each with its latency and its logic.

All figures come from the scheduled block graph. `templates/datasheet_figures.html` draws them.
"""

import itertools
from typing import NamedTuple

from fiberdpd.hdl.bus.common_registers import BANK
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.graph.fanout import lead_clocks
from fiberdpd.hdl.stages.datapath import Cost, Datapath
from fiberdpd.model.core.predistorter import PredistorterStage
from fiberdpd.model.core.stage import Stage

_INPUT_CLOCKS = 2  # of the shell's latency. The rest is at its output
# The title of each stage's block, and what it does. Any other stage is shown by its name alone.
_LABELS = {
    "source": ("Test source", "Passes the input, or replaces it."),
    "mapper": ("Mapper", "Turns bits into symbols."),
    "pattern": ("Pattern memory", "Plays stored symbols, from block RAM."),
    "filter": ("Transmit filter", "Shapes the pulses, by overlap-save."),
    "sine": ("Modulator correction", "Undoes the modulator's sine."),
    "dac": ("DAC codes", "Scales, rounds and clips the samples."),
    "tone": ("Test tone", "Can replace one converter's codes."),
}


class DiagramBlock(NamedTuple):
    """One box on the path of the data."""

    title: str
    job: str
    latency_clocks: int
    cost: Cost | None = None  # None for the input and the output, whose logic is counted with the registers'
    registers: tuple[str, ...] = ()  # those that software writes to it


class BlockDiagram(NamedTuple):
    """The blocks in the order of the data, and the logic that is in none of the stages."""

    blocks: list[DiagramBlock]
    other_cost: Cost


def block_diagram(core: Core) -> BlockDiagram:
    """Return the diagram of a core. Its latencies and its costs add up to those of the core."""
    datapath = core.datapath
    backpressure = core.interface.backpressure
    costs = datapath.cost_by_stage()
    end_clocks = _stage_end_clocks(datapath)

    # The control signals need some clocks to reach a large core's blocks, and the data waits for them.
    input_clocks = _INPUT_CLOCKS + lead_clocks(datapath.network, datapath.dies)
    blocks = [DiagramBlock("Input", "Registers each beat.", input_clocks)]
    for stage, (start, end) in zip(datapath.stages, itertools.pairwise([0, *end_clocks]), strict=True):
        blocks.append(DiagramBlock(*_labels(stage), end - start, costs[stage.name], _written_registers(stage, core)))

    # The last stage's words wait for the saturation counts, and may have to cross back to the first die.
    output_clocks = datapath.network.latency - end_clocks[-1] + StreamShell.latency(backpressure) - _INPUT_CLOCKS
    output_job = "Queues the beats during a stall." if backpressure else "Registers each beat."
    blocks.append(DiagramBlock("Output", output_job, output_clocks))
    return BlockDiagram(blocks, datapath.cost_outside_stages())


def _stage_end_clocks(datapath: Datapath) -> list[int]:
    """Return the clock at which each stage gives its first beat, counted from the datapath's input."""
    logics = list(datapath.logic.values())
    end_clocks = [0]
    for index, streams in enumerate(datapath.outputs.values()):
        if not streams:  # a stage before the predistorter gives the inputs of the next one
            next_inputs = logics[index + 1].context.inputs
            streams = [next_inputs.symbols, next_inputs.bits]
        ready_clocks = [origin.ready_time for stream in streams for origin in stream.origins]
        end_clocks.append(max(end_clocks[-1], *ready_clocks))
    return end_clocks[1:]


def _labels(stage: Stage) -> tuple[str, str]:
    """Return the title of a stage's block, and a sentence on its job."""
    if not isinstance(stage, PredistorterStage):
        return _LABELS.get(stage.name, (stage.name.capitalize(), ""))
    if not stage.tables.size:
        return "Predistorter", "Has no table, and passes the symbols."
    order = "second" if stage.tables.branches else "first"
    return "Predistorter", f"Corrects to the {order} order, with {stage.tables.summary}."


def _written_registers(stage: Stage, core: Core) -> tuple[str, ...]:
    """Return the names of the registers by which software controls a stage."""
    names = [register.name for register in stage.registers if register.access != "r"]
    if any(register.bypass_word is not None for register in stage.registers):
        names.insert(0, "CONTROL")
    if core.datapath.hardware.loadable and stage.values:
        names.append(BANK.name)
    return tuple(names)
