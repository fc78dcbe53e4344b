# amaranth: UnusedElaboratable=no
"""The levels of the Verilog's hierarchy between the top module and the blocks.

Each stage has a module. In a core with several dies, each die has a module too, which holds that die's share of each
stage. A *site* names one of these modules.
"""

from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.hdl.graph.description import Description, clocks_text, describe, described_module
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, ParentModule


class Site(NamedTuple):
    """The place of some logic in the hierarchy."""

    parent: ParentModule | None  # None for logic that lies directly in its die's module, or in the top with one die
    die: int

    @classmethod
    def of(cls, node: Node) -> "Site":
        return cls(node.parent, node.die)


def control_module(network: Network, lead_clocks: int) -> ParentModule:
    """Return the parent module of the logic that belongs to no stage. `lead_clocks` is the fan-out trees' depth."""
    description = describe(
        "Carries each beat's flags beside the stages, and spreads the control signals to them.",
        "flags out[t] = flags in[t - latency]",
        latency=f"{clocks_text(lead_clocks + network.latency)} for the flags, and {lead_clocks} for control signals",
    )
    return ParentModule("control", description)


class SiteModules:
    """The Amaranth module of each site, below the module `top`."""

    def __init__(self, top: Any, network: Network, dies: int) -> None:
        self._network = network
        self._dies = dies
        self._modules: dict[Site, Any] = {Site(None, 0): top}
        if dies > 1:
            for die in range(dies):
                module = described_module(f"die{die}", self._describe_die(die))
                top.submodules[f"die{die}"] = module
                self._modules[Site(None, die)] = module

    def module_at(self, site: Site) -> Any:
        """Return the module of a site. The first call makes the module, and adds it to the design."""
        if site not in self._modules:
            parent = site.parent
            assert parent
            title = f"die{site.die}_{parent.name}" if self._dies > 1 else parent.name
            module = described_module(title, self._with_latency(parent.description, site))
            self._modules[site] = module
            self._modules[Site(None, site.die)].submodules[parent.name] = module
        return self._modules[site]

    def _describe_die(self, die: int) -> Description:
        description = describe(
            f"Holds the share of each stage that lies on die {die} of the device.",
            "Every signal between two dies passes a register on each side of the boundary.",
        )
        return self._with_latency(description, Site(None, die))

    def _with_latency(self, description: Description, site: Site) -> Description:
        """Return the description with a latency, if it has none: the span of clocks in which the site's blocks work."""
        if description.latency:
            return description
        nodes = [node for node in self._network.nodes if _lies_in(node, site) and _carries_data(node)]
        first_clock = min((node.start for node in nodes), default=0)
        last_clock = max((stream.ready_time for node in nodes for stream, _ in node.results.values()), default=0)
        duration = clocks_text(last_clock - first_clock)
        latency = f"{duration}, from clock {first_clock} to clock {last_clock} of the datapath"
        return replace(description, latency=latency)


def _lies_in(node: Node, site: Site) -> bool:
    """Return whether a node lies in a site's module, or in a module below it."""
    return node.die == site.die and site.parent in (None, node.parent)


def _carries_data(node: Node) -> bool:
    """Return whether a node is in the flow of the data, which a bank of loadable values is not."""
    return any(stream.rate != "direct" for stream, _ in node.results.values())
