"""AXI4-Lite from a clock of its own into the streams', one access at a time.

An access crosses as a word that stands still, beside a four-phase handshake. The handshake has no reset, so either
side may be reset alone and the two cannot lose step. Only the registers `to_*` drive the other clock, and only those
called `from_*` read them: the constraints rely on those names.

The streams' clock may stop at any time, so a write is decided on the bus's side, in two phases:

1. `request` rises. The streams' side changes nothing. It raises `done`, and says whether it would accept the write.
2. `request` falls. If the bus was still waiting, it sets `commit` in the word, and is bound to give that answer.
   The streams' side makes the write only if `commit` is set, and then lowers `done`.
"""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Mux, ResetSignal, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.register_map import CLOCK, PATIENCE_CLOCKS
from fiberdpd.hdl.bus.registers import SLAVE_ERROR, axi_lite
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import Mark, noted

BUS_DOMAIN = "s_axil"
_ANSWER = data.StructLayout({"data": 32, "failed": 1})


class Crossing(wiring.Component):
    """`outer` is a slave in the domain `s_axil`, and `inner` a master in `sync`.

    It always answers: with SLVERR if the streams are in reset, or if they have not replied after `PATIENCE_CLOCKS`.
    A write that gets SLVERR never takes effect. One that gets OKAY has taken effect, or, if the streams' clock stopped
    just after the commit, does so as soon as that clock runs again. A read of CLOCK gives 0 in place of an error.
    `constants`, by offset, are read on this side, so a core can be identified with no clock.

    `accepts` is high when the register file would answer the pending write with OKAY.
    """

    def __init__(self, address_bits: int, constants: Mapping[int, int]) -> None:
        self._constants = constants
        self._access = data.StructLayout({"address": address_bits, "data": 32, "strobes": 4, "writes": 1})
        self._word = data.StructLayout({"access": self._access, "commit": 1})
        slave = wiring.Signature(axi_lite(address_bits))
        super().__init__({"outer": Out(slave), "inner": In(slave), "accepts": In(1)})

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Takes AXI4-Lite from a clock of its own to that of the streams, one access at a time. An access crosses "
            "as a word that stands still, beside a four-phase handshake that has no reset. Only the registers to_* "
            "drive the other clock, and only the registers from_* read them. The constraints rely on those names.",
            "request rises -> done rises, with the answer -> request falls, with commit -> a write is made, done falls",
            latency="about 10 clocks of each side for a read, and 15 for a write. "
            f"After {PATIENCE_CLOCKS} clocks of the bus with no reply, it answers SLVERR",
        )
        m = described_module("crossing", description)
        request = noted(_register("to_stream_request", 1), power_up=True)
        word = _register("to_stream_word", self._word)
        done = noted(_register("to_bus_done", 1), power_up=True)
        answer = _register("to_bus_word", _ANSWER)
        self._add_bus_side(m, request, word, _synchronised(m, BUS_DOMAIN, "from_stream_done", done), answer)
        self._add_stream_side(m, _synchronised(m, "sync", "from_bus_request", request), word, done, answer)
        return m

    def _add_bus_side(self, m: Any, request: Any, sent: Any, done: Any, their_answer: Any) -> None:
        bus = self.outer
        clocked = m.d[BUS_DOMAIN]
        access = noted(Signal(self._access, name="access", reset_less=True), comment=_fields(self._access))
        arrived = _register("from_stream_word", _ANSWER)
        answer = noted(Signal(_ANSWER, name="answer", reset_less=True), comment=_fields(_ANSWER))
        waited = Signal(range(2 * PATIENCE_CLOCKS), name="waited", reset_less=True)
        is_too_late = waited >= PATIENCE_CLOCKS
        failure = Cat(Const(0, 32), ~_reads(access, CLOCK.offset))

        clocked += waited.eq(waited + 1)
        with m.If(done):
            clocked += request.eq(0)
        with m.FSM(domain=BUS_DOMAIN, name="bus") as fsm:
            with m.State("IDLE"):
                clocked += waited.eq(0)
                with m.If(bus.awvalid & bus.wvalid & ~(bus.arvalid & access.writes)):  # they take turns
                    m.next = "TAKE_WRITE"
                with m.Elif(bus.arvalid):
                    m.next = "TAKE_READ"
            with m.State("TAKE_WRITE"):
                clocked += access.eq(Cat(bus.awaddr, bus.wdata, bus.wstrb, 1))
                m.next = "SEND"
            with m.State("TAKE_READ"):
                clocked += [access.address.eq(bus.araddr), access.writes.eq(0)]
                m.next = "LOOK_UP"
            with m.State("LOOK_UP"):
                m.next = "SEND"
                for offset, value in self._constants.items():
                    with m.If(_reads(access, offset)):
                        clocked += answer.eq(value)
                        m.next = "ANSWER"
            with m.State("SEND"):
                with m.If(is_too_late):
                    m.next = "FAIL"
                with m.Elif(~request & ~done):  # an access that was given up has run its course
                    clocked += [sent.access.eq(access), sent.commit.eq(0), request.eq(1)]
                    m.next = "WAIT"
            with m.State("WAIT"):
                with m.If(done):
                    clocked += [arrived.eq(their_answer), sent.commit.eq(access.writes)]
                    m.next = "ARRIVED"
                with m.Elif(is_too_late):
                    m.next = "FAIL"
            with m.State("ARRIVED"):
                clocked += answer.eq(Mux(arrived.failed, failure, arrived.as_value()))
                with m.If(~sent.commit | ~done | is_too_late):  # wait for the write, unless its clock has stopped
                    m.next = "ANSWER"
            with m.State("FAIL"):
                clocked += answer.eq(failure)
                m.next = "ANSWER"
            with m.State("ANSWER"):
                with m.If(Mux(access.writes, bus.bready, bus.rready)):
                    m.next = "IDLE"
        with m.If(ResetSignal(BUS_DOMAIN, allow_reset_less=True)):
            clocked += access.writes.eq(0)  # it decides whose turn is first
        m.d.comb += [bus.awready.eq(fsm.ongoing("TAKE_WRITE")), bus.wready.eq(bus.awready)]
        m.d.comb += bus.arready.eq(fsm.ongoing("TAKE_READ"))
        m.d.comb += bus.bvalid.eq(fsm.ongoing("ANSWER") & access.writes)
        m.d.comb += bus.rvalid.eq(fsm.ongoing("ANSWER") & ~access.writes)
        response = Mux(answer.failed, SLAVE_ERROR, 0)
        m.d.comb += [bus.rdata.eq(answer.data), bus.rresp.eq(response), bus.bresp.eq(response)]

    def _add_stream_side(self, m: Any, request: Any, their_word: Any, done: Any, answer: Any) -> None:
        bus = self.inner
        word = _register("from_bus_word", self._word)
        access = word.access
        is_new = request & ~done
        m.d.comb += [bus.awaddr.eq(access.address), bus.araddr.eq(access.address), bus.bready.eq(1), bus.rready.eq(1)]
        m.d.comb += [bus.wdata.eq(access.data), bus.wstrb.eq(access.strobes), bus.wvalid.eq(bus.awvalid)]

        with m.If(bus.awready | bus.arready):
            m.d.sync += [bus.awvalid.eq(0), bus.arvalid.eq(0)]
        with m.FSM(name="stream"):
            with m.State("IDLE"):
                with m.If(~request):
                    m.d.sync += done.eq(0)
                with m.If(is_new):
                    m.d.sync += word.eq(their_word)
                    m.next = "ASK"
            with m.State("ASK"):
                with m.If(access.writes):
                    m.next = "REPLY"
                with m.Else():
                    m.d.sync += bus.arvalid.eq(1)
                    m.next = "READ"
            with m.State("READ"), m.If(bus.rvalid):
                m.d.sync += [answer.data.eq(bus.rdata), answer.failed.eq(bus.rresp != 0), done.eq(1)]
                m.next = "IDLE"
            with m.State("REPLY"):
                m.d.sync += [answer.failed.eq(~self.accepts), done.eq(1)]
                m.next = "HOLD"
            with m.State("HOLD"), m.If(~request):
                m.d.sync += word.commit.eq(their_word.commit)
                m.next = "DECIDE"
            with m.State("DECIDE"):
                with m.If(word.commit & ~answer.failed):
                    m.d.sync += bus.awvalid.eq(1)
                    m.next = "WRITE"
                with m.Else():
                    m.next = "IDLE"
            with m.State("WRITE"), m.If(bus.bvalid):
                m.next = "IDLE"
        with m.If(ResetSignal(allow_reset_less=True) & is_new):
            m.d.sync += [answer.failed.eq(1), done.eq(1)]


def _register(name: str, shape: Any, mark: Mark = "copy") -> Any:
    """It keeps its name through synthesis."""
    signal = Signal(shape, name=name, reset_less=True)
    return noted(signal, mark=mark, comment=_fields(shape))


def _fields(shape: Any, prefix: str = "", low: int = 0) -> str:
    """Say which bits each field of a layout has, for a comment."""
    if not isinstance(shape, data.StructLayout):
        return f"{prefix} {low + shape - 1}:{low}" if prefix else ""
    return ", ".join(_fields(field.shape, name, low + field.offset) for name, field in shape)


def _synchronised(m: Any, domain: str, name: str, flag: Any) -> Any:
    first, second = (
        noted(_register(register, 1, "synchroniser"), power_up=True)
        for register in (name, f"settled_{name.split('_')[-1]}")
    )
    m.d[domain] += [first.eq(flag), second.eq(first)]
    return second


def _reads(access: Any, offset: int) -> Any:
    return ~access.writes & (access.address[2:] == offset // 4)
