import itertools
import re
from dataclasses import replace

import numpy as np
import pytest
from support import small_pyramid

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.kernels.rrc import rrc_kernel
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.schemes.pyramid_error import self_kernel_problems
from fiberdpd.luts.schemes.pyramid_kernels import PyramidKernels
from fiberdpd.luts.schemes.sharing import SharedKernel
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.predistorter import Predistorter
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.transceiver import Simulation, transmit
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.table_entries import Tap
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import snr_db

QAM = Alphabet(2)


@pytest.mark.parametrize("imaginary", [False, True])
def test_the_gram_matrix_is_the_inner_product_of_the_taps_fields_on_random_symbols(imaginary):
    rows = [(0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 1), (1, 0)][imaginary:]
    taps = [
        Tap(lag, source, part, stride, place, imaginary, 0)
        for (lag, source), part in itertools.product(rows, ("scalar", "vector"))
        for stride, place in ((2, 1), (4, 0), (8, 1))
    ]
    a = (levels := QAM.draw(2**15, 0)) / 20**0.5

    def field(tap):
        tables = Tables((Operator((), True, (), (replace(tap, value=1j if imaginary else 1),)),))
        first = reference.stages(levels, tables, QAM, 1.0).first.reshape(-1, 8, 2) / 20**1.5
        for lag in (-1, 0, 1):  # what is linear in the symbols is not the taps' job
            linear = np.roll(a, lag, 0).reshape(first.shape)
            first = first - linear * np.mean(np.sum(first * linear.conj(), axis=2))
        return first.ravel().view(float)

    for problem in self_kernel_problems(np.zeros((3, 3, 8), complex), taps, QAM):
        fields, gram = np.array([*map(field, problem.taps)]), problem.gram.toarray()
        scale = np.sqrt(np.outer(gram.diagonal(), gram.diagonal()))
        assert np.sqrt(np.mean(((fields @ fields.T / len(a) - gram) / scale) ** 2)) < 0.04


def test_with_taps_everywhere_the_first_order_is_cancelled_on_the_channel():
    link, signal, levels = Link(spans=1, span_km=50), Signal(roll_off=0.6), QAM.draw(4096, 3)
    rows = [(n, n + d) for n in range(6) for d in range(-3 * (n > 0), 4)]
    taps = [
        Tap(*row, part, 1, place, imaginary, 0)
        for row, part, place, imaginary in itertools.product(rows, ("scalar", "vector"), range(-8, 9), (False, True))
        if any(row) or not imaginary
    ]
    kernel = rrc_kernel(link, signal, 5, 3)
    taps = [
        replace(tap, value=value * (1j if tap.imaginary else 1))
        for problem in self_kernel_problems(kernel, taps, QAM)
        for tap, value in zip(problem.taps, problem.best_values(), strict=True)
    ]
    operator = Operator((), True, SharedKernel(kernel, QAM).means(taps, 3, smooth=False), tuple(taps))
    sent = FloatModel(Tables((operator,)), QAM, link.kappa_per_km(-3))(levels, periodic=True)
    clean = Simulation(noise=False, pmd=False, samples_per_symbol=4, steps_per_span=30)
    before, after = (snr_db(transmit(each, link, signal, -3, clean), levels) for each in (levels, sent))
    assert after > before + 22


@pytest.mark.parametrize(
    "changes",
    [pytest.param("signal.modulation=qpsk", marks=pytest.mark.slow), "link.precompensation=0 signal.modulation=64qam"],
)
def test_a_budget_too_small_names_the_least_that_works(changes):
    with pytest.raises(InputError, match="too small") as refusal:
        fit_design(small_pyramid(*changes.split(), "predistorter.luts_per_lane=100"))
    least = int(re.search(r"works is (\d+)", str(refusal.value))[1])
    with pytest.raises(InputError, match=f"works is {least}"):
        fit_design(small_pyramid(*changes.split(), f"predistorter.luts_per_lane={least - 1}"))
    assert (
        assess(fit_design(small_pyramid(*changes.split(), f"predistorter.luts_per_lane={least}")), 2**13)[0]["gain_db"]
        > 0
    )


