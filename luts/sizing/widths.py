"""Number formats from the link: ranges from the signals' statistics, widths from the loss allowed."""

import functools
import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.fit import Fit, FloatFit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.pyramid_ranges import PyramidRanges
from fiberdpd.luts.sizing.quantise import coefficient_format, quantise
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.link import power_ratio
from fiberdpd.model.design.sections import WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS, QUANTISATION_POINTS, Format, Formats
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.metrics import align

# Shares of the allowed error. A bit of the operator costs the most logic, and one of the inner field the least.
_SHARES = {"coefficient": 0.2, "decimated": 0.5, "operator": 0.35, "inner": 0.05, "correction": 0.08, "output": 0.25}
_SPARSE_SHARE = 0.3
_HEADROOM = 1.25  # ranges still hold when the gain register adds 1 dB
_MAX_FRACTION_BITS = 20


def width_range(word: str) -> range:
    rule = rules(WordLengths)[f"{word}_bits"]
    return range(int(rule.low), int(rule.high) + 1)


class Sizer:
    """Makes bit-accurate models of one floating-point model, whose link has the given SNR.

    The ranges of the words also hold when the gain register is at `highest_gain`.
    """

    def __init__(self, model: FloatModel, snr_db: float, highest_gain: float = 1.0) -> None:
        self.model = model
        self._noise = 10 ** (-snr_db / 10)
        self._levels = model.alphabet.draw(max(8192 * model.tables.subcarriers, 4 * model.tables.reach), FIT_SEED)
        self._exact = model(self._levels, periodic=True, check=False)
        seen: defaultdict[str, list[Array]] = defaultdict(list)
        model.probe(self._levels, lambda place, planes: seen[place].append(np.abs(planes[:, ::2]).ravel()))
        self._magnitudes = {}
        for place in QUANTISATION_POINTS:
            headroom = {"operator": 1, "output": _HEADROOM}.get(place, _HEADROOM * highest_gain)
            ordered = np.sort(np.concatenate([[0.0], *seen[place]])) * headroom
            self._magnitudes[place] = ordered[np.searchsorted(ordered, 0, "right") :]
        self._pyramid = PyramidRanges(model, self._levels) if filter_kind(model.tables).decimates else None
        self.words = ("coefficient", *(ALL_QUANTISATION_POINTS if self._pyramid else QUANTISATION_POINTS))
        self._tables = functools.cache(self._quantised)

    def widths(self, wanted: WordLengths) -> WordLengths:
        """`wanted`, with each width that it leaves out at the fewest bits within that word's share of the loss."""
        widest = WordLengths(sparse_steps=False, **{f"{word}_bits": width_range(word)[-1] for word in self.words})  # type: ignore[arg-type]
        for word in self.words:
            if getattr(wanted, key := f"{word}_bits") is None:
                alone = (
                    widest
                    if word == "coefficient"
                    else replace(widest, **{f"{word}_rounding": getattr(wanted, f"{word}_rounding")})
                )
                allowed = _SHARES[word] * self._allowed(wanted.max_loss_db)
                enough = (b for b in width_range(word) if self.error(self.fixed(replace(alone, **{key: b}))) <= allowed)  # type: ignore[arg-type]
                wanted = replace(wanted, **{key: next(enough, width_range(word)[-1])})  # type: ignore[arg-type]
        return wanted

    def fixed(self, wanted: WordLengths) -> FixedModel:
        wanted = self.widths(wanted) if any(getattr(wanted, f"{word}_bits") is None for word in self.words) else wanted
        assert wanted.coefficient_bits
        coefficient = coefficient_format(self.model, wanted.coefficient_bits)
        spare = wanted.sparse_steps * _SPARSE_SHARE * self._allowed(wanted.max_loss_db)
        places = (
            self._format(p, getattr(wanted, f"{p}_bits"), getattr(wanted, f"{p}_rounding")) for p in QUANTISATION_POINTS
        )
        formats = Formats(coefficient, *places)  # type: ignore[arg-type]
        if self._pyramid and wanted.decimated_bits:
            formats = self._pyramid.complete(formats, wanted.decimated_bits, wanted.decimated_rounding)
        return FixedModel(self._tables(coefficient, spare), self.model.alphabet, formats)

    def error(self, fixed: FixedModel) -> float:
        """The power of what differs from the floating-point output, over the signal's."""
        difference = align(fixed(self._levels, periodic=True, check=False), self._exact) - self._exact
        return float(np.sum(np.abs(difference) ** 2) / np.sum(np.abs(self._exact) ** 2))

    def loss_db(self, fixed: FixedModel) -> float:
        """The SNR lost if that difference acts as noise: an estimate that needs no channel."""
        return 10 * math.log10(1 + self.error(fixed) / self._noise)

    def _allowed(self, loss_db: float) -> float:
        return (10 ** (loss_db / 10) - 1) * self._noise

    def _quantised(self, word: Format, spare: float) -> Tables:
        return quantise(self.model, word, spare)

    def _format(self, place: str, bits: int, rounding: str) -> Format:
        """The binary point with the least rounding and clipping error together."""
        magnitudes = self._magnitudes[place]
        # The output must hold the alphabet itself, for bypass.
        finest = bits - 1 - self.model.alphabet.digits if place == "output" else _MAX_FRACTION_BITS

        def error(fraction_bits: int) -> float:
            limit = (2 ** (bits - 1) - 0.5) / 2**fraction_bits
            clipped = magnitudes[np.searchsorted(magnitudes, limit) :] - limit
            return len(magnitudes) / 12 / 4**fraction_bits + float(np.sum(clipped**2))

        fraction_bits = 0
        while fraction_bits < finest and error(fraction_bits + 1) < error(fraction_bits):
            fraction_bits += 1
        return Format(bits, fraction_bits, rounding)


def sizer_for(fit: Fit | FloatFit) -> Sizer:
    """Return a sizer whose words also serve a waveform that undoes the front end, at its higher power."""
    highest_dbm = fit.launch_dbm if fit.undone_dbm is None else max(fit.launch_dbm, fit.undone_dbm)
    return Sizer(fit.floating, fit.fit_snr_db, power_ratio(highest_dbm, fit.launch_dbm))
