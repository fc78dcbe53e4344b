"""The predistorter, block by block on compiled kernels. `reference.py` is the plain form that it must equal."""

from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import GAIN_BITS, GAIN_FRACTION_BITS, QUANTISATION_POINTS, Formats
from fiberdpd.model.predistorter.requantiser import Probe, Requantiser, shortest_type
from fiberdpd.model.predistorter.tables import MatrixTerms, Tables
from fiberdpd.model.symbols.alphabet import Alphabet


class Engine:
    """Integer arithmetic where `formats` are given, floating point otherwise. Planes are 4 × N: XI, XQ, YI, YQ.

    Off the grid, four more rows follow with the exact symbols.
    """

    def __init__(
        self, tables: Tables, alphabet: Alphabet, formats: Formats | None = None, *, wide: bool = False
    ) -> None:
        """Integers are of 32 bits where no value can need more, and `wide` does not ask for 64."""
        self.tables = tables
        self.alphabet = alphabet
        self.formats = formats
        self.filters = filter_kind(tables).engine(tables, alphabet, formats)
        self.dtype: Any = np.float64
        if formats:
            self.dtype = (
                np.int64 if wide or max(self.filters.peak, _peak(tables, alphabet, formats)) >= 2**31 else np.int32
            )
        self._field_dtype = self.dtype
        if formats and self.filters.matrix_dtype(self.dtype) == np.int16:
            self._field_dtype = shortest_type(self.dtype, _field_peak(tables, alphabet, formats))
        self.reach = tables.reach
        self._margin = tables.product_reach
        self._slots = tables.slots
        self._first = tables.first
        self._branches = tables.branches

    def block(self, padded: Array, gain: Array, probe: Probe | None = None, first: int = 0) -> tuple[Array, Array]:
        """Outputs and saturation marks (a row a place) of all but `reach` symbols at each end.

        `first` is the first output's position in its frame.
        """
        narrow = Requantiser(self.formats, padded.shape[1], probe)
        return self._finish(padded, self.filters.matrices(padded[:4], narrow), gain, narrow, first)

    def block_across_swap(self, new: "Engine", padded: Array, gain: Array, first: int, at: int) -> Array:
        """Return the outputs of `block` if the values of `new` take effect at output `at`, which may lie outside it."""
        narrow = Requantiser(self.formats, padded.shape[1])
        matrices = self.filters.across_swap(new.filters, padded[:4], narrow, at)
        return self._finish(padded, matrices, gain, narrow, first)[0]

    def _finish(
        self, padded: Array, matrices: Array | list[Array], gain: Array, narrow: Requantiser, position: int
    ) -> tuple[Array, Array]:
        """The rest of `block`, from the matrices."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        formats = self.formats
        margin = self._margin
        near = (self.tables.near_lags or 0) * self.tables.subcarriers
        count = padded.shape[1] - 2 * self.reach
        gain = gain.astype(self.dtype)

        def apply(terms: MatrixTerms, vector: Array, beyond: int) -> Array:
            total = np.zeros((4, count + 2 * beyond), vector.dtype)
            first = (vector.shape[1] - total.shape[1]) // 2
            for term in terms:
                matrix = matrices[self._slots.index((term.operator, term.lag))]
                at = margin - beyond + term.matrix_offset
                add = kernels.add_product if len(matrix) == 8 else kernels.add_scalar_product
                add(matrix, at, vector, first + term.vector_offset, term.adjoint, total)
            return total.astype(self.dtype, copy=False)

        def middle(values: Array, beyond: int = 0) -> Array:
            return values[..., (values.shape[-1] - count) // 2 - beyond :][..., : count + 2 * beyond]

        for matrix, (index, lag) in zip(matrices, self._slots, strict=True):
            if self.tables.operators[index].hermitian and lag == 0 and len(matrix) == 8:
                matrix[4], matrix[5] = matrix[2], -matrix[3]  # mirrored after rounding, so it stays Hermitian
        wanted = {*self._first, *(terms for branch in self._branches for terms, _ in branch.inner)}
        symbols = padded[:4].astype(self._field_dtype, copy=False)
        fields = {terms: apply(terms, symbols, near) for terms in wanted}
        first = middle(fields[self._first[0]] + fields[self._first[1]])
        scale = 1 << formats.inner.fraction_bits if formats else 1
        correction = first[[1, 0, 3, 2]] * np.array([[-scale], [scale], [-scale], [scale]], self.dtype)
        for branch in self._branches:
            halves = sum(fields[terms] * weight for terms, weight in branch.inner) * middle(gain, near)
            correction += apply(branch.outer, narrow("inner", halves if formats else halves / 2), 0)
        scale = 1 << formats.correction.fraction_bits + GAIN_FRACTION_BITS if formats else 1
        gain = (
            middle(gain)
            if self.alphabet.pilots_predistorted
            else middle(gain) * ~self.alphabet.is_pilot(count, position)
        )
        exact = middle(padded[-4:]) * self.dtype(scale / 2**self.alphabet.fraction_bits)
        output = exact - gain * narrow("correction", np.ascontiguousarray(correction))
        return narrow("output", output), middle(narrow.saturated)


def _product_gain(tables: Tables, formats: Formats) -> int:
    """All terms together make a vector no larger than this many times its largest component."""
    entry = 2 ** (formats.operator.bits - 1) * (2 if formats.entry_bits else 1)  # a pyramid's is a sum of two words
    return 4 * entry * 2 * sum(len(each.lags) for each in tables.operators)


def _field_peak(tables: Tables, alphabet: Alphabet, formats: Formats) -> int:
    return _product_gain(tables, formats) * alphabet.peak


def _peak(tables: Tables, alphabet: Alphabet, formats: Formats) -> float:
    """Beyond the filters, no exact value or word is larger than this, for any symbols and gain."""
    _, inner, correction, output = (2 ** (getattr(formats, place).bits - 1) for place in QUANTISATION_POINTS)
    field = _field_peak(tables, alphabet, formats)
    return max(
        field << GAIN_BITS + 1,
        (field << formats.inner.fraction_bits) + _product_gain(tables, formats) * inner,
        (alphabet.peak + 1 << formats.exact_fraction_bits("output")) + (correction << GAIN_BITS),
        output,
    )
