"""The clock crossing that lets the register bus have a clock of its own. It stands before the register file.

One access crosses at a time, as a word that is held steady beside a four-phase handshake. The handshake has no reset,
so either side may be reset alone and the two cannot lose step. Only the registers called `to_*` drive the other clock
domain, and only those called `from_*` read them. The timing constraints rely on those names.

The streams' clock may stop at any time, so the bus side decides each write, by a two-phase commit:

1. `request` rises. The stream side changes nothing. It raises `done`, and says whether it would accept the write.
2. `request` falls. If the bus side has not timed out, it sets `commit` in the word, and must then give that answer.
   The stream side makes the write only if `commit` is set, and then lowers `done`.
"""

import functools
import operator
from collections.abc import Mapping
from typing import Any, NamedTuple

from amaranth.hdl import Cat, Const, Mux, ResetSignal, Signal
from amaranth.lib import data, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.bus.address_decoder import AddressDecoder
from fiberdpd.hdl.bus.axi import OKAY, SLAVE_ERROR, axi_lite_members
from fiberdpd.hdl.bus.common_registers import BUS_TIMEOUT_CLOCKS, CLOCK
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import Mark, annotate

BUS_DOMAIN = "s_axil"
_ANSWER_LAYOUT = data.StructLayout({"data": 32, "failed": 1})


class _Channel(NamedTuple):
    """The four registers that cross between the two clocks."""

    request: Any  # from the bus side
    request_word: Any  # from the bus side: the fields `access` and `commit`
    done: Any  # from the stream side
    answer_word: Any  # from the stream side, in `_ANSWER_LAYOUT`


class Crossing(wiring.Component):
    """A bridge from the AXI4-Lite slave `outer`, in the domain `s_axil`, to the master `inner`, in `sync`.

    Every access is answered. It gets SLVERR if the streams are in reset, or if they have not replied after
    `BUS_TIMEOUT_CLOCKS`. A write that gets SLVERR never takes effect. A write that gets OKAY has taken effect or, if
    the streams' clock stopped just after the commit, does so as soon as that clock runs again. A read of CLOCK gives 0
    in place of an error.

    `constants` has the words of the constant registers, by byte offset. The bus side answers reads of them itself, so
    a core can be identified while the streams have no clock.

    The input `accepts` is high when the register file would answer the write at `inner` with OKAY.
    """

    def __init__(self, address_bits: int, constants: Mapping[int, int]) -> None:
        self._constants = constants
        access_layout = data.StructLayout({"address": address_bits, "data": 32, "strobes": 4, "writes": 1})
        self._request_layout = data.StructLayout({"access": access_layout, "commit": 1})
        slave = wiring.Signature(axi_lite_members(address_bits))
        super().__init__({"outer": Out(slave), "inner": In(slave), "accepts": In(1)})

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Takes AXI4-Lite from a clock of its own to that of the streams, one access at a time. An access crosses "
            "as a word that stands still, beside a four-phase handshake that has no reset. Only the registers to_* "
            "drive the other clock, and only the registers from_* read them. The constraints rely on those names.",
            "request rises -> done rises, with the answer -> request falls, with commit -> a write is made, done falls",
            latency="about 10 clocks of each side for a read, and 15 for a write. "
            f"After {BUS_TIMEOUT_CLOCKS} clocks of the bus with no reply, it answers SLVERR",
        )
        m = described_module("crossing", description)
        channel = _Channel(
            request=_flag_register("to_stream_request", "copy"),
            request_word=_word_register("to_stream_word", self._request_layout),
            done=_flag_register("to_bus_done", "copy"),
            answer_word=_word_register("to_bus_word", _ANSWER_LAYOUT),
        )
        _BusSide(m, self.outer, channel, self._constants).add_logic()
        _StreamSide(m, self.inner, channel, self.accepts).add_logic()
        return m


