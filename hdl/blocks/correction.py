"""Both orders together, with the second on multipliers.

    correction[t] = requantise(j·(H a)[t] + Σ_branches (H_outer · inner)[t])

Takes: the first-order field H·a, each branch's inner field, and the real and imaginary parts of the near matrices.
Gives: the correction's four components, and a saturation flag.
Model: `reference.correction`.
Latency: at most 4 for the products, a tree over them, 1 for the first order, and 2 to narrow.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fiberdpd.hdl.blocks.field import COMPONENTS, Field, component_names, give_requantised
from fiberdpd.hdl.blocks.matrix import Matrix, Slot
from fiberdpd.hdl.blocks.naming import lag_name
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Wire, tree_clocks
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.tables import MatrixTerms


def latency(products: int) -> int:
    """For so many real products in one component."""
    return 1 + MULTIPLY_CLOCKS + tree_clocks(products) + 1 + MAX_REQUANTISE_CLOCKS


def correction_field(
    network: Network, first: Field, branches: Sequence[tuple[MatrixTerms, Field]], matrices: Mapping[Slot, Matrix],
    formats: Formats, packs: bool,
) -> tuple[Field, Stream]:  # fmt: skip
    """`branches` are each one's outer terms and inner field. Also returns the saturation flag.

    If it `packs`, two narrow products share a multiplier, for a few more LUTs.
    """
    description = describe(
        "Adds the second order to the first. Each product of an entry u + jv of a matrix and a component p + jq of "
        "the inner field takes three multipliers, or two where narrow words can be packed.",
        "correction[t] = saturate(round(j * first[t] + (H inner)[t]))",
        "(u + jv)(p + jq) = ((u + v) p - v (p + q)) + j ((u + v) p + u (q - p))",
    )
    node = network.node("correction", description)
    block = node.block
    packed_bits = network.multiplier_bits if packs else 0
    addends: list[Addends] = [[] for _ in COMPONENTS]
    for index, (outer, inner) in enumerate(branches):
        for row in range(2):
            name = f"branch{index}_{'xy'[row]}" if len(branches) > 1 else "xy"[row]
            real, imaginary = _row_product(node, _PolarisationSum(name, row, outer, inner), matrices, packed_bits)
            addends[2 * row] += real
            addends[2 * row + 1] += imaginary
    second, time = block.aligned([*map(block.total, component_names("second"), addends)])

    fraction_bits = formats.exact_fraction_bits("correction")
    first_order = [node.take(stream, time=time).padded_to(fraction_bits) for stream in first]
    names = [f"{name}_exact" for name in component_names(node.name)]
    both = []
    for i, q in ((0, 1), (2, 3)):  # j·(i + j·q) = −q + j·i
        both += [block.add(names[i], second[i], first_order[q], -1), block.add(names[q], second[q], first_order[i])]
    return give_requantised(node, both, formats.correction)


class _PolarisationSum(NamedTuple):
    """One polarisation of Σ H·field, over `terms`."""

    name: str
    polarisation: int
    terms: MatrixTerms
    field: Field


def _row_product(
    node: Node, row: _PolarisationSum, matrices: Mapping[Slot, Matrix], packed_bits: int
) -> tuple[Addends, Addends]:
    """Return what adds up to the real and to the imaginary part of a row.

    Each product is (u + jv)(p + jq), for an entry u + jv and a component p + jq of the field. Two share a
    multiplier where they fit in `packed_bits`.
    """
    block = node.block
    real: Addends = []
    imaginary: Addends = []
    in_both: Addends = []
    for term, column in itertools.product(row.terms, range(2)):
        matrix = matrices[term.operator, term.lag]
        entry, conjugate = matrix.entry(row.polarisation, column, term.adjoint)
        assert entry.real and entry.imaginary
        if entry.real.bounds.zero and entry.imaginary.bounds.zero:
            continue
        v_sign = -1 if conjugate else 1
        offset = matrix.offset + term.matrix_offset
        p, q = node.take_complex(row.field[2 * column : 2 * column + 2], term.vector_offset)
        u, v = node.take_complex((entry.real, entry.imaginary), offset, 1)
        name = f"{row.name}{'xy'[column]}_{lag_name(term.lag, term.operator)}{'_adjoint' if term.adjoint else ''}"

        if _can_pack(block, p, q, (u, v), packed_bits):
            up, uq = _packed(block, f"{name}_u_pq", p, q, u)
            vp, vq = _packed(block, f"{name}_v_pq", p, q, v)
            real += _signed(up, 1) + _signed(vq, -v_sign)
            imaginary += _signed(uq, 1) + _signed(vp, v_sign)
        elif entry.imaginary.bounds.zero:
            real.append((block.multiply(f"{name}_u_p", u, p), 1))
            imaginary.append((block.multiply(f"{name}_u_q", u, q), 1))
        else:
            u_plus_v = node.take(entry.minus if conjugate else entry.plus, offset, 1)
            in_both.append((block.multiply(f"{name}_common", u_plus_v, p), 1))
            real.append((block.multiply(f"{name}_v_part", v, block.add(f"{name}_p_plus_q", p, q)), -v_sign))
            imaginary.append((block.multiply(f"{name}_u_part", u, block.add(f"{name}_q_minus_p", q, p, -1)), 1))
    common = block.total(f"{row.name}_common", in_both), 1
    return [*real, common], [*imaginary, common]


def _can_pack(block: Block, p: Wire, q: Wire, factors: Sequence[Wire], bits: int) -> bool:
    both_vary = not p.bounds.constant and not q.bounds.constant
    return both_vary and all(block.packs(p, q, factor, bits) for factor in factors)


def _packed(block: Block, name: str, p: Wire, q: Wire, factor: Wire) -> list[list[Wire]]:
    return [[], []] if factor.bounds.zero else block.multiply_packed(name, p, q, factor)


def _signed(wires: list[Wire], sign: int) -> Addends:
    return [(wire, sign) for wire in wires]
