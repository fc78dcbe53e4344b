"""One core under test: its clock, reset, streams and registers."""

import logging
from collections.abc import Iterator
from typing import Any

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.harness import HARNESS_TOP, BlockStream
from fiberdpd.cosim.benches.register_bus import RegisterBus
from fiberdpd.cosim.benches.scoreboard import Scoreboard
from fiberdpd.cosim.benches.streams import Driver, Monitor
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.registers import VALUES_OFFSET, counter_name
from fiberdpd.model.predistorter.formats import UNIT_GAIN

PERIOD_NS = 2
SLAVE_ERROR = 2
_BUS_PERIOD_PS = 2738  # where the registers have their own clock


class Bench:
    def __init__(self, dut: Any, model: FixedModel, interface: Interface) -> None:
        self.dut = dut
        self.interface = interface
        self.driver = Driver(dut, dut.aclk, interface)
        self.monitor = Monitor(dut, dut.aclk, interface)
        self.scoreboard = Scoreboard(model, interface)
        self.blocks = BlockStream(dut, interface, PERIOD_NS) if dut._name == HARNESS_TOP else None
        logging.getLogger(f"cocotb.{dut._name}").setLevel(logging.ERROR)  # cocotbext-axi would log every frame
        dut.aresetn.value = 0
        self.clock = Clock(dut.aclk, PERIOD_NS, "ns", impl="gpi")
        self.clock.start(start_high=False)
        self._bus_clock: Clock | None = None
        if interface.has_register_clock:
            dut.s_axil_aresetn.value = 0
            self.start_bus_clock(_BUS_PERIOD_PS)
            self.registers = RegisterBus(dut, dut.s_axil_aclk, reset_n=dut.s_axil_aresetn)
        else:
            self.registers = RegisterBus(dut, dut.aclk)
        self.bus = self.registers.master

    async def power_up(self) -> None:
        if self.interface.has_register_clock:
            await self.reset_bus(5)
        await self.reset(4)

    def start_bus_clock(self, period_ps: int) -> None:
        """In place of the one that runs."""
        if self._bus_clock:
            self._bus_clock.stop()
        self._bus_clock = Clock(self.dut.s_axil_aclk, period_ps, "ps", impl="gpi")
        self._bus_clock.start(start_high=False)

    async def reset_bus(self, clocks: int = 1) -> None:
        await RisingEdge(self.dut.s_axil_aclk)
        self.dut.s_axil_aresetn.value = 0
        await ClockCycles(self.dut.s_axil_aclk, clocks)
        self.dut.s_axil_aresetn.value = 1
        await RisingEdge(self.dut.s_axil_aclk)

    async def clocks(self, count: int) -> None:
        await ClockCycles(self.dut.aclk, count)

    async def reset(self, clocks: int = 1) -> None:
        self.monitor.stop()
        self.driver.idle()
        self.dut.aresetn.value = 0
        await self.clocks(clocks)
        self.dut.aresetn.value = 1
        self.monitor.start()

    async def frame(self, levels: Symbols, gaps: Iterator[bool] | None = None) -> Array:
        """The output words of one frame."""
        sender = cocotb.start_soon(self.driver.send(levels, gaps=gaps))
        words = await self.monitor.receive(len(levels))
        await sender
        if not self.interface.backpressure:
            await self.clocks(self.interface.gap_clocks)
        return words

    async def long_frame(self, levels: Symbols, gaps: Iterator[bool] | None = None) -> Array:
        """`frame`, in blocks of clocks where the core is inside the harness."""
        if self.blocks is None:
            return await self.frame(levels, gaps)
        self.monitor.stop()
        words = await self.blocks.frame(levels, gaps, self.monitor.stalls)
        self.monitor.start()
        return words

    async def check(self, levels: Symbols, gain: float = 1.0, gaps: Iterator[bool] | None = None) -> None:
        """One frame against the model, and the saturation counters with it."""
        levels = np.pad(levels, ((0, -len(levels) % self.interface.lanes), (0, 0)))
        levels = self.interface.as_sent(levels)
        await self.command("CLEAR_COUNTERS")
        self.scoreboard.check(levels, await self.frame(levels, gaps), gain)
        await self.check_counters(self.scoreboard.model.saturations(levels, gain))

    async def check_counters(self, expected: dict[str, int]) -> None:
        counted = {word: await self.read(counter_name(word)) for word in expected}
        if counted != expected:
            raise AssertionError(f"the saturation counters show {counted}, and the model {expected}")

    async def read(self, register: str | int, response: int = 0) -> int:
        return int.from_bytes(
            (await self._access(self.bus.read(_offset(register), 4), register, response)).data, "little"
        )

    async def write(self, register: str | int, value: int, response: int = 0, size: int = 4) -> None:
        data = (value % 256**size).to_bytes(size, "little")
        await self._access(self.bus.write(_offset(register), data), register, response)

    async def command(self, field: str) -> None:
        await self.registers.write(f"COMMAND.{field}", 1)

    async def set_gain(self, gain: float) -> None:
        await self.registers.write("GAIN", round(gain * UNIT_GAIN))

    async def load(self, model: FixedModel) -> None:
        """Fill the second bank."""
        for index, word in enumerate(model.values):
            await self.write(VALUES_OFFSET + 4 * index, word.value)
        await self.write("LOAD_HASH", model.table_hash)

    async def swap_in(self, model: FixedModel) -> None:
        """Load and swap between frames."""
        await self.load(model)
        await self.command("SWAP")
        await self.clocks(self.interface.latency_clocks + self.interface.gap_clocks)
        self.scoreboard.model = model

    async def _access(self, access: Any, register: str | int, response: int) -> Any:
        result = await self.registers.answer(access, register)
        if result.resp != response:
            raise AssertionError(f"register {register} answers {result.resp!r}, and should answer {response}")
        return result


def _offset(register: str | int) -> int:
    return REGISTERS[register].offset if isinstance(register, str) else register
