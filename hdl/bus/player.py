"""Who sends: the port, or the core's own source."""

from collections.abc import Collection
from typing import Any

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.handshake import HANDSHAKE
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.model.core.source import MODE_BITS, MODES, SOURCE


class Player(wiring.Component):
    """After each write to SOURCE it ends the frame under way with a silent beat, and waits until that has passed.

    It then lets the port through again, or starts a frame that never ends. So what the source sends is the model's
    frame from its first symbol on. `source` is the register's word as each beat is to have it, and `has_bits` whether
    its mode is one of `bit_modes`.
    """

    def __init__(self, gap_clocks: int, bit_modes: Collection[int]) -> None:
        self._gap_clocks = gap_clocks
        self._bit_modes = bit_modes
        super().__init__({
            "i": In(HANDSHAKE), "o": Out(HANDSHAKE),
            "wanted": In(SOURCE.bits), "written": In(1), "switching": Out(1),
            "source": Out(SOURCE.bits, init=MODES["INPUT"]), "has_bits": Out(1, init=MODES["INPUT"] in bit_modes),
        })  # fmt: skip

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Chooses who sends: the input port, or the core's own source. After a write to SOURCE it closes the "
            f"frame under way with a silent beat, and waits {self._gap_clocks} clocks before the next one.",
            "o = i while passing, and otherwise a frame that never ends",
            latency="0 clocks",
        )
        m = described_module("player", description)
        passing = Signal(name="passing", init=1)
        closing, waiting, sending, asked = (Signal(name=name) for name in ("closing", "waiting", "sending", "asked"))
        wait = Signal(range(self._gap_clocks + 1), name="clocks_to_wait", reset_less=True)
        m.d.comb += self.i.ready.eq(self.o.ready & passing)
        m.d.comb += self.o.valid.eq(Mux(passing, self.i.valid, sending))
        m.d.comb += self.o.last.eq(Mux(passing, self.i.last, closing))
        m.d.comb += self.switching.eq(asked | closing | waiting)

        m.d.sync += wait.eq(Mux(waiting, wait - 1, self._gap_clocks))
        with m.If(closing):
            with m.If(self.o.ready):
                m.d.sync += [closing.eq(0), sending.eq(0), waiting.eq(1)]
        with m.Elif(waiting):
            with m.If(wait == 0):
                mode = self.wanted[:MODE_BITS]
                m.d.sync += [waiting.eq(0), passing.eq(mode == MODES["INPUT"]), sending.eq(mode != MODES["INPUT"])]
                m.d.sync += self.source.eq(self.wanted)
                m.d.sync += self.has_bits.eq(Cat(mode == each for each in self._bit_modes).any())
        with m.Elif(asked):
            m.d.sync += [asked.eq(0), passing.eq(0), closing.eq(1), sending.eq(1)]
            m.d.sync += [self.source.eq(MODES["SILENCE"]), self.has_bits.eq(0)]
        with m.If(self.written):  # even in the middle of a switch, which may have read the older word
            m.d.sync += asked.eq(1)
        return m
