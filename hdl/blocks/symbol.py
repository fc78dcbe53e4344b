"""How a symbol pair travels inside the core: a presence bit, then the upper bits of XI, XQ, YI and YQ.

A level is odd, so its lowest bit says nothing. Silence is a clear presence bit.
"""

from typing import Any

from amaranth.hdl import Cat

from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.symbols.alphabet import Alphabet


def symbol_range(alphabet: Alphabet) -> Range:
    return Range.unsigned(1 + 4 * alphabet.digits)


def from_bus(lane: Any, alphabet: Alphabet) -> Any:
    return Cat(
        lane[0], *(lane.word_select(component, len(lane) // 4)[1 : 1 + alphabet.digits] for component in range(4))
    )


def present(symbol: Any) -> Any:
    return symbol[0]


def code(symbol: Any, component: int) -> Any:
    return symbol[1:].word_select(component, len(symbol) // 4)


def level_of(code: int, alphabet: Alphabet) -> int:
    return 2 * code + 1 - (code >> alphabet.digits - 1 << alphabet.digits + 1)


def negative(symbol: Any, component: int, digit: int) -> Any:
    """A level is Σ ±2^digit. This is the sign of one of those digits."""
    bits = code(symbol, component)
    return bits[digit] if digit == len(bits) - 1 else ~bits[digit]
