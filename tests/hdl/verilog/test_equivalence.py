# amaranth: UnusedElaboratable=no
"""The writer against Amaranth's own back end: Yosys proves that both give the same logic."""

import operator
import random

import pytest
from amaranth.back import rtlil
from amaranth.hdl import Array, Cat, ClockDomain, Const, Fragment, Module, Mux, Shape, Value
from amaranth.lib import wiring
from amaranth.lib.wiring import In, Out
from linting import slang_findings, verilator_findings
from support import ROOT, random_model, random_pyramid, small_board, small_transmitter

from fiberdpd.hdl.bus.core import VerilogTop
from fiberdpd.hdl.graph.delay_line import Delay, DelayShape
from fiberdpd.hdl.graph.placing import BlockInstance, DelayInstance
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.hdl.synthesis.programs import find_yosys
from fiberdpd.hdl.verilog.amaranth_tree import UnknownNodeError
from fiberdpd.hdl.verilog.export import to_verilog
from fiberdpd.luts import fit_design
from fiberdpd.model import CheckError, Hardware

# Registers of one name are paired, so each step of the induction is as small as one stage of a pipeline.
BY_INDUCTION = (
    "equiv_make gold gate both; hierarchy -top both; opt_merge; equiv_simple; equiv_induct; equiv_status -assert"
)


def prove_equal(folder, verilog, amaranth_design, proof=BY_INDUCTION):
    """Raise `CheckError` unless the module `gate` in `verilog` is what Amaranth's back end makes of the design."""
    ports = {
        "_".join(map(str, path)).lower(): (Value.cast(value), None)
        for path, _, value in amaranth_design.signature.flatten(amaranth_design)
        if len(Value.cast(value))
    }
    gold = rtlil.convert(amaranth_design, "gold", ports=ports, emit_src=False)
    (folder / "gold.il").write_text(gold.replace("read__data", "read_data"))  # as we spell a memory's register
    (folder / "gate.v").write_text(verilog)
    reading = "read_rtlil gold.il; setattr -mod -unset top; read_verilog gate.v; hierarchy"
    lowering = "proc -norom; flatten; memory -nordff; wreduce; opt_clean"
    find_yosys().run(["-q", "-p", f"{reading}; {lowering}; {proof}"], folder)


class Top(wiring.Component):
    """A top level with one clock and no reset, whose logic is what `fill(m, top)` adds."""

    def __init__(self, ports, fill):
        self.fill = fill
        super().__init__({"clock": In(1), **ports})

    def elaborate(self, platform):
        m = Module()
        m.domains.sync = domain = ClockDomain(reset_less=True)
        m.d.comb += domain.clk.eq(self.clock)
        self.fill(m, self)
        return m


def block_ports(block):
    ports = {f"in_{name}": In(signal.shape()) for name, signal in block.input_signals.items()}
    return ports | {f"out_{name}": Out(wire.value.shape()) for name, wire in block.outputs.items()}


def our_verilog(block):
    def fill(m, top):
        inputs = {name: getattr(top, f"in_{name}") for name in block.input_signals}
        m.submodules.block = BlockInstance(block, inputs, {name: getattr(top, f"out_{name}") for name in block.outputs})

    return to_verilog(Top(block_ports(block), fill), "gate")


def plain_amaranth(block):
    """Pass a block that has not been written yet, since Amaranth freezes a module that it has read."""

    def fill(m, top):
        m.submodules.block = block.whole_module()
        m.d.comb += [signal.eq(getattr(top, f"in_{name}")) for name, signal in block.input_signals.items()]
        m.d.comb += [getattr(top, f"out_{name}").eq(wire.value) for name, wire in block.outputs.items()]

    return Top(block_ports(block), fill)


def datapaths():
    """Small cores that have every kind of block between them."""
    yield Datapath(random_model(3), Hardware(lanes=2, integrate="last"))
    yield Datapath(random_model(0), Hardware(lanes=2, coefficients="loadable"))
    yield Datapath(random_pyramid(0), Hardware(lanes=2, dies=2))
    pilots = "signal.pilot_period=4", "signal.pilot_amplitude=3"
    for design in (small_transmitter("front_end.drive_v_pi=1"), small_board(*pilots)):
        yield Datapath(fit_design(design).model, design.hardware)


def block_of_each_kind():
    kinds = {}
    for datapath in datapaths():
        for block in datapath.network.blocks:
            kinds.setdefault(f"{block.description.source}: {block.description.summary.split()[0]}", block)
    return kinds


@pytest.mark.slow
def test_each_kind_of_block_is_equivalent(tmp_path):
    kinds = block_of_each_kind()
    twins = block_of_each_kind()
    describing = [path.name for path in (ROOT / "hdl/blocks").glob("*.py") if "describe(" in path.read_text()]
    assert [name for name in describing if not any(f"/{name}," in kind for kind in kinds)] == []
    for kind, block in kinds.items():
        try:
            prove_equal(tmp_path, our_verilog(block), plain_amaranth(twins[kind]))
        except CheckError as error:
            pytest.fail(f"{kind}: {error}")


