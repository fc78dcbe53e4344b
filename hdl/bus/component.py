# amaranth: UnusedElaboratable=no
"""The core for an Amaranth design."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from amaranth.hdl import Module, signed
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.common.errors import expect
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.registers import axi_lite, join_axi_lite
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware


class CoreComponent(wiring.Component):
    """A core in the `sync` domain, which needs no reset, with the bits and the frames of the built folder's Verilog.

    - `i`, `o`: streams whose payloads have the fields `data`, packed as the AXI ports' `tdata` is, and `last`.
      A free-running core's `o` is always ready.
    - `i_lanes`, `o_lanes`: the same `data` as arrays of lanes, each with the signed fields `xi`, `xq`, `yi` and `yq`.
      Where the input is bits, a lane of it is those of one symbol pair.
    - `changed`: high with the first beat of `o` after a write to CONTROL or to a setting such as GAIN, or after a swap.
    - `registers`: the AXI4-Lite slave, with AXI's names. Left unconnected, the core runs as it was built. With
      `hardware.register_clock = "own"` it is in a domain `s_axil`, which your design must have.
    - `trigger`: with a source, it marks each period.

    `interface` has its widths and its latency. It is not split into dies, so the folder's latency may differ.

    Args:
        model: The bit-accurate model of the core: a fit's `model`, or its `fixed` for the predistorter alone.
        hardware: A design's `hardware`, which gives the lanes and the optional parts.
        address_bits: The width of the registers' address ports. By default it is that of a newly built core.
    """

    def __init__(self, model: FixedModel, hardware: Hardware, address_bits: int | None = None) -> None:
        expect(model, FixedModel, "pass a fit's `model`.")
        expect(hardware, Hardware, "pass a design's `hardware`.")
        self._core = Core(model, replace(hardware, dies=None), address_bits)
        self.interface = outside = self._core.interface
        beat_in, beat_out = (
            data.StructLayout({"data": width, "last": 1}) for width in (outside.input_width, outside.output_width)
        )
        members = {
            "i": In(stream.Signature(beat_in)),
            "o": Out(stream.Signature(beat_out, always_ready=not outside.backpressure)),
            "changed": Out(1),
            "registers": In(wiring.Signature(axi_lite(outside.address_bits)).flip()),
        }
        if outside.has_source:
            members["trigger"] = Out(1)
        super().__init__(members)

    def __repr__(self) -> str:
        return f"<CoreComponent with {self.interface}>"

    @property
    def i_lanes(self) -> data.View:
        """The input's data as an array of lanes."""
        if self.interface.takes_bits:
            return data.View(
                data.ArrayLayout(self.interface.input_lane_bits, self.interface.lanes),
                self.i.p.data[: self.interface.lanes * self.interface.input_lane_bits],
            )
        bits = self.interface.input_bits
        return _lanes(self.i.p.data, 4 * bits, bits, range(0, 4 * bits, bits))

    @property
    def o_lanes(self) -> data.View:
        """The output's data as an array of lanes."""
        outside = self.interface
        return _lanes(self.o.p.data, outside.output_lane_bits, outside.output_bits, outside.output_offsets)

    def elaborate(self, platform: Any) -> Any:
        m = Module()
        m.submodules.core = core = self._core
        m.d.comb += [core.s_axis_tdata.eq(self.i.p.data), core.s_axis_tlast.eq(self.i.p.last)]
        m.d.comb += [core.s_axis_tvalid.eq(self.i.valid), self.i.ready.eq(core.s_axis_tready)]
        m.d.comb += [self.o.p.data.eq(core.m_axis_tdata), self.o.p.last.eq(core.m_axis_tlast)]
        m.d.comb += [self.o.valid.eq(core.m_axis_tvalid), self.changed.eq(core.m_axis_tuser)]
        if self.interface.backpressure:
            m.d.comb += core.m_axis_tready.eq(self.o.ready)
        if self.interface.has_source:
            m.d.comb += self.trigger.eq(core.trigger)
        join_axi_lite(m, self.registers, core, slave_prefix="s_axil_")
        return m


def _lanes(value: Any, lane_bits: int, bits: int, offsets: Iterable[int]) -> data.View:
    fields = {name: data.Field(signed(bits), low) for name, low in zip(COMPONENTS, offsets, strict=True)}
    return data.View(data.ArrayLayout(data.FlexibleLayout(lane_bits, fields), len(value) // lane_bits), value)
