"""From a filter's parameters to its adder graphs. A folder stores the result, so this may change freely."""

import math
from collections import defaultdict

from fiberdpd.model.transmitter.adders import NOTHING, AdderGraph, Pair, Value
from fiberdpd.model.transmitter.graph_builder import GraphBuilder
from fiberdpd.model.transmitter.parameters import FilterParameters, Weight
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces
from fiberdpd.model.transmitter.transforms import Transform


def build_pieces(design: FilterParameters) -> tuple[Pieces, ...]:
    """Of X and, if it has weights of its own, of Y."""
    forward = _forward(design)
    found = []
    for weights in filter(None, (design.weights, design.y_weights)):
        weighted = _weighted(design, weights, forward.graph)
        found.append(Pieces(forward, weighted, _inverse(design, weighted.graph)))
    return tuple(found)


def build_transforms(design: FilterParameters, lit_bins: set[int]) -> tuple[GraphPiece, GraphPiece]:
    """The two around multipliers, which take bins with no sign to carry, and give whole words in the `lit_bins`."""
    top = 1 << design.spectrum_bits - 1
    words = [(-top, top - 1) if j in lit_bins else (0, 0) for j in range(2 * design.block_samples) for _ in range(2)]
    builder = GraphBuilder(words)
    spectrum = builder.graph([value.times(1, design.spectrum_exponent) for value in builder.inputs])
    return _forward(design, signless=True), _inverse(design, spectrum)


def _forward(design: FilterParameters, signless: bool = False) -> GraphPiece:
    """Its outputs are each subcarrier's bins in turn."""
    subcarriers = len(design.centres)
    points = design.points
    symbols = [subcarriers * (n - design.lead) + subcarrier for subcarrier in range(subcarriers) for n in range(points)]
    top = 1 << design.input_bits - 1
    highest = top if design.alternating else top - 1  # the lowest word may come negated
    builder = GraphBuilder([(-top, highest)] * 2 * len(symbols))

    # A block also reads the symbols of its neighbours, which have had the other sign.
    signs = [-1 if design.negates(symbol) else 1 for symbol in symbols for _ in range(2)]
    x = _paired([value.times(sign) for value, sign in zip(builder.inputs, signs, strict=True)])
    transform = Transform(builder, -1, design.twiddle_bits, lambda size: _finest(design, size / points))
    bins = [z for first in range(0, len(x), points) for z in transform(x[first : first + points])]

    if signless:
        bins = [(builder.positive(real), builder.positive(imaginary)) for real, imaginary in bins]
    sources = tuple((2 * (symbol % design.hop) + axis, symbol // design.hop) for symbol in symbols for axis in range(2))
    return GraphPiece(_saturating(builder, bins, design), sources)


def _weighted(design: FilterParameters, weights: tuple[Weight, ...], forward: AdderGraph) -> GraphPiece:
    def source(weight: Weight) -> tuple[int, int]:
        return design.source(weight), -weight.blocks_ago

    bins = sorted(set(map(source, weights)))
    sources = tuple((2 * index + axis, blocks_on) for index, blocks_on in bins for axis in range(2))
    builder, inputs = _following(forward, sources)
    delayed = dict(zip(bins, inputs, strict=True))

    size = 2 * design.block_samples
    terms = defaultdict[int, list[tuple[Pair, complex]]](list)
    for weight in weights:
        real, imaginary = delayed[source(weight)]
        if weight.mirror:
            terms[design.target(weight)].append(((real, imaginary.times(-1)), weight.number.conjugate()))
        else:
            terms[design.target(weight)].append(((real, imaginary), weight.number))
    spectrum = [builder.weighted(terms[j], _finest(design, 1)) if terms[j] else NOTHING for j in range(size)]
    return GraphPiece(_saturating(builder, spectrum, design), sources)


def _inverse(design: FilterParameters, weights: AdderGraph) -> GraphPiece:
    sources = tuple((index, 0) for index in range(len(weights.outputs)))
    builder, spectrum = _following(weights, sources)
    rate = design.samples_per_symbol
    transform = Transform(builder, 1, design.twiddle_bits, lambda size: _finest(design, size / rate))
    kept = transform(spectrum)[design.block_samples // 2 :][: design.block_samples]
    return GraphPiece(builder.graph([builder.positive(axis) for z in kept for axis in z]), sources)


def _finest(design: FilterParameters, power: float) -> int:
    """The last bit that is kept of a signal with that power over a bin's."""
    return design.spectrum_exponent + math.floor(math.log2(power) / 2 + 0.49)


def _saturating(builder: GraphBuilder, bins: list[Pair], design: FilterParameters) -> AdderGraph:
    return builder.graph([builder.clipped(axis, design.spectrum_limit) for z in bins for axis in z])


def _following(before: AdderGraph, sources: tuple[tuple[int, int], ...]) -> tuple[GraphBuilder, list[Pair]]:
    """A builder whose inputs are those outputs, with the signs and exponents that they carry."""
    outputs = [before.outputs[index] for index, _ in sources]
    builder = GraphBuilder([before.ranges[value.slot] for value in outputs])
    carried = [bare.times(value.sign, value.exponent) for bare, value in zip(builder.inputs, outputs, strict=True)]
    return builder, _paired(carried)


def _paired(values: list[Value]) -> list[Pair]:
    return list(zip(values[::2], values[1::2], strict=True))
