"""One lag's taps, from the coarsest stride to the finest. No sum outlives its words, so an upset passes.

    g_D[b] = Σ_taps value · u_D[b + place] + interpolated g_2D

A constant value is an adder for each signed digit. A loadable one is a multiplier for each two planes, which are
packed into one operand.

Latency: for each stride, a clock for each level of its adder tree, and an interpolator; 4 more with loadable values.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.decimator import Words
from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Range, Wire, times_constant
from fiberdpd.model.dsp.planes import Product
from fiberdpd.model.dsp.pyramid import Pyramid, SourcePlane

_OPERAND_BITS = 25  # of a DSP48E1's wider port
_Terms = defaultdict[int, list[tuple[Wire, int]]]


def tap_filter(network: Network, pyramid: Pyramid, lag: int, words: Words, bank: Bank | None) -> list[Stream]:
    """The eight exact planes of the lag's channels at the finest stride, with their constants."""
    planes, means = list[Stream](), [(0, -1 - lag, imaginary) for imaginary in (False, True)]
    for stride in pyramid.strides[::-1]:
        own = {product: factor for product, factor in pyramid.products[stride].items() if product.lag == lag}
        finest = stride == pyramid.strides[0]
        if bank:
            bank.provide([*((0, product.entry, product.imaginary) for product in own), *means * finest])
        node = network.node(f"taps{lag}_{stride}", stride=stride)
        terms = _loadable_terms(node, pyramid, own, words, bank) if bank else _constant_terms(node, pyramid, own, words)
        for mean in means * finest:
            if bank and mean in bank.words:
                terms[mean[2]].append((bank.value(node, mean, 1) << pyramid.extra_bits, 1))
        sums = [node.block.total(terms[target]) for target in range(8)]
        if planes:  # the coarser level is wide, so it joins last
            sums = [node.block.add(own, node.take(up, time=own.time)) for own, up in zip(sums, planes, strict=True)]
        if finest:
            constants = pyramid.constants(lag, with_mean=not bank)
            sums = [node.block.add(wire, Wire.of(int(each))) for wire, each in zip(sums, constants, strict=True)]
        planes = [node.give(f"g{lag}_{stride}_{target}", wire) for target, wire in enumerate(sums)]
        if not finest:
            planes = interpolate(network, f"up{lag}_{stride}", planes, stride)
    return planes


def _constant_terms(node: Node, pyramid: Pyramid, own: Mapping[Product, int], words: Words) -> _Terms:
    terms, weights = _Terms(list), Counter[tuple[int, SourcePlane, int]]()
    for product, factor in own.items():
        key = product.target, (product.source, product.plane), pyramid.operator.taps[product.entry].place
        weights[key] += int(factor * product.coefficient(pyramid.operator) * pyramid.scale(node.stride, key[1]))
    for (target, word, place), weight in weights.items():
        terms[target] += times_constant(node.take(words[node.stride, word], place), weight) if weight else []
    return terms


def _loadable_terms(node: Node, pyramid: Pyramid, own: Mapping[Product, int], words: Words, bank: Bank) -> _Terms:
    terms, block = _Terms(list), node.block
    for entry, group in itertools.groupby(own, lambda product: product.entry):
        tap, uses = pyramid.operator.taps[entry], defaultdict[SourcePlane, list[Product]](list)
        for product in group:
            if not words[node.stride, (product.source, product.plane)].bounds.zero:
                uses[product.source, product.plane].append(product)
        planes = list(uses)
        for pair in (planes[first : first + 2] for first in range(0, len(planes), 2)):
            wires = [node.take(words[node.stride, word], tap.place) for word in pair]
            for word, parts in zip(
                pair, _products(block, wires, bank.value(node, (0, entry, tap.imaginary), 1)), strict=True
            ):
                for product, part in itertools.product(uses[word], parts):
                    terms[product.target] += times_constant(part, own[product] * int(pyramid.scale(node.stride, word)))
    return terms


def _products(block: Block, wires: list[Wire], value: Wire) -> list[list[Wire]]:
    """For each of one or two words, what adds up to it times the value."""
    bare = [replace(wire, bounds=replace(wire.bounds, shift=0)) for wire in wires]
    peaks = [each.bounds.peak * value.bounds.peak for each in bare]
    apart = Range(-peaks[0], peaks[0]).bits
    if len(wires) == 1 or apart + bare[1].bounds.bits >= _OPERAND_BITS:
        return [[block.multiply(block.at(wire, 1), value, b_held=True)] for wire in wires]
    both = block.multiply(block.at(block.add(bare[0], bare[1] << apart), 1), value, b_held=True)
    low = Wire(both.value[:apart].as_signed(), Range(-peaks[0], peaks[0]), both.time)
    # A negative low product has borrowed 1 from the high one.
    high = Wire(both.value[apart:].as_signed(), Range(-peaks[1] - 1, peaks[1]), both.time)
    borrowed = Wire(both.value[apart - 1], Range(0, 1), both.time)
    return [[low << wires[0].bounds.shift], [part << wires[1].bounds.shift for part in (high, borrowed)]]
