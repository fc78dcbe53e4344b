"""From a filter's parameters to the adder graphs of its three pieces.

Each piece is built for the ranges of the outputs of the piece before it. A folder stores the graphs, so a change here
affects only cores that are built afterwards.
"""

import math
from collections import defaultdict

from fiberdpd.model.transmitter.adders import NOTHING, AdderGraph, Pair, Value
from fiberdpd.model.transmitter.graph_builder import GraphBuilder
from fiberdpd.model.transmitter.parameters import FilterParameters, Weight
from fiberdpd.model.transmitter.pieces import GraphPiece, Pieces
from fiberdpd.model.transmitter.transforms import Transform


def build_pieces(parameters: FilterParameters) -> tuple[Pieces, ...]:
    """Build a constant filter's pieces for X, and then for Y if it has weights of its own."""
    forward = _build_forward(parameters)
    by_polarisation = []
    for weights in (parameters.weights, parameters.y_weights):
        if weights:
            weighting = _build_weighting(parameters, weights, forward.graph)
            by_polarisation.append(Pieces(forward, weighting, _build_inverse(parameters, weighting.graph)))
    return tuple(by_polarisation)


def build_transforms(parameters: FilterParameters, used_bins: set[int]) -> tuple[GraphPiece, GraphPiece]:
    """Build the forward and the inverse transform of a loadable filter, whose multipliers lie between the two.

    The multipliers may give any word of `spectrum_bits` in the `used_bins` of the inverse. Its other bins are 0.
    """
    limit = 1 << (parameters.spectrum_bits - 1)
    word_ranges = []
    for target in range(2 * parameters.block_samples):
        word_range = (-limit, limit - 1) if target in used_bins else (0, 0)
        word_ranges += [word_range, word_range]
    # A graph with no steps stands in for the multipliers: it gives the inverse the ranges and the scale of its inputs.
    builder = GraphBuilder(word_ranges)
    stand_in = builder.graph([value.times(1, parameters.spectrum_exponent) for value in builder.inputs])
    return _build_forward(parameters, apply_signs=True), _build_inverse(parameters, stand_in)


def _build_forward(parameters: FilterParameters, *, apply_signs: bool = False) -> GraphPiece:
    """Build the forward transforms. The outputs are the bins of each subcarrier in turn.

    With `apply_signs`, no output leaves a sign for the next piece to take in, as multipliers require.
    """
    subcarrier_count = len(parameters.centres)
    points = parameters.points
    # The symbols that block 0 reads. The subcarriers' symbols are interleaved in the stream.
    symbol_indices = [
        subcarrier_count * (n - parameters.lead) + subcarrier
        for subcarrier in range(subcarrier_count)
        for n in range(points)
    ]
    sources = []
    for symbol_index in symbol_indices:
        block_offset, index_in_block = divmod(symbol_index, parameters.hop)
        sources += [(2 * index_in_block, block_offset), (2 * index_in_block + 1, block_offset)]

    limit = 1 << (parameters.input_bits - 1)
    highest_word = limit if parameters.alternating_subcarriers else limit - 1  # the lowest word may arrive negated
    builder = GraphBuilder([(-limit, highest_word)] * len(sources))

    # An alternating subcarrier's symbols arrive with the sign of their own block. A transform also reads symbols of
    # the neighbouring blocks, so it turns those back to its own sign.
    symbols = []
    for symbol_index, (real, imaginary) in zip(symbol_indices, _to_pairs(builder.inputs), strict=True):
        sign = -1 if parameters.negates(symbol_index) else 1
        symbols.append((real.times(sign), imaginary.times(sign)))

    transform = Transform(builder, -1, parameters.twiddle_bits, lambda size: _lsb_exponent(parameters, size / points))
    bins = []
    for first in range(0, len(symbols), points):
        bins += transform(symbols[first : first + points])
    if apply_signs:
        bins = [(builder.apply_sign(real), builder.apply_sign(imaginary)) for real, imaginary in bins]
    return GraphPiece(_finish_with_saturation(builder, bins, parameters), tuple(sources))


