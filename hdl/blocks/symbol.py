"""How a symbol pair travels inside the core: a presence bit, then the upper bits of XI, XQ, YI and YQ.

A level is odd, so its lowest bit says nothing. Silence is a clear presence bit.
"""

from typing import Any, NamedTuple

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import Range, Wire, common_fraction_bits, resized
from fiberdpd.model.symbols.alphabet import Alphabet


class Digit(NamedTuple):
    """One of a polarisation's terms 2^exponent·(±1 ± j), and the axis of a product that it is wanted for."""

    polarisation: int
    exponent: int
    axis: int


def symbol_range(alphabet: Alphabet) -> Range:
    return Range.packed(1 + 4 * alphabet.digits, "{yq, yi, xq, xi, present}")


def fine_range(alphabet: Alphabet) -> Range:
    """Off the grid, the bits below each component's code travel beside the symbol, to the output alone."""
    return Range.packed(4 * (alphabet.fraction_bits + 1) if alphabet.fraction_bits else 0, "{yq, yi, xq, xi}")


def whole_range(alphabet: Alphabet) -> Range:
    """Of what `from_bus` gives."""
    return Range.packed(symbol_range(alphabet).bits + fine_range(alphabet).bits, "{any fractions, symbol}")


def from_bus(lane: Any, alphabet: Alphabet) -> Any:
    """The symbol, and above it any fine bits."""
    words = [lane.word_select(component, len(lane) // 4) for component in range(4)]
    fine_bits = alphabet.fraction_bits + 1
    codes = [word[fine_bits : fine_bits + alphabet.digits] for word in words]
    if not alphabet.fraction_bits:
        return Cat(lane[0], *codes)
    return Cat(lane.any(), *codes, *(word[:fine_bits] for word in words))


def present(symbol: Any) -> Any:
    return symbol[0]


def code(symbol: Any, component: int) -> Any:
    return symbol[1:].word_select(component, len(symbol) // 4)


def level(symbol: Any, component: int) -> Any:
    """A component's bits in two's complement; zeros in silence."""
    bits = Cat(1, code(symbol, component))
    return bits & present(symbol).replicate(len(bits))


def level_of(code: int, alphabet: Alphabet) -> int:
    is_negative = code >> (alphabet.digits - 1)
    return 2 * code + 1 - is_negative * 2 ** (alphabet.digits + 1)


def negative(symbol: Any, component: int, digit: int) -> Any:
    """A level is Σ ±2^digit. This is the sign of one of those digits."""
    bits = code(symbol, component)
    return bits[digit] if digit == len(bits) - 1 else ~bits[digit]


def add_digit(block: Block, name: str, before: Wire, words: tuple[Wire, Wire], symbol: Wire, digit: Digit) -> Wire:
    """Return `before` ± one of two words, as that digit of the symbol says, or `before` alone in silence.

    The first word is for a digit whose two signs are alike. All must be there at the symbol's time.
    """
    digit_name = f"{symbol.name}_{'xy'[digit.polarisation]}_digit{digit.exponent}"
    is_present = present(symbol.value)

    def is_negative(axis: int) -> Any:
        return negative(symbol.value, 2 * digit.polarisation + axis, digit.exponent)

    unlike = block.named(f"{digit_name}_signs_differ", lambda: is_negative(0) ^ is_negative(1))
    subtract = block.named(f"{digit_name}_{'iq'[digit.axis]}_negative", lambda: is_negative(digit.axis) & is_present)

    shift = min(wire.bounds.shift for wire in (before, *words) if not wire.bounds.zero)
    before, first, second = (wire if wire.bounds.zero else wire.at_shift(shift) for wire in (before, *words))
    fraction_bits = common_fraction_bits(before.bounds, first.bounds, second.bounds)
    peak = max(first.bounds.peak, second.bounds.peak) >> shift
    bounds = Range(before.bounds.low - peak, before.bounds.high + peak, shift, fraction_bits)
    chosen = Mux(is_present, Mux(unlike, second.value, first.value), 0)
    term = block.wire(f"{name}_term", chosen, bounds, symbol.time).value

    # Written as a subtraction, which keeps `before` on the carry chain's direct input. The extra low bit
    # carries in the 1 that completes a negation.
    inverted = term ^ (~subtract).replicate(bounds.bits)
    total = Cat(subtract, resized(before.value, bounds.bits)) - Cat(1, inverted[: bounds.bits])
    return block.register(name, total[1:], bounds, symbol.time, bounds.bits)
