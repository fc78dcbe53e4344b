"""The correction, which is the sum of the first and the second order.

The first order comes from `triplets`. The second is formed here, as the product of the near lags' matrices and the
inner field. Unlike a symbol, that field has many digits, so these products take multipliers.

    correction[t] = requantise(j·(H a)[t] + Σ_branches (H_outer · inner)[t])

Takes: The inputs are the first-order field H·a, each branch's inner field, and the entries of the near lags' matrices.
Gives: The outputs are the four components of the correction, and a saturation flag.
Model: `reference.correction` computes the same field.
Latency: The products take at most 4 clocks, and an adder tree sums them. Adding the first order then takes 1 clock,
    and requantising takes at most 3.
"""

import itertools
from collections.abc import Mapping, Sequence

from fiberdpd.hdl.blocks.field import Field, component_names, give_requantised
from fiberdpd.hdl.blocks.matrix import Matrix, MatrixKey
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Wire, tree_clocks
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.naming import COMPONENTS, lag_name
from fiberdpd.model.predistorter.tables import MatrixTerm, MatrixTerms

_PRE_ADDER_CLOCKS = 1  # to add or to pack the field's two parts before a multiplier; the entries arrive that much later


def latency(products: int) -> int:
    """Return the largest latency in clocks, from the number of real products in one component."""
    return _PRE_ADDER_CLOCKS + MULTIPLY_CLOCKS + tree_clocks(products) + 1 + MAX_REQUANTISE_CLOCKS


def correction_field(
    network: Network,
    first_order: Field,
    branches: Sequence[tuple[MatrixTerms, Field]],
    matrices: Mapping[MatrixKey, Matrix],
    formats: Formats,
    *,
    pack_products: bool,
) -> tuple[Field, Stream]:
    """Add the node for the correction. Return its field and its saturation flag.

    A branch is one summand of the second order: an inner field, with the *outer* terms whose matrices multiply it.
    With `pack_products`, two narrow products share a multiplier where they fit, which takes a few more LUTs.
    """
    description = describe(
        "Adds the second order to the first. Each product of an entry u + jv of a matrix and a component p + jq of "
        "the inner field takes three multipliers, or two where narrow words can be packed.",
        "correction[t] = saturate(round(j * first[t] + (H inner)[t]))",
        "(u + jv)(p + jq) = ((u + v) p - v (p + q)) + j ((u + v) p + u (q - p))",
    )
    node = network.node("correction", description)
    block = node.block
    packing_bits = network.multiplier_bits if pack_products else 0
    second_order, time = block.aligned(_second_order(node, branches, matrices, packing_bits))

    fraction_bits = formats.exact_fraction_bits("correction")
    first_words = [node.take(stream, time=time).padded_to(fraction_bits) for stream in first_order]
    names = [f"{name}_exact" for name in component_names(node.name)]
    sums = []
    for i, q in ((0, 1), (2, 3)):  # j·(I + j·Q) = −Q + j·I, on each polarisation
        sums.append(block.add(names[i], second_order[i], first_words[q], sign=-1))
        sums.append(block.add(names[q], second_order[q], first_words[i]))
    return give_requantised(node, sums, formats.correction)


def _second_order(
    node: Node, branches: Sequence[tuple[MatrixTerms, Field]], matrices: Mapping[MatrixKey, Matrix], packing_bits: int
) -> list[Wire]:
    """Return the four components of Σ_branches H_outer · inner."""
    addends: list[Addends] = [[] for _ in COMPONENTS]
    for branch_index, (outer_terms, inner) in enumerate(branches):
        for row, polarisation_name in enumerate("xy"):
            name = f"branch{branch_index}_{polarisation_name}" if len(branches) > 1 else polarisation_name
            row_sum = _RowSum(node, name, row, inner, packing_bits)
            for term, column in itertools.product(outer_terms, range(2)):
                row_sum.add_product(term, matrices[term.operator, term.lag], column)
            real, imaginary = row_sum.finish()
            addends[2 * row] += real
            addends[2 * row + 1] += imaginary
    return [node.block.total(name, terms) for name, terms in zip(component_names("second"), addends, strict=True)]


