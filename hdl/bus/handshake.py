"""The control signals of a stream, without its data.

The player and the framer only decide when a beat moves. They pass this handshake on, and the data goes beside them.
"""

from typing import Any, NamedTuple

from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

HANDSHAKE = wiring.Signature({"valid": Out(1), "last": Out(1), "ready": In(1)})


class Handshake(NamedTuple):
    """Three existing signals, such as a core's ports, grouped under the names that `HANDSHAKE` has."""

    valid: Any
    last: Any
    ready: Any