class _BusSide:
    """The half of the crossing on the bus's clock. It takes an access from `bus`, sends it over, and answers it."""

    def __init__(self, m: Any, bus: Any, channel: _Channel, constants: Mapping[int, int]) -> None:
        self._m = m
        self._bus = bus
        self._channel = channel
        self._constants = constants
        self._done = _synchronise(m, BUS_DOMAIN, channel.done, ("from_stream_done", "settled_done"))
        self._access = _struct_register("access", channel.request_word.access.shape())  # the one under way
        self._answer = _struct_register("answer", _ANSWER_LAYOUT)  # what the bus will be told
        self._waited_clocks = Signal(range(2 * BUS_TIMEOUT_CLOCKS), name="waited", reset_less=True)
        self._reads_clock = Signal(name="reads_clock", reset_less=True)  # the access is a read of the register CLOCK

        # These follow `araddr` by a clock, so they hold in the state after TAKE_READ.
        self._decoder = AddressDecoder(m, "read", bus.araddr, BUS_DOMAIN)
        self._is_at_clock = self._decoder.offset_matches(CLOCK.offset, CLOCK.name)
        self._is_at_constant = {offset: self._decoder.offset_matches(offset, f"{offset:#04x}") for offset in constants}

    def add_logic(self) -> None:
        m = self._m
        bus = self._bus
        clocked = m.d[BUS_DOMAIN]
        is_write = self._access.writes

        clocked += self._waited_clocks.eq(self._waited_clocks + 1)
        with m.If(self._done):  # in any state, so that the handshake also ends after a timeout or a reset
            clocked += self._channel.request.eq(0)
        with m.FSM(domain=BUS_DOMAIN, name="bus") as fsm:
            self._add_taking_states()
            self._add_exchange_states()
            with m.State("ANSWER"):
                with m.If(Mux(is_write, bus.bready, bus.rready)):
                    m.next = "IDLE"
        with m.If(ResetSignal(BUS_DOMAIN, allow_reset_less=True)):
            clocked += is_write.eq(0)  # this bit decides whether a read or a write goes first

        response = Mux(self._answer.failed, SLAVE_ERROR, OKAY)
        m.d.comb += [
            bus.awready.eq(fsm.ongoing("TAKE_WRITE")),
            bus.wready.eq(bus.awready),
            bus.arready.eq(fsm.ongoing("TAKE_READ")),
            bus.bvalid.eq(fsm.ongoing("ANSWER") & is_write),
            bus.rvalid.eq(fsm.ongoing("ANSWER") & ~is_write),
            bus.rdata.eq(self._answer.data),
            bus.rresp.eq(response),
            bus.bresp.eq(response),
        ]

    def _add_taking_states(self) -> None:
        """Add the states that take an access from the bus. They lead to SEND, or to ANSWER for a constant."""
        m = self._m
        bus = self._bus
        access = self._access
        clocked = m.d[BUS_DOMAIN]

        with m.State("IDLE"):
            clocked += self._waited_clocks.eq(0)
            # Reads and writes take turns: after a write, a waiting read goes first.
            with m.If(bus.awvalid & bus.wvalid & ~(bus.arvalid & access.writes)):
                m.next = "TAKE_WRITE"
            with m.Elif(bus.arvalid):
                m.next = "TAKE_READ"
        with m.State("TAKE_WRITE"):
            clocked += access.eq(Cat(bus.awaddr, bus.wdata, bus.wstrb, 1))
            clocked += self._reads_clock.eq(0)
            m.next = "SEND"
        with m.State("TAKE_READ"):
            clocked += [access.address.eq(bus.araddr), access.writes.eq(0)]
            m.next = "LOOK_UP"
        with m.State("LOOK_UP"):
            is_below_bank = self._decoder.is_below_bank
            words = [Mux(self._is_at_constant[offset], word, 0) for offset, word in self._constants.items()]
            clocked += self._answer.eq(functools.reduce(operator.or_, words, 0))  # any other read replaces it later
            clocked += self._reads_clock.eq(is_below_bank & self._is_at_clock)
            with m.If(is_below_bank & Cat(self._is_at_constant.values()).any()):
                m.next = "ANSWER"
            with m.Else():
                m.next = "SEND"

    def _add_exchange_states(self) -> None:
        """Add the states from SEND on, which pass the access to the stream side or time out. They lead to ANSWER."""
        m = self._m
        clocked = m.d[BUS_DOMAIN]
        request = self._channel.request
        request_word = self._channel.request_word
        reply = _word_register("from_stream_word", _ANSWER_LAYOUT)
        has_timed_out = self._waited_clocks >= BUS_TIMEOUT_CLOCKS
        failure = Cat(Const(0, 32), ~self._reads_clock)  # no data, and `failed` unless CLOCK is read

        with m.State("SEND"):
            with m.If(has_timed_out):
                m.next = "FAIL"
            with m.Elif(~request & ~self._done):  # the handshake of any abandoned access has finished
                clocked += [request_word.access.eq(self._access), request_word.commit.eq(0), request.eq(1)]
                m.next = "WAIT"
        with m.State("WAIT"):
            with m.If(self._done):
                clocked += [reply.eq(self._channel.answer_word), request_word.commit.eq(self._access.writes)]
                m.next = "ARRIVED"
            with m.Elif(has_timed_out):
                m.next = "FAIL"
        with m.State("ARRIVED"):
            clocked += self._answer.eq(Mux(reply.failed, failure, reply.as_value()))
            # A committed write is answered once it has been made, unless the streams' clock has stopped.
            with m.If(~request_word.commit | ~self._done | has_timed_out):
                m.next = "ANSWER"
        with m.State("FAIL"):
            clocked += self._answer.eq(failure)
            m.next = "ANSWER"


