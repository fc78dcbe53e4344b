"""AXI4-Lite from a clock of its own into the streams', one access at a time.

An access crosses as a word that stands still, beside a four-phase handshake. The handshake has no reset, so either
side may be reset alone and the two cannot lose step. Only the registers `to_*` drive the other clock, and only those
called `from_*` read them: the constraints rely on those names.
"""

from collections.abc import Mapping
from typing import Any

from amaranth.hdl import Cat, Const, Module, Mux, ResetSignal, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.register_map import CLOCK, PATIENCE_CLOCKS
from fiberdpd.hdl.bus.registers import SLAVE_ERROR, axi_lite
from fiberdpd.hdl.graph.marks import Mark, marked

BUS_DOMAIN = "s_axil"
_ANSWER = data.StructLayout({"data": 32, "failed": 1})


class Crossing(wiring.Component):
    """`outer` is a slave in the domain `s_axil`, and `inner` a master in `sync`.

    It always answers: with SLVERR if the streams are in reset, or if their clock has not run for `PATIENCE_CLOCKS`.
    A write that ran out of patience still takes effect if that clock comes back with no reset. A read of CLOCK gives 0
    in place of an error. `constants`, by offset, are read on this side, so a core can be identified with no clock.
    """

    def __init__(self, address_bits: int, constants: Mapping[int, int]) -> None:
        self._constants = constants
        self._access = data.StructLayout({"address": address_bits, "data": 32, "strobes": 4, "writes": 1})
        slave = wiring.Signature(axi_lite(address_bits))
        super().__init__({"outer": Out(slave), "inner": In(slave)})

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        request = _register("to_stream_request", 1)
        access = _register("to_stream_word", self._access)
        done = _register("to_bus_done", 1)
        answer = _register("to_bus_word", _ANSWER)
        self._add_bus_side(m, request, access, _synchronised(m, BUS_DOMAIN, "from_stream_done", done), answer)
        self._add_stream_side(m, _synchronised(m, "sync", "from_bus_request", request), access, done, answer)
        return m

    def _add_bus_side(self, m: Any, request: Any, sent: Any, done: Any, their_answer: Any) -> None:
        bus = self.outer
        clocked = m.d[BUS_DOMAIN]
        access = Signal(self._access, name="access", reset_less=True)
        arrived = _register("from_stream_word", _ANSWER)
        answer = Signal(_ANSWER, name="answer", reset_less=True)
        waited = Signal(range(PATIENCE_CLOCKS + 1), name="waited", reset_less=True)
        is_too_late = waited == PATIENCE_CLOCKS
        failure = Cat(Const(0, 32), ~_reads(access, CLOCK.offset))

        clocked += waited.eq(waited + 1)
        with m.If(done):
            clocked += request.eq(0)
        with m.FSM(domain=BUS_DOMAIN, name="bus"):
            with m.State("IDLE"):
                clocked += waited.eq(0)
                with m.If(bus.awvalid & bus.wvalid & ~(bus.arvalid & access.writes)):  # they take turns
                    m.next = "TAKE_WRITE"
                with m.Elif(bus.arvalid):
                    m.next = "TAKE_READ"
            with m.State("TAKE_WRITE"):
                m.d.comb += [bus.awready.eq(1), bus.wready.eq(1)]
                clocked += access.eq(Cat(bus.awaddr, bus.wdata, bus.wstrb, 1))
                m.next = "SEND"
            with m.State("TAKE_READ"):
                m.d.comb += bus.arready.eq(1)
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
                    clocked += [sent.eq(access), request.eq(1)]
                    m.next = "WAIT"
            with m.State("WAIT"):
                with m.If(done):
                    clocked += arrived.eq(their_answer)
                    m.next = "ARRIVED"
                with m.Elif(is_too_late):
                    m.next = "FAIL"
            with m.State("ARRIVED"):
                clocked += answer.eq(Mux(arrived.failed, failure, arrived.as_value()))
                m.next = "ANSWER"
            with m.State("FAIL"):
                clocked += answer.eq(failure)
                m.next = "ANSWER"
            with m.State("ANSWER"):
                m.d.comb += [bus.bvalid.eq(access.writes), bus.rvalid.eq(~access.writes)]
                with m.If(Mux(access.writes, bus.bready, bus.rready)):
                    m.next = "IDLE"
        response = Mux(answer.failed, SLAVE_ERROR, 0)
        m.d.comb += [bus.rdata.eq(answer.data), bus.rresp.eq(response), bus.bresp.eq(response)]

    def _add_stream_side(self, m: Any, request: Any, their_access: Any, done: Any, answer: Any) -> None:
        bus = self.inner
        access = _register("from_bus_word", self._access)
        is_new = request & ~done
        m.d.comb += [bus.awaddr.eq(access.address), bus.araddr.eq(access.address), bus.bready.eq(1), bus.rready.eq(1)]
        m.d.comb += [bus.wdata.eq(access.data), bus.wstrb.eq(access.strobes), bus.wvalid.eq(bus.awvalid)]

        with m.If(~request):
            m.d.sync += done.eq(0)
        with m.FSM(name="stream"):
            with m.State("IDLE"):
                with m.If(is_new):
                    m.d.sync += access.eq(their_access)
                    m.next = "ASK"
            with m.State("ASK"):
                m.d.sync += [bus.awvalid.eq(access.writes), bus.arvalid.eq(~access.writes)]
                m.next = "WAIT"
            with m.State("WAIT"):
                with m.If(bus.awready | bus.arready):
                    m.d.sync += [bus.awvalid.eq(0), bus.arvalid.eq(0)]
                with m.If(bus.bvalid | bus.rvalid):
                    m.d.sync += [
                        answer.data.eq(bus.rdata),
                        answer.failed.eq(Mux(bus.bvalid, bus.bresp, bus.rresp) != 0),
                    ]
                    m.d.sync += done.eq(1)
                    m.next = "IDLE"
        with m.If(ResetSignal(allow_reset_less=True) & is_new):
            m.d.sync += [answer.failed.eq(1), done.eq(1)]


def _register(name: str, shape: Any, mark: Mark = "copy") -> Any:
    """It keeps its name through synthesis."""
    signal = Signal(shape, name=name, reset_less=True)
    marked(signal.as_value() if isinstance(signal, data.View) else signal, mark)
    return signal


def _synchronised(m: Any, domain: str, name: str, flag: Any) -> Any:
    first, second = (_register(each, 1, "synchroniser") for each in (name, f"settled_{name.split('_')[-1]}"))
    m.d[domain] += [first.eq(flag), second.eq(first)]
    return second


def _reads(access: Any, offset: int) -> Any:
    return ~access.writes & (access.address[2:] == offset // 4)
