"""A transmit filter whose weights, and the blocks that they read, are words of the load image.

A word holds a weight's real part in its lowest bits, then the imaginary part, and then which of its slot's
blocks it reads.
"""

import functools
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from fiberdpd.model.predistorter.table_checks import check_word
from fiberdpd.model.predistorter.values import Word
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight
from fiberdpd.model.transmitter.piece_builder import build_transforms
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces, checked, piece_from_dict
from fiberdpd.model.transmitter.products import GUARD_BITS, Products, WeightTerm

MOST_CHOICES = 64  # of a slot: with the widest weight, they fill a word


class Slot(NamedTuple):
    """The place of one complex weight. A bin's n weights read n blocks in a row, so each serves every n-th."""

    subcarrier: int
    bin: int
    mirror: bool
    first: int  # the fewest blocks ago
    step: int
    blocks: int  # how many it may choose from

    @property
    def choices(self) -> range:
        return range(self.first, self.first + self.blocks * self.step, self.step)

    @property
    def choice_bits(self) -> int:
        return (self.blocks - 1).bit_length()

    def holding(self, blocks_ago: int, real: int, imaginary: int) -> tuple[Weight, Weight]:
        def part(is_imaginary: bool, value: int) -> Weight:
            return Weight(self.subcarrier, self.bin, blocks_ago, is_imaginary, value, self.mirror)

        return part(False, real), part(True, imaginary)


class Counts(NamedTuple):
    """Of a bin's weights."""

    direct: int
    mirror: int


class Loaded(NamedTuple):
    """The fields of a word."""

    real: int
    imaginary: int
    choice: int


class WeightKey(NamedTuple):
    polarisation: int
    slot: int


@dataclass(frozen=True, kw_only=True, repr=False)
class LoadableFilter(TransmitFilter):
    """`weights` and `y_weights` have two for each slot, as fine as they were fitted. What acts is rounded."""

    slots: tuple[Slot, ...]
    weight_bits: int
    weight_limit: int  # a weight's parts are within ±2^weight_limit
    max_spread_symbols: float  # the precompensation that the slots reach, as the group delay across one baud
    max_roll_off: float

    @property
    def farthest_block(self) -> int:
        return max(max(abs(slot.choices[0]), abs(slot.choices[-1])) for slot in self.slots)

    @property
    def weight_fraction_bits(self) -> int:
        return self.weight_bits - 1 - self.weight_limit

    @property
    def counts(self) -> Counts:
        steps = {slot.mirror: slot.step for slot in self.slots}
        return Counts(steps[False], steps.get(True, 0))

    def loaded(self, polarisation: int) -> Iterator[Loaded]:
        """For each slot."""
        weights = super().weights_of(polarisation)
        top = 1 << self.weight_bits - 1
        words = [min(max(round(weight.value / self._step), -top), top - 1) for weight in weights]
        for index, slot in enumerate(self.slots):
            yield Loaded(words[2 * index], words[2 * index + 1], slot.choices.index(weights[2 * index].blocks_ago))

    def with_loaded(self, x: list[Loaded], y: list[Loaded]) -> Self:
        """A choice beyond a slot's last acts as the last."""
        for real, imaginary, _ in (*x, *y):
            check_word("the real part of a filter weight", real, self.weight_bits)
            check_word("the imaginary part of a filter weight", imaginary, self.weight_bits)
        return replace(self, weights=self._weights(x), y_weights=self._weights(y)).with_adders_of(self)

    def weights_of(self, polarisation: int) -> tuple[Weight, ...]:
        return self._weights(list(self.loaded(polarisation)))

    def pieces_of(self, polarisation: int) -> Pieces:
        forward, _, inverse = self._graphs[0]
        return Pieces(forward, self._products(polarisation, forward), inverse)

    @property
    def values(self) -> list[Word]:
        words = []
        for polarisation in range(2):
            for index, (slot, fields) in enumerate(zip(self.slots, self.loaded(polarisation), strict=True)):
                bits = 2 * self.weight_bits + slot.choice_bits
                words.append(Word(WeightKey(polarisation, index), bits, _signed(self._packed(fields), bits)))
        return words

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        x, y = (
            [self._unpacked(values[WeightKey(polarisation, index)], slot) for index, slot in enumerate(self.slots)]
            for polarisation in range(2)
        )
        return self.with_loaded(x, y)

    def layout(self) -> dict[str, Any]:
        return {
            key: value for key, value in self.parameters().items() if key not in ("weights", "y_weights", "clip_db")
        }

    @property
    def _step(self) -> int:
        """A word's last place, in the unit of `Weight.value`."""
        return 1 << WEIGHT_FRACTION_BITS - self.weight_fraction_bits

    def _weights(self, loaded: list[Loaded]) -> tuple[Weight, ...]:
        weights: list[Weight] = []
        for slot, (real, imaginary, choice) in zip(self.slots, loaded, strict=True):
            weights += slot.holding(
                slot.choices[min(choice, slot.blocks - 1)], real * self._step, imaginary * self._step
            )
        return tuple(weights)

    def _packed(self, fields: Loaded) -> int:
        size = 1 << self.weight_bits
        return fields.real % size + size * (fields.imaginary % size + size * fields.choice)

    def _unpacked(self, word: int, slot: Slot) -> Loaded:
        bits = self.weight_bits
        return Loaded(_signed(word, bits), _signed(word >> bits, bits), (word >> 2 * bits) % (1 << slot.choice_bits))

    def _products(self, polarisation: int, forward: GraphPiece) -> Products:
        exponents = [value.exponent for value in forward.graph.outputs]
        product_exponent = self.spectrum_exponent - GUARD_BITS
        finest = min(*exponents, product_exponent + self.weight_fraction_bits)
        terms = []
        for slot, (real, imaginary, choice) in zip(self.slots, self.loaded(polarisation), strict=True):
            terms.append(
                WeightTerm(self.source(slot), slot.choices[choice], self.target(slot), slot.mirror, real, imaginary)
            )
        return Products(
            terms=tuple(terms),
            farthest_block=self.farthest_block,
            shifts=tuple(exponent - finest for exponent in exponents),
            dropped_bits=product_exponent + self.weight_fraction_bits - finest,
            bits=self.spectrum_bits,
            bins=2 * self.block_samples,
        )

    @functools.cached_property
    def _graphs(self) -> tuple[Pieces, ...]:
        forward, inverse = build_transforms(self, set(map(self.target, self.slots)))
        return (Pieces(forward, self._products(0, forward), inverse),)

    @classmethod
    def _fields_from(cls, data: Mapping[str, Any]) -> dict[str, Any]:
        return super()._fields_from(data) | {"slots": tuple(Slot(*row) for row in data["slots"])}

    def _stored_graphs(self, data: Mapping[str, Any]) -> tuple[Pieces, ...]:
        forward, inverse = (piece_from_dict(data["graphs"][name]) for name in ("forward", "inverse"))
        self._products(1, forward)  # which fails unless Y's weights suit the slots too
        return (checked(Pieces(forward, self._products(0, forward), inverse), self),)


def filter_from_dict(data: Mapping[str, Any]) -> TransmitFilter:
    return (LoadableFilter if "slots" in data else TransmitFilter).from_dict(data)


def _signed(word: int, bits: int) -> int:
    """Its lowest bits, in two's complement."""
    top = 1 << bits - 1
    return (word + top) % (2 * top) - top
