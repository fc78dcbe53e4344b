"""The framer, which makes the handshake for a mapper that inserts pilots.

Pilots take the place of data symbols, so more beats must enter the datapath than words of bits come in. The framer
stands before the shell and adds those beats. `hdl/blocks/framing.py` works out the plan that it follows.
"""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

from amaranth.hdl import Array, Const, Mux, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.blocks.framing import BeatPlan, Framing
from fiberdpd.hdl.bus.handshake import HANDSHAKE
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import annotate


class Framer(wiring.Component):
    """The logic that turns the words of bits at `i` into the beats at `o`, and tells the mapper where the pilots stand.

    While `has_bits` is high, each beat of a frame follows the next of `plans`, which repeat. Otherwise the beats pass
    unchanged. The port `framing` has one signal for each stream of the argument `framing`, and describes the beat at
    `o`.

    A frame ends with the beat that sends its last bits. If the core is `free_running`, a gap within a frame counts as
    a word of silence, so the pilots keep their timing.
    """

    def __init__(self, plans: Sequence[BeatPlan], framing: Framing, *, free_running: bool) -> None:
        self._plans = plans
        self._free_running = free_running
        framing_ports = {name: Out(stream.bounds.bits) for name, stream in framing._asdict().items()}
        super().__init__(
            {
                "i": In(HANDSHAKE),
                "o": Out(HANDSHAKE),
                "has_bits": In(1),
                "framing": Out(wiring.Signature(framing_ports)),
            }
        )

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Makes the handshake of a mapper that puts pilots in, so that more beats go on than come. A table has the "
            "plan of each beat: whether it takes a new word, and where its pilots stand.",
            f"plan = plans[beat of the frame mod {len(self._plans)}]",
            latency="0 clocks",
        )
        m = described_module("framer", description)
        beat_moves = _add_wire(m, "moves", self.o.valid & self.o.ready)
        plan = self._add_plan_table(m, beat_moves)
        in_frame = Signal(name="in_frame")
        ending = annotate(Signal(name="ending"), comment="the last word has been taken, and some of it is left")

        reads_input = _add_wire(m, "reads", ~self.has_bits | (plan.takes & ~ending))
        has_word = _add_wire(m, "has_word", self.i.valid & reads_input)
        last_word_seen = _add_wire(m, "has_had_all", (has_word & self.i.last) | ending)
        # No bits are left after this beat: by its plan, or because it would need a word that will not come.
        sends_last_bits = plan.empties | (ending & plan.takes)
        runs_without_input = self.has_bits & (ending | (in_frame & self._free_running))
        m.d.comb += [
            self.i.ready.eq(self.o.ready & reads_input),
            self.o.valid.eq(self.i.valid | runs_without_input),
            self.o.last.eq(Mux(self.has_bits, last_word_seen & sends_last_bits, self.i.last)),
        ]
        with m.If(beat_moves):
            m.d.sync += [in_frame.eq(~self.o.last), ending.eq(last_word_seen & ~self.o.last)]

        framing = self.framing
        m.d.comb += [
            framing.takes.eq(plan.takes),
            framing.present.eq(self.has_bits & has_word),
            framing.has_pilots.eq(self.has_bits),
            framing.first_pilot.eq(plan.first_pilot),
            framing.left.eq(Mux(self.has_bits, plan.left, 0)),
            framing.starts.eq(plan.is_first & (framing.pilot_number == 0)),
        ]
        return m

    def _add_plan_table(self, m: Any, beat_moves: Any) -> Any:
        """Add the table of plans, which is read a beat ahead, and drive `framing.pilot_number`.

        Return the plan of the beat at `o`. It has a wire for each field of `BeatPlan`, and one more, `is_first`, that
        marks the table's first row.
        """
        rows = [plan._asdict() | {"is_first": index == 0} for index, plan in enumerate(self._plans)]
        layout = _smallest_layout(rows)
        table = [Const(layout.const(row).as_bits(), layout.size) for row in rows]
        plan = Signal(layout, name="plan", init=rows[0])
        next_row = Signal(range(len(rows)), name="coming", init=1)
        pilot_number = self.framing.pilot_number
        with m.If(beat_moves & self.o.last):
            m.d.sync += [plan.eq(table[0].value), next_row.eq(1), pilot_number.eq(0)]
        with m.Elif(beat_moves & self.has_bits):
            m.d.sync += [
                plan.eq(Array(table)[next_row]),
                next_row.eq(Mux(next_row == len(rows) - 1, 0, next_row + 1)),
                pilot_number.eq(pilot_number + plan.pilots),
            ]
        return SimpleNamespace(**{name: _add_wire(m, f"plan_{name}", plan[name]) for name in rows[0]})


def _smallest_layout(rows: Sequence[dict[str, int]]) -> data.StructLayout:
    """Return a layout in which each field is just wide enough for its largest value in any row."""
    field_bits = {}
    for name in rows[0]:
        largest = max(int(row[name]) for row in rows)
        field_bits[name] = largest.bit_length()
    return data.StructLayout(field_bits)


def _add_wire(m: Any, name: str, value: Any) -> Any:
    """Return a wire that carries `value`, so that the expression has a name in the Verilog."""
    wire = Signal(len(value), name=name)
    m.d.comb += wire.eq(value)
    return wire
