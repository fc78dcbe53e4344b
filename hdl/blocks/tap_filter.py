"""One lag's taps, from the coarsest stride to the finest. No sum outlives its words, so an upset passes.

    g_D[b] = Σ_taps value · u_D[b + place] + interpolated g_2D

Latency: for each stride, a clock for each level of its adder tree, and an interpolator.
"""

from collections import Counter, defaultdict

from fiberdpd.hdl.blocks.decimator import Words
from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import Wire, times_constant
from fiberdpd.model.dsp.pyramid import Pyramid, SourcePlane


def tap_filter(network: Network, pyramid: Pyramid, lag: int, words: Words) -> list[Stream]:
    """The eight exact planes of the lag's channels at the finest stride, with their constants."""
    operator, planes = pyramid.operator, list[Stream]()
    for stride in pyramid.strides[::-1]:
        node, terms = network.node(f"taps{lag}_{stride}", stride=stride), defaultdict[int, list[tuple[Wire, int]]](list)
        weights: Counter[tuple[int, SourcePlane, int]] = Counter()
        for product, factor in pyramid.products[stride].items():
            if product.lag == lag:
                key = product.target, (product.source, product.plane), operator.taps[product.entry].place
                weights[key] += int(factor * product.coefficient(operator) * pyramid.scale(stride, key[1]))
        for (target, word, place), weight in weights.items():
            terms[target] += times_constant(node.take(words[stride, word], place), weight) if weight else []
        sums = [node.block.total(terms[target]) for target in range(8)]
        if planes:  # the coarser level is wide, so it joins last
            sums = [node.block.add(own, node.take(up, time=own.time)) for own, up in zip(sums, planes, strict=True)]
        if stride == pyramid.strides[0]:
            sums = [node.block.add(own, Wire.of(int(c))) for own, c in zip(sums, pyramid.constants(lag), strict=True)]
        planes = [node.give(f"g{lag}_{stride}_{target}", wire) for target, wire in enumerate(sums)]
        if stride > pyramid.strides[0]:
            planes = interpolate(network, f"up{lag}_{stride}", planes, stride)
    return planes
