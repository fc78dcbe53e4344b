# amaranth: UnusedElaboratable=no
"""The top level of a core, which joins the datapath to its stream shell and its registers.

`Core` is plain Amaranth logic, and `component.py` wraps it for a user's design. `VerilogTop` is the same core in the
form that the Verilog writer turns into a built folder's top module.
"""

import functools
from dataclasses import replace
from typing import Any

from amaranth.hdl import Cat, ClockDomain, Mux, Signal
from amaranth.lib import wiring

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.bus.axi import join_axi_lite, signature_members
from fiberdpd.hdl.bus.common_registers import CLOCK
from fiberdpd.hdl.bus.crossing import BUS_DOMAIN, Crossing
from fiberdpd.hdl.bus.intake import Intake, StreamValues
from fiberdpd.hdl.bus.interface import Interface, design_interface_fields
from fiberdpd.hdl.bus.output_ports import connect_output_ports, pack_result, result_width
from fiberdpd.hdl.bus.phase import FramePhase, PilotLanes
from fiberdpd.hdl.bus.player import Player
from fiberdpd.hdl.bus.port_list import Port, bus_ports, top_ports
from fiberdpd.hdl.bus.probes import STEP_PROBE, stage_probe_prefix
from fiberdpd.hdl.bus.register_map import IDENTITY, MAP_VERSION, REGISTERS, address_width, register_map
from fiberdpd.hdl.bus.registers import Registers
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.graph.block import Block
from fiberdpd.hdl.graph.description import clocks_text, describe, described_module
from fiberdpd.hdl.graph.fanout import lead_clocks
from fiberdpd.hdl.graph.marks import annotate
from fiberdpd.hdl.graph.netlist import Netlist
from fiberdpd.hdl.graph.placing import InlinePlacer, InstancePlacer, Placer
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.source import SOURCE
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter.naming import COMPONENTS

_EXTRA_CLEAR_CLOCKS = 3  # how much longer the flush after a reset is than the datapath's latency and reach

# The names of the two frame counters' instances in the Verilog.
_PILOT_LANES_INSTANCE = "places"
_FRAME_PHASE_INSTANCE = "frame"


