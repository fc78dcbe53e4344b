"""One matrix of a pyramid: narrowed at the finest stride, and interpolated from there.

    P, M = narrow(interpolated narrow((re ± im)/2))        plus = 2·P        minus = 2·M

Latency: 2 for the sums, 1 to clip, an interpolator for each halving, and 1 for re and im at the near lags.
"""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.blocks.matrix import Entry, Matrix, entry_wires
from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.dsp.pyramid import GUARD_BITS, Pyramid


def knot_matrix(network: Network, pyramid: Pyramid, lag: int, planes: Sequence[Stream], near: bool) -> Matrix:
    """From the planes of `tap_filter`. Only a `near` lag's entries have their real and imaginary parts."""
    stride, scalar = pyramid.strides[0], planes[2].bounds.zero and planes[3].bounds.zero
    node = network.node(f"knots{lag}", stride=stride)
    block, parts = node.block, entry_wires(node.block, [node.take(plane) for plane in planes])
    keys = [
        key for key in ((0, 0), (0, 1), (1, 0), (1, 1)) if (lag or key != (1, 0)) and not (scalar and key == (1, 1))
    ]

    def last_narrowing(block: Block, index: int, wire: Wire) -> Wire:
        word = pyramid.entry_word(lag, keys[index // 2] in ((0, 0), (1, 1)))
        return narrow(block, wire, word, word.fraction_bits + GUARD_BITS + pyramid.interpolation_bits)[0]

    halves, flags = list[Stream](), []
    for row, column in keys:
        real, imaginary = parts[4 * row + 2 * column :][:2]
        for sign in (1, -1):
            if sign < 0 and imaginary.bounds.zero:
                halves.append(halves[-1])
                continue
            exact = block.add(real, imaginary, sign)
            wire, flag = narrow(block, exact, pyramid.knot_word(lag, row == column), pyramid.knot_fraction_bits)
            wire = wire if stride > 1 else last_narrowing(block, len(halves), wire)
            halves.append(node.give(f"k{lag}_{len(halves)}", wire))
            flags.append(flag)
    saturated = node.give(f"k{lag}_saturated", block.any(flags))
    for stride in (pyramid.strides[0] >> level for level in range(pyramid.interpolation_bits)):
        halves = interpolate(network, f"between{lag}_{stride}", halves, stride, last_narrowing if stride == 2 else None)

    node, entries = network.node(f"matrix{lag}"), {}
    for key, *both in zip(keys, halves[::2], halves[1::2], strict=True):
        p, m = (node.take(stream) for stream in both)
        wires = {"plus": p << 1, "minus": m << 1}
        if near and both[0] is both[1]:
            wires |= {"real": p << 1, "imaginary": Wire.of(0)}
        elif near:
            wires |= {"real": node.block.add(p, m), "imaginary": node.block.add(p, m, -1)}
        entries[key] = Entry(
            **{kind: node.give(f"h{lag}_{key[0]}{key[1]}_{kind}", wire) for kind, wire in wires.items()}
        )
    return Matrix({(1, 1): entries[0, 0]} | entries, saturated, lag // 2)
