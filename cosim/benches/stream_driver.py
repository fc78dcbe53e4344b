"""The cocotb driver of a core's input stream. The suite's `Bench` uses it, and so can a user's own tests."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from cocotb.simtime import get_sim_time
from cocotb.triggers import RisingEdge

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.cosim.benches.stalls import traffic_of
from fiberdpd.cosim.benches.streams import INTERFACE_HINT, input_patience_clocks, read_signal
from fiberdpd.hdl.bus.interface import Interface


class Driver:
    """Sends frames of symbols into a core's input stream, from a cocotb test.

    Attributes:
        first_beat_ns: The simulated time at which the core took the first beat of the latest `send`.
    """

    def __init__(self, dut: Any, clock: Any, interface: Interface, prefix: str = "s_axis") -> None:
        """Attach to the stream, and leave it idle.

        Args:
            dut: cocotb's handle of the module that has the stream's ports.
            clock: The handle of the stream's clock.
            interface: The core's `interface`.
            prefix: The start of the ports' names, which end in `_tdata`, `_tvalid`, `_tlast` and `_tready`.
        """
        check_argument_type(interface, Interface, INTERFACE_HINT)
        self._prefix = prefix
        self._edge = RisingEdge(clock)
        self._interface = interface
        self._data = getattr(dut, f"{prefix}_tdata")
        self._valid = getattr(dut, f"{prefix}_tvalid")
        self._last = getattr(dut, f"{prefix}_tlast")
        self._ready = getattr(dut, f"{prefix}_tready")
        self._traffic = traffic_of(dut, interface)
        self.first_beat_ns = 0.0
        self.idle()

    def __repr__(self) -> str:
        return f"<Driver of {self._prefix}: {self._traffic.beats_in:,} beats sent>"

    def idle(self) -> None:
        """Lower tvalid, as a test must after it cancels a `send`."""
        # What is on the bus without tvalid must not matter, so it is not left at zero.
        self._valid.value = 0
        self._last.value = 1
        self._data.value = (1 << self._interface.input_width) - 1

    async def send(self, levels: Symbols, *, gaps: Iterator[bool] | None = None, last: bool = True) -> None:
        """Send symbols, and return once the core has taken the last beat.

        Args:
            levels: The symbols, N × 2 complex, in levels. Silence fills the last beat.
            gaps: For each clock, whether to idle instead of offering the next beat. Default: no gaps.
            last: Whether the last beat has tlast, which ends the frame.

        Raises:
            AssertionError: The core stops taking beats. The message says why.
        """
        if last and self._interface.takes_bits:
            sent_levels = self._interface.as_sent(levels)
            if not (sent_levels.shape == levels.shape and np.allclose(sent_levels, levels)):
                raise InputError(
                    "this core takes bits, and would send another frame: pass `interface.as_sent(levels)`."
                )
        await self.send_beats(self._interface.pack_input(levels), gaps=gaps, last=last)

    async def send_beats(self, beats: Array, *, gaps: Iterator[bool] | None = None, last: bool = True) -> None:
        """Send raw words of tdata, as `send` does with symbols.

        Args:
            beats: The bytes of tdata, with a row for each beat and the lowest byte first.
            gaps: For each clock, whether to idle instead of offering the next beat. Default: no gaps.
            last: Whether the last beat has tlast, which ends the frame.
        """
        patience_clocks = input_patience_clocks(self._interface)
        data = beats.tobytes()
        beat_bytes = beats.shape[1]
        is_valid_high = False
        for index in range(len(beats)):
            while gaps and next(gaps):
                self.idle()
                is_valid_high = False
                await self._edge

            is_final_beat = index == len(beats) - 1
            ends_frame = last and is_final_beat
            self._data.value = int.from_bytes(data[index * beat_bytes : (index + 1) * beat_bytes], "little")
            if not is_valid_high or is_final_beat:  # between those beats, tvalid and tlast do not change
                self._valid.value = 1
                self._last.value = int(ends_frame)
                is_valid_high = True
            for _ in range(patience_clocks):
                await self._edge
                if read_signal(self._ready):
                    break
            else:
                raise AssertionError(self._traffic.why_no_input(index, patience_clocks))

            self._traffic.beats_in += 1
            self._traffic.frame_is_open = not ends_frame
            if index == 0:
                self.first_beat_ns = get_sim_time("ns")
        self.idle()
