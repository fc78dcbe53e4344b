"""The taps of one lag of a pyramid, which weight the words of `decimator` and add them up.

Each stride D has a level of its own. The sums g_D pass from the coarsest level to the finest, and are interpolated on
the way. Nothing feeds back, so the error from an upset leaves with the data.

    g_D[b] = Σ_taps value · u_D[b + tap index] + interpolated g_2D

A constant value takes an adder for each of its signed digits. A loadable value takes a multiplier for every two planes,
which are packed into one operand.

Takes: The inputs are the decimated words of one or more subcarriers, and any loadable values from `bank`.
Gives: The outputs are the lag's eight exact planes at the finest stride.
Model: `reference.tap_filter` computes the same sums.
Latency: At each stride, a plane takes an adder tree, at most 1 clock to add the coarser level, and at most 1 to add
    the constants. Loadable values take 4 clocks more.
"""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fiberdpd.hdl.blocks.bank import Bank
from fiberdpd.hdl.blocks.decimator import DecimatedWords
from fiberdpd.hdl.blocks.interpolator import interpolate
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS, Block
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Addends, Wire, times_constant, tree_clocks
from fiberdpd.model.predistorter.naming import PLANES, SCALAR_PLANES, subcarrier_name
from fiberdpd.model.predistorter.planes import PlaneProduct
from fiberdpd.model.predistorter.pyramid import Pyramid
from fiberdpd.model.predistorter.tables import TRIPLETS
from fiberdpd.model.predistorter.values import ValueKey, mean_keys

_PACKING_CLOCKS = 1  # to put two words into one operand of a multiplier

_AddendsByPlane = defaultdict[int, Addends]


class _TapProduct(NamedTuple):
    """One real product of a tap's value and a decimated word, times a whole-number factor."""

    product: PlaneProduct
    factor: int
    word: Stream


def latency(addends: int, loadable: bool) -> int:
    """Return the largest latency of one level, in clocks, for a plane that sums `addends` terms."""
    multiplier_clocks = _PACKING_CLOCKS + MULTIPLY_CLOCKS if loadable else 0
    return multiplier_clocks + tree_clocks(addends) + 2


def tap_filter(
    network: Network,
    pyramid: Pyramid,
    lag: int,
    words: Sequence[DecimatedWords],
    *,
    bank: Bank | None,
    subcarrier: int = 0,
) -> tuple[list[Stream], dict[int, Node]]:
    """Add the levels of one lag for one subcarrier.

    `words` has the decimated words of every subcarrier, because a tap may read another one's. With a bank, the taps'
    values and the means come from it.

    Returns:
        The lag's eight exact planes at the finest stride, and the node of each level by its stride.
    """
    planes: list[Stream] = []
    nodes = {}
    for stride in reversed(pyramid.strides):
        level = _Level(pyramid, lag, stride, subcarrier, words)
        nodes[stride], planes = level.add_node(network, bank, coarser_planes=planes)
        if not level.is_finest:
            name = subcarrier_name(f"up_lag{lag}_by{stride // 2}", subcarrier)
            planes = interpolate(network, name, dict(zip(PLANES, planes, strict=True)), stride * pyramid.subcarriers)
    return planes, nodes


