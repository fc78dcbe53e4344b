"""The transmit filter in floating point, with its weights on a compiled kernel.

It must equal `reference.overlap_save`, whose loop over the weights is too slow to repeat for every window.
"""

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.reference import forward_transforms, inverse_transform


class FloatFilterEngine:
    """Runs one filter on a window at a time. Its transforms are those of the reference."""

    def __init__(self, design: TransmitFilter) -> None:
        self._design = design
        self._weights = [_weight_tables(design, polarisation) for polarisation in range(2)]

    def samples(self, padded: Array) -> Array:
        """Return the samples, M × 4, of all but `reach` symbols at each end. `padded` is N × 4, in whole periods."""
        from fiberdpd.model.transmitter.engine_kernels import add_weighted_bins

        design = self._design
        margin = design.reach // design.hop
        bins = np.concatenate(forward_transforms(design, from_components(padded)), axis=1)
        # The kernel runs along the blocks, so they become the last axis.
        bins = np.ascontiguousarray(bins.T)
        spectrum = np.zeros((2, 2 * design.block_samples, bins.shape[-1] - 2 * margin), complex)
        for polarisation, (indices, weights) in enumerate(self._weights):
            add_weighted_bins(indices, weights, bins[polarisation], margin, spectrum[polarisation])
        return components(inverse_transform(design, spectrum.T))


def _weight_tables(design: TransmitFilter, polarisation: int) -> tuple[Array, Array]:
    """Return the `indices` and `weights` that `add_weighted_bins` takes."""
    weights = design.weights_of(polarisation)
    indices = [(design.source(weight), weight.blocks_ago, design.target(weight), weight.mirror) for weight in weights]
    return np.array(indices, np.int64).reshape(-1, 4), np.array([weight.number for weight in weights], complex)
