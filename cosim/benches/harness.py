"""Run a long frame through a Verilog harness, which is much faster than waking Python in every clock.

The harness (`templates/harness.v.j2`) wraps the core. It plays a block of clocks from files, and records the output
stream in another file. Python wakes once per block, and makes the same checks on that trace as `Monitor` does.
"""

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
from fiberdpd.cosim.benches.evidence import remember_beat_times
from fiberdpd.cosim.benches.streams import beat_count, output_patience_clocks, unpack_frame
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.bus.port_list import top_ports

HARNESS_TOP = "fiberdpd_test_harness"
_ADDRESS_BITS = 12  # of the harness's memories; a longer block wakes Python less often, and runs further past the end
BLOCK_CLOCKS = 2**_ADDRESS_BITS
_PULSE_PS = 10  # for which a control of the harness is high, and then low

# A trace has a row of bytes for each clock: one byte of these flags of m_axis, and then tdata from its highest byte.
# The next bit of the flags is s_axis_tready, which is only checked for X and Z.
_VALID = 0b0001
_LAST = 0b0010
_USER = 0b0100
_READY = 0b1000


def harness_verilog(interface: Interface) -> bytes:
    """Return the Verilog of a module that has the core's ports, and the controls that `HarnessStreams` drives."""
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


class HarnessStreams:
    """The driver and the monitor of a core inside the harness. Stop the usual `Monitor` while a frame runs.

    Attributes:
        received_beats: The beats of the current frame that have come out so far.
    """

    def __init__(self, dut: Any, interface: Interface, period_ns: int) -> None:
        self._dut = dut
        self._interface = interface
        self._period_ns = period_ns
        self.received_beats = 0
        for control in (dut.block_on, dut.block_load, dut.block_save, dut.block_beats):
            control.value = 0

    async def run_frame(self, levels: Symbols, gaps: Iterator[bool] | None, stalls: Iterator[bool] | None) -> Array:
        """Send one frame, N × 2 complex in levels, and return its output words, M × 4.

        `gaps` and `stalls` say for each clock whether to pause the input and the output.
        """
        input_beats = self._interface.pack_input(levels)
        expected_beats = beat_count(self._interface, len(levels))  # more than go in, if the core inserts pilots
        await FallingEdge(self._dut.aclk)
        self._dut.block_on.value = 1
        self._dut.block_beats.value = len(input_beats)
        started_ns = get_sim_time("ns")
        rows, clock_indices = await self._run_blocks(input_beats, expected_beats, gaps, stalls)
        self._dut.block_on.value = 0
        await RisingEdge(self._dut.aclk)
        if self.received_beats > expected_beats:
            raise AssertionError(f"{self.received_beats - expected_beats} beats came out that never went in")

        output_beats = rows[:, :0:-1]  # without the flags, and with the lowest byte first
        tlast_beats = np.flatnonzero(rows[:, 0] & _LAST).tolist()
        words = unpack_frame(self._interface, output_beats, tlast_beats, len(levels))
        remember_beat_times(words, started_ns + self._period_ns * clock_indices, self._period_ns)
        return words

    async def _run_blocks(
        self, input_beats: Array, expected_beats: int, gaps: Iterator[bool] | None, stalls: Iterator[bool] | None
    ) -> tuple[Array, Array]:
        """Run blocks until enough beats have come out. Return the trace's row and the clock's index for each beat."""
        patience_clocks = output_patience_clocks(self._interface)
        beat_rows = []
        transfer_masks = []
        previous_row = np.zeros((1, 1 + self._interface.output_width // 8), np.uint8)
        quiet_clocks = 0
        self.received_beats = 0
        while self.received_beats < expected_beats:
            trace = await self._run_block(input_beats, gaps, stalls)
            self._check_handshake(np.concatenate([previous_row, trace]))
            previous_row = trace[-1:]
            is_transfer = (trace[:, 0] & (_VALID | _READY)) == (_VALID | _READY)
            new_rows = trace[is_transfer]
            transfer_masks.append(is_transfer)
            beat_rows.append(new_rows)
            self.received_beats += len(new_rows)
            quiet_clocks = 0 if len(new_rows) else quiet_clocks + BLOCK_CLOCKS
            if quiet_clocks > patience_clocks:
                raise AssertionError(f"the core hangs: {self.received_beats} of {expected_beats} beats came out")
        return np.concatenate(beat_rows), np.flatnonzero(np.concatenate(transfer_masks))

    async def _run_block(self, input_beats: Array, gaps: Iterator[bool] | None, stalls: Iterator[bool] | None) -> Array:
        """Play the next `BLOCK_CLOCKS` clocks, and return their trace."""
        # The harness's memory is a ring, which holds beat i at address i modulo its size.
        taken_beats = int(self._dut.block_taken.value)
        next_beats = input_beats.take(taken_beats + np.arange(BLOCK_CLOCKS), axis=0, mode="clip")
        Path("beats.hex").write_text(hex_lines(np.roll(next_beats, taken_beats, axis=0)))
        pauses = _next_pauses(gaps) | (_next_pauses(stalls) << 1)
        Path("pauses.hex").write_text("\n".join(map(str, pauses.tolist())) + "\n")

        # The two pulses count towards the block's time, so that each block starts at the same phase of the clock.
        await _pulse(self._dut.block_load)
        await Timer(BLOCK_CLOCKS * 1000 * self._period_ns - 4 * _PULSE_PS, "ps")
        await _pulse(self._dut.block_save)

        digits = re.sub(r"//.*|@\w+", "", Path("trace.hex").read_text())  # $writememh adds comments and addresses
        if re.search("[xzXZ]", digits):
            raise AssertionError(f"s_axis_tready or m_axis is X or Z, soon after beat {self.received_beats}")
        return np.frombuffer(bytes.fromhex(digits), np.uint8).reshape(BLOCK_CLOCKS, -1)

    def _check_handshake(self, trace: Array) -> None:
        """Check that tdata is zero between beats, and that a stalled beat holds until the next clock.

        Only a free-running core can fail the first check. With back-pressure, the harness records idle tdata as zero.
        """
        flags = trace[:, 0]
        data = trace[:, 1:]
        is_idle = (flags & _VALID) == 0
        if data[is_idle].any():
            raise AssertionError("tdata is not zero while tvalid is low")
        is_stalled = (flags[:-1] & (_VALID | _READY)) == _VALID
        data_changes = (data[1:] != data[:-1]).any(axis=1)
        flags_change = ((flags[1:] ^ flags[:-1]) & (_VALID | _LAST | _USER)) != 0
        if (is_stalled & (data_changes | flags_change)).any():
            raise AssertionError(f"a beat soon after beat {self.received_beats} changed while it was stalled")


async def _pulse(signal: Any) -> None:
    for value in (1, 0):
        signal.value = value
        await Timer(_PULSE_PS, "ps")


def _next_pauses(pauses: Iterator[bool] | None) -> Array:
    """Return 1 for each clock of the next block in which a stream pauses, and 0 for the others."""
    if not pauses:
        return np.zeros(BLOCK_CLOCKS, int)
    return np.fromiter(itertools.islice(pauses, BLOCK_CLOCKS), int)
