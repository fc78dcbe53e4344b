"""The logic of the mapper, which turns bits into symbols and inserts the pilots.

It is an optional stage before the predistorter. Its bits come from the input port or from the source's PRBS.
"""

from fiberdpd.hdl.blocks.gearbox import Slots, make_room_for_pilots
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.blocks.points import map_to_symbols
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.node import Stream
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
        network = self.context.network
        inputs = self.context.inputs
        mapper = self.stage.mapper
        framing = inputs.framing
        assert framing
        if not mapper.alphabet.pilots:
            return map_to_symbols(network, mapper, Slots(inputs.bits, framing.present), inputs)

        slots = make_room_for_pilots(network, mapper.alphabet, inputs.bits, framing)
        inputs = map_to_symbols(network, mapper, slots, inputs)
        if inputs.trigger.bounds.zero:
            return inputs
        return inputs._replace(trigger=self._period_starts(inputs.trigger, framing.starts))

    def _period_starts(self, bits_start: Stream, pilots_start: Stream) -> Stream:
        """Return a flag for the start of a period of the symbols, where the bits and the pilots both start anew."""
        description = describe("Tells where a period starts.", "both_start = the bits start and the pilots start")
        node = self.context.network.node("both_start", description, across=True)
        both_start = node.take(bits_start).value & node.take(pilots_start).value
        return node.give(node.name, node.block.register(node.name, both_start, FLAG, time=0, luts=1))
