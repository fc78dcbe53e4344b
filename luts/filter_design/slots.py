"""The slots of a loadable filter: which blocks each bin must be able to read, and the weights that go into them.

A *slot* is one complex multiplier. It is wired to one bin, and a load image chooses its weight and its delay.
`loadable_designer.py` lays the slots out once, when a core is built. It fits weights into them for that core, and
again for each load image. The slots fix where the weights are, so that fit is plain least squares.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.luts.filter_design.candidates import WeightPosition
from fiberdpd.luts.filter_design.filter_spec import FilterSpec, PolarisationSpec
from fiberdpd.luts.filter_design.light_error import LightError
from fiberdpd.luts.filter_design.weight_selection import FittedWeights
from fiberdpd.model.transmitter.loadable_filter import WeightSlot, WeightsPerBin
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight

# A few bins beyond the design's own band mend the error at the blocks' edges: one per this many symbols of the hop, up
# to a limit. More of them take more multipliers, and fewer leave more error.
_HOP_SYMBOLS_PER_EXTRA_BIN = 8
_MAX_EXTRA_BINS = 2


@dataclass(frozen=True)
class FilterHeadroom:
    """The limits of what a load image may ask of the filter."""

    spread_symbols: float  # the largest precompensation, of either sign, as the group delay across one baud
    roll_off: float
    delay_symbols: float  # the largest delay of any path against the others, in symbols of one subcarrier


def lay_out_slots(spec: FilterSpec, headroom: FilterHeadroom, counts: WeightsPerBin) -> tuple[WeightSlot, ...]:
    """Return the slots that serve any load image within the headroom, by subcarrier and then by bin.

    Bins beyond the band of the largest roll-off get no mirror weights.
    """
    hop = spec.subcarrier_hop
    widest_spec = replace(spec, spread_symbols=headroom.spread_symbols)
    highest_band_bin = math.ceil((1 + headroom.roll_off) * hop)
    extra_bins = min(hop // _HOP_SYMBOLS_PER_EXTRA_BIN, _MAX_EXTRA_BINS)
    highest_bin = max(highest_band_bin, math.ceil((1 + spec.roll_off) * hop) + extra_bins)

    slots = []
    for subcarrier in range(len(spec.centres)):
        for bin_index in spec.bins_up_to(subcarrier, highest_bin):
            max_delay = abs(widest_spec.group_delay(subcarrier, bin_index)) + headroom.delay_symbols
            mirror_count = counts.mirror if abs(bin_index) <= highest_band_bin else 0
            for mirror, count in ((False, counts.direct), (True, mirror_count)):
                blocks = range(_first_block(spec, -max_delay, count), _first_block(spec, max_delay, count) + count)
                for index in range(count):
                    choices = blocks[index::count]
                    slots.append(WeightSlot(subcarrier, bin_index, mirror, choices.start, choices.step, len(choices)))
    return tuple(slots)


class SlotFitter:
    """The least-squares fit of one polarisation's weights, which can be repeated cheaply for other slots."""

    def __init__(self, polarisation_spec: PolarisationSpec, slots: Sequence[WeightSlot]) -> None:
        """Prepare for any slots on the same bins as these."""
        self._polarisation_spec = polarisation_spec
        self._spec = polarisation_spec.spec
        self._light_errors = []
        for subcarrier in range(len(self._spec.centres)):
            bins = [slot.bin for slot in slots if slot.subcarrier == subcarrier]
            self._light_errors.append(LightError(polarisation_spec, subcarrier, bins))

    def fit(self, slots: Sequence[WeightSlot]) -> FittedWeights:
        """Return the best weights for these slots, as a real and an imaginary `Weight` per slot, and their error."""
        weights: list[Weight] = []
        error_power = 0.0
        for subcarrier, light_error in enumerate(self._light_errors):
            subcarrier_slots = [slot for slot in slots if slot.subcarrier == subcarrier]
            positions = list(self._choose_positions(subcarrier_slots))
            values, subcarrier_error_power = light_error.solve(positions)
            error_power += subcarrier_error_power
            parts = np.rint(values.view(float).reshape(-1, 2) * 2**WEIGHT_FRACTION_BITS).astype(int).tolist()
            for slot, position, (real, imaginary) in zip(subcarrier_slots, positions, parts, strict=True):
                weights += slot.make_weights(position.blocks_ago, real, imaginary)
        signal_energy = sum(light_error.signal_energy for light_error in self._light_errors)
        return FittedWeights(tuple(map(self._spec.with_alternating_sign, weights)), error_power / signal_energy)

    def _choose_positions(self, slots: Sequence[WeightSlot]) -> Iterator[WeightPosition]:
        """Yield the position of the weight in each of one subcarrier's slots.

        A bin's weights read the consecutive blocks around its delay, or the nearest ones that its slots can reach.
        """
        path_delay = float(self._polarisation_spec.path_delays.mean())
        for (bin_index, mirror), group in itertools.groupby(slots, lambda slot: (slot.bin, slot.mirror)):
            bin_slots = list(group)
            count = len(bin_slots)
            delay = self._spec.group_delay(bin_slots[0].subcarrier, bin_index) + path_delay
            reachable_blocks = sorted(block for slot in bin_slots for block in slot.choices)
            best_first_block = _first_block(self._spec, delay, count)
            first_block = min(max(best_first_block, reachable_blocks[0]), reachable_blocks[-count])
            for slot in bin_slots:
                # Of `count` consecutive blocks, exactly one is among each slot's choices.
                blocks_ago = first_block + (slot.min_blocks_ago - first_block) % count
                yield WeightPosition(bin_index, blocks_ago, mirror)


def _first_block(spec: FilterSpec, delay_symbols: float, count: int) -> int:
    """Return the lowest `blocks_ago` of `count` consecutive blocks that are centred on a delay."""
    return math.floor(spec.blocks_ago_for(delay_symbols) - count / 2 + 1)
