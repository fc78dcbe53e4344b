"""The design of a constant transmit filter: the hop, the weights and the word lengths that take the least logic.

The key `transmitter.filter_loss_db` sets the error that the filter may add to the link's noise. That error is divided
among the weights, the twiddle factors and the rounding of the bins. The designer fits weights for a few hops, keeps the
cheapest, and then finds the word lengths by running the bit-accurate filter.
"""

import functools
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.filter_design.binary_points import check_filter_points, width_for_range
from fiberdpd.luts.filter_design.filter_spec import FilterSpec, PolarisationSpec
from fiberdpd.luts.filter_design.filter_weights import fit_weights, fit_weights_behind_front_end
from fiberdpd.luts.filter_design.scaling import BOOSTED_BIN_HEADROOM, FilterScaling
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import fit_drive_setting, front_end_inverse
from fiberdpd.luts.sizing.widths import width_range
from fiberdpd.model.core.filter import samples_before_dac, with_given_points
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.lanes import shortest_useful_hop
from fiberdpd.model.design.transmitter import suitable_hops
from fiberdpd.model.fibre.pulse import precompensated_spread_symbols
from fiberdpd.model.symbols.snr import error_db
from fiberdpd.model.transmitter.dac import clip_db_of, dac_error
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.parameters import Weight
from fiberdpd.model.transmitter.pieces import GraphPiece
from fiberdpd.model.transmitter.reference import overlap_save

_SYMBOLS_PER_SUBCARRIER = 2**13  # on which the levels and the errors of the word lengths are measured

# The limits of the allowed error, whatever the design asks for.
_MIN_ALLOWED_ERROR = 3e-6  # the fit cannot resolve less
_MAX_ALLOWED_ERROR = 1e-3  # the neighbouring channels should not see more
# The share of the allowed error for each cause. A larger share saves logic there, and loses more SNR. The weights'
# error is counted over all frequencies, and a receiver sees only half of it. Even so the shares add up to a little more
# than 1, so the allowed error is a target and not a strict bound.
_ERROR_SHARES = {"weights": 0.7, "twiddle": 0.25, "spectrum": 0.5}
# Y shares the weights of X if that takes no more than this share of the weights' error. With a larger share, the common
# weights must be more exact. With a smaller one, Y gets its own graphs more often.
_MAX_SHARING_ERROR_SHARE = 0.1

# The first guesses of the word lengths are this many bits above `_precision_bits`.
_EXTRA_SPECTRUM_BITS = 5
_EXTRA_TWIDDLE_BITS = 1

# Hops are compared at this many lanes. A longer block would stand idle for part of the time.
_REFERENCE_LANES = 64
_DELAYED_BITS_PER_LUT = 3  # an estimate for the bins' delay lines
# Twice the hop must need less than this share of the LUTs per lane. A core with few lanes has a whole block's logic
# all the same, so a near tie goes to the shorter hop. A smaller share costs a core with many lanes more logic.
_LONGER_HOP_LUT_RATIO = 0.93
# The first guess of the hop, as a multiple of the square root of the response's length in symbols.
_ESTIMATED_HOP_FACTOR = 2.4
_PULSE_CORE_SYMBOLS_TIMES_ROLL_OFF = 4  # over the roll-off, this is what the pulse adds to the first guess's length


