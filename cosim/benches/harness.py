"""Long frames, in blocks of clocks: Python wakes once a block, and makes `Monitor`'s checks on a recorded trace."""

import itertools
import re
from collections.abc import Iterator
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2
import numpy as np
from cocotb.simtime import get_sim_time
from cocotb.triggers import FallingEdge, RisingEdge, Timer

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.cosim.benches.evidence import noted
from fiberdpd.cosim.benches.streams import frame_words, patience_clocks
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.bus.port_list import top_ports

HARNESS_TOP = "fiberdpd_test_harness"
_ADDRESS_BITS = 12
BLOCK_CLOCKS = 2**_ADDRESS_BITS
_VALID, _LAST, _USER, _READY = 1, 2, 4, 8  # in the top byte of a row of the trace
_PULSE_PS = 10


def harness_verilog(interface: Interface) -> bytes:
    """Write a module with the ports of the core, and the controls that `BlockStream` drives."""
    text = (resources.files(__package__) / "templates/harness.v.j2").read_text()
    rendered = jinja2.Template(text, trim_blocks=True).render(
        name=HARNESS_TOP,
        top=interface.top,
        ports=top_ports(interface),
        played=("s_axis_tdata", "s_axis_tvalid", "s_axis_tlast", "m_axis_tready"),
        input_bits=interface.input_width,
        output_bits=interface.output_width,
        backpressure=interface.backpressure,
        clocks=BLOCK_CLOCKS,
        address_bits=_ADDRESS_BITS,
    )
    return rendered.encode()


class BlockStream:
    """Both streams of a core inside the harness. Stop the `Monitor` while a frame runs."""

    def __init__(self, dut: Any, interface: Interface, period_ns: int) -> None:
        self._dut = dut
        self._interface = interface
        self._period_ps = 1000 * period_ns
        self.received = 0  # beats of the frame under way
        dut.block_on.value = dut.block_load.value = dut.block_save.value = dut.block_beats.value = 0

    async def frame(self, levels: Symbols, gaps: Iterator[bool] | None, stalls: Iterator[bool] | None) -> Array:
        """The output words of one frame. `gaps` and `stalls` say, clock by clock, whether to pause each stream."""
        dut = self._dut
        interface = self._interface
        beats = self._interface.pack_input(levels)
        count = -(-len(levels) // interface.lanes)  # more than go in, where the core puts pilots in
        patience = patience_clocks(interface)
        await FallingEdge(dut.aclk)
        dut.block_on.value, dut.block_beats.value = 1, len(beats)
        started_ns = get_sim_time("ns")
        kept = []
        taken = []
        previous = np.zeros((1, 1 + interface.output_width // 8), np.uint8)
        quiet_clocks = 0
        self.received = 0
        while self.received < count:
            trace = await self._run_block(beats, gaps, stalls)
            self._check(np.concatenate([previous, trace]))
            taken.append(trace[:, 0] & (_VALID | _READY) == _VALID | _READY)
            kept.append(trace[taken[-1]])
            previous = trace[-1:]
            self.received += len(kept[-1])
            quiet_clocks = 0 if len(kept[-1]) else quiet_clocks + BLOCK_CLOCKS
            if quiet_clocks > patience:
                raise AssertionError(f"the core hangs: {self.received} of {count} beats came out")
        dut.block_on.value = 0
        await RisingEdge(dut.aclk)
        if self.received > count:
            raise AssertionError(f"{self.received - count} beats came out that never went in")
        rows = np.concatenate(kept)
        words = frame_words(interface, rows[:, :0:-1], np.flatnonzero(rows[:, 0] & _LAST).tolist(), len(levels))
        period_ns = self._period_ps / 1000
        return noted(words, started_ns + period_ns * np.flatnonzero(np.concatenate(taken)), period_ns)

    async def _run_block(self, beats: Array, gaps: Iterator[bool] | None, stalls: Iterator[bool] | None) -> Array:
        """The trace of the next clocks: a row of bytes for each, the highest first."""
        taken = int(self._dut.block_taken.value)
        ring = np.roll(beats.take(taken + np.arange(BLOCK_CLOCKS), axis=0, mode="clip"), taken, axis=0)
        Path("beats.hex").write_text(hex_lines(ring))
        Path("pauses.hex").write_text("\n".join(map(str, (_drawn(gaps) + 2 * _drawn(stalls)).tolist())) + "\n")
        await self._pulse(self._dut.block_load)
        await Timer(BLOCK_CLOCKS * self._period_ps - 4 * _PULSE_PS, "ps")
        await self._pulse(self._dut.block_save)
        digits = re.sub(r"//.*|@\w+", "", Path("trace.hex").read_text())
        if re.search("[xzXZ]", digits):
            raise AssertionError(f"s_axis_tready or m_axis is X or Z, soon after beat {self.received}")
        return np.frombuffer(bytes.fromhex(digits), np.uint8).reshape(BLOCK_CLOCKS, -1)

    def _check(self, trace: Array) -> None:
        flags = trace[:, 0]
        data = trace[:, 1:]
        if data[flags & _VALID == 0].any():
            raise AssertionError("tdata is not zero while tvalid is low")
        stalled = flags[:-1] & (_VALID | _READY) == _VALID
        changed = (data[1:] != data[:-1]).any(axis=1) | ((flags[1:] ^ flags[:-1]) & (_VALID | _LAST | _USER) > 0)
        if (stalled & changed).any():
            raise AssertionError(f"a beat soon after beat {self.received} changed while it was stalled")

    @staticmethod
    async def _pulse(signal: Any) -> None:
        for value in (1, 0):
            signal.value = value
            await Timer(_PULSE_PS, "ps")


def _drawn(pauses: Iterator[bool] | None) -> Array:
    return np.fromiter(itertools.islice(pauses, BLOCK_CLOCKS), int) if pauses else np.zeros(BLOCK_CLOCKS, int)
