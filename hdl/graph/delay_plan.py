"""Plan the delay lines of a scheduled network, from the taps that its nodes and outputs read.

Streams of one node that are read at the same depths share a line. `delay_line.py` has the cost and the circuit of
such a line.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from fiberdpd.hdl.graph.delay_line import LineShape
from fiberdpd.hdl.graph.node import Node, Stream, Stride

# Streams share a line up to this width. One copy of the enable could not serve the register of a much wider line, and
# a smaller value makes more lines.
_MAX_LINE_BITS = 128


class DelayTap(NamedTuple):
    """A point at which one lane of a stream can be read."""

    stream: Stream
    lane: int
    depth: int  # the registers of the delay line before this point; 0 is the undelayed word


class DelayLine(NamedTuple):
    """The delay line for one lane of some streams, which come from one node and are all read at the same depths."""

    streams: list[Stream]  # their words lie side by side in the line, the first in the lowest bits
    lane: int
    shape: LineShape

    @property
    def node(self) -> Node | None:
        """The node that gives the streams, or None if they are inputs of the network."""
        return self.streams[0].node


class _LineKey(NamedTuple):
    """The properties that streams must have in common to share a line."""

    node: Node | None
    phase: int  # the clock within their period at which their words come
    lane: int
    depths: tuple[int, ...]


def plan_delay_lines(
    taps: Iterable[DelayTap], period_at: Callable[[Stride], int], min_memory_clocks: int
) -> list[DelayLine]:
    """Return the delay lines that provide the taps. `period_at` gives the period of a stride, in clocks."""
    shapes: dict[LineShape, LineShape] = {}  # equal lines share one shape, which works its cost out only once
    lines = []
    for bundle, bundled_streams in _bundle_streams(taps, period_at).items():
        for streams in _split_by_width(bundled_streams):
            is_slow = period_at(streams[0].stride) > 1
            shape = LineShape(_total_bits(streams), bundle.depths, min_memory_clocks, is_slow)
            lines.append(DelayLine(streams, bundle.lane, shapes.setdefault(shape, shape)))
    return lines


def _bundle_streams(taps: Iterable[DelayTap], period_at: Callable[[Stride], int]) -> dict[_LineKey, list[Stream]]:
    """Sort the streams that need a delay into bundles that may share a line."""
    depths_by_lane: defaultdict[tuple[Stream, int], set[int]] = defaultdict(set)
    for stream, lane, depth in taps:
        if depth and not stream.bounds.constant:
            depths_by_lane[stream, lane].add(depth)
    bundles: defaultdict[_LineKey, list[Stream]] = defaultdict(list)
    for (stream, lane), depths in depths_by_lane.items():
        phase = stream.ready_time % period_at(stream.stride)
        bundles[_LineKey(stream.node, phase, lane, tuple(sorted(depths)))].append(stream)
    return bundles


def _split_by_width(streams: list[Stream]) -> Iterator[list[Stream]]:
    """Split streams, in their order, into lists of at most `_MAX_LINE_BITS`. A wider stream stands alone."""
    line_streams: list[Stream] = []
    for stream in streams:
        if line_streams and _total_bits(line_streams) + stream.bounds.bits > _MAX_LINE_BITS:
            yield line_streams
            line_streams = []
        line_streams.append(stream)
    yield line_streams


def _total_bits(streams: list[Stream]) -> int:
    return sum(stream.bounds.bits for stream in streams)
