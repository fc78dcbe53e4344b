"""What the stream shell gives the chain of stages, and what the accessories before the predistorter make of it."""

from typing import NamedTuple

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.framing import Framing
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import FLAG, Range, Wire
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper

_NOTHING = Stream("nothing", Range(0, 0))


class Inputs(NamedTuple):
    """Those that a core lacks are constant."""

    symbols: Stream
    fine: Stream  # the exact symbol's low bits
    unchanged: Stream  # a pilot that is not predistorted
    clear: Stream  # high while the core flushes after a reset
    bits: Stream = _NOTHING  # for the mapper, the earliest lowest
    framing: Framing | None = None
    trigger: Stream = _NOTHING  # for each beat, whether a period of the source starts

    @classmethod
    def of(cls, alphabet: Alphabet) -> "Inputs":
        return cls(
            Stream("symbol", symbol.symbol_range(alphabet)),
            Stream("symbol_fraction", symbol.fine_range(alphabet)),
            Stream("is_unchanged_pilot", Range(0, int(not alphabet.pilots_predistorted))),
            Stream("clear", FLAG, rate="direct"),
        )

    def with_a_mapper(self, mapper: Mapper, lanes: int, port_has_bits: bool) -> "Inputs":
        framed = self._replace(framing=Framing.of(mapper.alphabet, lanes))
        bits = Stream("data_bits", Range.unsigned(mapper.pair_bits))
        return framed._replace(symbols=_NOTHING, fine=_NOTHING, bits=bits) if port_has_bits else framed

    def take_symbol(self, node: Node, time: int) -> Wire:
        """With its fine bits above it, as `symbol.from_bus` gives them."""
        streams = [stream for stream in (self.symbols, self.fine) if not stream.bounds.constant]
        word = Cat(node.take(stream, time=time).value for stream in streams)
        return Wire(word, Range.unsigned(len(word)), time, "given_symbol") if streams else Wire.of(0)

    def with_symbol(self, node: Node, word: Wire, alphabet: Alphabet) -> "Inputs":
        """With such a word of that node in place of the symbols."""
        code, fine = symbol.symbol_range(alphabet), symbol.fine_range(alphabet)
        symbols = node.give(f"{node.name}_symbol", Wire(word.value[: code.bits], code, word.time))
        if fine.zero:
            return self._replace(symbols=symbols)
        return self._replace(
            symbols=symbols,
            fine=node.give(f"{node.name}_symbol_fraction", Wire(word.value[code.bits :], fine, word.time)),
        )
