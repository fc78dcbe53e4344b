"""The path from `s_axis` to the shell, through the player and the framer where a core has them.

The shell registers one plain word per beat. This file packs into that word all that the datapath needs with a beat,
and unpacks it again behind the shell.
"""

from typing import Any

from amaranth.hdl import Cat

from fiberdpd.hdl.blocks import symbol
from fiberdpd.hdl.blocks.framing import Framing, beat_plans
from fiberdpd.hdl.bus.framer import Framer
from fiberdpd.hdl.bus.handshake import Handshake
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.player import Player
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.core.source import MODES, SOURCE
from fiberdpd.model.symbols.prbs import TAPS

# The Amaranth values that feed input streams of the datapath: one per lane, or a single one for the whole beat.
StreamValues = dict[Stream, list[Any]]


class Intake:
    """The logic between the `s_axis` ports of `core` and the shell. Making an `Intake` adds it to the module `m`.

    Attributes:
        handshake: The handshake for the shell's input stream.
        player: The player, if the core has a source.
        instance_names: The names of the submodules that were added to `m`.
    """

    def __init__(self, m: Any, core: Any, datapath: Datapath, interface: Interface) -> None:
        self._m = m
        self._datapath = datapath
        self._interface = interface
        self.handshake: Any = Handshake(core.s_axis_tvalid, core.s_axis_tlast, core.s_axis_tready)
        self.player: Player | None = None
        self.instance_names: list[str] = []

        values = self._decode_port(core.s_axis_tdata)
        has_bits: Any = 1  # with no source, a mapper gets the port's bits in every beat
        if interface.has_source:
            self.player = self._add_player()
            values[datapath.settings[SOURCE.name]] = [self.player.source]
            has_bits = self.player.has_bits
        if datapath.inputs.framing:
            values |= self._add_framing(datapath.inputs.framing, has_bits)
        self._values = {stream: values[stream] for stream in values if not stream.bounds.constant}

    def pack_beat(self) -> Any:
        """Return the word for the shell's input. It holds stream after stream, each with its lane 0 lowest."""
        fields = []
        for stream, values in self._values.items():
            # `Cat` also takes a plain integer, which cannot be sliced.
            fields += [Cat(value, 0)[: stream.bounds.bits] for value in values]
        return Cat(fields)

    def unpack_beat(self, word: Any) -> StreamValues:
        """Split a word that is laid out as `pack_beat`'s into the values of the datapath's input streams."""
        inputs = {}
        for stream, values in self._values.items():
            inputs[stream] = [word.word_select(lane, stream.bounds.bits) for lane in range(len(values))]
            word = word[len(values) * stream.bounds.bits :]
        return inputs

    def _decode_port(self, tdata: Any) -> StreamValues:
        """Return the lanes of `s_axis_tdata` in the datapath's form: as bits, or as symbols and their fine bits."""
        streams = self._datapath.inputs
        lanes = [tdata.word_select(lane, self._interface.input_lane_bits) for lane in range(self._interface.lanes)]
        if self._interface.takes_bits:
            return {streams.bits: lanes}
        symbol_words = [symbol.from_bus(lane, self._datapath.model.alphabet) for lane in lanes]
        code_bits = streams.symbols.bounds.bits
        return {
            streams.symbols: [word[:code_bits] for word in symbol_words],
            streams.fine_bits: [word[code_bits:] for word in symbol_words],
        }

    def _add_player(self) -> Player:
        bit_modes = [MODES[f"PRBS{order}"] for order in TAPS]
        if self._interface.takes_bits:
            bit_modes.append(MODES["INPUT"])
        player = Player(self._interface.gap_clocks, bit_modes)
        self._extend_handshake("player", player)
        return player

    def _add_framing(self, framing: Framing, has_bits: Any) -> StreamValues:
        """Return the values of the mapper's `framing` streams. Only a signal with pilots needs a framer for them."""
        alphabet = self._datapath.model.alphabet
        if not alphabet.pilots:
            return {framing.takes: [has_bits], framing.present: [has_bits]}
        lanes_per_subcarrier = self._interface.lanes // alphabet.pilot_rows
        plans = beat_plans(lanes_per_subcarrier, alphabet.pilot_period)
        framer = Framer(plans, framing, free_running=not self._interface.backpressure)
        self._extend_handshake("framer", framer)
        self._m.d.comb += framer.has_bits.eq(has_bits)
        return {stream: [getattr(framer.framing, name)] for name, stream in framing._asdict().items()}

    def _extend_handshake(self, instance_name: str, component: Any) -> None:
        """Add a component with the handshake ports `i` and `o` at the end of the path to the shell."""
        self._m.submodules[instance_name] = component
        self._m.d.comb += [
            component.i.valid.eq(self.handshake.valid),
            component.i.last.eq(self.handshake.last),
            self.handshake.ready.eq(component.i.ready),
        ]
        self.handshake = component.o
        self.instance_names.append(instance_name)
