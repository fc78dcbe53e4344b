"""A transmit filter whose weights, and their delays, are words of the load image.

Its transforms are adder graphs, as in a constant filter, but multipliers lie between them (`products.py`). Each
complex multiplier is a *slot*: it is wired to one bin, and a multiplexer chooses the block that it reads. A slot's
word holds the weight's real part in its lowest bits, then the imaginary part, and then that choice.
"""

import functools
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from fiberdpd.model.predistorter.table_checks import check_word
from fiberdpd.model.predistorter.values import LoadableWord
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.parameters import WEIGHT_FRACTION_BITS, Weight
from fiberdpd.model.transmitter.piece_builder import build_transforms
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces, check_pieces, piece_from_dict
from fiberdpd.model.transmitter.products import GUARD_BITS, Products, WeightTerm

MAX_BLOCK_CHOICES = 64  # of blocks per slot: the choice and the two parts of the widest weight then fill a 32-bit word
_LOADABLE_FIELDS = ("weights", "y_weights", "clip_db")


class WeightSlot(NamedTuple):
    """The hardware for one complex weight: the bin that it is wired to, and the delays that it can choose from.

    The n weights of a bin always read n consecutive blocks. So each of its n slots needs only every n-th delay.
    """

    subcarrier: int
    bin: int
    mirror: bool
    min_blocks_ago: int
    stride: int  # the blocks between two choices, which is n
    choice_count: int  # the number of delays that the multiplexer chooses from

    @property
    def choices(self) -> range:
        """The delays that the slot can choose from, in blocks."""
        return range(self.min_blocks_ago, self.min_blocks_ago + self.choice_count * self.stride, self.stride)

    @property
    def choice_bits(self) -> int:
        """The width of the field that holds the choice."""
        return (self.choice_count - 1).bit_length()

    def make_weights(self, blocks_ago: int, real: int, imaginary: int) -> tuple[Weight, Weight]:
        """Return the two records of a complex weight in this slot. The parts are in the unit of `Weight.value`."""
        return (
            Weight(self.subcarrier, self.bin, blocks_ago, imaginary=False, value=real, mirror=self.mirror),
            Weight(self.subcarrier, self.bin, blocks_ago, imaginary=True, value=imaginary, mirror=self.mirror),
        )


class WeightsPerBin(NamedTuple):
    """The number of complex weights of each kind that a bin has slots for."""

    direct: int
    mirror: int


class SlotFields(NamedTuple):
    """The three fields of a slot's word."""

    real: int  # with the filter's `weight_fraction_bits`
    imaginary: int
    choice: int  # an index into the slot's `choices`


class WeightKey(NamedTuple):
    """The key of a slot's word among a core's loadable values."""

    polarisation: int
    slot: int  # an index into the filter's `slots`


