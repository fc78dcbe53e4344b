"""One bin of a loadable filter: each weight chooses its block and multiplies it, and the products add up.

    Y = clip(Σ weight · X[choice]  +  conj Σ mirror · X′[choice])        by the three products of `products.py`

A weight chooses among every n-th block only, so its multiplexer is small, and it follows a new choice at once.

Takes: for each weight, its word and the bins that it can choose from.
Gives: the bin's real and imaginary word, and `saturated`.
Model: `reference.products`, in `model/transmitter/`.
Latency: ⌈log₄ choices⌉ to choose, 1 for the sum before a multiplier, 3 to multiply, ⌈log₂ (2 · weights)⌉ to add,
and 1 to clip.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.wire import Addends, Complex, Range, Wire, tree_clocks
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.products import GUARD_BITS

_CHOICES_A_LUT = 4
_FLOOR = Format(62, 0, "floor")


class Multiplier(NamedTuple):
    """The shape of one weight's logic."""

    mirror: bool
    choices: int
    real: Range  # of the bins that it reads, with the shift to their common last place
    imaginary: Range

    @property
    def choice_bits(self) -> int:
        return (self.choices - 1).bit_length()


class Words(NamedTuple):
    weight_bits: int
    dropped_bits: int  # of a product
    bits: int  # of the result


def latency(multipliers: Sequence[Multiplier]) -> int:
    """Where all have as many choices."""
    choosing = tree_clocks(multipliers[0].choices, _CHOICES_A_LUT)
    return choosing + 1 + MULTIPLY_CLOCKS + tree_clocks(2 * len(multipliers)) + 1


def weight_port(index: int) -> str:
    return f"weight{index}"


def bin_port(index: int, choice: int, axis: int) -> str:
    return f"x{index}_{choice}{'ri'[axis]}"


def product_block(name: str, stalls: bool, multipliers: tuple[Multiplier, ...], words: Words) -> Block:
    """Its outputs are `y0`, `y1` and `saturated`."""
    block = Block(name, stalls, shifts_in_luts=False)
    real: Addends = []
    imaginary: Addends = []
    for index, multiplier in enumerate(multipliers):
        shared, of_real, of_imaginary = _three_products(block, index, multiplier, words)
        sign = -1 if multiplier.mirror else 1
        real += [(shared, 1), (of_imaginary, -1)]
        imaginary += [(shared, sign), (of_real, sign)]
    result = Format(words.bits, 0, "floor")
    narrowed = [narrow(block, block.total(terms), result, GUARD_BITS) for terms in (real, imaginary)]
    outputs, time = block.aligned([word for word, _ in narrowed])
    for axis, wire in enumerate(outputs):
        block.output(f"y{axis}", Wire(wire.at_shift(0).value, Range.signed(words.bits), time))
    block.output("saturated", block.any(flag for _, flag in narrowed))
    return block


def _three_products(block: Block, index: int, multiplier: Multiplier, words: Words) -> list[Wire]:
    bits = words.weight_bits
    word = block.input(weight_port(index), Range.signed(2 * bits + multiplier.choice_bits)).value
    c, d = (Wire(word[low : low + bits].as_signed(), Range.signed(bits)) for low in (0, bits))
    a, b = _chosen_bin(block, index, multiplier, word[2 * bits :])
    factors = (block.add(a, b), c), (a, block.add(d, c, -1)), (b, block.add(c, d))
    time = a.time + 1
    products = (block.multiply(block.at(data, time), weight) for data, weight in factors)
    return [narrow(block, product, _FLOOR, words.dropped_bits)[0] for product in products]


def _chosen_bin(block: Block, index: int, multiplier: Multiplier, choice: Any) -> Complex:
    """Two bits of the choice at a time. One beyond the last block gives the last."""
    axes = [
        [block.input(bin_port(index, each, axis), bounds) for each in range(multiplier.choices)]
        for axis, bounds in enumerate((multiplier.real, multiplier.imaginary))
    ]
    axes = [options + options[-1:] * (2 ** len(choice) - len(options)) for options in axes]
    for level, low in enumerate(range(0, len(choice), 2)):
        bits = choice[low : low + 2]
        select = block.at(Wire(bits, Range.unsigned(len(bits))), level).value
        size = 2 ** len(bits)
        axes = [[_one_of(block, each[at : at + size], select) for at in range(0, len(each), size)] for each in axes]
    return Complex(axes[0][0], axes[1][0])


def _one_of(block: Block, options: list[Wire], select: Any) -> Wire:
    values = [each.value for each in options]
    for bit in select:
        values = [
            low if low is high else Mux(bit, high, low) for low, high in zip(values[::2], values[1::2], strict=True)
        ]
    first = options[0]
    luts = first.bounds.bits * (values[0] is not first.value)
    return block.register(values[0], first.bounds, first.time, "chosen", luts)
