"""The model's rounded words against the signals of the exported Verilog, and a failure that names one of them."""

import re
import xml.etree.ElementTree as ElementTree

import numpy as np
import pytest
from support import built, damage, fit_of, random_model, random_subcarriers, small_transmitter, unmeasured_core
from whole_cores import CORES

from fiberdpd.cosim.regression.core_waves import CoreWaves
from fiberdpd.cosim.regression.jobs import simulate_job
from fiberdpd.cosim.regression.planning import make_jobs
from fiberdpd.cosim.regression.word_probes import WordProbes
from fiberdpd.cosim.simulators.waves import WaveDump

PREDISTORTER = {"operator", "correction", "output"}
TRANSMITTER = PREDISTORTER | {
    "decimated",
    "bin",
    "weighted",
    "sample",
    "level_squared",
    "strength",
    "cube",
    "bent",
    "dac",
}
GAIN = 1.25


def three_operators(folder):
    return unmeasured_core(fit_of(random_model(2), "hardware.lanes=2"), folder)


def subcarriers(folder):
    return unmeasured_core(fit_of(random_subcarriers(0, 2), "hardware.lanes=2"), folder)


def constant_filter(folder):
    return built(
        small_transmitter("transmitter.hop=4", "front_end.drive_v_pi=1", "hardware.lanes=2", "hardware.dies=2")
    )


def loadable_filter(folder):
    return built(CORES["loadable weights for subcarriers"])


@pytest.mark.icarus
@pytest.mark.slow
@pytest.mark.parametrize(
    ("make_core", "kinds"),
    [
        (three_operators, PREDISTORTER | {"inner"}),
        (subcarriers, PREDISTORTER | {"decimated", "coarse", "inner"}),
        (constant_filter, TRANSMITTER),
        (loadable_filter, TRANSMITTER),
    ],
)
def test_every_word_equals_the_simulated_signal_of_its_name(make_core, kinds, tmp_path):
    core = make_core(tmp_path / "core")
    levels = core.interface.as_sent(core.fit.model.alphabet.draw(96, 0))
    (job,) = make_jobs(core, ["channel"], [0], simulator="icarus", waves=True)
    waves = CoreWaves(WaveDump(simulate_job(job, levels, GAIN).files["seed0-channel.vcd"].decode()))
    taken = next(signal for signal in waves.signals if signal.name == "result_taken")
    frame_step = waves.steps([taken]).values[taken].index("1")

    words = core.fit.model.datapath_words(levels, GAIN)
    simulated = {
        each.word.name: each for each in WordProbes(core.fit, core.interface).read(waves, words.values(), frame_step)
    }
    for name, each in simulated.items():
        assert re.fullmatch(rf"{name}(_lane0)?", each.signals[0].name)
        assert len(each.found) == len(each.word) and np.array_equal(each.found, each.expected), name
    assert {each.word.kind for each in simulated.values()} == kinds
    # Only a word that never changes, or that repeats another, may lack a signal.
    for name in words.keys() - simulated.keys():
        integers = words[name].integers
        assert not np.ptp(integers) or any(np.array_equal(integers, words[other].integers) for other in simulated), name


@pytest.mark.icarus
@pytest.mark.slow
def test_a_failure_in_a_core_of_one_stage_names_the_word_its_lane_its_clock_and_both_values(folder, cli):
    damage(folder, r"(u_inner0_lane1 \(.*?\.triplets0_yq\w*\()", r"\1~")
    ran = cli("cosim", folder, "--test", "channel", "--symbols", 600, "--sim", "icarus", "--json")
    (test,) = ran.json["tests"]
    word = test["word"]
    assert ran.status == 1 and (word["name"], word["stage"], word["lane"]) == ("inner0_yq", "predistorter", 1)
    assert word["symbol"] % 2 == 1 and word["verilog"] != word["model"]
    assert test["failure"].endswith(
        f"The first word that differs is inner0_yq of the predistorter, in lane 1 at clock {word['clock']} (before "
        f"the edge at {2 * word['clock'] + 1} ns): the Verilog has {word['verilog']}, the model {word['model']}."
    )
    assert ElementTree.parse(folder / "cosim/junit.xml").find(".//failure").get("message") == test["failure"]

    # The saved waves show that value on that signal at that time.
    waves = (folder / "cosim/seed0-failure.vcd").read_text()
    bits, code = re.search(rf"\$var \w+ (\d+) (\S+) {word['signal'].split('.')[-1]} ", waves).groups()
    before = waves[: waves.index(f"\n#{word['time_ns'] * 1000:.0f}\n") + 1]
    assert int(re.findall(rf"(?m)^b([01]+) {re.escape(code)}$", before)[-1], 2) == word["verilog"] % 2 ** int(bits)
