"""A transmit filter's three adder graphs, and the form in which a folder stores them."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from fiberdpd.model.transmitter.adders import AdderGraph, AdderStep, Value
from fiberdpd.model.transmitter.parameters import FilterParameters
from fiberdpd.model.transmitter.products import Products

_KINDS = ("add", "subtract", "clip")
_MOST_BITS = 30  # of a slot: the engine computes in 32
_FARTHEST_SHIFT = 62


class GraphPiece(NamedTuple):
    """An adder graph, and where each of its inputs is: which word of the piece before, and how many blocks on."""

    graph: AdderGraph
    sources: tuple[tuple[int, int], ...]


class Pieces(NamedTuple):
    """Of one polarisation. Complex words lie real before imaginary, and the first piece reads the symbols."""

    forward: GraphPiece
    weights: GraphPiece | Products
    inverse: GraphPiece


def pieces_to_dict(pieces: Pieces) -> dict[str, Any]:
    """A line of text for each slot and output, since a filter has tens of thousands."""
    return {name: _piece_to_dict(piece) for name, piece in pieces._asdict().items() if isinstance(piece, GraphPiece)}


def pieces_from_dict(data: Mapping[str, Any], design: FilterParameters) -> Pieces:
    return checked(Pieces(*(piece_from_dict(data[name]) for name in Pieces._fields)), design)


def checked(pieces: Pieces, design: FilterParameters) -> Pieces:
    """Raises ValueError unless they are sound: they index compiled kernels, which trust their bounds."""
    fault = next(_faults(pieces, design), None)
    if fault:
        raise ValueError(f"the transmit filter's {fault} is out of range")
    return pieces


def blocks_read(piece: GraphPiece | Products) -> tuple[int, int]:
    """The earliest and the latest, counted on from its own."""
    if isinstance(piece, Products):
        return -piece.farthest_block, piece.farthest_block
    return min(blocks_on for _, blocks_on in piece.sources), max(blocks_on for _, blocks_on in piece.sources)


def _piece_to_dict(piece: GraphPiece) -> dict[str, list[str]]:
    graph = piece.graph

    def line(*fields: object) -> str:
        return " ".join(map(str, fields))

    return {
        "inputs": [line(*source, *graph.ranges[slot]) for slot, source in enumerate(piece.sources, 1)],
        "steps": [line(step.kind, *map(int, step[1:]), *graph.ranges[slot]) for slot, step in graph.numbered_steps()],
        "outputs": [line(*value) for value in graph.outputs],
    }


def piece_from_dict(data: Mapping[str, list[str]]) -> GraphPiece:
    sources = []
    steps = []
    ranges = [(0, 0)]
    for line in data["inputs"]:
        word, blocks_on, low, high = map(int, line.split())
        sources.append((word, blocks_on))
        ranges.append((low, high))
    for line in data["steps"]:
        kind, *numbers = line.split()
        a, b, a_drop, b_drop, rounds, low, high = map(int, numbers)
        steps.append(AdderStep(kind, a, b, a_drop, b_drop, bool(rounds)))  # type: ignore[arg-type]
        ranges.append((low, high))
    outputs = tuple(Value(*map(int, line.split())) for line in data["outputs"])
    return GraphPiece(AdderGraph(len(sources), tuple(steps), tuple(ranges), outputs), tuple(sources))


def _faults(pieces: Pieces, design: FilterParameters) -> Iterator[str]:
    words_before = 2 * design.hop
    for name, piece in pieces._asdict().items():
        if isinstance(piece, Products):
            if words_before != 4 * design.hop or not all(
                0 <= each < _MOST_BITS for each in (*piece.shifts, piece.dropped_bits)
            ):
                yield f"input of {name}"
            words_before = 2 * piece.bins
            continue
        if not piece.sources or not all(0 <= word < words_before for word, _ in piece.sources):
            yield f"input of {name}"
        if not _is_sound(piece.graph):
            yield f"graph {name}"
        words_before = len(piece.graph.outputs)
    exponents = [value.exponent for value in pieces.inverse.graph.outputs]
    if words_before != 2 * design.block_samples or max(exponents) - min(exponents) >= _MOST_BITS:
        yield "output"
    if sum(max(map(abs, blocks_read(piece))) for piece in pieces) > design.reach // design.hop:
        yield "reach"


def _is_sound(graph: AdderGraph) -> bool:
    limit = 2 ** (_MOST_BITS - 1)
    steps_are_sound = all(
        step.kind in _KINDS
        and 0 <= step.a < slot
        and 0 <= step.b < slot
        and max(abs(step.a_drop), abs(step.b_drop)) <= _FARTHEST_SHIFT
        for slot, step in graph.numbered_steps()
    )
    outputs_are_sound = all(
        0 <= value.slot < len(graph.ranges) and abs(value.exponent) <= _FARTHEST_SHIFT and abs(value.sign) == 1
        for value in graph.outputs
    )
    return steps_are_sound and outputs_are_sound and all(-limit <= low <= high < limit for low, high in graph.ranges)
