"""The pair products, each of which is a symbol pair times the conjugate of a later one.

They are the predistorter's first step, and its filters turn them into the matrices H_n. The pair offset k is the
distance between the two symbols.

    Q_k[t] = a[t]·a[t+k]ᴴ, less its mean when k = 0

With one or two digits (bits per component), the products come from look-up tables. From three digits on, a table would
outgrow its LUTs, so each digit of a[t] adds or subtracts a word instead.

Takes: The inputs are the symbols at t and at t + k.
Gives: The outputs are those of the eight real planes of Q_k that the filters read.
Model: `reference.pairs` computes the same products.
Latency: The tables take 2 clocks, and adding digit by digit takes 2 + digits. The planes of xx + yy and xx − yy take
    1 clock more.
"""

import functools
from dataclasses import replace

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.graph.block import LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.predistorter.naming import COMPONENTS, ENTRY_AXES, PLANE_CHANNELS, PLANES
from fiberdpd.model.symbols.alphabet import Alphabet

# A table's index is two codes and a presence bit. With more digits than this, that exceeds the six inputs of a LUT.
_MAX_TABLE_DIGITS = 2


def latency(digits: int, diagonal: bool) -> int:
    """Return the latency in clocks. A `diagonal` plane is one of xx + yy or xx − yy."""
    entry_clocks = 2 if digits <= _MAX_TABLE_DIGITS else 2 + digits
    return entry_clocks + 1 if diagonal else entry_clocks


def pair_products(
    network: Network, symbols: Stream, alphabet: Alphabet, pair_offset: int, planes: set[int], *, subcarriers: int = 1
) -> dict[int, Stream]:
    """Add the node for one pair offset, and return the streams of the requested planes, by plane.

    The pair offset counts the symbols of one subcarrier, so both symbols of a product are on the same subcarrier.
    """
    partner = f"the symbol at an offset of {pair_offset}" if pair_offset else "itself"
    formula = f"pair_k{pair_offset}[t] = a[t] a[t+{pair_offset}]^H"
    if pair_offset == 0:
        formula += " - its mean"
    description = describe(
        f"Multiplies each symbol a by {partner}, into a 2 x 2 matrix. That has up to eight real planes: "
        "the scalar ones are xx + yy, the diagonal ones are xx - yy, and the others are 2 xy and 2 yx.",
        formula,
    )
    node = network.node(f"pair_k{pair_offset}", description)
    product = _PairProduct(node, symbols, alphabet, pair_offset, subcarriers)
    streams = {}
    for plane in sorted(planes):
        name = f"{node.name}_{PLANES[plane]}"
        streams[plane] = node.give(name, product.plane(name, plane))
    return streams


