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

from fiberdpd.hdl.blocks.naming import AXES
from fiberdpd.hdl.blocks.requantise import requantise, rounded
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.wire import Addends, Complex, Range, Wire, tree_clocks
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.transmitter.products import GUARD_BITS

_CHOICES_A_LUT = 4
RESULT_PORTS = ("result_re", "result_im")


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
    return f"bin{index}_choice{choice}_{AXES[axis]}"


def product_block(name: str, stalls: bool, multipliers: tuple[Multiplier, ...], words: Words) -> Block:
    """Make the block of one bin. Its outputs are `RESULT_PORTS` and `saturated`."""
    description = describe(
        "Forms one bin of the loadable transmit filter. Each weight c + jd chooses a block's bin a + jb, and "
        "multiplies it with three real products. The words are whole numbers.",
        "result = saturate(sum of weight * bin[choice] + conj(sum of mirror weight * bin[choice]))",
        "(a + jb)(c + jd) = (c (a + b) - b (c + d)) + j (c (a + b) + a (d - c))",
    )
    block = Block(name, description, stalls, shifts_in_luts=False)
    real: Addends = []
    imaginary: Addends = []
    for index, multiplier in enumerate(multipliers):
        shared, of_real, of_imaginary = _three_products(block, index, multiplier, words)
        sign = -1 if multiplier.mirror else 1
        real += [(shared, 1), (of_imaginary, -1)]
        imaginary += [(shared, sign), (of_real, sign)]
    narrowed = [
        requantise(block, port, block.total(f"{port}_exact", terms), Format(words.bits, 0, "floor"))
        for port, terms in zip(RESULT_PORTS, (real, imaginary), strict=True)
    ]
    outputs, time = block.aligned([word for word, _ in narrowed])
    for port, wire in zip(RESULT_PORTS, outputs, strict=True):
        block.output(port, Wire(wire.at_shift(0).value, Range.signed(words.bits), time))
    block.output("saturated", block.any("saturated", (flag for _, flag in narrowed)))
    return block


def _three_products(block: Block, index: int, multiplier: Multiplier, words: Words) -> list[Wire]:
    name = weight_port(index)
    bits = words.weight_bits
    word = block.input(name, Range.packed(2 * bits + multiplier.choice_bits, "{choice, d, c}")).value
    bounds = Range.signed(bits, fraction_bits=words.dropped_bits + GUARD_BITS)
    c = block.wire(f"{name}_c", word[:bits].as_signed(), bounds, 0)
    d = block.wire(f"{name}_d", word[bits : 2 * bits].as_signed(), bounds, 0)
    a, b = _chosen_bin(block, index, multiplier, word[2 * bits :])
    factors = {
        "common": (block.add(f"bin{index}_a_plus_b", a, b), c),
        "a_part": (a, block.add(f"{name}_d_minus_c", d, c, -1)),
        "b_part": (b, block.add(f"{name}_c_plus_d", c, d)),
    }
    products = []
    for label, (data, weight) in factors.items():
        product = block.multiply(f"{name}_{label}", block.at(data, a.time + 1), weight)
        products.append(rounded(block, f"{name}_{label}_floor", product, words.dropped_bits, "floor"))
    return products


def _chosen_bin(block: Block, index: int, multiplier: Multiplier, choice: Any) -> Complex:
    """Choose by two bits at a time. A choice beyond the last block gives the last."""
    axes = [
        [block.input(bin_port(index, option, axis), bounds) for option in range(multiplier.choices)]
        for axis, bounds in enumerate((multiplier.real, multiplier.imaginary))
    ]
    axes = [options + options[-1:] * (2 ** len(choice) - len(options)) for options in axes]
    for level, low in enumerate(range(0, len(choice), 2)):
        bits = choice[low : low + 2]
        select = block.wire(f"bin{index}_select{level}", bits, Range.unsigned(len(bits)), 0)
        select = block.at(select, level)
        size = 2 ** len(bits)
        for axis, options in enumerate(axes):
            groups = [options[first : first + size] for first in range(0, len(options), size)]
            stem = f"bin{index}_{'ab'[axis]}"
            names = [f"{stem}_level{level + 1}_{place}" for place in range(len(groups))] if groups[1:] else [stem]
            axes[axis] = [_one_of(block, name, group, select.value) for name, group in zip(names, groups, strict=True)]
    return Complex(axes[0][0], axes[1][0])


def _one_of(block: Block, name: str, options: list[Wire], select: Any) -> Wire:
    values = [option.value for option in options]
    for bit in select:
        values = [
            low if low is high else Mux(bit, high, low) for low, high in zip(values[::2], values[1::2], strict=True)
        ]
    first = options[0]
    luts = 0 if values[0] is first.value else first.bounds.bits
    return block.register(name, values[0], first.bounds, first.time, luts)
