"""The predistorter in plain NumPy, written as its formulas are. The compiled engine and the Verilog must equal it.

Each of its arithmetic blocks in `hdl/blocks/` has a function of the same name here, and `stages` joins them.
Every signal is one periodic block, with time on its first axis. Symbols and fields are N × 2 complex, and matrices
are N × 2 × 2 complex. `a` is the symbols in levels, on the grid. With `formats`, all other values are whole numbers
of their word's last place. Without them, nothing is rounded. An `observer` is shown each word that is rounded.
"""

import functools
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.model.predistorter.formats import Formats, decimated_shift
from fiberdpd.model.predistorter.observer import UNOBSERVED, Observer
from fiberdpd.model.predistorter.pyramid import GUARD_BITS
from fiberdpd.model.predistorter.table_entries import Part
from fiberdpd.model.predistorter.tables import TRIPLETS, Branch, MatrixTerms, Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# H_n[t], by the operator's index and the lag n.
Matrices = dict[tuple[int, int], Array]


def shifted(values: Array, offset: int) -> Array:
    """Return values[t + offset] of a periodic sequence."""
    return np.roll(values, -offset, axis=0)


def adjoint(matrices: Array) -> Array:
    """Return the conjugate transpose of each matrix."""
    return matrices.conj().swapaxes(1, 2)


def pairs(a: Symbols, pair_offset: int, removed_mean: float) -> Array:
    """Return the pair products Q_k[t] = a[t]·a[t+k]ᴴ. The trace of Q_0 loses `removed_mean`, except in silence."""
    q = a[:, :, None] * shifted(a, pair_offset).conj()[:, None, :]
    diagonal_mean = removed_mean / 2 if pair_offset == 0 else 0.0
    symbol_mask = a[:, :1, None] != 0
    return q - diagonal_mean * symbol_mask * np.eye(2)


def part_of(q: Array, part: Part) -> Array:
    """Return the scalar part tr(Q)·I, or the vector part 2Q − tr(Q)·I."""
    scalar = np.trace(q, axis1=1, axis2=2)[:, None, None] * np.eye(2)
    return scalar if part == "scalar" else 2 * q - scalar


def requantise(values: Array, formats: Formats | None, point: str, observer: Observer) -> Array:
    """Round and saturate exact complex integers to the word of a quantisation point. Floating point is unchanged."""
    if formats is None:
        return values
    exact = components(values).astype(np.int64)
    return from_components(observer.narrow(getattr(formats, point), exact, formats.exact_fraction_bits(point)))


def integrator(values: Array) -> Array:
    """Return the running sum over time."""
    return np.cumsum(values, axis=0)


def run_filter(operator: Operator, a: Symbols, removed_mean: float) -> dict[int, Array]:
    """Return the exact matrices H_n[t] of an operator of runs, by lag."""
    h = {lag: np.zeros((len(a), 2, 2), complex) for lag in operator.lags}
    for run in operator.runs:
        part = part_of(pairs(a, run.source, removed_mean), run.part)
        # The run's sum at t is the running sum at t + stop − 1, less the one at t + start − 1.
        positions = np.arange(run.start - 1, run.stop + len(a) - 1)
        sums = integrator(np.take(part, positions, axis=0, mode="wrap"))
        h[run.lag] += run.value * (sums[run.stop - run.start :] - sums[: len(a)])
    if operator.hermitian and 0 in h:
        h[0] = h[0] + adjoint(h[0])
    return {lag: matrices + operator.mean(lag) * np.eye(2) for lag, matrices in h.items()}


def matrix(exact: Array, formats: Formats | None, observer: Observer) -> Array:
    """Requantise a run filter's exact matrices to the operator word."""
    return requantise(exact, formats, "operator", observer)


def run_matrices(
    tables: Tables, a: Symbols, removed_mean: float, formats: Formats | None, observer: Observer
) -> Matrices:
    """Return the requantised matrices of all operators, for tables of runs."""
    matrices = Matrices()
    for index, operator in enumerate(tables.operators):
        for lag, exact in run_filter(operator, a, removed_mean).items():
            matrices[index, lag] = matrix(exact, formats, observer.of("operator", index, lag))
    return matrices


def hat_sums(values: Array, stride: int) -> Array:
    """Return Σ_i (stride − |i|)·values[t + i] over |i| < stride: the hat filter, scaled to whole-number weights.

    The stride is a power of two, so the hat is a chain of filters [1 2 1] whose taps lie 1, 2, 4, … symbols apart.
    """
    for level in range(stride.bit_length() - 1):
        values = shifted(values, -(1 << level)) + 2 * values + shifted(values, 1 << level)
    return values


def interpolator(samples: Array, stride: int) -> Array:
    """Interpolate linearly to `stride` times the rate: Σ_b hat(t − stride·b)·samples[b]."""
    zero_stuffed = np.zeros((len(samples) * stride, *samples.shape[1:]), samples.dtype)
    zero_stuffed[::stride] = samples
    return hat_sums(zero_stuffed, stride) / stride


