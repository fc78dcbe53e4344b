"""What the stream shell gives the chain of stages."""

from typing import NamedTuple

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Range
from fiberdpd.model.symbols.alphabet import Alphabet


class Inputs(NamedTuple):
    """Those that a core lacks are constant."""

    symbols: Stream
    fine: Stream  # the exact symbol's low bits
    unchanged: Stream  # a pilot that is not predistorted
    clear: Stream  # high while the core flushes after a reset

    @classmethod
    def of(cls, alphabet: Alphabet) -> "Inputs":
        return cls(
            Stream("a", symbol.symbol_range(alphabet)),
            Stream("fine", symbol.fine_range(alphabet)),
            Stream("unchanged", Range(0, int(not alphabet.pilots_predistorted))),
            Stream("clear", FLAG, rate="direct"),
        )
