"""A cocotb driver and monitor for the core's two streams."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import cocotb
import numpy as np
from cocotb.triggers import Event, First, RisingEdge

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.cosim.benches.evidence import noted
from fiberdpd.cosim.benches.stalls import traffic_of
from fiberdpd.hdl.bus.interface import Interface

PASS_THE_INTERFACE = "pass a built core's `interface`."


class _Beat(NamedTuple):
    data: int
    last: int
    user: int
    trigger: int


def _bits(signal: Any) -> int:
    try:
        return int(value := signal.value)
    except ValueError:
        raise AssertionError(f"{signal._name} is X or Z: {str(value)[-64:]}") from None


def patience_clocks(interface: Interface) -> int:
    """A core that gives nothing for so long hangs."""
    return 4 * (interface.clear_clocks + interface.latency_clocks) + 2000


def frame_words(interface: Interface, beats: Array, lasts: list[int], symbols: int) -> Array:
    """The words of a frame's output beats, once its tlast and its spare bits have passed."""
    if lasts != [len(beats) - 1]:
        raise AssertionError(f"tlast is high at beats {lasts[:4]}, and belongs at {len(beats) - 1} alone")
    return _words(interface, beats, symbols)


def _words(interface: Interface, beats: Array, symbols: int) -> Array:
    words = interface.unpack_output(beats)
    padded = interface.output_lane_bits > 4 * interface.output_bits
    if padded and not np.array_equal(interface.pack_output(words), beats):
        raise AssertionError("a spare bit of m_axis_tdata is not zero")
    return words[: interface.output_count(symbols)]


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
        expect(interface, Interface, PASS_THE_INTERFACE)
        self._prefix = prefix
        self._edge = RisingEdge(clock)
        self._interface = interface
        self._data, self._valid, self._last, self._ready = (
            getattr(dut, f"{prefix}_t{name}") for name in ("data", "valid", "last", "ready")
        )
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
            sent = self._interface.as_sent(levels)
            if not (sent.shape == levels.shape and np.allclose(sent, levels)):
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
        patience = 2 * self._interface.clear_clocks + 2000
        data = beats.tobytes()
        size = beats.shape[1]
        driving = False
        for index in range(len(beats)):
            while gaps and next(gaps):
                self.idle()
                driving = False
                await self._edge
            self._data.value = int.from_bytes(data[index * size : (index + 1) * size], "little")
            if not driving or index == len(beats) - 1:
                self._valid.value, self._last.value, driving = 1, int(last and index == len(beats) - 1), True
            for _ in range(patience):
                await self._edge
                if _bits(self._ready):
                    break
            else:
                raise AssertionError(self._traffic.why_no_input(index, patience))
            self._traffic.beats_in += 1
            self._traffic.frame_is_open = not (last and index == len(beats) - 1)
            if index == 0:
                self.first_beat_ns = cocotb.simtime.get_sim_time("ns")
        self.idle()


class Monitor:
    """Collects a core's output stream in a cocotb test. It fails on X, and on a beat that changes while stalled.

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
        expect(interface, Interface, PASS_THE_INTERFACE)
        self._prefix = prefix
        self._edge = RisingEdge(clock)
        self._interface = interface
        self._data, self._valid, self._last = (getattr(dut, f"{prefix}_t{name}") for name in ("data", "valid", "last"))
        self._user, self._ready = (getattr(dut, f"{prefix}_t{name}", None) for name in ("user", "ready"))
        self._trigger = getattr(dut, "trigger", None) if interface.has_source else None
        self._traffic = traffic_of(dut, interface)
        self._traffic.output_handshake = None if self._ready is None else (self._valid, self._ready)
        self.stalls: Iterator[bool] | None = None
        self.marks: list[int] = []
        self.triggers: list[int] = []
        self.first_beat_ns = 0.0
        self._beats: list[_Beat] = []
        self._times_ns: list[float] = []
        self._period_ns = 0.0
        self._wanted = 0
        self._arrived = Event()
        self._quiet = Event()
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
        beats, lasts, times_ns = await self._take(symbols)
        return noted(frame_words(self._interface, beats, lasts, symbols), times_ns, self._period_ns)

    async def receive_start(self, symbols: int) -> Array:
        """Wait for the next part of a frame that goes on, as that of the core's own source does.

        Args:
            symbols: The symbol pairs to wait for.

        Returns:
            M × 4 whole numbers, as `receive` returns them.

        Raises:
            AssertionError: Too few beats come, or one of them has tlast.
        """
        beats, lasts, times_ns = await self._take(symbols)
        if lasts:
            raise AssertionError(f"tlast is high at beat {lasts[0]} of a frame that should go on")
        return noted(_words(self._interface, beats, symbols), times_ns, self._period_ns)

    async def drop_frame(self) -> None:
        """Discard all beats up to the next tlast, such as the one that a write to SOURCE causes."""
        for _ in range(len(self._beats) + patience_clocks(self._interface)):
            if (await self._take(1))[1]:
                return
        raise AssertionError("the frame under way does not end")

    async def _take(self, symbols: int) -> tuple[Array, list[int], list[float]]:
        """The beats of so many as rows of bytes, those that have tlast, and their times."""
        self._wanted = count = -(-symbols // self._interface.lanes)
        self._arrived.clear()
        self._quiet.clear()
        if len(self._beats) < count:
            await First(self._arrived.wait(), self._quiet.wait())
        if len(self._beats) < count:
            raise AssertionError(self._traffic.why_no_output(self._interface, len(self._beats), count))
        beats, self._beats[:count], self._wanted = self._beats[:count], [], 0
        self.marks = [index for index, beat in enumerate(beats) if beat.user]
        self.triggers = [index for index, beat in enumerate(beats) if beat.trigger]
        data = b"".join(beat.data.to_bytes(self._interface.output_width // 8, "little") for beat in beats)
        lasts = [index for index, beat in enumerate(beats) if beat.last]
        times_ns, self._times_ns[:count] = self._times_ns[:count], []
        return np.frombuffer(data, np.uint8).reshape(count, -1), lasts, times_ns

    async def _watch(self) -> None:
        ready = None  # an earlier test may have left tready high
        held = None
        quiet_clocks = 0
        patience = patience_clocks(self._interface)
        sideband = self._user, self._trigger
        edges_ns: list[float] = []
        while True:
            wanted = self._ready is None or not (self.stalls and next(self.stalls))
            if wanted != ready:
                ready = wanted
                if self._ready is not None:
                    self._ready.value = int(ready)
            await self._edge
            if len(edges_ns) < 2:
                edges_ns.append(cocotb.simtime.get_sim_time("ns"))
                self._period_ns = edges_ns[-1] - edges_ns[0]
            beat = None
            if _bits(self._valid):
                beat = _Beat(
                    _bits(self._data), _bits(self._last), *(0 if each is None else _bits(each) for each in sideband)
                )
            elif not self._interface.backpressure and _bits(self._data):
                raise AssertionError("tdata is not zero while tvalid is low")
            if held is not None and beat != held:
                raise AssertionError(f"beat {len(self._beats)} changed while it was stalled")
            held = None if ready else beat
            quiet_clocks = 0 if beat or not self._wanted else quiet_clocks + 1
            if beat and ready:
                self._times_ns.append(cocotb.simtime.get_sim_time("ns"))
                if not self._beats:
                    self.first_beat_ns = self._times_ns[0]
                self._beats.append(beat)
                self._traffic.beats_out += 1
                if len(self._beats) == self._wanted:
                    self._arrived.set()
            elif quiet_clocks == patience:
                self._quiet.set()
