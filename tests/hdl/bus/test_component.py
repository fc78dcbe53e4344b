import subprocess
import sys

import numpy as np
import pytest
from amaranth.hdl import Cat, ClockDomain, Module
from amaranth.sim import Simulator
from support import DATA, random_pyramid, random_subcarriers, small_transmitter

from fiberdpd.hdl import open_core
from fiberdpd.hdl.bus.component import CoreComponent
from fiberdpd.luts import fit_design
from fiberdpd.model.design.hardware import Hardware


async def write_gain(ctx, bus, word):
    for port, value in zip((bus.awaddr, bus.wdata, bus.wstrb), (0x18, word, 15), strict=True):
        ctx.set(port, value)
    ctx.set(Cat(bus.awvalid, bus.wvalid), 3)
    await ctx.tick().until(bus.awready)
    ctx.set(Cat(bus.awvalid, bus.wvalid), 0)


async def send_frame(ctx, core, packed_frame, rng):
    for index, beat in enumerate(packed_frame):
        ctx.set(core.i.p, {"data": int.from_bytes(beat.tobytes(), "little"), "last": index == len(packed_frame) - 1})
        ctx.set(core.i.valid, 1)
        await ctx.tick().until(core.i.ready)
        ctx.set(core.i.valid, 0)
        if core.interface.backpressure and rng.random() < 0.3:
            await ctx.tick()
    for _ in range(core.interface.gap_clocks):
        await ctx.tick()


def simulated(core, frames, gain_word=None):
    """Return each frame's words from Amaranth's simulator, with gaps and stalls where the core allows them."""
    outside, rng, beats = core.interface, np.random.default_rng(0), []
    packed = [outside.pack_input(levels) for levels in frames]

    async def send(ctx):
        if gain_word:
            await write_gain(ctx, core.registers, gain_word)
        for frame in packed:
            await send_frame(ctx, core, frame, rng)

    async def receive(ctx):
        for _ in range(40 * outside.clear_clocks):
            ready = not outside.backpressure or rng.random() < 0.7
            if outside.backpressure:
                ctx.set(core.o.ready, ready)
            *_, valid, beat = await ctx.tick().sample(core.o.valid, core.o.p)
            if valid and ready:
                beats.append(beat)
            if len(beats) == sum(map(len, packed)):
                return

    simulator = Simulator(core)
    simulator.add_clock(2e-9)
    simulator.add_testbench(send, background=True)
    simulator.add_testbench(receive)
    simulator.run()
    ends = np.flatnonzero([beat.last for beat in beats]) + 1
    data = np.array([list(beat.data.to_bytes(outside.output_width // 8, "little")) for beat in beats], np.uint8)
    return [outside.unpack_output(frame) for frame in np.split(data, ends)[:-1]]


@pytest.mark.parametrize(
    "hardware",
    [
        pytest.param(Hardware(lanes=3), marks=pytest.mark.slow),
        Hardware(lanes=2, flow="free_running", coefficients="loadable"),
    ],
)
def test_the_component_gives_the_models_bits_and_takes_a_gain(hardware, small_core):
    model = small_core.fit.fixed
    frames = [model.alphabet.draw(count, count) for count in (48, 6)]
    for levels, words in zip(frames, simulated(CoreComponent(model, hardware), frames, 1536), strict=True):
        assert np.array_equal(words, model.words(levels, 1.5))


@pytest.mark.parametrize("model", [random_pyramid(3), random_subcarriers(3, 2)], ids=["one carrier", "two"])
@pytest.mark.slow
def test_the_component_of_a_pyramid_gives_the_models_bits_in_frames_that_end_anywhere(model):
    frames = [model.alphabet.draw(count, count) for count in (21, 1, 9)]
    for levels, words in zip(frames, simulated(CoreComponent(model, Hardware(lanes=2)), frames), strict=True):
        assert np.array_equal(words[: len(levels)], model.words(levels))


def test_a_folder_of_format_version_1_gives_a_component():
    core = open_core(DATA / "format-1")
    levels = core.fit.fixed.alphabet.draw(40, 0)
    assert np.array_equal(simulated(core.component(), [levels])[0], core.fit.fixed.words(levels))


@pytest.mark.slow
def test_typed_lanes_carry_the_symbols_in_a_domain_with_no_reset(small_core):
    model, words, m = small_core.fit.fixed, [], Module()
    m.domains.sync = ClockDomain(reset_less=True)
    m.submodules.core = core = CoreComponent(model, Hardware(lanes=2, flow="free_running", output_word_bits=16))
    levels = model.alphabet.draw(20, 0)

    async def run(ctx):
        await ctx.tick().until(core.i.ready)
        for clock in range(10 + core.interface.latency_clocks):
            for lane, (x, y) in zip(core.i_lanes, levels[2 * clock : 2 * clock + 2], strict=False):
                ctx.set(lane, {"xi": int(x.real), "xq": int(x.imag), "yi": int(y.real), "yq": int(y.imag)})
            ctx.set(core.i.valid, clock < 10)
            *_, valid, lanes = await ctx.tick().sample(core.o.valid, core.o_lanes)
            words.extend([lane.xi, lane.xq, lane.yi, lane.yq] for lane in lanes if valid)

    simulator = Simulator(m)
    simulator.add_clock(2e-9)
    simulator.add_testbench(run)
    simulator.run()
    assert np.array_equal(words, model.words(levels))


def test_a_component_that_is_only_looked_at_draws_no_warning():
    script = (
        "import sys; from amaranth.hdl import Fragment; from fiberdpd.hdl import open_core; "
        "core = open_core(sys.argv[1]); Fragment.get(core.component(), None); print(core.component().interface.lanes)"
    )
    ran = subprocess.run([sys.executable, "-c", script, DATA / "format-1"], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")


@pytest.mark.parametrize("coefficients", ["constant", "loadable"])
@pytest.mark.slow
def test_the_component_of_a_transmitter_gives_the_models_codes(coefficients):
    """With no predistorter and a wired filter, a loadable core has no values at all."""
    model = fit_design(small_transmitter("predistorter.scheme=none", "transmitter.hop=4", "signal.roll_off=1")).model
    levels = model.alphabet.draw(16, 0)
    component = CoreComponent(model, Hardware(lanes=2, coefficients=coefficients))
    assert np.array_equal(simulated(component, [levels])[0], model.words(levels))
