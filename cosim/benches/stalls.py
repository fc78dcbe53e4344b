"""Why beats have stopped moving: the core hangs, or it waits for the test."""

from dataclasses import dataclass
from typing import Any

from fiberdpd.hdl.bus.interface import Interface


@dataclass
class Traffic:
    """What the driver and the monitor of one core have seen since the monitor started."""

    beats_in: int = 0
    beats_out: int = 0
    frame_is_open: bool = False
    output_handshake: tuple[Any, Any] | None = None  # tvalid and tready, where the output has both

    def restart(self) -> None:
        """Forget the beats of earlier tests, and those before a reset."""
        self.beats_in = 0
        self.beats_out = 0
        self.frame_is_open = False

    def why_no_input(self, beat: int, clocks: int) -> str:
        """Explain why the core does not take a beat."""
        if self.output_handshake:
            valid, ready = self.output_handshake
            if valid.value == 1 and ready.value != 1:
                return (
                    f"the core has not taken beat {beat} in {clocks} clocks, because its output is stalled: start the "
                    "Monitor before sending, and let it raise tready"
                )
        return f"the core hangs: it has not taken beat {beat} in {clocks} clocks"

    def why_no_output(self, interface: Interface, arrived: int, wanted: int) -> str:
        """Explain why only some of the beats that the monitor waits for came out."""
        count = f"{arrived} of {wanted} beats came out"
        inside = self.beats_in - self.beats_out
        if self.beats_in and inside == 0:
            return f"{count}, which is all that went in: send more symbols, or receive fewer"
        if self.frame_is_open and interface.backpressure and 0 < inside <= interface.latency_clocks:
            return (
                f"{count}. The frame is open, so its last {inside} beats wait in the core for tlast or for more "
                "input: end the frame with last=True, or send more"
            )
        # Without our driver, nothing tells whether the frame has ended.
        if not self.beats_in and interface.backpressure and wanted - arrived <= interface.latency_clocks:
            return (
                f"{count}. The last beats of an open frame wait in the core for tlast or for more input. If tlast "
                "went in, the core hangs"
            )
        return f"the core hangs: {count}"


_TRAFFIC: dict[tuple[Any, Interface], Traffic] = {}


def traffic_of(dut: Any, interface: Interface) -> Traffic:
    """Return the record that the driver and the monitor of this core share."""
    return _TRAFFIC.setdefault((dut, interface), Traffic())