class FilterDesigner:
    """The designer of a constant filter, for a design with a [transmitter] section."""

    def __init__(self, design: Design, predistorter: FixedModel, snr_db: float) -> None:
        """Find the signal's level and the allowed error. `snr_db` is the link's SNR with this predistorter."""
        assert design.transmitter
        transmitter = design.transmitter
        self._design = design
        self._transmitter = transmitter
        self._predistorter = predistorter

        levels = predistorter.alphabet.draw(_SYMBOLS_PER_SUBCARRIER * design.signal.subcarrier_count, FIT_SEED)
        symbols = predistorter(levels, periodic=True, check=False)
        self._words = symbols * 2**predistorter.formats.output.fraction_bits
        self._scaling = FilterScaling(predistorter, design.signal, self._words, transmitter.dac_bits)

        self._inverse = front_end_inverse(design)  # None unless the filter is to undo a front end
        if self._inverse:
            self._clip_db = fit_drive_setting(self._inverse, transmitter.clip_db, snr_db).clip_db
        else:
            self._clip_db = clip_db_of(transmitter)

        # The noise of the link and the DAC's noise within the band, over the signal's power.
        dac_noise = dac_error(transmitter.dac_bits, self._clip_db) / transmitter.samples_per_symbol
        self._noise = 10 ** (-snr_db / 10) + dac_noise
        allowed_error = (10 ** (transmitter.filter_loss_db / 10) - 1) * self._noise
        self._allowed_error = min(max(allowed_error, _MIN_ALLOWED_ERROR), _MAX_ALLOWED_ERROR)
        self._draft_for_hop = functools.cache(self._make_draft)

    def design_filter(self) -> TransmitFilter:
        """Return the cheapest filter within the allowed error. A hop or a format that the design sets is kept."""
        formats = self._design.formats
        input_fraction_bits = self._predistorter.formats.output.fraction_bits
        draft = self._draft_for_hop(self._transmitter.hop or self._choose_hop())
        # Each word is sized with the other at its widest, so that only its own error is measured.
        widest = replace(draft, spectrum_bits=width_range("spectrum")[-1], twiddle_bits=width_range("twiddle")[-1])
        spectrum_bits = (
            formats.spectrum_bits
            or width_for_range("spectrum", formats, draft.spectrum_limit - input_fraction_bits)
            or self._fewest_bits("spectrum", draft.spectrum_bits, lambda bits: replace(widest, spectrum_bits=bits))
        )
        twiddle_bits = formats.twiddle_bits or self._fewest_bits(
            "twiddle", draft.twiddle_bits, lambda bits: replace(widest, twiddle_bits=bits)
        )
        sized = replace(draft, spectrum_bits=spectrum_bits, twiddle_bits=twiddle_bits)
        check_filter_points(sized, formats, bin_rms_levels=self._scaling.bin_rms(draft.hop) / 2**input_fraction_bits)
        return with_given_points(sized, formats, input_fraction_bits)

    def _choose_hop(self) -> int:
        """Start at the estimated hop, and halve or double it while that pays."""
        spread_symbols = abs(precompensated_spread_symbols(self._design.link, self._design.signal))
        candidates = self._candidate_hops(spread_symbols)
        estimate = self._estimate_hop(spread_symbols)
        hop = min(candidates, key=lambda candidate: abs(math.log(candidate / estimate)))
        luts = self._luts_per_lane
        while hop // 2 in candidates and luts(hop) > _LONGER_HOP_LUT_RATIO * luts(hop // 2):
            hop //= 2
        while 2 * hop in candidates and luts(2 * hop) < _LONGER_HOP_LUT_RATIO * luts(hop):
            hop *= 2
        return hop

    def _candidate_hops(self, spread_symbols: float) -> list[int]:
        """Return the hops that are worth trying for a precompensation, in rising order. There is at least one."""
        valid_hops = suitable_hops(self._design.signal, self._transmitter)
        min_hop = shortest_useful_hop(spread_symbols)
        long_hops = [hop for hop in valid_hops if hop >= min_hop] or valid_hops[-1:]
        # A hop beyond the lanes only adds idle logic.
        return [hop for hop in long_hops if hop <= _REFERENCE_LANES] or long_hops[:1]

    def _estimate_hop(self, spread_symbols: float) -> float:
        pulse_symbols = _PULSE_CORE_SYMBOLS_TIMES_ROLL_OFF / self._design.signal.roll_off
        return _ESTIMATED_HOP_FACTOR * math.sqrt(spread_symbols + pulse_symbols)

    def _luts_per_lane(self, hop: int) -> float:
        """Estimate the LUTs per lane of one polarisation's filter with this hop, at the reference number of lanes."""
        graphs = [piece.graph for piece in self._draft_for_hop(hop).pieces if isinstance(piece, GraphPiece)]
        _, weighting, _ = graphs
        delayed_bits = sum(weighting.bits(slot) for slot in range(1, 1 + weighting.inputs))
        luts = sum(graph.luts for graph in graphs) + delayed_bits / _DELAYED_BITS_PER_LUT
        return luts / min(hop, _REFERENCE_LANES)

    def _make_draft(self, hop: int) -> TransmitFilter:
        """Return a filter with fitted weights for this hop, and with a first guess of its word lengths."""
        boost = max(self._inverse.peak_gain * BOOSTED_BIN_HEADROOM, 1.0) if self._inverse else 1.0
        gain_exponent = self._scaling.gain_exponent(hop, self._scaling.total_gain(self._clip_db) * boost)
        spec = self._make_spec(hop, gain_exponent)
        x_weights, y_weights = self._fit_x_and_y_weights(spec)
        return TransmitFilter(**self._draft_fields(spec, gain_exponent), weights=x_weights, y_weights=y_weights)

    def _fit_x_and_y_weights(self, spec: FilterSpec) -> tuple[tuple[Weight, ...], tuple[Weight, ...] | None]:
        """Return the weights of X, and those of Y or None if it can share them."""
        allowed_error = _ERROR_SHARES["weights"] * self._allowed_error
        if not self._inverse:
            return fit_weights(spec, allowed_error).weights, None
        x_spec = PolarisationSpec(spec, self._inverse, polarisation=0)
        y_spec = PolarisationSpec(spec, self._inverse, polarisation=1)
        sharing_error = x_spec.error_if_shared_with(y_spec)
        if sharing_error <= _MAX_SHARING_ERROR_SHARE * allowed_error:
            return fit_weights_behind_front_end(x_spec, allowed_error - sharing_error).weights, None
        return (
            fit_weights_behind_front_end(x_spec, allowed_error).weights,
            fit_weights_behind_front_end(y_spec, allowed_error).weights,
        )

    def _make_spec(self, hop: int, gain_exponent: int) -> FilterSpec:
        """Return what the weights are to do. Their gain is the filter's, over 2^gain_exponent."""
        signal = self._design.signal
        return FilterSpec(
            roll_off=signal.roll_off,
            spread_symbols=precompensated_spread_symbols(self._design.link, signal),
            gain=self._scaling.total_gain(self._clip_db) / 2**gain_exponent,
            samples_per_symbol=self._transmitter.samples_per_symbol,
            hop=hop,
            centres=tuple(round(2 * hop * centre) for centre in signal.subcarrier_centres),
        )

    def _draft_fields(self, spec: FilterSpec, gain_exponent: int) -> dict[str, Any]:
        """Return all of a draft's `FilterParameters` except its weights."""
        # The transforms are not normalised, so the output is also divided by the points of a forward transform.
        log2_points = spec.subcarrier_hop.bit_length()
        return {
            "samples_per_symbol": spec.samples_per_symbol,
            "hop": spec.hop,
            "lead": spec.lead,
            "centres": spec.centres,
            "input_bits": self._predistorter.formats.output.bits,
            "spectrum_bits": min(self._precision_bits + _EXTRA_SPECTRUM_BITS, width_range("spectrum")[-1]),
            "spectrum_limit": self._scaling.spectrum_limit(spec.hop),
            "twiddle_bits": self._precision_bits + _EXTRA_TWIDDLE_BITS,
            "output_exponent": gain_exponent - log2_points,
            "dac_bits": self._transmitter.dac_bits,
            "clip_db": self._clip_db if self._inverse else None,
        }

    @property
    def _precision_bits(self) -> int:
        """The number of bits by which the allowed error's rms lies below the signal's."""
        return math.ceil(-math.log2(self._allowed_error) / 2)

    def _fewest_bits(self, word: str, first_guess: int, filter_with_bits: Callable[[int], TransmitFilter]) -> int:
        """Return the fewest bits that keep a word, "spectrum" or "twiddle", within its share of the error.

        If no width does, return the widest.
        """
        allowed_error_db = 10 * math.log10(_ERROR_SHARES[word] * self._allowed_error)
        widths = width_range(word)
        exact_spectrum = self._received_spectrum(overlap_save(filter_with_bits(first_guess), self._words))

        @functools.cache
        def suffices(bits: int) -> bool:
            samples = samples_before_dac(filter_with_bits(bits), self._words)
            return error_db(self._received_spectrum(samples), exact_spectrum) <= allowed_error_db

        bits = first_guess
        while bits + 1 in widths and not suffices(bits):
            bits += 1
        while bits - 1 in widths and suffices(bits - 1):
            bits -= 1
        return bits

    def _received_spectrum(self, samples: Symbols) -> Array:
        """Return what the front end and a receiver's filter pass of the samples' spectrum. Both are M × 2 complex."""
        bauds = scipy.fft.fftfreq(len(samples), 1 / self._transmitter.samples_per_symbol)
        response = np.abs(bauds) < self._design.signal.width_bauds / 2  # a mask of the signal's band
        if self._inverse:
            response = response * np.sqrt(self._inverse.error_weight(bauds).mean(axis=0))
        return scipy.fft.fft(samples, axis=0) * response[:, None]
