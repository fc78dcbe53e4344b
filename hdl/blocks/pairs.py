"""Pair products from look-up tables.

    Q_k[t] = a[t]·a[t+k]ᴴ, less its mean when k = 0

From three digits on, a table would outgrow its LUTs, so each digit of a[t] adds or subtracts a word instead.

Takes: the symbols at t and t + k.
Gives: those of the eight planes of Q_k that are asked for.
Model: `reference.pairs`.
Latency: 2, or 2 + digits from three digits on; 1 more on the diagonal.
"""

import functools
from dataclasses import replace

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.blocks.naming import ENTRY_AXES, PLANES
from fiberdpd.hdl.graph.block import LookupTable
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.symbols.alphabet import Alphabet

_MOST_TABLE_DIGITS = 2


def latency(digits: int, diagonal: bool) -> int:
    return 2 + digits * (digits > _MOST_TABLE_DIGITS) + diagonal


def pair_products(
    network: Network, symbols: Stream, alphabet: Alphabet, source: int, planes: set[int], subcarriers: int = 1
) -> dict[int, Stream]:
    """The wanted planes of Q_source[t] = a[t]·a[t+source]ᴴ, where t counts one subcarrier's symbols."""
    partner = f"the symbol at an offset of {source}" if source else "itself"
    description = describe(
        f"Multiplies each symbol a by {partner}, into a 2 x 2 matrix. That has up to eight real planes: "
        "the scalar ones are xx + yy, the diagonal ones are xx - yy, and the others are 2 xy and 2 yx.",
        f"pair_k{source}[t] = a[t] a[t+{source}]^H" + ("" if source else " - its mean"),
    )
    node = network.node(f"pair_k{source}", description)
    products = _Products(node, symbols, alphabet, source, subcarriers)
    names = {plane: f"{node.name}_{PLANES[plane]}" for plane in sorted(planes)}
    return {plane: node.give(name, products.plane(name, *divmod(plane, 2))) for plane, name in names.items()}


class _Products:
    """Of the earlier symbol a[t] and the later one a[t+source]. A row or a column is a polarisation."""

    def __init__(self, node: Node, symbols: Stream, alphabet: Alphabet, source: int, subcarriers: int) -> None:
        self._node = node
        self._block = node.block
        self._symbols = symbols
        self._alphabet = alphabet
        self._source = source
        self._earlier = node.take(symbols).value
        self._later = node.take(symbols, source * subcarriers).value
        self._both_present = symbol.present(self._earlier)
        if source:
            self._both_present = node.block.named(
                "both_present", lambda: self._both_present & symbol.present(self._later)
            )
        # Several planes share these.
        self._entry = functools.cache(self._make_entry)
        self._conjugate = functools.cache(self._make_conjugate)

    def plane(self, name: str, channel: int, imaginary: int) -> Wire:
        """Return a part of xx + yy, xx − yy, 2·xy or 2·yx."""
        if channel < 2:
            xx, yy = self._entry(0, 0, imaginary), self._entry(1, 1, imaginary)
            return self._block.add(name, xx, yy, -1 if channel else 1)
        return self._entry(channel - 2, 3 - channel, imaginary) << 1

    def _make_entry(self, row: int, column: int, imaginary: int) -> Wire:
        name = ENTRY_AXES[4 * row + 2 * column + imaginary]
        is_a_power = self._source == 0 and row == column and not imaginary
        mean = self._alphabet.removed_mean // 2 if is_a_power else 0
        if self._alphabet.digits > _MOST_TABLE_DIGITS:
            return self._by_digits(name, row, column, imaginary, mean)
        i = 2 * row
        later_i = 2 * column
        if imaginary:
            return self._block.add(name, self._table(i + 1, later_i, 1), self._table(i, later_i + 1, 1), -1)
        return self._block.add(name, self._table(i, later_i, 1), self._table(i + 1, later_i + 1, -1, mean), -1)

    def _table(self, component: int, later_component: int, sign: int, offset: int = 0) -> Wire:
        """Return sign · the product of two components + offset − 1, or 0 in silence.

        A product is odd. The −1 saves a bit, and cancels in the difference of two tables.
        """
        levels = [symbol.level_of(code, self._alphabet) for code in range(2**self._alphabet.digits)]
        index = symbol.code(self._earlier, component)
        if self._source == 0 and component == later_component:
            table_name = "square"
            products = [level * level for level in levels]
        else:
            table_name = "product"
            index = Cat(index, symbol.code(self._later, later_component))
            products = [level * later_level for later_level in levels for level in levels]
        name = f"{COMPONENTS[component]}_times_{COMPONENTS[later_component]}"
        if sign < 0:
            name, table_name = f"minus_{name}", f"{'mean_' if offset else ''}minus_{table_name}"
        entries = [0] * len(products) + [sign * product + offset - 1 for product in products]
        meaning = (
            f"Gives ({'-' if sign < 0 else ''}product {offset - 1:+}) for the levels whose codes are in the index, "
            "without its low zeros. It gives 0 in silence, when the index's top bit is 0."
        )
        table = LookupTable(f"{table_name}_minus_one", meaning, entries)
        return self._block.lookup(name, table, Cat(index, self._both_present), 0)

    def _by_digits(self, name: str, row: int, column: int, imaginary: int, mean: int) -> Wire:
        block = self._block
        plus, minus = self._conjugate(column)
        choices = (plus, minus) if imaginary else (minus, plus)
        table = LookupTable("minus_mean", "Gives minus the mean of the product, or 0 in silence.", [0, -mean])
        start = block.lookup(f"{name}_start", table, self._both_present, 0)
        total = block.at(start, plus.time)
        for exponent in range(self._alphabet.digits):
            time = plus.time + exponent
            first, second = (block.at(word, time) << exponent for word in choices)
            earlier = self._node.take(self._symbols, 0, time)
            digit = symbol.Digit(row, exponent, imaginary)
            total = symbol.add_digit(block, f"{name}_digit{exponent}", total, (first, second), earlier, digit)
        return total

    def _make_conjugate(self, column: int) -> tuple[Wire, Wire]:
        """Return Re + Im and Re − Im of a[t+source]*."""
        block = self._block
        name = f"later_{'xy'[column]}"
        bounds = Range(-self._alphabet.peak, self._alphabet.peak)
        i = block.register(f"{name}i", symbol.level(self._later, 2 * column), bounds, 0, self._alphabet.digits)
        q = block.register(f"{name}q", symbol.level(self._later, 2 * column + 1), bounds, 0, self._alphabet.digits)

        def known_even(wire: Wire) -> Wire:
            return block.wire(f"{wire.name}_even", wire.value.shift_right(1), replace(bounds, shift=1), wire.time)

        return known_even(block.add(f"{name}_i_minus_q", i, q, -1)), known_even(block.add(f"{name}_i_plus_q", i, q))
