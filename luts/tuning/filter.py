"""A design's transmit filter: the hop, the weights and the words that cost least within its share of the noise."""

import functools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.schemes.filter_weights import Wanted, fit_weights
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.tuning.fit import Fit
from fiberdpd.luts.tuning.widths import width_range
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.transmitter import hops
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.fibre.pulse import precompensated_symbols
from fiberdpd.model.stages.transmitters import FixedTransmitter
from fiberdpd.model.symbols.metrics import error_db
from fiberdpd.model.transmitter.dac import clip_db_of, codes_a_unit, dac_error
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.reference import overlap_save

# Shares of the allowed error. That of the weights is over all frequencies, and a receiver sees only half of it.
_SHARES = {"weights": 0.7, "twiddle": 0.25, "spectrum": 0.5}
_LEAST_ERROR, _MOST_ERROR = 3e-6, 1e-3  # the fit resolves no less, and neighbours should see no more
_HEADROOM = 6.0  # a Gaussian bin passes so many times its rms once in 5·10⁸
_LONGER_HOP_PAYS = 0.93  # with few lanes a whole block's logic is there all the same, so a tie goes to the shorter


def fit_stage(fit: Fit) -> Fit:
    if not fit.design.transmitter:
        return fit
    return replace(fit, transmit_filter=FilterDesigner(fit.design, fit.fixed, fit.fit_snr_db).best())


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
        self._clip_db = clip_db_of(self._settings)
        noise = (
            10 ** (-snr_db / 10) + dac_error(self._settings.dac_bits, self._clip_db) / self._settings.samples_per_symbol
        )
        self._allowed = min(max((10 ** (self._settings.filter_loss_db / 10) - 1) * noise, _LEAST_ERROR), _MOST_ERROR)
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
        possible = hops(self._design.signal, self._settings)
        spread = abs(precompensated_symbols(self._design.link, self._design.signal))
        # A far shorter hop takes many more weights, and one beyond the lanes only adds idle logic.
        long_enough = [each for each in possible if each >= 1.5 * math.sqrt(spread)] or possible[-1:]
        allowed = [each for each in long_enough if each <= 64] or long_enough[:1]
        guess = 2.4 * math.sqrt(spread + 4 / self._design.signal.roll_off)
        hop = min(allowed, key=lambda each: abs(math.log(each / guess)))
        while hop // 2 in allowed and self._luts_a_symbol(hop) > _LONGER_HOP_PAYS * self._luts_a_symbol(hop // 2):
            hop //= 2
        while 2 * hop in allowed and self._luts_a_symbol(2 * hop) < _LONGER_HOP_PAYS * self._luts_a_symbol(hop):
            hop *= 2
        return hop

    def _luts_a_symbol(self, hop: int) -> float:
        """At 64 lanes, where a longer block stands idle for part of the time."""
        pieces = self._with_hop(hop).pieces
        delays = sum(pieces.weights.graph.bits(slot) for slot in range(1, 1 + pieces.weights.graph.inputs)) / 3
        return (sum(piece.graph.luts for piece in pieces) + delays) / min(hop, 64)

    def _fitted(self, hop: int) -> TransmitFilter:
        """With the weights for that hop, and a first guess of the words."""
        signal = self._design.signal
        settings = self._settings
        count = signal.subcarrier_count
        points = 2 * hop // count
        centres = tuple(round(2 * hop * centre) for centre in signal.subcarrier_centres)
        bin_rms = self._rms * math.sqrt(points)
        limit = math.ceil(math.log2(_HEADROOM * bin_rms + self._steady_bin(points)))
        # The weights take the part of the DAC's scale that is no power of two, and keep the bins within the same word.
        codes_a_word = codes_a_unit(self._rms, settings.dac_bits, self._clip_db) / math.sqrt(count)
        exponent = math.ceil(math.log2(codes_a_word * (_HEADROOM * bin_rms + self._steady_bin(points)))) - limit
        spread = precompensated_symbols(self._design.link, signal)
        wanted = Wanted(signal.roll_off, spread, codes_a_word / 2**exponent, settings.samples_per_symbol, hop, centres)
        precision_bits = math.ceil(-math.log2(self._allowed) / 2)
        return TransmitFilter(
            samples_per_symbol=settings.samples_per_symbol,
            hop=hop,
            lead=wanted.lead,
            centres=centres,
            weights=fit_weights(wanted, _SHARES["weights"] * self._allowed)[0],
            input_bits=self._predistorter.formats.output.bits,
            spectrum_bits=min(precision_bits + 5, width_range("spectrum")[-1]),
            spectrum_limit=limit,
            twiddle_bits=precision_bits + 1,
            output_exponent=exponent - points.bit_length() + 1,
            dac_bits=settings.dac_bits,
        )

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
            samples = FixedTransmitter(self._predistorter, with_bits(bits)).before_dac(self._symbols)
            return error_db(self._matched(samples), exact) <= allowed_db

        while bits + 1 in widths and not suffices(bits):
            bits += 1
        while bits - 1 in widths and suffices(bits - 1):
            bits -= 1
        return bits

    def _matched(self, samples: Symbols) -> Array:
        """The spectrum that a receiver's filter lets through."""
        frequency = scipy.fft.fftfreq(len(samples), 1 / self._settings.samples_per_symbol)
        return scipy.fft.fft(samples, axis=0) * (np.abs(frequency) < self._design.signal.width_bauds / 2)[:, None]
