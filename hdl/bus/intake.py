"""From s_axis to the shell: the player and the framer where a core has them, and the words that the shell catches."""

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


class Intake:
    """Adds its parts to `m`, behind the ports of `core`. `handshake` and `word` are for the shell."""

    def __init__(self, m: Any, core: Any, datapath: Datapath, interface: Interface) -> None:
        self._m = m
        self._datapath = datapath
        self._interface = interface
        self._words = self._of_the_port(core.s_axis_tdata)
        self.instances: list[str] = []
        self.handshake: Any = Handshake(core.s_axis_tvalid, core.s_axis_tlast, core.s_axis_tready)
        self.player = self._add_player() if interface.has_source else None
        if datapath.inputs.framing:
            self._add_framing(datapath.inputs.framing, self.player.has_bits if self.player else 1)
        self._words = {stream: values for stream, values in self._words.items() if not stream.bounds.constant}
        self.word = Cat(Cat(value, 0)[: stream.bounds.bits] for stream, each in self._words.items() for value in each)

    def split(self, word: Any) -> dict[Stream, list[Any]]:
        """Such a word, as the datapath's inputs."""
        inputs = {}
        for stream, values in self._words.items():
            inputs[stream] = [word.word_select(lane, stream.bounds.bits) for lane in range(len(values))]
            word = word[len(values) * stream.bounds.bits :]
        return inputs

    def _of_the_port(self, tdata: Any) -> dict[Stream, list[Any]]:
        given = self._datapath.inputs
        lanes = [tdata.word_select(lane, self._interface.input_lane_bits) for lane in range(self._interface.lanes)]
        if self._interface.takes_bits:
            return {given.bits: lanes}
        symbols = [symbol.from_bus(lane, self._datapath.model.alphabet) for lane in lanes]
        code_bits = given.symbols.bounds.bits
        return {
            given.symbols: [each[:code_bits] for each in symbols],
            given.fine: [each[code_bits:] for each in symbols],
        }

    def _add_player(self) -> Player:
        bit_modes = [MODES[f"PRBS{order}"] for order in TAPS] + [MODES["INPUT"]] * self._interface.takes_bits
        player = Player(self._interface.gap_clocks, bit_modes)
        self._append("player", player)
        self._words[self._datapath.settings[SOURCE.name]] = [player.source]
        return player

    def _add_framing(self, framing: Framing, has_bits: Any) -> None:
        alphabet = self._datapath.model.alphabet
        if not alphabet.pilots:
            self._words |= {framing.takes: [has_bits], framing.present: [has_bits]}
            return
        plans = beat_plans(self._interface.lanes // alphabet.pilot_rows, alphabet.pilot_period)
        framer = Framer(plans, framing, runs_on=not self._interface.backpressure)
        self._append("framer", framer)
        self._m.d.comb += framer.has_bits.eq(has_bits)
        self._words |= {stream: [getattr(framer.framing, name)] for name, stream in framing._asdict().items()}

    def _append(self, name: str, part: Any) -> None:
        self._m.submodules[name] = part
        self._m.d.comb += [part.i.valid.eq(self.handshake.valid), part.i.last.eq(self.handshake.last)]
        self._m.d.comb += self.handshake.ready.eq(part.i.ready)
        self.handshake = part.o
        self.instances.append(name)
