"""Distribute the control signals that many blocks need through trees of registers, so that no net has too many loads.

`step`, the frame's phase and each direct input have a tree. Its *trunk* crosses from die to die, each die has a
*root*, and each site has its own *leaves*. The tree is equally deep on every die, and the other inputs wait as long,
so the whole network runs `lead_clocks` behind its inputs.

The reset needs no tree, because it reaches only control registers.
"""

import functools
from collections import Counter, defaultdict
from typing import Any

from amaranth.hdl import Const, Mux, Signal

from fiberdpd.hdl.graph.marks import Mark, annotate, as_attributes, notes_in
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.pipeline import MAX_LOADS
from fiberdpd.hdl.graph.signal_copies import SignalCopies
from fiberdpd.hdl.graph.sites import Site, SiteModules, control_module

_MAX_LEAF_LOADS = MAX_LOADS // 2  # a larger value makes each leaf's net slower, and a smaller one needs more leaves
_CROSSING_CLOCKS = 2  # a register on each side of a boundary
_ROOT_AND_LEAF_CLOCKS = 2


def lead_clocks(network: Network, dies: int) -> int:
    """Return the depth of the trees, in clocks. It is 0 for a network that is small enough to need no trees."""
    if dies == 1 and network.step_loads <= MAX_LOADS and _max_direct_input_loads(network) <= MAX_LOADS:
        return 0
    return _CROSSING_CLOCKS * (dies - 1) + _ROOT_AND_LEAF_CLOCKS


def _max_direct_input_loads(network: Network) -> int:
    """Return the largest number of block instances that read one direct input of the network."""
    loads = Counter[Stream]()
    for node in network.nodes:
        direct_inputs = {stream for stream, _ in node.reads.values() if stream.is_direct_input}
        for stream in direct_inputs:
            loads[stream] += len(network.copies(node))
    return max(loads.values(), default=0)


