# amaranth: UnusedElaboratable=no
"""The two ways to put blocks and delays into a design: as instances of Verilog modules, or as Amaranth logic.

`Netlist` works out the connections, and hands each block and each delay to one of the two placers here.
"""

from collections.abc import Callable, Mapping
from typing import Any, Protocol

from amaranth.hdl import Cat, ClockSignal, Fragment, Module

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import Delay, DelayShape


class Placer(Protocol):
    """A maker of the submodules for blocks and delays. Inputs are Amaranth values, and outputs are signals to drive."""

    def place_block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        """Return the submodule for copy number `copy` of a block. `inputs` and `outputs` are by port name."""

    def place_delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any:
        """Return a submodule that delays `word`, and splits the result over `outputs` from the lowest bit up."""


class BlockInstance(Fragment):
    """An instance of a block's Verilog module, with the values at its ports by name."""

    def __init__(self, block: Block, inputs: dict[str, Any], outputs: dict[str, Any]) -> None:
        super().__init__()
        self.block = block
        self.inputs = {"clk": ClockSignal(), **inputs}
        self.outputs = outputs


class DelayInstance(Fragment):
    """An instance of the Verilog's delay module. Its output drives the signals in `outputs`, from the lowest bit up."""

    title = "delay"
    description = Delay.describe()

    def __init__(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> None:
        super().__init__()
        self.bits, self.clocks, self.min_memory_clocks = shape
        self.inputs = {"clk": ClockSignal(), "enable": enable, "d": word}
        self.outputs = outputs


class InstancePlacer:
    """The placer for the Verilog writer, which writes each module once however many lanes use it."""

    def place_block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        return BlockInstance(block, inputs, outputs)

    def place_delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any:
        return DelayInstance(shape, enable, word, outputs)


class InlinePlacer:
    """The placer for a plain Amaranth design.

    Amaranth logic can stand in only one place, so every copy of a block is made anew. A shared block can remake
    itself. For the others, `blocks_of_copy(copy)` must return a separate set of blocks for each copy, by name.
    """

    def __init__(self, blocks_of_copy: Callable[[int], Mapping[str, Block]]) -> None:
        self._blocks_of_copy = blocks_of_copy

    def place_block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        fresh_block = block.remake() if block.remake else self._blocks_of_copy(copy)[block.name]
        input_ports = fresh_block.input_signals
        fresh_block.m.d.comb += [input_ports[name].eq(value) for name, value in inputs.items()]
        fresh_block.m.d.comb += [signal.eq(fresh_block.outputs[name].value) for name, signal in outputs.items()]
        return fresh_block.whole_module()

    def place_delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any:
        m = Module()
        m.submodules.delay = delay = Delay(shape)
        m.d.comb += [delay.enable.eq(enable), delay.d.eq(word), Cat(outputs).eq(delay.q)]
        return m
