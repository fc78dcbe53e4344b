"""Whole cores with a mapper, a source or a register clock, in the forms that the bring-up's core does not have."""

import subprocess

import numpy as np
import pytest
from amaranth.hdl import ClockDomain, Module
from amaranth.sim import Simulator
from support import built, failures, small_runs, tiny_design, tiny_runs

from fiberdpd.cosim import cosimulate, run_rtl
from fiberdpd.model import InputError
from fiberdpd.model.symbols.mapper import Mapper

BITS, SOURCE, OWN = "hardware.input=bits", "hardware.pattern_symbols=100", "hardware.register_clock=own"
PILOTS = "signal.pilot_period=3", "signal.pilot_amplitude=1"


def everything():
    return built(tiny_runs(*PILOTS, BITS, SOURCE, OWN, "hardware.lanes=5", "hardware.coefficients=loadable"))


@pytest.mark.slow
def test_a_core_with_everything_passes_and_its_own_bench_replays_both_clocks(tmp_path):
    core = everything()
    assert not failures(cosimulate(core, tests=["channel", "source"], symbols=1000))
    regression = cosimulate(core, tests=["clocks"], vectors=True)
    assert not failures(regression)
    regression.write(tmp_path / "results")
    sources = core.folder / "tb/fiberdpd_tb.v", core.folder / "rtl/fiberdpd.v"
    subprocess.run(["iverilog", "-g2005", "-o", tmp_path / "tb", *sources], check=True)
    for more in ([], [f"+vectors={tmp_path}/results/vectors/seed0-clocks.hex"]):
        assert "PASS" in subprocess.check_output(["vvp", tmp_path / "tb", *more], cwd=core.folder, text=True)


@pytest.mark.icarus
@pytest.mark.parametrize(
    "changes",
    [[BITS], [SOURCE, "signal.constellation=[[1,1],[-1,1],[-1,-1]]"]],
    ids=["bits", "no labels"],
)
def test_the_least_forms_have_no_x(changes):
    core = built(small_runs("predistorter.runs=1", "predistorter.order=1", *changes))
    assert not failures(cosimulate(core, symbols=256, simulator="icarus"))


def test_symbols_that_bits_cannot_give_are_refused_and_those_of_the_command_are_not(cli, tmp_path):
    core = everything()
    with pytest.raises(InputError, match=r"takes bits, so it cannot send symbol [036]"):
        run_rtl(core, core.fit.fixed.alphabet.draw(300, 0))
    assert cli("symbols", core.folder / "design.toml", "--symbols", 300, "-o", tmp_path / "a.npy").status == 0
    ran = cli("apply", core.folder, tmp_path / "a.npy", "-o", tmp_path / "out.hex", "--input-hex", tmp_path / "in.hex")
    assert (ran.status, ran.err) == (0, "")
    assert [len((tmp_path / name).read_text().split()) for name in ("in.hex", "out.hex")] == [40, 60]


@pytest.mark.slow
def test_the_amaranth_component_has_them_too():
    built_core = built(tiny_design(BITS, SOURCE, OWN, "hardware.lanes=2"))
    m = Module()
    m.domains += ClockDomain("s_axil")
    m.submodules.core = core = built_core.component()
    beats = []

    async def start_prbs_9(ctx):
        bus = core.registers
        for signal, value in ((bus.awaddr, 0x60), (bus.wdata, 9), (bus.wstrb, 15), (bus.awvalid, 1), (bus.wvalid, 1)):
            ctx.set(signal, value)
        await ctx.tick("s_axil").until(bus.awready)
        ctx.set(bus.awvalid, 0)
        ctx.set(core.o.ready, 1)
        beats.extend(await ctx.tick().sample(core.o.p.data).until(core.o.valid & core.trigger))
        for _ in range(15):
            beats.extend(await ctx.tick().sample(core.o.p.data).until(core.o.valid))

    simulator = Simulator(m)
    simulator.add_clock(2e-9)
    simulator.add_clock(7e-9, domain="s_axil")
    simulator.add_testbench(start_prbs_9)
    simulator.run_until(2e-6)
    interface = built_core.interface
    rows = np.array([list(beat.to_bytes(interface.output_width // 8, "little")) for beat in beats], np.uint8)
    sent = Mapper(built_core.fit.fixed.alphabet).prbs(9, 400)
    assert np.array_equal(interface.unpack_output(rows), built_core.fit.model.words(sent)[:32])