class Fanout:
    """The trees of one netlist. They grow as their leaves are asked for.

    `step` is high in the clock before each clock that moves the data. `phase` counts the steps since a frame's first
    beat was at the inputs, modulo the network's period. It may be wrong until the step after that beat.
    """

    def __init__(self, network: Network, dies: int, modules: SiteModules, step: Any, phase: Any) -> None:
        self.lead_clocks = lead_clocks(network, dies)
        self.control_module = control_module(network, self.lead_clocks)  # holds the trunks and the roots
        self._stalls = network.stalls
        self._dies = dies
        self._modules = modules
        self._step = step
        self._phase = phase
        self._trunks: dict[tuple[str, int], Any] = {}  # by the tree's name and the die
        self._roots: dict[tuple[str, int], Any] = {}  # by the tree's name and the die
        self._ticks: dict[tuple[Site, int, int], Any] = {}  # by the site, the period and the phase
        self._copies = defaultdict[Site, SignalCopies](SignalCopies)

    def leaf(self, name: str, value: Any, site: Site, loads: int) -> Any:
        """Return a leaf at `site`, with room for `loads` more loads, of the tree `name` that distributes `value`."""
        if not self.lead_clocks:
            return value

        def make_leaf(leaf_name: str) -> Any:
            return self._add_register(leaf_name, self._root(name, value, site.die), site)

        return self._copies[site].reserve(f"{name}_leaf", loads, _MAX_LEAF_LOADS, make_leaf)

    def step_leaf(self, site: Site, loads: int) -> Any:
        """Return a leaf of `step` at `site`, with room for `loads` more loads."""
        return self.leaf("step", self._step, site, loads)

    def tick(self, site: Site, period: int, time: int) -> Any:
        """Return a flag that is high at `time`, and then once in every period. `period` is a power of two."""
        tick_phase = time % period
        key = site, period, tick_phase
        if key not in self._ticks:
            tick = Signal(name=f"at_phase{tick_phase}_of{period}")
            phase = self.leaf("phase", self._phase, site, loads=1)
            phase_bits = period.bit_length() - 1
            self._modules.module_at(site).d.comb += tick.eq(phase[:phase_bits] == tick_phase)
            self._ticks[key] = tick
        return self._ticks[key]

    def delay_enable(self, site: Site, period: int, time: int, loads: int) -> Any:
        """Return an enable, with room for `loads` more loads, for delays whose words come at `time` in every period."""
        if period > 1:
            stem = f"enable_phase{time % period}_of{period}_copy"
            make_enable = functools.partial(self._add_slow_enable, site, period, time)
        elif self._stalls:
            stem = "enable_copy"
            make_enable = functools.partial(self._add_enable, site)
        else:
            return Const(1)
        return self._copies[site].reserve(stem, loads, MAX_LOADS, make_enable)

    def _add_enable(self, site: Site, name: str) -> Any:
        """Add an enable that is high in every clock that moves the data."""
        enable = self._add_register(name, self.step_leaf(site, loads=1), site)
        return annotate(enable, comment="this clock moves the data")

    def _add_slow_enable(self, site: Site, period: int, time: int, name: str) -> Any:
        """Add an enable that is high once per period, in the clock that moves the data of `time`."""
        module = self._modules.module_at(site)
        if not self._stalls:
            enable = _tree_register(name, bits=1, mark="copy")
            is_due_next = self.tick(site, period, time - 1)
            module.d.sync += enable.eq(is_due_next)
            return enable

        # `is_due` keeps its value through a stall, so the enable needs `is_moving` too.
        is_moving = self._add_register(f"{name}_step", self.step_leaf(site, loads=1), site)
        is_due = _tree_register(f"{name}_due", bits=1, mark="copy")
        is_due_next = self.tick(site, period, time - 1)
        module.d.sync += is_due.eq(Mux(is_moving, is_due_next, is_due))
        enable = Signal(name=name)
        module.d.comb += enable.eq(is_moving & is_due)
        return enable

    def _root(self, name: str, value: Any, die: int) -> Any:
        """Return the register that feeds a tree's leaves on a die.

        A near die has more registers before its root, to wait until the trunk has reached the farthest die.
        """
        if (name, die) not in self._roots:
            root = self._trunk(name, value, die)
            stem = f"{name}_die{die}" if self._dies > 1 else name
            root_clocks = self.lead_clocks - _CROSSING_CLOCKS * die - 1  # the leaf takes the last clock
            for delay in range(1, root_clocks + 1):
                root = self._add_register(f"{stem}_d{delay}", root, Site(self.control_module, die))
            self._roots[name, die] = root
        return self._roots[name, die]

    def _trunk(self, name: str, value: Any, die: int) -> Any:
        """Return a tree's value as it arrives on a die, through the crossings of all dies before it."""
        if die == 0:
            return value
        if (name, die) not in self._trunks:
            on_previous_die = self._trunk(name, value, die - 1)
            sending_site = Site(self.control_module, die - 1)
            receiving_site = Site(self.control_module, die)
            sender = self._add_register(f"{name}_to_die{die}", on_previous_die, sending_site, "crossing")
            self._trunks[name, die] = self._add_register(f"{name}_on_die{die}", sender, receiving_site, "crossing")
        return self._trunks[name, die]

    def _add_register(self, name: str, value: Any, site: Site, mark: Mark = "copy") -> Any:
        """Return a value one clock later, even during a stall. A signal passes on its format and its power-up note."""
        register = _tree_register(name, len(value), mark)
        if isinstance(value, Signal):
            notes = notes_in(value.attrs)
            annotate(register, format=notes.format, fields=notes.fields, power_up=notes.power_up)
        self._modules.module_at(site).d.sync += register.eq(value)
        return register


def _tree_register(name: str, bits: int, mark: Mark) -> Any:
    """Return a marked signal with no reset, which the caller must drive."""
    return Signal(bits, name=name, reset_less=True, attrs=as_attributes(mark=mark))
