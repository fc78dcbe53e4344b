"""The pyramid going down: one source's pair products, low-pass filtered and decimated by two, again and again.

    s_2D[b] = s_D[2b−1] + 2·s_D[2b] + s_D[2b+1]        s_1[t] = Q_k[t − ⌊k/2⌋]        u_D = narrow(s_D)

Takes: the planes of Q_k, at the symbol rate.
Gives: the words u_D at each stride D that has taps, and a saturation flag for each stride.
Model: `reference.decimator`.
Latency: for each stride, 2 to add and at most 2 to narrow.
"""

import itertools
from collections.abc import Mapping

from fiberdpd.hdl.blocks.field import of_subcarrier
from fiberdpd.hdl.blocks.narrow import MOST_NARROWING_CLOCKS, narrow
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.pyramid import Pyramid, SourcePlane

Words = dict[tuple[int, SourcePlane], Stream]  # by stride, source and plane


def latency() -> int:
    return 2 + MOST_NARROWING_CLOCKS


def decimate(
    network: Network, pyramid: Pyramid, source: int, pairs: Mapping[int, Stream], subcarrier: int = 0
) -> tuple[Words, list[Stream]]:
    """The words that taps read, from that subcarrier's share of the source's planes; and a saturation flag a stride."""
    words: Words = {}
    flags = []
    finer = dict(pairs)
    # Of a word's three addends in `finer`. The pair products have all subcarriers in turn.
    offsets = [subcarrier + pyramid.subcarriers * (step - source // 2) for step in (-1, 0, 1)]
    for stride in (1 << level for level in itertools.count()):
        needed = _planes_from(pyramid, source, stride)
        if not needed:
            break
        tapped = [plane for each, plane in pyramid.words.get(stride, ()) if each == source]
        if stride == 1 and not tapped:
            continue
        name = of_subcarrier(f"{source}_{stride}", subcarrier)
        node = network.node(f"down{name}", stride=pyramid.subcarriers * stride)
        if stride == 1:
            sums = {plane: node.take(finer[plane], offsets[1]) for plane in needed}
        else:
            sums = {plane: _hat(node, finer[plane], offsets) for plane in needed}

        saturated = []
        for plane in tapped:
            wire, flag = _narrowed(node, pyramid, sums[plane], pyramid.dropped_bits(stride, (source, plane)))
            words[stride, (source, plane)] = node.give(f"u{name}_{plane}", wire)
            saturated.append(flag)
        flags.append(node.give(f"{node.name}_saturated", node.block.any(saturated)))

        if stride > 1:
            onward = _planes_from(pyramid, source, 2 * stride)
            finer = {plane: node.give(f"s{name}_{plane}", sums[plane]) for plane in onward}
            offsets = [-1, 0, 1]
    return words, flags


def _planes_from(pyramid: Pyramid, source: int, least_stride: int) -> list[int]:
    """The source's planes that taps read at that stride or a coarser one."""
    coarse = (words for stride, words in pyramid.words.items() if stride >= least_stride)
    return sorted({plane for words in coarse for each, plane in words if each == source})


def _narrowed(node: Node, pyramid: Pyramid, exact: Wire, dropped_bits: int) -> tuple[Wire, Wire]:
    assert pyramid.formats.decimated
    return narrow(node.block, exact, pyramid.formats.decimated, dropped_bits)


def _hat(node: Node, finer: Stream, offsets: list[int]) -> Wire:
    before, middle, after = (node.take(finer, offset) for offset in offsets)
    return node.block.add(node.block.add(before, after), middle << 1)
