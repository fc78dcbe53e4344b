"""The output side of the stream shell, in slices narrow enough that no register drives too many bits."""

from typing import Any

from amaranth.hdl import Mux, ResetSignal, Signal
from amaranth.lib import wiring
from amaranth.lib.memory import Memory
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import as_attributes, comment_ports, marked, noted

SLICE_BITS = 224


class QueueSlice(wiring.Component):
    """Some bits of the output queue, with a control of its own. Latency: 2.

    `ready` goes straight to a register. So a beat leaves the queue as soon as it is shown, and is shown again from
    `held` if the clock after tells that it was not taken. `depth` is a power of two.

    Amaranth's own FIFO would do, but its pointers cannot be marked, and synthesis would merge those of all slices.
    """

    def __init__(self, bits: int, depth: int, title: str = "queue") -> None:
        self._depth = depth
        self._title = title
        super().__init__({
            "given": In(bits), "arrives": In(1), "data": Out(bits), "valid": Out(1), "ready": In(1),
            "level": Out(range(depth + 2)),
        })  # fmt: skip

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Queues some bits of the output stream, so that the datapath has time to stop after a stall. "
            "A beat leaves the memory as soon as it is shown, and is shown again from a register if it was not taken.",
            "data = the oldest word that has arrived and has not been taken",
            latency="2 clocks",
        )
        m = described_module(self._title, description)
        comment_ports(self, arrives="the given word joins the queue", level="the words in the queue")
        notes = as_attributes(comment="The next free row is written in every clock, and counts once a word arrives.")
        m.submodules.storage = storage = Memory(shape=len(self.data), depth=self._depth, init=[], attrs=notes)
        write = storage.write_port()
        read = storage.read_port()
        # The pointers are reset a clock late, through `running`, so that the reset has few loads in each slice.
        running = noted(Signal(name="running"), mark="copy", comment="resets the two rows, a clock late")
        produce = marked(Signal(range(self._depth), name="write_row", reset_less=True), "copy")
        consume = marked(Signal(range(self._depth), name="read_row", reset_less=True), "copy")
        stored = marked(Signal(range(self._depth + 1), name="stored"), "copy")
        has_next = noted(Signal(name="has_next"), mark="copy", comment="a word is in the memory's output register")
        shown = marked(Signal(name="shown"), "copy")
        taken = marked(Signal(name="taken", reset_less=True), "copy")
        held = Signal(len(self.data), name="held", reset_less=True)
        stalled = noted(Signal(name="stalled"), comment="the last clock's beat was not taken")
        fetches = noted(Signal(name="fetches"), comment="a word leaves the memory")

        # The next free word is written in every clock, so that `arrives` need not reach all of the memory's cells.
        m.d.comb += [write.addr.eq(produce), write.data.eq(self.given), write.en.eq(~stored[-1])]
        m.d.comb += fetches.eq((stored != 0) & ~(has_next & stalled))
        m.d.comb += [read.addr.eq(consume), read.en.eq(fetches)]
        m.d.sync += running.eq(1)
        m.d.sync += produce.eq(Mux(running, Mux(self.arrives, produce + 1, produce), 0))
        # The read pointer follows from the write pointer, so an upset of either cannot leave them out of step.
        m.d.sync += consume.eq(Mux(running, produce - stored + fetches, 0))
        with m.If(self.arrives != fetches):
            m.d.sync += stored.eq(Mux(self.arrives, stored + 1, stored - 1))
        m.d.sync += has_next.eq(fetches | has_next & stalled)

        m.d.sync += [shown.eq(self.valid), taken.eq(self.ready), held.eq(self.data)]
        m.d.comb += [stalled.eq(shown & ~taken), self.level.eq(stored + has_next)]
        m.d.comb += [self.valid.eq(stalled | has_next), self.data.eq(Mux(stalled, held, read.data))]
        return m


class RegisterSlice(wiring.Component):
    """Some bits of a free-running core's output register: zero where no beat arrives. Latency: 1."""

    def __init__(self, bits: int) -> None:
        super().__init__({"given": In(bits), "valid": In(1), "wanted": In(1), "data": Out(bits)})

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Registers some bits of the output stream.", "data = given for a beat, and otherwise 0", latency="1 clock"
        )
        m = described_module(f"output_register_{len(self.data)}_bits", description)
        word = Signal(len(self.data), name="word", reset_less=True)
        m.d.sync += word.eq(Mux(self.valid & self.wanted & ~ResetSignal(allow_reset_less=True), self.given, 0))
        m.d.comb += self.data.eq(word)
        return m
