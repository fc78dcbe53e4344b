"""AXI4-Stream around a datapath that has no reset and no handshake of its own."""

from typing import Any

from amaranth.hdl import Cat, Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.fifo import SyncFIFOBuffered
from amaranth.lib.wiring import In, Out

QUEUE_DEPTH = 8
# Steps that can still land in the queue after it has asked for a stop.
_QUEUE_SLACK = 4


class StreamShell(wiring.Component):
    """Moves the datapath one step for each beat taken, and feeds it silence between frames.

    After a reset it flushes for `clear_steps` before it takes a beat. With back-pressure it also leaves
    `gap_steps` of silence after a frame's last beat, so that frames never meet. Without, it steps on every
    clock and an idle input is silence. `data` and `tags` are valid in the clock after `step`.

    `step` reaches every block of every lane, so it is a register, and no port's path goes beyond the shell.
    """

    def __init__(self, in_bits: int, out_bits: int, clear_steps: int, gap_steps: int, backpressure: bool) -> None:
        self._clear_steps, self._gap_steps, self._backpressure = clear_steps, gap_steps, backpressure
        super().__init__({
            "s_data": In(in_bits), "s_valid": In(1), "s_last": In(1), "s_ready": Out(1),
            "m_data": Out(out_bits), "m_valid": Out(1), "m_last": Out(1), "m_user": Out(1), "m_ready": In(1),
            "changed": In(1),  # a setting is changing at this clock's end: mark the next beat
            "step": Out(1), "moving": Out(1), "clearing": Out(1, init=1),
            "data": Out(in_bits), "tags": Out(3),
            "result": In(out_bits), "result_tags": In(3), "result_taken": Out(1),
        })  # fmt: skip

    @staticmethod
    def latency(backpressure: bool) -> int:
        """Clocks beyond the datapath's: two input registers, and the queue or the output register."""
        return 4 if backpressure else 3

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        taken, caught = Signal(), Signal()
        caught_data = Signal(len(self.s_data), reset_less=True)
        caught_last = Signal(reset_less=True)
        room, in_frame, unmarked, is_open = (Signal(name=name) for name in ("room", "in_frame", "unmarked", "is_open"))
        wait = Signal(range(max(self._clear_steps, self._gap_steps) + 1), init=self._clear_steps)

        m.d.comb += [self.s_ready.eq(room & is_open), taken.eq(self.s_valid & self.s_ready)]
        m.d.sync += [caught.eq(taken), caught_data.eq(self.s_data), caught_last.eq(self.s_last)]
        m.d.sync += [self.step.eq(taken | room & ~in_frame), self.moving.eq(self.step)]
        m.d.sync += self.data.eq(Mux(caught, caught_data, 0))
        m.d.sync += self.tags.eq(Mux(caught, Cat(1, caught_last, unmarked), 0))
        m.d.sync += unmarked.eq(self.changed | unmarked & ~caught)
        m.d.sync += self.clearing.eq(self.clearing & ~is_open)
        with m.If(room & ~is_open):
            m.d.sync += [wait.eq(wait - 1), is_open.eq(wait == 1)]

        # What was in the datapath at a reset comes out while it is clearing, and is dropped here.
        valid, sideband = self.result_tags[0], self.result_tags[1:]
        m.d.comb += self.result_taken.eq(self.moving & valid & ~self.clearing)
        result, output = Cat(self.result, sideband), Cat(self.m_data, self.m_last, self.m_user)
        if not self._backpressure:
            m.d.sync += [room.eq(1), self.m_valid.eq(self.result_taken), output.eq(Mux(self.result_taken, result, 0))]
            return m

        with m.If(taken):
            m.d.sync += in_frame.eq(~self.s_last)
            with m.If(self.s_last):
                m.d.sync += [is_open.eq(0), wait.eq(self._gap_steps)]
        m.submodules.queue = queue = SyncFIFOBuffered(width=len(result), depth=QUEUE_DEPTH + 1)
        m.d.sync += room.eq(queue.level <= QUEUE_DEPTH - _QUEUE_SLACK)
        m.d.comb += [queue.w_data.eq(result), queue.w_en.eq(self.result_taken)]
        m.d.comb += [output.eq(queue.r_data), self.m_valid.eq(queue.r_rdy), queue.r_en.eq(self.m_ready)]
        return m
