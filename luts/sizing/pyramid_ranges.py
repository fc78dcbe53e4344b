"""The ranges that differ within a pyramid: each stride's decimated words, and each lag's entries."""

from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.predistorter.formats import Format, Formats, gaussian_error
from fiberdpd.model.predistorter.tables import hat
from fiberdpd.model.symbols.alphabet import components


class PyramidRanges:
    def __init__(self, model: FloatModel, levels: Symbols) -> None:
        self._model = model
        engine = model.engine
        tables = model.tables
        padded = np.pad(
            model.alphabet.split(components(levels).T)[0], ((0, 0), (tables.reach, tables.reach)), "wrap"
        ).copy()
        knots = engine.filters.coarse_samples(padded)
        self._halves = dict(zip(tables.triplet_operator.lags, np.concatenate(np.abs(knots), axis=-1) / 2, strict=True))

    def complete(self, formats: Formats, bits: int, rounding: str) -> Formats:
        """`formats` with a decimated word of that width."""
        alphabet = self._model.alphabet
        tables = self._model.tables
        # Of a plane of Q: on and off the diagonal, and the same for source 0.
        deviations = alphabet.energy * np.sqrt([0.25, 0.5, alphabet.power_variance, 0.5])
        strides = (1 << power for power in range(tables.triplet_operator.strides[-1].bit_length()))
        gains = (stride * float(np.linalg.norm(hat(stride))) for stride in strides)
        shifts = tuple(tuple(_best_shift(gain * each, bits) for each in deviations) for gain in gains)
        widths = tuple(
            tuple(self._entry_bits(lag, rows, formats.operator) for rows in ([0, 1, 6, 7], [2, 3, 4, 5]))
            for lag in range(max(self._halves) + 1)
        )
        return replace(formats, decimated=Format(bits, 0, rounding), decimated_shifts=shifts, entry_bits=widths)

    def _entry_bits(self, lag: int, rows: list[int], word: Format) -> int:
        """The fewest at which clipping does less harm than rounding."""
        sizes = self._halves[lag][rows] * 2.0**word.fraction_bits if lag in self._halves else np.zeros(1)
        clipped = (np.mean(np.maximum(sizes - 2 ** (bits - 1), 0) ** 2) for bits in range(2, word.bits))
        return next((bits for bits, error in enumerate(clipped, 2) if error < 1 / 12), word.bits)


def _best_shift(deviation: float, bits: int) -> int:
    """The bits to drop from a Gaussian word for the least error."""
    return min(range(40), key=lambda shift: gaussian_error(2**shift / max(deviation, 1e-9), 2 ** (bits - 1) - 0.5))
