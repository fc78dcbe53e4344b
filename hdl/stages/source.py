"""The logic of the source: the port's data passes only while SOURCE says so, and a PRBS's bits take its place."""

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.choice import chosen
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.prbs import prbs_words
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import FLAG, Wire
from fiberdpd.hdl.stages.logic import Feeder
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE, SourceStage
from fiberdpd.model.symbols.mapper import Mapper


class SourceLogic(Feeder):
    stage: SourceStage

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

        node = network.node("source")
        flag = node.take(passes)
        if self.site.hardware.takes_bits:
            words = node.take(inputs.bits, time=1), node.take(own, time=1)
            return inputs._replace(bits=node.give("source_bits", chosen(node.block, "bits", flag, *words, own.bounds)))
        word = chosen(node.block, "symbol", flag, inputs.take_symbol(node, 1), Wire.of(0), symbol.whole_range(alphabet))
        return inputs.with_symbol(node, word, alphabet)._replace(bits=own)

    def _passes(self) -> Stream:
        node = self.site.network.node("source_passes", across=True)
        mode = node.take(self.site.settings[SOURCE.name]).value[:MODE_BITS]
        return node.give(node.name, node.block.register(mode == MODES["INPUT"], FLAG, 0, "passes", 1))