def _build_weighting(parameters: FilterParameters, weights: tuple[Weight, ...], forward: AdderGraph) -> GraphPiece:
    """Build the sums of weighted bins. The outputs are the bins of the inverse transform."""

    def bin_and_block_offset(weight: Weight) -> tuple[int, int]:
        return parameters.source_bin(weight), -weight.blocks_ago

    taps = sorted(set(map(bin_and_block_offset, weights)))
    sources = tuple((2 * source + axis, block_offset) for source, block_offset in taps for axis in range(2))
    builder, inputs = _start_graph_after(forward, sources)
    input_of_tap = dict(zip(taps, inputs, strict=True))

    terms_by_target = defaultdict[int, list[tuple[Pair, complex]]](list)
    for weight in weights:
        real, imaginary = input_of_tap[bin_and_block_offset(weight)]
        factor = weight.number
        if weight.mirror:  # the product's conjugate is the product of the conjugates
            imaginary = imaginary.times(-1)
            factor = factor.conjugate()
        terms_by_target[parameters.target_bin(weight)].append(((real, imaginary), factor))

    lsb_exponent = _lsb_exponent(parameters, relative_power=1)
    spectrum = []
    for target in range(2 * parameters.block_samples):
        terms = terms_by_target[target]
        spectrum.append(builder.weighted_sum(terms, lsb_exponent) if terms else NOTHING)
    return GraphPiece(_finish_with_saturation(builder, spectrum, parameters), sources)


def _build_inverse(parameters: FilterParameters, weighting: AdderGraph) -> GraphPiece:
    """Build the inverse transform. The outputs are the middle half of its samples, which overlap-save keeps."""
    sources = tuple((word, 0) for word in range(len(weighting.outputs)))
    builder, spectrum = _start_graph_after(weighting, sources)
    rate = parameters.samples_per_symbol
    transform = Transform(builder, 1, parameters.twiddle_bits, lambda size: _lsb_exponent(parameters, size / rate))
    first_kept = parameters.block_samples // 2
    samples = transform(spectrum)[first_kept : first_kept + parameters.block_samples]
    return GraphPiece(builder.graph([builder.apply_sign(part) for sample in samples for part in sample]), sources)


def _lsb_exponent(parameters: FilterParameters, relative_power: float) -> int:
    """Return the exponent of the lowest bit to keep of a signal that has `relative_power` times a bin's power.

    The bit follows the signal's rms, so every stage of a transform adds about the same relative error.
    """
    rms_exponent = math.log2(relative_power) / 2
    return parameters.spectrum_exponent + math.floor(rms_exponent + 0.49)  # the nearest, or the finer one in a tie


def _start_graph_after(previous: AdderGraph, sources: tuple[tuple[int, int], ...]) -> tuple[GraphBuilder, list[Pair]]:
    """Start a graph that reads outputs of the previous one. Return its builder, and its inputs as complex values.

    Only the integers pass from graph to graph, so each input gets back the sign and the exponent of its output.
    """
    outputs = [previous.outputs[word] for word, _ in sources]
    builder = GraphBuilder([previous.ranges[output.slot] for output in outputs])
    inputs = [bare.times(output.sign, output.exponent) for bare, output in zip(builder.inputs, outputs, strict=True)]
    return builder, _to_pairs(inputs)


def _finish_with_saturation(builder: GraphBuilder, bins: list[Pair], parameters: FilterParameters) -> AdderGraph:
    """Return the graph whose outputs are these bins, saturated at the spectrum's limit."""
    return builder.graph([builder.saturate(part, parameters.spectrum_limit) for pair in bins for part in pair])


def _to_pairs(values: list[Value]) -> list[Pair]:
    """Group alternating real and imaginary parts into complex values."""
    return list(zip(values[::2], values[1::2], strict=True))
