"""The transmit filter's rounded words, with the names that they have in the Verilog.

These are the outputs of its three pieces, with one value for each block. The roundings inside a piece are not words of
their own: together they make the difference between an output and its exact value.
"""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import AXES
from fiberdpd.model.predistorter.observer import Observer, Requantised, Seen
from fiberdpd.model.predistorter.word import Word, WordKind
from fiberdpd.model.transmitter import reference
from fiberdpd.model.transmitter.adders import ZERO, AdderGraph
from fiberdpd.model.transmitter.filter import TransmitFilter
from fiberdpd.model.transmitter.pieces import GraphPiece
from fiberdpd.model.transmitter.products import Products

_MIN_BITS = 2  # of a `Format`


class FilterWords:
    """The words of a filter for one periodic block of symbols. Iterating gives them in the order of the data.

    Args:
        transmit_filter: The filter.
        integers: Its input, N × 2 complex integers.
        floating: The same input in floating point, in levels.
        input_fraction_bits: The fraction bits of the integers.
    """

    def __init__(
        self, transmit_filter: TransmitFilter, integers: Symbols, floating: Symbols, input_fraction_bits: int
    ) -> None:
        self._filter = transmit_filter
        self._input_fraction_bits = input_fraction_bits
        self._seen: Seen = {}
        reference.samples(transmit_filter, integers, Observer(self._seen))

        # Each is blocks × bins or samples × polarisations. The bins are in levels, and the samples in codes.
        bins_by_subcarrier = reference.forward_transforms(transmit_filter, floating)
        self._bins = np.concatenate(bins_by_subcarrier, axis=1)
        self._weighted = reference.weighted_bins(transmit_filter, bins_by_subcarrier)
        samples = reference.inverse_transform(transmit_filter, self._weighted * 2.0**input_fraction_bits)
        self._samples = samples.reshape(len(self._bins), -1, 2)

    def __iter__(self) -> Iterator[Word]:
        for polarisation, letter in enumerate("xy"):
            forward, weights, inverse = self._filter.pieces_of(polarisation)
            bins = self._seen[polarisation, "forward"], _real_words(self._bins, polarisation)
            weighted = self._seen[polarisation, "weights"], _real_words(self._weighted, polarisation)
            yield from self._graph_words("bin", f"forward_{letter}_bin", forward.graph, _words_read(weights), *bins)
            if isinstance(weights, Products):
                yield from self._product_words(f"weighted_{letter}", weights, *weighted)
            else:
                stem = f"weights_{letter}_weighted"
                yield from self._graph_words("weighted", stem, weights.graph, _words_read(inverse), *weighted)
            yield from self._sample_words(f"inverse_{letter}_sample", inverse.graph, polarisation)

    def _kind(self, kind: str) -> WordKind:
        return WordKind(kind, "formats.spectrum_bits", self._filter.hop)

    def _graph_words(
        self, kind: str, stem: str, graph: AdderGraph, read_words: set[int], values: Requantised, floating: Array
    ) -> Iterator[Word]:
        """Yield the outputs of an adder graph that the next piece reads. Each has a scale and a sign of its own."""
        for index in sorted(read_words):
            output = graph.outputs[index]
            if output.slot != ZERO:
                word_format = Format(
                    max(graph.bits(output.slot), _MIN_BITS), self._input_fraction_bits - output.exponent
                )
                name = f"{stem}{index // 2}_{AXES[index % 2]}"
                yield self._kind(kind).word(name, word_format, values.at(index), output.sign * floating[index])

    def _product_words(self, stem: str, products: Products, values: Requantised, floating: Array) -> Iterator[Word]:
        word_format = Format(products.bits, self._input_fraction_bits - self._filter.spectrum_exponent, "floor")
        for target in sorted({term.target for term in products.terms}):
            for index, axis in enumerate(AXES, start=2 * target):
                name = f"{stem}{target}_result_{axis}"
                yield self._kind("weighted").word(name, word_format, values.at(index), floating[index])

    def _sample_words(self, stem: str, graph: AdderGraph, polarisation: int) -> Iterator[Word]:
        """Yield the outputs of the inverse transform, shifted into the one format that all samples have."""
        transmit_filter = self._filter
        word_format = Format(transmit_filter.sample_bits, transmit_filter.sample_fraction_bits)
        floating = _real_words(self._samples, polarisation)
        for index, output in enumerate(graph.outputs):
            exact, integers, saturated = self._seen[polarisation, "inverse"].at(index)
            scale = 1 << (output.exponent - transmit_filter.sample_exponent)
            values = Requantised(exact * scale, integers * scale, saturated)
            sample, axis = divmod(index, 2)
            name = f"{stem}{sample}_{'iq'[axis]}"
            yield self._kind("sample").word(
                name, word_format, values, floating[index], Fraction(sample) / transmit_filter.rate
            )


def _real_words(values: Array, polarisation: int) -> Array:
    """Turn blocks × complex values × polarisations into one polarisation's real words × blocks."""
    return components(values[:, :, polarisation]).T


def _words_read(piece: GraphPiece | Products) -> set[int]:
    """Return the indices of the previous piece's outputs that a piece reads."""
    if isinstance(piece, Products):
        return {2 * term.source + axis for term in piece.terms for axis in range(2)}
    return {piece.sources[index][0] for index in piece.graph.used_inputs}
