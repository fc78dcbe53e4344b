"""The formats that only a pyramid has: the shifts of each stride's decimated words, and each lag's entry widths.

Decimated words grow with their stride, so each stride drops its own number of low bits. Far lags are small, so their
entries need fewer bits than the operator's word has. `widths.py` adds both to the formats that it has chosen.
"""

from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Symbols, components
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.word_lengths import WordLengths
from fiberdpd.model.predistorter.formats import Format, Formats, gaussian_error
from fiberdpd.model.predistorter.table_entries import hat

# A matrix has eight planes: two each for xx, xy, yx and yy.
_DIAGONAL_PLANES = [0, 1, 6, 7]
_OFF_DIAGONAL_PLANES = [2, 3, 4, 5]
_ROUNDING_ERROR = 1 / 12  # the mean square of a rounding error, in LSB²
_SHIFTS = range(40)  # the numbers of low bits that a decimated word may drop


class PyramidRanges:
    """The ranges of a pyramid's words, measured on one period of N × 2 symbols, in levels."""

    def __init__(self, model: FloatModel, levels: Symbols) -> None:
        self._model = model
        reach = model.tables.reach
        grid_levels, _ = model.alphabet.split(components(levels).T)
        padded = np.pad(grid_levels, ((0, 0), (reach, reach)), "wrap").copy()
        coarse_samples = model.engine.filters.coarse_samples(padded)  # indexed [subcarrier, lag, plane, time]
        # The planes are re + im and re − im of each entry, and the word holds half of each.
        # Join the subcarriers along time.
        magnitudes = np.concatenate(np.abs(coarse_samples), axis=-1) / 2
        self._magnitudes_by_lag = dict(zip(model.tables.triplet_operator.lags, magnitudes, strict=True))

    def complete(self, formats: Formats, lengths: WordLengths) -> Formats:
        """Return the formats with a decimated word, its shifts and the widths of the entries added."""
        assert lengths.decimated_bits
        entry_bits = []
        for lag in range(max(self._magnitudes_by_lag) + 1):
            diagonal_bits = self._entry_bits(lag, _DIAGONAL_PLANES, formats.operator)
            off_diagonal_bits = self._entry_bits(lag, _OFF_DIAGONAL_PLANES, formats.operator)
            entry_bits.append((diagonal_bits, off_diagonal_bits))
        return replace(
            formats,
            decimated=Format(lengths.decimated_bits, 0, lengths.decimated_rounding),
            decimated_shifts=self._decimated_shifts(lengths.decimated_bits, lengths.decimated_fraction_bits or 0),
            entry_bits=tuple(entry_bits),
        )

    def _decimated_shifts(self, bits: int, fraction_bits: int) -> tuple[tuple[int, ...], ...]:
        """Return the low bits that decimated words of a width drop, as `Formats.decimated_shifts` holds them.

        Each word keeps `fraction_bits` more than would give it the least error, as far as its exact value has them.
        """
        alphabet = self._model.alphabet
        # The standard deviations of a plane of Q: on and off the diagonal, and then the same for source 0.
        deviations = alphabet.energy * np.sqrt([0.25, 0.5, alphabet.power_variance, 0.5])
        coarsest_stride = self._model.tables.triplet_operator.strides[-1]
        shifts = []
        for power in range(coarsest_stride.bit_length()):
            stride = 1 << power
            noise_gain = stride * float(np.linalg.norm(hat(stride)))  # of the [1 2 1] filters down to this stride
            best_shifts = [_best_shift(noise_gain * deviation, bits) for deviation in deviations]
            shifts.append(tuple(max(shift - fraction_bits, 0) for shift in best_shifts))
        return tuple(shifts)

    def _entry_bits(self, lag: int, planes: list[int], word: Format) -> int:
        """Return the fewest bits, up to the word's, at which clipping these planes does less harm than rounding."""
        if lag in self._magnitudes_by_lag:
            magnitudes = self._magnitudes_by_lag[lag][planes] * 2.0**word.fraction_bits  # in LSBs
        else:
            magnitudes = np.zeros(1)
        for bits in range(2, word.bits):
            clipping_error = np.mean(np.maximum(magnitudes - 2 ** (bits - 1), 0) ** 2)
            if clipping_error < _ROUNDING_ERROR:
                return bits
        return word.bits


def _best_shift(deviation: float, bits: int) -> int:
    """Return how many low bits a Gaussian integer should drop to fit a width with the least error."""
    clipping_level = 2 ** (bits - 1) - 0.5
    return min(_SHIFTS, key=lambda shift: gaussian_error(2**shift / max(deviation, 1e-9), clipping_level))
