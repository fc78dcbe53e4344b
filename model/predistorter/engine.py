"""The compiled predistorter, which computes one block of symbols at a time. It must equal `reference.py`.

The engine's filters give the matrices H_n (see `filter_kinds.py`), and this file applies them to the symbols.
A block of N symbols has `tables.reach` more symbols of padding at each end. Its *symbol planes* are the four rows
XI, XQ, YI and YQ, in levels on the grid. For an alphabet off the grid, four more rows follow with the exact symbols,
as integers with `alphabet.fraction_bits`.
"""

from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import GAIN_BITS, Formats
from fiberdpd.model.predistorter.planes import PLANE_COUNT
from fiberdpd.model.predistorter.requantiser import Probe, Requantiser, shortest_dtype
from fiberdpd.model.predistorter.tables import MatrixTerms, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# The entry planes of each matrix, in the order of `Tables.slots`. They extend `product_reach` beyond the block's ends.
# A matrix has eight planes, but a pyramid gives only two for a multiple of I.
_MatrixPlanes = Array | list[Array]


class Engine:
    """A predistorter on compiled kernels: in integers if it has `formats`, and in floating point otherwise.

    The integers have 32 bits if no value can need more, and 64 otherwise or if `force_int64` is set.
    """

    def __init__(
        self, tables: Tables, alphabet: Alphabet, formats: Formats | None = None, *, force_int64: bool = False
    ) -> None:
        self.tables = tables
        self.alphabet = alphabet
        self.formats = formats
        self.filters = filter_kind(tables).engine(tables, alphabet, formats)

        self.dtype: Any = np.float64  # of the symbol planes that it takes, and of its outputs
        self._field_dtype: Any = np.float64  # of the sums Σ H·a
        if formats:
            needs_int64 = force_int64 or max(self.filters.peak, _datapath_peak(tables, alphabet, formats)) >= 2**31
            self.dtype = np.int64 if needs_int64 else np.int32
            self._field_dtype = self.dtype
            if self.filters.matrix_dtype(self.dtype) == np.int16:
                self._field_dtype = shortest_dtype(self.dtype, _field_peak(tables, alphabet, formats))

        # `Tables` computes these anew on every access, which is too slow to do for each block.
        self._reach = tables.reach
        self._product_reach = tables.product_reach
        self._slots = tables.slots
        self._first_order = tables.first
        self._branches = tables.branches

    def predistort(
        self, symbols: Array, gains: Array, *, first_position: int, probe: Probe | None = None
    ) -> tuple[Array, Array]:
        """Predistort one block of N symbols.

        Args:
            symbols: The padded block's symbol planes.
            gains: The correction gain for each padded symbol: a word of GAIN, or a ratio in floating point.
            first_position: The position of the first output in its frame, which locates the pilots.
            probe: A function that is shown the values at each quantisation point.

        Returns:
            The outputs, 4 × N, as output words or in floating point as levels; and N saturation flags for each
            quantisation point.
        """
        requantiser = Requantiser(self.formats, symbols.shape[1], probe)
        matrices = self.filters.matrices(symbols[:4], requantiser)
        outputs = self._outputs(symbols, matrices, gains, requantiser, first_position)
        return outputs, _centre(requantiser.saturated, outputs.shape[1])

    def predistort_across_swap(
        self, new: "Engine", symbols: Array, gains: Array, *, first_position: int, swap_index: int
    ) -> Array:
        """Return the outputs of `predistort` if the table values of `new` take effect at output `swap_index`.

        That index counts from the block's first output, and may lie outside the block.
        """
        requantiser = Requantiser(self.formats, symbols.shape[1])
        matrices = self.filters.matrices_across_swap(new.filters, symbols[:4], requantiser, swap_index)
        return self._outputs(symbols, matrices, gains, requantiser, first_position)

    def _outputs(
        self, symbols: Array, matrices: _MatrixPlanes, gains: Array, requantiser: Requantiser, first_position: int
    ) -> Array:
        """Return the symbols less the correction times its gain, 4 × N."""
        count = symbols.shape[1] - 2 * self._reach
        gains = gains.astype(self.dtype)
        self._mirror_lag_zero(matrices)
        correction = self._correction(symbols[:4], matrices, gains, requantiser)

        output_gains = _centre(gains, count)
        if not self.alphabet.pilots_predistorted:
            data_mask = ~self.alphabet.is_pilot(count, first_position)
            output_gains = output_gains * data_mask

        # The last four planes are the exact symbols, on the grid or off it. They are brought to the fraction bits of
        # the product that is subtracted from them.
        scale = 1 << self.formats.exact_fraction_bits("output") if self.formats else 1
        exact_symbols = _centre(symbols[-4:], count) * self.dtype(scale / 2**self.alphabet.fraction_bits)
        return requantiser.requantise("output", exact_symbols - output_gains * correction)

    def _mirror_lag_zero(self, matrices: _MatrixPlanes) -> None:
        """Set yx to the conjugate of xy in each Hermitian H_0, in place. Doing so after rounding keeps it Hermitian."""
        for matrix, (operator_index, lag) in zip(matrices, self._slots, strict=True):
            if self.tables.operators[operator_index].hermitian and lag == 0 and len(matrix) == PLANE_COUNT:
                matrix[4] = matrix[2]
                matrix[5] = -matrix[3]

    def _correction(self, symbols: Array, matrices: _MatrixPlanes, gains: Array, requantiser: Requantiser) -> Array:
        """Return the requantised correction j·first + Σ_branches outer·(g·inner), 4 × N."""
        count = symbols.shape[1] - 2 * self._reach
        # The second order multiplies the fields by the near lags, so it needs them that far beyond the block.
        margin = (self.tables.near_lags or 0) * self.tables.subcarriers

        # Both orders may use the same group of terms, whose field is then computed once.
        term_groups = set(self._first_order)
        for branch in self._branches:
            term_groups.update(terms for terms, _ in branch.inner)
        symbols = symbols.astype(self._field_dtype, copy=False)
        fields = {terms: self._apply(matrices, terms, symbols, count, margin) for terms in term_groups}

        near_terms, far_terms = self._first_order
        first_order = _centre(fields[near_terms] + fields[far_terms], count)
        scale = 1 << self.formats.inner.fraction_bits if self.formats else 1  # to the second order's fraction bits
        # j·(I + jQ) = −Q + jI
        correction = first_order[[1, 0, 3, 2]] * np.array([[-scale], [scale], [-scale], [scale]], self.dtype)

        for branch in self._branches:
            doubled_field = sum(fields[terms] * halves for terms, halves in branch.inner)
            doubled_inner = doubled_field * _centre(gains, count + 2 * margin)
            # Integers are halved by counting one more fraction bit.
            inner = requantiser.requantise("inner", doubled_inner if self.formats else doubled_inner / 2)
            correction += self._apply(matrices, branch.outer, inner, count, margin=0)
        return requantiser.requantise("correction", np.ascontiguousarray(correction))

    def _apply(self, matrices: _MatrixPlanes, terms: MatrixTerms, vector: Array, count: int, margin: int) -> Array:
        """Return Σ H·v over `terms` for a block of `count` symbols, and for `margin` more at each end.

        `vector` and the result are four planes that are centred on the block.
        """
        from fiberdpd.model.predistorter import engine_kernels as kernels

        total = np.zeros((4, count + 2 * margin), vector.dtype)
        matrix_start = self._product_reach - margin
        vector_start = (vector.shape[1] - total.shape[1]) // 2
        for term in terms:
            matrix = matrices[self._slots.index((term.operator, term.lag))]
            add = kernels.add_product if len(matrix) == PLANE_COUNT else kernels.add_scalar_product
            matrix_first = matrix_start + term.matrix_offset
            vector_first = vector_start + term.vector_offset
            add(matrix, matrix_first, vector, vector_first, term.adjoint, total)
        return total.astype(self.dtype, copy=False)


