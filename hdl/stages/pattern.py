"""The logic of the pattern memory and, since it is the last to know of a period, of the trigger."""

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
        site = self.site
        pattern = played(site.network, self.stage, site.settings, site.writes)
        trigger = stretched(site.network, [pattern.starts, site.inputs.trigger], site.settings[SOURCE.name])
        description = describe("Puts the pattern in place of the symbols.", "symbol = stored if it plays, else given")
        node = site.network.node("pattern", description)
        words = node.take(pattern.symbols, time=1), site.inputs.take_symbol(node, 1)
        word = chosen(node.block, "chosen_symbol", node.take(pattern.plays), words, pattern.symbols.bounds)
        return site.inputs.with_symbol(node, word, self.stage.alphabet)._replace(trigger=trigger)
