"""Matrices times symbols, without multipliers.

    (H a)[t] = Σ_n H_n[t]·a[t+n] + H_n[t−n]ᴴ·a[t−n]

A symbol is Σ 2^digit·(±1 ± j), and h·(±1 ± j) has parts ±(Re h + Im h) and ±(Re h − Im h). So each digit
is a choice between two words and an add or subtract, which together fit one six-input LUT a bit. The
adders form chains that pass from lag to lag, one a clock; the network delays each lag's filter to suit.

Latency: a clock for each lag, and one for each level of the tree that joins the chains.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from amaranth.hdl import Cat, Const, Mux, signed

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.field import Field, give_field
from fiberdpd.hdl.blocks.matrix import Matrix, Slot
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range, Wire
from fiberdpd.model.dsp.tables import Terms
from fiberdpd.model.symbols.alphabet import Alphabet


def triplet_field(
    network: Network, name: str, terms: Terms, matrices: Mapping[Slot, Matrix], symbols: Stream, alphabet: Alphabet
) -> Field:
    """Σ H·a over `terms`."""
    node = network.node(name)
    chains: list[dict[tuple[bool, int, int], Wire]] = [{} for _ in range(4)]
    # Far lags come first: those without a vector part then add nothing to the other chains.
    distances = sorted({abs(term.lag) for term in terms}, reverse=True)
    for term in sorted(terms, key=lambda term: -abs(term.lag)):
        time = distances.index(abs(term.lag))
        for row, column in itertools.product(range(2), repeat=2):
            entry, conjugate = (matrix := matrices[term.operator, term.lag]).entry(row, column, term.adjoint)
            if entry.plus.bounds.zero and entry.minus.bounds.zero:
                continue
            plus, minus = (
                node.take(stream, matrix.offset + term.matrix_offset, time) for stream in (entry.plus, entry.minus)
            )
            plus, minus = (minus, plus) if conjugate else (plus, minus)
            a = node.take(symbols, term.vector_offset, time).value
            for digit, part in itertools.product(range(alphabet.digits), range(2)):
                chain, key = chains[2 * row + part], (term.vector_offset < 0, column, digit)
                before = node.block.at(chain.get(key, Wire.of(0)), time)
                words = (plus, minus) if part else (minus, plus)
                chain[key] = _accumulate(node.block, before, words, a, (column, digit, part), time)
    sums = [node.block.total((wire << digit, 1) for (_, _, digit), wire in chain.items()) for chain in chains]
    return give_field(node, sums)


def field_sum(network: Network, name: str, fields: Sequence[Field]) -> Field:
    node = network.node(name)
    return give_field(node, [node.block.total((node.take(each[c]), 1) for each in fields) for c in range(4)])


def _accumulate(
    block: Block, before: Wire, words: tuple[Wire, Wire], a: Any, which: tuple[int, int, int], time: int
) -> Wire:
    """before ± one of two words, as a digit of the symbol `a` says; `before` alone in silence."""
    column, digit, part = which
    name, present = f"{a.name}_{'xy'[column]}{digit}", symbol.present(a)
    second = block.named(
        f"{name}_unlike", lambda: symbol.negative(a, 2 * column, digit) ^ symbol.negative(a, 2 * column + 1, digit)
    )
    subtract = block.named(
        f"{name}_{'iq'[part]}_negative", lambda: symbol.negative(a, 2 * column + part, digit) & present
    )

    shift = min(wire.bounds.shift for wire in (before, *words) if not wire.bounds.zero)
    before, *both = (wire if wire.bounds.zero else wire.at_shift(shift) for wire in (before, *words))
    peak = max(word.bounds.peak for word in both) >> shift
    bounds = Range(before.bounds.low - peak, before.bounds.high + peak, shift)
    word = _extended(Mux(present, Mux(second, both[1].value, both[0].value), 0), bounds.bits)
    # Written as a subtraction, which keeps `before` on the carry chain's direct input. The extra low bit
    # carries in the 1 that completes a negation.
    inverted = word ^ Mux(subtract, 0, (1 << bounds.bits) - 1)
    total = Cat(subtract, _extended(before.value, bounds.bits)) - Cat(1, inverted)
    return block.register(total[1:], bounds, time, "chain", bounds.bits)


def _extended(value: Any, bits: int) -> Any:
    return (value | Const(0, signed(bits)))[:bits]
