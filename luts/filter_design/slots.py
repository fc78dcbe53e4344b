"""A loadable filter's slots: how many blocks each bin can reach, and the weights that go into them."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.luts.filter_design.filter_weights import Wanted, with_alternation
from fiberdpd.luts.filter_design.light_error import Aim, LightError, Spot
from fiberdpd.model.transmitter.loadable_filter import Counts, Slot
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight


@dataclass(frozen=True)
class FilterHeadroom:
    """What a load image may ask of the filter."""

    spread_symbols: float  # of either sign
    roll_off: float
    delay_symbols: float  # of any path against the others, in symbols of one subcarrier


def slots_for(shape: Wanted, room: FilterHeadroom, counts: Counts) -> tuple[Slot, ...]:
    """By subcarrier and bin. A few bins beyond the band mend the blocks' edges, and those have no mirror."""
    hop = shape.own_hop
    widest = replace(shape, spread_symbols=room.spread_symbols)
    band_top = math.ceil((1 + room.roll_off) * hop)
    top = max(band_top, math.ceil((1 + shape.roll_off) * hop) + min(hop // 8, 2))
    slots: list[Slot] = []
    for subcarrier, centre in enumerate(shape.centres):
        for k in range(max(-top, -shape.samples - centre), min(top + 1, shape.samples - centre)):
            farthest = abs(widest.delay(subcarrier, k)) + room.delay_symbols
            for mirror, count in ((False, counts.direct), (True, counts.mirror * (abs(k) <= band_top))):
                blocks = range(_first_block(shape, -farthest, count), _first_block(shape, farthest, count) + count)
                slots += [
                    Slot(subcarrier, k, mirror, first, count, len(blocks[turn::count]))
                    for turn, first in enumerate(blocks[:count])
                ]
    return tuple(slots)


class SlotFitter:
    """Least-squares weights for one polarisation, in any slots on the bins of those given."""

    def __init__(self, aim: Aim, slots: Sequence[Slot]) -> None:
        self._aim = aim
        self._errors = []
        for subcarrier in range(len(aim.wanted.centres)):
            bins = [slot.bin for slot in slots if slot.subcarrier == subcarrier]
            self._errors.append(LightError(aim, subcarrier, range(min(bins), max(bins) + 1)))

    def fitted(self, slots: Sequence[Slot]) -> tuple[tuple[Weight, ...], float]:
        """Two for each slot, and the error that they leave over the signal's power."""
        weights: list[Weight] = []
        error = 0.0
        for subcarrier, light in enumerate(self._errors):
            own = [slot for slot in slots if slot.subcarrier == subcarrier]
            spots = list(self._spots(own))
            values, left = light.best_values(spots)
            error += left
            words = np.rint(values.view(float).reshape(-1, 2) * 2**WEIGHT_FRACTION_BITS).astype(int).tolist()
            for slot, spot, (real, imaginary) in zip(own, spots, words, strict=True):
                weights += slot.holding(spot.blocks_ago, real, imaginary)
        energy = sum(light.energy for light in self._errors)
        return tuple(with_alternation(weight, self._aim.wanted) for weight in weights), error / energy

    def _spots(self, slots: Sequence[Slot]) -> Iterator[Spot]:
        """Each bin's weights read the blocks around its own delay, or the nearest that they can reach."""
        wanted = self._aim.wanted
        paths_delay = float(self._aim.delays.mean())
        for (k, mirror), of_the_bin in itertools.groupby(slots, lambda slot: (slot.bin, slot.mirror)):
            together = list(of_the_bin)
            count = len(together)
            reachable = sorted(block for slot in together for block in slot.choices)
            first = _first_block(wanted, wanted.delay(together[0].subcarrier, k) + paths_delay, count)
            first = min(max(first, reachable[0]), reachable[-count])
            yield from (Spot(k, first + (slot.first - first) % count, mirror) for slot in together)


def _first_block(wanted: Wanted, delay_symbols: float, count: int) -> int:
    """Of so many in a row that are centred on that delay."""
    middle = (delay_symbols + wanted.own_hop / 2 - wanted.lead) / wanted.own_hop
    return math.floor(middle - count / 2 + 1)
