"""The logic of the correction for the modulator's sine."""

from fiberdpd.hdl.blocks import sine
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.floor_plan import Load
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.dac import LEVEL
from fiberdpd.model.core.sine import SineStage

_LUTS_A_SAMPLE = 36


class SineLogic(StageLogic):
    stage: SineStage

    def describe(self) -> Description:
        return describe(
            "The correction for the sine of the modulator, on each of the four paths.",
            "out = sample + cubic * level^2 * (sample / full scale)^3 * full scale",
        )

    def load_beside_samples(self) -> Load:
        return Load(_LUTS_A_SAMPLE, 1) * float(2 * self.stage.given.rate)

    def connect(self, given: Field) -> Field:
        network = self.site.network
        square = sine.level_squared(network, self.site.settings[LEVEL.name])
        bank = self.site.bank if self.stage.loadable else None
        result = []
        for path, samples in enumerate(given):
            with network.grouped(samples.group):
                strength = sine.strength(network, self.stage, path, square, bank)
                result.append(sine.corrected(network, self.stage, path, samples, strength))
        return result
