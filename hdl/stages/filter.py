"""The transmit filter's logic, in the order of `model/transmitter/reference.py`."""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.adders import adder_block
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.gate import gated, negated_flags
from fiberdpd.hdl.blocks.groups import Polarised
from fiberdpd.hdl.blocks.saturation import saturation_count
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.floor_plan import Route
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import serialise
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.stages.filter import FilterStage
from fiberdpd.model.transmitter.pieces import Piece

_DAC_LUTS_PER_BIT = 4  # of a code: to round, to clip, and to swap and negate


class Logic(StageLogic):
    stage: FilterStage

    def routes(self) -> list[Route]:
        """Each polarisation's three pieces. Only codes are narrow enough to come back, so the DAC joins the last."""
        design = self.stage.filter
        network = self.site.network
        copies = network.lanes_at(design.hop) / network.lanes
        blocks = {name: self._block(name, piece) for name, piece in design.pieces._asdict().items()}
        bits = {
            name: sum(wire.bounds.bits for wire in block.outputs.values()) * copies for name, block in blocks.items()
        }
        code_bits = 2 * design.samples_per_symbol * design.dac_bits
        luts = {name: block.cost["luts"] * copies for name, block in blocks.items()}
        luts["forward"] += 2 * bits["forward"]  # the bins' delay lines
        luts["inverse"] += _DAC_LUTS_PER_BIT * code_bits
        wires = (2 * design.input_bits, bits["forward"], bits["weights"], code_bits)
        return [Route({Polarised(name, index): luts[name] for name in luts}, wires) for index in range(2)]

    def connect(self, given: Field) -> Field:
        design = self.stage.filter
        network = self.site.network
        negated = negated_flags(network, [*map(design.negates, range(design.period))]) if design.alternating else None
        bounds = Range(*design.pieces.forward.graph.ranges[1])
        symbols = gated(network, given, self.site.inputs.symbols, negated, bounds)
        self._flags: list[Stream] = []
        samples = [*self._filtered(0, symbols[:2]), *self._filtered(1, symbols[2:])]
        self.saturations["spectrum"] = saturation_count(network, "spectrum", self._flags)
        return samples

    def _filtered(self, polarisation: int, axes: Sequence[Stream]) -> list[Stream]:
        """The samples of I and of Q."""
        pieces = self.stage.filter.pieces
        hop = self.stage.filter.hop
        symbols = [(axes[word % 2], word // 2 + hop * blocks_on) for word, blocks_on in pieces.forward.sources]
        bins = self._piece(Polarised("forward", polarisation), pieces.forward, symbols)
        spectrum = self._piece(Polarised("weights", polarisation), pieces.weights, _reads(pieces.weights, bins))
        last = Polarised("inverse", polarisation)
        block = self._piece(last, pieces.inverse, _reads(pieces.inverse, spectrum))
        name = f"samples_{'xy'[polarisation]}"
        with self.site.network.grouped(last):
            return [serialise(self.site.network, name + axis, block[index::2]) for index, axis in enumerate("iq")]

    def _piece(self, group: Polarised, piece: Piece, reads: Sequence[tuple[Stream, int]]) -> list[Stream]:
        """Its outputs. `reads` has a stream and an offset for each of its inputs."""
        block = self._block(group.part, piece)
        with self.site.network.grouped(group):
            node = self.site.network.node(group.name, block, stride=self.stage.filter.hop)
        node.reads = {f"x{index}": read for index, read in enumerate(reads) if f"x{index}" in block.inputs}
        if "saturated" in block.outputs:
            self._flags.append(node.result("saturated"))
        return [_result(node, f"y{index}") for index in range(len(piece.graph.outputs))]

    def _block(self, name: str, piece: Piece) -> Block:
        return self.site.network.shared(name, adder_block, piece.graph, name == "inverse")


def _reads(piece: Piece, before: Sequence[Stream]) -> list[tuple[Stream, int]]:
    return [(before[word], blocks_on) for word, blocks_on in piece.sources]


def _result(node: Node, port: str) -> Stream:
    return node.result(port) if port in node.block.outputs else Stream(port, Range(0, 0))
