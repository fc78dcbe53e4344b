# amaranth: UnusedElaboratable=no
"""The core as a component for a user's Amaranth design.

`CoreComponent` wraps the `Core` of `core.py`, and gives it Amaranth's stream ports in place of AXI4-Stream's signals.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from amaranth.hdl import Module, signed
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.common.errors import check_argument_type
from fiberdpd.hdl.bus.axi import axi_lite_members, join_axi_lite
from fiberdpd.hdl.bus.core import Core
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter.naming import COMPONENTS


class CoreComponent(wiring.Component):
    """A core in the `sync` domain, which needs no reset, with the bits and the frames of the built folder's Verilog.

    - `i`, `o`: streams whose payloads have the fields `data`, packed as the AXI ports' `tdata` is, and `last`.
      A free-running core's `o` is always ready.
    - `i_lanes`, `o_lanes`: the same `data` as arrays of lanes, each with the signed fields `xi`, `xq`, `yi` and `yq`.
      Where the input is bits, each lane of `i_lanes` holds the bits of one symbol pair.
    - `changed`: high with the first beat of `o` after a write to CONTROL or to a setting such as GAIN, or after a swap.
    - `registers`: the AXI4-Lite slave, with AXI's names. Left unconnected, the core runs as it was built. With
      `hardware.register_clock = "own"` it is in a domain `s_axil`, which your design must have.
    - `trigger`: in a core that has a test source, it marks the start of the source's period.

    `interface` has the widths and the latency. The component is not split across an FPGA's dies, so its latency may
    differ from the built folder's.

    It is plain Amaranth logic, so it runs in Amaranth's simulator and converts to complete Verilog. That Verilog
    repeats every block for each lane, so for many lanes the built folder's is far smaller.

    Args:
        model: The bit-accurate model of the core: a fit's `model`, or its `fixed` for the predistorter alone.
        hardware: A design's `hardware`, which gives the lanes and the optional parts.
        address_bits: The width of the registers' address ports. By default it is that of a newly built core.
    """

    def __init__(self, model: FixedModel, hardware: Hardware, address_bits: int | None = None) -> None:
        check_argument_type(model, FixedModel, "pass a fit's `model`.")
        check_argument_type(hardware, Hardware, "pass a design's `hardware`.")
        self._core = Core(model, replace(hardware, dies=1), address_bits)
        self.interface = self._core.interface
        input_beat = data.StructLayout({"data": self.interface.input_width, "last": 1})
        output_beat = data.StructLayout({"data": self.interface.output_width, "last": 1})
        members = {
            "i": In(stream.Signature(input_beat)),
            "o": Out(stream.Signature(output_beat, always_ready=not self.interface.backpressure)),
            "changed": Out(1),
            "registers": In(wiring.Signature(axi_lite_members(self.interface.address_bits)).flip()),
        }
        if self.interface.has_source:
            members["trigger"] = Out(1)
        super().__init__(members)

    def __repr__(self) -> str:
        return f"<CoreComponent with {self.interface}>"

    @property
    def i_lanes(self) -> data.View:
        """The input's data as an array of lanes."""
        interface = self.interface
        lane_bits = interface.input_lane_bits
        if interface.takes_bits:
            unpadded_data = self.i.p.data[: interface.lanes * lane_bits]
            return data.View(data.ArrayLayout(lane_bits, interface.lanes), unpadded_data)
        offsets = range(0, lane_bits, interface.input_bits)
        return _view_as_lanes(self.i.p.data, lane_bits, interface.input_bits, offsets)

    @property
    def o_lanes(self) -> data.View:
        """The output's data as an array of lanes."""
        interface = self.interface
        lane_bits = interface.output_lane_bits
        return _view_as_lanes(self.o.p.data, lane_bits, interface.output_bits, interface.output_offsets)

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        m.submodules.core = core = self._core
        m.d.comb += [
            core.s_axis_tdata.eq(self.i.p.data),
            core.s_axis_tlast.eq(self.i.p.last),
            core.s_axis_tvalid.eq(self.i.valid),
            self.i.ready.eq(core.s_axis_tready),
            self.o.p.data.eq(core.m_axis_tdata),
            self.o.p.last.eq(core.m_axis_tlast),
            self.o.valid.eq(core.m_axis_tvalid),
            self.changed.eq(core.m_axis_tuser),
        ]
        if self.interface.backpressure:
            m.d.comb += core.m_axis_tready.eq(self.o.ready)
        if self.interface.has_source:
            m.d.comb += self.trigger.eq(core.trigger)
        join_axi_lite(m, self.registers, core, slave_prefix="s_axil_")
        return m


def _view_as_lanes(beat_data: Any, lane_bits: int, component_bits: int, offsets: Iterable[int]) -> data.View:
    """View a beat's data as an array of lanes, whose signed fields `xi`, `xq`, `yi` and `yq` start at these bits."""
    fields = {name: data.Field(signed(component_bits), low) for name, low in zip(COMPONENTS, offsets, strict=True)}
    lane_layout = data.FlexibleLayout(lane_bits, fields)
    return data.View(data.ArrayLayout(lane_layout, len(beat_data) // lane_bits), beat_data)
