"""The logic of the test source, which is the first of the optional stages before the predistorter.

The input port's data passes only while the register SOURCE says so. Otherwise silence or the bits of a PRBS take its
place, and the mapper turns those bits into symbols.
"""

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.choice import choose_word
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
        network = self.context.network
        inputs = self.context.inputs
        alphabet = self.stage.alphabet
        input_passes = self._input_passes()
        test_bits = inputs.bits  # a core with no mapper has no bits, and so no PRBS
        if inputs.framing:
            bits_per_lane = Mapper(alphabet).pair_bits
            source_setting = self.context.settings[SOURCE.name]
            test_bits, period_starts = prbs_words(network, bits_per_lane, source_setting, inputs.framing.takes)
            inputs = inputs._replace(trigger=period_starts)

        description = describe(
            "Lets the input pass, or shuts it out.", "out = the input if it passes, else the test source"
        )
        node = network.node("source", description)
        select = node.take(input_passes)  # the multiplexer takes its options one clock after this flag
        if self.context.hardware.takes_bits:
            options = node.take(inputs.bits, time=1), node.take(test_bits, time=1)
            bits = choose_word(node.block, "source_bits", select, options, test_bits.bounds)
            return inputs._replace(bits=node.give("source_bits", bits))

        # The port carries symbols. They give way to silence, and the test bits reach the mapper beside them.
        options = inputs.take_symbol(node, 1), Wire.of(0)
        symbol_word = choose_word(node.block, "chosen_symbol", select, options, symbol.exact_symbol_range(alphabet))
        return inputs.with_symbol(node, symbol_word, alphabet)._replace(bits=test_bits)

    def _input_passes(self) -> Stream:
        """Return a flag for each beat in which SOURCE selects the input port."""
        description = describe("Tells whether the input passes.", "input_passes = (SOURCE.MODE is INPUT)")
        node = self.context.network.node("input_passes", description, across=True)
        mode = node.take(self.context.settings[SOURCE.name]).value[:MODE_BITS]
        return node.give(node.name, node.block.register(node.name, mode == MODES["INPUT"], FLAG, time=0, luts=1))