@pytest.mark.parametrize(
    "changes",
    [
        "link.spans=8",
        "link.spans=3 signal.modulation=64qam link.precompensation=0",
        "link.spans=5 signal.modulation=qpsk",
    ],
)
@pytest.mark.slow
def test_the_budget_is_kept_and_the_runs_gain_no_more_for_that_logic(changes):
    def measured(design):
        fit = fit_design(design)
        hardware = Hardware(lanes=64, dies=1, integrate="last")  # the smaller form of runs is the harder one to beat
        return Datapath(fit.fixed, hardware).cost.luts // 64, assess(fit, 2**14)[0]

    budget, runs = measured(load_design("compact", [*changes.split(), "predistorter.runs=16"]))
    luts, taps = measured(load_design("pyramid-small", [*changes.split(), f"predistorter.luts_per_lane={budget}"]))
    assert 0.88 * budget < luts < 1.05 * budget
    assert taps["gain_db"] > runs["gain_db"] and taps["fixed_point_loss_db"] < 0.06


@pytest.mark.slow
def test_where_a_pulse_hardly_spreads_the_second_order_covers_more_lags():
    """Runs of the same logic gain 5.18 dB, which one near lag does not reach."""
    link, signal = Link(spans=20, precompensation=0.5), Signal(baud_gbd=8, roll_off=1)
    fit = fit_design(Design(link=link, signal=signal, predistorter=Predistorter(luts_per_lane=7231)))
    assert fit.fixed.tables.near_lags == 2 and assess(fit)[0]["gain_db"] > 5.2


@pytest.mark.slow
def test_the_budget_holds_where_few_taps_fit_the_kernel_exactly():
    changes = "link.spans=10", "link.beta2_ps2_per_km=0", "predistorter.luts_per_lane=6290"
    fit = fit_design(load_design("pyramid-direct", changes))
    assert Datapath(fit.fixed, Hardware(lanes=64, dies=1)).cost.luts // 64 < 6290


@pytest.mark.slow
def test_the_automatic_choice_takes_the_near_lag_that_pyramid_small_leaves():
    preset = load_design("pyramid-small")
    automatic = replace(preset, predistorter=replace(preset.predistorter, near_lags=None))
    fits = [fit_design(each) for each in (preset, automatic)]
    assert [fit.fixed.tables.near_lags for fit in fits] == [0, 1]
    assert assess(fits[1])[0]["gain_db"] > assess(fits[0])[0]["gain_db"] + 0.07


def test_with_taps_from_the_other_subcarrier_its_first_order_is_cancelled_too():
    """They lie far apart, so that their mixing products fall on neither."""
    link, levels, count = Link(spans=1, span_km=50), QAM.draw(2048, 3), 2
    signal = Signal(roll_off=0.6, baud_gbd=32, subcarriers=count, subcarrier_spacing=3)
    rows = [(n, n + d) for n in range(4) for d in range(-3 * (n > 0), 4)]
    places = itertools.product(rows, ("scalar", "vector"), range(-7, 8), (False, True), range(1 - count, count))
    taps = [
        Tap(*row, part, 1, place, imaginary, 0, apart)
        for row, part, place, imaginary, apart in places
        if any(row) or not imaginary
    ]
    kernels = PyramidKernels(Design(link=replace(link, pmd_ps_per_sqrt_km=0), signal=signal), 3)
    taps = [
        replace(tap, value=value * (1j if tap.imaginary else 1))
        for problem in kernels.problems(taps)
        for tap, value in zip(problem.taps, problem.best_values(), strict=True)
    ]

    def snr_with(taps):
        tables = Tables((Operator((), True, kernels.means(taps, 3), tuple(taps)),), subcarriers=count)
        return snr_of(FloatModel(tables, QAM, link.kappa_per_km(-3))(levels, periodic=True))

    def snr_of(sent):
        clean = Simulation(noise=False, pmd=False, samples_per_symbol=8, steps_per_span=60)
        return snr_db(transmit(sent, link, signal, -3, clean), levels)

    assert snr_with(taps) > snr_of(levels) + 20
    assert snr_with([tap for tap in taps if not tap.apart]) < snr_of(levels) + 4
