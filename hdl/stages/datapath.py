"""The whole datapath of a fitted design: its chain of stages in one scheduled network, and its estimated cost.

The datapath owns what the stages share: the input streams, the addresses of the loadable values, and the floor plan.
`hdl/bus/core.py` puts the stream shell and the registers around it.
"""

from collections import Counter
from dataclasses import dataclass

from fiberdpd.hdl.blocks.bank import Bank, BankBus
from fiberdpd.hdl.blocks.field import Field
from fiberdpd.hdl.blocks.inputs import Inputs
from fiberdpd.hdl.graph.dies import add_crossings
from fiberdpd.hdl.graph.network import Network
from fiberdpd.hdl.graph.node import Node, ParentModule, Stream
from fiberdpd.hdl.graph.wire import Range
from fiberdpd.hdl.stages.logic import StageContext, StageLogic
from fiberdpd.hdl.stages.registry import LOGIC
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.mapper import MapperStage
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.logic.floor_plan import FloorPlan
from fiberdpd.model.predistorter.naming import COMPONENTS

_REGISTER_BITS = 32

# The stream shell and the registers are not blocks, so their cost comes from Yosys's counts.
_CONTROL_LUTS = 330
_CONTROL_FFS = 300
_QUEUE_LUTS_PER_BIT = 0.6  # for the output queue's memory
_BACKPRESSURE_LUTS_PER_BIT = 1  # for a multiplexer on each output bit
_FFS_PER_PORT_BIT = 2


@dataclass(frozen=True)
class Cost:
    """An estimate of logic on an UltraScale+. Shift registers count as LUTs."""

    luts: int
    ffs: int
    dsps: int


