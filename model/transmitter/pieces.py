"""The three pieces of a transmit filter: the forward transform, the weights and the inverse transform.

Each piece turns a block of words into another, and the next piece reads the result. This file also has the form in
which a folder stores the pieces, and the checks that stored pieces must pass before they are run.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from fiberdpd.model.transmitter.adders import AdderGraph, AdderStep, Value
from fiberdpd.model.transmitter.parameters import FilterParameters
from fiberdpd.model.transmitter.products import Products

MAX_SLOT_BITS = 30  # the compiled engine computes in 32 bits
_MAX_SHIFT_BITS = 62
_STEP_KINDS = ("add", "subtract", "clip")


class GraphPiece(NamedTuple):
    """An adder graph, and where its inputs come from."""

    graph: AdderGraph
    # For each input: the index of a word that the previous piece gives, and the offset of the block that this word is
    # taken from. A positive offset is a later block.
    sources: tuple[tuple[int, int], ...]


class Pieces(NamedTuple):
    """The filter of one polarisation.

    In every block, word 2k is the real part of complex value k, and word 2k + 1 its imaginary part. The first piece
    reads blocks of `hop` symbols.
    """

    forward: GraphPiece
    weights: GraphPiece | Products  # the products are those of a loadable filter
    inverse: GraphPiece


def block_offset_range(piece: GraphPiece | Products) -> tuple[int, int]:
    """Return the offsets of the earliest and the latest block that a piece reads, from the block that it computes."""
    if isinstance(piece, Products):
        return -piece.farthest_block, piece.farthest_block
    block_offsets = [block_offset for _, block_offset in piece.sources]
    return min(block_offsets), max(block_offsets)


def pieces_to_dict(pieces: Pieces) -> dict[str, Any]:
    """Return the adder graphs as plain data. Products are left out, since they follow from the filter's parameters."""
    return {name: _piece_to_dict(piece) for name, piece in pieces._asdict().items() if isinstance(piece, GraphPiece)}


def pieces_from_dict(data: Mapping[str, Any], parameters: FilterParameters) -> Pieces:
    """Read and check the three stored graphs of a constant filter."""
    pieces = Pieces(*(piece_from_dict(data[name]) for name in Pieces._fields))
    check_pieces(pieces, parameters)
    return pieces


def _piece_to_dict(piece: GraphPiece) -> dict[str, list[str]]:
    """Return one line of text per input, step and output. That is compact, and a filter has tens of thousands."""
    graph = piece.graph

    def line(*fields: object) -> str:
        return " ".join(map(str, fields))

    return {
        "inputs": [line(*source, *graph.ranges[slot]) for slot, source in enumerate(piece.sources, 1)],
        "steps": [line(step.kind, *map(int, step[1:]), *graph.ranges[slot]) for slot, step in graph.numbered_steps()],
        "outputs": [line(*value) for value in graph.outputs],
    }


def piece_from_dict(data: Mapping[str, list[str]]) -> GraphPiece:
    """Read one stored graph. The result must pass `check_pieces` before it is run."""
    sources = []
    steps = []
    ranges = [(0, 0)]  # the slot that always holds 0 is not stored
    for line in data["inputs"]:
        word, block_offset, low, high = map(int, line.split())
        sources.append((word, block_offset))
        ranges.append((low, high))
    for line in data["steps"]:
        kind, *numbers = line.split()
        a, b, a_drop, b_drop, rounds, low, high = map(int, numbers)
        steps.append(AdderStep(kind, a, b, a_drop, b_drop, bool(rounds)))  # type: ignore[arg-type]
        ranges.append((low, high))
    outputs = tuple(Value(*map(int, line.split())) for line in data["outputs"])
    return GraphPiece(AdderGraph(len(sources), tuple(steps), tuple(ranges), outputs), tuple(sources))


def check_pieces(pieces: Pieces, parameters: FilterParameters) -> None:
    """Raise ValueError if an index, a width or a shift is out of range. The compiled kernels check none of them."""
    part = next(_parts_out_of_range(pieces, parameters), None)
    if part:
        raise ValueError(f"the transmit filter's {part} is out of range")


def _parts_out_of_range(pieces: Pieces, parameters: FilterParameters) -> Iterator[str]:
    """Name each faulty part. Take only the first name, because each check assumes that the earlier ones passed."""
    word_count = 2 * parameters.hop  # of a block, as it enters the next piece
    for name, piece in pieces._asdict().items():
        if isinstance(piece, Products):
            shifts_fit = all(0 <= shift < MAX_SLOT_BITS for shift in (*piece.shifts, piece.dropped_bits))
            # The forward transforms give 2·hop complex bins in all, which are 4·hop words.
            if word_count != 4 * parameters.hop or not shifts_fit:
                yield f"input of {name}"
            word_count = 2 * piece.bins
        else:
            if not piece.sources or not all(0 <= word < word_count for word, _ in piece.sources):
                yield f"input of {name}"
            if not _graph_is_in_range(piece.graph):
                yield f"graph {name}"
            word_count = len(piece.graph.outputs)

    exponents = [value.exponent for value in pieces.inverse.graph.outputs]
    if word_count != 2 * parameters.block_samples or max(exponents) - min(exponents) >= MAX_SLOT_BITS:
        yield "output"

    farthest_blocks = [max(map(abs, block_offset_range(piece))) for piece in pieces]
    if sum(farthest_blocks) > parameters.reach // parameters.hop:
        yield "reach"


def _graph_is_in_range(graph: AdderGraph) -> bool:
    """Tell whether each step reads only earlier slots, each output exists, and all widths and shifts fit."""
    steps_are_valid = all(
        step.kind in _STEP_KINDS
        and 0 <= step.a < slot
        and 0 <= step.b < slot
        and max(abs(step.a_drop), abs(step.b_drop)) <= _MAX_SHIFT_BITS
        for slot, step in graph.numbered_steps()
    )
    outputs_are_valid = all(
        0 <= value.slot < len(graph.ranges) and abs(value.exponent) <= _MAX_SHIFT_BITS and abs(value.sign) == 1
        for value in graph.outputs
    )
    limit = 2 ** (MAX_SLOT_BITS - 1)
    slots_fit = all(-limit <= low <= high < limit for low, high in graph.ranges)
    return steps_are_valid and outputs_are_valid and slots_fit
