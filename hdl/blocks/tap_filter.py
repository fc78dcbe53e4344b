"""One lag's taps, from the coarsest stride to the finest. No sum outlives its words, so an upset passes.

    g_D[b] = Σ_taps value · u_D[b + place] + interpolated g_2D

A constant value is an adder for each signed digit. A loadable one is a multiplier for each two planes, which are
packed into one operand.

Takes: the decimated words of any subcarriers, and loadable values from `bank`.
Gives: the lag's eight exact planes at the finest stride.
Model: `reference.tap_filter`.
Latency: for each stride, a tree over a plane's addends, and at most 1 each for the coarser stride and the constants;
4 more with loadable values.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.decimator import Words
from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.blocks.naming import PLANES, of_subcarrier
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Wire, times_constant, tree_clocks
from fiberdpd.model.predistorter.planes import PlaneProduct
from fiberdpd.model.predistorter.pyramid import Pyramid
from fiberdpd.model.predistorter.tables import TRIPLETS
from fiberdpd.model.predistorter.values import ValueKey, mean_keys

_ByPlane = defaultdict[int, Addends]


class _Use(NamedTuple):
    factor: int
    word: Stream


def latency(addends: int, loadable: bool) -> int:
    return tree_clocks(addends) + 2 + (1 + MULTIPLY_CLOCKS) * loadable


def tap_filter(
    network: Network, pyramid: Pyramid, lag: int, words: Sequence[Words], bank: Bank | None, subcarrier: int = 0
) -> tuple[list[Stream], dict[int, Node]]:
    """The lag's eight exact planes at the finest stride, and each stride's node. `words` are by subcarrier."""
    planes: list[Stream] = []
    levels = {}
    for stride in reversed(pyramid.strides):
        is_finest = stride == pyramid.strides[0]
        name = of_subcarrier(f"taps_lag{lag}_by{stride}", subcarrier)
        uses = _uses(pyramid, lag, stride, words, subcarrier)
        means = mean_keys(TRIPLETS, lag) if is_finest else []
        if bank:
            bank.provide([*(ValueKey(TRIPLETS, product.entry, product.imaginary) for product in uses), *means])
        node = network.node(name, _describe(lag, stride, bool(planes), is_finest), stride=stride * pyramid.subcarriers)
        levels[stride] = node
        block = node.block

        if bank:
            addends = _loadable_addends(node, pyramid, stride, uses, means, bank, network.multiplier_bits)
        else:
            addends = _constant_addends(node, pyramid, stride, uses)
        constants = pyramid.constants(lag, with_mean=not bank) if is_finest else [0] * len(PLANES)
        coarser = planes
        planes = []
        for plane, label in enumerate(PLANES):
            wire = block.total(f"{label}_taps", addends[plane])
            if coarser:  # that level is wide, so it joins last
                wire = block.add(f"{label}_levels", wire, node.take(coarser[plane], time=wire.time))
            constant = Wire.of(int(constants[plane]), _fraction_bits(pyramid, stride))
            planes.append(node.give(f"{name}_{label}", block.add(f"{label}_with_offset", wire, constant)))
        if not is_finest:
            finer = of_subcarrier(f"up_lag{lag}_by{stride // 2}", subcarrier)
            planes = interpolate(network, finer, dict(zip(PLANES, planes, strict=True)), stride * pyramid.subcarriers)
    return planes, levels


def _describe(lag: int, stride: int, has_coarser: bool, is_finest: bool) -> Description:
    terms = ["sum over taps of value * pair[b + tap index]"]
    if has_coarser:
        terms.append("the coarser level, interpolated")
    if is_finest:
        terms.append("the mean and the rounding offset")
    return describe(
        f"Sums the taps of lag {lag} that read one word for {stride} symbols, for each plane of the matrix. "
        "A constant value takes one addend for each of its signed digits, and a loadable one takes a multiplier.",
        f"plane[b] = {' + '.join(terms)}",
        made_by=tap_filter,
    )


def _fraction_bits(pyramid: Pyramid, stride: int) -> int:
    """Return the binary point of a level's sums. Each interpolation on the way to the finest level adds a bit."""
    interpolations = stride.bit_length() - pyramid.strides[0].bit_length()
    return pyramid.formats.coefficient.fraction_bits + pyramid.extra_bits - interpolations


def _uses(pyramid: Pyramid, lag: int, stride: int, words: Sequence[Words], subcarrier: int) -> dict[PlaneProduct, _Use]:
    """The lag's products at that stride, each with the word that it reads."""
    uses = {}
    for product, factor in pyramid.products[stride].items():
        origin = pyramid.origin(product, subcarrier)
        if product.lag == lag and origin is not None:
            uses[product] = _Use(factor, words[origin][stride, product.source_plane])
    return uses


def _constant_addends(node: Node, pyramid: Pyramid, stride: int, uses: Mapping[PlaneProduct, _Use]) -> _ByPlane:
    weights = Counter[tuple[int, Stream, int]]()  # products of one word for one plane are one
    for product, (factor, word) in uses.items():
        offset = pyramid.operator.taps[product.entry].place
        value = product.coefficient(pyramid.operator)
        weights[product.target, word, offset] += int(factor * value * pyramid.scale(stride, product.source_plane))
    addends = _ByPlane(list)
    for (plane, word, offset), weight in weights.items():
        if weight:
            addends[plane] += times_constant(node.take(word, offset), weight, _fraction_bits(pyramid, stride))
    return addends


def _loadable_addends(
    node: Node, pyramid: Pyramid, stride: int, uses: Mapping[PlaneProduct, _Use], means: list[ValueKey], bank: Bank,
    multiplier_bits: int,
) -> _ByPlane:  # fmt: skip
    addends = _ByPlane(list)
    value_fraction_bits = pyramid.formats.coefficient.fraction_bits
    level_fraction_bits = _fraction_bits(pyramid, stride)
    for entry, products in itertools.groupby(uses, lambda product: product.entry):
        tap = pyramid.operator.taps[entry]
        readers = defaultdict[Stream, list[PlaneProduct]](list)
        for product in products:
            if not uses[product].word.bounds.zero:
                readers[uses[product].word].append(product)
        words = list(readers)
        for pair in (words[first : first + 2] for first in range(0, len(words), 2)):
            names = [f"tap{entry}_{PLANES[readers[word][0].plane]}" for word in pair]
            wires = [node.take(word, tap.place) for word in pair]
            value = bank.value(node, ValueKey(TRIPLETS, entry, tap.imaginary), 1, value_fraction_bits)
            for word, parts in zip(pair, _products(node.block, names, wires, value, multiplier_bits), strict=True):
                for product, part in itertools.product(readers[word], parts):
                    weight = uses[product].factor * int(pyramid.scale(stride, product.source_plane))
                    addends[product.target] += times_constant(part, weight, level_fraction_bits - value_fraction_bits)
    for mean in means:
        if mean in bank.words:
            value = bank.value(node, mean, 1, value_fraction_bits)
            addends[mean.imaginary].append((value.padded_to(level_fraction_bits), 1))
    return addends


def _products(block: Block, names: list[str], wires: list[Wire], value: Wire, multiplier_bits: int) -> list[list[Wire]]:
    """For each of one or two words, what adds up to it times the value."""
    if len(wires) == 2 and block.packs(wires[0], wires[1], value, multiplier_bits):
        return block.multiply_packed(names[0], wires[0], wires[1], value, held=True)
    pairs = zip(names, wires, strict=True)
    return [[block.multiply(name, block.at(wire, 1), value, b_held=True)] for name, wire in pairs]
