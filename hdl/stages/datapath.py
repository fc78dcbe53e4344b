"""The whole datapath of a fitted design: its chain of stages in one scheduled network."""

import math
from collections import Counter
from dataclasses import dataclass

from fiberdpd.hdl.blocks.bank import Bank, BankBus
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.graph.dies import add_crossings
from fiberdpd.hdl.graph.floor_plan import DieCapacity, FloorPlan
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Part, Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.stages.logic import StageContext, StageLogic
from fiberdpd.hdl.stages.registry import LOGIC
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.mapper import MapperStage
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.hardware import Hardware

# The shell and the registers are no blocks, so these are from Yosys's counts of them.
_CONTROL_LUTS = 330
_CONTROL_FFS = 300
_QUEUE_LUTS_PER_BIT = 0.6  # its memory; with back-pressure each bit has a multiplexer too


@dataclass(frozen=True)
class Cost:
    """Estimated for UltraScale+; shift registers count as LUTs."""

    luts: int
    ffs: int
    dsps: int


class Datapath:
    """`hardware.lanes` symbols a clock go into `inputs`, and come out of `output` after `network.latency` clocks."""

    def __init__(self, model: FixedModel, hardware: Hardware, like: Network | None = None) -> None:
        self.model = model
        self.stages = hardware_stages(model, hardware)  # the model's, and the accessories
        self.registers = [register for stage in self.stages for register in stage.registers]
        self.hardware = hardware
        self.network = Network(hardware.lanes, hardware.backpressure, like, hardware.multiplier_bits)
        self.inputs = Inputs.of(self.model.alphabet)
        mapping = find_stage(self.stages, MapperStage)
        if mapping:
            self.inputs = self.inputs.with_a_mapper(mapping.mapper, hardware.lanes, hardware.takes_bits)
        self.tags = Stream("tags", Range.packed(3, "{changed, last, valid}"), rate="beat")  # they only ride along
        self.settings = {
            register.name: Stream(register.name.lower(), _range_of(register), rate="beat")
            for register in self.registers
            if register.is_setting
        }
        self.writes = {
            register.name: Stream(
                f"{register.name.lower()}_write",
                Range.packed(1 + 32, "{word, written}"),
                rate="direct",
                starts_at_zero=True,
            )
            for register in self.registers
            if register.is_strobe
        }
        self.value_count = len(self.model.values) if hardware.loadable else 0
        self.bank_bus = BankBus.of(self.value_count, self.inputs.clear) if hardware.loadable else None

        fpga = hardware.fpga
        room = DieCapacity(fpga.dsps / fpga.dies / hardware.lanes, (fpga.boundary_wires or math.inf) / hardware.lanes)
        floor_plan = FloorPlan(hardware.dies or 1, room)
        self._parts: dict[str, Part] = {}  # by stage
        self.logic, fed = self._logic(floor_plan)
        self.trigger = None if fed.trigger.bounds.zero else fed.trigger
        for logic in self.logic.values():
            floor_plan.routes = [route.ending_with(logic.load_beside_samples()) for route in floor_plan.routes]
            floor_plan.routes += logic.routes()
        self.output: Field = []
        self.saturations: dict[str, Stream] = {}
        self.outputs: dict[str, Field] = {}  # by stage
        for name, logic in self.logic.items():
            with self.network.within(self._parts[name]):
                self.output = self.outputs[name] = logic.connect(self.output)
            self.saturations |= logic.saturations

        self._nodes_of_stages = set(self.network.nodes)  # without the crossings
        for node in self.network.nodes:
            node.die = floor_plan.die_of(node.group)
        self.output = add_crossings(self.network, self.output)
        flags = [flag for flag in (self.bank_bus and self.bank_bus.swap, self.trigger) if flag]
        self.network.schedule([*self.output, *self.saturations.values(), self.tags, *flags])
        self.dies = 1 + max((node.die for node in self.network.nodes), default=0)  # a small core may need fewer

    @property
    def cost(self) -> Cost:
        return self.cost_on()

    def cost_on(self, die: int | None = None) -> Cost:
        """Of one die, or of all."""
        cost = self.network.cost(lambda node: die in (None, node.die if node else 0))
        if not die:
            given = self.inputs
            in_bits = self.hardware.lanes * sum(each.bounds.bits for each in (given.symbols, given.fine, given.bits))
            out_bits = self.network.lanes_of(self.output[0]) * 4 * self.model.output_word.bits
            queue_luts = out_bits * (_QUEUE_LUTS_PER_BIT + self.hardware.backpressure)
            cost["luts"] += round(_CONTROL_LUTS + in_bits + queue_luts)
            cost["ffs"] += _CONTROL_FFS + 2 * (in_bits + out_bits)
        return _rounded(cost)

    def cost_by_stage(self) -> dict[str, Cost]:
        """Return each stage's cost, with the delay lines behind its nodes. The bus and the crossings are in none."""
        return {name: self._cost_of_part(part) for name, part in self._parts.items()}

    def _cost_of_part(self, part: Part) -> Cost:
        cost = self.network.cost(lambda node: node is not None and node in self._nodes_of_stages and node.part is part)
        return _rounded(cost)

    def _logic(self, floor_plan: FloorPlan) -> tuple[dict[str, StageLogic], Inputs]:
        """By stage, and the inputs as the last has them. Each one's values follow the last one's in the bank."""
        logic = {}
        inputs = self.inputs
        first_index = 0
        for stage in self.stages:
            bank = None
            if self.bank_bus:
                bank = Bank(self.network, self.bank_bus, stage.values, first_index)
                first_index += len(bank.words)
            site = StageContext(self.network, self.hardware, inputs, self.settings, self.writes, floor_plan, bank)
            logic[stage.name] = LOGIC[stage.name](stage, site)
            self._parts[stage.name] = Part(f"{stage.name}_stage", logic[stage.name].describe())
            with self.network.within(self._parts[stage.name]):
                inputs = logic[stage.name].feed()
        return logic, inputs


def _rounded(cost: Counter[str]) -> Cost:
    return Cost(round(cost["luts"]), round(cost["ffs"]), round(cost["dsps"]))


def _range_of(setting: Register) -> Range:
    if len(setting.fields) > 1:
        return Range.packed(setting.bits, f"{{{', '.join(field.name for field in reversed(setting.fields))}}}")
    return Range.unsigned(setting.bits, setting.fraction_bits)
