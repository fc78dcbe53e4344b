"""A stream without its data, which passes beside the parts that decide when a beat moves."""

from typing import Any, NamedTuple

from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

HANDSHAKE = wiring.Signature({"valid": Out(1), "last": Out(1), "ready": In(1)})


class Handshake(NamedTuple):
    """Signals that exist already, under the names of `HANDSHAKE`."""

    valid: Any
    last: Any
    ready: Any
