"""Choosing the predistorter's number formats, which turns its floating-point model into a bit-accurate one.

Unless the design gives them, a word's binary point follows from the magnitudes that it takes on random symbols, and its
width is the smallest that keeps its error within a share of `formats.max_loss_db`. No channel is simulated: the error
is the difference from the floating-point output, and counts as noise on top of the link's.
"""

import functools
from dataclasses import replace
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.luts.fit import Fit, FloatFit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.pyramid_ranges import PyramidRanges
from fiberdpd.luts.sizing.quantise import coefficient_format, quantise
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.word_ranges import sample_magnitudes
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.design.settings import rules
from fiberdpd.model.design.word_lengths import WordLengths, given_point, point_key, range_exponent
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import ALL_QUANTISATION_POINTS, QUANTISATION_POINTS, Format, Formats
from fiberdpd.model.symbols.snr import align

# The share of the allowed error that each word may cause. A larger share makes that word shorter, and loses more SNR.
# A bit of the operator costs the most logic, and a bit of the inner field the least. The shares add up to more than 1,
# so `formats.max_loss_db` is a target and not a strict bound.
_ERROR_SHARES = {
    "coefficient": 0.2,
    "decimated": 0.5,
    "operator": 0.35,
    "inner": 0.05,
    "correction": 0.08,
    "output": 0.25,
}
_SPARSE_STEPS_SHARE = 0.3  # the same for moving the values of runs, where a larger share saves more adders
_HEADROOM = 1.25  # the ranges still hold when the gain register adds 1 dB. More would cost precision
_MAX_FRACTION_BITS = 20
_MIN_SYMBOLS = 8192  # per subcarrier, to measure ranges and errors on. More show rarer peaks, and take longer


def width_range(word: str) -> range:
    """Return the widths in bits that [formats] allows for a word, such as "operator"."""
    rule = rules(WordLengths)[f"{word}_bits"]
    return range(int(rule.low), int(rule.high) + 1)


