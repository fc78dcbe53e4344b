"""The products of the matrices H_n with the symbols, which are the first-order distortion. They need no multipliers.

    (H a)[t] = Σ_n H_n[t]·a[t+n] + H_n[t−n]ᴴ·a[t−n]

A symbol is a sum of digits 2^d·(±1 ± j), and the two parts of h·(±1 ± j) are ±(Re h + Im h) and ±(Re h − Im h). So each
digit chooses between two words, and adds or subtracts its choice. Together that fits in one six-input LUT per bit.

The adders form chains that pass from lag to lag, at one lag per clock. The network delays each lag's filter to suit.

Takes: The inputs are the symbols, and re + im and re − im of each matrix's entries.
Gives: The outputs are the four components of H·a.
Model: `reference.triplets` computes the same field.
Latency: Each lag takes 1 clock. An adder tree then joins the chains, of which there are at most 4 per digit.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fiberdpd.hdl.blocks.field import Field, component_names, field_name, give_field
from fiberdpd.hdl.blocks.matrix import Matrix, MatrixKey
from fiberdpd.hdl.blocks.symbol import Digit, add_digit, digit_words
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire, tree_clocks
from fiberdpd.model.predistorter.naming import COMPONENTS, lag_name
from fiberdpd.model.predistorter.tables import MatrixTerm, MatrixTerms
from fiberdpd.model.symbols.alphabet import Alphabet

_CHAINS_PER_DIGIT = 4  # for past and for later symbols, and for each of their two polarisations


class _ChainKey(NamedTuple):
    """What sets one chain of adders apart from the others that add to the same component."""

    reads_the_past: bool  # whether its symbols lie before t
    column: int  # of the matrices, which is the polarisation of its symbols
    exponent: int  # of its digit

    @property
    def name(self) -> str:
        return f"{'past' if self.reads_the_past else 'next'}_{'xy'[self.column]}{self.exponent}"


def latency(lags: int, digits: int) -> int:
    """Return the largest latency in clocks, from the number of lags and the number of digits per component."""
    return lags + tree_clocks(_CHAINS_PER_DIGIT * digits)


def triplet_field(
    network: Network,
    name: str,
    terms: MatrixTerms,
    matrices: Mapping[MatrixKey, Matrix],
    *,
    symbols: Stream,
    alphabet: Alphabet,
) -> Field:
    """Add the node that multiplies the matrices by the symbols, and return the field Σ H·a over `terms`."""
    description = describe(
        "Multiplies the matrices H_n by the symbols a, without multipliers. A symbol is a sum of digits "
        "2^d (+-1 +-j), so each digit adds or subtracts the sum or the difference of an entry's two parts. "
        "Each chain of adders serves one digit, and passes from the farthest lag to the nearest.",
        f"{name}[t] = sum over lags n of (H_n[t] a[t+n] + H_n[t-n]^H a[t-n])",
    )
    node = network.node(name, description)
    chains = _AdderChains(node, symbols, alphabet.digits)
    # The far lags come first. Those without a vector part then add nothing to the other polarisation's chains.
    distances = sorted({abs(term.lag) for term in terms}, reverse=True)
    for term in sorted(terms, key=lambda term: -abs(term.lag)):
        chains.add_term(term, matrices[term.operator, term.lag], time=distances.index(abs(term.lag)))
    return give_field(node, chains.sum_components())


class _AdderChains:
    """The chains of adders of one node, as far as they have been built."""

    def __init__(self, node: Node, symbols: Stream, digits: int) -> None:
        self._node = node
        self._symbols = symbols
        self._digits = digits
        self._component_names = component_names(node.name)
        self._chain_ends: list[dict[_ChainKey, Wire]] = [{} for _ in COMPONENTS]  # by component

    def add_term(self, term: MatrixTerm, matrix: Matrix, time: int) -> None:
        """Extend the chains by the product of one matrix and one symbol, `time` clocks after the node's start."""
        node = self._node
        for row, column in itertools.product(range(2), repeat=2):
            entry, conjugate = matrix.entry(row, column, term.adjoint)
            if entry.plus.bounds.zero and entry.minus.bounds.zero:
                continue
            plus = node.take(entry.plus, matrix.offset + term.matrix_offset, time)
            minus = node.take(entry.minus, matrix.offset + term.matrix_offset, time)
            if conjugate:
                plus, minus = minus, plus
            symbol = node.take(self._symbols, term.vector_offset, time)

            for exponent, axis in itertools.product(range(self._digits), range(2)):
                component = 2 * row + axis
                chain_ends = self._chain_ends[component]
                key = _ChainKey(reads_the_past=term.vector_offset < 0, column=column, exponent=exponent)
                name = f"{self._component_names[component]}_{key.name}_{lag_name(term.lag, term.operator)}"
                total = node.block.delay_until(chain_ends.get(key, Wire.of(0)), time)
                words = digit_words(plus, minus, axis)
                digit = Digit(column, exponent, axis)
                chain_ends[key] = add_digit(node.block, name, total, words, symbol=symbol, digit=digit)

    def sum_components(self) -> list[Wire]:
        """Add up the chains of each component, with the weights of their digits."""
        sums = []
        for name, chain_ends in zip(self._component_names, self._chain_ends, strict=True):
            addends = [(wire << key.exponent, 1) for key, wire in chain_ends.items()]
            sums.append(self._node.block.total(name, addends))
        return sums


def field_sum(network: Network, name: str, fields: Sequence[Field]) -> Field:
    """Add a node that sums fields, component by component. The sum of no fields is 0."""
    summands = " + ".join(f"{field_name(field)}[t]" for field in fields) or "0"
    node = network.node(name, describe("Adds fields, component by component.", f"{name}[t] = {summands}"))
    sums = []
    for component, component_name in enumerate(component_names(name)):
        addends = [(node.take(field[component]), 1) for field in fields]
        sums.append(node.block.total(component_name, addends))
    return give_field(node, sums)
