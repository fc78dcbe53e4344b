"""One matrix H_n[t] of run filters, rounded to the operator word.

The block also forms the sum and the difference of each entry's two parts, because the products with the symbols need
those. A pyramid's `coarse_matrix` returns the same `Matrix` record.

    re, im = requantise(exact entry)        plus = re + im        minus = re − im

Takes: The inputs are the exact real and imaginary parts of the four entries.
Gives: The outputs are re, im, plus and minus of each entry, and a saturation flag.
Model: `reference.matrix` computes the same entries.
Latency: Requantising takes at most 3 clocks, and the sum and the difference take 1.
"""

from dataclasses import dataclass

from fiberdpd.hdl.blocks.field import give_any
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS, requantise
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.naming import ENTRIES, ENTRY_AXES, lag_name
from fiberdpd.model.predistorter.planes import ENTRY_PLANES
from fiberdpd.model.predistorter.tables import Tables

MatrixKey = tuple[int, int]  # the index of an operator, and a lag
EntryIndex = tuple[int, int]  # a row and a column
_PORT_SUFFIXES = {"plus": "sum", "minus": "diff", "real": "re", "imaginary": "im"}  # by field of `Entry`


def latency() -> int:
    """Return the largest latency, in clocks."""
    return MAX_REQUANTISE_CLOCKS + 1


@dataclass(frozen=True)
class Entry:
    """The streams of one complex entry of a matrix. Only the second order needs `real` and `imaginary`."""

    plus: Stream  # the real part plus the imaginary part
    minus: Stream  # the real part minus the imaginary part
    real: Stream | None = None
    imaginary: Stream | None = None


@dataclass(frozen=True)
class Matrix:
    """The streams of one 2 × 2 matrix H_n[t]."""

    entries: dict[EntryIndex, Entry]  # a Hermitian matrix has no (1, 0)
    saturated: list[Stream]  # the flags that an entry saturated
    offset: int = 0  # H[t] is the streams' word t + offset

    def entry(self, row: int, column: int, adjoint: bool) -> tuple[Entry, bool]:
        """Find an entry of the matrix or of its adjoint. Return the stored entry, and whether to conjugate it."""
        if adjoint:
            row, column = column, row
        if (row, column) in self.entries:
            return self.entries[row, column], adjoint
        return self.entries[column, row], not adjoint


def requantised_matrix(
    network: Network, tables: Tables, formats: Formats, key: MatrixKey, exact_entries: list[Stream]
) -> Matrix:
    """Add the node that rounds and saturates one matrix. `exact_entries` are in the order of `ENTRY_AXES`."""
    operator_index, lag = key
    name = lag_name(lag, operator_index)
    description = describe(
        f"Rounds the entries of the matrix of lag {lag}, and forms the sum and the difference of each one's parts.",
        "re = saturate(round(exact re))",
        "im = saturate(round(exact im))",
        "sum = re + im, diff = re - im",
    )
    node = network.node(f"matrix_{name}", description)
    is_hermitian = lag == 0 and tables.operators[operator_index].hermitian
    flags: list[Wire] = []
    entry_by_parts: dict[tuple[Stream, Stream], Entry] = {}  # entries with the same streams share their logic
    entries = {}
    for position, entry_name in enumerate(ENTRIES):
        if is_hermitian and entry_name == "yx":
            continue
        parts = exact_entries[2 * position], exact_entries[2 * position + 1]
        if parts not in entry_by_parts:
            entry_by_parts[parts], entry_flags = _requantise_entry(node, f"h_{name}_{entry_name}", parts, formats)
            flags += entry_flags
        row, column = divmod(position, 2)
        entries[row, column] = entry_by_parts[parts]
    return Matrix(entries, saturated=[give_any(node, f"h_{name}_saturated", flags)])


def planes_to_entries(block: Block, planes: list[Wire]) -> list[Wire]:
    """Turn a matrix's eight `PLANES` into its eight `ENTRY_AXES`, with xx = scalar + diag and yy = scalar − diag."""
    entries = []
    for name, signs_by_plane in zip(ENTRY_AXES, ENTRY_PLANES, strict=True):
        addends = [(planes[plane], sign) for plane, sign in signs_by_plane.items()]
        entries.append(block.total(f"entry_{name}", addends))
    return entries


def give_entry(node: Node, name: str, **wires: Wire) -> Entry:
    """Output the wires of an entry from a node. Their keywords are the names of the fields of `Entry`."""
    return Entry(**{field: node.give(f"{name}_{_PORT_SUFFIXES[field]}", wire) for field, wire in wires.items()})


def _requantise_entry(
    node: Node, name: str, parts: tuple[Stream, Stream], formats: Formats
) -> tuple[Entry, list[Wire]]:
    """Round and saturate an entry's real and imaginary parts. Return the entry and its two saturation flags."""
    block = node.block
    exact_real, exact_imaginary = parts
    word_format = formats.operator.after_offset  # the run filter has added the rounding offset already
    real, real_flag = requantise(block, f"{name}_re", node.take(exact_real), word_format)
    imaginary, imaginary_flag = requantise(block, f"{name}_im", node.take(exact_imaginary), word_format)
    plus = block.add(f"{name}_sum", real, imaginary)
    minus = block.add(f"{name}_diff", real, imaginary, sign=-1)
    entry = give_entry(node, name, real=real, imaginary=imaginary, plus=plus, minus=minus)
    return entry, [real_flag, imaginary_flag]
