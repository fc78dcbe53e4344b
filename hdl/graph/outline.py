# amaranth: UnusedElaboratable=no
"""A large block without its logic, for the schedule and the estimate. Amaranth's statements take most of the time."""

from collections.abc import Callable
from typing import Any

from amaranth.hdl import Const

from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.marks import Mark
from fiberdpd.hdl.graph.wire import Range, Wire


class Outline(Block):
    """The same code fills it as would fill the block, so it has the same ports, latency and cost.

    `make` gives the block itself, when the Verilog is written.
    """

    def __init__(self, name: str, stalls: bool, shifts_in_luts: bool, make: Callable[[], Block]) -> None:
        super().__init__(name, stalls, shifts_in_luts)
        self._make = make

    def with_logic(self) -> Block:
        return self._make()

    def output(self, name: str, wire: Wire) -> Wire:
        if not wire.bounds.constant:
            self.outputs[name] = wire
        return wire

    def _clocked(self, value: Any, bounds: Range, name: str, mark: Mark | None) -> Any:
        self.enable(bounds.bits)  # for the count of the step's loads
        stand_in = Const(0, bounds.shape)  # far quicker to make than a signal
        stand_in.attrs = {}
        return stand_in
