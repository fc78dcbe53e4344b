"""The streams that enter the chain of stages.

The stream shell drives them. Each optional stage in front of the predistorter, such as the mapper, takes an `Inputs`
and returns another in which some streams are replaced.
"""

from typing import NamedTuple

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.framing import Framing
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper

_ABSENT = Stream("nothing", Range(0, 0))


class Inputs(NamedTuple):
    """The input streams of the datapath. A stream that a core does not have is the constant 0."""

    symbols: Stream  # packed as `symbol.py` describes
    fine_bits: Stream  # the low bits of a symbol that is off the grid
    is_unchanged_pilot: Stream  # high at a pilot that is not predistorted
    clear: Stream  # high while the core flushes after a reset
    bits: Stream = _ABSENT  # the mapper's data, with the earliest bit lowest
    framing: Framing | None = None  # only a core with a mapper has it
    trigger: Stream = _ABSENT  # high in a beat in which a period of the test source starts

    @classmethod
    def of(cls, alphabet: Alphabet) -> "Inputs":
        """Make the inputs of a core that has no mapper."""
        return cls(
            symbols=Stream("symbol", symbol.symbol_range(alphabet)),
            fine_bits=Stream("symbol_fraction", symbol.fine_range(alphabet)),
            is_unchanged_pilot=Stream("is_unchanged_pilot", Range(0, 0) if alphabet.pilots_predistorted else FLAG),
            clear=Stream("clear", FLAG, rate="direct"),
        )

    def with_a_mapper(self, mapper: Mapper, lanes: int, port_has_bits: bool) -> "Inputs":
        """Return a copy with the mapper's framing. If the port carries bits, they take the place of the symbols."""
        inputs = self._replace(framing=Framing.of(mapper.alphabet, lanes))
        if not port_has_bits:
            return inputs
        bits = Stream("data_bits", Range.unsigned(mapper.pair_bits))
        return inputs._replace(symbols=_ABSENT, fine_bits=_ABSENT, bits=bits)

    def take_symbol(self, node: Node, time: int) -> Wire:
        """Read the packed symbol into a node, `time` clocks after the node's start, with any fine bits above it.

        The result is the constant 0, which is silence, if these inputs have no symbols.
        """
        streams = [stream for stream in (self.symbols, self.fine_bits) if not stream.bounds.constant]
        if not streams:
            return Wire.of(0)
        word = Cat(node.take(stream, time=time).value for stream in streams)
        return Wire(word, Range.unsigned(len(word)), time, "given_symbol")

    def with_symbol(self, node: Node, word: Wire, alphabet: Alphabet) -> "Inputs":
        """Return a copy whose symbols come from a wire of a node. The wire is laid out as `take_symbol` returns it."""
        symbol_range = symbol.symbol_range(alphabet)
        fine_range = symbol.fine_range(alphabet)
        packed_symbol = Wire(word.value[: symbol_range.bits], symbol_range, word.time)
        inputs = self._replace(symbols=node.give(f"{node.name}_symbol", packed_symbol))
        if fine_range.zero:
            return inputs
        fine_bits = Wire(word.value[symbol_range.bits :], fine_range, word.time)
        return inputs._replace(fine_bits=node.give(f"{node.name}_symbol_fraction", fine_bits))
