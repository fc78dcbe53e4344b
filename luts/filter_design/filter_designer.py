"""A design's transmit filter: the hop, the weights and the words that cost least within its share of the noise."""

import functools
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.filter_design.filter_weights import Wanted, fit_weights
from fiberdpd.luts.filter_design.light_error import Aim, fit_to_light
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import drive_for, inverse_of
from fiberdpd.luts.sizing.widths import width_range
from fiberdpd.model.core.filter import samples_before_dac
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.transmitter import hops
from fiberdpd.model.fibre.pulse import precompensated_symbols
from fiberdpd.model.symbols.metrics import error_db
from fiberdpd.model.transmitter.dac import clip_db_of, codes_a_unit, dac_error
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.parameters import Weight
from fiberdpd.model.transmitter.pieces import GraphPiece
from fiberdpd.model.transmitter.reference import overlap_save

# Shares of the allowed error. That of the weights is over all frequencies, and a receiver sees only half of it.
_SHARES = {"weights": 0.7, "twiddle": 0.25, "spectrum": 0.5}
_LEAST_ERROR, _MOST_ERROR = 3e-6, 1e-3  # the fit resolves no less, and neighbours should see no more
_HEADROOM = 6.0  # a Gaussian bin passes so many times its rms once in 5·10⁸
EDGE_HEADROOM = 5 / 6  # of the usual, for the few bins that a front end's inverse boosts most
_SHARED_WITHIN = 0.1  # of the weights' error, by which X and Y may differ and still share them
_LONGER_HOP_PAYS = 0.93  # with few lanes a whole block's logic is there all the same, so a tie goes to the shorter


