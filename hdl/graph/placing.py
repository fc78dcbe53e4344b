# amaranth: UnusedElaboratable=no
"""Two ways to put blocks and delays into a design: as instances of Verilog modules, or as Amaranth logic."""

from collections.abc import Callable, Mapping
from typing import Any, Protocol

from amaranth.hdl import Cat, ClockSignal, Fragment, Module

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.delay_line import Delay, DelayShape


class Placer(Protocol):
    """Each method returns a submodule. Inputs are values and outputs are signals."""

    def block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any: ...

    def delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any: ...


class BlockInstance(Fragment):
    """An instance of a block's module, with the values at its ports by name."""

    def __init__(self, block: Block, inputs: dict[str, Any], outputs: dict[str, Any]) -> None:
        super().__init__()
        self.block = block
        self.inputs = {"clk": ClockSignal(), **inputs}
        self.outputs = outputs


class DelayInstance(Fragment):
    """An instance of the delay module. Its output drives the signals in `outputs`, the lowest first."""

    title = "delay"
    description = Delay.describe()

    def __init__(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> None:
        super().__init__()
        self.bits, self.clocks, self.memory_from = shape
        self.inputs = {"clk": ClockSignal(), "enable": enable, "d": word}
        self.outputs = outputs


class Instances:
    """For the Verilog writer, which writes each module once however many lanes use it."""

    def block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        return BlockInstance(block, inputs, outputs)

    def delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any:
        return DelayInstance(shape, enable, word, outputs)


class Inline:
    """For an Amaranth design. Logic can stand in one place only, so every copy of a block is made anew."""

    def __init__(self, blocks_of_copy: Callable[[int], Mapping[str, Block]]) -> None:
        self._blocks_of_copy = blocks_of_copy

    def block(self, block: Block, copy: int, inputs: dict[str, Any], outputs: dict[str, Any]) -> Any:
        logic = block.again() if block.again else self._blocks_of_copy(copy)[block.name]
        ports = logic.input_signals
        logic.m.d.comb += [ports[name].eq(value) for name, value in inputs.items()]
        logic.m.d.comb += [signal.eq(logic.outputs[name].value) for name, signal in outputs.items()]
        return logic.whole_module()

    def delay(self, shape: DelayShape, enable: Any, word: Any, outputs: list[Any]) -> Any:
        m = Module()
        m.submodules.delay = delay = Delay(shape)
        m.d.comb += [delay.enable.eq(enable), delay.d.eq(word), Cat(outputs).eq(delay.q)]
        return m