class _PairProduct:
    """The logic of one matrix Q_k, of which only the parts that are asked for are made.

    A row of the matrix is a polarisation of the earlier symbol a[t], and a column is one of the later symbol a[t+k].
    An axis is 0 for a real part, and 1 for an imaginary part.
    """

    def __init__(self, node: Node, symbols: Stream, alphabet: Alphabet, pair_offset: int, subcarriers: int) -> None:
        self._node = node
        self._block = node.block
        self._symbols = symbols
        self._alphabet = alphabet
        self._pair_offset = pair_offset
        self._earlier = node.take(symbols).value
        self._later = node.take(symbols, pair_offset * subcarriers).value
        if pair_offset == 0:
            self._both_present = symbol.is_present(self._earlier)
        else:
            both_present = symbol.is_present(self._earlier) & symbol.is_present(self._later)
            self._both_present = node.block.named_signal("both_present", lambda: both_present)
        # Several planes share this logic, so it is made only once.
        self._entry = functools.cache(self._make_entry)
        self._conjugate_words = functools.cache(self._make_conjugate_words)

    def plane(self, name: str, plane: int) -> Wire:
        """Return one plane: the real or the imaginary part of xx + yy, xx − yy, 2·xy or 2·yx."""
        channel_index, axis = divmod(plane, 2)
        channel = PLANE_CHANNELS[channel_index]
        if channel == "xy":
            return self._entry(0, 1, axis) << 1
        if channel == "yx":
            return self._entry(1, 0, axis) << 1
        xx = self._entry(0, 0, axis)
        yy = self._entry(1, 1, axis)
        return self._block.add(name, xx, yy, sign=1 if channel == "scalar" else -1)

    def _make_entry(self, row: int, column: int, axis: int) -> Wire:
        """Make the real or the imaginary part of one entry, less any mean."""
        name = ENTRY_AXES[4 * row + 2 * column + axis]
        is_own_energy = self._pair_offset == 0 and row == column and axis == 0
        mean = self._alphabet.removed_mean // 2 if is_own_energy else 0  # each polarisation has half of the energy
        if self._alphabet.digits > _MAX_TABLE_DIGITS:
            return self._entry_from_digits(name, row, column, axis, mean)
        return self._entry_from_tables(name, row, column, axis, mean)

    def _entry_from_tables(self, name: str, row: int, column: int, axis: int, mean: int) -> Wire:
        """Make one part of an entry as the difference of two tables.

        With the later symbol primed, (i + jq)(i′ − jq′) = (i·i′ + q·q′) + j(q·i′ − i·q′).
        """
        i, q = 2 * row, 2 * row + 1
        later_i, later_q = 2 * column, 2 * column + 1
        if axis == 0:
            minuend = self._look_up_product(i, later_i)
            subtrahend = self._look_up_product(q, later_q, sign=-1, mean=mean)
        else:
            minuend = self._look_up_product(q, later_i)
            subtrahend = self._look_up_product(i, later_q)
        return self._block.add(name, minuend, subtrahend, sign=-1)

    def _look_up_product(self, component: int, later_component: int, *, sign: int = 1, mean: int = 0) -> Wire:
        """Return sign · (the product of two components) + mean − 1 from a table, or 0 in silence.

        A product of two levels is odd, so the −1 makes it even, which saves a bit. The −1 cancels in the
        difference of two tables.
        """
        levels = [symbol.level_of_code(code, self._alphabet) for code in range(2**self._alphabet.digits)]
        codes = symbol.component_code(self._earlier, component)
        if self._pair_offset == 0 and component == later_component:
            table_name = "square"
            products = [level * level for level in levels]
        else:
            table_name = "product"
            codes = Cat(codes, symbol.component_code(self._later, later_component))
            products = [level * later_level for later_level in levels for level in levels]

        name = f"{COMPONENTS[component]}_times_{COMPONENTS[later_component]}"
        if sign < 0:
            name = f"minus_{name}"
            table_name = f"mean_minus_{table_name}" if mean else f"minus_{table_name}"
        meaning = (
            f"Gives ({'-' if sign < 0 else ''}product {mean - 1:+}) for the levels whose codes are in the index, "
            "without its low zeros. It gives 0 in silence, when the index's top bit is 0."
        )
        entries_in_silence = [0] * len(products)
        entries = [sign * product + mean - 1 for product in products]
        table = LookupTable(f"{table_name}_minus_one", meaning, entries_in_silence + entries)
        return self._block.lookup(name, table, Cat(codes, self._both_present), time=0)

    def _entry_from_digits(self, name: str, row: int, column: int, axis: int, mean: int) -> Wire:
        """Make one part of an entry as a chain of adders, with one adder for each digit of the earlier symbol."""
        block = self._block
        plus, minus = self._conjugate_words(column)
        words = symbol.digit_words(plus, minus, axis)
        table = LookupTable("minus_mean", "Gives minus the mean of the product, or 0 in silence.", [0, -mean])
        minus_mean = block.lookup(f"{name}_start", table, self._both_present, time=0)
        total = block.delay_until(minus_mean, plus.time)
        for exponent in range(self._alphabet.digits):
            time = plus.time + exponent
            if_equal, if_different = (block.delay_until(word, time) << exponent for word in words)
            earlier = self._node.take(self._symbols, time=time)
            digit = symbol.Digit(row, exponent, axis)
            link_name = f"{name}_digit{exponent}"
            total = symbol.add_digit(block, link_name, total, (if_equal, if_different), symbol=earlier, digit=digit)
        return total

    def _make_conjugate_words(self, column: int) -> tuple[Wire, Wire]:
        """Make Re + Im and Re − Im of the conjugate of one polarisation of the later symbol."""
        block = self._block
        name = f"later_{'xy'[column]}"
        level_range = Range(-self._alphabet.peak, self._alphabet.peak)

        def register_level(level_name: str, component: int) -> Wire:
            level = symbol.component_level(self._later, component)
            return block.register(level_name, level, level_range, time=0, luts=self._alphabet.digits)

        def drop_zero_bit(wire: Wire) -> Wire:
            # The sum and the difference of two odd levels are even, so their lowest bit need not be stored.
            return block.wire(f"{wire.name}_even", wire.value.shift_right(1), replace(level_range, shift=1), wire.time)

        i = register_level(f"{name}i", 2 * column)
        q = register_level(f"{name}q", 2 * column + 1)
        # The conjugate is i − jq, so its Re + Im is i − q.
        plus = drop_zero_bit(block.add(f"{name}_i_minus_q", i, q, sign=-1))
        minus = drop_zero_bit(block.add(f"{name}_i_plus_q", i, q))
        return plus, minus
