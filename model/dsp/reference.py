"""The predistorter in plain NumPy, written as its formulas are. The compiled engine is tested against it."""

import functools
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.dsp.formats import GAIN_FRACTION_BITS, Formats
from fiberdpd.model.dsp.pyramid import GUARD_BITS
from fiberdpd.model.dsp.tables import Operator, Part, Tables, Terms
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


def part_of(q: Array, part: Part) -> Array:
    scalar = np.trace(q, axis1=1, axis2=2)[:, None, None] * np.eye(2)
    return scalar if part == "scalar" else 2 * q - scalar


def operator_matrices(operator: Operator, a: Symbols, energy: float) -> dict[int, Array]:
    h = {lag: np.zeros((len(a), 2, 2), complex) for lag in operator.lags}
    for run in operator.runs:
        part = part_of(pair_products(a, run.source, energy), run.part)
        sums = np.cumsum(np.take(part, np.arange(run.start - 1, run.stop + len(a) - 1), axis=0, mode="wrap"), axis=0)
        h[run.lag] += run.value * (sums[run.stop - run.start :] - sums[: len(a)])
    if operator.hermitian and 0 in h:
        h[0] = h[0] + adjoint(h[0])
    return {lag: matrices + operator.mean(lag) * np.eye(2) for lag, matrices in h.items()}


def hat_sums(values: Array, stride: int) -> Array:
    """Σ_i stride·hat(i)·values[t + i]."""
    return sum((stride - abs(i)) * shifted(values, i) for i in range(1 - stride, stride))  # type: ignore[return-value]


def interpolated(samples: Array, stride: int) -> Array:
    """Σ_b hat(t − stride·b)·samples[b]."""
    spaced = np.zeros((len(samples) * stride, *samples.shape[1:]), samples.dtype)
    spaced[::stride] = samples
    return hat_sums(spaced, stride) / stride


def decimated(a: Symbols, source: int, part: Part, stride: int, energy: float, formats: Formats | None) -> Array:
    """u_source,stride[b]."""
    k = abs(source)
    sums = hat_sums(shifted(part_of(pair_products(a, k, energy), part), -(k // 2)), stride)[::stride]
    if formats and formats.decimated:
        for row, column in (0, 0), (0, 1), (1, 0):
            dropped = formats.decimated_shifts[stride.bit_length() - 1][2 * (k == 0) + (row != column)]
            parts = np.ascontiguousarray(sums[:, row, column]).view(float).astype(np.int64)
            sums[:, row, column] = (formats.decimated.narrow(parts, dropped)[0] * 2.0**dropped).view(complex)
        sums[:, 1, 1] = sums[:, 0, 0] * (1 if part == "scalar" else -1)
        sums[:, 1, 0] = sums[:, 1, 0] if k else sums[:, 0, 1].conj()
    return (adjoint(sums) if source < 0 else sums) / stride


def pyramid_matrices(operator: Operator, a: Symbols, energy: float, formats: Formats | None = None) -> dict[int, Array]:
    """With `formats`, whole numbers of the operator word. The block must be a whole number of the coarsest stride."""
    words = functools.cache(lambda *key: decimated(a, *key, energy, formats))  # type: ignore[call-arg]
    finest, matrices = operator.strides[0], {}
    for lag in operator.lags:
        g = np.zeros((len(a), 2, 2), complex)
        for stride in operator.strides:
            taps = [tap for tap in operator.taps if (tap.lag, tap.stride) == (lag, stride)]
            terms = [tap.value * shifted(words(tap.source, tap.part, stride), tap.place) for tap in taps]
            g += interpolated(np.sum(terms, axis=0), stride) if taps else 0
        g = (g if lag else g + adjoint(g)) + operator.mean(lag) * np.eye(2)
        if formats:
            word, bits = formats.operator, np.array(formats.entry_bits[lag])[1 - np.eye(2, dtype=int)]
            halves = np.stack([g.real + g.imag, g.real - g.imag], axis=1)[::finest] / 2
            halves = halves * 2.0 ** (word.fraction_bits - formats.coefficient.fraction_bits)
            top = 2 ** (bits - 1 + GUARD_BITS)
            knots = np.clip(np.floor((halves + (word.rounding == "half_up") / 2) * 2**GUARD_BITS), -top, top - 1)
            halves = (np.rint if word.rounding == "half_even" else np.floor)(
                interpolated(knots, finest) / 2**GUARD_BITS
            )
            plus, minus = np.minimum(halves, 2 ** (bits - 1) - 1).swapaxes(0, 1)
            g = plus + minus + 1j * (plus - minus)
        matrices[lag] = shifted(g, lag // 2)
    return matrices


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

    grid, exact = (from_components(planes.T) for planes in alphabet.split(components(levels).T))
    levels, exact = grid, exact / 2**alphabet.fraction_bits

    def narrow(place: str, values: Array) -> Array:
        if formats is None:
            return values
        words = components(values).astype(np.int64)
        return from_components(getattr(formats, place).narrow(words, formats.exact_fraction_bits(place))[0])

    matrices = (
        {
            (index, lag): narrow("operator", h)
            for index, operator in enumerate(tables.operators)
            for lag, h in operator_matrices(operator, levels, alphabet.removed_mean).items()
        }
        if tables.filters == "runs"
        else {
            (0, lag): h
            for lag, h in pyramid_matrices(tables.operators[0], levels, alphabet.removed_mean, formats).items()
        }
    )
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
    sent = alphabet.pilots_predistorted | ~alphabet.is_pilot(len(levels))[:, None]
    return Stages(matrices, first, inner, correction, narrow("output", exact * scale - gain * sent * correction))
