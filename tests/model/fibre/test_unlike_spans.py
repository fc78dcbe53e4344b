import math
import re
from dataclasses import replace

import numpy as np
import pytest
from support import small_pyramid, small_runs

from fiberdpd.hdl.folder.building import build
from fiberdpd.luts.kernels.quadrature import link_quadrature
from fiberdpd.luts.kernels.rrc import rrc_kernel
from fiberdpd.luts.schemes.sharing import SharedKernel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import linear_snr_db
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.channel import kerr_reference
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver, transmit
from fiberdpd.model.predistorter.table_entries import Run
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import error_db, snr_db

CLEAN = Simulation(noise=False, pmd=False, samples_per_symbol=4, steps_per_span=30)
LEVELS = Alphabet(2).draw(2048, 1)
MIXED = Link(
    span_km=[70, 20, 50, 30],
    beta2_ps2_per_km=[-21, 90, -5, 0],
    gamma_per_w_km=[1.2, 4, 1.6, 1],
    loss_db_per_km=[0.2, 0.5, 0.22, 0.17],
    power_offset_db=[0, -4, 1.5, -1],
    precompensation=0.4,
)


def test_the_channel_is_a_plain_split_step_with_real_loss_and_gain():
    system = Transceiver(MIXED, Signal(), 6, len(LEVELS), CLEAN)
    omega = 2e-3 * np.pi * 128 * np.fft.fftfreq(4 * len(LEVELS))
    field = np.fft.ifft(system.launch_spectrum(LEVELS), norm="forward")
    for km, loss, beta2, gamma, offset in zip(*MIXED.lists.values(), strict=True):
        field, half = field * 10 ** (offset / 20), np.exp(0.125j * beta2 * omega**2) * 10 ** (-loss / 80)
        for _ in range(2 * int(km)):
            field = np.fft.ifft(np.fft.fft(kerr_reference(np.fft.ifft(np.fft.fft(field) * half), 4 / 9 * gamma)) * half)
        field = field * 10 ** ((loss * km - offset) / 20)
    sent = system.send(system.launch_spectrum(LEVELS))
    assert error_db(system.receive(sent), system.receive(np.fft.fft(field, norm="forward"))) < -50
    assert (
        snr_db(system.receive(sent), LEVELS) < 30
        and snr_db(system.receive_backpropagated(sent, system.span_kerr_points), LEVELS) > 80
    )


@pytest.mark.parametrize("dbm", [-3, 4])
def test_the_noise_is_the_closed_form(dbm):
    link = Link(
        span_km=[80, 50, 100],
        gamma_per_w_km=0,
        noise_figure_db=[5, 7, 4.5],
        power_offset_db=[1, -1.5, 2],
        extra_loss_db=[1, 0.5, 3],
        booster_before_spans=[2],
        booster_input_dbm=-18,
        booster_noise_figure_db=7,
    )
    # Each amplifier's figure and gain, and the power at its output, in dB.
    amplifiers = [(5, 14.5, dbm - 1.5), (7, dbm - 1.5 + 18, dbm - 1.5), (7, 14, dbm + 2), (4.5, 21, dbm)]
    noise = sum(
        (10 ** ((f + g) / 10) - 1) * 6.626e-34 * 193.41e12 * 32e9 / 10 ** (p / 10 - 3) for f, g, p in amplifiers
    )
    levels = Alphabet(2).draw(2**15, 0)
    assert snr_db(transmit(levels, link, Signal(), dbm), levels) == pytest.approx(-10 * math.log10(noise), abs=0.05)
    assert linear_snr_db(link, Signal(), dbm) == pytest.approx(-10 * math.log10(noise), abs=0.001)


def test_the_kernel_of_dispersion_that_goes_back_and_forth_cancels_the_channels_first_order():
    signal, alphabet = Signal(roll_off=0.6), Alphabet(2)
    rows = (kernel := SharedKernel(rrc_kernel(MIXED, signal, 9, 7), alphabet)).folded_rows()
    runs = tuple(
        Run(row.lag, row.source, part, m, m + 1, row.mean(part, m, m + 1))
        for row in rows
        for part in row.values
        for m in range(-16, 17)
    )
    sent = FloatModel(
        Tables((Operator(runs, True, kernel.means(runs, 7, smooth=True)),)), alphabet, MIXED.kappa_per_km(-6)
    )(LEVELS, periodic=True)
    before, after = (snr_db(transmit(each, MIXED, signal, -6, CLEAN), LEVELS) for each in (LEVELS, sent))
    assert after > before + 25


def test_nested_weights_follow_the_order_along_the_link():
    nodes, slices = link_quadrature(MIXED, Signal(), lambda dispersion: 0.3), []
    for span, first in zip(MIXED.each_span, MIXED.dispersed_km, strict=False):
        z = (np.arange(4000) + 0.5) * span.length_km / 4000
        weights = MIXED.kerr_share(span) * np.exp(-span.alpha_per_km * z) * span.length_km / 4000
        slices.append([weights, (90 * (first - 0.4 * MIXED.dispersed_km[-1]) + span.beta2 * z) * 0.032**2])
    weights, dispersion = np.hstack(slices)
    earlier = weights * np.sin(dispersion)
    expected = (weights * np.cos(2 * dispersion)) @ (np.cumsum(earlier) - earlier / 2)
    assert np.cos(2 * nodes.dispersion) @ nodes.nested_km2 @ np.sin(nodes.dispersion) == pytest.approx(
        expected, rel=1e-4
    )


@pytest.mark.parametrize("preset", ["balanced", "pyramid-small"])
@pytest.mark.slow
def test_both_schemes_gain_on_mixed_fibres_and_the_datasheet_plots_them(preset, tmp_path):
    design = (
        small_runs("predistorter.runs=20") if preset == "balanced" else small_pyramid("predistorter.luts_per_lane=5000")
    )
    core = build(replace(design, link=MIXED), tmp_path / "core")
    datasheet = (core.folder / "datasheet.html").read_text(encoding="utf-8")
    power, dispersion = re.findall(r'<polyline points="(.*?)"', datasheet.partition('id="link"')[2])
    assert core.manifest["gain_from_core_alone_db"] > 1.5 and len(power.split()) == 8
    assert np.sign(np.diff([float(point.split(",")[1]) for point in dispersion.split()])).tolist() == [-1, 1, -1, 0]


@pytest.mark.parametrize(("spans", "share"), [(10, 0.4), (3, 0)])
def test_another_length_keeps_the_precompensation_and_its_key_where_a_share_can_say_it(spans, share):
    designed = Link(spans=8, precompensation=0.5)
    link = Link(spans=spans).precompensating_as(designed)
    assert (link.precompensation, link.precompensated_km) == pytest.approx((share, 320), abs=1e-9)
