"""The downward half of a pyramid, which low-pass filters the pair products and decimates them by two, repeatedly.

Each level keeps its exact sums s_D for the next coarser one, and rounds them to the words u_D that the taps of
`tap_filter` read. The stride D is the number of symbols per word, and k is the pair offset.

    s_2D[b] = s_D[2b−1] + 2·s_D[2b] + s_D[2b+1]        s_1[t] = Q_k[t − ⌊k/2⌋]        u_D = requantise(s_D)

Takes: The inputs are the planes of Q_k, at the symbol rate.
Gives: The outputs are the words u_D at each stride that has taps, and a saturation flag for each stride.
Model: `reference.decimator` computes the same words.
Latency: At each stride, adding takes 2 clocks, and requantising takes at most 3.
"""

from collections.abc import Mapping

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS, requantise
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.naming import PLANES, subcarrier_name
from fiberdpd.model.predistorter.pyramid import PairPlane, Pyramid

DecimatedWords = dict[tuple[int, PairPlane], Stream]  # by stride, and by pair offset and plane

_LOW_PASS_OFFSETS = (-1, 0, 1)  # of the three words that the filter [1 2 1] adds


def latency() -> int:
    """Return the largest latency of one level, in clocks."""
    return 2 + MAX_REQUANTISE_CLOCKS


def decimate(
    network: Network, pyramid: Pyramid, pair_offset: int, pairs: Mapping[int, Stream], subcarrier: int = 0
) -> tuple[DecimatedWords, list[Stream]]:
    """Add the levels for one pair offset and one subcarrier, down to the coarsest stride that a tap reads.

    `pairs` has the pair products by plane. In those streams the subcarriers take turns.

    Returns:
        The words that the taps read, and a saturation flag for each level.
    """
    words: DecimatedWords = {}
    flags = []
    finer_sums = dict(pairs)
    # Reading the pair products also picks out the subcarrier, and delays them by ⌊k/2⌋ of its symbols.
    offsets = [subcarrier + pyramid.subcarriers * (offset - pair_offset // 2) for offset in _LOW_PASS_OFFSETS]
    for stride in _level_strides(pyramid, pair_offset):
        name = subcarrier_name(f"pair_k{pair_offset}_by{stride}", subcarrier)
        node = network.node(name, _describe_level(pair_offset, stride), stride=pyramid.subcarriers * stride)
        planes = _planes_needed(pyramid, pair_offset, stride)
        if stride == 1:
            _, centre_offset, _ = offsets
            sums = {plane: node.take(finer_sums[plane], centre_offset) for plane in planes}
        else:
            sums = {plane: _low_pass(node, _exact_name(node, plane), finer_sums[plane], offsets) for plane in planes}

        level_words, saturated = _give_words(node, pyramid, pair_offset, stride, sums)
        words |= level_words
        flags.append(saturated)

        if stride > 1:  # the sums at stride 1 are the pair products, which the next level reads for itself
            coarser_planes = _planes_needed(pyramid, pair_offset, 2 * stride)
            finer_sums = {plane: node.give(_exact_name(node, plane), sums[plane]) for plane in coarser_planes}
            offsets = list(_LOW_PASS_OFFSETS)
    return words, flags


def _level_strides(pyramid: Pyramid, pair_offset: int) -> list[int]:
    """List the strides of a pair offset's levels, finest first. Stride 1 needs a level only if taps read it."""
    strides = [1] if _planes_tapped(pyramid, pair_offset, 1) else []
    stride = 2
    while _planes_needed(pyramid, pair_offset, stride):
        strides.append(stride)
        stride *= 2
    return strides


def _planes_tapped(pyramid: Pyramid, pair_offset: int, stride: int) -> list[int]:
    """List the planes of a pair offset that taps read at one stride."""
    return [plane for offset, plane in pyramid.tapped_planes.get(stride, ()) if offset == pair_offset]


def _planes_needed(pyramid: Pyramid, pair_offset: int, min_stride: int) -> list[int]:
    """List the planes of a pair offset that taps read at `min_stride` or at a coarser stride."""
    planes: set[int] = set()
    for stride in pyramid.tapped_planes:
        if stride >= min_stride:
            planes.update(_planes_tapped(pyramid, pair_offset, stride))
    return sorted(planes)


def _describe_level(pair_offset: int, stride: int) -> Description:
    if stride == 1:
        summary = f"Rounds the pair products of offset {pair_offset} for the taps that read every symbol."
        exact_formula = f"exact[t] = pair_k{pair_offset}[t - {pair_offset // 2}]"
    else:
        summary = (
            f"Low-pass filters the pair products of offset {pair_offset}, and decimates them to one word for {stride} "
            "symbols. The taps read the rounded words, and the next coarser level reads the exact ones."
        )
        exact_formula = "exact[b] = finer[2b-1] + 2 finer[2b] + finer[2b+1]"
    return describe(summary, exact_formula, "word[b] = saturate(round(exact[b] / a power of two))", made_by=decimate)


def _exact_name(node: Node, plane: int) -> str:
    return f"{node.name}_{PLANES[plane]}_exact"


def _low_pass(node: Node, name: str, stream: Stream, offsets: list[int]) -> Wire:
    """Add the words of a stream at three offsets, with the weights 1, 2 and 1."""
    before, centre, after = (node.take(stream, offset) for offset in offsets)
    sides = node.block.add(f"{name}_sides", before, after)
    return node.block.add(name, sides, centre << 1)


def _give_words(
    node: Node, pyramid: Pyramid, pair_offset: int, stride: int, sums: Mapping[int, Wire]
) -> tuple[DecimatedWords, Stream]:
    """Round and saturate those of a level's sums that taps read. Return the words, and the level's saturation flag."""
    words: DecimatedWords = {}
    flags = []
    for plane in _planes_tapped(pyramid, pair_offset, stride):
        assert pyramid.formats.decimated
        name = f"{node.name}_{PLANES[plane]}"
        scaled_sum = sums[plane] >> pyramid.dropped_bits(stride, (pair_offset, plane))
        word, flag = requantise(node.block, name, scaled_sum, pyramid.formats.decimated)
        words[stride, (pair_offset, plane)] = node.give(name, word)
        flags.append(flag)
    return words, give_any(node, f"{node.name}_saturated", flags)
