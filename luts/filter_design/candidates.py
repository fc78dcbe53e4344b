"""The positions at which a constant filter may get a weight, and the least-squares problem over them.

Dispersion delays each frequency by a different time, so a bin needs weights only on the few blocks around its own
group delay. `filter_weights.py` lists these candidates, and `weight_selection.py` chooses among them.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.luts.filter_design.filter_spec import FilterSpec
from fiberdpd.luts.schemes.pyramid_error import LeastSquaresProblem
from fiberdpd.model.transmitter.parameters import Weight

# Candidates beyond each edge of the band, per unit of widening. They mend the error at the blocks' edges. With more the
# fit takes longer, and with fewer it must be widened more often.
_EXTRA_BINS = 3


class WeightPosition(NamedTuple):
    """The position of a complex weight in one subcarrier's filter. The fields mean what they do in a `Weight`."""

    bin: int
    blocks_ago: int
    mirror: bool


def candidate_bins(
    spec: FilterSpec, subcarrier: int, widening: int, path_delays: Sequence[float] = (0.0,)
) -> dict[int, Array]:
    """Return, for each `blocks_ago` in rising order, the bins that may get a weight on that block.

    Args:
        spec: What the filter is to do.
        subcarrier: The subcarrier's index.
        widening: How far to look, in bins and in blocks. 1 is the narrowest.
        path_delays: Further delays, in symbols, that the weights must be able to add to each bin's group delay.
    """
    hop = spec.subcarrier_hop
    highest_bin = math.floor((1 + spec.roll_off) * hop) + _EXTRA_BINS * widening
    delay_per_bin = abs(spec.group_delay(subcarrier, 1) - spec.group_delay(subcarrier, 0))
    bins_by_block: dict[int, list[int]] = {}
    for bin_index in spec.bins_up_to(subcarrier, highest_bin):
        # The pulse's tails are as long as its spectrum's edge is steep, and they lie in the bins of that edge.
        bins_from_edge = max(abs(abs(bin_index) - hop) - spec.roll_off * hop, 0)
        tail_symbols = 2 / spec.roll_off / (1 + bins_from_edge) ** 2
        centre_block = spec.blocks_ago_for(spec.group_delay(subcarrier, bin_index))
        reach_blocks = 1 + widening * (1 + (2 * delay_per_bin + tail_symbols) / hop)
        first_block = math.ceil(centre_block - reach_blocks + min(path_delays) / hop)
        last_block = math.floor(centre_block + reach_blocks + max(path_delays) / hop)
        for blocks_ago in range(first_block, last_block + 1):
            bins_by_block.setdefault(blocks_ago, []).append(bin_index)
    return {blocks_ago: np.array(bins) for blocks_ago, bins in sorted(bins_by_block.items())}


def list_positions(bins_by_block: dict[int, Array], *, mirror: bool) -> list[WeightPosition]:
    """Return the result of `candidate_bins` as one list, block after block."""
    return [
        WeightPosition(int(bin_index), blocks_ago, mirror)
        for blocks_ago, bins in bins_by_block.items()
        for bin_index in bins
    ]


def to_real_problem(
    subcarrier: int, positions: Sequence[WeightPosition], gram: Any, target: Array
) -> LeastSquaresProblem[Weight]:
    """Restate a complex least-squares problem with the real and the imaginary parts as separate weights.

    `gram` is a sparse matrix of positions × positions, and `target` has one entry per position. The result lists all
    real parts, and then all imaginary parts.
    """
    weights = [
        Weight(subcarrier, position.bin, position.blocks_ago, imaginary, value=0, mirror=position.mirror)
        for imaginary in (False, True)
        for position in positions
    ]
    real_gram = scipy.sparse.block_array([[gram.real, -gram.imag], [gram.imag, gram.real]], format="csr")
    return LeastSquaresProblem(weights, real_gram, np.concatenate([target.real, target.imag]))