class Datapath:
    """The scheduled block graph of a core.

    `hardware.lanes` symbols per clock go into `inputs`, and the result comes out of `output` after `network.latency`
    clocks. `reuse_blocks_of` is an earlier datapath's network, whose shared blocks need not be made again.
    """

    def __init__(self, model: FixedModel, hardware: Hardware, reuse_blocks_of: Network | None = None) -> None:
        self.model = model
        self.hardware = hardware
        self.stages = hardware_stages(model, hardware)  # the model's stages, and the optional ones of `[hardware]`
        self.registers = [register for stage in self.stages for register in stage.registers]
        self.network = Network(hardware.lanes, hardware.backpressure, reuse_blocks_of, hardware.multiplier_bits)

        # The streams that enter the network. The tags are the stream shell's flags for each beat. No stage reads
        # them, and they are only delayed to match the data.
        self.inputs = self._make_inputs()
        self.tags = Stream("tags", Range.packed(3, "{changed, last, valid}"), rate="beat")
        self.settings = {register.name: _setting_stream(register) for register in self.registers if register.is_setting}
        self.writes = {register.name: _write_stream(register) for register in self.registers if register.is_strobe}
        self.value_count = len(model.values) if hardware.loadable else 0
        self.bank_bus = BankBus.of(self.value_count, self.inputs.clear) if hardware.loadable else None

        # These three are by the stage's name, in the order of the data.
        self.logic: dict[str, StageLogic] = {}
        self.outputs: dict[str, Field] = {}
        self._stage_modules: dict[str, ParentModule] = {}
        self.saturations: dict[str, Stream] = {}  # by quantisation point: the number of saturations per beat

        floor_plan = FloorPlan.for_hardware(hardware, hardware.dies)
        trigger = self._make_stage_logic(floor_plan).trigger
        self.trigger = None if trigger.bounds.zero else trigger
        self._collect_routes(floor_plan)
        last_output = self._connect_stages()

        self._stage_nodes = set(self.network.nodes)  # before the crossings join them
        for node in self.network.nodes:
            node.die = floor_plan.die_of(node.group)
        self.output: Field = add_crossings(self.network, last_output)
        self.network.schedule(self._network_outputs())
        self.planned_dies = floor_plan.dies  # `hardware.dies`, or the number that was chosen in its place
        self.dies = 1 + max((node.die for node in self.network.nodes), default=0)  # a small core may not need them all

    @property
    def cost(self) -> Cost:
        """The estimated logic of the whole core."""
        return self.cost_on()

    def cost_on(self, die: int | None = None) -> Cost:
        """Return the estimated logic on one die, or on all dies. The shell and the registers are on the first die."""

        def is_on_die(node: Node | None) -> bool:
            node_die = node.die if node else 0
            return die is None or node_die == die

        cost = self.network.cost(is_on_die)
        if die in (None, 0):
            cost.update(self._bus_cost())
        return _round_cost(cost)

    def cost_by_stage(self) -> dict[str, Cost]:
        """Return the cost of each stage by its name, including the delay lines of its nodes' outputs.

        The shell, the registers and the crossings between dies count for no stage.
        """
        return {name: self._stage_cost(module) for name, module in self._stage_modules.items()}

    def cost_outside_stages(self) -> Cost:
        """Return the rest of `cost`: the shell, the registers, the inputs' delay lines and the crossings."""
        total = self.cost
        stage_costs = self.cost_by_stage().values()
        return Cost(
            luts=total.luts - sum(cost.luts for cost in stage_costs),
            ffs=total.ffs - sum(cost.ffs for cost in stage_costs),
            dsps=total.dsps - sum(cost.dsps for cost in stage_costs),
        )

    def _make_inputs(self) -> Inputs:
        inputs = Inputs.of(self.model.alphabet)
        mapper_stage = find_stage(self.stages, MapperStage)
        if mapper_stage:
            return inputs.with_a_mapper(mapper_stage.mapper, self.hardware.lanes, self.hardware.takes_bits)
        return inputs

    def _make_stage_logic(self, floor_plan: FloorPlan) -> Inputs:
        """Fill `logic`, and let each stage feed the next. Return the inputs as the last stage leaves them."""
        inputs = self.inputs
        first_value_index = 0  # each stage's loadable values follow those of the stage before
        for stage in self.stages:
            bank = None
            if self.bank_bus:
                bank = Bank(self.network, self.bank_bus, stage.values, first_value_index)
                first_value_index += len(bank.words)
            context = StageContext(self.network, self.hardware, inputs, self.settings, self.writes, floor_plan, bank)
            logic = LOGIC[stage.name](stage, context)
            module = ParentModule(f"{stage.name}_stage", logic.describe())
            self.logic[stage.name] = logic
            self._stage_modules[stage.name] = module
            with self.network.grouped(parent=module):
                inputs = logic.feed()
        return inputs

    def _collect_routes(self, floor_plan: FloorPlan) -> None:
        """Give the floor plan every stage's routes, with the logic that later stages add to their ends."""
        for logic in self.logic.values():
            extra_load = logic.load_at_route_end()
            floor_plan.routes = [route.with_load_at_end(extra_load) for route in floor_plan.routes]
            floor_plan.routes += logic.routes()

    def _connect_stages(self) -> Field:
        """Add each stage's nodes, and fill `outputs` and `saturations`. Return the last stage's output."""
        field: Field = []
        for name, logic in self.logic.items():
            with self.network.grouped(parent=self._stage_modules[name]):
                field = logic.connect(field)
            self.outputs[name] = field
            self.saturations |= logic.saturations
        return field

    def _network_outputs(self) -> list[Stream]:
        """Return all streams that must leave the network together, at its latency."""
        streams = [*self.output, *self.saturations.values(), self.tags]
        if self.bank_bus:
            streams.append(self.bank_bus.swap)
        if self.trigger:
            streams.append(self.trigger)
        return streams

    def _bus_cost(self) -> Counter[str]:
        """Estimate the logic of the stream shell and the registers, from the widths of the data ports."""
        data_inputs = self.inputs.symbols, self.inputs.fine_bits, self.inputs.bits
        input_bits = self.hardware.lanes * sum(stream.bounds.bits for stream in data_inputs)
        output_bits = self.network.lanes_of(self.output[0]) * len(COMPONENTS) * self.model.output_word.bits
        luts_per_output_bit = _QUEUE_LUTS_PER_BIT
        if self.hardware.backpressure:
            luts_per_output_bit += _BACKPRESSURE_LUTS_PER_BIT
        return Counter(
            luts=round(_CONTROL_LUTS + input_bits + output_bits * luts_per_output_bit),
            ffs=_CONTROL_FFS + _FFS_PER_PORT_BIT * (input_bits + output_bits),
        )

    def _stage_cost(self, module: ParentModule) -> Cost:
        def is_in_stage(node: Node | None) -> bool:
            return node is not None and node in self._stage_nodes and node.parent is module

        return _round_cost(self.network.cost(is_in_stage))


def _round_cost(cost: Counter[str]) -> Cost:
    return Cost(round(cost["luts"]), round(cost["ffs"]), round(cost["dsps"]))


def _setting_stream(register: Register) -> Stream:
    """Return the input that carries a register's word along with each beat."""
    if len(register.fields) > 1:
        field_names = ", ".join(field.name for field in reversed(register.fields))
        bounds = Range.packed(register.bits, f"{{{field_names}}}")
    else:
        bounds = Range.unsigned(register.bits, register.fraction_bits)
    return Stream(register.name.lower(), bounds, rate="beat")


def _write_stream(register: Register) -> Stream:
    """Return the input that carries each write to a strobe register: the word, and below it a one-clock flag."""
    bounds = Range.packed(1 + _REGISTER_BITS, "{word, written}")
    return Stream(f"{register.name.lower()}_write", bounds, rate="direct", starts_at_zero=True)