def _centre(values: Array, count: int) -> Array:
    """Return the `count` columns in the middle of `values`."""
    start = (values.shape[-1] - count) // 2
    return values[..., start : start + count]


def _matrix_gain(tables: Tables, formats: Formats) -> int:
    """Return a bound on any component of Σ H·v, over the largest component of v."""
    entry_peak = 1 << (formats.operator.bits - 1)
    if formats.entry_bits:
        entry_peak *= 2  # each part of a pyramid's entry is the sum or the difference of two words
    max_terms = 2 * sum(len(operator.lags) for operator in tables.operators)  # each matrix and its adjoint
    real_products_per_term = 4
    return real_products_per_term * entry_peak * max_terms


def _field_peak(tables: Tables, alphabet: Alphabet, formats: Formats) -> int:
    """Return a bound on any component of Σ H·a."""
    return _matrix_gain(tables, formats) * alphabet.peak


def _datapath_peak(tables: Tables, alphabet: Alphabet, formats: Formats) -> int:
    """Return a bound on every exact value and every word after the filters, for any symbols and correction gain."""
    field = _field_peak(tables, alphabet, formats)
    inner_word = 1 << (formats.inner.bits - 1)
    correction_word = 1 << (formats.correction.bits - 1)
    output_word = 1 << (formats.output.bits - 1)

    exact_inner = field << (GAIN_BITS + 1)
    exact_correction = (field << formats.inner.fraction_bits) + _matrix_gain(tables, formats) * inner_word
    exact_symbol = (alphabet.peak + 1) << formats.exact_fraction_bits("output")
    exact_output = exact_symbol + (correction_word << GAIN_BITS)
    return max(exact_inner, exact_correction, exact_output, output_word)
