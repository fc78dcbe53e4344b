"""The predistorter, block by block on compiled kernels. `reference.py` is the plain form that it must equal."""

from collections.abc import Callable
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.design.sections import ROUNDINGS
from fiberdpd.model.dsp.formats import GAIN_BITS, GAIN_FRACTION_BITS, PLACES, Formats
from fiberdpd.model.dsp.planes import steps
from fiberdpd.model.dsp.tables import Tables, Terms
from fiberdpd.model.symbols.alphabet import Alphabet

# Called with a place and its planes before they are narrowed.
Probe = Callable[[str, Array], None]


class Engine:
    """Integer arithmetic where `formats` are given, floating point otherwise. Planes are 4 × N: XI, XQ, YI, YQ."""

    def __init__(
        self, tables: Tables, alphabet: Alphabet, formats: Formats | None = None, *, wide: bool = False
    ) -> None:
        """Integers are of 32 bits where no value can need more, and `wide` does not ask for 64."""
        self.tables, self.alphabet, self.formats = tables, alphabet, formats
        self.dtype: Any = np.float64
        if formats:
            self.dtype = np.int64 if wide or _peak(tables, alphabet, formats) >= 2**31 else np.int32
        self.reach, self._margin = tables.reach, tables.product_reach
        self._slots = [(index, lag) for index, operator in enumerate(tables.operators) for lag in operator.lags]
        weights = {(i, *key): w for i, operator in enumerate(tables.operators) for key, w in steps(operator).items()}
        self._sources = sorted({key[3] for key in weights})
        rows = [
            (8 * self._slots.index((i, lag)) + target, 8 * self._sources.index(source) + plane, offset)
            for i, lag, target, source, plane, offset in weights
        ]
        self._index, self._weights = np.array(rows, np.int64).reshape(-1, 3), np.array([*weights.values()], self.dtype)
        self._first, self._branches = tables.first, tables.branches

    def block(self, padded: Array, gain: Array, probe: Probe | None = None) -> tuple[Array, Array]:
        """Outputs and saturation marks (a row a place) of all but `reach` symbols at each end."""
        matrices = self.matrices(padded)
        return self.finish(padded, matrices, gain, probe)

    def matrices(self, padded: Array) -> Array:
        """The exact planes of every H_n, up to `product_reach` symbols beyond the block."""
        from fiberdpd.model.dsp import engine_kernels as kernels

        origin = self.reach - self._margin
        sums = np.empty((8 * len(self._sources), padded.shape[1] + 1), self.dtype)
        # A leading silence gives the first running sum a zero to start from.
        led = np.pad(padded, ((0, 0), (1, 0)))
        for index, source in enumerate(self._sources):
            kernels.pair_sums(led, source, self.alphabet.energy, sums[8 * index : 8 * index + 8])
        planes = np.zeros((8 * len(self._slots), padded.shape[1] - 2 * origin), self.dtype)
        kernels.add_steps(sums, self._index, self._weights, origin + 1, planes)
        matrices = planes.reshape(len(self._slots), 8, planes.shape[1])
        for matrix, (index, lag) in zip(matrices, self._slots, strict=True):
            operator = self.tables.operators[index]
            if mean := operator.mean(lag):
                matrix[:2] += np.array([[mean.real], [mean.imag]], self.dtype)
            kernels.to_entries(matrix, operator.hermitian and lag == 0)
        return matrices

    def finish(self, padded: Array, matrices: Array, gain: Array, probe: Probe | None = None) -> tuple[Array, Array]:
        """The rest of `block`, from the exact matrices, which it overwrites."""
        from fiberdpd.model.dsp import engine_kernels as kernels

        formats, margin, near = self.formats, self._margin, self.tables.near_lags or 0
        count, gain = padded.shape[1] - 2 * self.reach, gain.astype(self.dtype)
        saturated = np.zeros((len(PLACES), count + 2 * margin), bool)

        def narrow(place: str, planes: Array) -> Array:
            if probe:
                probe(place, planes)
            if formats:
                word, skip = getattr(formats, place), (saturated.shape[1] - planes.shape[1]) // 2
                marks = saturated[PLACES.index(place), skip : skip + planes.shape[1]]
                dropped = formats.exact_fraction_bits(place) - word.fraction_bits
                kernels.narrow(planes, dropped, ROUNDINGS.index(word.rounding), word.highest, marks.view(np.uint8))
            return planes

        def apply(terms: Terms, vector: Array, beyond: int) -> Array:
            total = np.zeros((4, count + 2 * beyond), self.dtype)
            first = (vector.shape[1] - total.shape[1]) // 2
            for term in terms:
                matrix = matrices[self._slots.index((term.operator, term.lag))]
                at = margin - beyond + term.matrix_offset
                kernels.add_product(matrix, at, vector, first + term.vector_offset, term.adjoint, total)
            return total

        def middle(values: Array, beyond: int = 0) -> Array:
            return values[..., (values.shape[-1] - count) // 2 - beyond :][..., : count + 2 * beyond]

        for matrix, (index, lag) in zip(matrices, self._slots, strict=True):
            narrow("operator", matrix)
            if self.tables.operators[index].hermitian and lag == 0:
                matrix[4], matrix[5] = matrix[2], -matrix[3]  # mirrored after rounding, so it stays Hermitian
        wanted = {*self._first, *(terms for branch in self._branches for terms, _ in branch.inner)}
        fields = {terms: apply(terms, padded, near) for terms in wanted}
        first = middle(fields[self._first[0]] + fields[self._first[1]])
        scale = 1 << formats.inner.fraction_bits if formats else 1
        correction = first[[1, 0, 3, 2]] * np.array([[-scale], [scale], [-scale], [scale]], self.dtype)
        for branch in self._branches:
            halves = sum(fields[terms] * weight for terms, weight in branch.inner) * middle(gain, near)
            correction += apply(branch.outer, narrow("inner", halves if formats else halves / 2), 0)
        scale = 1 << formats.correction.fraction_bits + GAIN_FRACTION_BITS if formats else 1
        output = middle(padded) * scale - middle(gain) * narrow("correction", np.ascontiguousarray(correction))
        return narrow("output", output), middle(saturated)


def _peak(tables: Tables, alphabet: Alphabet, formats: Formats) -> float:
    """No exact value or word is larger than this, for any symbols and gain."""
    operator, inner, correction, output = (2 ** (getattr(formats, place).bits - 1) for place in PLACES)
    # A pair plane is at most 4·peak². Two parts of a value, Hermitian folding and two planes an entry each double it.
    matrix = max(
        32 * alphabet.peak**2 * sum(abs(run.value) * (run.stop - run.start) for run in each.runs)
        + 2 * max(map(abs, each.means), default=0)
        for each in tables.operators
    )
    terms = 2 * sum(len(each.lags) for each in tables.operators)
    field = 4 * terms * operator * alphabet.peak
    return max(
        matrix,
        field << GAIN_BITS + 1,
        (field << formats.inner.fraction_bits) + 4 * terms * operator * inner,
        (alphabet.peak << formats.exact_fraction_bits("output")) + (correction << GAIN_BITS),
        output,
    )