class _RowSum:
    """The addends of one polarisation of Σ H·field, which one row of each matrix gives.

    Each product is (u + jv)(p + jq), for an entry u + jv and one polarisation p + jq of the field. Two real products
    share a multiplier if they fit in `packing_bits`, which is 0 to forbid that.
    """

    def __init__(self, node: Node, name: str, row: int, field: Field, packing_bits: int) -> None:
        self._node = node
        self._name = name
        self._row = row
        self._field = field
        self._packing_bits = packing_bits
        self._real: Addends = []
        self._imaginary: Addends = []
        self._common: Addends = []  # these add to both parts

    def add_product(self, term: MatrixTerm, matrix: Matrix, column: int) -> None:
        """Multiply one entry of a term's matrix by the field, in the way that takes the fewest multipliers."""
        node = self._node
        block = node.block
        entry, conjugate = matrix.entry(self._row, column, term.adjoint)
        assert entry.real and entry.imaginary
        if entry.real.bounds.zero and entry.imaginary.bounds.zero:
            return
        v_sign = -1 if conjugate else 1
        entry_offset = matrix.offset + term.matrix_offset
        p, q = node.take_complex(self._field[2 * column : 2 * column + 2], term.vector_offset)
        u, v = node.take_complex((entry.real, entry.imaginary), entry_offset, _PRE_ADDER_CLOCKS)
        name = f"{self._name}{'xy'[column]}_{lag_name(term.lag, term.operator)}"
        if term.adjoint:
            name += "_adjoint"

        if self._can_pack(p, q, factors=(u, v)):
            up, uq = self._multiply_packed(f"{name}_u_pq", p, q, u)
            vp, vq = self._multiply_packed(f"{name}_v_pq", p, q, v)
            self._real += _with_sign(up, 1) + _with_sign(vq, -v_sign)
            self._imaginary += _with_sign(uq, 1) + _with_sign(vp, v_sign)
        elif entry.imaginary.bounds.zero:
            self._real.append((block.multiply(f"{name}_u_p", u, p), 1))
            self._imaginary.append((block.multiply(f"{name}_u_q", u, q), 1))
        else:
            # Gauss's three products: the real part is (u + v)·p − v·(p + q), and the other is (u + v)·p + u·(q − p).
            u_plus_v = node.take(entry.minus if conjugate else entry.plus, entry_offset, _PRE_ADDER_CLOCKS)
            self._common.append((block.multiply(f"{name}_common", u_plus_v, p), 1))
            p_plus_q = block.add(f"{name}_p_plus_q", p, q)
            self._real.append((block.multiply(f"{name}_v_part", v, p_plus_q), -v_sign))
            q_minus_p = block.add(f"{name}_q_minus_p", q, p, sign=-1)
            self._imaginary.append((block.multiply(f"{name}_u_part", u, q_minus_p), 1))

    def finish(self) -> tuple[Addends, Addends]:
        """Sum the products that both parts share. Return the addends of the real and of the imaginary part."""
        common = self._node.block.total(f"{self._name}_common", self._common)
        return [*self._real, (common, 1)], [*self._imaginary, (common, 1)]

    def _can_pack(self, p: Wire, q: Wire, factors: Sequence[Wire]) -> bool:
        """Return whether p and q fit side by side in one multiplier, with each of the factors."""
        if p.bounds.constant or q.bounds.constant:
            return False
        return all(self._node.block.can_pack(p, q, factor, self._packing_bits) for factor in factors)

    def _multiply_packed(self, name: str, p: Wire, q: Wire, factor: Wire) -> list[list[Wire]]:
        """Return the wires that add up to factor·p, and those that add up to factor·q."""
        if factor.bounds.zero:
            return [[], []]
        return self._node.block.multiply_packed(name, p, q, factor)


def _with_sign(wires: list[Wire], sign: int) -> Addends:
    return [(wire, sign) for wire in wires]
