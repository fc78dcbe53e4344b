"""The predistorter in plain NumPy, written as its formulas are.

Each file of `hdl/blocks/` has a function of its name here. The compiled engine and the Verilog are tested against them.
"""

import functools
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.pyramid import GUARD_BITS
from fiberdpd.model.predistorter.tables import TRIPLETS, Branch, MatrixTerms, Operator, Part, Tables
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

# H_n[t] as N × 2 × 2, by operator and lag.
Matrices = dict[tuple[int, int], Array]


def shifted(values: Array, offset: int) -> Array:
    """values[t + offset] of a periodic sequence."""
    return np.roll(values, -offset, axis=0)


def adjoint(matrices: Array) -> Array:
    return matrices.conj().swapaxes(1, 2)


def pairs(a: Symbols, source: int, energy: float) -> Array:
    """Q_source[t]. Silence has no mean to remove."""
    q = a[:, :, None] * shifted(a, source).conj()[:, None, :]
    return q - (source == 0) * energy / 2 * (a[:, :1, None] != 0) * np.eye(2)


def part_of(q: Array, part: Part) -> Array:
    scalar = np.trace(q, axis1=1, axis2=2)[:, None, None] * np.eye(2)
    return scalar if part == "scalar" else 2 * q - scalar


def requantise(values: Array, formats: Formats | None, place: str) -> Array:
    """Complex whole numbers in the word of `place`. Floating point stays as it is."""
    if formats is None:
        return values
    words = components(values).astype(np.int64)
    return from_components(getattr(formats, place).narrow(words, formats.exact_fraction_bits(place))[0])


def integrator(values: Array) -> Array:
    return np.cumsum(values, axis=0)


def run_filter(operator: Operator, a: Symbols, energy: float) -> dict[int, Array]:
    """The exact H_n[t], by lag."""
    h = {lag: np.zeros((len(a), 2, 2), complex) for lag in operator.lags}
    for run in operator.runs:
        part = part_of(pairs(a, run.source, energy), run.part)
        sums = integrator(np.take(part, np.arange(run.start - 1, run.stop + len(a) - 1), axis=0, mode="wrap"))
        h[run.lag] += run.value * (sums[run.stop - run.start :] - sums[: len(a)])
    if operator.hermitian and 0 in h:
        h[0] = h[0] + adjoint(h[0])
    return {lag: matrices + operator.mean(lag) * np.eye(2) for lag, matrices in h.items()}


def matrix(exact: Array, formats: Formats | None) -> Array:
    return requantise(exact, formats, "operator")


def run_matrices(tables: Tables, a: Symbols, energy: float, formats: Formats | None) -> Matrices:
    return {
        (index, lag): matrix(exact, formats)
        for index, operator in enumerate(tables.operators)
        for lag, exact in run_filter(operator, a, energy).items()
    }


def hat_sums(values: Array, stride: int) -> Array:
    """Σ_i stride·hat(i)·values[t + i]."""
    return sum((stride - abs(i)) * shifted(values, i) for i in range(1 - stride, stride))  # type: ignore[return-value]


def interpolator(samples: Array, stride: int) -> Array:
    """Σ_b hat(t − stride·b)·samples[b]."""
    spaced = np.zeros((len(samples) * stride, *samples.shape[1:]), samples.dtype)
    spaced[::stride] = samples
    return hat_sums(spaced, stride) / stride


