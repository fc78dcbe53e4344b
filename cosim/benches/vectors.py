"""A test's every clock, on every port, as the folder's own Verilog bench replays it. That bench gives the format."""

from pathlib import Path
from typing import Any

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.triggers import RisingEdge

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import top_ports

_SETTLING_CLOCKS = 4  # of the first reset: until then the outputs are those of whatever ran before


class Recorder:
    """It starts at once. Write it only for a test that has passed, whose outputs the model has vouched for."""

    def __init__(self, dut: Any, interface: Interface) -> None:
        ports = top_ports(interface)
        self._dut = dut
        self._ports = sorted((port for port in ports if not port.is_clock), key=lambda port: not port.is_input)
        self._rows: dict[float, tuple[int, str]] = {}  # by time: the clocks that rise, and the ports
        clocks = [port.name for port in ports if port.is_clock]
        self._edges = dict.fromkeys(clocks, 0)
        for index, clock in enumerate(clocks):
            cocotb.start_soon(self._record(clock, 1 << index))

    def write(self, path: Path, table_hash: int) -> None:
        lines = [f"{table_hash:08x} {len(self._rows):x}", *(f"{bits:x} {row}" for bits, row in self._rows.values())]
        path.write_text("\n".join(lines) + "\n")

    async def _record(self, clock: str, bit: int) -> None:
        edge = RisingEdge(getattr(self._dut, clock))
        while True:
            await edge
            now = get_sim_time()
            self._edges[clock] += 1
            bits, row = self._rows.get(now) or (0, self._row())
            self._rows[now] = bits | bit, row

    def _row(self) -> str:
        values = {port.name: _number(getattr(self._dut, port.name).value) for port in self._ports}
        shown = (values[port.name] if not port.valid or values[port.valid] else 0 for port in self._ports)
        counts = min(self._edges.values()) > _SETTLING_CLOCKS
        return " ".join(f"{value:x}" for value in (counts, *shown))


def _number(value: Any) -> int:
    """The bus's driver leaves X on a payload that is not valid."""
    return int(value) if value.is_resolvable else 0
