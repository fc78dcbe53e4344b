"""The compiled run filters, which turn a block of symbols into the matrices H_n for `engine.py`.

A run's sum is the difference of two running sums of the pair products. So the filters accumulate each plane of Q_k
once, and then apply a sparse filter with one weight for each step between two runs.
"""

from typing import Any, Self

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.planes import PLANE_COUNT, step_weights
from fiberdpd.model.predistorter.requantiser import Requantiser
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# A shorter block spends more of its work on the padding. In floating point, a longer one has more rounding error in
# its running sums.
_INTEGER_BLOCK_SYMBOLS = 2**14
_FLOAT_BLOCK_SYMBOLS = 2**12


class RunEngine:
    """The run filters of all operators: in integers if it has `formats`, and in floating point otherwise."""

    def __init__(self, tables: Tables, alphabet: Alphabet, formats: Formats | None) -> None:
        self.block_symbols = _INTEGER_BLOCK_SYMBOLS if formats else _FLOAT_BLOCK_SYMBOLS
        self._tables = tables
        self._alphabet = alphabet
        self._slots = tables.slots
        self._margin = tables.reach - tables.product_reach  # how much shorter the matrices are at each end

        steps_by_operator = [step_weights(operator) for operator in tables.operators]
        pair_offsets: set[int] = set()
        for operator_steps in steps_by_operator:
            pair_offsets.update(pair_offset for _, _, pair_offset, _, _ in operator_steps)
        self._pair_offsets = sorted(pair_offsets)

        # All steps make one sparse filter, from the planes of all running sums to the planes of all matrices.
        taps = []
        weights = []
        for operator_index, operator_steps in enumerate(steps_by_operator):
            for (lag, target_plane, pair_offset, pair_plane, offset), weight in operator_steps.items():
                matrix_row = PLANE_COUNT * self._slots.index((operator_index, lag)) + target_plane
                sum_row = PLANE_COUNT * self._pair_offsets.index(pair_offset) + pair_plane
                taps.append((matrix_row, sum_row, offset))
                weights.append(weight)
        self._taps = np.array(taps, np.int64).reshape(-1, 3)
        self._weights = np.array(weights)

    @property
    def peak(self) -> float:
        """A bound on every exact value in the bit-accurate filters."""
        return max(self._operator_peak(operator) for operator in self._tables.operators)

    def matrix_dtype(self, symbol_dtype: Any) -> Any:
        """Return the type of the planes that `matrices` gives for symbol planes of that type."""
        return symbol_dtype

    def matrices(self, symbols: Array, requantiser: Requantiser) -> Array:
        """Return the requantised entry planes of all matrices, for a padded block's four symbol planes.

        The result is slots × 8 × symbols, and extends `tables.product_reach` symbols beyond each end of the block.
        """
        from fiberdpd.model.predistorter import engine_kernels as kernels

        running_sums = self._running_sums(symbols)
        length = symbols.shape[1] - 2 * self._margin
        planes = np.zeros((PLANE_COUNT * len(self._slots), length), symbols.dtype)
        origin = self._margin + 1  # the running sums have a leading column of zeros
        kernels.add_taps(running_sums, self._taps, self._weights.astype(symbols.dtype), origin, planes)

        matrices = planes.reshape(len(self._slots), PLANE_COUNT, length)
        for matrix, (operator_index, lag) in zip(matrices, self._slots, strict=True):
            operator = self._tables.operators[operator_index]
            mean = operator.mean(lag)
            if mean:
                matrix[:2] += np.array([[mean.real], [mean.imag]], symbols.dtype)
            kernels.channels_to_entries(matrix, operator.hermitian and lag == 0)
            matrix[:] = requantiser.requantise("operator", matrix)
        return matrices

    def matrices_across_swap(self, new: Self, symbols: Array, requantiser: Requantiser, swap_index: int) -> Array:
        """Return `matrices`, with the table values of `new` from output `swap_index` on."""
        matrices = self.matrices(symbols, requantiser)
        first_new = max(swap_index + self._tables.product_reach, 0)
        matrices[..., first_new:] = new.matrices(symbols, requantiser)[..., first_new:]
        return matrices

    def _running_sums(self, symbols: Array) -> Array:
        """Return the running sums of the eight planes of each Q_k. Column t + 1 has the sum up to symbol t."""
        from fiberdpd.model.predistorter import engine_kernels as kernels

        # A leading silence gives each running sum a zero to start from.
        padded = np.pad(symbols, ((0, 0), (1, 0)))
        sums = np.zeros((PLANE_COUNT * len(self._pair_offsets), padded.shape[1]), symbols.dtype)
        for index, pair_offset in enumerate(self._pair_offsets):
            planes = sums[PLANE_COUNT * index : PLANE_COUNT * (index + 1)]
            kernels.pair_planes(padded, pair_offset, self._alphabet.removed_mean, planes)
            kernels.accumulate(planes)
        return sums

    def _operator_peak(self, operator: Operator) -> float:
        """Return a bound on the exact entries of one operator's matrices."""
        # A plane of Q is at most 4·peak². That doubles for a complex value, again for G + Gᴴ, and again because an
        # entry is the sum of two planes.
        peak_per_weight = 32 * self._alphabet.peak**2
        total_weight = sum(abs(run.value) * (run.stop - run.start) for run in operator.runs)
        return peak_per_weight * total_weight + 2 * max(map(abs, operator.means), default=0)
