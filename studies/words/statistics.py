"""The values in each word of a core on random symbols: their histogram, their size and the noise that the word adds.

The model gives one `Word` for each real signal of the Verilog. The signals of one kind, such as all entries of the
operator, are pooled here. They are called the word's *copies*, and some may be narrower than others.
"""

import itertools
import math
from collections import defaultdict

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.core.stage import WordLength
from fiberdpd.model.predistorter.word import Word
from fiberdpd.studies.pages.contents import Row

_BINS_PER_BIT = 2
_BITS_BELOW_STEP = 3  # a histogram's first bin takes all that is smaller still
# The report's names for the kinds of signal that are not named after their key.
_KIND_NAMES = {
    "coarse": "coarse operator",
    "bin": "spectrum",
    "weighted": "weighted spectrum",
    "sample": "filter output",
}


class PooledWord:
    """All copies of one kind of word. Values are in the unit of the format that the design's keys describe."""

    def __init__(self, length: WordLength, copies: list[Word]) -> None:
        kind = copies[0].kind
        self.name = _KIND_NAMES.get(kind, kind)

        # A pyramid's Verilog counts its decimated and operator words in other units than their keys do.
        scale = 2.0 ** (copies[0].format.fraction_bits - length.fraction_bits) if kind == length.word else 1.0
        self._exact = scale * np.concatenate([copy.exact for copy in copies])
        self._errors = scale * np.concatenate([copy.error for copy in copies])
        self._floating = scale * np.concatenate([copy.floating for copy in copies])
        self._saturated = np.concatenate([copy.saturated for copy in copies])

        self._step = scale * min(2.0**-copy.format.fraction_bits for copy in copies)
        self.range = scale * max(_range_of(copy) for copy in copies)
        self._highest_fill = max(float(np.abs(copy.exact).max()) / _range_of(copy) for copy in copies)

    @property
    def is_silent(self) -> bool:
        """Whether all its values are zero, so that it has no statistics."""
        return self._highest_fill == 0

    @property
    def saturated_share(self) -> float:
        return float(self._saturated.mean())

    @property
    def noise(self) -> float:
        """The power of the error from its own rounding and saturation, over that of its values."""
        return self._relative_power(self._errors)

    @property
    def saturation_noise(self) -> float:
        """The part of `noise` that comes from the values that saturate."""
        return self._relative_power(self._errors[self._saturated])

    def statistics_row(self) -> Row:
        """Return its row of the table `statistics`."""
        return {
            "word": self.name,
            "values": len(self._exact),
            "step": self._step,
            "range": self.range,
            "peak": float(np.abs(self._exact).max()),
            "rms": math.sqrt(np.mean(self._exact**2)),
            "headroom_bits": -math.log2(self._highest_fill),
            **noise_columns([self]),
            "error_db": _decibels(self._relative_power(self._exact + self._errors - self._floating)),
        }

    def histogram_rows(self) -> list[Row]:
        """Return its rows of the table `histograms`. A bin holds its lower edge, and the first bin starts at 0."""
        magnitudes = np.abs(self._exact)
        first_edge = round(math.log2(self._step) - _BITS_BELOW_STEP) * _BINS_PER_BIT
        last_edge = math.floor(math.log2(max(magnitudes.max(), self.range)) * _BINS_PER_BIT) + 1
        edges = [0.0, *(2 ** (edge / _BINS_PER_BIT) for edge in range(first_edge, last_edge + 1))]
        counts, _ = np.histogram(magnitudes, edges)
        saturated_counts, _ = np.histogram(magnitudes[self._saturated], edges)
        return [
            {
                "word": self.name,
                "from_magnitude": low,
                "to_magnitude": high,
                "values": count,
                "values_percent": 100 * count / len(magnitudes),
                "saturated_values_percent": 100 * saturated_count / len(magnitudes),
            }
            for (low, high), count, saturated_count in zip(
                itertools.pairwise(edges), counts.tolist(), saturated_counts.tolist(), strict=True
            )
        ]

    def _relative_power(self, errors: Array) -> float:
        return float(np.sum(errors**2) / np.sum(self._exact**2))


def pool_words(lengths: list[WordLength], signals: list[Word]) -> list[PooledWord]:
    """Pool the signals of each of `lengths` in turn, by their kind. Silent words are left out."""
    pooled_words = []
    for length in lengths:
        copies_by_kind = defaultdict(list)
        for signal in signals:
            if signal.key == length.key and len(signal):
                copies_by_kind[signal.kind].append(signal)
        pooled_words += [PooledWord(length, copies) for copies in copies_by_kind.values()]
    return [word for word in pooled_words if not word.is_silent]


def noise_columns(words: list[PooledWord]) -> Row:
    """Return the saturations and the noise of some words that the data passes through in turn."""
    noise = sum(word.noise for word in words)
    return {
        "saturated_values_percent": 100 * max(word.saturated_share for word in words),
        "noise_db": _decibels(noise),
        "saturation_share_percent": 100 * sum(word.saturation_noise for word in words) / noise if noise else 0.0,
    }


def _range_of(signal: Word) -> float:
    return -signal.format.lowest * 2.0**-signal.format.fraction_bits


def _decibels(power_ratio: float) -> float | None:
    """Convert a power ratio to dB. A word that is exact has no noise, and so no figure."""
    return 10 * math.log10(power_ratio) if power_ratio else None
