"""Record every port of the core in every clock of a test, for `fiberdpd cosim --vectors`.

The built folder's own Verilog bench replays such a file with no Python. That bench's comments define the format.
"""

from pathlib import Path
from typing import Any, NamedTuple

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.triggers import RisingEdge

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import top_ports

_SETTLING_CLOCKS = 4  # in these first clocks of the reset, the outputs are left over from whatever ran before


class _Row(NamedTuple):
    """One instant at which at least one clock rises."""

    rising_clocks: int  # a bit for each clock
    ports_text: str  # in hexadecimal: whether to check the outputs, each input, and each output


class VectorRecorder:
    """A recording of the core's ports, which starts as soon as it is made."""

    def __init__(self, dut: Any, interface: Interface) -> None:
        ports = top_ports(interface)
        clock_names = [port.name for port in ports if port.is_clock]
        inputs = [port for port in ports if port.is_input and not port.is_clock]
        outputs = [port for port in ports if not port.is_input]
        self._dut = dut
        self._ports = inputs + outputs
        self._signals = {port.name: getattr(dut, port.name) for port in self._ports}
        self._rows_by_time: dict[float, _Row] = {}
        self._edge_counts = dict.fromkeys(clock_names, 0)
        for index, clock_name in enumerate(clock_names):
            cocotb.start_soon(self._record_edges(clock_name, 1 << index))

    def write(self, path: Path, table_hash: int) -> None:
        """Write the file. Do so only after the test has passed, because a replay takes the outputs to be right."""
        lines = [f"{table_hash:08x} {len(self._rows_by_time):x}"]
        lines += [f"{row.rising_clocks:x} {row.ports_text}" for row in self._rows_by_time.values()]
        path.write_text("\n".join(lines) + "\n")

    async def _record_edges(self, clock_name: str, clock_bit: int) -> None:
        edge = RisingEdge(getattr(self._dut, clock_name))
        while True:
            await edge
            now = get_sim_time()
            self._edge_counts[clock_name] += 1
            row = self._rows_by_time.get(now)  # another clock may have risen at the same instant
            if row is None:
                row = _Row(0, self._sample_ports())
            self._rows_by_time[now] = _Row(row.rising_clocks | clock_bit, row.ports_text)

    def _sample_ports(self) -> str:
        values = {name: _int_or_zero(signal.value) for name, signal in self._signals.items()}
        outputs_are_settled = min(self._edge_counts.values()) > _SETTLING_CLOCKS
        numbers = [int(outputs_are_settled)]
        for port in self._ports:
            is_idle_payload = port.valid_port_name and not values[port.valid_port_name]
            numbers.append(0 if is_idle_payload else values[port.name])
        return " ".join(f"{number:x}" for number in numbers)


def _int_or_zero(value: Any) -> int:
    """Return a signal's value, or 0 for X or Z, which the bus's master leaves on a payload that is not valid."""
    try:
        return int(value)  # asking `is_resolvable` first would make an object of every bit
    except ValueError:
        return 0
