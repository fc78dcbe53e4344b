"""The logic of the DAC's codes."""

from fiberdpd.hdl.blocks.dac import dac_codes
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.floor_plan import Load
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.dac import CHANNELS, LEVEL, DacStage

_LUTS_PER_BIT = 4  # of a code: to round, to clip, and to swap and negate


class DacLogic(StageLogic):
    stage: DacStage

    def describe(self) -> Description:
        return describe(
            "The codes of the four converters.",
            "code = clip(round(sample * LEVEL)), with the exchanges and the signs of CHANNELS",
        )

    def load_beside_samples(self) -> Load:
        return Load(_LUTS_PER_BIT * self.stage.bits, 1) * float(2 * self.stage.given.rate)

    def connect(self, given: Field) -> Field:
        network = self.site.network
        level = self.site.settings[LEVEL.name]
        channels = self.site.settings[CHANNELS.name]
        codes: Field = []
        counts = []
        for polarisation, samples in enumerate([given[:2], given[2:]]):
            with network.grouped(samples[0].group):
                axes, clipped = dac_codes(network, self.stage, polarisation, samples, level, channels)
            codes += axes
            counts.append(clipped)
        description = describe("Counts the codes that clipped in a beat.", "dac_saturations = those of X + those of Y")
        node = network.node("dac_saturations", description, across=True)
        total = node.block.total(node.name, ((node.take(count), 1) for count in counts))
        self.saturations["dac"] = node.give(node.name, total)
        return codes
