"""What a user's own cocotb test can reach: the registers by name, and the signals inside the core."""

import pytest

from fiberdpd.cosim import FailedTests, run_tests
from fiberdpd.model import InputError

BENCH = """
import cocotb, pytest
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from fiberdpd.cosim import RegisterBus
from fiberdpd.model import InputError

async def started(dut):
    registers = RegisterBus(dut, dut.aclk)
    dut.s_axis_tvalid.value = dut.aresetn.value = 0
    dut.m_axis_tready.value = 1
    Clock(dut.aclk, 2, "ns").start(start_high=False)
    await ClockCycles(dut.aclk, 4)
    dut.aresetn.value = 1
    return registers

@cocotb.test()
async def by_name(dut):
    registers = await started(dut)
    assert await registers.read("ID") == await registers.read(0) == int.from_bytes(b"FDPD")
    assert [await registers.read(f"CONFIG.{name}") for name in ("LANES", "OUTPUT_BITS", "LOADABLE")] == [2, 11, 0]
    await registers.write("GAIN", 700)
    await registers.write("CONTROL.BYPASS", 1)
    assert (await registers.read("GAIN"), await registers.read("CONTROL")) == (700, 1)
    await registers.write("GAIN.VALUE", -1)
    assert await registers.read(0x18) == 4095
    with pytest.raises(InputError, match="did you mean GAIN"):
        await registers.read("gian")
    with pytest.raises(InputError, match="whole number of 12 bits"):
        await registers.write("GAIN", 4096)
    with pytest.raises(InputError, match="whole number"):
        await registers.write("GAIN", 0.5)
    with pytest.raises(AssertionError, match="refuses a write to ID"):
        await registers.write("ID", 1)
    with pytest.raises(AssertionError, match="refuses a read of LEVEL"):
        await registers.read("LEVEL")
    dut.aresetn.value = 0
    with pytest.raises(AssertionError, match="register GAIN does not answer"):
        await registers.read("GAIN")

@cocotb.test()
async def inside(dut):
    registers = await started(dut)
    await registers.write("GAIN", 700)
    await ClockCycles(dut.aclk, 100)
    block = dut.predistorter_stage.u_predistorted_lane1
    assert int(block.gain.value) == 700 and block.predistorted_xi.value.to_signed() == 0
"""


@pytest.fixture
def run(small_core, tmp_path):
    (tmp_path / "inside_bench.py").write_text(BENCH)
    sources = [small_core.folder / "rtl/fiberdpd.v"]
    return lambda **options: run_tests(sources, "fiberdpd", tmp_path / "inside_bench.py", **options)


@pytest.mark.icarus
def test_registers_go_by_their_names_and_icarus_shows_every_signal(run):
    assert [outcome.name for outcome in run(simulator="icarus")] == ["by_name", "inside"]


@pytest.mark.slow
def test_verilator_shows_inner_signals_only_on_request(run, tmp_path):
    with pytest.raises(FailedTests, match="AttributeError"):
        run(tests=["inside"], simulator="verilator", waves=False, output=tmp_path / "results")
    for inner_signals in (["*_predistorted"], True):
        assert len(run(tests=["inside"], simulator="verilator", inner_signals=inner_signals)) == 1


def test_a_path_is_not_taken_for_the_name_of_a_module(run):
    with pytest.raises(InputError, match="not the name of a module"):
        run(inner_signals=["predistorter_stage.u_inner0_lane0"])
