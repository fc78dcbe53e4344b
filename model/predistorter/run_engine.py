"""From symbols to the matrices H_n through run filters, on compiled kernels."""

from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.planes import steps
from fiberdpd.model.predistorter.requantiser import Requantiser
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet


class RunEngine:
    def __init__(self, tables: Tables, alphabet: Alphabet, formats: Formats | None) -> None:
        # Short blocks keep the rounding error of floating-point running sums small.
        self.block_symbols = 2**14 if formats else 2**12
        self._tables = tables
        self._alphabet = alphabet
        self._slots = tables.slots
        self._origin = tables.reach - tables.product_reach
        weights = {(i, *key): w for i, operator in enumerate(tables.operators) for key, w in steps(operator).items()}
        self._sources = sorted({key[3] for key in weights})
        rows = [
            (8 * self._slots.index((i, lag)) + target, 8 * self._sources.index(source) + plane, offset)
            for i, lag, target, source, plane, offset in weights
        ]
        self._index = np.array(rows, np.int64).reshape(-1, 3)
        self._weights = np.array([*weights.values()])

    @property
    def peak(self) -> float:
        """No exact value is larger than this."""
        # A pair plane is at most 4·peak². A complex value, Hermitian folding and two planes an entry each double it.
        return max(
            32 * self._alphabet.peak**2 * sum(abs(run.value) * (run.stop - run.start) for run in each.runs)
            + 2 * max(map(abs, each.means), default=0)
            for each in self._tables.operators
        )

    def matrix_dtype(self, usual: Any) -> Any:
        """Of what `matrices` gives for planes of that type."""
        return usual

    def matrices(self, padded: Array, narrow: Requantiser) -> Array:
        """The narrowed planes of every H_n, up to `product_reach` symbols beyond the block."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        sums = np.zeros((8 * len(self._sources), padded.shape[1] + 1), padded.dtype)
        # A leading silence gives the first running sum a zero to start from.
        led = np.pad(padded, ((0, 0), (1, 0)))
        for index, source in enumerate(self._sources):
            kernels.pair_planes(led, source, self._alphabet.removed_mean, of_source := sums[8 * index : 8 * index + 8])
            kernels.accumulate(of_source)
        planes = np.zeros((8 * len(self._slots), padded.shape[1] - 2 * self._origin), padded.dtype)
        kernels.add_steps(sums, self._index, self._weights.astype(padded.dtype), self._origin + 1, planes)
        matrices = planes.reshape(len(self._slots), 8, planes.shape[1])
        for matrix, (index, lag) in zip(matrices, self._slots, strict=True):
            operator = self._tables.operators[index]
            mean = operator.mean(lag)
            if mean:
                matrix[:2] += np.array([[mean.real], [mean.imag]], padded.dtype)
            kernels.to_entries(matrix, operator.hermitian and lag == 0)
            matrix[:] = narrow("operator", matrix)
        return matrices

    def across_swap(self, new: Self, padded: Array, narrow: Requantiser, at: int) -> Array:
        """`matrices`, with the values of `new` from symbol `at` on."""
        matrices = self.matrices(padded, narrow)
        first = max(at + self._tables.product_reach, 0)
        matrices[..., first:] = new.matrices(padded, narrow)[..., first:]
        return matrices
