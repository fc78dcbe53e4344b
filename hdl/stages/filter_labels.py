"""The port names and the opening comments of the transmit filter's three adder graphs.

An adder graph is only numbers, so these labels are what makes its Verilog readable. A graph's inputs and outputs are
real words: complex number n has its real part in word 2n, and its imaginary part in word 2n + 1.
"""

from fiberdpd.hdl.blocks.adders import GraphLabels, adder_block
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.node import offset_suffix
from fiberdpd.model.predistorter.naming import AXES
from fiberdpd.model.transmitter.pieces import GraphPiece

_HOW_TO_READ = (
    "It has no multipliers: constants are sums of powers of two. Each word is a whole number at a scale of its own, "
    "so the bits that an adder selects show the weights of its operands. Signs are carried on to the next adder."
)


def piece_labels(piece_name: str, piece: GraphPiece, hop: int) -> GraphLabels:
    """Label the piece "forward", "weights" or "inverse" of a filter whose blocks advance by `hop` symbols."""
    if piece_name == "forward":
        return _forward_labels(piece, hop)
    if piece_name == "weights":
        return _weights_labels(piece)
    return _inverse_labels(piece)


def symbol_sources(forward_piece: GraphPiece, hop: int) -> list[tuple[int, int]]:
    """Return the axis (0 for I, 1 for Q) and the offset in symbols of each input of the forward FFT."""
    sources = []
    for word, block_offset in forward_piece.sources:
        symbol_in_block, axis = divmod(word, 2)
        sources.append((axis, symbol_in_block + hop * block_offset))
    return sources


def _forward_labels(piece: GraphPiece, hop: int) -> GraphLabels:
    output_words = len(piece.graph.outputs)
    description = _describe_graph(
        f"Transforms a block of symbols into {output_words // 2} bins, by an FFT.",
        "bin[k] = saturate(sum of symbol[n] exp(-2 pi j k n / N))",
    )
    inputs = tuple(f"symbol_{'iq'[axis]}{offset_suffix(offset)}" for axis, offset in symbol_sources(piece, hop))
    return GraphLabels(description, inputs, _word_names("bin", output_words), "fft")


def _weights_labels(piece: GraphPiece) -> GraphLabels:
    description = _describe_graph(
        "Multiplies the bins of this block and of its neighbours by the filter's weights.",
        "weighted[k][b] = saturate(sum over block offsets m of weight[k][m] bin[k][b + m])",
    )
    inputs = tuple(_word_name("bin", word) + offset_suffix(block_offset) for word, block_offset in piece.sources)
    return GraphLabels(description, inputs, _word_names("weighted", len(piece.graph.outputs)), "shared")


def _inverse_labels(piece: GraphPiece) -> GraphLabels:
    output_words = len(piece.graph.outputs)
    description = _describe_graph(
        f"Transforms the weighted bins into samples by an inverse FFT, and keeps the middle {output_words // 2}.",
        "sample[n] = sum of weighted[k] exp(2 pi j k n / M)",
    )
    outputs = tuple(f"sample{word // 2}_{'iq'[word % 2]}" for word in range(output_words))
    return GraphLabels(description, _word_names("weighted", len(piece.sources)), outputs, "ifft")


def _describe_graph(summary: str, formula: str) -> Description:
    return describe(f"{summary} {_HOW_TO_READ}", formula, made_by=adder_block)


def _word_name(stem: str, word: int) -> str:
    """Return the name of one real word among complex numbers, such as `bin3_im` for word 7."""
    number, axis = divmod(word, 2)
    return f"{stem}{number}_{AXES[axis]}"


def _word_names(stem: str, word_count: int) -> tuple[str, ...]:
    return tuple(_word_name(stem, word) for word in range(word_count))
