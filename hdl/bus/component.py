# amaranth: UnusedElaboratable=no
"""The core for an Amaranth design."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from amaranth.hdl import Module, signed
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.registers import axi_lite
from fiberdpd.model.design.sections import Hardware
from fiberdpd.model.dsp.models import FixedModel
from fiberdpd.model.stages.chain import Chain, FixedSteps


class CoreComponent(wiring.Component):
    """A core in the `sync` domain, which needs no reset, with the bits and the frames of the built folder's Verilog.

    - `i`, `o`: streams whose payloads have the fields `data`, packed as the AXI ports' `tdata` is, and `last`.
      A free-running core's `o` is always ready.
    - `i_lanes`, `o_lanes`: the same `data` as arrays of lanes, each with the signed fields `xi`, `xq`, `yi` and `yq`.
    - `changed`: high with the first beat of `o` after a write to CONTROL or to a setting such as GAIN, or after a swap.
    - `registers`: the AXI4-Lite slave, with AXI's names. Left unconnected, the core runs as it was built.

    `interface` has its widths and its latency. It is not split into dies, so the folder's latency may differ.
    """

    def __init__(self, model: FixedModel | FixedSteps, hardware: Hardware) -> None:
        self._core = Core(Chain.of(model), replace(hardware, dies=None))
        self.interface = outside = self._core.interface
        beat_in, beat_out = (
            data.StructLayout({"data": width, "last": 1}) for width in (outside.input_width, outside.output_width)
        )
        super().__init__({
            "i": In(stream.Signature(beat_in)),
            "o": Out(stream.Signature(beat_out, always_ready=not outside.backpressure)),
            "changed": Out(1),
            "registers": In(wiring.Signature(axi_lite(outside.address_bits)).flip()),
        })  # fmt: skip

    @property
    def i_lanes(self) -> data.View:
        bits = self.interface.input_bits
        return _lanes(self.i.p.data, 4 * bits, bits, range(0, 4 * bits, bits))

    @property
    def o_lanes(self) -> data.View:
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
        for name, member in axi_lite(self.interface.address_bits).items():
            port = getattr(self.registers, name)
            inner = getattr(core, f"s_axil_{name}")
            m.d.comb += inner.eq(port) if member.flow == In else port.eq(inner)
        return m


def _lanes(value: Any, lane_bits: int, bits: int, offsets: Iterable[int]) -> data.View:
    fields = {name: data.Field(signed(bits), low) for name, low in zip(COMPONENTS, offsets, strict=True)}
    return data.View(data.ArrayLayout(data.FlexibleLayout(lane_bits, fields), len(value) // lane_bits), value)
