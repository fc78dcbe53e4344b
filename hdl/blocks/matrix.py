"""One matrix H_n[t] of run filters, in the operator word.

    re, im = requantise(exact entry)        plus = re + im        minus = re − im

Takes: the exact real and imaginary parts of the four entries.
Gives: re, im, plus and minus of each entry, and a saturation flag.
Model: `reference.matrix`.
Latency: at most 2 to narrow, and 1 for the sum and the difference.
"""

from dataclasses import dataclass

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.naming import ENTRIES, ENTRY_AXES, lag_name
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS, requantise
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.planes import ENTRY_PLANES
from fiberdpd.model.predistorter.tables import Tables

Slot = tuple[int, int]  # operator and lag
_PORT_NAMES = {"plus": "sum", "minus": "diff", "real": "re", "imaginary": "im"}


def latency() -> int:
    return MAX_REQUANTISE_CLOCKS + 1


@dataclass(frozen=True)
class Entry:
    """One complex entry of a matrix, with the sum and the difference of its parts."""

    plus: Stream
    minus: Stream
    real: Stream | None = None  # only the second order needs these two
    imaginary: Stream | None = None


@dataclass(frozen=True)
class Matrix:
    entries: dict[tuple[int, int], Entry]  # by row and column; a Hermitian matrix has no (1, 0)
    saturated: list[Stream]
    offset: int = 0  # H[t] is the streams' word t + offset

    def entry(self, row: int, column: int, adjoint: bool) -> tuple[Entry, bool]:
        """The entry to use, and whether to conjugate it."""
        if adjoint:
            row, column = column, row
        if (row, column) in self.entries:
            return self.entries[row, column], adjoint
        return self.entries[column, row], not adjoint


def requantised_matrix(network: Network, tables: Tables, formats: Formats, slot: Slot, exact: list[Stream]) -> Matrix:
    """Narrow the entries, and form the sums and differences that every product with them needs."""
    operator, lag = slot
    name = lag_name(lag, operator)
    description = describe(
        f"Rounds the entries of the matrix of lag {lag}, and forms the sum and the difference of each one's parts.",
        "re = saturate(round(exact re))",
        "im = saturate(round(exact im))",
        "sum = re + im, diff = re - im",
    )
    node = network.node(f"matrix_{name}", description)
    flags: list[Wire] = []
    made: dict[tuple[Stream, ...], Entry] = {}  # equal entries are made once
    entries = {}
    for position, letters in enumerate(ENTRIES):
        if letters == "yx" and lag == 0 and tables.operators[operator].hermitian:
            continue
        parts = tuple(exact[2 * position : 2 * position + 2])
        if parts not in made:
            made[parts], saturated = _requantised_entry(node, f"h_{name}_{letters}", parts, formats)
            flags += saturated
        entries[divmod(position, 2)] = made[parts]
    return Matrix(entries, [give_any(node, f"h_{name}_saturated", flags)])


def entry_wires(block: Block, planes: list[Wire]) -> list[Wire]:
    """Turn the planes of the scalar and the vector part into those of xx, xy, yx and yy."""
    return [
        block.total(f"entry_{name}", ((planes[plane], sign) for plane, sign in entry.items()))
        for name, entry in zip(ENTRY_AXES, ENTRY_PLANES, strict=True)
    ]


def give_entry(node: Node, name: str, **wires: Wire) -> Entry:
    """Give the wires of an entry, which are named as the fields of `Entry`."""
    return Entry(**{kind: node.give(f"{name}_{_PORT_NAMES[kind]}", wire) for kind, wire in wires.items()})


def _requantised_entry(node: Node, name: str, parts: tuple[Stream, ...], formats: Formats) -> tuple[Entry, list[Wire]]:
    block = node.block
    word = formats.operator.after_offset
    real, real_flag = requantise(block, f"{name}_re", node.take(parts[0]), word)
    imaginary, imaginary_flag = requantise(block, f"{name}_im", node.take(parts[1]), word)
    plus = block.add(f"{name}_sum", real, imaginary)
    minus = block.add(f"{name}_diff", real, imaginary, -1)
    return give_entry(node, name, real=real, imaginary=imaginary, plus=plus, minus=minus), [real_flag, imaginary_flag]
