"""The output side of the stream shell, in slices narrow enough that no register drives too many bits."""

from typing import Any

from amaranth.hdl import Module, Mux, ResetSignal, Signal
from amaranth.lib import wiring
from amaranth.lib.fifo import SyncFIFOBuffered
from amaranth.lib.wiring import In, Out

SLICE_BITS = 224


class QueueSlice(wiring.Component):
    """Some bits of the output queue, with a control of its own. Latency: 2.

    `ready` goes straight to a register. So a beat leaves the queue as soon as it is shown, and is shown again from
    `held` if the clock after tells that it was not taken.
    """

    def __init__(self, bits: int, depth: int) -> None:
        self._depth = depth
        super().__init__({
            "given": In(bits), "arrives": In(1), "data": Out(bits), "valid": Out(1), "ready": In(1),
            "level": Out(range(depth + 2)),
        })  # fmt: skip

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        m.submodules.queue = queue = SyncFIFOBuffered(width=len(self.data), depth=self._depth + 1)
        shown, taken = Signal(name="shown_copy"), Signal(name="ready_copy", reset_less=True)
        held, stalled = Signal(len(self.data), name="held", reset_less=True), Signal(name="stalled")
        m.d.sync += [shown.eq(self.valid), taken.eq(self.ready), held.eq(self.data)]
        m.d.comb += [stalled.eq(shown & ~taken), queue.r_en.eq(~stalled), self.level.eq(queue.level)]
        m.d.comb += [queue.w_data.eq(self.given), queue.w_en.eq(self.arrives)]
        m.d.comb += [self.valid.eq(stalled | queue.r_rdy), self.data.eq(Mux(stalled, held, queue.r_data))]
        return m


class RegisterSlice(wiring.Component):
    """Some bits of a free-running core's output register: zero where no beat arrives. Latency: 1."""

    def __init__(self, bits: int) -> None:
        super().__init__({"given": In(bits), "valid": In(1), "wanted": In(1), "data": Out(bits)})

    def elaborate(self, platform: Any) -> Any:
        m, word = Module(), Signal(len(self.data), name="word", reset_less=True)
        m.d.sync += word.eq(Mux(self.valid & self.wanted & ~ResetSignal(), self.given, 0))
        m.d.comb += self.data.eq(word)
        return m