class _Level:
    """The logic of the taps that one lag has at one stride, for one subcarrier."""

    def __init__(
        self, pyramid: Pyramid, lag: int, stride: int, subcarrier: int, words: Sequence[DecimatedWords]
    ) -> None:
        self._pyramid = pyramid
        self._lag = lag
        self._stride = stride
        self._subcarrier = subcarrier
        self.is_finest = stride == pyramid.strides[0]
        self._mean_keys = mean_keys(TRIPLETS, lag) if self.is_finest else []
        self._terms = self._list_terms(words)

        # Each interpolation on the way to the finest level adds a fraction bit, so a coarser level's sums have fewer.
        interpolations = stride.bit_length() - pyramid.strides[0].bit_length()
        self._value_fraction_bits = pyramid.formats.coefficient.fraction_bits
        self._sum_fraction_bits = self._value_fraction_bits + pyramid.extra_bits - interpolations

    def add_node(self, network: Network, bank: Bank | None, coarser_planes: list[Stream]) -> tuple[Node, list[Stream]]:
        """Add the level's node, and return it with its eight planes.

        `coarser_planes` are those of the level before, interpolated to this stride. The coarsest level has none.
        """
        if bank:
            value_keys = [ValueKey(TRIPLETS, term.product.entry_index, term.product.imaginary) for term in self._terms]
            bank.provide([*value_keys, *self._mean_keys])
        name = subcarrier_name(f"taps_lag{self._lag}_by{self._stride}", self._subcarrier)
        description = self._describe(has_coarser_level=bool(coarser_planes))
        node = network.node(name, description, stride=self._stride * self._pyramid.subcarriers)
        block = node.block

        addends = self._loadable_addends(node, bank, network.multiplier_bits) if bank else self._constant_addends(node)
        constants = self._pyramid.constants(self._lag, with_mean=not bank) if self.is_finest else [0] * len(PLANES)
        planes = []
        for plane, label in enumerate(PLANES):
            total = block.total(f"{label}_taps", addends[plane])
            if coarser_planes:  # the coarser level's words are wide, so they join after the tree
                total = block.add(f"{label}_levels", total, node.take(coarser_planes[plane], time=total.time))
            constant = Wire.of(int(constants[plane]), self._sum_fraction_bits)
            planes.append(node.give(f"{name}_{label}", block.add(f"{label}_with_offset", total, constant)))
        return node, planes

    def _list_terms(self, words: Sequence[DecimatedWords]) -> list[_TapProduct]:
        """List the level's terms, tap by tap. A tap that would read a subcarrier beyond the band's edge has none."""
        terms = []
        for product, factor in self._pyramid.products[self._stride].items():
            subcarrier_read = self._pyramid.input_subcarrier(product, self._subcarrier)
            if product.lag == self._lag and subcarrier_read is not None:
                terms.append(_TapProduct(product, factor, words[subcarrier_read][self._stride, product.pair_plane]))
        return terms

    def _describe(self, has_coarser_level: bool) -> Description:
        summands = ["sum over taps of value * pair[b + tap index]"]
        if has_coarser_level:
            summands.append("the coarser level, interpolated")
        if self.is_finest:
            summands.append("the mean and the rounding offset")
        return describe(
            f"Sums the taps of lag {self._lag} that read one word for {self._stride} symbols, for each plane of the "
            "matrix. A constant value takes one addend for each of its signed digits, and a loadable one takes a "
            "multiplier.",
            f"plane[b] = {' + '.join(summands)}",
            made_by=tap_filter,
        )

    def _constant_addends(self, node: Node) -> _AddendsByPlane:
        """Return the addends of each plane, with the taps' values built in as constants."""
        operator = self._pyramid.operator
        weights = Counter[tuple[int, Stream, int]]()  # terms that add the same word to the same plane share one weight
        for product, factor, word in self._terms:
            tap_index = operator.taps[product.entry_index].place
            scale = self._pyramid.scale(self._stride, product.pair_plane)
            weights[product.target_plane, word, tap_index] += int(factor * product.coefficient(operator) * scale)

        addends = _AddendsByPlane(list)
        for (plane, word, tap_index), weight in weights.items():
            if weight:
                addends[plane] += times_constant(node.take(word, tap_index), weight, self._sum_fraction_bits)
        return addends

    def _loadable_addends(self, node: Node, bank: Bank, multiplier_bits: int) -> _AddendsByPlane:
        """Return the addends of each plane, with the taps' values and the mean read from the bank."""
        addends = _AddendsByPlane(list)
        for tap_number, terms in itertools.groupby(self._terms, key=lambda term: term.product.entry_index):
            tap = self._pyramid.operator.taps[tap_number]
            key = ValueKey(TRIPLETS, tap_number, tap.imaginary)
            terms_by_word = _group_by_word(terms)
            words = list(terms_by_word)
            for first in range(0, len(words), 2):  # two words can share a multiplier
                word_pair = words[first : first + 2]
                names = [f"tap{tap_number}_{PLANES[terms_by_word[word][0].product.plane]}" for word in word_pair]
                wires = [node.take(word, tap.place) for word in word_pair]
                value = bank.value(node, key, time=_PACKING_CLOCKS, fraction_bits=self._value_fraction_bits)
                word_products = _multiply_words(node.block, names, wires, value, multiplier_bits)
                for word, parts in zip(word_pair, word_products, strict=True):
                    for term in terms_by_word[word]:
                        addends[term.product.target_plane] += self._scale_product(term, parts)

        for key in self._mean_keys:
            if key in bank.words:
                mean = bank.value(node, key, time=_PACKING_CLOCKS, fraction_bits=self._value_fraction_bits)
                addends[SCALAR_PLANES[key.imaginary]].append((mean.padded_to(self._sum_fraction_bits), 1))
        return addends

    def _scale_product(self, term: _TapProduct, parts: list[Wire]) -> Addends:
        """Return a term's addends, from the wires that add up to the product of its word and its loaded value."""
        weight = term.factor * int(self._pyramid.scale(self._stride, term.product.pair_plane))
        addends: Addends = []
        for part in parts:
            addends += times_constant(part, weight, self._sum_fraction_bits - self._value_fraction_bits)
        return addends


def _group_by_word(terms: Iterable[_TapProduct]) -> dict[Stream, list[_TapProduct]]:
    """Group terms by the word that they read, and leave out those whose word is always 0."""
    terms_by_word = defaultdict(list)
    for term in terms:
        if not term.word.bounds.zero:
            terms_by_word[term.word].append(term)
    return terms_by_word


def _multiply_words(
    block: Block, names: list[str], words: list[Wire], value: Wire, multiplier_bits: int
) -> list[list[Wire]]:
    """Multiply one or two words by a value of the bank, in one multiplier if both fit.

    Returns:
        For each word, the wires that add up to its product.
    """
    if len(words) == 2 and block.can_pack(words[0], words[1], value, multiplier_bits):
        return block.multiply_packed(names[0], words[0], words[1], value, factor_held=True)
    return [
        [block.multiply(name, block.delay_until(word, _PACKING_CLOCKS), value, b_held=True)]
        for name, word in zip(names, words, strict=True)
    ]
