"""AXI4-Stream around a datapath that has no reset and no handshake of its own."""

from typing import Any

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.queue import SLICE_BITS, QueueSlice, RegisterSlice
from fiberdpd.hdl.graph.description import Description, clocks_text, describe, described_module
from fiberdpd.hdl.graph.marks import comment_ports, marked, noted
from fiberdpd.hdl.graph.pipeline import MOST_LOADS

# Steps that can still land in the queue after it has asked for a stop, beyond those of the lead.
_QUEUE_SLACK = 4


def queue_depth(lead_clocks: int) -> int:
    return 8 if lead_clocks <= 2 else 32


class StreamShell(wiring.Component):
    """Moves the datapath one step for each beat taken, and feeds it silence between frames.

    After a reset it flushes for `clear_steps` before it takes a beat. With back-pressure it also leaves
    `gap_steps` of silence after a frame's last beat, so that frames never meet. Without, it steps on every
    clock and an idle input is silence. `data` and `tags` are valid in the clock after `step`.

    The datapath runs `lead_clocks` behind, while `step` spreads to every block. No port's path goes beyond the
    shell, and none leads from an input to an output.
    """

    def __init__(
        self, in_bits: int, out_bits: int, clear_steps: int, gap_steps: int, backpressure: bool, lead_clocks: int = 0
    ) -> None:
        self._lead_clocks = lead_clocks
        self._clear_steps = clear_steps
        self._gap_steps = gap_steps
        self._backpressure = backpressure
        super().__init__({
            "s_data": In(in_bits), "s_valid": In(1), "s_last": In(1), "s_ready": Out(1),
            "m_data": Out(out_bits), "m_valid": Out(1), "m_last": Out(1), "m_user": Out(1), "m_ready": In(1),
            "changed": In(1),  # a setting is changing at this clock's end: mark the next beat
            "step": Out(1), "moving": Out(1), "clearing": Out(1, init=1),
            "data": Out(in_bits), "tags": Out(3),
            "result": In(out_bits), "result_tags": In(3), "result_taken": Out(1), "arriving": Out(1),
        })  # fmt: skip
        comment_ports(
            self,
            changed="a setting changes at the end of this clock, so the next beat gets tuser",
            step="the datapath moves in the next clock",
            moving="step, a clock later",
            clearing="the datapath is being flushed",
            data="for the datapath; zero in silence",
            tags="{changed, last, valid}",
            result_tags="the tags, behind the datapath",
            result_taken="the result is a beat, and goes out",
            arriving="the datapath's output moves in this clock",
        )

    @staticmethod
    def latency(backpressure: bool) -> int:
        """Clocks beyond the datapath's: two input registers, and the queue or the output register."""
        return 4 if backpressure else 3

    def _describe(self) -> Description:
        flow = "It never stalls, and an idle input is silence."
        if self._backpressure:
            flow = (
                f"It stalls when the output queue fills, and leaves {self._gap_steps} steps of silence after a frame."
            )
        return describe(
            "Puts AXI4-Stream around the datapath, which has no reset and no handshake of its own. "
            f"After a reset it flushes the datapath for {self._clear_steps} steps. {flow}",
            "step = a beat was taken, or there is room and no frame is under way",
            latency=f"{clocks_text(self.latency(self._backpressure))} beyond that of the datapath",
        )

    def elaborate(self, platform: Any) -> Any:
        m = described_module("shell", self._describe())
        taken = Signal()
        caught = Signal()
        caught_data = Signal(len(self.s_data), reset_less=True)
        caught_last = Signal(reset_less=True)
        room, in_frame, unmarked, is_open = (Signal(name=name) for name in ("room", "in_frame", "unmarked", "is_open"))
        wait = Signal(range(max(self._clear_steps, self._gap_steps) + 1), name="steps_to_wait", init=self._clear_steps)

        noted(room, comment="the output queue can take all that is under way")
        noted(in_frame, comment="a frame's last beat has not come yet")
        noted(unmarked, comment="a setting has changed since the last beat")
        noted(is_open, comment="no flush and no gap is under way")

        m.d.comb += [self.s_ready.eq(room & is_open), taken.eq(self.s_valid & self.s_ready)]
        m.d.sync += [caught.eq(taken), caught_data.eq(self.s_data), caught_last.eq(self.s_last)]
        m.d.sync += [self.step.eq(taken | room & ~in_frame), self.moving.eq(self.step)]
        for low in range(0, len(caught_data), MOST_LOADS):
            copy = marked(Signal(name=f"caught_copy{low // MOST_LOADS}"), "copy")
            m.d.sync += copy.eq(taken)
            bits = caught_data[low : low + MOST_LOADS]
            word = Signal.like(bits, name=f"data_from_bit{low}", reset_less=True)
            m.d.sync += word.eq(Mux(copy, bits, 0))
            m.d.comb += self.data[low : low + len(word)].eq(word)
        m.d.sync += self.tags.eq(Mux(caught, Cat(1, caught_last, unmarked), 0))
        m.d.sync += unmarked.eq(self.changed | unmarked & ~caught)
        m.d.sync += self.clearing.eq(self.clearing & ~is_open)
        with m.If(room & ~is_open):
            m.d.sync += [wait.eq(wait - 1), is_open.eq(wait == 1)]

        # What was in the datapath at a reset comes out while it is clearing, and is dropped here.
        valid = self.result_tags[0]
        sideband = self.result_tags[1:]
        arriving = self.moving
        for index in range(self._lead_clocks):
            later = Signal(name=f"moving_d{index + 1}")
            m.d.sync += later.eq(arriving)
            arriving = later
        m.d.comb += [self.arriving.eq(arriving & ~self.clearing), self.result_taken.eq(self.arriving & valid)]
        result = Cat(self.result, sideband)
        output = Cat(self.m_data, self.m_last, self.m_user)
        slices = [slice(low, low + SLICE_BITS) for low in range(0, len(result), SLICE_BITS)]
        if not self._backpressure:
            m.d.sync += [room.eq(1), self.m_valid.eq(self.result_taken)]
            for index, bits in enumerate(slices):
                m.submodules[f"slice{index}"] = last = RegisterSlice(len(result[bits]))
                m.d.comb += [last.given.eq(result[bits]), last.valid.eq(valid), last.wanted.eq(self.arriving)]
                m.d.comb += output[bits].eq(last.data)
            return m

        with m.If(taken):
            m.d.sync += in_frame.eq(~self.s_last)
            with m.If(self.s_last):
                m.d.sync += [is_open.eq(0), wait.eq(self._gap_steps)]
        depth = queue_depth(self._lead_clocks)
        for index, bits in enumerate(slices):
            title = "queue" if bits is slices[-1] else "queue_follower"  # only the last one's flags are used
            m.submodules[f"slice{index}"] = queue = QueueSlice(len(result[bits]), depth, title)
            m.d.comb += [queue.given.eq(result[bits]), queue.arrives.eq(self.result_taken)]
            m.d.comb += [queue.ready.eq(self.m_ready), output[bits].eq(queue.data)]
        m.d.sync += room.eq(queue.level <= depth - _QUEUE_SLACK - self._lead_clocks)
        m.d.comb += self.m_valid.eq(queue.valid)
        return m
