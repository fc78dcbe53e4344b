import numpy as np
import pytest
from support import failures, fit_of, random_subcarriers, unmeasured_core

from fiberdpd.cosim import cosimulate
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts import fit_design
from fiberdpd.model import Alphabet, Hardware, InputError, InputWarning, load_design
from fiberdpd.studies.lab.playing import waveform

SMALL = ("link.spans=8", "signal.subcarriers=2", "predistorter.luts_per_lane=2600", "predistorter.near_lags=0")


@pytest.mark.icarus
@pytest.mark.parametrize(
    ("seed", "count", "hardware", "tests"),
    [
        (0, 2, "lanes=2 coefficients=loadable", ["swap"]),
        (1, 3, "lanes=6 dies=2", ["worst_case", "gain"]),
        (3, 4, "lanes=12 flow=free_running", ["channel"]),
    ],
)
def test_random_subcarriers_equal_their_model(seed, count, hardware, tests, tmp_path):
    fit = fit_of(random_subcarriers(seed, count), *(f"hardware.{change}" for change in hardware.split()))
    core = unmeasured_core(fit, tmp_path / "core")
    assert not failures(cosimulate(core, tests=tests, seeds=[seed], simulator="icarus", symbols=600))


@pytest.mark.slow
def test_a_waveform_has_each_subcarrier_at_its_own_frequency():
    fit = fit_design(load_design("subcarriers", SMALL))
    levels = Alphabet(2).draw(4096, 0)
    levels[1::2] = 0
    with pytest.warns(InputWarning, match="silence"):
        samples = waveform(fit, levels, 64, dac_bits=16, predistort=False).samples
    power, ghz = np.abs(np.fft.fft(samples[:, 0])) ** 2, np.fft.fftfreq(len(samples), 1 / 64)
    assert power @ ghz / power.sum() == pytest.approx(32 * fit.design.signal.subcarrier_centres[0], abs=0.3)
    assert power[ghz > 1].sum() < 1e-3 * power.sum()


@pytest.mark.parametrize(
    ("changes", "words"),
    [("predistorter.scheme=unitary", "cannot take subcarriers"), ("hardware.lanes=6", "multiple of 4")],
)
def test_what_cannot_take_subcarriers_says_so_at_once(changes, words):
    with pytest.raises(InputError, match=words):
        load_design("subcarriers", [changes])


def test_the_near_lags_taps_need_not_all_be_on_the_first_die():
    network = Datapath(random_subcarriers(0, 4), Hardware(lanes=8, dies=4)).network
    die_of = {node.name: node.die for node in network.nodes}
    assert die_of["taps_lag0_by8"] > die_of["taps_lag0_by2"] == die_of["correction"] == 0
