"""A field in the block graph: four streams, for XI, XQ, YI and YQ."""

from collections.abc import Iterable, Sequence

from fiberdpd.hdl.blocks.requantise import requantise
from fiberdpd.hdl.graph.node import Node, Stream
from fiberdpd.hdl.graph.wire import Wire
from fiberdpd.model.predistorter.formats import Format

Field = list[Stream]
COMPONENTS = ("xi", "xq", "yi", "yq")


def component_names(field: str) -> list[str]:
    return [f"{field}_{component}" for component in COMPONENTS]


def field_name(field: Field) -> str:
    return field[0].name.removesuffix(f"_{COMPONENTS[0]}")


def give_field(node: Node, wires: Sequence[Wire]) -> Field:
    return [node.give(name, wire) for name, wire in zip(component_names(node.name), wires, strict=True)]


def give_requantised(node: Node, wires: Sequence[Wire], word: Format) -> tuple[Field, Stream]:
    """Give a field in the format of that word. Also return a flag that any component saturated."""
    names = component_names(node.name)
    narrowed = [requantise(node.block, name, wire, word) for name, wire in zip(names, wires, strict=True)]
    saturated = give_any(node, f"{node.name}_saturated", [flag for _, flag in narrowed])
    return give_field(node, [wire for wire, _ in narrowed]), saturated


def give_any(node: Node, name: str, flags: Iterable[Wire]) -> Stream:
    """Give a flag that any of these is set."""
    return node.give(name, node.block.any(name, flags))
