"""A field in the block graph: four streams, for XI, XQ, YI and YQ."""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.narrow import narrow
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.formats import Formats

Field = list[Stream]
COMPONENTS = ("xi", "xq", "yi", "yq")


def of_subcarrier(name: str, subcarrier: int) -> str:
    """For the nodes and streams that each subcarrier has its own of."""
    return f"{name}_sub{subcarrier}" if subcarrier else name


def give_field(node: Node, wires: Sequence[Wire]) -> Field:
    return [node.give(f"{node.name}_{name}", wire) for name, wire in zip(COMPONENTS, wires, strict=True)]


def give_narrowed(node: Node, wires: Sequence[Wire], formats: Formats, word: str) -> tuple[Field, Stream]:
    """The field in the format of that word, and a flag that any component saturated."""
    narrowed = [narrow(node.block, wire, formats.words[word], formats.exact_fraction_bits(word)) for wire in wires]
    saturated = node.give(f"{node.name}_saturated", node.block.any(flag for _, flag in narrowed))
    return give_field(node, [wire for wire, _ in narrowed]), saturated
