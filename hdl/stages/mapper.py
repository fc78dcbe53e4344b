"""The logic of the mapper."""

from fiberdpd.hdl.blocks.gearbox import Slots, with_room
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.points import mapped
from fiberdpd.hdl.graph.wire import FLAG
from fiberdpd.hdl.stages.logic import Feeder
from fiberdpd.model.core.mapper import MapperStage


class MapperLogic(Feeder):
    stage: MapperStage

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
        node = network.node("both_start", across=True)
        both = node.take(inputs.trigger).value & node.take(framing.starts).value
        return inputs._replace(trigger=node.give(node.name, node.block.register(both, FLAG, 0, "both", 1)))
