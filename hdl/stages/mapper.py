"""The logic of the mapper."""

from fiberdpd.hdl.blocks.gearbox import Slots, with_room
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.points import mapped
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.hdl.stages.logic import Feeder
from fiberdpd.model.core.mapper import MapperStage


class MapperLogic(Feeder):
    stage: MapperStage

    def describe(self) -> Description:
        return describe(
            "The mapper, which turns bits into symbols and puts any pilots between them.",
            "symbol[t] = points[the next bits], or a pilot",
        )

    def feed(self) -> Inputs:
        network = self.site.network
        inputs = self.site.inputs
        mapper = self.stage.mapper
        framing = inputs.framing
        assert framing
        if not mapper.alphabet.pilots:
            return mapped(network, mapper, Slots(inputs.bits, framing.present), inputs)
        inputs = mapped(network, mapper, with_room(network, mapper.alphabet, inputs.bits, framing), inputs)
        if inputs.trigger.bounds.zero:
            return inputs
        # A period starts only where the bits and the pilots both do.
        description = describe("Tells where a period starts.", "both_start = the bits start and the pilots start")
        node = network.node("both_start", description, across=True)
        both = node.take(inputs.trigger).value & node.take(framing.starts).value
        return inputs._replace(trigger=node.give(node.name, node.block.register(node.name, both, FLAG, 0, 1)))
