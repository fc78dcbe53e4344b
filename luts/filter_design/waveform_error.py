"""The error in a transmit filter's samples behind an ideal front end, as a quadratic in its weights.

Each weight is a linear map from a block's symbols to its kept samples, and so is the ideal filter. The error is the
squared distance between the two maps, summed over all symbols and over the kept samples of one block.
`filter_weights.py` minimises it. Times and frequencies are those of one subcarrier, as in `filter_spec.py`.
"""

import math
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.luts.filter_design.candidates import list_positions, to_real_problem
from fiberdpd.luts.filter_design.filter_spec import FilterSpec
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem
from fiberdpd.model.fibre.pulse import precompensation, rrc_spectrum
from fiberdpd.model.transmitter.parameters import Weight

# The ideal response is computed as a periodic one. Its period is the pulse's length, plus these multiples of the
# precompensation's spread and of the hop. A longer period takes more time, and in a shorter one the tails wrap around.
_PERIOD_SPREADS = 4
_PERIOD_HOPS = 32


class WaveformError:
    """The error of one subcarrier."""

    def __init__(self, spec: FilterSpec, subcarrier: int) -> None:
        self._spec = spec
        self._subcarrier = subcarrier
        # Time runs on the coarsest grid that has every symbol and every sample on it.
        self._steps_per_symbol = Fraction(spec.block_samples, spec.subcarrier_hop).numerator
        self._ideal_response = self._compute_ideal_response()

    def problem(self, bins_by_block: dict[int, Array]) -> LeastSquaresProblem[Weight]:
        """Return the least-squares problem for weights on these bins, which are listed by `blocks_ago`."""
        maps = [_BlockMaps(self._spec, blocks_ago, bins) for blocks_ago, bins in bins_by_block.items()]
        gram = scipy.sparse.block_array([[row.inner_products(column) for column in maps] for row in maps])
        target = np.concatenate([block.correlate(self._ideal_map(block.blocks_ago)) for block in maps])
        return to_real_problem(self._subcarrier, list_positions(bins_by_block, mirror=False), gram, target)

    def _compute_ideal_response(self) -> Array:
        """Return one period of the impulse response of the pulse and the precompensation, on the time grid."""
        spec = self._spec
        steps_per_symbol = self._steps_per_symbol
        spread_symbols = abs(spec.spread_symbols) / len(spec.centres)
        min_period = _PERIOD_SPREADS * spread_symbols + spec.pulse_symbols + _PERIOD_HOPS * spec.subcarrier_hop
        period_symbols = scipy.fft.next_fast_len(math.ceil(min_period))
        frequencies = scipy.fft.fftfreq(period_symbols * steps_per_symbol, 1 / steps_per_symbol)
        bauds = spec.to_bauds(self._subcarrier, frequencies)
        spectrum = rrc_spectrum(frequencies, spec.roll_off) * precompensation(bauds, spec.spread_symbols)
        return scipy.fft.ifft(spectrum) * steps_per_symbol * spec.gain * spec.carrier_phasor(self._subcarrier)

    def _ideal_map(self, blocks_ago: int) -> Array:
        """Return the ideal filter's map from an earlier block's symbols to the kept samples, as samples × symbols."""
        spec = self._spec
        hop = spec.subcarrier_hop
        sample_times = np.arange(spec.block_samples) * hop * self._steps_per_symbol // spec.block_samples
        symbol_times = (np.arange(2 * hop) - spec.lead - hop * blocks_ago) * self._steps_per_symbol
        lags = sample_times[:, None] - symbol_times
        return self._ideal_response[lags % len(self._ideal_response)]


class _BlockMaps:
    """The maps from symbols to samples of the weights that read one block, for a weight of 1 on each of some bins.

    A bin's map is the outer product of its row of the inverse transform and its row of the forward transform.
    """

    def __init__(self, spec: FilterSpec, blocks_ago: int, bins: Array) -> None:
        self.blocks_ago = blocks_ago
        self._hop = spec.subcarrier_hop
        points = 2 * self._hop
        samples = np.arange(spec.block_samples)
        symbols = np.arange(points)
        self._inverse_rows = np.exp(1j * np.pi * np.outer(bins, samples / spec.block_samples + 0.5))
        self._forward_rows = np.exp(-1j * np.pi * np.outer(bins, symbols / self._hop)) / points

    def correlate(self, other_map: Array) -> Array:
        """Return the inner product of each bin's map with another map, which is samples × symbols."""
        return np.sum((self._inverse_rows.conj() @ other_map) * self._forward_rows.conj(), axis=1)

    def inner_products(self, other: "_BlockMaps") -> "scipy.sparse.csr_array | None":
        """Return the inner products of these maps with another block's, as bins × bins, or None if all are 0."""
        blocks_apart = self.blocks_ago - other.blocks_ago
        if abs(blocks_apart) > 1:  # a block shares symbols only with its neighbours
            return None
        over_samples = self._inverse_rows.conj() @ other._inverse_rows.T
        over_symbols = self._on_shared_symbols(blocks_apart).conj() @ other._on_shared_symbols(-blocks_apart).T
        return scipy.sparse.csr_array(over_samples * over_symbols)

    def _on_shared_symbols(self, blocks_later: int) -> Array:
        """Return the forward rows, cut to the symbols that a block 1, 0 or −1 blocks later reads too."""
        start = max(blocks_later, 0) * self._hop
        stop = (2 + min(blocks_later, 0)) * self._hop
        return self._forward_rows[:, start:stop]
