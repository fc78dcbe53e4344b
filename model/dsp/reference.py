"""The predistorter in plain NumPy, written as its formulas are. The compiled engine is tested against it."""

from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.dsp.formats import GAIN_FRACTION_BITS, Formats
from fiberdpd.model.dsp.tables import Operator, Tables, Terms
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

# H_n[t] as N × 2 × 2, by operator and lag.
Matrices = dict[tuple[int, int], Array]


def shifted(values: Array, offset: int) -> Array:
    """values[t + offset] of a periodic sequence."""
    return np.roll(values, -offset, axis=0)


def adjoint(matrices: Array) -> Array:
    return matrices.conj().swapaxes(1, 2)


def pair_products(a: Symbols, source: int, energy: float) -> Array:
    """Q_source[t]. Silence has no mean to remove."""
    q = a[:, :, None] * shifted(a, source).conj()[:, None, :]
    return q - (source == 0) * energy / 2 * (a[:, :1, None] != 0) * np.eye(2)


def operator_matrices(operator: Operator, a: Symbols, energy: float) -> dict[int, Array]:
    h = {lag: np.zeros((len(a), 2, 2), complex) for lag in operator.lags}
    for run in operator.runs:
        q = pair_products(a, run.source, energy)
        scalar = np.trace(q, axis1=1, axis2=2)[:, None, None] * np.eye(2)
        part = scalar if run.part == "scalar" else 2 * q - scalar
        sums = np.cumsum(np.take(part, np.arange(run.start - 1, run.stop + len(a) - 1), axis=0, mode="wrap"), axis=0)
        h[run.lag] += run.value * (sums[run.stop - run.start :] - sums[: len(a)])
    if operator.hermitian and 0 in h:
        h[0] = h[0] + adjoint(h[0])
    return {lag: matrices + operator.mean(lag) * np.eye(2) for lag, matrices in h.items()}


def apply(matrices: Matrices, terms: Terms, v: Symbols) -> Symbols:
    total = np.zeros_like(v)
    for term in terms:
        h = shifted(matrices[term.operator, term.lag], term.matrix_offset)
        total += np.einsum("tij,tj->ti", adjoint(h) if term.adjoint else h, shifted(v, term.vector_offset))
    return total


class Stages(NamedTuple):
    """What each block of the datapath gives."""

    matrices: Matrices
    first: Symbols
    inner: list[Symbols]
    correction: Symbols
    output: Symbols


def stages(levels: Symbols, tables: Tables, alphabet: Alphabet, gain: float, formats: Formats | None = None) -> Stages:
    """One periodic block. With `formats`, the tables, the gain and the results are whole numbers."""

    def narrow(place: str, values: Array) -> Array:
        if formats is None:
            return values
        words = components(values).astype(np.int64)
        return from_components(getattr(formats, place).narrow(words, formats.exact_fraction_bits(place))[0])

    matrices = {
        (index, lag): narrow("operator", h)
        for index, operator in enumerate(tables.operators)
        for lag, h in operator_matrices(operator, levels, alphabet.energy).items()
    }
    for (index, lag), h in matrices.items():
        if tables.operators[index].hermitian and lag == 0:
            h[:, 1, 0] = h[:, 0, 1].conj()

    first: Any = sum(apply(matrices, terms, levels) for terms in tables.first)
    correction = 1j * first * (2**formats.inner.fraction_bits if formats else 1)
    inner = []
    for branch in tables.branches:
        halves: Any = sum(weight * apply(matrices, terms, levels) for terms, weight in branch.inner)
        inner.append(narrow("inner", gain * halves / (1 if formats else 2)))
        correction += apply(matrices, branch.outer, inner[-1])
    scale = 2 ** (formats.correction.fraction_bits + GAIN_FRACTION_BITS) if formats else 1
    correction = narrow("correction", correction)
    return Stages(matrices, first, inner, correction, narrow("output", levels * scale - gain * correction))
