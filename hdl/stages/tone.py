"""The logic of the tone. Codes are too wide to cross between dies for it, so each die that has any makes its own."""

from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.tone import tone_codes, with_tone
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.floor_plan import Load
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.stages.logic import StageLogic
from fiberdpd.model.core.tone import ToneStage

_PHASE_LUTS = 32
_LUTS_PER_BIT = 7  # of a code: the table, and the choice on either axis


class ToneLogic(StageLogic):
    stage: ToneStage

    def describe(self) -> Description:
        return describe(
            "The test tone, which can take the place of the codes of one converter.",
            "code[n] = round(amplitude * cos(2 pi n step)) on the chosen channel, while SOURCE chooses the tone",
        )

    def load_beside_samples(self) -> Load:
        return Load(_PHASE_LUTS + _LUTS_PER_BIT * self.stage.given.bits, 1) * float(self.stage.given.rate)

    def connect(self, given: Field) -> Field:
        site = self.site
        tones: dict[int, Stream] = {}  # by die
        result = []
        for channel, codes in enumerate(given):
            die = site.floor_plan.die_of(codes.group)
            with site.network.grouped(codes.group):
                if die not in tones:
                    tones[die] = tone_codes(
                        site.network, f"tone_die{die}" if die else "tone_code", self.stage, site.settings
                    )
                result.append(with_tone(site.network, channel, codes, tones[die], site.settings))
        return result
