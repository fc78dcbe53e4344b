"""The wiring from the datapath's output to the shell, and from the shell to the core's output ports.

Inside the shell the words of a beat lie side by side with no padding, with any trigger above them. The ports have the
layout that `Interface` describes, and the padding is added here.
"""

from typing import Any

from amaranth.hdl import Cat

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.graph.netlist import Netlist
from fiberdpd.hdl.graph.wire import resized
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.predistorter.naming import COMPONENTS


def result_width(interface: Interface) -> int:
    """Return the bits of an output beat inside the shell."""
    data_bits = interface.output_lanes * len(COMPONENTS) * interface.output_bits
    trigger_bits = 1 if interface.has_source else 0
    return data_bits + trigger_bits


def pack_result(netlist: Netlist, datapath: Datapath, interface: Interface) -> Any:
    """Return the datapath's output as one word for the shell: XI, XQ, YI and YQ of each lane, and then any trigger."""
    words = []
    for lane in range(interface.output_lanes):
        words += [resized(netlist.read(stream, lane), interface.output_bits) for stream in datapath.output]
    if datapath.trigger:
        words.append(netlist.read(datapath.trigger))
    return Cat(words)


def connect_output_ports(m: Any, core: Any, shell: StreamShell, interface: Interface) -> None:
    """Wire the shell's output stream to `m_axis` of `core`, and to its trigger and channel streams if it has them."""
    m.d.comb += [
        core.m_axis_tvalid.eq(shell.m_valid),
        core.m_axis_tlast.eq(shell.m_last),
        core.m_axis_tuser.eq(shell.m_user),
    ]
    if interface.backpressure:
        m.d.comb += shell.m_ready.eq(core.m_axis_tready)
    if interface.has_source:
        m.d.comb += core.trigger.eq(shell.m_data[-1])
    for lane in range(interface.output_lanes):
        for component, offset in enumerate(interface.output_offsets):
            word = shell.m_data.word_select(lane * len(COMPONENTS) + component, interface.output_bits)
            low = lane * interface.output_lane_bits + offset
            m.d.comb += core.m_axis_tdata[low : low + interface.output_bits].eq(word)
    if interface.channel_streams:
        _connect_channel_streams(m, core, shell, interface)


def _connect_channel_streams(m: Any, core: Any, shell: StreamShell, interface: Interface) -> None:
    """Give each of XI, XQ, YI and YQ a stream of its own, which has its padded word from every lane of `m_axis`."""
    padded_bits = interface.output_lane_bits // len(COMPONENTS)
    for component, name in enumerate(COMPONENTS):
        words = [
            core.m_axis_tdata.word_select(lane * len(COMPONENTS) + component, padded_bits)
            for lane in range(interface.output_lanes)
        ]
        m.d.comb += getattr(core, f"m_axis_{name}_tdata").eq(Cat(words))
        m.d.comb += getattr(core, f"m_axis_{name}_tvalid").eq(shell.m_valid)
