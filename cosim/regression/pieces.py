"""Cutting a long frame into shorter ones, which simulators run side by side."""

import itertools
from dataclasses import dataclass


@dataclass(frozen=True)
class FrameSegment:
    sent: slice  # of the whole frame
    kept: slice  # of what is sent: there, the output is the whole frame's


def cut_frame(symbols: int, most_pieces: int, reach: int, period: int) -> list[FrameSegment]:
    """Pieces that overlap by the core's `reach` on each side, and start on a multiple of its `period`."""
    margin = reach + -reach % period
    count = max(min(most_pieces, symbols // (4 * (margin + period))), 1)
    edges = [*(symbols * index // count // period * period for index in range(count)), symbols]
    pieces = []
    for start, stop in itertools.pairwise(edges):
        first = max(start - margin, 0)
        pieces.append(FrameSegment(slice(first, min(stop + margin, symbols)), slice(start - first, stop - first)))
    return pieces
