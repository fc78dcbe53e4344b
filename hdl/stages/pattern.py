"""The logic of the pattern memory, which can play stored symbols in a loop in place of the incoming ones.

It is the last optional stage before the predistorter. No later stage starts a period, so this one also makes the
trigger for a scope.
"""

from fiberdpd.hdl.blocks.choice import choose_word
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.pattern import pattern_memory_streams
from fiberdpd.hdl.blocks.trigger import stretch_trigger
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.stages.logic import Feeder
from fiberdpd.model.core.pattern import PatternStage
from fiberdpd.model.core.source import SOURCE


class PatternLogic(Feeder):
    stage: PatternStage

    def describe(self) -> Description:
        return describe(
            "The pattern memory, which plays stored symbols in a loop, and the trigger for a scope.",
            "symbol[t] = pattern[t mod its length] while SOURCE chooses it, else the symbol that was given",
        )

    def feed(self) -> Inputs:
        network = self.context.network
        inputs = self.context.inputs
        settings = self.context.settings
        pattern = pattern_memory_streams(network, self.stage, settings, self.context.writes)
        trigger = stretch_trigger(network, [pattern.starts, inputs.trigger], settings[SOURCE.name])

        description = describe("Puts the pattern in place of the symbols.", "symbol = stored if it plays, else given")
        node = network.node("pattern", description)
        # The multiplexer takes its options one clock after its select flag.
        options = node.take(pattern.symbols, time=1), inputs.take_symbol(node, 1)
        is_playing = node.take(pattern.plays)
        symbol = choose_word(node.block, "chosen_symbol", is_playing, options, pattern.symbols.bounds)
        return inputs.with_symbol(node, symbol, self.stage.alphabet)._replace(trigger=trigger)