class Sizer:
    """The maker of bit-accurate models of one floating-point predistorter, on a link with a given SNR.

    The words' ranges also hold when the gain register is at `highest_gain`.
    """

    def __init__(self, model: FloatModel, snr_db: float, highest_gain: float = 1.0) -> None:
        self._model = model
        self._link_noise = 10 ** (-snr_db / 10)  # over the signal's power
        symbol_count = max(_MIN_SYMBOLS * model.tables.subcarriers, 4 * model.tables.reach)
        self._levels = model.alphabet.draw(symbol_count, FIT_SEED)
        self._exact_output = model(self._levels, periodic=True, check=False)
        self._magnitudes = self._measure_magnitudes(highest_gain)
        self._pyramid_ranges = PyramidRanges(model, self._levels) if filter_kind(model.tables).decimates else None
        self._words = ("coefficient", *(ALL_QUANTISATION_POINTS if self._pyramid_ranges else QUANTISATION_POINTS))
        # Most of the models that a search tries have the same tables.
        self._quantise_tables = functools.cache(functools.partial(quantise, model))

    def fixed_model(self, lengths: WordLengths) -> FixedModel:
        """Return the bit-accurate model with the given word lengths, and with the fewest bits for those left out."""
        missing_words = [word for word in self._words if getattr(lengths, f"{word}_bits") is None]
        for word in missing_words:
            lengths = _with_setting(lengths, f"{word}_bits", self._fewest_bits(word, lengths))
        return self._build_model(lengths)

    def _measure_magnitudes(self, highest_gain: float) -> dict[str, Array]:
        """Return the magnitudes that each word must hold, with its headroom, in rising order and without zeros."""
        samples = sample_magnitudes(self._model, self._levels)
        headrooms = {
            "operator": 1,  # the gain is applied after this word
            "inner": _HEADROOM * highest_gain,
            "correction": _HEADROOM * highest_gain,
            "output": _HEADROOM,
        }
        magnitudes = {}
        for word in QUANTISATION_POINTS:
            # The zero lets this work for a word that has no samples.
            ascending = np.sort(np.concatenate([[0.0], *samples[word]])) * headrooms[word]
            magnitudes[word] = ascending[np.searchsorted(ascending, 0, "right") :]
        return magnitudes

    def _fewest_bits(self, word: str, lengths: WordLengths) -> int:
        """Return the smallest width that keeps a word within its share of the error, or else the largest width.

        The word is judged alone: it rounds as `lengths` says, while all other words are as wide as they can be. If its
        binary point is given, more bits add only range, so the error that is left at the largest width does not count.
        """
        widest_bits: dict[str, Any] = {f"{name}_bits": width_range(name)[-1] for name in self._words}
        trial_lengths = WordLengths(sparse_steps=False, **widest_bits)
        if word != "coefficient":  # which has no choice of rounding
            trial_lengths = _with_setting(trial_lengths, f"{word}_rounding", getattr(lengths, f"{word}_rounding"))
        max_error = _ERROR_SHARES[word] * self._allowed_error(lengths.max_loss_db)
        widths = width_range(word)
        fraction_bits = given_point(lengths, word)
        if fraction_bits is not None:
            trial_lengths = _with_setting(trial_lengths, point_key(word), fraction_bits)
            max_error += self._measure_error(self._build_model(trial_lengths))
            if word == "output":
                widths = range(max(widths.start, self._output_integer_bits + fraction_bits), widths.stop)
        for bits in widths:
            model = self._build_model(_with_setting(trial_lengths, f"{word}_bits", bits))
            if self._measure_error(model) <= max_error:
                return bits
        return widths[-1]

    def _build_model(self, lengths: WordLengths) -> FixedModel:
        """Return the bit-accurate model for word lengths that give every width."""
        assert lengths.coefficient_bits
        formats = Formats(
            coefficient=coefficient_format(self._model, lengths.coefficient_bits, lengths.coefficient_fraction_bits),
            operator=self._format_of("operator", lengths),
            inner=self._format_of("inner", lengths),
            correction=self._format_of("correction", lengths),
            output=self._format_of("output", lengths),
        )
        if self._pyramid_ranges:
            formats = self._pyramid_ranges.complete(formats, lengths)
        spare_error = _SPARSE_STEPS_SHARE * self._allowed_error(lengths.max_loss_db) if lengths.sparse_steps else 0.0
        tables = self._quantise_tables(formats.coefficient, spare_error)
        return FixedModel(tables, self._model.alphabet, formats)

    def _format_of(self, word: str, lengths: WordLengths) -> Format:
        """Return a word's format, with the binary point that `lengths` gives it, or else with the best one."""
        bits = getattr(lengths, f"{word}_bits")
        # The output must hold the alphabet itself, for bypass.
        max_fraction_bits = bits - self._output_integer_bits if word == "output" else _MAX_FRACTION_BITS
        fraction_bits = given_point(lengths, word)
        if fraction_bits is None:
            fraction_bits = self._best_fraction_bits(word, bits, max_fraction_bits)
        elif fraction_bits > max_fraction_bits:
            raise InputError(
                f"formats.{point_key(word)} = {fraction_bits} leaves {bits} bits a range of "
                f"±{2.0 ** range_exponent(bits, fraction_bits):g}, and the symbols reach ±{self._model.alphabet.peak}: "
                f"keep it at least {self._output_integer_bits} below formats.{word}_bits."
            )
        return Format(bits, fraction_bits, getattr(lengths, f"{word}_rounding"))

    @property
    def _output_integer_bits(self) -> int:
        """The fewest bits before the output's binary point, with the sign."""
        return self._model.alphabet.digits + 1

    def _best_fraction_bits(self, word: str, bits: int, max_fraction_bits: int) -> int:
        """Return the binary point that gives a word the least rounding and clipping error together."""
        magnitudes = self._magnitudes[word]

        def squared_error(fraction_bits: int) -> float:
            clipping_level = (2 ** (bits - 1) - 0.5) / 2**fraction_bits
            excesses = magnitudes[np.searchsorted(magnitudes, clipping_level) :] - clipping_level
            rounding_error = len(magnitudes) / 12 / 4**fraction_bits
            return rounding_error + float(np.sum(excesses**2))

        fraction_bits = 0
        while fraction_bits < max_fraction_bits and squared_error(fraction_bits + 1) < squared_error(fraction_bits):
            fraction_bits += 1
        return fraction_bits

    def _measure_error(self, model: FixedModel) -> float:
        """Return the power of a model's difference from the floating-point output, over the signal's power."""
        output = align(model(self._levels, periodic=True, check=False), self._exact_output)
        difference = output - self._exact_output
        return float(np.sum(np.abs(difference) ** 2) / np.sum(np.abs(self._exact_output) ** 2))

    def _allowed_error(self, loss_db: float) -> float:
        """Return the error power, over the signal's, that lowers the link's SNR by `loss_db`."""
        return (10 ** (loss_db / 10) - 1) * self._link_noise


def _with_setting(lengths: WordLengths, key: str, value: Any) -> WordLengths:
    return replace(lengths, **{key: value})


def sizer_for(fit: Fit | FloatFit) -> Sizer:
    """Return a fit's sizer. Its words also serve a waveform that undoes the front end, and so has a higher power."""
    highest_dbm = fit.launch_dbm if fit.undone_dbm is None else max(fit.launch_dbm, fit.undone_dbm)
    return Sizer(fit.floating, fit.fit_snr_db, highest_gain=power_ratio(highest_dbm, fit.launch_dbm))
