"""The datasheet's timing diagram: a reset, the flush, and one short frame on the streams of one core.

`stream_waves` gives each port's value in every clock, from the core's `Interface`. `timing_diagram` leaves out the long
stretches in which nothing changes, and turns the rest into SVG paths for `templates/datasheet_figures.html`.
"""

import itertools
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.graph.description import clocks_text

BEATS = "ABC"  # the names of the frame's beats
# The size of the drawing, in SVG units.
WIDTH = 740
_WAVE_HEIGHT = 14
_SLOPE = 2  # how far an edge of a bus leans

Value = bool | str  # the level of a wire, or the name of the beat on a bus. A bus with no beat has ""


class Span(NamedTuple):
    """A stretch of clocks that the diagram measures."""

    label: str
    start: int  # its first clock
    clocks: int


class Waves(NamedTuple):
    """The ports' values in a row of clocks. The frame's first beat is taken in clock 0."""

    clocks: range
    values: dict[str, list[Value]]  # by port, with a value for each clock
    spans: list[Span]


class Label(NamedTuple):
    """A text, and the stretch of the drawing's width that it stands for."""

    text: str
    left: float
    right: float


class Trace(NamedTuple):
    """One row of the drawing."""

    name: str
    path: str  # in SVG, with the top of the row at y = 0
    beats: list[Label]


class TimingDiagram(NamedTuple):
    """The parts of the drawing. Each clock that is shown is a column, and so is each stretch that is left out."""

    columns: list[Label]  # each clock's number. A stretch that is left out has no text
    traces: list[Trace]
    spans: list[Label]


def stream_waves(interface: Interface) -> Waves:
    """Return what the ports do after a reset, for a frame of three beats.

    With back-pressure, the output stalls for one clock. Without it, the input has a gap of one clock.
    """
    latency = interface.latency_clocks
    flush = Span("flush", -interface.clear_clocks, interface.clear_clocks)
    spans = [flush, Span("latency", 0, latency)]
    reset_clock = flush.start - 1
    if interface.backpressure:
        inputs = dict(enumerate(BEATS))
        stall_clock = latency + 1
        outputs = dict(enumerate([BEATS[0], BEATS[1], *BEATS[1:]], start=latency))
        pauses = [flush, Span("gap", len(BEATS), interface.gap_clocks)]
        spans.append(pauses[-1])
    else:
        inputs = dict(zip((0, 1, 3), BEATS, strict=True))
        outputs = {clock + latency: beat for clock, beat in inputs.items()}
        pauses = [flush]
    last_clock = max(*outputs, *(span.start + span.clocks for span in spans)) + 1
    clocks = range(reset_clock, last_clock + 1)

    def is_ready(clock: int) -> bool:
        return clock >= 0 and not any(0 <= clock - pause.start < pause.clocks for pause in pauses)

    values: dict[str, list[Value]] = {"aresetn": [clock != reset_clock for clock in clocks]}
    values |= _stream_values("s_axis", inputs, clocks)
    values["s_axis_tready"] = [is_ready(clock) for clock in clocks]
    values |= _stream_values("m_axis", outputs, clocks)
    if interface.backpressure:
        values["m_axis_tready"] = [clock != stall_clock for clock in clocks]
    return Waves(clocks, values, spans)


def _stream_values(stream: str, beats: Mapping[int, str], clocks: range) -> dict[str, list[Value]]:
    """Return the values of the ports that a stream's sender drives. `beats` has the beat on offer, by clock."""
    return {
        f"{stream}_tdata": [beats.get(clock, "") for clock in clocks],
        f"{stream}_tvalid": [clock in beats for clock in clocks],
        f"{stream}_tlast": [beats.get(clock) == BEATS[-1] for clock in clocks],
    }


def timing_diagram(interface: Interface) -> TimingDiagram:
    """Return the drawing of a core's `stream_waves`."""
    waves = stream_waves(interface)
    states = list(zip(*waves.values.values(), strict=True))

    # A clock is shown if something changes just before it or just after it.
    def is_shown(index: int) -> bool:
        return len(set(states[max(index - 1, 0) : index + 2])) > 1

    first_indices = []  # of each column
    for shown, group in itertools.groupby(range(len(states)), is_shown):
        indices = list(group)
        first_indices += indices if shown else indices[:1]
    edges = [round(WIDTH * column / len(first_indices), 1) for column in range(len(first_indices) + 1)]
    left_of_clock = {waves.clocks[index]: left for index, left in zip(first_indices, edges, strict=False)}

    columns = []
    for (index, next_index), sides in zip(
        itertools.pairwise([*first_indices, len(states)]), itertools.pairwise(edges), strict=True
    ):
        columns.append(Label(str(waves.clocks[index]) if next_index == index + 1 else "", *sides))
    traces = [_clock_trace(columns)]
    traces += [
        _trace(name, (values[index] for index in first_indices), columns) for name, values in waves.values.items()
    ]
    spans = [
        Label(f"{label}: {clocks_text(clocks)}", left_of_clock[start], left_of_clock[start + clocks])
        for label, start, clocks in waves.spans
    ]
    return TimingDiagram(columns, traces, spans)


def _clock_trace(columns: list[Label]) -> Trace:
    periods = [f"V0H{(left + right) / 2:.1f}V{_WAVE_HEIGHT}H{right}" for _, left, right in columns]
    return Trace("aclk", f"M0 {_WAVE_HEIGHT}{''.join(periods)}", [])


def _trace(name: str, values: Iterable[Value], columns: list[Label]) -> Trace:
    """Draw a wire as a line with two levels, or a bus as a box for each beat. There is one value for each column."""
    middle = _WAVE_HEIGHT // 2
    path = ""
    beats = []
    for value, group in itertools.groupby(zip(values, columns, strict=True), lambda pair: pair[0]):
        stretch = [column for _, column in group]
        left, right = stretch[0].left, stretch[-1].right
        if isinstance(value, bool):
            path += f"{'V' if path else 'M0 '}{0 if value else _WAVE_HEIGHT}H{right}"
        elif value:
            inner_left, inner_right = f"{left + _SLOPE:.1f}", f"{right - _SLOPE:.1f}"
            top = f"L{inner_left} 0H{inner_right}L{right} {middle}"
            path += f"M{left} {middle}{top}L{inner_right} {_WAVE_HEIGHT}H{inner_left}Z"
            beats.append(Label(value, left, right))
        else:
            path += f"M{left} {middle}H{right}"
    return Trace(name, path, beats)
