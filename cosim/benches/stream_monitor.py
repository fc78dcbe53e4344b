"""The cocotb monitor of a core's output stream. The suite's `Bench` uses it, and so can a user's own tests.

A background task drives tready and queues each beat that comes out. A test takes beats from that queue as frames.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import cocotb
import numpy as np
from cocotb.simtime import get_sim_time
from cocotb.triggers import Event, First, RisingEdge

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import check_argument_type
from fiberdpd.cosim.benches.evidence import remember_beat_times
from fiberdpd.cosim.benches.stalls import traffic_of
from fiberdpd.cosim.benches.streams import (
    INTERFACE_HINT,
    beat_count,
    output_patience_clocks,
    read_signal,
    unpack_beats,
    unpack_frame,
)
from fiberdpd.hdl.bus.interface import Interface


class _Beat(NamedTuple):
    """The values of tdata, tlast, tuser and the trigger in a clock in which tvalid is high."""

    data: int
    last: int
    user: int
    trigger: int


class _ReceivedBeats(NamedTuple):
    """Beats that have been taken from the queue."""

    data: Array  # the bytes of tdata, with a row for each beat and the lowest byte first
    tlast_beats: list[int]  # the indices of those that had tlast
    times_ns: list[float]  # at which each came out


class Monitor:
    """Collects a core's output stream in a cocotb test. It fails on X, and on a beat that changes while stalled.

    Start it before you send, or the stalled output stops the core's input. With back-pressure, the last
    `latency_clocks` beats of a frame come out only after tlast or more input. If beats stop, the message says why.

    Attributes:
        stalls: For each clock, whether to hold tready low. A test may set it at any time. With None it never stalls.
        marks: The indices of the beats of the latest `receive` that had tuser high.
        triggers: The indices of those that had the trigger high.
        first_beat_ns: The simulated time of the latest beat that came out while none was waiting.
    """

    def __init__(self, dut: Any, clock: Any, interface: Interface, prefix: str = "m_axis") -> None:
        """Attach to the stream. Nothing is collected until `start`.

        Args:
            dut: cocotb's handle of the module that has the stream's ports.
            clock: The handle of the stream's clock.
            interface: The core's `interface`.
            prefix: The start of the ports' names, which end in `_tdata`, `_tvalid`, `_tlast`, and `_tuser` and
                `_tready` if the module has those.
        """
        check_argument_type(interface, Interface, INTERFACE_HINT)
        self._prefix = prefix
        self._edge = RisingEdge(clock)
        self._interface = interface
        self._data = getattr(dut, f"{prefix}_tdata")
        self._valid = getattr(dut, f"{prefix}_tvalid")
        self._last = getattr(dut, f"{prefix}_tlast")
        self._user = getattr(dut, f"{prefix}_tuser", None)
        self._ready = getattr(dut, f"{prefix}_tready", None)
        self._trigger = getattr(dut, "trigger", None) if interface.has_source else None
        self._traffic = traffic_of(dut, interface)
        self._traffic.output_handshake = None if self._ready is None else (self._valid, self._ready)
        self.stalls: Iterator[bool] | None = None
        self.marks: list[int] = []
        self.triggers: list[int] = []
        self.first_beat_ns = 0.0
        self._beats: list[_Beat] = []  # the queue
        self._times_ns: list[float] = []  # at which each beat in the queue came out
        self._period_ns = 0.0
        self._awaited_beats = 0  # the length of queue that a test is waiting for, or 0 if none waits
        self._all_arrived = Event()
        self._timed_out = Event()
        self._task: Any = None

    def __repr__(self) -> str:
        return f"<Monitor of {self._prefix}: {self._traffic.beats_out:,} beats seen, {self.waiting:,} waiting>"

    @property
    def waiting(self) -> int:
        """The number of beats that have come out and that no `receive` has taken."""
        return len(self._beats)

    def start(self) -> None:
        """Drop any waiting beats and start to collect. Call it once the core is out of reset."""
        self._beats.clear()
        self._times_ns.clear()
        self._traffic.restart()
        self._task = cocotb.start_soon(self._watch())

    def stop(self) -> None:
        """Stop collecting, as a test must before it resets the core."""
        if self._task:
            self._task.cancel()

    async def receive(self, symbols: int) -> Array:
        """Wait for the next frame, which must end with tlast.

        Args:
            symbols: The symbol pairs that were sent in the frame.

        Returns:
            M × 4 whole numbers: XI, XQ, YI and YQ of each symbol, or of each sample of a transmitter.

        Raises:
            AssertionError: Too few beats come, or tlast is on another beat. The message says why.
        """
        beats = await self._take_beats(beat_count(self._interface, symbols))
        words = unpack_frame(self._interface, beats.data, beats.tlast_beats, symbols)
        remember_beat_times(words, beats.times_ns, self._period_ns)
        return words

    async def receive_start(self, symbols: int) -> Array:
        """Wait for the next part of a frame that goes on, as that of the core's own source does.

        Args:
            symbols: The symbol pairs to wait for.

        Returns:
            M × 4 whole numbers, as `receive` returns them.

        Raises:
            AssertionError: Too few beats come, or one of them has tlast.
        """
        beats = await self._take_beats(beat_count(self._interface, symbols))
        if beats.tlast_beats:
            raise AssertionError(f"tlast is high at beat {beats.tlast_beats[0]} of a frame that should go on")
        words = unpack_beats(self._interface, beats.data, symbols)
        remember_beat_times(words, beats.times_ns, self._period_ns)
        return words

    async def drop_frame(self) -> None:
        """Discard all beats up to the next tlast, such as the one that a write to SOURCE causes."""
        for _ in range(len(self._beats) + output_patience_clocks(self._interface)):
            beats = await self._take_beats(1)
            if beats.tlast_beats:
                return
        raise AssertionError("the frame under way does not end")

    async def _take_beats(self, count: int) -> _ReceivedBeats:
        """Wait for the next `count` beats, take them from the queue, and set `marks` and `triggers` from them."""
        self._awaited_beats = count
        self._all_arrived.clear()
        self._timed_out.clear()
        if len(self._beats) < count:
            await First(self._all_arrived.wait(), self._timed_out.wait())
        if len(self._beats) < count:
            raise AssertionError(self._traffic.why_no_output(self._interface, len(self._beats), count))
        self._awaited_beats = 0
        beats = self._beats[:count]
        times_ns = self._times_ns[:count]
        del self._beats[:count]
        del self._times_ns[:count]

        self.marks = [index for index, beat in enumerate(beats) if beat.user]
        self.triggers = [index for index, beat in enumerate(beats) if beat.trigger]
        tlast_beats = [index for index, beat in enumerate(beats) if beat.last]
        beat_bytes = self._interface.output_width // 8
        data = b"".join(beat.data.to_bytes(beat_bytes, "little") for beat in beats)
        return _ReceivedBeats(np.frombuffer(data, np.uint8).reshape(count, -1), tlast_beats, times_ns)

    async def _watch(self) -> None:
        """Drive tready, check the handshake and queue the beats, in every clock until the task is cancelled."""
        patience_clocks = output_patience_clocks(self._interface)
        was_ready = None  # not known, because an earlier test may have left tready high
        stalled_beat = None
        quiet_clocks = 0
        first_edges_ns: list[float] = []
        while True:
            is_ready = self._ready is None or not (self.stalls and next(self.stalls))
            if is_ready != was_ready and self._ready is not None:
                self._ready.value = int(is_ready)
            was_ready = is_ready
            await self._edge
            if len(first_edges_ns) < 2:  # the first two edges give the clock's period
                first_edges_ns.append(get_sim_time("ns"))
                self._period_ns = first_edges_ns[-1] - first_edges_ns[0]

            beat = self._read_beat()
            if stalled_beat is not None and beat != stalled_beat:
                raise AssertionError(f"beat {len(self._beats)} changed while it was stalled")
            stalled_beat = None if is_ready else beat
            quiet_clocks = 0 if beat or not self._awaited_beats else quiet_clocks + 1
            if beat and is_ready:
                self._queue_beat(beat)
            elif quiet_clocks == patience_clocks:
                self._timed_out.set()

    def _read_beat(self) -> _Beat | None:
        """Return the beat that the core offers in this clock, or None if tvalid is low."""
        if not read_signal(self._valid):
            if not self._interface.backpressure and read_signal(self._data):
                raise AssertionError("tdata is not zero while tvalid is low")
            return None
        data = read_signal(self._data)
        last = read_signal(self._last)
        user = 0 if self._user is None else read_signal(self._user)
        trigger = 0 if self._trigger is None else read_signal(self._trigger)
        return _Beat(data, last, user, trigger)

    def _queue_beat(self, beat: _Beat) -> None:
        now_ns = get_sim_time("ns")
        if not self._beats:
            self.first_beat_ns = now_ns
        self._beats.append(beat)
        self._times_ns.append(now_ns)
        self._traffic.beats_out += 1
        if len(self._beats) == self._awaited_beats:
            self._all_arrived.set()
