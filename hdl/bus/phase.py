"""Where a beat stands in its frame, for the pyramid's levels that are slower than the clock."""

from typing import Any

from amaranth.hdl import Module, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out


class FramePhase(wiring.Component):
    """`phase` counts the steps since a frame's first beat, modulo `period`, from the step after that beat.

    It starts again only after `gap_steps` of silence, when nothing of the last frame is left in the datapath.
    Frames that come closer than that, as a free-running core allows, are one stream.
    """

    def __init__(self, period: int, gap_steps: int) -> None:
        self._gap_steps = gap_steps
        super().__init__({"moving": In(1), "valid": In(1), "last": In(1), "phase": Out(range(period))})

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        empty, ended, wait = Signal(init=1), Signal(), Signal(range(self._gap_steps + 1))
        with m.If(self.moving):
            m.d.sync += self.phase.eq(Mux(self.valid & empty, 1, self.phase + 1))
            with m.If(self.valid):
                m.d.sync += [empty.eq(0), ended.eq(self.last), wait.eq(self._gap_steps)]
            with m.Elif(ended & ~empty):
                m.d.sync += [wait.eq(wait - 1), empty.eq(wait == 1)]
        return m
