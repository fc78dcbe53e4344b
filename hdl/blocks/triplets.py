"""Matrices times symbols, without multipliers.

    (H a)[t] = Σ_n H_n[t]·a[t+n] + H_n[t−n]ᴴ·a[t−n]

A symbol is Σ 2^digit·(±1 ± j), and h·(±1 ± j) has parts ±(Re h + Im h) and ±(Re h − Im h). So each digit
is a choice between two words and an add or subtract, which together fit one six-input LUT a bit. The
adders form chains that pass from lag to lag, one a clock; the network delays each lag's filter to suit.

Takes: the symbols, and re + im and re − im of each matrix's entries.
Gives: the four components of H·a.
Model: `reference.triplets`.
Latency: a clock for each lag, and at most a tree over 4 chains a digit.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fiberdpd.hdl.blocks.field import COMPONENTS, Field, component_names, field_name, give_field
from fiberdpd.hdl.blocks.matrix import Matrix, Slot
from fiberdpd.hdl.blocks.naming import lag_name
from fiberdpd.hdl.blocks.symbol import Digit, add_digit
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Wire, tree_clocks
from fiberdpd.model.predistorter.tables import MatrixTerms
from fiberdpd.model.symbols.alphabet import Alphabet


class _ChainKey(NamedTuple):
    """A component of the result has one chain of adders for each of these."""

    reads_the_past: bool
    column: int
    exponent: int

    @property
    def name(self) -> str:
        return f"{'past' if self.reads_the_past else 'next'}_{'xy'[self.column]}{self.exponent}"


def latency(lags: int, digits: int) -> int:
    return lags + tree_clocks(4 * digits)


def triplet_field(
    network: Network,
    name: str,
    terms: MatrixTerms,
    matrices: Mapping[Slot, Matrix],
    symbols: Stream,
    alphabet: Alphabet,
) -> Field:
    """Σ H·a over `terms`."""
    description = describe(
        "Multiplies the matrices H_n by the symbols a, without multipliers. A symbol is a sum of digits "
        "2^d (+-1 +-j), so each digit adds or subtracts the sum or the difference of an entry's two parts. "
        "Each chain of adders serves one digit, and passes from the farthest lag to the nearest.",
        f"{name}[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])",
    )
    node = network.node(name, description)
    components = component_names(name)
    chains: list[dict[_ChainKey, Wire]] = [{} for _ in COMPONENTS]
    # Far lags come first: those without a vector part then add nothing to the other chains.
    distances = sorted({abs(term.lag) for term in terms}, reverse=True)
    for term in sorted(terms, key=lambda term: -abs(term.lag)):
        time = distances.index(abs(term.lag))
        matrix = matrices[term.operator, term.lag]
        for row, column in itertools.product(range(2), repeat=2):
            entry, conjugate = matrix.entry(row, column, term.adjoint)
            if entry.plus.bounds.zero and entry.minus.bounds.zero:
                continue
            plus = node.take(entry.plus, matrix.offset + term.matrix_offset, time)
            minus = node.take(entry.minus, matrix.offset + term.matrix_offset, time)
            if conjugate:
                plus, minus = minus, plus
            symbol = node.take(symbols, term.vector_offset, time)
            for exponent, axis in itertools.product(range(alphabet.digits), range(2)):
                chain = chains[2 * row + axis]
                key = _ChainKey(term.vector_offset < 0, column, exponent)
                before = node.block.at(chain.get(key, Wire.of(0)), time)
                words = (plus, minus) if axis else (minus, plus)
                link = f"{components[2 * row + axis]}_{key.name}_{lag_name(term.lag, term.operator)}"
                chain[key] = add_digit(node.block, link, before, words, symbol, Digit(column, exponent, axis))
    sums = [
        node.block.total(component, ((wire << key.exponent, 1) for key, wire in chain.items()))
        for component, chain in zip(components, chains, strict=True)
    ]
    return give_field(node, sums)


def field_sum(network: Network, name: str, fields: Sequence[Field]) -> Field:
    formula = f"{name}[t] = {' + '.join(f'{field_name(field)}[t]' for field in fields) or 0}"
    node = network.node(name, describe("Adds fields, component by component.", formula))
    sums = [
        node.block.total(component, ((node.take(field[index]), 1) for field in fields))
        for index, component in enumerate(component_names(name))
    ]
    return give_field(node, sums)