class FilterDesigner:
    """For a design with a [transmitter] section, behind a predistorter whose link has the given SNR."""

    def __init__(self, design: Design, predistorter: FixedModel, snr_db: float) -> None:
        assert design.transmitter
        self._design = design
        self._settings = design.transmitter
        self._predistorter = predistorter
        self._symbols = predistorter(
            predistorter.alphabet.draw(2**13 * design.signal.subcarrier_count, FIT_SEED), periodic=True, check=False
        )
        self._words = self._symbols * 2**predistorter.formats.output.fraction_bits
        self._rms = math.sqrt(np.mean(np.abs(self._words) ** 2) / 2)
        self._inverse = inverse_of(design)
        self._clip_db = (
            drive_for(self._inverse, self._settings.clip_db, snr_db).clip_db
            if self._inverse
            else clip_db_of(self._settings)
        )
        dac_noise = dac_error(self._settings.dac_bits, self._clip_db) / self._settings.samples_per_symbol
        self._noise = 10 ** (-snr_db / 10) + dac_noise
        allowed = (10 ** (self._settings.filter_loss_db / 10) - 1) * self._noise
        self._allowed = min(max(allowed, _LEAST_ERROR), _MOST_ERROR)
        self._with_hop = functools.cache(self._fitted)

    def best(self) -> TransmitFilter:
        formats = self._design.formats
        found = self._with_hop(self._settings.hop or self._cheapest_hop())
        widest = replace(found, spectrum_bits=width_range("spectrum")[-1], twiddle_bits=width_range("twiddle")[-1])
        return replace(
            found,
            spectrum_bits=formats.spectrum_bits
            or self._fewest("spectrum", found.spectrum_bits, lambda bits: replace(widest, spectrum_bits=bits)),
            twiddle_bits=formats.twiddle_bits
            or self._fewest("twiddle", found.twiddle_bits, lambda bits: replace(widest, twiddle_bits=bits)),
        )

    def _cheapest_hop(self) -> int:
        """Downhill from where a bin's own dispersion is a small part of a block."""
        allowed, guess = self._hops(abs(precompensated_symbols(self._design.link, self._design.signal)))
        hop = min(allowed, key=lambda each: abs(math.log(each / guess)))
        while hop // 2 in allowed and self._luts_a_symbol(hop) > _LONGER_HOP_PAYS * self._luts_a_symbol(hop // 2):
            hop //= 2
        while 2 * hop in allowed and self._luts_a_symbol(2 * hop) < _LONGER_HOP_PAYS * self._luts_a_symbol(hop):
            hop *= 2
        return hop

    def _hops(self, spread: float) -> tuple[list[int], float]:
        """Those that are worth a try for that precompensation, and a guess of the best."""
        possible = hops(self._design.signal, self._settings)
        # A far shorter hop takes many more weights, and one beyond the lanes only adds idle logic.
        long_enough = [each for each in possible if each >= 1.5 * math.sqrt(spread)] or possible[-1:]
        allowed = [each for each in long_enough if each <= 64] or long_enough[:1]
        return allowed, 2.4 * math.sqrt(spread + 4 / self._design.signal.roll_off)

    def _luts_a_symbol(self, hop: int) -> float:
        """At 64 lanes, where a longer block stands idle for part of the time."""
        graphs = [piece.graph for piece in self._with_hop(hop).pieces if isinstance(piece, GraphPiece)]
        weights = graphs[1]
        delays = sum(weights.bits(slot) for slot in range(1, 1 + weights.inputs)) / 3
        return (sum(graph.luts for graph in graphs) + delays) / min(hop, 64)

    def _fitted(self, hop: int) -> TransmitFilter:
        """With the weights for that hop, and a first guess of the words."""
        peak_gain = max(self._inverse.peak_gain * EDGE_HEADROOM, 1.0) if self._inverse else 1.0
        exponent = self._exponent(hop, self._codes_a_word(self._clip_db) * peak_gain * self._highest_bin(hop))
        wanted = self._wanted(hop, exponent)
        weights, y_weights = self._weights(wanted)
        return TransmitFilter(**self._shape(wanted, exponent), weights=weights, y_weights=y_weights)

    def _weights(self, wanted: Wanted) -> tuple[tuple[Weight, ...], tuple[Weight, ...] | None]:
        """Of X, and of Y unless it can share them."""
        error = _SHARES["weights"] * self._allowed
        if not self._inverse:
            return fit_weights(wanted, error)[0], None
        x, y = (Aim(wanted, self._inverse, polarisation) for polarisation in range(2))
        apart = x.difference_from(y)
        if apart <= _SHARED_WITHIN * error:
            return fit_to_light(x, error - apart)[0], None
        return fit_to_light(x, error)[0], fit_to_light(y, error)[0]

    def _wanted(self, hop: int, exponent: int) -> Wanted:
        """The weights take the part of the DAC's scale that is not that power of two."""
        signal = self._design.signal
        return Wanted(
            roll_off=signal.roll_off,
            spread_symbols=precompensated_symbols(self._design.link, signal),
            gain=self._codes_a_word(self._clip_db) / 2**exponent,
            samples_per_symbol=self._settings.samples_per_symbol,
            hop=hop,
            centres=tuple(round(2 * hop * centre) for centre in signal.subcarrier_centres),
        )

    def _shape(self, wanted: Wanted, exponent: int) -> dict[str, Any]:
        """A filter's fields, but for its weights."""
        return {
            "samples_per_symbol": wanted.samples_per_symbol,
            "hop": wanted.hop,
            "lead": wanted.lead,
            "centres": wanted.centres,
            "input_bits": self._predistorter.formats.output.bits,
            "spectrum_bits": min(self._precision_bits + 5, width_range("spectrum")[-1]),
            "spectrum_limit": self._spectrum_limit(wanted.hop),
            "twiddle_bits": self._precision_bits + 1,
            "output_exponent": exponent - wanted.own_hop.bit_length(),
            "dac_bits": self._settings.dac_bits,
            "clip_db": self._clip_db if self._inverse else None,
        }

    @property
    def _precision_bits(self) -> int:
        return math.ceil(-math.log2(self._allowed) / 2)

    def _codes_a_word(self, clip_db: float) -> float:
        scale = codes_a_unit(self._rms, self._settings.dac_bits, clip_db)
        return scale / math.sqrt(self._design.signal.subcarrier_count)

    def _exponent(self, hop: int, highest_bin: float) -> int:
        """Of the scale that keeps such a bin, at the scale of the codes, within the word that the bins had before."""
        return math.ceil(math.log2(highest_bin)) - self._spectrum_limit(hop)

    def _spectrum_limit(self, hop: int) -> int:
        return math.ceil(math.log2(self._highest_bin(hop)))

    def _highest_bin(self, hop: int) -> float:
        """That the forward transform is likely to give."""
        points = 2 * hop // self._design.signal.subcarrier_count
        return _HEADROOM * (self._rms * math.sqrt(points)) + self._steady_bin(points)

    def _steady_bin(self, points: int) -> float:
        """What a constellation or pilots with a mean add to a bin."""
        alphabet = self._predistorter.alphabet
        means = abs(alphabet.priors @ alphabet.points) + abs(sum(alphabet.pilots)) / max(
            len(alphabet.pilots), 1
        ) * self._pilot_share(points)
        return points * means * 2**self._predistorter.formats.output.fraction_bits

    def _pilot_share(self, points: int) -> float:
        return math.ceil(points / (self._design.signal.pilot_period or points)) / points

    def _fewest(self, word: str, guess: int, with_bits: Callable[[int], TransmitFilter]) -> int:
        """The fewest bits within that word's share of the error."""
        allowed_db = 10 * math.log10(_SHARES[word] * self._allowed)
        widths = width_range(word)
        bits = guess
        exact = self._matched(overlap_save(with_bits(guess), self._words))

        @functools.cache
        def suffices(bits: int) -> bool:
            samples = samples_before_dac(with_bits(bits), self._words)
            return error_db(self._matched(samples), exact) <= allowed_db

        while bits + 1 in widths and not suffices(bits):
            bits += 1
        while bits - 1 in widths and suffices(bits - 1):
            bits -= 1
        return bits

    def _matched(self, samples: Symbols) -> Array:
        """The spectrum that the front end and a receiver's filter let through."""
        frequency = scipy.fft.fftfreq(len(samples), 1 / self._settings.samples_per_symbol)
        passed = np.abs(frequency) < self._design.signal.width_bauds / 2
        if self._inverse:
            passed = passed * np.sqrt(self._inverse.importance(frequency).mean(axis=0))
        return scipy.fft.fft(samples, axis=0) * passed[:, None]
