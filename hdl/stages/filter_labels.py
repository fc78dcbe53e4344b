"""The names and the comments of the transmit filter's three adder graphs."""

from fiberdpd.hdl.blocks.adders import GraphLabels, adder_block
from fiberdpd.hdl.blocks.naming import AXES
from fiberdpd.hdl.graph.description import Description, describe
from fiberdpd.hdl.graph.node import offset_suffix
from fiberdpd.model.transmitter.pieces import GraphPiece

_HOW_TO_READ = (
    "It has no multipliers: constants are sums of powers of two. Each word is a whole number at a scale of its own, "
    "so the bits that an adder selects show the weights of its operands. Signs are carried on to the next adder."
)


def piece_labels(part: str, piece: GraphPiece, hop: int) -> GraphLabels:
    """Label the piece "forward", "weights" or "inverse" of a filter whose blocks advance by `hop` symbols."""
    count = len(piece.graph.outputs)
    if part == "forward":
        summary = f"Transforms a block of symbols into {count // 2} bins, by an FFT."
        description = _describe(summary, "bin[k] = saturate(sum of symbol[n] exp(-2 pi j k n / N))")
        symbols = ((word // 2 + hop * blocks_on, "iq"[word % 2]) for word, blocks_on in piece.sources)
        inputs = tuple(f"symbol_{axis}{offset_suffix(offset)}" for offset, axis in symbols)
        return GraphLabels(description, inputs, _complex_names("bin", count), "fft")
    if part == "weights":
        summary = "Multiplies the bins of this block and of its neighbours by the filter's weights."
        formula = "weighted[k][b] = saturate(sum over block offsets m of weight[k][m] bin[k][b + m])"
        inputs = tuple(
            f"bin{word // 2}_{AXES[word % 2]}{offset_suffix(blocks_on)}" for word, blocks_on in piece.sources
        )
        description = _describe(summary, formula)
        return GraphLabels(description, inputs, _complex_names("weighted", count), "shared")
    summary = f"Transforms the weighted bins into samples by an inverse FFT, and keeps the middle {count // 2}."
    description = _describe(summary, "sample[n] = sum of weighted[k] exp(2 pi j k n / M)")
    outputs = tuple(f"sample{word // 2}_{'iq'[word % 2]}" for word in range(count))
    return GraphLabels(description, _complex_names("weighted", len(piece.sources)), outputs, "ifft")


def _describe(summary: str, formula: str) -> Description:
    return describe(f"{summary} {_HOW_TO_READ}", formula, made_by=adder_block)


def _complex_names(stem: str, words: int) -> tuple[str, ...]:
    return tuple(f"{stem}{word // 2}_{AXES[word % 2]}" for word in range(words))
