"""The logic of the source: the port's data passes only while SOURCE says so, and a PRBS's bits take its place."""

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.choice import chosen
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.prbs import prbs_words
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Wire
from fiberdpd.hdl.stages.logic import Feeder
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE, SourceStage
from fiberdpd.model.symbols.mapper import Mapper


class SourceLogic(Feeder):
    stage: SourceStage

    def describe(self) -> Description:
        return describe(
            "The test source. The input passes only while SOURCE says so, and a PRBS can take its place.",
            "data[t] = the input, the bits of a PRBS, or silence",
        )

    def feed(self) -> Inputs:
        network = self.site.network
        inputs = self.site.inputs
        alphabet = self.stage.alphabet
        passes = self._passes()
        own = inputs.bits
        if inputs.framing:
            lane_bits = Mapper(alphabet).pair_bits
            own, starts = prbs_words(network, lane_bits, self.site.settings[SOURCE.name], inputs.framing.takes)
            inputs = inputs._replace(trigger=starts)

        description = describe(
            "Lets the input pass, or shuts it out.", "out = the input if it passes, else the test source"
        )
        node = network.node("source", description)
        flag = node.take(passes)
        if self.site.hardware.takes_bits:
            words = node.take(inputs.bits, time=1), node.take(own, time=1)
            bits = chosen(node.block, "source_bits", flag, words, own.bounds)
            return inputs._replace(bits=node.give("source_bits", bits))
        words = inputs.take_symbol(node, 1), Wire.of(0)
        word = chosen(node.block, "chosen_symbol", flag, words, symbol.whole_range(alphabet))
        return inputs.with_symbol(node, word, alphabet)._replace(bits=own)

    def _passes(self) -> Stream:
        description = describe("Tells whether the input passes.", "input_passes = (SOURCE.MODE is INPUT)")
        node = self.site.network.node("input_passes", description, across=True)
        mode = node.take(self.site.settings[SOURCE.name]).value[:MODE_BITS]
        return node.give(node.name, node.block.register(node.name, mode == MODES["INPUT"], FLAG, 0, 1))