def decimator(
    a: Symbols,
    pair_offset: int,
    part: Part,
    stride: int,
    removed_mean: float,
    formats: Formats | None,
    observer: Observer = UNOBSERVED,
) -> Array:
    """Return the decimated pair products u_k,D[b] of `pyramid.py`, as N/stride matrices in levels squared.

    With `formats`, they are rounded as the decimated words are, but keep their scale.
    """
    k = abs(pair_offset)
    centred = shifted(part_of(pairs(a, k, removed_mean), part), -(k // 2))
    sums = hat_sums(centred, stride)[::stride]
    if formats and formats.decimated:
        for row, column in (0, 0), (0, 1), (1, 0):
            dropped_bits = decimated_shift(formats, stride, k, is_diagonal=row == column)
            exact = np.ascontiguousarray(sums[:, row, column]).view(float).astype(np.int64)
            words = observer.of(k, part, stride, row, column).narrow(formats.decimated, exact, dropped_bits)
            sums[:, row, column] = (words * 2.0**dropped_bits).view(complex)
        # The datapath rounds only the distinct entries: yy is ±xx, and in Q_0 the entry yx is the conjugate of xy.
        sums[:, 1, 1] = sums[:, 0, 0] * (1 if part == "scalar" else -1)
        if k == 0:
            sums[:, 1, 0] = sums[:, 0, 1].conj()
    if pair_offset < 0:
        sums = adjoint(sums)
    return sums / stride


def tap_filter(
    operator: Operator,
    a: Symbols,
    removed_mean: float,
    formats: Formats | None,
    *,
    subcarrier: int = 0,
    subcarriers: int = 1,
    observer: Observer = UNOBSERVED,
) -> dict[int, Array]:
    """Return a pyramid's exact matrices at each symbol of one subcarrier, by lag.

    The subcarrier's number of symbols must be a multiple of the coarsest stride.
    """

    @functools.cache
    def decimated(subcarriers_apart: int, pair_offset: int, part: Part, stride: int) -> Array:
        source = subcarrier + subcarriers_apart
        source_observer = observer.of("decimated", source)
        return decimator(a[source::subcarriers], pair_offset, part, stride, removed_mean, formats, source_observer)

    in_band_taps = [tap for tap in operator.taps if 0 <= subcarrier + tap.apart < subcarriers]
    matrices = {}
    for lag in operator.lags:
        g = np.zeros((len(a) // subcarriers, 2, 2), complex)
        for stride in operator.strides:
            terms = [
                tap.value * shifted(decimated(tap.apart, tap.source, tap.part, stride), tap.place)
                for tap in in_band_taps
                if tap.lag == lag and tap.stride == stride
            ]
            if terms:
                g += interpolator(np.sum(terms, axis=0), stride)
        if lag == 0:
            g = g + adjoint(g)
        matrices[lag] = g + operator.mean(lag) * np.eye(2)
    return matrices


def entry_halves(matrices: Array) -> Array:
    """Return (re + im)/2 and (re − im)/2 of each entry, as N × 2 halves × 2 rows × 2 columns."""
    return np.stack([matrices.real + matrices.imag, matrices.real - matrices.imag], axis=1) / 2


def coarse_matrix(exact: Array, lag: int, stride: int, formats: Formats, observer: Observer) -> Array:
    """Requantise one lag's exact matrices as a pyramid does: sample them at `stride`, round, interpolate and round."""
    word = formats.operator
    diagonal_bits, off_diagonal_bits = formats.entry_bits[lag]
    bits = np.array([[diagonal_bits, off_diagonal_bits], [off_diagonal_bits, diagonal_bits]])

    # The coarse samples are the entries' halves, in last places of the operator word.
    halves = entry_halves(exact[::stride]) * 2.0 ** (word.fraction_bits - formats.coefficient.fraction_bits)

    rounding_offset = 0.5 if word.rounding == "half_up" else 0.0
    guarded_limit = 2 ** (bits - 1 + GUARD_BITS)
    exact_guarded = (halves + rounding_offset) * 2**GUARD_BITS
    guarded = np.clip(np.floor(exact_guarded), -guarded_limit, guarded_limit - 1)
    observer.of("coarse").see(exact_guarded, guarded, guarded != np.floor(exact_guarded))

    round_to_word = np.rint if word.rounding == "half_even" else np.floor
    interpolated = interpolator(guarded, stride) / 2**GUARD_BITS
    rounded = round_to_word(interpolated)
    words = np.minimum(rounded, 2 ** (bits - 1) - 1)
    observer.of("interpolated").see(interpolated, words, words != rounded)

    half_sum, half_difference = words.swapaxes(0, 1)
    return half_sum + half_difference + 1j * (half_sum - half_difference)


def pyramid_matrices(
    tables: Tables, a: Symbols, removed_mean: float, formats: Formats | None, observer: Observer = UNOBSERVED
) -> Matrices:
    """Return the requantised matrices of a pyramid. Like the symbols, they take the subcarriers in turn."""
    operator = tables.triplet_operator
    subcarriers = tables.subcarriers
    matrices = {(TRIPLETS, lag): np.empty((len(a), 2, 2), complex) for lag in operator.lags}
    for subcarrier in range(subcarriers):
        exact_by_lag = tap_filter(
            operator, a, removed_mean, formats, subcarrier=subcarrier, subcarriers=subcarriers, observer=observer
        )
        for lag, exact in exact_by_lag.items():
            lag_observer = observer.of("operator", subcarrier, lag)
            h = coarse_matrix(exact, lag, operator.strides[0], formats, lag_observer) if formats else exact
            matrices[TRIPLETS, lag][subcarrier::subcarriers] = shifted(h, lag // 2)
    return matrices


def triplets(matrices: Matrices, terms: MatrixTerms, v: Symbols) -> Symbols:
    """Return the field Σ H·v over `terms`."""
    total = np.zeros_like(v)
    for term in terms:
        h = shifted(matrices[term.operator, term.lag], term.matrix_offset)
        if term.adjoint:
            h = adjoint(h)
        total += np.einsum("tij,tj->ti", h, shifted(v, term.vector_offset))
    return total


def inner(
    matrices: Matrices,
    branch: Branch,
    a: Symbols,
    correction_gain: float | Array,
    formats: Formats | None,
    observer: Observer,
) -> Symbols:
    """Return the requantised field that one branch of the second order acts on, with the correction gain in it."""
    doubled_field: Any = sum(halves * triplets(matrices, terms, a) for terms, halves in branch.inner)
    divisor = 1 if formats else 2  # integers are halved by counting one more fraction bit
    return requantise(correction_gain * doubled_field / divisor, formats, "inner", observer)


def correction(
    first_order: Symbols, second_order: list[Symbols], formats: Formats | None, observer: Observer
) -> Symbols:
    """Return the requantised correction: j times the first-order field, plus the field of each second-order branch."""
    scale = 2**formats.inner.fraction_bits if formats else 1  # to the second order's fraction bits
    return requantise(1j * first_order * scale + sum(second_order), formats, "correction", observer)


def output(
    levels: Symbols, corrections: Symbols, correction_gain: float | Array, formats: Formats | None, observer: Observer
) -> Symbols:
    """Return the predistorted symbols: the exact `levels`, less the corrections times their gain."""
    scale = 2 ** formats.exact_fraction_bits("output") if formats else 1
    return requantise(levels * scale - correction_gain * corrections, formats, "output", observer)


def saturation(flags: Array, lanes: int) -> Array:
    """Count, for each beat, the symbols at which any row of `flags` is set. `flags` has one column per symbol."""
    return np.any(flags, axis=0).reshape(-1, lanes).sum(axis=1)


class DatapathSignals(NamedTuple):
    """The output of each block of the datapath."""

    matrices: Matrices
    first: Symbols  # the first-order field Σ H·a
    inner: list[Symbols]  # one for each branch of the second order
    correction: Symbols
    output: Symbols


_MATRIX_FUNCTIONS = {"runs": run_matrices, "pyramid": pyramid_matrices}


def stages(
    levels: Symbols,
    tables: Tables,
    alphabet: Alphabet,
    correction_gain: float | Array,
    formats: Formats | None = None,
    *,
    first_position: int = 0,
    observer: Observer = UNOBSERVED,
) -> DatapathSignals:
    """Predistort one periodic block of levels, and return the signals along the way.

    With `formats`, the tables hold whole numbers and the correction gain is a word of GAIN. Otherwise it is a ratio.
    It is one number, or N × 1. `first_position` is that of the block's first symbol in its frame, which locates pilots.
    """
    grid_planes, exact_planes = alphabet.split(components(levels).T)
    a = from_components(grid_planes.T)
    exact_levels = from_components(exact_planes.T) / 2**alphabet.fraction_bits

    matrices = _MATRIX_FUNCTIONS[tables.filters](tables, a, alphabet.removed_mean, formats, observer)
    for (operator_index, lag), h in matrices.items():
        if tables.operators[operator_index].hermitian and lag == 0:
            h[:, 1, 0] = h[:, 0, 1].conj()  # mirrored after rounding, so it stays Hermitian

    first_order: Any = sum(triplets(matrices, terms, a) for terms in tables.first)
    inner_fields = [
        inner(matrices, branch, a, correction_gain, formats, observer.of("inner", index))
        for index, branch in enumerate(tables.branches)
    ]
    second_order = [
        triplets(matrices, branch.outer, field) for branch, field in zip(tables.branches, inner_fields, strict=True)
    ]
    corrections = correction(first_order, second_order, formats, observer.of("correction"))
    is_predistorted = alphabet.pilots_predistorted | ~alphabet.is_pilot(len(levels), first_position)[:, None]
    outputs = output(exact_levels, corrections, correction_gain * is_predistorted, formats, observer.of("output"))
    return DatapathSignals(matrices, first_order, inner_fields, corrections, outputs)
