"""Matrices times a field, on multipliers: the second order."""

import itertools
from collections.abc import Mapping, Sequence

from fiberdpd.hdl.blocks.matrix import Matrix, Slot
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.dsp.tables import Terms


def quintuplet_terms(
    node: Node, terms: Terms, matrices: Mapping[Slot, Matrix], field: Sequence[Stream]
) -> list[list[tuple[Wire, int]]]:
    """What adds up to Σ H·field over `terms`, for XI, XQ, YI and YQ. Three multipliers a complex product."""
    block = node.block
    sums: list[list[tuple[Wire, int]]] = [[] for _ in range(4)]
    for row in range(2):
        shared = []
        for term, column in itertools.product(terms, range(2)):
            entry, conjugate = matrices[term.operator, term.lag].entry(row, column, term.adjoint)
            sign = -1 if conjugate else 1
            if entry.real.bounds.zero and entry.imaginary.bounds.zero:
                continue
            p, q = (node.take(stream, term.vector_offset) for stream in field[2 * column : 2 * column + 2])
            u = node.take(entry.real, term.matrix_offset, 1)
            if entry.imaginary.bounds.zero:
                sums[2 * row].append((block.multiply(u, p), 1))
                sums[2 * row + 1].append((block.multiply(u, q), 1))
                continue
            # (u + jv)(p + jq) = (u + v)·p − v·(p + q) + j·((u + v)·p + u·(q − p))
            v, u_plus_v = (
                node.take(s, term.matrix_offset, 1) for s in (entry.imaginary, entry.minus if conjugate else entry.plus)
            )
            shared.append((block.multiply(u_plus_v, p), 1))
            sums[2 * row].append((block.multiply(v, block.add(p, q)), -sign))
            sums[2 * row + 1].append((block.multiply(u, block.add(q, p, -1)), 1))
        common = block.total(shared)
        sums[2 * row].append((common, 1))
        sums[2 * row + 1].append((common, 1))
    return sums
