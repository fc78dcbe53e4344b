"""How a symbol pair is packed inside the core, and how to multiply by one without a multiplier.

From its lowest bit on, a packed symbol has a presence bit and then the codes of XI, XQ, YI and YQ. The presence bit is
clear in silence. A level is odd, so its lowest bit carries no information: its *code* is the bits above that one.
A code has `alphabet.digits` bits. Each is the sign of one term in level = Σ_exponent ±2^exponent.

If the alphabet's points are off the grid, each component also has *fine bits*, which lie below its code. They travel
beside the packed symbol, and only the output block reads them.
"""

from typing import Any, NamedTuple

from amaranth.hdl import Cat, Mux

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.wire import Range, Wire, common_fraction_bits, resized
from fiberdpd.model.symbols.alphabet import Alphabet

_COMPONENT_COUNT = 4


class Digit(NamedTuple):
    """One of the terms 2^exponent·(±1 ± j) that add up to one polarisation of a symbol."""

    polarisation: int
    exponent: int
    axis: int  # the part of the product with this term that is wanted: 0 for the real one, 1 for the imaginary one


def symbol_range(alphabet: Alphabet) -> Range:
    """Return the range of a packed symbol."""
    return Range.packed(1 + _COMPONENT_COUNT * alphabet.digits, "{yq, yi, xq, xi, present}")


def fine_range(alphabet: Alphabet) -> Range:
    """Return the range of the fine bits of all four components. On the grid there are none, so it holds only 0."""
    bits_per_component = alphabet.fraction_bits + 1 if alphabet.fraction_bits else 0
    return Range.packed(_COMPONENT_COUNT * bits_per_component, "{yq, yi, xq, xi}")


def exact_symbol_range(alphabet: Alphabet) -> Range:
    """Return the range of a packed symbol with its fine bits above it."""
    return Range.packed(symbol_range(alphabet).bits + fine_range(alphabet).bits, "{any fractions, symbol}")


def from_bus(lane: Any, alphabet: Alphabet) -> Any:
    """Convert one lane of the input port into a packed symbol, with any fine bits above it."""
    word_bits = len(lane) // _COMPONENT_COUNT
    words = [lane.word_select(component, word_bits) for component in range(_COMPONENT_COUNT)]
    bits_below_code = alphabet.fraction_bits + 1
    codes = [word[bits_below_code : bits_below_code + alphabet.digits] for word in words]
    if not alphabet.fraction_bits:
        return Cat(lane[0], *codes)  # on the grid, XI is odd unless the lane is silent
    fine_bits = [word[:bits_below_code] for word in words]
    return Cat(lane.any(), *codes, *fine_bits)


def is_present(symbol: Any) -> Any:
    """Return the presence bit of a packed symbol."""
    return symbol[0]


def component_code(symbol: Any, component: int) -> Any:
    """Return the code of one component of a packed symbol."""
    code_bits = len(symbol) // _COMPONENT_COUNT  # the remainder is the presence bit
    return symbol[1:].word_select(component, code_bits)


def component_level(symbol: Any, component: int) -> Any:
    """Return the level of one component of a packed symbol, as two's-complement bits. It is 0 in silence."""
    bits = Cat(1, component_code(symbol, component))
    return bits & is_present(symbol).replicate(len(bits))


def level_of_code(code: int, alphabet: Alphabet) -> int:
    """Return the level that a code stands for. The code is given as an unsigned number."""
    is_negative = code >> (alphabet.digits - 1)
    signed_code = code - 2**alphabet.digits if is_negative else code
    return 2 * signed_code + 1


def digit_words(plus: Wire, minus: Wire, axis: int) -> tuple[Wire, Wire]:
    """Put plus = Re h + Im h and minus = Re h − Im h in the order in which `add_digit` needs them for h·symbol.

    The real part of h·(±1 ± j) is ±minus if the two signs are equal, and ±plus if they differ. For the imaginary part
    it is the other way round.
    """
    return (minus, plus) if axis == 0 else (plus, minus)


def add_digit(block: Block, name: str, total: Wire, words: tuple[Wire, Wire], *, symbol: Wire, digit: Digit) -> Wire:
    """Add one of two words to a total, or subtract it, as one digit of a symbol says. In silence, add nothing.

    This is one step of a product with the symbol. It takes the first word if the digit's two signs are equal, and the
    second if they differ. It subtracts the word if the digit is negative on the wanted axis.

    The caller applies the digit's weight 2^exponent, either to the words or to the result.
    The total and both words must be ready at the symbol's clock, and the result comes one clock later.
    """
    digit_name = f"{symbol.name}_{'xy'[digit.polarisation]}_digit{digit.exponent}"
    present = is_present(symbol.value)

    def is_negative(axis: int) -> Any:
        return _digit_is_negative(symbol.value, 2 * digit.polarisation + axis, digit.exponent)

    signs_differ = block.named_signal(f"{digit_name}_signs_differ", lambda: is_negative(0) ^ is_negative(1))
    subtract = block.named_signal(
        f"{digit_name}_{'iq'[digit.axis]}_negative", lambda: is_negative(digit.axis) & present
    )

    operands = (total, *words)
    shift = min(wire.bounds.shift for wire in operands if not wire.bounds.zero)
    total, if_equal, if_different = (wire if wire.bounds.zero else wire.at_shift(shift) for wire in operands)
    fraction_bits = common_fraction_bits(total.bounds, if_equal.bounds, if_different.bounds)
    peak = max(if_equal.bounds.peak, if_different.bounds.peak) >> shift
    bounds = Range(total.bounds.low - peak, total.bounds.high + peak, shift, fraction_bits)

    selected_word = Mux(present, Mux(signs_differ, if_different.value, if_equal.value), 0)
    term = block.wire(f"{name}_term", selected_word, bounds, symbol.time).value

    # Both cases are written as a subtraction, which keeps the total on the carry chain's direct input. To add, it
    # subtracts the inverted term, and the extra low bit supplies the 1 that completes the negation.
    subtrahend = term ^ (~subtract).replicate(bounds.bits)
    difference = Cat(subtract, resized(total.value, bounds.bits)) - Cat(1, subtrahend[: bounds.bits])
    return block.register(name, difference[1:], bounds, symbol.time, luts=bounds.bits)


def _digit_is_negative(symbol: Any, component: int, exponent: int) -> Any:
    """Return whether the term ±2^exponent is negative, where a component's level is a sum of such terms."""
    code = component_code(symbol, component)
    is_sign_bit = exponent == len(code) - 1
    return code[exponent] if is_sign_bit else ~code[exponent]
