"""The handshake of a mapper that puts pilots in: more beats go on than come."""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from amaranth.hdl import Array, Const, Mux, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.blocks.framing import BeatPlan, Framing
from fiberdpd.hdl.bus.handshake import HANDSHAKE
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import noted


class Framer(wiring.Component):
    """Follows `plans` while `has_bits` is high, and else lets the beats pass. `framing` belongs to the beat at `o`.

    A frame ends with the beat that sends its last bits. If it `runs_on`, a gap within a frame is a word of silence,
    and the pilots keep their time.
    """

    def __init__(self, plans: Sequence[BeatPlan], framing: Framing, runs_on: bool) -> None:
        self._plans = plans
        self._runs_on = runs_on
        fields = {name: Out(stream.bounds.bits) for name, stream in framing._asdict().items()}
        super().__init__(
            {"i": In(HANDSHAKE), "o": Out(HANDSHAKE), "has_bits": In(1), "framing": Out(wiring.Signature(fields))}
        )

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Makes the handshake of a mapper that puts pilots in, so that more beats go on than come. A table has the "
            "plan of each beat: whether it takes a new word, and where its pilots stand.",
            f"plan = plans[beat of the frame mod {len(self._plans)}]",
            latency="0 clocks",
        )
        m = described_module("framer", description)
        moves = _named(m, "moves", self.o.valid & self.o.ready)
        plan = self._add_plan(m, moves)
        in_frame = Signal(name="in_frame")
        ending = noted(Signal(name="ending"), comment="the last word has been taken, and some of it is left")

        reads = _named(m, "reads", ~self.has_bits | plan.takes & ~ending)
        has_word = _named(m, "has_word", self.i.valid & reads)
        has_had_all = _named(m, "has_had_all", has_word & self.i.last | ending)
        sends_the_rest = plan.empties | ending & plan.takes
        m.d.comb += self.i.ready.eq(self.o.ready & reads)
        m.d.comb += self.o.valid.eq(self.i.valid | self.has_bits & (ending | in_frame & self._runs_on))
        m.d.comb += self.o.last.eq(Mux(self.has_bits, has_had_all & sends_the_rest, self.i.last))
        with m.If(moves):
            m.d.sync += [in_frame.eq(~self.o.last), ending.eq(has_had_all & ~self.o.last)]

        framing = self.framing
        m.d.comb += [framing.takes.eq(plan.takes), framing.present.eq(self.has_bits & has_word)]
        m.d.comb += [framing.has_pilots.eq(self.has_bits), framing.first_pilot.eq(plan.first_pilot)]
        m.d.comb += framing.left.eq(Mux(self.has_bits, plan.left, 0))
        m.d.comb += framing.starts.eq(plan.is_first & (framing.pilot_number == 0))
        return m

    def _add_plan(self, m: Any, moves: Any) -> Any:
        """That of the beat at `o`, from a table that is read a beat ahead."""
        rows = [plan._asdict() | {"is_first": index == 0} for index, plan in enumerate(self._plans)]
        layout = data.StructLayout({name: max(int(row[name]) for row in rows).bit_length() for name in rows[0]})
        words = [layout.const(row).as_bits() for row in rows]
        plan = Signal(layout, name="plan", init=rows[0])
        coming = Signal(range(len(rows)), name="coming", init=1)
        number = self.framing.pilot_number
        with m.If(moves & self.o.last):
            m.d.sync += [plan.eq(words[0]), coming.eq(1), number.eq(0)]
        with m.Elif(moves & self.has_bits):
            m.d.sync += plan.eq(Array(Const(word, layout.size) for word in words)[coming])
            m.d.sync += [coming.eq(Mux(coming == len(rows) - 1, 0, coming + 1)), number.eq(number + plan.pilots)]
        return SimpleNamespace(**{name: _named(m, f"plan_{name}", plan[name]) for name in rows[0]})


def _named(m: Any, name: str, value: Any) -> Any:
    wire = Signal(len(value), name=name)
    m.d.comb += wire.eq(value)
    return wire
