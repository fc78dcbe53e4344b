"""The middle piece of a loadable filter: a node for each bin, and beside them the weights that they use."""

from collections import defaultdict
from collections.abc import Sequence

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.products import RESULT_PORTS, Multiplier, Words, bin_port, product_block, weight_port
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter, Slot, WeightKey
from fiberdpd.model.transmitter.products import Products

_BINS_A_BANK = 8  # that share a node of weights in use
_BANK_LUTS = 5  # of a word: to decode its address and its bytes


class LoadableWeights:
    """Bins of one shape share a module."""

    def __init__(self, network: Network, design: LoadableFilter, bank: Bank) -> None:
        self._network = network
        self._design = design
        self._bank = bank
        self._slots_of = defaultdict[int, list[int]](list)  # by the bin that they add to
        for index, slot in enumerate(design.slots):
            self._slots_of[design.target(slot)].append(index)
        self._bins_of = self._bins_by_block()

    @property
    def cost(self) -> tuple[float, float]:
        """LUTs and DSPs of one polarisation, for a block a clock."""
        luts, dsps = (
            sum(len(bins) * block.cost[kind] for block, bins in self._bins_of.items()) for kind in ("luts", "dsps")
        )
        return luts + _BANK_LUTS * len(self._design.slots), dsps

    @property
    def output_bits(self) -> int:
        return 2 * len(self._slots_of) * self._design.spectrum_bits

    def connect(self, polarisation: int, bins: Sequence[Stream]) -> tuple[list[Stream], list[Stream]]:
        """The words of the inverse transform's bins, and a saturation flag for each bin that has any."""
        spectrum = [Stream("dark", Range(0, 0))] * (4 * self._design.block_samples)
        flags = []
        for block, targets in self._bins_of.items():
            for first in range(0, len(targets), _BINS_A_BANK):
                some = targets[first : first + _BINS_A_BANK]
                weights = self._in_use(polarisation, some)
                for target in some:
                    node = self._network.node(f"weighted_{'xy'[polarisation]}{target}", block, stride=self._design.hop)
                    node.reads = self._reads(target, bins, weights)
                    spectrum[2 * target : 2 * target + 2] = map(node.result, RESULT_PORTS)
                    flags += [node.result("saturated")] if "saturated" in block.outputs else []
        return spectrum, flags

    def _bins_by_block(self) -> dict[Block, list[int]]:
        forward, products, _ = self._design.pieces
        assert isinstance(products, Products)
        graph = forward.graph
        ranges = [
            Range(*graph.ranges[value.slot], shift) for value, shift in zip(graph.outputs, products.shifts, strict=True)
        ]

        def multiplier(slot: Slot) -> Multiplier:
            return Multiplier(slot.mirror, slot.blocks, *ranges[2 * self._design.source(slot) :][:2])

        shapes = defaultdict[tuple[Multiplier, ...], list[int]](list)
        for target, indices in self._slots_of.items():
            shapes[tuple(multiplier(self._design.slots[index]) for index in indices)].append(target)
        words = Words(self._design.weight_bits, products.dropped_bits, products.bits)
        return {
            self._network.shared(f"weighted_like_bin{targets[0]}", product_block, shape, words): targets
            for shape, targets in shapes.items()
        }

    def _in_use(self, polarisation: int, targets: list[int]) -> dict[int, Stream]:
        """By slot. The swap reaches them as it reaches the block that they multiply."""
        keys = [WeightKey(polarisation, index) for target in targets for index in self._slots_of[target]]
        self._bank.provide(keys)
        description = describe(
            f"Holds the weights in use of {len(targets)} bins. From its lowest bit on, each has its real part, its "
            "imaginary part and the block that it chooses.",
            "weight = its word in the second bank, from the block that the swap flag arrives with",
        )
        name = f"weights_{'xy'[polarisation]}"
        node = self._network.node(f"{name}_from_bin{targets[0]}", description, stride=self._design.hop)
        return {key.slot: node.give(f"{name}_slot{key.slot}", self._bank.value(node, key, 0)) for key in keys}

    def _reads(self, target: int, bins: Sequence[Stream], weights: dict[int, Stream]) -> dict[str, tuple[Stream, int]]:
        reads = {}
        for position, index in enumerate(self._slots_of[target]):
            slot = self._design.slots[index]
            reads[weight_port(position)] = weights[index], 0
            for choice, blocks_ago in enumerate(slot.choices):
                for axis in range(2):
                    reads[bin_port(position, choice, axis)] = bins[2 * self._design.source(slot) + axis], -blocks_ago
        return reads
