"""The logic of the pattern memory, which can play stored symbols in a loop in place of the incoming ones.

It is the last optional stage before the predistorter. No later stage starts a period, so this one also makes the
trigger for a scope.
"""

from fiberdpd.hdl.blocks.choice import chosen
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.pattern import played
from fiberdpd.hdl.blocks.trigger import stretched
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
        network = self.site.network
        inputs = self.site.inputs
        settings = self.site.settings
        pattern = played(network, self.stage, settings, self.site.writes)
        trigger = stretched(network, [pattern.starts, inputs.trigger], settings[SOURCE.name])

        description = describe("Puts the pattern in place of the symbols.", "symbol = stored if it plays, else given")
        node = network.node("pattern", description)
        # The multiplexer takes its options one clock after its select flag.
        options = node.take(pattern.symbols, time=1), inputs.take_symbol(node, 1)
        is_playing = node.take(pattern.plays)
        symbol = chosen(node.block, "chosen_symbol", is_playing, options, pattern.symbols.bounds)
        return inputs.with_symbol(node, symbol, self.stage.alphabet)._replace(trigger=trigger)
