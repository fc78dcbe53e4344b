"""The transmit filter in floating point, as the floating-point model of a core runs it.

It must equal `reference.overlap_save`, and uses the same transforms. Only the loop over the weights is compiled,
because the reference's loop is too slow to repeat for every window.
"""

import numpy as np

from fiberdpd.common.arrays import Array, components, from_components
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.reference import forward_transforms, inverse_transform


class FloatFilterEngine:
    """The floating-point model of one filter, which runs on one window of a frame at a time."""

    def __init__(self, transmit_filter: TransmitFilter) -> None:
        self._filter = transmit_filter
        self._weight_tables = [_weight_tables(transmit_filter, polarisation) for polarisation in range(2)]

    def samples(self, padded_words: Array) -> Array:
        """Return the samples, M × 4 and in codes, of all but the filter's `reach` symbols at each end of a window.

        `padded_words` is N × 4, in units of the input's least significant bit. N is a whole number of periods.
        """
        from fiberdpd.model.transmitter.engine_kernels import add_weighted_bins

        transmit_filter = self._filter
        margin_blocks = transmit_filter.reach // transmit_filter.hop
        bins = np.concatenate(forward_transforms(transmit_filter, from_components(padded_words)), axis=1)
        # The kernel runs along the blocks, so they become the last axis.
        bins = np.ascontiguousarray(bins.T)
        block_count = bins.shape[-1] - 2 * margin_blocks
        spectrum = np.zeros((2, 2 * transmit_filter.block_samples, block_count), complex)
        for polarisation, (indices, weights) in enumerate(self._weight_tables):
            add_weighted_bins(indices, weights, bins[polarisation], margin_blocks, spectrum[polarisation])
        return components(inverse_transform(transmit_filter, spectrum.T))


def _weight_tables(transmit_filter: TransmitFilter, polarisation: int) -> tuple[Array, Array]:
    """Return the `indices` and `weights` that `add_weighted_bins` takes."""
    weights = transmit_filter.weights_of(polarisation)
    indices = [
        (transmit_filter.source_bin(weight), weight.blocks_ago, transmit_filter.target_bin(weight), weight.mirror)
        for weight in weights
    ]
    return np.array(indices, np.int64).reshape(-1, 4), np.array([weight.number for weight in weights], complex)
