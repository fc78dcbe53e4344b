"""One matrix of a pyramid: rounded at the finest stride, and interpolated from there to every symbol.

    half_sum = (re + im)/2        half_difference = (re − im)/2        for each entry re + j·im

Both are narrowed with guard bits, interpolated, and narrowed again. H·a needs just these two, doubled.

Takes: one lag's eight exact planes from `tap_filter`.
Gives: re + im and re − im of each entry, at the near lags also re and im, and a saturation flag.
Model: `reference.knots`.
Latency: before the interpolators, 2 for the sums and 1 to clip.
"""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.field import of_subcarrier
from fiberdpd.hdl.blocks.interpolator import Finish, interpolate
from fiberdpd.hdl.blocks.matrix import Entry, Matrix, entry_wires
from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.turns import in_turn
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.pyramid import GUARD_BITS, Pyramid

_DIAGONAL = (0, 0), (1, 1)
_Key = tuple[int, int]  # row and column


def latency() -> int:
    return 3


def knot_matrix(network: Network, pyramid: Pyramid, lag: int, planes: Sequence[Sequence[Stream]], near: bool) -> Matrix:
    """From each subcarrier's planes of `tap_filter`. Only a `near` lag's entries have both their parts."""
    keys = _distinct_entries(lag, planes)
    by_subcarrier = [_halves(network, pyramid, lag, each, keys, subcarrier) for subcarrier, each in enumerate(planes)]
    halves = in_turn(network, f"rows{lag}", [streams for streams, _ in by_subcarrier])
    node = network.node(f"matrix{lag}")
    entries = {
        (row, column): _entry(node, f"h{lag}_{row}{column}", half_sum, half_difference, near)
        for (row, column), half_sum, half_difference in zip(keys, halves[::2], halves[1::2], strict=True)
    }
    flags = [flag for _, flag in by_subcarrier]
    return Matrix({(1, 1): entries[0, 0]} | entries, flags, lag // 2 * pyramid.subcarriers)


def _distinct_entries(lag: int, planes: Sequence[Sequence[Stream]]) -> list[_Key]:
    keys = [(0, 0), (0, 1), (1, 0), (1, 1)]
    if lag == 0:  # it is Hermitian
        keys.remove((1, 0))
    if all(each[2].bounds.zero and each[3].bounds.zero for each in planes):  # its diagonal entries are equal
        keys.remove((1, 1))
    return keys


def _halves(
    network: Network, pyramid: Pyramid, lag: int, planes: Sequence[Stream], keys: list[_Key], subcarrier: int
) -> tuple[list[Stream], Stream]:
    """(re + im)/2 and (re − im)/2 of each entry at each of a subcarrier's symbols, and the saturation flag."""

    def drop_guard_bits(block: Block, index: int, wire: Wire) -> Wire:
        word = pyramid.entry_word(lag, keys[index // 2] in _DIAGONAL)
        return narrow(block, wire, word, word.fraction_bits + GUARD_BITS + pyramid.interpolation_bits)[0]

    name = of_subcarrier(str(lag), subcarrier)
    stride = pyramid.strides[0]
    node = network.node(f"knots{name}", stride=planes[0].stride)
    halves, saturated = _knots(node, pyramid, lag, planes, keys, drop_guard_bits if stride == 1 else None)
    while stride > 1:
        finish = drop_guard_bits if stride == 2 else None
        halves = interpolate(network, f"between{name}_{stride}", halves, stride * pyramid.subcarriers, finish)
        stride //= 2
    return halves, saturated


def _knots(
    node: Node, pyramid: Pyramid, lag: int, planes: Sequence[Stream], keys: list[_Key], finish: Finish | None
) -> tuple[list[Stream], Stream]:
    """Those halves at the finest stride, with guard bits. A real entry's two are one stream."""
    block = node.block
    halves: list[Stream] = []
    flags = []
    axes = entry_wires(block, [node.take(plane) for plane in planes])
    for row, column in keys:
        real, imaginary = axes[4 * row + 2 * column :][:2]
        word = pyramid.knot_word(lag, row == column)
        for sign in (1,) if imaginary.bounds.zero else (1, -1):
            wire, flag = narrow(block, block.add(real, imaginary, sign), word, pyramid.knot_fraction_bits)
            if finish:
                wire = finish(block, len(halves), wire)
            halves.append(node.give(f"{node.name}_{len(halves)}", wire))
            flags.append(flag)
        if imaginary.bounds.zero:
            halves.append(halves[-1])
    return halves, node.give(f"{node.name}_saturated", block.any(flags))


def _entry(node: Node, name: str, half_sum: Stream, half_difference: Stream, near: bool) -> Entry:
    plus = node.take(half_sum)
    minus = node.take(half_difference)
    wires = {"plus": plus << 1, "minus": minus << 1}
    if near and half_sum is half_difference:
        wires |= {"real": plus << 1, "imaginary": Wire.of(0)}
    elif near:
        wires |= {"real": node.block.add(plus, minus), "imaginary": node.block.add(plus, minus, -1)}
    return Entry(**{kind: node.give(f"{name}_{kind}", wire) for kind, wire in wires.items()})
