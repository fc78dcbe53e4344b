"""One frequency bin of a loadable transmit filter, between its forward and its inverse transform.

Each weight chooses one of several blocks of the filter's input, and multiplies a bin X of that block. The products are
then added up. A complex product takes three real ones, as `model/transmitter/products.py` shows.

    Y = clip(Σ weight · X[choice]  +  conj Σ mirror weight · X[choice])

The n weights of a bin read n consecutive blocks, so each chooses only among every n-th block, and its multiplexer is
small. The multiplexer follows a new choice at once.

Takes: The inputs are the word of each weight, and the bins that it can choose from.
Gives: The outputs are the real and the imaginary word of the bin, and the flag `saturated`.
Model: `reference.products`, in `model/transmitter/`, computes the same words.
Latency: Choosing takes ⌈log₄ choices⌉ clocks, the sum before a multiplier takes 1, and multiplying takes 3. Adding then
    takes ⌈log₂ (2 · weights)⌉ clocks, and clipping takes 1, or 2 for a sum that is over 5 bits too wide.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from amaranth.hdl import Mux

from fiberdpd.hdl.blocks.requantise import requantise, round_bits
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.wire import Addends, Complex, Range, Wire, tree_clocks
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import AXES
from fiberdpd.model.transmitter.products import GUARD_BITS

RESULT_PORTS = ("result_re", "result_im")
_SELECT_BITS_PER_LUT = 2  # a six-input LUT chooses among four bits
_PRE_ADDER_CLOCKS = 1


class Multiplier(NamedTuple):
    """The shape of one weight's logic."""

    mirror: bool  # whether it is a mirror weight, whose product is conjugated
    choices: int  # the number of blocks that it can choose from
    real: Range  # of the real part of the bins that it reads, with the shift to the last place that all bins share
    imaginary: Range  # the same, of their imaginary part

    @property
    def choice_bits(self) -> int:
        return (self.choices - 1).bit_length()


class BinWidths(NamedTuple):
    """The word lengths of a bin's logic."""

    weight_bits: int  # of the real or the imaginary part of a weight
    dropped_bits: int  # the low bits that each real product loses before the sum
    result_bits: int  # of the real or the imaginary part of the result


def latency(multipliers: Sequence[Multiplier]) -> int:
    """Return the latency in clocks, for weights that all have the same number of choices."""
    choosing_clocks = tree_clocks(multipliers[0].choices, 2**_SELECT_BITS_PER_LUT)
    adding_clocks = tree_clocks(2 * len(multipliers))
    return choosing_clocks + _PRE_ADDER_CLOCKS + MULTIPLY_CLOCKS + adding_clocks + 1


def weight_port(index: int) -> str:
    """Name the input port for the word of a bin's weight."""
    return f"weight{index}"


def bin_port(index: int, choice: int, axis: int) -> str:
    """Name the input port for the real (0) or the imaginary (1) part of a bin that a weight can choose."""
    return f"bin{index}_choice{choice}_{AXES[axis]}"


def product_block(name: str, stalls: bool, multipliers: tuple[Multiplier, ...], widths: BinWidths) -> Block:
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
        common, a_part, b_part = _three_products(block, index, multiplier, widths)
        imaginary_sign = -1 if multiplier.mirror else 1
        real += [(common, 1), (b_part, -1)]
        imaginary += [(common, imaginary_sign), (a_part, imaginary_sign)]

    words = []
    flags = []
    for port, addends in zip(RESULT_PORTS, (real, imaginary), strict=True):
        total = block.total(f"{port}_exact", addends)
        word, flag = requantise(block, port, total, Format(widths.result_bits, 0, "floor"))
        words.append(word)
        flags.append(flag)
    words, time = block.aligned(words)
    for port, word in zip(RESULT_PORTS, words, strict=True):
        block.output(port, Wire(word.at_shift(0).value, Range.signed(widths.result_bits), time))
    block.output("saturated", block.any("saturated", flags))
    return block