@pytest.mark.slow
def test_each_module_of_the_bus_is_equivalent(tmp_path):
    pilots = "signal.pilot_period=4", "signal.pilot_amplitude=3", "signal.pilots_predistorted=false"
    kinds = set()
    for design in (small_board(*pilots), small_transmitter()):
        top = Fragment.get(VerilogTop(fit_design(design).model, design.hardware), None)
        for fragment, *_ in top.subfragments:
            if isinstance(component := fragment.origins[0], wiring.Component):
                prove_equal(tmp_path, to_verilog(component, "gate"), component)
                kinds.add(type(component).__name__)
    assert kinds == {"StreamShell", "Registers", "Crossing", "Player", "Framer", "FramePhase", "PilotLanes"}


@pytest.mark.parametrize(("right", "wrong"), [(" + ", " - "), ("if (enable_copy0)", "if (step)")])
def test_the_proof_fails_for_a_wrong_operator_and_for_a_wrong_enable(right, wrong, tmp_path):
    def new_block():
        return Datapath(random_model(3), Hardware()).network.blocks[0]

    verilog = our_verilog(new_block())
    theirs = plain_amaranth(new_block())
    prove_equal(tmp_path, verilog, theirs)
    with pytest.raises(CheckError, match="unproven"):
        prove_equal(tmp_path, verilog.replace(right, wrong), theirs)


@pytest.mark.parametrize("clocks", [1, 2, 3, 4, 5, 6])
def test_the_delay_module_is_amaranths_delay(clocks, tmp_path):
    shape = DelayShape(bits=2, clocks=clocks, min_memory_clocks=5)
    ports = {"enable": In(1), "d": In(2), "q": Out(2)}

    def as_an_instance(m, top):
        m.submodules.delay = DelayInstance(shape, top.enable, top.d, [top.q])

    def as_a_submodule(m, top):
        m.submodules.delay = delay = Delay(shape)
        m.d.comb += [delay.enable.eq(top.enable), delay.d.eq(top.d), top.q.eq(delay.q)]

    from_zero = (
        f"miter -equiv -flatten gold gate both; sat -verify -prove trigger 0 -set-init-zero -seq {2 * clocks + 3} both"
    )
    prove_equal(tmp_path, to_verilog(Top(ports, as_an_instance), "gate"), Top(ports, as_a_submodule), from_zero)


ARITHMETIC = operator.add, operator.sub, operator.mul, operator.and_, operator.or_, operator.xor
COMPARISONS = operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge


def random_shape(rng, most_bits):
    return Shape(rng.randint(1, most_bits), rng.random() < 0.5)


def random_value(rng, inputs, depth):
    """Return a tree of every kind of node that the writer knows."""
    if not depth:
        return rng.choice(inputs) if rng.random() < 0.8 else Const(rng.randint(-9, 9))
    a, b, c = (random_value(rng, inputs, rng.randrange(depth)) for _ in range(3))
    low = rng.randrange(len(a))
    table = Array(Const(rng.randint(-8, 7)) for _ in range(4))
    return rng.choice(
        [
            *(each(a, b) for each in (*ARITHMETIC, rng.choice(COMPARISONS))),
            rng.choice([-a, ~a]),
            rng.choice([a.any(), a.all(), a.xor(), a.bool()]),
            rng.choice([a.as_signed(), a.as_unsigned()]),
            a.shift_left(rng.randrange(3)),
            a.shift_right(low),
            a[low : rng.randint(low + 1, len(a))],
            Cat(a, b),
            Mux(c, a, b),
            Value.cast(table[Cat(a, b)[:2]]),
        ]
    )


@pytest.mark.parametrize("seed", range(3))
def test_random_expressions_are_equivalent_and_draw_no_warning(seed, tmp_path):
    def make_top():
        rng = random.Random(seed)
        inputs = {f"given{index}": In(random_shape(rng, 4)) for index in range(5)}
        outputs = {f"result{index}": Out(random_shape(rng, 9)) for index in range(120)}

        def fill(m, top):
            for name in outputs:
                value = random_value(rng, [getattr(top, each) for each in inputs], 3)
                m.d[rng.choice(["comb", "sync"])] += getattr(top, name).eq(value)

        return Top(inputs | outputs, fill)

    prove_equal(tmp_path, to_verilog(make_top(), "gate"), make_top())
    assert slang_findings(tmp_path / "gate.v") == verilator_findings(tmp_path / "gate.v") == ""


@pytest.mark.parametrize(
    "logic",
    [lambda a: a // 3, lambda a: a << a, lambda a: a.bit_select(a, 2), lambda a: Value.cast(Array([a, ~a, -a])[a])],
    ids=["division", "variable shift", "variable selection", "table of signals"],
)
def test_a_node_that_the_writer_does_not_know_is_an_error(logic):
    def fill(m, top):
        m.d.comb += top.result.eq(logic(top.given))

    with pytest.raises(UnknownNodeError):
        to_verilog(Top({"given": In(3), "result": Out(8)}, fill), "gate")
