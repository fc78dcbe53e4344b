"""The pyramid going down: one source's pair products, low-pass filtered and decimated by two, again and again.

    s_2D[b] = s_D[2b−1] + 2·s_D[2b] + s_D[2b+1]        s_1[t] = Q_k[t − ⌊k/2⌋]        u_D = requantise(s_D)

Takes: the planes of Q_k, at the symbol rate.
Gives: the words u_D at each stride D that has taps, and a saturation flag for each stride.
Model: `reference.decimator`.
Latency: for each stride, 2 to add and at most 2 to narrow.
"""

import itertools
from collections.abc import Mapping

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.naming import PLANES, of_subcarrier
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS, requantise
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.pyramid import Pyramid, SourcePlane

Words = dict[tuple[int, SourcePlane], Stream]  # by stride, source and plane


def latency() -> int:
    return 2 + MAX_REQUANTISE_CLOCKS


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
        name = of_subcarrier(f"pair_k{source}_by{stride}", subcarrier)
        node = network.node(name, _describe(source, stride), stride=pyramid.subcarriers * stride)
        names = {plane: f"{name}_{PLANES[plane]}" for plane in needed}
        if stride == 1:
            sums = {plane: node.take(finer[plane], offsets[1]) for plane in needed}
        else:
            sums = {plane: _hat(node, f"{names[plane]}_exact", finer[plane], offsets) for plane in needed}

        saturated = []
        for plane in tapped:
            assert pyramid.formats.decimated
            scaled = sums[plane] >> pyramid.dropped_bits(stride, (source, plane))
            wire, flag = requantise(node.block, names[plane], scaled, pyramid.formats.decimated)
            words[stride, (source, plane)] = node.give(names[plane], wire)
            saturated.append(flag)
        flags.append(give_any(node, f"{name}_saturated", saturated))

        if stride > 1:
            onward = _planes_from(pyramid, source, 2 * stride)
            finer = {plane: node.give(f"{names[plane]}_exact", sums[plane]) for plane in onward}
            offsets = [-1, 0, 1]
    return words, flags


def _planes_from(pyramid: Pyramid, source: int, least_stride: int) -> list[int]:
    """The source's planes that taps read at that stride or a coarser one."""
    coarse = (words for stride, words in pyramid.words.items() if stride >= least_stride)
    return sorted({plane for words in coarse for each, plane in words if each == source})


def _describe(source: int, stride: int) -> Description:
    word = "word[b] = saturate(round(exact[b] / a power of two))"
    if stride == 1:
        summary = f"Rounds the pair products of offset {source} for the taps that read every symbol."
        return describe(summary, f"exact[t] = pair_k{source}[t - {source // 2}]", word, made_by=decimate)
    summary = (
        f"Low-pass filters the pair products of offset {source}, and decimates them to one word for {stride} symbols. "
        "The taps read the rounded words, and the next coarser level reads the exact ones."
    )
    return describe(
        summary,
        "exact[b] = finer[2b-1] + 2 finer[2b] + finer[2b+1]",
        word,
        made_by=decimate,
    )


def _hat(node: Node, name: str, finer: Stream, offsets: list[int]) -> Wire:
    before, middle, after = (node.take(finer, offset) for offset in offsets)
    sides = node.block.add(f"{name}_sides", before, after)
    return node.block.add(name, sides, middle << 1)
