"""How many symbols of a beat saturate at one place.

    count = Σ_lanes any(flags[lane])

Latency: ⌈log₆ flags⌉ + ⌈log₂ lanes⌉.
"""

from collections.abc import Sequence

from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream


def saturation_count(network: Network, place: str, flags: Sequence[Stream]) -> Stream:
    node = network.node(f"{place}_flag")
    flag = node.give(node.name, node.block.any(map(node.take, flags)))
    node = network.node(f"{place}_count", across=True)
    return node.give(node.name, node.block.total((node.take(flag, lane), 1) for lane in range(network.lanes)))
