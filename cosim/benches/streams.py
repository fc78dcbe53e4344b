"""What the driver, the monitor and the harness share: reading a signal, and turning output beats into words.

The functions that check something raise `AssertionError`, which fails the cocotb test that is running.
"""

from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.bus.interface import Interface

INTERFACE_HINT = "pass a built core's `interface`."  # ends the message about an argument of another type

# Added to each timeout, beyond what the core's own timing needs. More would report a hang later, and fewer could take
# a test's own long pause for a hang.
_SPARE_PATIENCE_CLOCKS = 2000


def read_signal(signal: Any) -> int:
    """Return a signal's value as a whole number. The test fails if any bit is X or Z."""
    value = signal.value
    try:
        return int(value)
    except ValueError:
        raise AssertionError(f"{signal._name} is X or Z: {str(value)[-64:]}") from None


def input_patience_clocks(interface: Interface) -> int:
    """Return the clocks for which a core may refuse an input beat before the test fails."""
    return 2 * interface.clear_clocks + _SPARE_PATIENCE_CLOCKS


def output_patience_clocks(interface: Interface) -> int:
    """Return the clocks for which a core may give no output, while some is awaited, before the test fails."""
    return 4 * (interface.clear_clocks + interface.latency_clocks) + _SPARE_PATIENCE_CLOCKS


def beat_count(interface: Interface, symbols: int) -> int:
    """Return the number of output beats that carry so many symbol pairs."""
    return -(-symbols // interface.lanes)


def unpack_frame(interface: Interface, beats: Array, tlast_beats: list[int], symbols: int) -> Array:
    """Check that only the last of a frame's beats had tlast, and return their words as `unpack_beats` does."""
    if tlast_beats != [len(beats) - 1]:
        raise AssertionError(f"tlast is high at beats {tlast_beats[:4]}, and belongs at {len(beats) - 1} alone")
    return unpack_beats(interface, beats, symbols)


def unpack_beats(interface: Interface, beats: Array, symbols: int) -> Array:
    """Return the output words, M × 4, of the first `symbols` in these beats, and check that the spare bits are zero.

    `beats` has the bytes of tdata, with a row for each beat and the lowest byte first.
    """
    words = interface.unpack_output(beats)
    has_spare_bits = interface.output_lane_bits > 4 * interface.output_bits
    if has_spare_bits and not np.array_equal(interface.pack_output(words), beats):
        raise AssertionError("a spare bit of m_axis_tdata is not zero")
    return words[: interface.output_count(symbols)]
