import math
from dataclasses import replace

import numpy as np
import pytest
import scipy.fft

from fiberdpd.model import Alphabet, Link, Signal, Simulation, snr_db, transmit
from fiberdpd.model.fibre.channel import Fibre, draw_waveplates, kerr_reference
from fiberdpd.model.fibre.channel_kernels import kerr
from fiberdpd.model.fibre.fft_plans import folded_fft
from fiberdpd.model.fibre.stepping import fastest_stepper
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import error_db

CLEAN = Simulation(noise=False, pmd=False)
LEVELS = Alphabet(2).draw(2048, 1)


def system(link, launch_dbm=4.0, simulation=CLEAN):
    return Transceiver(link, Signal(), launch_dbm, len(LEVELS), simulation)


def test_energy_is_conserved_with_pmd():
    link = system(Link(spans=10, pmd_ps_per_sqrt_km=1), 8)
    sent = link.launch_spectrum(LEVELS)
    received = link.fibre.propagate(sent, link.span_kerr_points, plates=draw_waveplates(link.link, 0))
    assert np.sum(np.abs(sent) ** 2) == pytest.approx(10**0.8 * 1e-3)
    assert np.sum(np.abs(received) ** 2) == pytest.approx(10**0.8 * 1e-3, rel=2e-4)


def test_backpropagation_inverts_the_link():
    link = system(Link(span_km=[80, 45.5, 110], precompensation=0.3), 8)
    received = link.send(link.launch_spectrum(LEVELS))
    assert snr_db(link.receive(received), LEVELS) < 25
    assert snr_db(link.receive_backpropagated(received, link.span_kerr_points), LEVELS) > 85


@pytest.mark.parametrize("lengths_km", [[80] * 12, [50, 120, 70]])
def test_linear_snr_is_the_closed_form(lengths_km):
    levels = Alphabet(2).draw(2**15, 0)
    noise_w = sum(10 ** ((5.5 + 0.2 * km) / 10) - 1 for km in lengths_km) * 6.626e-34 * 193.41e12 * 32e9
    received = transmit(levels, Link(span_km=lengths_km, gamma_per_w_km=0, pmd_ps_per_sqrt_km=1), Signal(), -3)
    assert snr_db(received, levels) == pytest.approx(10 * math.log10(10**-0.3 * 1e-3 / noise_w), abs=0.05)


def test_a_constant_field_turns_by_the_kerr_phase():
    link = system(Link(spans=2))
    received = link.receive(link.send(link.launch_spectrum(np.ones_like(LEVELS))))
    assert np.angle(received) == pytest.approx(8 / 9 * 1.22 * 10**0.4 * 1e-3 * 2 * (1 - 10**-1.6) / 0.04605, rel=1e-3)


def test_mean_group_delay_is_pmd_times_root_length():
    link, delays = Link(), []
    fibre = Fibre(link, 1.0, 4)
    for seed in range(300):
        columns = [fibre.undo_pmd(np.outer(axis, np.ones(4)), draw_waveplates(link, seed)) for axis in np.eye(2)]
        jones = np.stack(columns, axis=1)[..., 1]
        delays.append(np.ptp(np.angle(np.linalg.eigvals(jones))) / (2e-3 * np.pi / 4))
    assert np.mean(delays) == pytest.approx(0.1 * math.sqrt(2800), rel=0.07)


@pytest.mark.slow
def test_agrees_with_opticommpy():
    from optic.models.channels import manakovSSF
    from optic.utils import parameters

    link = system(Link(spans=3, dispersion_ps_per_nm_km=16.0), 7)
    field = scipy.fft.ifft(link.launch_spectrum(LEVELS), norm="forward").T.copy()
    peer = parameters()
    vars(peer).update(Ltotal=240, Lspan=80, hz=0.5, alpha=0.2, D=16.0, gamma=1.22, Fc=299792458 / 1550e-9, Fs=64e9)
    vars(peer).update(amp="ideal", nlprMethod=False, prgsBar=False)
    theirs = manakovSSF(field, peer)
    theirs = scipy.fft.fft(theirs.T, norm="forward")
    assert error_db(system(link.link, 7, replace(CLEAN, step_km=0.5)).send(link.launch_spectrum(LEVELS)), theirs) < -65
    # The default steps are chosen for the signal's band, which is all that the receiver sees.
    assert error_db(link.receive(link.send(link.launch_spectrum(LEVELS))), link.receive(theirs)) < -50


@pytest.mark.parametrize(
    ("link", "signal"),
    [
        (Link(spans=5), Signal()),
        (Link(spans=1), Signal(baud_gbd=200)),
        (Link(spans=5, beta2_ps2_per_km=0), Signal(roll_off=1)),
    ],
)
def test_default_steps_are_converged(link, signal):
    fine = replace(CLEAN, samples_per_symbol=6, step_km=0.1 if signal.baud_gbd > 99 else 1)
    assert error_db(transmit(LEVELS, link, signal, 4, CLEAN), transmit(LEVELS, link, signal, 4, fine)) < -48


def test_compiled_kerr_step_equals_the_plain_one_at_any_phase():
    field = np.random.default_rng(0).standard_normal((2, 4000)).astype(np.float32)
    expected = kerr_reference(field.view(np.complex64).astype(complex), -1.7)
    kerr(*field, np.float32(-1.7))
    assert error_db(field.view(np.complex64), expected) < -110


@pytest.mark.parametrize("samples", [32, 64, 128, 256, 360, 2048, 2**15])
def test_split_steps_are_those_of_a_plain_fft(samples):
    rng = np.random.default_rng(samples)
    spectrum = rng.standard_normal((2, 2 * samples)).view(complex) / math.sqrt(samples)
    rad_per_km, steps = rng.uniform(-9, 9, samples), [(1.5, 0.1), (-40.0, -0.7), (1.5, 0.02)]
    bins = folded_fft(samples).bins
    ours = fastest_stepper(rad_per_km[bins])(np.ascontiguousarray(spectrum[:, bins], np.complex64), steps)
    for gap_km, rad_per_w in steps:
        field = np.fft.ifft(spectrum * np.exp(1j * rad_per_km * gap_km), norm="forward")
        spectrum = np.fft.fft(kerr_reference(field, rad_per_w), norm="forward")
    assert error_db(ours, spectrum[:, bins]) < -105