class Core(wiring.Component):
    """A whole core. It takes `hardware.lanes` symbol pairs per clock, and gives the model's output bit for bit.

    The logic is in the `sync` domain. If the register bus has its own clock, that side of it is in the domain `s_axil`.
    `address_bits` is the width of the bus's address ports. By default it is that of a newly built core.

    Attributes:
        datapath: The scheduled block graph of the stages.
        register_map: The core's registers, by name.
        interface: The core's widths and timing.
        bus_instance_names: The names of the instances that are in no die's module, and so belong on the die that has
            the ports. `elaborate` sets it.
    """

    def __init__(self, model: FixedModel, hardware: Hardware, address_bits: int | None = None) -> None:
        _check_output_fits_word(model, hardware)
        self.datapath = Datapath(model, hardware)
        self.register_map = register_map(self.datapath.registers, hardware.loadable, hardware.has_register_clock)
        network = self.datapath.network
        self._lead_clocks = lead_clocks(network, self.datapath.dies)

        datapath_clocks = network.latency + self._lead_clocks
        reach_clocks = model.reach // hardware.lanes + 1
        gap_clocks = reach_clocks
        if network.period > 1:  # the slow streams must be empty before a new frame can restart their count
            gap_clocks += network.latency
        self.interface = Interface(
            address_bits=address_width(self.datapath.value_count, address_bits),
            latency_clocks=datapath_clocks + StreamShell.latency(hardware.backpressure),
            clear_clocks=datapath_clocks + reach_clocks + _EXTRA_CLEAR_CLOCKS,
            gap_clocks=gap_clocks,
            **design_interface_fields(model, hardware),
        )
        super().__init__(signature_members(self._list_ports()))

    def _list_ports(self) -> list[Port]:
        return bus_ports(self.interface)

    def _make_placer(self) -> Placer:
        """Return a placer that adds each block to the design as Amaranth logic.

        Such logic can be used only once, so the datapath's blocks are made anew for each copy of a block.
        """
        datapath = self.datapath

        @functools.cache
        def blocks_of_copy(copy_index: int) -> dict[str, Block]:
            hardware = datapath.hardware
            if copy_index > 0:
                # A lane's blocks are the same for any number of lanes, and the fewest lanes are the quickest to make.
                hardware = replace(hardware, lanes=datapath.model.least_lanes)
            network = Datapath(datapath.model, hardware, datapath.network).network
            return {block.name: block for block in network.blocks}

        return InlinePlacer(blocks_of_copy)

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
        registers = self._add_registers(m, shell, intake.player)
        counters = self._add_frame_counters(m, shell)

        self.bus_instance_names = ["shell", "registers"]
        if self.interface.has_register_clock:
            self.bus_instance_names.append("crossing")
        self.bus_instance_names += [*intake.instance_names, *counters]

        inputs = self._inputs_from_registers(registers)
        inputs |= intake.unpack_beat(shell.data)  # the player's word for SOURCE replaces the register's
        inputs |= self._control_inputs(shell, counters.get(_PILOT_LANES_INSTANCE))
        phase = counters[_FRAME_PHASE_INSTANCE].phase if _FRAME_PHASE_INSTANCE in counters else None
        placer = self._make_placer()
        netlist = Netlist(datapath.network, m, placer, inputs, step=shell.step, phase=phase, dies=datapath.dies)
        self._add_probes(m, netlist, shell)
        self._connect_datapath_outputs(m, netlist, shell, registers)
        return m

    def _add_shell(self, m: Any, intake: Intake) -> StreamShell:
        """Add the stream shell between the intake and the output ports."""
        interface = self.interface
        input_beat = intake.pack_beat()
        m.submodules.shell = shell = StreamShell(
            in_bits=len(input_beat),
            out_bits=result_width(interface),
            clear_steps=interface.clear_clocks - 1,  # the shell starts its countdown a clock after the reset
            gap_steps=interface.gap_clocks,
            backpressure=interface.backpressure,
            lead_clocks=self._lead_clocks,
        )
        m.d.comb += [
            shell.s_data.eq(input_beat),
            shell.s_last.eq(intake.handshake.last),
            shell.s_valid.eq(intake.handshake.valid),
            intake.handshake.ready.eq(shell.s_ready),
        ]
        connect_output_ports(m, self, shell, interface)
        return shell

    def _add_registers(self, m: Any, shell: StreamShell, player: Player | None) -> Registers:
        """Add the register file behind `s_axil`, and wire it to the shell and to any player."""
        datapath = self.datapath
        constants = register_constants(datapath, self.interface)
        saturation_bits = {word: max(stream.bounds.bits, 1) for word, stream in datapath.saturations.items()}
        forwarded_names = list(datapath.writes)
        if player:
            forwarded_names.append(SOURCE.name)
        m.submodules.registers = registers = Registers(
            self.interface.address_bits,
            self.register_map,
            constants,
            datapath.value_count,
            saturation_bits,
            forwarded_names=forwarded_names,
        )
        slave = self._add_crossing(m, registers, constants) if self.interface.has_register_clock else registers
        join_axi_lite(m, self, slave, master_prefix="s_axil_")
        if player:
            m.d.comb += [
                player.wanted.eq(registers.settings.SOURCE),
                player.written.eq(registers.written.SOURCE),
                registers.switching.eq(player.switching),
            ]
        m.d.comb += [
            registers.step.eq(shell.step),
            registers.clearing.eq(shell.clearing),
            shell.changed.eq(registers.changed),
        ]
        return registers

    def _add_crossing(self, m: Any, registers: Registers, constants: dict[str, int]) -> Any:
        """Put a clock crossing before the register file, and return the crossing's slave port."""
        # The bus side cannot answer these two itself: CLOCK tests the streams' clock, and a swap changes TABLE_HASH.
        stream_side_names = CLOCK.name, "TABLE_HASH"
        bus_side_constants = {
            self.register_map[name].offset: word for name, word in constants.items() if name not in stream_side_names
        }
        m.submodules.crossing = crossing = Crossing(self.interface.address_bits, bus_side_constants)
        join_axi_lite(m, crossing.inner, registers)
        m.d.comb += crossing.accepts.eq(registers.accepts)
        return crossing.outer

    def _add_frame_counters(self, m: Any, shell: StreamShell) -> dict[str, Any]:
        """Add the counters of the position in a frame that this core needs. Return them by their instances' names."""
        alphabet = self.datapath.model.alphabet
        period = self.datapath.network.period
        counters: dict[str, Any] = {}
        if not alphabet.pilots_predistorted:
            lanes_per_subcarrier = self.interface.lanes // alphabet.pilot_rows
            counters[_PILOT_LANES_INSTANCE] = PilotLanes(lanes_per_subcarrier, alphabet.pilot_period)
        if period > 1:
            counters[_FRAME_PHASE_INSTANCE] = FramePhase(period, self.interface.gap_clocks)
        for name, counter in counters.items():
            m.submodules[name] = counter
            m.d.comb += counter.moving.eq(shell.moving)
            m.d.comb += Cat(counter.valid, counter.last).eq(shell.tags)  # the two lowest tags
        return counters

    def _inputs_from_registers(self, registers: Registers) -> StreamValues:
        """Return the datapath's inputs that the register file drives: settings, strobes and any bank's bus."""
        datapath = self.datapath
        inputs = {stream: [getattr(registers.settings, name)] for name, stream in datapath.settings.items()}
        for name, stream in datapath.writes.items():
            inputs[stream] = [Cat(getattr(registers.written, name), registers.word)]
        if datapath.bank_bus:
            inputs[datapath.bank_bus.swap] = [registers.swap]
            inputs[datapath.bank_bus.restore] = [registers.restore]
            inputs[datapath.bank_bus.write] = [registers.write]
        return inputs

    def _control_inputs(self, shell: StreamShell, pilot_lanes: PilotLanes | None) -> StreamValues:
        """Return the datapath's inputs for a beat's tags, for the flush, and for pilots that stay unchanged."""
        datapath = self.datapath
        inputs = {datapath.tags: [shell.tags], datapath.inputs.clear: [shell.clearing]}
        if pilot_lanes:
            # Consecutive lanes hold one symbol of each subcarrier, and are pilots together.
            lane_flags = []
            for is_pilot in pilot_lanes.pilots:
                lane_flags += [is_pilot] * datapath.model.alphabet.pilot_rows
            inputs[datapath.inputs.is_unchanged_pilot] = lane_flags
        return inputs

    def _add_probes(self, m: Any, netlist: Netlist, shell: StreamShell) -> None:
        """Add the wires that show each stage's output in a simulation's waves."""
        step_probe = annotate(Signal(name=STEP_PROBE), probe=True, unused="only waves show it")
        m.d.comb += step_probe.eq(shell.arriving)
        for stage in self.datapath.stages:
            field = self.datapath.outputs[stage.name]
            if not field:  # a stage before the predistorter
                continue
            for component, stream in zip(COMPONENTS, field, strict=True):
                netlist.probe(stage_probe_prefix(stage.name, component), stream, stage.output_format.bits)

    def _connect_datapath_outputs(self, m: Any, netlist: Netlist, shell: StreamShell, registers: Registers) -> None:
        """Wire the datapath's result to the shell, and its saturation counts and swap flag to the register file."""
        datapath = self.datapath
        m.d.comb += shell.result.eq(pack_result(netlist, datapath, self.interface))
        m.d.comb += shell.result_tags.eq(netlist.read(datapath.tags))
        for word, stream in datapath.saturations.items():
            count_in_beat = Mux(shell.result_taken, netlist.read(stream), 0)
            m.d.comb += getattr(registers.saturations, word).eq(count_in_beat)
        if datapath.bank_bus:
            m.d.comb += registers.swap_done.eq(netlist.read(datapath.bank_bus.swap) & shell.arriving)


