"""Explain why beats have stopped moving: either the core hangs, or it waits for the test to do something.

The driver and the monitor each see only one stream, so they share a `Traffic` record, and ask it for the message when
they time out.
"""

from dataclasses import dataclass
from typing import Any

from fiberdpd.hdl.bus.interface import Interface


@dataclass
class Traffic:
    """What the driver and the monitor of one core have seen since the monitor started."""

    beats_in: int = 0
    beats_out: int = 0
    frame_is_open: bool = False  # whether the latest beat in lacked tlast
    output_handshake: tuple[Any, Any] | None = None  # the handles of tvalid and tready, if the output has both

    def restart(self) -> None:
        """Forget the beats of earlier tests, and those before a reset."""
        self.beats_in = 0
        self.beats_out = 0
        self.frame_is_open = False

    def why_no_input(self, beat: int, clocks: int) -> str:
        """Explain why the core has not taken the beat with this index in so many clocks."""
        if self.output_handshake:
            valid, ready = self.output_handshake
            if valid.value == 1 and ready.value != 1:
                return (
                    f"the core has not taken beat {beat} in {clocks} clocks, because its output is stalled: start the "
                    "Monitor before sending, and let it raise tready"
                )
        return f"the core hangs: it has not taken beat {beat} in {clocks} clocks"

    def why_no_output(self, interface: Interface, arrived_beats: int, awaited_beats: int) -> str:
        """Explain why only some of the beats that the monitor waits for came out."""
        shortfall = f"{arrived_beats} of {awaited_beats} beats came out"
        beats_inside = self.beats_in - self.beats_out
        if self.beats_in and beats_inside == 0:
            return f"{shortfall}, which is all that went in: send more symbols, or receive fewer"
        if self.frame_is_open and interface.backpressure and 0 < beats_inside <= interface.latency_clocks:
            return (
                f"{shortfall}. The frame is open, so its last {beats_inside} beats wait in the core for tlast or for "
                "more input: end the frame with last=True, or send more"
            )
        missing_beats = awaited_beats - arrived_beats
        # If the test sends its beats without our driver, nothing tells whether the frame has ended.
        if not self.beats_in and interface.backpressure and missing_beats <= interface.latency_clocks:
            return (
                f"{shortfall}. The last beats of an open frame wait in the core for tlast or for more input. If "
                "tlast went in, the core hangs"
            )
        return f"the core hangs: {shortfall}"


_TRAFFIC_BY_CORE: dict[tuple[Any, Interface], Traffic] = {}


def traffic_of(dut: Any, interface: Interface) -> Traffic:
    """Return the record that the driver and the monitor of this core share."""
    return _TRAFFIC_BY_CORE.setdefault((dut, interface), Traffic())
