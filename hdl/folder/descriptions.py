"""The descriptions of one core's registers and ports, as its built folder shows them.

The declarations hold for any core, and put names in backticks. This file keeps only what applies to one core, fills in
its times, and removes the backticks for a comment.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from fiberdpd.hdl.bus.common_registers import BANK, BUS_RULES
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.core_features import core_features
from fiberdpd.hdl.bus.port_declarations import PORT_RULES, PORTS
from fiberdpd.hdl.bus.port_list import Port, top_ports
from fiberdpd.hdl.graph.description import clocks_text
from fiberdpd.model.core.features import Rule, present_in
from fiberdpd.model.core.registers import Register

_TIMES = ("latency_clocks", "clear_clocks", "gap_clocks")  # the fields of an `Interface` that a description may name


class DescribedPort(NamedTuple):
    """A row of the datasheet's table of ports."""

    port: Port
    clock: str
    meaning: str
    rules: tuple[Rule, ...]


class Descriptions:
    """The registers and the ports of one core, with only the fields, the choices and the rules that it has.

    Attributes:
        registers: The core's registers, by name.
        bank: The bank of loadable values, or None if the core has no such values.
    """

    def __init__(self, core: Core) -> None:
        self._interface = core.interface
        self._features = core_features(core.datapath.model, core.datapath.hardware, core.interface)
        self.registers = {name: self._register(register) for name, register in core.register_map.items()}
        self.bank = self._register(BANK) if BANK.only_in in self._features else None
        self.bus_rules = self._rules(BUS_RULES)
        self.port_rules = self._rules(PORT_RULES)
        self.ports = [self._port(port) for port in top_ports(core.interface)]

    def _register(self, register: Register) -> Register:
        return replace(register.as_in(self._features), rules=self._rules(register.rules))

    def _port(self, port: Port) -> DescribedPort:
        declaration = PORTS[port.name]
        meaning = self._with_times(declaration.meaning)
        return DescribedPort(port, port.clock_name(self._interface), meaning, self._rules(declaration.rules))

    def _rules(self, rules: Iterable[Rule]) -> tuple[Rule, ...]:
        return tuple(rule._replace(text=self._with_times(rule.text)) for rule in present_in(self._features, rules))

    def _with_times(self, text: str) -> str:
        for name in _TIMES:
            text = text.replace(f"`{name}` clocks", clocks_text(getattr(self._interface, name)))
        return text


def as_plain_text(description: str) -> str:
    """Return a description for a comment, with no backticks."""
    return description.replace("`", "")
