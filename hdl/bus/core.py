# amaranth: UnusedElaboratable=no
"""The top level: the datapath between its stream shell and its registers."""

import functools
import itertools
from dataclasses import replace
from typing import Any

from amaranth.hdl import Cat, ClockDomain, Mux, Signal
from amaranth.lib import wiring

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.blocks.field import COMPONENTS
from fiberdpd.hdl.bus.crossing import BUS_DOMAIN, Crossing
from fiberdpd.hdl.bus.intake import Intake
from fiberdpd.hdl.bus.interface import Interface, shape_fields
from fiberdpd.hdl.bus.phase import FramePhase, PilotLanes
from fiberdpd.hdl.bus.port_list import bus_ports, top_ports
from fiberdpd.hdl.bus.probes import STEP_PROBE, stage_probe
from fiberdpd.hdl.bus.register_map import CLOCK, IDENTITY, MAP_VERSION, REGISTERS, address_width, register_map
from fiberdpd.hdl.bus.registers import Registers, join_axi_lite, members
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import clocks_text, describe, described_module
from fiberdpd.hdl.graph.fanout import lead_clocks
from fiberdpd.hdl.graph.marks import noted
from fiberdpd.hdl.graph.netlist import Netlist
from fiberdpd.hdl.graph.node import Stream
from fiberdpd.hdl.graph.placing import Inline, Instances, Placer
from fiberdpd.hdl.graph.wire import resized
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.source import SOURCE
from fiberdpd.model.design.hardware import Hardware


def register_constants(datapath: Datapath, interface: Interface) -> dict[str, int]:
    """What the read-only registers hold after a reset."""
    config = {
        "LANES": interface.lanes,
        "OUTPUT_BITS": interface.output_bits,
        "FRACTION_BITS": interface.output_fraction_bits,
        "LOADABLE": datapath.hardware.loadable,
        "FREE_RUNNING": not interface.backpressure,
        "WORD_BITS": interface.output_word_bits or 0,
    }
    constants = {
        "ID": IDENTITY,
        "VERSION": MAP_VERSION,
        "TABLE_HASH": datapath.model.table_hash,
        "LAYOUT_HASH": datapath.model.layout_hash,
        "LATENCY": interface.latency_clocks,
        "CONFIG": REGISTERS["CONFIG"].word(**config),
    }
    if interface.has_register_clock:
        constants[CLOCK.name] = CLOCK.word(RUNNING=1)
    for stage in datapath.stages:
        constants |= stage.constants(interface.lanes)
    return constants


def _check_word(model: FixedModel, hardware: Hardware) -> None:
    bits = model.output_word.bits
    if not hardware.word_bits or bits <= hardware.word_bits:
        return
    narrower = next(stage.output_bits_key for stage in reversed(model.stages) if stage.output_bits_key)
    cause = "hardware.output_word_bits is" if hardware.output_word_bits else "hardware.channel_streams has words of"
    raise InputError(
        f"the output has {bits} bits, and {cause} {hardware.word_bits}: set a wider hardware.output_word_bits, or "
        f"fewer {narrower}."
    )


