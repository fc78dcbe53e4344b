"""Where a beat stands in its frame, for the pyramid's slow levels and for pilots."""

from typing import Any

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import noted


class FramePhase(wiring.Component):
    """`phase` counts the steps since a frame's first beat, modulo `period`, from the step after that beat.

    It starts again only after `gap_steps` of silence, when nothing of the last frame is left in the datapath.
    Frames that come closer than that, as a free-running core allows, are one stream.
    """

    def __init__(self, period: int, gap_steps: int) -> None:
        self._gap_steps = gap_steps
        super().__init__({"moving": In(1), "valid": In(1), "last": In(1), "phase": Out(range(period))})

    def elaborate(self, platform: Any) -> Any:
        description = describe(
            "Counts the steps of a frame, so that slow streams know when their words come. "
            f"It starts again only after {self._gap_steps} steps of silence, when the datapath is empty.",
            f"phase = steps since the frame's first beat, modulo {2 ** len(self.phase)}",
            latency="1 clock",
        )
        m = described_module("frame", description)
        empty = Signal(init=1)
        ended = Signal()
        wait = Signal(range(self._gap_steps + 1), name="steps_to_wait")
        with m.If(self.moving):
            m.d.sync += self.phase.eq(Mux(self.valid & empty, 1, self.phase + 1))
            with m.If(self.valid):
                m.d.sync += [empty.eq(0), ended.eq(self.last), wait.eq(self._gap_steps)]
            with m.Elif(ended & ~empty):
                m.d.sync += [wait.eq(wait - 1), empty.eq(wait == 1)]
        return m


class PilotLanes(wiring.Component):
    """`pilots` marks the lanes of the beat at the datapath's inputs that hold a pilot. A frame starts with one."""

    def __init__(self, lanes: int, period: int) -> None:
        self._period = period
        super().__init__(
            {
                "moving": In(1),
                "valid": In(1),
                "last": In(1),
                "pilots": Out(lanes, init=sum(1 << lane for lane in range(0, lanes, period))),
            }
        )

    def elaborate(self, platform: Any) -> Any:
        period = self._period
        description = describe(
            "Marks the lanes of a beat that hold a pilot.",
            f"pilots[lane] = the lane's place in its frame is a multiple of {period}",
            latency="0 clocks: it is worked out a beat ahead",
        )
        m = described_module("places", description)
        lanes = len(self.pilots)
        step = lanes % period
        coming = noted(Signal(range(period), name="coming", init=step), comment="the place of the next beat's lane 0")
        in_frame = Signal()
        with m.If(self.moving & self.valid & self.last):
            m.d.sync += [in_frame.eq(0), coming.eq(step), self.pilots.eq(self.pilots.init)]
        with m.Elif(self.moving & (self.valid | in_frame)):  # in a free-running core, a gap is silence and counts
            m.d.sync += [in_frame.eq(1), coming.eq(Mux(coming >= period - step, coming + step - period, coming + step))]
            m.d.sync += self.pilots.eq(Cat(coming == -lane % period for lane in range(lanes)))
        return m
