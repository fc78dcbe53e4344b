"""A field in the block graph: four streams, for the components XI, XQ, YI and YQ.

The stages and many of the blocks pass their results on as fields. The functions here name a field's streams, and make
them the outputs of a node.
"""

from collections.abc import Iterable, Sequence

from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.formats import Format
from fiberdpd.model.predistorter.naming import COMPONENTS

Field = list[Stream]  # in the order of `COMPONENTS`


def component_names(field: str) -> list[str]:
    """Return the names of a field's four streams, from the name of the field."""
    return [f"{field}_{component}" for component in COMPONENTS]


def field_name(field: Field) -> str:
    """Return the name of a field, from the names of its streams."""
    return field[0].name.removesuffix(f"_{COMPONENTS[0]}")


def give_field(node: Node, wires: Sequence[Wire]) -> Field:
    """Output four wires from a node, as a field that has the node's name."""
    return [node.give(name, wire) for name, wire in zip(component_names(node.name), wires, strict=True)]


def give_requantised(node: Node, wires: Sequence[Wire], word_format: Format) -> tuple[Field, Stream]:
    """Round and saturate four wires, and output them from a node as a field.

    Returns:
        The field, and a flag that is set where any component saturated.
    """
    words = []
    flags = []
    for name, wire in zip(component_names(node.name), wires, strict=True):
        word, flag = requantise(node.block, name, wire, word_format)
        words.append(word)
        flags.append(flag)
    saturated = give_any(node, f"{node.name}_saturated", flags)
    return give_field(node, words), saturated


def give_any(node: Node, name: str, flags: Iterable[Wire]) -> Stream:
    """Output the OR of some flags from a node."""
    return node.give(name, node.block.any(name, flags))
