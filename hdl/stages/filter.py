"""The transmit filter's logic, in the order of `model/transmitter/reference.py`."""

import functools
from collections.abc import Sequence

from fiberdpd.hdl.blocks.adders import GraphLabels, SampleFormat, adder_block
from fiberdpd.hdl.blocks.field import Field, give_any
from fiberdpd.hdl.blocks.gate import gated, negated_flags
from fiberdpd.hdl.blocks.groups import Polarised
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.floor_plan import Load, Route
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.stages.filter_labels import piece_labels
from fiberdpd.hdl.stages.loadable_weights import LoadableWeights
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces


class FilterLogic(StageLogic):
    stage: FilterStage

    def describe(self) -> Description:
        return describe(
            "The transmit filter, which shapes the pulses and precompensates dispersion by overlap-save, for each "
            "polarisation. Its delays hold the earlier blocks that the weights read.",
            f"samples = inverse FFT(weights * FFT(symbols)), on blocks that advance by {self.stage.filter.hop} symbols",
        )

    def routes(self) -> list[Route]:
        """Each polarisation's three pieces."""
        return [self._route(polarisation) for polarisation in range(2)]

    def connect(self, given: Field) -> Field:
        design = self.stage.filter
        network = self.site.network
        negated = negated_flags(network, [*map(design.negates, range(design.period))]) if design.alternating else None
        bounds = Range(*design.pieces.forward.graph.ranges[1], fraction_bits=self.stage.given.fraction_bits)
        symbols = gated(network, given, self.site.inputs.symbols, negated, bounds)
        self._flags: list[Stream] = []
        samples = [*self._filtered(0, symbols[:2]), *self._filtered(1, symbols[2:])]
        self.saturations["spectrum"] = saturation_count(network, "spectrum", self._flags)
        return samples

    def _route(self, polarisation: int) -> Route:
        design = self.stage.filter
        network = self.site.network
        copies = network.lanes_at(design.hop) / network.lanes
        loads = {}
        bits = {}
        for name, piece in design.pieces_of(polarisation)._asdict().items():
            if isinstance(piece, GraphPiece):
                block = self._block(Polarised(name, polarisation), piece)
                loads[name] = Load(block.cost["luts"])
                bits[name] = sum(wire.bounds.bits for wire in block.outputs.values())
            else:
                loads[name] = Load(*self._loadable.cost)
                bits[name] = self._loadable.output_bits
        loads["forward"] += Load(2 * bits["forward"])  # the bins' delay lines
        code_bits = 2 * design.samples_per_symbol * design.dac_bits
        wires = (2 * design.input_bits, bits["forward"] * copies, bits["weights"] * copies, code_bits)
        return Route({Polarised(name, polarisation): loads[name] * copies for name in Pieces._fields}, wires)

    def _filtered(self, polarisation: int, axes: Sequence[Stream]) -> list[Stream]:
        """The samples of I and of Q."""
        pieces = self.stage.filter.pieces_of(polarisation)
        hop = self.stage.filter.hop
        symbols = [(axes[word % 2], word // 2 + hop * blocks_on) for word, blocks_on in pieces.forward.sources]
        bins = self._piece(Polarised("forward", polarisation), pieces.forward, symbols)
        middle = Polarised("weights", polarisation)
        if isinstance(pieces.weights, GraphPiece):
            spectrum = self._piece(middle, pieces.weights, _reads(pieces.weights, bins))
        else:
            spectrum = self._products(middle, bins)
        last = Polarised("inverse", polarisation)
        block = self._piece(last, pieces.inverse, _reads(pieces.inverse, spectrum))
        name = f"sample_{'xy'[polarisation]}"
        with self.site.network.grouped(last):
            return [serialise(self.site.network, name + axis, block[index::2]) for index, axis in enumerate("iq")]

    def _piece(self, group: Polarised, piece: GraphPiece, reads: Sequence[tuple[Stream, int]]) -> list[Stream]:
        """Its outputs. `reads` has a stream and an offset for each of its inputs."""
        block = self._block(group, piece)
        with self.site.network.grouped(group):
            node = self.site.network.node(group.name, block, stride=self.stage.filter.hop)
        labels = self._labels(group, piece)
        node.reads = {port: read for port, read in zip(labels.inputs, reads, strict=True) if port in block.inputs}
        if "saturated" in block.outputs:
            self._flags.append(node.result("saturated"))
        return [_result(node, port) for port in labels.outputs]

    def _products(self, group: Polarised, bins: Sequence[Stream]) -> list[Stream]:
        network = self.site.network
        with network.grouped(group):
            spectrum, flags = self._loadable.connect(group.polarisation, bins)
            # The flags join here, so that only one crosses between dies.
            description = describe("Tells whether any bin of a block saturated.", "saturated = the OR of all inputs")
            node = network.node(f"{group.name}_saturated", description, stride=self.stage.filter.hop)
            self._flags.append(give_any(node, node.name, map(node.take, flags)))
        return spectrum

    def _block(self, group: Polarised, piece: GraphPiece) -> Block:
        """Y shares the module of X wherever its graph is the same."""
        name = group.name if group.polarisation else group.part
        samples = SampleFormat(self.stage.filter.sample_exponent, self.stage.gives.fraction_bits)
        arguments = piece.graph, self._labels(group, piece), samples if group.part == "inverse" else None
        return self.site.network.shared(name, adder_block, *arguments)

    def _labels(self, group: Polarised, piece: GraphPiece) -> GraphLabels:
        return piece_labels(group.part, piece, self.stage.filter.hop)

    @functools.cached_property
    def _loadable(self) -> LoadableWeights:
        assert isinstance(self.stage.filter, LoadableFilter) and self.site.bank
        return LoadableWeights(self.site.network, self.stage.filter, self.site.bank)


def _reads(piece: GraphPiece, before: Sequence[Stream]) -> list[tuple[Stream, int]]:
    return [(before[word], blocks_on) for word, blocks_on in piece.sources]


def _result(node: Node, port: str) -> Stream:
    return node.result(port) if port in node.block.outputs else Stream(port, Range(0, 0))
