# amaranth: UnusedElaboratable=no
"""The modules between the top and the blocks: one for each stage and, above those, one for each die of several."""

from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.hdl.graph.description import Description, clocks_text, describe, described_module
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Part


class Site(NamedTuple):
    """Where some logic lies. Logic of no part lies directly in the top, or in its die's module."""

    part: Part | None
    die: int


def control_part(network: Network, lead_clocks: int) -> Part:
    """Describe the module that holds what belongs to no stage."""
    description = describe(
        "Carries each beat's flags beside the stages, and spreads the control signals to them.",
        "flags out[t] = flags in[t - latency]",
        latency=f"{clocks_text(lead_clocks + network.latency)} for the flags, and {lead_clocks} for control signals",
    )
    return Part("control", description)


class SiteModules:
    """Makes the module of each site when it is first asked for, and adds it to the design."""

    def __init__(self, top: Any, network: Network, dies: int) -> None:
        self._network = network
        self._dies = dies
        self._modules: dict[Site, Any] = {Site(None, 0): top}
        if dies > 1:
            for die in range(dies):
                module = described_module(f"die{die}", self._describe_die(die))
                top.submodules[f"die{die}"] = self._modules[Site(None, die)] = module

    def __getitem__(self, site: Site) -> Any:
        if site not in self._modules:
            assert site.part
            title = f"die{site.die}_{site.part.name}" if self._dies > 1 else site.part.name
            self._modules[site] = described_module(title, self._with_latency(site.part.description, site))
            self._modules[Site(None, site.die)].submodules[site.part.name] = self._modules[site]
        return self._modules[site]

    def _describe_die(self, die: int) -> Description:
        description = describe(
            f"Holds the share of each stage that lies on die {die} of the device.",
            "Every signal between two dies passes a register on each side of the boundary.",
        )
        return self._with_latency(description, Site(None, die))

    def _with_latency(self, description: Description, site: Site) -> Description:
        """Add the clocks of the datapath in which the site's blocks work."""
        if description.latency:
            return description
        nodes = [node for node in self._network.nodes if node.die == site.die and site.part in (None, node.part)]
        # A bank of loadable values stands outside the flow of the data.
        nodes = [node for node in nodes if any(stream.rate != "direct" for stream, _ in node.results.values())]
        first = min((node.start for node in nodes), default=0)
        last = max((stream.ready for node in nodes for stream, _ in node.results.values()), default=0)
        latency = f"{clocks_text(last - first)}, from clock {first} to clock {last} of the datapath"
        return replace(description, latency=latency)