class VerilogTop(Core):
    """The core with ports for AXI's clocks and resets, and with each block as an instance of a Verilog module."""

    def _list_ports(self) -> list[Port]:
        return top_ports(self.interface)

    def _make_placer(self) -> Placer:
        return InstancePlacer()

    def elaborate(self, platform: Any) -> Any:
        m = super().elaborate(platform)
        _add_clock_domain(m, "sync", self.aclk, self.aresetn)
        if self.interface.has_register_clock:
            _add_clock_domain(m, BUS_DOMAIN, self.s_axil_aclk, self.s_axil_aresetn)
        return m


def register_constants(datapath: Datapath, interface: Interface) -> dict[str, int]:
    """Return the word of each read-only register that the build decides, by name, as it reads after a reset."""
    config_word = REGISTERS["CONFIG"].word(
        LANES=interface.lanes,
        OUTPUT_BITS=interface.output_bits,
        FRACTION_BITS=interface.output_fraction_bits,
        LOADABLE=datapath.hardware.loadable,
        FREE_RUNNING=not interface.backpressure,
        WORD_BITS=interface.output_word_bits or 0,
    )
    constants = {
        "ID": IDENTITY,
        "VERSION": MAP_VERSION,
        "TABLE_HASH": datapath.model.table_hash,
        "LAYOUT_HASH": datapath.model.layout_hash,
        "LATENCY": interface.latency_clocks,
        "CONFIG": config_word,
    }
    if interface.has_register_clock:
        constants[CLOCK.name] = CLOCK.word(RUNNING=1)
    for stage in datapath.stages:
        constants |= stage.constant_registers(interface.lanes)
    return constants


def _check_output_fits_word(model: FixedModel, hardware: Hardware) -> None:
    """Raise InputError if an output component is wider than the word that the port has for it."""
    output_bits = model.output_word.bits
    if not hardware.word_bits or output_bits <= hardware.word_bits:
        return
    output_bits_key = next(stage.output_bits_key for stage in reversed(model.stages) if stage.output_bits_key)
    cause = "hardware.output_word_bits is" if hardware.output_word_bits else "hardware.channel_streams has words of"
    raise InputError(
        f"the output has {output_bits} bits, and {cause} {hardware.word_bits}: set a wider hardware.output_word_bits, "
        f"or fewer {output_bits_key}."
    )


def _add_clock_domain(m: Any, name: str, clock: Any, active_low_reset: Any) -> None:
    domain = ClockDomain(name)
    m.domains += domain
    m.d.comb += [domain.clk.eq(clock), domain.rst.eq(~active_low_reset)]
