"""The AXI4-Lite slave: identity, settings, bypass, saturation counters and the way to the second bank."""

import functools
import operator
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.blocks.bank import write_bits
from fiberdpd.hdl.bus.port_list import Port, axi_lite_ports
from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import noted
from fiberdpd.model.core.registers import VALUES_OFFSET, Register

SLAVE_ERROR = 2


def members(ports: Iterable[Port]) -> dict[str, Any]:
    """For an Amaranth signature."""
    return {port.name: (In if port.is_input else Out)(port.bits) for port in ports}


def axi_lite(address_bits: int) -> dict[str, Any]:
    return members(axi_lite_ports(address_bits))


def join_axi_lite(m: Any, master: Any, slave: Any, master_prefix: str = "", slave_prefix: str = "") -> None:
    """Each has AXI's names for its signals, behind its prefix."""
    for port in axi_lite_ports(1):
        ours, theirs = getattr(master, master_prefix + port.name), getattr(slave, slave_prefix + port.name)
        m.d.comb += theirs.eq(ours) if port.is_input else ours.eq(theirs)


class Registers(wiring.Component):
    """Answers SLVERR to an unmapped address, a write to a read-only one, and a bank write during a swap.

    It has a port in `settings` for each such register, and one in `saturations` for each word of `count_bits`.
    `settings` and `swap` are valid in the clock after `step`, beside the beat that they belong to.
    `written` has a flag for each register that is `announced`, which is high while `word` is what was written to it.
    `accepts` says whether a write of the last clock's `awaddr` and `wstrb` gets OKAY. It does not need `awvalid`, so
    a master can ask before it writes. Only another write can turn a yes into a no.
    """

    def __init__(
        self,
        address_bits: int,
        mapped: Mapping[str, Register],
        constants: Mapping[str, int],
        value_count: int,
        count_bits: Mapping[str, int],
        announced: Collection[str] = (),
    ) -> None:
        self._announced = [mapped[name] for name in announced]
        self._mapped = mapped
        self._constants = constants
        self._value_count = value_count
        self._is_loadable = "LOAD_HASH" in mapped  # even with no values, as when there is no predistorter
        self._settings = [register for register in mapped.values() if register.is_setting]
        super().__init__(axi_lite(address_bits) | {
            "step": In(1), "clearing": In(1), "changed": Out(1), "accepts": Out(1),
            "settings": Out(wiring.Signature({each.name: Out(each.bits) for each in self._settings})),
            "saturations": Out(wiring.Signature({word: In(bits) for word, bits in count_bits.items()})),
            "written": Out(wiring.Signature({name: Out(1) for name in announced})), "word": Out(32), "switching": In(1),
            "swap": Out(1), "swap_done": In(1), "restore": Out(1), "write": Out(write_bits(value_count)),
        })  # fmt: skip

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Holds the control and status registers, behind an AXI4-Lite slave. It answers SLVERR to an unmapped "
            "address, to a write to a read-only one, and to a write to the second bank during a swap.",
            *(f"0x{register.offset:02X} {register.name}" for register in self._mapped.values()),
            latency="3 clocks from an access to its answer",
        )
        m = described_module("registers", description)
        for address in (self.awaddr, self.araddr):
            noted(address, unused="registers are whole words")
        write = _WritePort(m, self)
        swapping = Signal(name="swapping")
        readable = {**self._constants, "STATUS": Cat(self.clearing, swapping, self.switching)}
        readable |= {name: 0 for name, register in self._mapped.items() if register.is_strobe}
        readable |= self._add_settings(m, write)
        readable |= self._add_counters(m, write)
        changed = write.to_any([self._mapped["CONTROL"], *self._settings])
        self._add_announcements(m, write)
        self._add_acceptance(m, swapping)
        if self._is_loadable:
            unlocked = ~swapping
            request = self._command(write, "SWAP") & unlocked
            readable |= self._add_swap(m, write, request, swapping)
            self._add_bank_writes(m, write, unlocked)
            changed |= request
        m.d.comb += self.changed.eq(changed)
        write.answer(self.accepts)
        self._add_reads(m, readable)
        return m

    def _command(self, write: "_WritePort", field: str) -> Any:
        command = self._mapped["COMMAND"]
        return write.to(command) & write.strobes[0] & write.data[command.low(field)]

    def _add_acceptance(self, m: Any, swapping: Any) -> None:
        """Drive `accepts`. The bank and LOAD_HASH are locked during a swap."""

        def is_addressed(registers: Iterable[Register]) -> Any:
            return Cat(self.awaddr[2:] == register.offset // 4 for register in registers).any()

        ordinary = [self._mapped["CONTROL"], self._mapped["COMMAND"], *self._settings]
        strobes = [register for register in self._announced if register.is_strobe]
        is_writable = Signal(name="is_writable", reset_less=True)
        m.d.sync += is_writable.eq(is_addressed(ordinary) | is_addressed(strobes) & self.wstrb.all())
        is_lockable = Signal(name="is_lockable", reset_less=True)
        if self._is_loadable:
            m.d.sync += is_lockable.eq(is_addressed([self._mapped["LOAD_HASH"]]) | self._addresses_the_bank())
        m.d.comb += self.accepts.eq(is_writable | is_lockable & ~swapping)

    def _addresses_the_bank(self) -> Any:
        first = VALUES_OFFSET // 4
        return (self.awaddr[2:] >= first) & (self.awaddr[2:] < first + self._value_count)

    def _add_announcements(self, m: Any, write: "_WritePort") -> None:
        """Drive `written` and `word`. A strobe stores nothing, so it takes only whole words."""
        flags = [write.to(each) & (write.strobes.all() if each.is_strobe else 1) for each in self._announced]
        for register, flag in zip(self._announced, flags, strict=True):
            noted(write.to(register), power_up=register.is_strobe)  # a reset does not undo what a strobe has stored
            m.d.comb += [getattr(self.written, register.name).eq(flag), self.word.eq(write.data)]

    def _add_settings(self, m: Any, write: "_WritePort") -> dict[str, Any]:
        bypass = Signal(name="bypass")
        write.store(bypass, write.to(self._mapped["CONTROL"]))
        stored = {"CONTROL": bypass}
        was_reset = Signal(name="was_reset", init=1)  # it spares the reset the settings' loads
        m.d.sync += was_reset.eq(0)
        for register in self._settings:
            wanted = Signal(register.bits, init=register.reset, name=f"wanted_{register.name.lower()}", reset_less=True)
            write.store(wanted, write.to(register))
            with m.If(was_reset):
                m.d.sync += wanted.eq(register.reset)
            acting = wanted if register.bypassed is None else Mux(bypass, register.bypassed, wanted)
            word = Signal(register.bits, name=f"acting_{register.name.lower()}", reset_less=True)
            m.d.sync += word.eq(acting)
            m.d.comb += getattr(self.settings, register.name).eq(word)
            stored[register.name] = wanted
        return stored

    def _add_counters(self, m: Any, write: "_WritePort") -> dict[str, Any]:
        clear = Signal(name="clear_counters", init=1)  # it also resets them, which spares the reset their loads
        m.d.sync += clear.eq(self._command(write, "CLEAR_COUNTERS"))
        counters = {}
        for register in self._mapped.values():
            if register.counts:
                saturations = getattr(self.saturations, register.counts)
                more = Signal.like(saturations, name=f"more_{register.counts}", reset_less=True)
                count = Signal(32, name=f"saturated_{register.counts}", reset_less=True)
                m.d.sync += more.eq(saturations)
                with m.If(clear):
                    m.d.sync += count.eq(0)
                with m.Elif(~count[-1]):
                    m.d.sync += count.eq(count + more)
                counters[register.name] = count
        return counters

    def _add_bank_writes(self, m: Any, write: "_WritePort", unlocked: Any) -> None:
        first = VALUES_OFFSET // 4
        in_bank = Signal(name="in_bank")
        m.d.sync += in_bank.eq(self.awready & self._addresses_the_bank())
        strobes = Signal(4, name="bank_strobes")
        word = Signal(len(self.write) - len(strobes), name="bank_word", reset_less=True)
        m.d.sync += strobes.eq(Mux(in_bank & unlocked, write.strobes, 0))
        m.d.sync += word.eq(Cat(write.data, write.address - first))
        m.d.comb += self.write.eq(Cat(strobes, word))
        running = Signal(name="running")
        m.d.sync += running.eq(1)
        m.d.comb += self.restore.eq(~running)

    def _add_swap(self, m: Any, write: "_WritePort", request: Any, swapping: Any) -> dict[str, Any]:
        """The request rides with the next step, and each block acts as that step reaches it."""
        unsent = Signal(name="unsent")
        m.d.sync += unsent.eq(request | unsent & ~self.step)
        m.d.sync += self.swap.eq(unsent & self.step)
        m.d.sync += swapping.eq(request | swapping & ~self.swap_done)
        table_hash = Signal(32, init=self._constants["TABLE_HASH"])
        load_hash = Signal.like(table_hash, name="load_hash")
        write.store(load_hash, write.to(self._mapped["LOAD_HASH"]) & ~swapping)
        m.d.sync += table_hash.eq(Mux(self.swap_done & swapping, load_hash, table_hash))
        return {"TABLE_HASH": table_hash, "LOAD_HASH": load_hash}

    def _add_reads(self, m: Any, readable: Mapping[str, Any]) -> None:
        chosen = {name: Signal(name=f"reading_{name.lower()}", reset_less=True) for name in self._mapped}
        reading = Signal(name="reading")
        answer = Signal(32, name="answer", reset_less=True)
        m.d.comb += self.rdata.eq(answer)
        m.d.sync += self.arready.eq(self.arvalid & ~self.arready & ~reading & ~self.rvalid)
        m.d.sync += reading.eq(self.arready)
        m.d.sync += [chosen[name].eq(self.araddr[2:] == each.offset // 4) for name, each in self._mapped.items()]
        with m.If(reading):
            words = (Mux(hit, readable[name], 0) for name, hit in chosen.items())
            m.d.sync += self.rvalid.eq(1)
            m.d.sync += answer.eq(functools.reduce(operator.or_, words))
            m.d.sync += self.rresp.eq(Mux(Cat(chosen.values()).any(), 0, SLAVE_ERROR))
        with m.Elif(self.rready):
            m.d.sync += self.rvalid.eq(0)


class _WritePort:
    """A write is latched, acted on in the next clock, and then answered."""

    def __init__(self, m: Any, bus: Any) -> None:
        self._m = m
        self._bus = bus
        self._decoded: dict[int, Any] = {}
        self._writing = Signal(name="writing")
        self.address = Signal(len(bus.awaddr) - 2, name="write_address", reset_less=True)
        self.data = Signal(32, name="write_data", reset_less=True)
        self.strobes = Signal(4, name="write_strobes", reset_less=True)
        m.d.sync += bus.awready.eq(bus.awvalid & bus.wvalid & ~bus.awready & ~self._writing & ~bus.bvalid)
        m.d.comb += bus.wready.eq(bus.awready)
        m.d.sync += self._writing.eq(bus.awready)
        with m.If(bus.awready):
            m.d.sync += [self.address.eq(bus.awaddr[2:]), self.data.eq(bus.wdata), self.strobes.eq(bus.wstrb)]

    def to(self, register: Register) -> Any:
        """Whether this write is to that register. It is decoded a clock ahead, so no later path has the address."""
        if register.offset not in self._decoded:
            hit = Signal(name=f"writing_{register.name.lower()}")
            self._m.d.sync += hit.eq(self._bus.awready & (self._bus.awaddr[2:] == register.offset // 4))
            self._decoded[register.offset] = hit
        return self._decoded[register.offset]

    def to_any(self, registers: list[Register]) -> Any:
        return Cat(map(self.to, registers)).any()

    def store(self, signal: Any, when: Any) -> None:
        """Write the bytes of a register that have their strobe."""
        for low in range(0, len(signal), 8):
            with self._m.If(when & self.strobes[low // 8]):
                self._m.d.sync += signal[low : low + 8].eq(self.data[low : low + 8])

    def answer(self, accepted: Any) -> None:
        m = self._m
        with m.If(self._writing):
            m.d.sync += [self._bus.bvalid.eq(1), self._bus.bresp.eq(Mux(accepted, 0, SLAVE_ERROR))]
        with m.Elif(self._bus.bready):
            m.d.sync += self._bus.bvalid.eq(0)
