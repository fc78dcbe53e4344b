"""Two counters of a beat's position in its frame, which stand between the shell and the datapath.

`FramePhase` times the slow streams, such as those of decimated filters. `PilotLanes` finds the pilots that the
predistorter must leave unchanged. The inputs of both are the shell's `moving`, and its tags `valid` and `last`.
"""

from typing import Any

from amaranth.hdl import Cat, Mux, Signal
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.graph.description import describe, described_module
from fiberdpd.hdl.graph.marks import annotate


class FramePhase(wiring.Component):
    """A counter of the steps since a frame's first beat, modulo `period`, which is a power of two.

    `phase` is right from the step after that beat on. The count restarts only after `gap_steps` of silence, when
    nothing of the previous frame is left in the datapath. Frames that come closer together, as a free-running core
    allows, are counted as one stream.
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
        datapath_empty = Signal(name="empty", init=1)
        frame_ended = Signal(name="ended")
        steps_to_wait = Signal(range(self._gap_steps + 1), name="steps_to_wait")
        with m.If(self.moving):
            m.d.sync += self.phase.eq(Mux(self.valid & datapath_empty, 1, self.phase + 1))
            with m.If(self.valid):
                m.d.sync += [datapath_empty.eq(0), frame_ended.eq(self.last), steps_to_wait.eq(self._gap_steps)]
            with m.Elif(frame_ended & ~datapath_empty):
                m.d.sync += [steps_to_wait.eq(steps_to_wait - 1), datapath_empty.eq(steps_to_wait == 1)]
        return m


class PilotLanes(wiring.Component):
    """A counter whose output `pilots` has one flag per lane, set where the beat at the datapath's input has a pilot.

    A frame starts with a pilot, and has one in every `period` symbols. With several subcarriers, `lanes` and `period`
    are those of one subcarrier, and each flag stands for one lane of every subcarrier.
    """

    def __init__(self, lanes: int, period: int) -> None:
        self._period = period
        first_beat_pilots = sum(1 << lane for lane in range(0, lanes, period))
        super().__init__({"moving": In(1), "valid": In(1), "last": In(1), "pilots": Out(lanes, init=first_beat_pilots)})

    def elaborate(self, platform: Any) -> Any:
        period = self._period
        description = describe(
            "Marks the lanes of a beat that hold a pilot.",
            f"pilots[lane] = the lane's place in its frame is a multiple of {period}",
            latency="0 clocks: it is worked out a beat ahead",
        )
        m = described_module("places", description)
        lanes = len(self.pilots)
        advance = lanes % period  # how far a beat moves lane 0 through the pilot period
        next_position = Signal(range(period), name="coming", init=advance)
        annotate(next_position, comment="the place of the next beat's lane 0")
        in_frame = Signal(name="in_frame")
        with m.If(self.moving & self.valid & self.last):
            m.d.sync += [in_frame.eq(0), next_position.eq(advance), self.pilots.eq(self.pilots.init)]
        with m.Elif(self.moving & (self.valid | in_frame)):  # in a free-running core, a gap is silence and counts
            wraps = next_position >= period - advance
            m.d.sync += [
                in_frame.eq(1),
                next_position.eq(Mux(wraps, next_position + advance - period, next_position + advance)),
                self.pilots.eq(Cat(next_position == (-lane) % period for lane in range(lanes))),
            ]
        return m
