"""The field that the second order acts on.

    inner[t] = requantise(gain · Σ_i weight_i/2 · (H_i a)[t])

Takes: one or two fields H_i·a, and the gain.
Gives: the inner field's four components, and a saturation flag.
Model: `reference.inner`.
Latency: 1 for a sum of two fields, 3 for the gain, and at most 2 to narrow.
"""

from collections.abc import Sequence

from fiberdpd.hdl.blocks.field import Field, component_names, field_name, give_requantised
from fiberdpd.hdl.blocks.requantise import MAX_REQUANTISE_CLOCKS
from fiberdpd.hdl.graph.block import MULTIPLY_CLOCKS
from fiberdpd.hdl.graph.description import describe
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.wire import tree_clocks
from fiberdpd.model.predistorter.formats import Formats


def latency(fields: int) -> int:
    return tree_clocks(fields) + MULTIPLY_CLOCKS + MAX_REQUANTISE_CLOCKS


def inner_field(
    network: Network, name: str, fields: Sequence[tuple[Field, int]], gain: Stream, formats: Formats
) -> tuple[Field, Stream]:
    """`fields` have their weights in halves: 1 or 2. Also returns the saturation flag."""
    terms = " + ".join(f"{field_name(field)}[t]{' / 2' if weight == 1 else ''}" for field, weight in fields)
    description = describe(
        "Scales the first-order field by the gain register, for the second order to act on.",
        f"{name}[t] = saturate(round(gain * ({terms})))",
    )
    node = network.node(name, description)
    block = node.block
    components = component_names(name)
    sums = []
    for index, component in enumerate(components):
        halves = ((node.take(field[index]) << (weight - 1)) >> 1 for field, weight in fields)
        sums.append(block.total(f"{component}_unscaled", ((wire, 1) for wire in halves)))
    factor = node.take(gain, time=max(wire.time for wire in sums))
    scaled = [block.multiply(f"{part}_scaled", wire, factor) for part, wire in zip(components, sums, strict=True)]
    return give_requantised(node, scaled, formats.inner)
