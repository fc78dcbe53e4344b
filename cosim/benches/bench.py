"""A core under test, with its clocks, resets, streams and registers.

`suite.py` makes a `Bench` for each test, and the checks do everything to the core through it.
"""

import logging
from collections.abc import Coroutine, Iterator
from typing import Any

import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.harness import HARNESS_TOP, HarnessStreams
from fiberdpd.cosim.benches.register_bus import WORD_BYTES, RegisterBus
from fiberdpd.cosim.benches.scoreboard import Scoreboard
from fiberdpd.cosim.benches.stream_driver import Driver
from fiberdpd.cosim.benches.stream_monitor import Monitor
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.registers import VALUES_OFFSET, counter_name
from fiberdpd.model.predistorter.formats import UNIT_GAIN

PERIOD_NS = 2  # of the streams' clock, aclk
_BUS_PERIOD_PS = 2738  # of the registers' own clock, if there is one; its edges drift against aclk's

# The responses of AXI4-Lite.
_OKAY = 0
SLAVE_ERROR = 2


class Bench:
    """A core with a driver, a monitor, a scoreboard and a register bus. It is in reset until `power_up`.

    Symbols (`levels`) are N × 2 complex, in levels. Output words are M × 4 whole numbers. A register is given by its
    name or by a byte offset.

    Attributes:
        clock: The streams' clock, which a test may stop.
        registers: Reads and writes a register or a field by its name, and fails the test on an error response.
        bus: cocotbext-axi's master, for accesses by address whose response the test checks itself.
        harness: The fast way to run a long frame, if the core is inside the harness.
    """

    def __init__(self, dut: Any, model: FixedModel, interface: Interface) -> None:
        self.dut = dut
        self.interface = interface
        self.driver = Driver(dut, dut.aclk, interface)
        self.monitor = Monitor(dut, dut.aclk, interface)
        self.scoreboard = Scoreboard(model, interface)
        self.harness = HarnessStreams(dut, interface, PERIOD_NS) if dut._name == HARNESS_TOP else None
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

    # Clocks and resets

    async def power_up(self) -> None:
        """Take the core out of its first reset."""
        if self.interface.has_register_clock:
            await self.reset_bus(clocks=5)
        await self.reset(clocks=4)

    async def wait_clocks(self, count: int) -> None:
        """Wait for `count` rising edges of the streams' clock."""
        await ClockCycles(self.dut.aclk, count)

    async def reset(self, clocks: int = 1) -> None:
        """Hold `aresetn` low for so many clocks, and drop any output that has not been received."""
        self.monitor.stop()
        self.driver.idle()
        self.dut.aresetn.value = 0
        await self.wait_clocks(clocks)
        self.dut.aresetn.value = 1
        self.monitor.start()

    def start_bus_clock(self, period_ps: int) -> None:
        """Start the registers' own clock, or change its period."""
        if self._bus_clock:
            self._bus_clock.stop()
        self._bus_clock = Clock(self.dut.s_axil_aclk, period_ps, "ps", impl="gpi")
        self._bus_clock.start(start_high=False)

    async def reset_bus(self, clocks: int = 1) -> None:
        """Hold `s_axil_aresetn` low for so many of the registers' own clocks."""
        await RisingEdge(self.dut.s_axil_aclk)
        self.dut.s_axil_aresetn.value = 0
        await ClockCycles(self.dut.s_axil_aclk, clocks)
        self.dut.s_axil_aresetn.value = 1
        await RisingEdge(self.dut.s_axil_aclk)

    # Frames

    def in_whole_beats(self, levels: Symbols) -> Symbols:
        """Fill the last beat with silence, and return the frame that the core would send for these symbols."""
        spare_lanes = -len(levels) % self.interface.lanes
        return self.interface.as_sent(np.pad(levels, ((0, spare_lanes), (0, 0))))

    async def run_frame(self, levels: Symbols, gaps: Iterator[bool] | None = None) -> Array:
        """Send one frame and return its output words, without checking them."""
        sender = cocotb.start_soon(self.driver.send(levels, gaps=gaps))
        words = await self.monitor.receive(len(levels))
        await sender
        if not self.interface.backpressure:  # a free-running core leaves it to the sender to keep frames apart
            await self.wait_clocks(self.interface.gap_clocks)
        return words

    async def run_long_frame(self, levels: Symbols, gaps: Iterator[bool] | None = None) -> Array:
        """Do the same as `run_frame`, but through the harness if there is one."""
        if self.harness is None:
            return await self.run_frame(levels, gaps)
        self.monitor.stop()
        words = await self.harness.run_frame(levels, gaps, self.monitor.stalls)
        self.monitor.start()
        return words

    async def receive_and_check(self, levels: Symbols) -> None:
        """Wait for the output of a frame that has been sent, and check it against the model."""
        self.scoreboard.check(levels, await self.monitor.receive(len(levels)))

    async def check_frame(self, levels: Symbols, gain: float = 1.0) -> None:
        """Send one frame, and check its output and saturation counts. `gain` is the ratio that GAIN already holds."""
        levels = self.in_whole_beats(levels)
        await self.command("CLEAR_COUNTERS")
        self.scoreboard.check(levels, await self.run_frame(levels), gain)
        await self.check_counters(self.scoreboard.model.saturations(levels, gain))

    async def check_counters(self, expected: dict[str, int]) -> None:
        """Check the core's saturation counters against the model's counts, which are by quantisation point."""
        counts = {point: await self.read(counter_name(point)) for point in expected}
        if counts != expected:
            raise AssertionError(f"the saturation counters show {counts}, and the model {expected}")

    # Registers

    async def read(self, register: str | int, *, response: int = _OKAY) -> int:
        """Read a register's word. The test fails unless the core gives the expected `response`."""
        result = await self._await_response(self.bus.read(_offset_of(register), WORD_BYTES), register, response)
        return int.from_bytes(result.data, "little")

    async def write(
        self, register: str | int, value: int, *, response: int = _OKAY, size_bytes: int = WORD_BYTES
    ) -> None:
        """Write the lowest bytes of `value`, in two's complement. The test fails unless the core gives `response`."""
        data = (value % 256**size_bytes).to_bytes(size_bytes, "little")
        await self._await_response(self.bus.write(_offset_of(register), data), register, response)

    async def command(self, field: str) -> None:
        """Write 1 to a field of COMMAND."""
        await self.registers.write(f"COMMAND.{field}", 1)

    async def set_gain(self, gain: float) -> None:
        """Write the correction gain, given as a ratio."""
        await self.registers.write("GAIN", round(gain * UNIT_GAIN))

    async def load(self, model: FixedModel) -> None:
        """Write a model's values to the second bank, where they have no effect until a swap."""
        for index, word in enumerate(model.values):
            await self.write(VALUES_OFFSET + WORD_BYTES * index, word.value)
        await self.write("LOAD_HASH", model.table_hash)

    async def swap_banks(self) -> None:
        """Swap the second bank in between frames, and wait until the swap is complete."""
        await self.command("SWAP")
        await self.wait_clocks(self.interface.latency_clocks + self.interface.gap_clocks)

    async def swap_in(self, model: FixedModel) -> None:
        """Load a model's values and swap them in between frames. The scoreboard expects that model from then on."""
        await self.load(model)
        await self.swap_banks()
        self.scoreboard.model = model

    async def _await_response(self, access: Coroutine[Any, Any, Any], register: str | int, response: int) -> Any:
        result = await self.registers.answer(access, register)
        if result.resp != response:
            raise AssertionError(f"register {register} answers {result.resp!r}, and should answer {response}")
        return result


async def run_concurrently(*accesses: Coroutine[Any, Any, Any]) -> list[Any]:
    """Start all the register accesses at once, and return their results in order."""
    tasks = [cocotb.start_soon(access) for access in accesses]
    return [await task for task in tasks]


def _offset_of(register: str | int) -> int:
    return REGISTERS[register].offset if isinstance(register, str) else register