class _StreamSide:
    """The half of the crossing on the streams' clock. It repeats each access on `bus`, which leads to the registers."""

    def __init__(self, m: Any, bus: Any, channel: _Channel, accepts: Any) -> None:
        self._m = m
        self._bus = bus
        self._channel = channel
        self._accepts = accepts
        self._request = _synchronise(m, "sync", channel.request, ("from_bus_request", "settled_request"))
        self._request_word = _word_register("from_bus_word", channel.request_word.shape())

    def add_logic(self) -> None:
        m = self._m
        bus = self._bus
        channel = self._channel
        access = self._request_word.access
        is_new_request = self._request & ~channel.done

        m.d.comb += [
            bus.awaddr.eq(access.address),
            bus.araddr.eq(access.address),
            bus.bready.eq(1),
            bus.rready.eq(1),
            bus.wdata.eq(access.data),
            bus.wstrb.eq(access.strobes),
            bus.wvalid.eq(bus.awvalid),
        ]
        with m.If(bus.awready | bus.arready):
            m.d.sync += [bus.awvalid.eq(0), bus.arvalid.eq(0)]
        # Each wide word is enabled straight from a register, so that its loads do not slow the states' logic.
        takes_word = Signal(name="takes_word")
        with m.If(takes_word):
            m.d.sync += self._request_word.eq(channel.request_word)
        with m.If(bus.rvalid):
            m.d.sync += channel.answer_word.data.eq(bus.rdata)
        with m.FSM(name="stream"):
            with m.State("IDLE"):
                with m.If(~self._request):
                    m.d.sync += channel.done.eq(0)
                m.d.sync += takes_word.eq(is_new_request & ~takes_word)
                with m.If(takes_word):
                    m.next = "ASK"
            with m.State("ASK"):
                with m.If(access.writes):
                    m.next = "DECODE"
                with m.Else():
                    m.d.sync += bus.arvalid.eq(1)
                    m.next = "READ"
            with m.State("READ"), m.If(bus.rvalid):
                m.d.sync += [channel.answer_word.failed.eq(bus.rresp != OKAY), channel.done.eq(1)]
                m.next = "IDLE"
            self._add_write_states()
        # While the streams are in reset, every access fails at once.
        with m.If(ResetSignal(allow_reset_less=True) & is_new_request):
            m.d.sync += [channel.answer_word.failed.eq(1), channel.done.eq(1)]

    def _add_write_states(self) -> None:
        """Add the two phases of a write: say whether it would be accepted, and then make it if it is committed."""
        m = self._m
        channel = self._channel
        commit = self._request_word.commit

        with m.State("DECODE"):
            m.next = "REPLY"  # by then `accepts` has followed the new address
        with m.State("REPLY"):
            m.d.sync += [channel.answer_word.failed.eq(~self._accepts), channel.done.eq(1)]
            m.next = "HOLD"
        with m.State("HOLD"), m.If(~self._request):
            m.d.sync += commit.eq(channel.request_word.commit)
            m.next = "DECIDE"
        with m.State("DECIDE"):
            with m.If(commit & ~channel.answer_word.failed):
                m.d.sync += self._bus.awvalid.eq(1)
                m.next = "WRITE"
            with m.Else():
                m.next = "IDLE"
        with m.State("WRITE"), m.If(self._bus.bvalid):
            m.next = "IDLE"


def _synchronise(m: Any, domain: str, flag: Any, names: tuple[str, str]) -> Any:
    """Bring a flag into `domain` through two registers with these names, and return the second."""
    first, second = (_flag_register(name, "synchroniser") for name in names)
    m.d[domain] += [first.eq(flag), second.eq(first)]
    return second


def _flag_register(name: str, mark: Mark) -> Any:
    """Return a register of the handshake. It has no reset, so it relies on its value at power-up."""
    return annotate(Signal(name=name, reset_less=True), mark=mark, power_up=True)


def _word_register(name: str, layout: data.StructLayout) -> Any:
    """Return a register at one end of a path between the clocks. Its mark makes synthesis keep its name."""
    return annotate(_struct_register(name, layout), mark="copy")


def _struct_register(name: str, layout: data.StructLayout) -> Any:
    """Return a register with no reset, whose comment in the Verilog lists its fields."""
    return annotate(Signal(layout, name=name, reset_less=True), comment=_describe_fields(layout))


def _describe_fields(layout: data.StructLayout, first_bit: int = 0) -> str:
    """List the bits of each innermost field of a layout, as in "data 31:0, failed 32:32"."""
    descriptions = []
    for name, field in layout:
        low = first_bit + field.offset
        if isinstance(field.shape, data.StructLayout):
            descriptions.append(_describe_fields(field.shape, low))
        else:
            descriptions.append(f"{name} {low + field.width - 1}:{low}")
    return ", ".join(descriptions)