@dataclass(frozen=True, kw_only=True, repr=False)
class LoadableFilter(TransmitFilter):
    """A transmit filter with slots for its weights.

    `weights` and `y_weights` each hold two records per slot, the real part first, as precise as they were fitted.
    The filter computes with those values rounded to `weight_bits`, which `weights_of` returns.
    """

    slots: tuple[WeightSlot, ...]  # X and Y each have all of them
    weight_bits: int  # the width of each part of a loaded weight
    weight_limit: int  # a weight's parts are within ±2^weight_limit
    max_spread_symbols: float  # the largest precompensation that the slots reach, as the group delay across one baud
    max_roll_off: float  # the largest roll-off whose bins have slots

    @property
    def farthest_block(self) -> int:
        """The greatest distance, in blocks and in either direction, over which any load image can read a bin."""
        return max(max(abs(slot.choices[0]), abs(slot.choices[-1])) for slot in self.slots)

    @property
    def weight_fraction_bits(self) -> int:
        """The fraction bits of each part of a loaded weight."""
        return self.weight_bits - 1 - self.weight_limit

    @property
    def weights_per_bin(self) -> WeightsPerBin:
        """The number of direct and of mirror weights per bin."""
        stride_by_mirror_flag = {slot.mirror: slot.stride for slot in self.slots}
        return WeightsPerBin(direct=stride_by_mirror_flag[False], mirror=stride_by_mirror_flag.get(True, 0))

    def slot_fields(self, polarisation: int) -> Iterator[SlotFields]:
        """Yield the fields of each slot's word, with the fitted weight rounded and saturated to `weight_bits`."""
        fitted_weights = super().weights_of(polarisation)
        limit = 1 << (self.weight_bits - 1)
        parts = [min(max(round(weight.value / self._weight_lsb), -limit), limit - 1) for weight in fitted_weights]
        for index, slot in enumerate(self.slots):
            choice = slot.choices.index(fitted_weights[2 * index].blocks_ago)
            yield SlotFields(real=parts[2 * index], imaginary=parts[2 * index + 1], choice=choice)

    def with_slot_fields(self, x_fields: list[SlotFields], y_fields: list[SlotFields]) -> Self:
        """Return a copy whose slots hold these fields. A choice beyond a slot's last one acts as the last."""
        for real, imaginary, _ in (*x_fields, *y_fields):
            check_word("the real part of a filter weight", real, self.weight_bits)
            check_word("the imaginary part of a filter weight", imaginary, self.weight_bits)
        copy = replace(self, weights=self._to_weights(x_fields), y_weights=self._to_weights(y_fields))
        return copy.with_adders_of(self)

    def weights_of(self, polarisation: int) -> tuple[Weight, ...]:
        """Return the weights that act on X (0) or on Y (1), rounded as they are loaded."""
        return self._to_weights(list(self.slot_fields(polarisation)))

    def pieces_of(self, polarisation: int) -> Pieces:
        """Return the two transforms, which X and Y share, with that polarisation's products between them."""
        forward, _, inverse = self._distinct_pieces[0]
        return Pieces(forward, self._make_products(polarisation, forward), inverse)

    @property
    def values(self) -> list[LoadableWord]:
        """The filter's words in a load image: one per slot of X, and then one per slot of Y."""
        words = []
        for polarisation in range(2):
            for index, (slot, fields) in enumerate(zip(self.slots, self.slot_fields(polarisation), strict=True)):
                bits = 2 * self.weight_bits + slot.choice_bits
                words.append(LoadableWord(WeightKey(polarisation, index), bits, _sign_extend(self._pack(fields), bits)))
        return words

    def with_values(self, values: Mapping[Hashable, int]) -> Self:
        """Return a copy that holds a load image's words, which are given by their `WeightKey`."""

        def fields_of(polarisation: int) -> list[SlotFields]:
            return [self._unpack(values[WeightKey(polarisation, index)], slot) for index, slot in enumerate(self.slots)]

        return self.with_slot_fields(fields_of(0), fields_of(1))

    def layout(self) -> dict[str, Any]:
        """Return the parameters that a load image cannot change."""
        return {key: value for key, value in self.parameters().items() if key not in _LOADABLE_FIELDS}

    @property
    def _weight_lsb(self) -> int:
        """The least significant bit of a loaded weight, in the unit of `Weight.value`."""
        return 1 << (WEIGHT_FRACTION_BITS - self.weight_fraction_bits)

    def _to_weights(self, fields_by_slot: list[SlotFields]) -> tuple[Weight, ...]:
        weights: list[Weight] = []
        for slot, (real, imaginary, choice) in zip(self.slots, fields_by_slot, strict=True):
            blocks_ago = slot.choices[min(choice, slot.choice_count - 1)]
            weights += slot.make_weights(blocks_ago, real * self._weight_lsb, imaginary * self._weight_lsb)
        return tuple(weights)

    def _pack(self, fields: SlotFields) -> int:
        """Return a slot's word, as an unsigned number."""
        bits = self.weight_bits
        mask = (1 << bits) - 1
        return (fields.real & mask) | ((fields.imaginary & mask) << bits) | (fields.choice << 2 * bits)

    def _unpack(self, word: int, slot: WeightSlot) -> SlotFields:
        bits = self.weight_bits
        return SlotFields(
            real=_sign_extend(word, bits),
            imaginary=_sign_extend(word >> bits, bits),
            choice=(word >> 2 * bits) % (1 << slot.choice_bits),
        )

    def _make_products(self, polarisation: int, forward: GraphPiece) -> Products:
        """Return the middle piece of one polarisation, for the bins that this forward transform gives."""
        bin_exponents = [value.exponent for value in forward.graph.outputs]
        sum_exponent = self.spectrum_exponent - GUARD_BITS
        # A bin with this exponent would give products that fit the sums exactly, with no bit to drop.
        lossless_exponent = sum_exponent + self.weight_fraction_bits
        common_exponent = min(*bin_exponents, lossless_exponent)
        terms = [
            WeightTerm(self.source_bin(slot), slot.choices[choice], self.target_bin(slot), slot.mirror, real, imaginary)
            for slot, (real, imaginary, choice) in zip(self.slots, self.slot_fields(polarisation), strict=True)
        ]
        return Products(
            terms=tuple(terms),
            farthest_block=self.farthest_block,
            shifts=tuple(exponent - common_exponent for exponent in bin_exponents),
            dropped_bits=lossless_exponent - common_exponent,
            bits=self.spectrum_bits,
            bins=2 * self.block_samples,
        )

    @functools.cached_property
    def _distinct_pieces(self) -> tuple[Pieces, ...]:
        """One set of pieces, whose transforms serve both polarisations. `pieces_of` makes the products anew."""
        forward, inverse = build_transforms(self, used_bins={self.target_bin(slot) for slot in self.slots})
        return (Pieces(forward, self._make_products(0, forward), inverse),)

    @classmethod
    def _read_fields(cls, data: Mapping[str, Any]) -> dict[str, Any]:
        return super()._read_fields(data) | {"slots": tuple(WeightSlot(*row) for row in data["slots"])}

    def _read_pieces(self, data: Mapping[str, Any]) -> tuple[Pieces, ...]:
        forward = piece_from_dict(data["graphs"]["forward"])
        inverse = piece_from_dict(data["graphs"]["inverse"])
        self._make_products(1, forward)  # only as a check: it raises unless Y's weights suit the slots too
        pieces = Pieces(forward, self._make_products(0, forward), inverse)
        check_pieces(pieces, self)
        return (pieces,)


def filter_from_dict(data: Mapping[str, Any]) -> TransmitFilter:
    """Make a constant or a loadable filter, whichever `to_dict` stored."""
    filter_class = LoadableFilter if "slots" in data else TransmitFilter
    return filter_class.from_dict(data)


def _sign_extend(word: int, bits: int) -> int:
    """Read the lowest bits of a word as a number in two's complement."""
    limit = 1 << (bits - 1)
    return (word + limit) % (2 * limit) - limit
