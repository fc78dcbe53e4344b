import math

import numpy as np
import pytest

from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.model import Alphabet, Link, Signal, Simulation, load_design, override, snr_db
from fiberdpd.model.fibre.neighbours import interference_km2, neighbour_noise
from fiberdpd.model.fibre.transceiver import Transceiver


def split_step_snr_db(link, signal, channels, dbm, send=lambda levels: levels, count=2**14, **simulation):
    """Return the SNR of the middle one of channels 50 GHz apart, which all go through the fibre."""
    system = Transceiver(link, signal, dbm, count, Simulation(**simulation), band_ghz=50.0 * (channels - 1))
    blocks = [Alphabet.of(signal).draw(count, 40 + index) for index in range(channels)]
    middle = channels // 2
    in_turn = [middle, *(middle + side * step for step in range(1, middle + 1) for side in (1, -1))]
    ours, *neighbours = (system.launch_spectrum(send(blocks[index])) for index in in_turn)
    return snr_db(
        system.receive(system.send(system.multiplexed(ours, neighbours, 50 / signal.baud_gbd))), blocks[middle]
    )


@pytest.mark.parametrize(
    ("link", "modulation"),
    [(Link(spans=4), "16qam"), (Link(span_km=[100, 40, 70], beta2_ps2_per_km=[-21, -5, -27]), "qpsk")],
    ids=["like spans", "unlike spans"],
)
def test_the_closed_form_is_the_noise_that_neighbours_add_in_the_fibre(link, modulation):
    signal = Signal(modulation=modulation)
    alone, among = (
        10 ** (-split_step_snr_db(link, signal, channels, -3, noise=False, pmd=False) / 10) for channels in (1, 3)
    )
    expected = link.kappa_per_km(-3) ** 2 * 2 * interference_km2(link, signal, np.array([50.0]))[0]
    assert 10 * math.log10((among - alone) / expected) == pytest.approx(0, abs=0.5)


def test_a_full_band_of_gaussian_symbols_has_gnpys_noise(monkeypatch):
    from gnpy.core.elements import Fiber
    from gnpy.core.info import create_input_spectral_information
    from gnpy.core.science_utils import NliSolver

    monkeypatch.setattr(Alphabet, "power_variance", 0.5)
    params = {"length": 100, "length_units": "km", "loss_coef": 0.2, "dispersion": 16.7e-6, "gamma": 1.27e-3}
    fibre = Fiber(uid="fibre", params=params | {"pmd_coef": 0, "con_in": 0, "con_out": 0})
    comb = create_input_spectral_information(191.5e12, 195.3e12, 0.1, 32e9, 50e9, tx_osnr=100, tx_power=1e-3)
    weights = NliSolver._gn_analytic(comb, fibre)[middle := len(comb.frequency) // 2]
    theirs = 1e-6 * (weights.sum() - weights[middle])
    link = Link(
        spans=1,
        span_km=100,
        dispersion_ps_per_nm_km=16.7,
        gamma_per_w_km=1.27,
        channels=len(comb.frequency),
        channel_spacing_ghz=50,
    )
    assert 10 * math.log10(neighbour_noise(link, Signal(roll_off=0.11), 0) / theirs) == pytest.approx(0, abs=0.5)


def peak(snr_at, near_dbm):
    powers = near_dbm + np.array([-1.0, 0, 1])
    parabola = np.polynomial.Polynomial.fit(powers, [snr_at(dbm) for dbm in powers], 2)
    (best,) = parabola.deriv().roots()
    return best, parabola(best)


@pytest.mark.slow
@pytest.mark.parametrize(("channels", "count"), [(3, 2**13), (5, 2**12)])  # a wider band takes more samples and steps
def test_gain_and_power_are_those_of_a_run_of_all_channels(channels, count):
    alone = load_design("pyramid-small", ["link.spans=6", "predistorter.luts_per_lane=3000"])
    fit = fit_design(override(alone, f"link.channels={channels}", "link.channel_spacing_ghz=50"))

    def predistorted(dbm):
        def send(levels):
            return fit.fixed(levels, 10 ** ((dbm - fit.launch_dbm) / 10), periodic=True, check=False)

        return split_step_snr_db(alone.link, alone.signal, channels, dbm, send, count)

    best_dbm, ours_db = peak(predistorted, fit.launch_dbm)
    plain = alone.link.precompensating(0)
    theirs_db = peak(lambda dbm: split_step_snr_db(plain, alone.signal, channels, dbm, count=count), fit.baseline_dbm)[
        1
    ]
    assert fit.launch_dbm == pytest.approx(best_dbm, abs=0.4)
    assert assess(fit)[0]["gain_db"] == pytest.approx(ours_db - theirs_db, abs=0.15)


@pytest.mark.slow
def test_where_little_is_left_to_gain_build_says_why_and_names_a_smaller_budget(cli, tmp_path):
    changes = "link.spans=3", "predistorter.runs=12", "link.channels=96", "signal.transceiver_snr_db=18"
    ran = cli(
        "build",
        "compact",
        "--set=hardware.lanes=min",
        *(f"--set={change}" for change in changes),
        "-o",
        tmp_path / "core",
    )
    assert "96 channels" in ran.out and "transceiver" in ran.out
    assert "little SNR can be gained" in ran.err and "predistorter.runs = 2 gains as much" in ran.err