class Core(wiring.Component):
    """`hardware.lanes` symbol pairs a clock, bit for bit the model's, `interface.latency_clocks` later.

    It is plain Amaranth logic in the `sync` domain. Registers that have their own clock are in `s_axil`.
    `address_bits` is the width of their address ports. By default it is that of a newly built core.
    """

    _ports = staticmethod(bus_ports)

    def __init__(self, model: FixedModel, hardware: Hardware, address_bits: int | None = None) -> None:
        _check_word(model, hardware)
        self.datapath = Datapath(model, hardware)
        self.register_map = register_map(self.datapath.registers, hardware.loadable, hardware.has_register_clock)
        network = self.datapath.network
        gap = model.reach // hardware.lanes + 1
        self._lead = lead_clocks(network, self.datapath.dies)
        self.interface = Interface(
            address_bits=address_width(self.datapath.value_count, address_bits),
            latency_clocks=network.latency + self._lead + StreamShell.latency(hardware.backpressure),
            clear_clocks=network.latency + gap + 3 + self._lead,
            # A slow level must be empty before a new frame can start its count again.
            gap_clocks=gap + (network.latency if network.period > 1 else 0),
            **shape_fields(model, hardware),
        )
        super().__init__(members(self._ports(self.interface)))

    def _placer(self) -> Placer:
        @functools.cache
        def blocks_of_copy(copy: int) -> dict[str, Block]:
            # A lane's blocks are the same for any number of lanes, and the fewest are the quickest to make.
            model = self.datapath.model
            hardware = replace(self.datapath.hardware, lanes=model.least_lanes) if copy else self.datapath.hardware
            return {block.name: block for block in Datapath(model, hardware, self.datapath.network).network.blocks}

        return Inline(blocks_of_copy)

    def elaborate(self, platform: Any) -> Any:
        datapath = self.datapath
        description = describe(
            "The whole core: the register bus, the stream shell, and the stages that the data passes through.",
            " -> ".join(["s_axis", *datapath.logic, "m_axis"]),
            latency=f"{clocks_text(self.interface.latency_clocks)} with no stall",
        )
        m = described_module("top", description)
        intake = Intake(m, self, datapath, self.interface)
        shell = self._add_shell(m, intake)
        registers = self._add_registers(m, shell, intake)
        counters = self._add_frame_counters(m, shell)
        inputs = self._register_inputs(registers) | intake.split(shell.data) | self._beat_inputs(shell, counters)
        phase = counters["frame"].phase if "frame" in counters else None
        netlist = Netlist(datapath.network, m, self._placer(), inputs, shell.step, phase, datapath.dies)
        crossing = ["crossing"] * self.interface.has_register_clock
        self.beside_the_ports = ["shell", "registers", *crossing, *intake.instances, *counters]  # in no die's module

        self._add_probes(m, netlist, shell)
        m.d.comb += shell.result.eq(self._result(netlist))
        m.d.comb += shell.result_tags.eq(netlist.read(datapath.tags))
        for word, stream in datapath.saturations.items():
            m.d.comb += getattr(registers.saturations, word).eq(Mux(shell.result_taken, netlist.read(stream), 0))
        if datapath.bank_bus:
            m.d.comb += registers.swap_done.eq(netlist.read(datapath.bank_bus.swap) & shell.arriving)
        return m

    def _add_probes(self, m: Any, netlist: Netlist, shell: StreamShell) -> None:
        m.d.comb += noted(Signal(name=STEP_PROBE), probe=True, unused="only waves show it").eq(shell.arriving)
        for stage in self.datapath.stages:
            field = self.datapath.outputs[stage.name]
            if not field:  # a stage before the predistorter
                continue
            for component, stream in zip(COMPONENTS, field, strict=True):
                netlist.probe(stage_probe(stage.name, component), stream, stage.gives.bits)

    def _add_shell(self, m: Any, intake: Intake) -> StreamShell:
        outside = self.interface
        m.submodules.shell = shell = StreamShell(
            len(intake.word),
            4 * outside.output_bits * outside.output_lanes + outside.has_source,
            outside.clear_clocks - 1,
            outside.gap_clocks,
            outside.backpressure,
            self._lead,
        )
        m.d.comb += [shell.s_data.eq(intake.word), shell.s_last.eq(intake.handshake.last)]
        m.d.comb += [shell.s_valid.eq(intake.handshake.valid), intake.handshake.ready.eq(shell.s_ready)]
        m.d.comb += [self.m_axis_tvalid.eq(shell.m_valid), self.m_axis_tlast.eq(shell.m_last)]
        m.d.comb += self.m_axis_tuser.eq(shell.m_user)
        if outside.backpressure:
            m.d.comb += shell.m_ready.eq(self.m_axis_tready)
        if outside.has_source:
            m.d.comb += self.trigger.eq(shell.m_data[-1])
        for index, (lane, component) in enumerate(itertools.product(range(outside.output_lanes), range(4))):
            low = lane * outside.output_lane_bits + outside.output_offsets[component]
            word = shell.m_data.word_select(index, outside.output_bits)
            m.d.comb += self.m_axis_tdata[low : low + outside.output_bits].eq(word)
        for component, name in enumerate(COMPONENTS if outside.channel_streams else ()):
            word_bits = outside.output_lane_bits // 4
            words = (
                self.m_axis_tdata.word_select(4 * lane + component, word_bits) for lane in range(outside.output_lanes)
            )
            m.d.comb += getattr(self, f"m_axis_{name}_tdata").eq(Cat(words))
            m.d.comb += getattr(self, f"m_axis_{name}_tvalid").eq(shell.m_valid)
        return shell

    def _add_registers(self, m: Any, shell: StreamShell, intake: Intake) -> Registers:
        datapath = self.datapath
        constants = register_constants(datapath, self.interface)
        m.submodules.registers = registers = Registers(
            self.interface.address_bits,
            self.register_map,
            constants,
            datapath.value_count,
            {word: max(stream.bounds.bits, 1) for word, stream in datapath.saturations.items()},
            [*datapath.writes, *[SOURCE.name] * bool(intake.player)],
        )
        slave = self._add_crossing(m, registers, constants) if self.interface.has_register_clock else registers
        join_axi_lite(m, self, slave, master_prefix="s_axil_")
        if intake.player:
            m.d.comb += intake.player.wanted.eq(registers.settings.SOURCE)
            m.d.comb += intake.player.written.eq(registers.written.SOURCE)
            m.d.comb += registers.switching.eq(intake.player.switching)
        m.d.comb += [registers.step.eq(shell.step), registers.clearing.eq(shell.clearing)]
        m.d.comb += shell.changed.eq(registers.changed)
        return registers

    def _add_crossing(self, m: Any, registers: Registers, constants: dict[str, int]) -> Any:
        """Returns its side that is for the ports."""
        changing = CLOCK.name, "TABLE_HASH"
        fixed = {self.register_map[name].offset: word for name, word in constants.items() if name not in changing}
        m.submodules.crossing = crossing = Crossing(self.interface.address_bits, fixed)
        join_axi_lite(m, crossing.inner, registers)
        m.d.comb += crossing.accepts.eq(registers.accepts)
        return crossing.outer

    def _beat_inputs(self, shell: StreamShell, counters: dict[str, Any]) -> dict[Stream, list[Any]]:
        given = self.datapath.inputs
        inputs = {self.datapath.tags: [shell.tags], given.clear: [shell.clearing]}
        if "places" in counters:
            rows = range(self.datapath.model.alphabet.pilot_rows)
            inputs[given.unchanged] = [flag for flag in counters["places"].pilots for _ in rows]
        return inputs

    def _register_inputs(self, registers: Registers) -> dict[Stream, list[Any]]:
        inputs = {stream: [getattr(registers.settings, name)] for name, stream in self.datapath.settings.items()}
        for name, stream in self.datapath.writes.items():
            inputs[stream] = [Cat(getattr(registers.written, name), registers.word)]
        bus = self.datapath.bank_bus
        if bus:
            inputs |= {bus.swap: [registers.swap], bus.restore: [registers.restore], bus.write: [registers.write]}
        return inputs

    def _add_frame_counters(self, m: Any, shell: StreamShell) -> dict[str, Any]:
        """Those that this core needs, by the name of the instance."""
        alphabet = self.datapath.model.alphabet
        period = self.datapath.network.period
        counters: dict[str, Any] = {}
        if not alphabet.pilots_predistorted:
            counters["places"] = PilotLanes(self.interface.lanes // alphabet.pilot_rows, alphabet.pilot_period)
        if period > 1:
            counters["frame"] = FramePhase(period, self.interface.gap_clocks)
        for name, counter in counters.items():
            m.submodules[name] = counter
            m.d.comb += [counter.moving.eq(shell.moving), Cat(counter.valid, counter.last).eq(shell.tags)]
        return counters

    def _result(self, netlist: Netlist) -> Any:
        places = itertools.product(range(self.interface.output_lanes), self.datapath.output)
        words = [resized(netlist.read(stream, lane), self.interface.output_bits) for lane, stream in places]
        if self.datapath.trigger:
            words.append(netlist.read(self.datapath.trigger))
        return Cat(words)


class VerilogTop(Core):
    """The core with AXI's clocks and resets, and with its blocks as instances of modules that are written once."""

    _ports = staticmethod(top_ports)

    def _placer(self) -> Placer:
        return Instances()

    def elaborate(self, platform: Any) -> Any:
        m = super().elaborate(platform)
        m.domains.sync = domain = ClockDomain()
        m.d.comb += [domain.clk.eq(self.aclk), domain.rst.eq(~self.aresetn)]
        if self.interface.has_register_clock:
            m.domains += (domain := ClockDomain(BUS_DOMAIN))
            m.d.comb += [domain.clk.eq(self.s_axil_aclk), domain.rst.eq(~self.s_axil_aresetn)]
        return m