def decimator(a: Symbols, source: int, part: Part, stride: int, energy: float, formats: Formats | None) -> Array:
    """u_source,stride[b]."""
    k = abs(source)
    sums = hat_sums(shifted(part_of(pairs(a, k, energy), part), -(k // 2)), stride)[::stride]
    if formats and formats.decimated:
        for row, column in (0, 0), (0, 1), (1, 0):
            dropped = formats.decimated_shifts[stride.bit_length() - 1][2 * (k == 0) + (row != column)]
            axes = np.ascontiguousarray(sums[:, row, column]).view(float).astype(np.int64)
            sums[:, row, column] = (formats.decimated.narrow(axes, dropped)[0] * 2.0**dropped).view(complex)
        sums[:, 1, 1] = sums[:, 0, 0] * (1 if part == "scalar" else -1)
        sums[:, 1, 0] = sums[:, 1, 0] if k else sums[:, 0, 1].conj()
    return (adjoint(sums) if source < 0 else sums) / stride


def tap_filter(
    operator: Operator, a: Symbols, energy: float, formats: Formats | None, subcarrier: int = 0, subcarriers: int = 1
) -> dict[int, Array]:
    """By lag, the exact matrices at each of a subcarrier's symbols.

    The block must be a whole number of the coarsest stride.
    """

    @functools.cache
    def words(apart: int, source: int, part: Part, stride: int) -> Array:
        return decimator(a[subcarrier + apart :: subcarriers], source, part, stride, energy, formats)

    exact = {}
    in_band = [tap for tap in operator.taps if 0 <= subcarrier + tap.apart < subcarriers]
    for lag in operator.lags:
        g = np.zeros((len(a) // subcarriers, 2, 2), complex)
        for stride in operator.strides:
            taps = [tap for tap in in_band if (tap.lag, tap.stride) == (lag, stride)]
            terms = [tap.value * shifted(words(tap.apart, tap.source, tap.part, stride), tap.place) for tap in taps]
            g += interpolator(np.sum(terms, axis=0), stride) if taps else 0
        exact[lag] = (g if lag else g + adjoint(g)) + operator.mean(lag) * np.eye(2)
    return exact


def coarse_matrix(exact: Array, lag: int, stride: int, formats: Formats) -> Array:
    """One lag's matrices in the operator word: sampled at `stride`, rounded, interpolated, and rounded again."""
    word = formats.operator
    bits = np.array(formats.entry_bits[lag])[1 - np.eye(2, dtype=int)]
    halves = np.stack([exact.real + exact.imag, exact.real - exact.imag], axis=1)[::stride] / 2
    halves = halves * 2.0 ** (word.fraction_bits - formats.coefficient.fraction_bits)
    top = 2 ** (bits - 1 + GUARD_BITS)
    guarded = np.clip(np.floor((halves + (word.rounding == "half_up") / 2) * 2**GUARD_BITS), -top, top - 1)
    rounded = (np.rint if word.rounding == "half_even" else np.floor)(interpolator(guarded, stride) / 2**GUARD_BITS)
    half_sum, half_difference = np.minimum(rounded, 2 ** (bits - 1) - 1).swapaxes(0, 1)
    return half_sum + half_difference + 1j * (half_sum - half_difference)


def pyramid_matrices(tables: Tables, a: Symbols, energy: float, formats: Formats | None) -> Matrices:
    operator = tables.triplet_operator
    count = tables.subcarriers
    matrices = {(TRIPLETS, lag): np.empty((len(a), 2, 2), complex) for lag in operator.lags}
    for subcarrier in range(count):
        for lag, exact in tap_filter(operator, a, energy, formats, subcarrier, count).items():
            h = coarse_matrix(exact, lag, operator.strides[0], formats) if formats else exact
            matrices[TRIPLETS, lag][subcarrier::count] = shifted(h, lag // 2)
    return matrices


def triplets(matrices: Matrices, terms: MatrixTerms, v: Symbols) -> Symbols:
    """Σ H·v over `terms`."""
    total = np.zeros_like(v)
    for term in terms:
        h = shifted(matrices[term.operator, term.lag], term.matrix_offset)
        total += np.einsum("tij,tj->ti", adjoint(h) if term.adjoint else h, shifted(v, term.vector_offset))
    return total


def inner(matrices: Matrices, branch: Branch, a: Symbols, gain: float, formats: Formats | None) -> Symbols:
    halves: Any = sum(weight * triplets(matrices, terms, a) for terms, weight in branch.inner)
    return requantise(gain * halves / (1 if formats else 2), formats, "inner")


def correction(first: Symbols, second: list[Symbols], formats: Formats | None) -> Symbols:
    scale = 2**formats.inner.fraction_bits if formats else 1
    return requantise(1j * first * scale + sum(second), formats, "correction")


def output(exact: Symbols, corrected: Symbols, gain: float, alphabet: Alphabet, formats: Formats | None) -> Symbols:
    scale = 2 ** formats.exact_fraction_bits("output") if formats else 1
    predistorted = alphabet.pilots_predistorted | ~alphabet.is_pilot(len(exact))[:, None]
    return requantise(exact * scale - gain * predistorted * corrected, formats, "output")


def saturation(flags: Array, lanes: int) -> Array:
    """For each beat, at how many of its symbols any row of `flags` is set."""
    return np.any(flags, axis=0).reshape(-1, lanes).sum(axis=1)


class Stages(NamedTuple):
    """What each block of the datapath gives."""

    matrices: Matrices
    first: Symbols
    inner: list[Symbols]
    correction: Symbols
    output: Symbols


_MATRICES = {"runs": run_matrices, "pyramid": pyramid_matrices}


def stages(levels: Symbols, tables: Tables, alphabet: Alphabet, gain: float, formats: Formats | None = None) -> Stages:
    """One periodic block. With `formats`, the tables, the gain and the results are whole numbers."""
    a, exact = (from_components(planes.T) for planes in alphabet.split(components(levels).T))
    matrices = _MATRICES[tables.filters](tables, a, alphabet.removed_mean, formats)
    for (index, lag), h in matrices.items():
        if tables.operators[index].hermitian and lag == 0:
            h[:, 1, 0] = h[:, 0, 1].conj()  # mirrored after rounding, so it stays Hermitian

    first: Any = sum(triplets(matrices, terms, a) for terms in tables.first)
    inners = [inner(matrices, branch, a, gain, formats) for branch in tables.branches]
    second = [triplets(matrices, branch.outer, field) for branch, field in zip(tables.branches, inners, strict=True)]
    both = correction(first, second, formats)
    return Stages(
        matrices, first, inners, both, output(exact / 2**alphabet.fraction_bits, both, gain, alphabet, formats)
    )
