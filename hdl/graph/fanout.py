"""Control signals that many blocks need, spread through trees of registers so that no net has too many loads.

`step`, the frame's phase and the direct inputs each have a tree, which is equally deep on every die. Its trunk crosses
from die to die, and each stage has leaves of its own. The other inputs wait as long, so the whole network runs
`lead_clocks` behind its inputs.
"""

from collections import Counter
from collections.abc import Callable, Hashable
from typing import Any

from amaranth.hdl import Const, Mux, Signal

from fiberdpd.hdl.graph.marks import Mark, as_attributes, noted, notes_in
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MOST_LOADS
from fiberdpd.hdl.graph.sites import Site, SiteModules, control_part

_LEAF_LOADS = MOST_LOADS // 2


def lead_clocks(network: Network, dies: int) -> int:
    """Return the depth of the trees: two clocks for each crossing, and two on a die. A small network needs none."""
    is_small = dies == 1 and network.step_loads <= MOST_LOADS and _direct_loads(network) <= MOST_LOADS
    return 0 if is_small else 2 * dies


def _direct_loads(network: Network) -> int:
    loads = Counter[Stream]()
    for node in network.nodes:
        inputs = {stream for stream, _ in node.reads.values() if stream.rate == "direct" and not stream.node}
        loads.update(dict.fromkeys(inputs, len(network.copies(node))))
    return max(loads.values(), default=0)


class Fanout:
    """`phase` counts the steps since a frame's first beat was at the inputs, modulo the network's period.

    It need be right only from the step after that beat.
    """

    def __init__(self, network: Network, dies: int, modules: SiteModules, step: Any, phase: Any) -> None:
        self.lead = lead_clocks(network, dies)
        self.control = control_part(network, self.lead)
        self._stalls = network.stalls
        self._dies = dies
        self._modules = modules
        self._step = step
        self._phase = phase
        self._trunks: dict[tuple[str, int], Any] = {}
        self._roots: dict[tuple[str, int], Any] = {}
        self._ticks: dict[tuple[Site, int, int], Any] = {}
        self._copies: dict[Hashable, tuple[Any, int]] = {}  # the latest of each kind, and its loads so far
        self._copy_counts = Counter[tuple[Site, str]]()

    def spread(self, name: str, value: Any, site: Site, loads: int) -> Any:
        """Return a leaf of the value's tree at that site, with room for so many more loads."""
        if not self.lead:
            return value

        def make_leaf(leaf_name: str) -> Any:
            return self._registered(leaf_name, self._root(name, value, site.die), site)

        return self._copy(site, f"{name}_leaf", loads, _LEAF_LOADS, make_leaf)

    def step(self, site: Site, loads: int) -> Any:
        return self.spread("step", self._step, site, loads)

    def tick(self, site: Site, period: int, time: int) -> Any:
        """Return a flag that is high at `time`, and then once in every period."""
        key = site, period, time % period
        if key not in self._ticks:
            self._ticks[key] = tick = Signal(name=f"at_phase{time % period}_of{period}")
            phase = self.spread("phase", self._phase, site, 1)
            self._modules[site].d.comb += tick.eq(phase[: period.bit_length() - 1] == time % period)
        return self._ticks[key]

    def delay_enable(self, site: Site, period: int, time: int, loads: int) -> Any:
        """Return an enable for delays whose words come at `time`, and then once in every period."""

        def make_slow(name: str) -> Any:
            stepping = self._registered(f"{name}_step", self.step(site, 1), site) if self._stalls else None
            is_due = _copy_register(name if stepping is None else f"{name}_due", 1, "copy")
            tick = self.tick(site, period, time - 1)
            self._modules[site].d.sync += is_due.eq(tick if stepping is None else Mux(stepping, tick, is_due))
            if stepping is None:
                return is_due
            enable = Signal(name=name)
            self._modules[site].d.comb += enable.eq(stepping & is_due)
            return enable

        def make(name: str) -> Any:
            return noted(self._registered(name, self.step(site, 1), site), comment="this clock moves the data")

        if period > 1:
            return self._copy(site, f"enable_phase{time % period}_of{period}_copy", loads, MOST_LOADS, make_slow)
        return self._copy(site, "enable_copy", loads, MOST_LOADS, make) if self._stalls else Const(1)

    def _copy(self, site: Site, kind: str, loads: int, most_loads: int, make: Callable[[str], Any]) -> Any:
        signal, used = self._copies.get((site, kind), (None, 0))
        if signal is None or used + loads > most_loads:
            signal = make(f"{kind}{self._copy_counts[site, kind]}")
            self._copy_counts[site, kind] += 1
            used = 0
        self._copies[site, kind] = signal, used + loads
        return signal

    def _root(self, name: str, value: Any, die: int) -> Any:
        """Return what the leaves on a die read. A near die waits for the trunk to reach the farthest."""
        if (name, die) not in self._roots:
            root = self._trunk(name, value, die)
            stem = f"{name}_die{die}" if self._dies > 1 else name
            for delay in range(1, self.lead - 2 * die):
                root = self._registered(f"{stem}_d{delay}", root, Site(self.control, die))
            self._roots[name, die] = root
        return self._roots[name, die]

    def _trunk(self, name: str, value: Any, die: int) -> Any:
        """Return the value as it arrives on a die."""
        if die and (name, die) not in self._trunks:
            before = self._trunk(name, value, die - 1)
            leaving = self._registered(f"{name}_to_die{die}", before, Site(self.control, die - 1), "crossing")
            self._trunks[name, die] = self._registered(
                f"{name}_on_die{die}", leaving, Site(self.control, die), "crossing"
            )
        return self._trunks[name, die] if die else value

    def _registered(self, name: str, value: Any, site: Site, mark: Mark = "copy") -> Any:
        """Return a value one clock later, stall or not. It keeps a signal's format and initial value."""
        register = _copy_register(name, len(value), mark)
        if isinstance(value, Signal):
            notes = notes_in(value.attrs)
            noted(register, format=notes.format, fields=notes.fields, power_up=notes.power_up)
        self._modules[site].d.sync += register.eq(value)
        return register


def _copy_register(name: str, bits: int, mark: Mark) -> Any:
    return Signal(bits, name=name, reset_less=True, attrs=as_attributes(mark=mark))
