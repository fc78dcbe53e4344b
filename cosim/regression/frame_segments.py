"""Cut a long frame into overlapping segments, which `jobs.py` runs in several simulators side by side.

The output near a cut differs from the whole frame's, so each segment has a margin whose output is thrown away.
"""

import itertools
from dataclasses import dataclass

_MIN_SEGMENT_MARGINS = 4  # a segment's least length, in margins; with fewer, more of the work is thrown away


@dataclass(frozen=True)
class FrameSegment:
    """A part of a frame, in symbols."""

    sent: slice  # the symbols of the whole frame that are sent, margins included
    kept: slice  # the symbols whose output equals the whole frame's, counted from the start of `sent`


def cut_frame(symbols: int, max_segments: int, reach: int, period: int) -> list[FrameSegment]:
    """Cut a frame of so many symbols into segments of about equal length.

    Each has a margin of at least the core's `reach` at a cut, and starts at a multiple of the core's `period`. Both are
    in symbols.
    """
    margin = reach + -reach % period  # rounded up to whole periods
    min_length = _MIN_SEGMENT_MARGINS * (margin + period)
    count = max(min(max_segments, symbols // min_length), 1)
    even_starts = [symbols * index // count for index in range(count)]
    starts = [start - start % period for start in even_starts]
    segments = []
    for start, stop in itertools.pairwise([*starts, symbols]):
        sent = slice(max(start - margin, 0), min(stop + margin, symbols))
        segments.append(FrameSegment(sent, kept=slice(start - sent.start, stop - sent.start)))
    return segments