def _three_products(block: Block, index: int, multiplier: Multiplier, widths: BinWidths) -> list[Wire]:
    """Return c·(a + b), a·(d − c) and b·(c + d) without their low bits, for a weight c + jd and its bin a + jb."""
    name = weight_port(index)
    bits = widths.weight_bits
    weight_word = block.input(name, Range.packed(2 * bits + multiplier.choice_bits, "{choice, d, c}")).value
    weight_range = Range.signed(bits, fraction_bits=widths.dropped_bits + GUARD_BITS)
    c = block.wire(f"{name}_c", weight_word[:bits].as_signed(), weight_range, time=0)
    d = block.wire(f"{name}_d", weight_word[bits : 2 * bits].as_signed(), weight_range, time=0)
    a, b = _choose_bin(block, index, multiplier, choice=weight_word[2 * bits :])

    factors = {
        "common": (block.add(f"bin{index}_a_plus_b", a, b), c),
        "a_part": (a, block.add(f"{name}_d_minus_c", d, c, sign=-1)),
        "b_part": (b, block.add(f"{name}_c_plus_d", c, d)),
    }
    products = []
    for label, (bin_factor, weight_factor) in factors.items():
        product = block.multiply(
            f"{name}_{label}", block.delay_until(bin_factor, a.time + _PRE_ADDER_CLOCKS), weight_factor
        )
        products.append(round_bits(block, f"{name}_{label}_floor", product, widths.dropped_bits, "floor"))
    return products


def _choose_bin(block: Block, index: int, multiplier: Multiplier, choice: Any) -> Complex:
    """Choose a weight's bin through a tree of multiplexers, with one LUT in each clock.

    A choice beyond the last block gives the last block.
    """
    options_by_axis = []
    for axis, bounds in enumerate((multiplier.real, multiplier.imaginary)):
        options = [block.input(bin_port(index, option, axis), bounds) for option in range(multiplier.choices)]
        padding = [options[-1]] * (2 ** len(choice) - len(options))
        options_by_axis.append(options + padding)
    real_options, imaginary_options = options_by_axis

    for level, first_bit in enumerate(range(0, len(choice), _SELECT_BITS_PER_LUT)):
        select_bits = choice[first_bit : first_bit + _SELECT_BITS_PER_LUT]
        select = block.wire(f"bin{index}_select{level}", select_bits, Range.unsigned(len(select_bits)), time=0)
        select = block.delay_until(select, level)
        real_options = _multiplexer_level(block, f"bin{index}_a", level, real_options, select.value)
        imaginary_options = _multiplexer_level(block, f"bin{index}_b", level, imaginary_options, select.value)
    return Complex(real_options[0], imaginary_options[0])


def _multiplexer_level(block: Block, name: str, level: int, options: list[Wire], select: Any) -> list[Wire]:
    """Choose one option from each group of neighbours. The tree's last level has one group, and the plain name."""
    group_size = 2 ** len(select)
    groups = [options[first : first + group_size] for first in range(0, len(options), group_size)]
    if len(groups) == 1:
        return [_multiplexer(block, name, groups[0], select)]
    return [
        _multiplexer(block, f"{name}_level{level + 1}_{number}", group, select) for number, group in enumerate(groups)
    ]


def _multiplexer(block: Block, name: str, options: list[Wire], select: Any) -> Wire:
    """Return options[select] one clock later. Between options that are the same signal there is nothing to choose."""
    values = [option.value for option in options]
    for bit in select:
        pairs = zip(values[::2], values[1::2], strict=True)
        values = [if_clear if if_clear is if_set else Mux(bit, if_set, if_clear) for if_clear, if_set in pairs]
    (result,) = values
    first = options[0]
    luts = 0 if result is first.value else first.bounds.bits
    return block.register(name, result, first.bounds, first.time, luts)
