import itertools
from dataclasses import replace

import numpy as np
import pytest
from support import small_runs

from fiberdpd.luts import fit_design, gaussian_tables, rrc_kernel
from fiberdpd.luts.schemes.kernel_rows import KernelRow
from fiberdpd.luts.schemes.paper import factor_term1, paper_tables
from fiberdpd.luts.schemes.paper_coefficients import round_table
from fiberdpd.luts.schemes.runs import RowCutter, count_runs, cut_rows
from fiberdpd.luts.schemes.sharing import SharedKernel
from fiberdpd.model import Alphabet, FloatModel, InputError, Link, Signal, Simulation, snr_db, transmit
from fiberdpd.model.predistorter import reference
from fiberdpd.model.predistorter.paper_reference import factored_term1, triplet_field
from fiberdpd.model.predistorter.table_entries import Run
from fiberdpd.model.predistorter.tables import Operator, Tables
from fiberdpd.model.symbols.snr import error_db

QAM = Alphabet(2)
LEVELS = QAM.draw(4096, 3)
CLEAN = Simulation(noise=False, pmd=False, samples_per_symbol=4, steps_per_span=30)


def test_h_is_hermitian():
    tables, a = fit_design(small_runs()).floating.tables, LEVELS[:64]
    matrices = {(0, lag): h for lag, h in reference.run_filter(tables.operators[0], a, 20).items()}
    h = np.array(
        [
            reference.triplets(matrices, sum(tables.first, ()), v.reshape(64, 2)).ravel()
            for v in np.eye(128, dtype=complex)
        ]
    )
    assert np.abs(h - np.diag(np.diag(h))).max() > 1 and np.allclose(h, h.conj().T)


def test_energy_error_falls_with_the_order():
    model = fit_design(small_runs("predistorter.near_lags=16", "predistorter.runs=12")).floating

    def excess(model, gain):
        return np.sum(np.abs(model(LEVELS, gain, periodic=True)) ** 2) / np.sum(np.abs(LEVELS) ** 2) - 1

    first = replace(model, tables=model.tables.first_order())
    assert excess(first, 2) / excess(first, 1) == pytest.approx(4)
    assert excess(model, 2) / excess(model, 1) == pytest.approx(16, rel=1e-3)
    assert 0 < excess(model, 1) < excess(first, 1) / 100


def test_with_nothing_truncated_first_order_leaves_an_error_of_power_squared():
    link, signal = Link(spans=1, span_km=50), Signal(roll_off=0.6)
    rows = (kernel := SharedKernel(rrc_kernel(link, signal, 9, 7), QAM)).folded_rows()
    runs = tuple(
        Run(row.lag, row.source, part, m, m + 1, row.mean(part, m, m + 1))
        for row in rows
        for part in row.values
        for m in range(-16, 17)
    )
    model = FloatModel(Tables((Operator(runs, True, kernel.means(runs, 7, smooth=True)),)), QAM, link.kappa_per_km(6))

    def snrs(predistort):
        return [
            snr_db(transmit(predistort(10 ** (dbm / 10 - 0.6)), link, signal, dbm, CLEAN), LEVELS) for dbm in (2, 5)
        ]

    assert np.diff(snrs(lambda gain: LEVELS))[0] == pytest.approx(-6, abs=0.2)
    assert np.diff(snrs(lambda gain: model(LEVELS, gain, periodic=True)))[0] == pytest.approx(-12, abs=0.6)


@pytest.mark.parametrize("seed", range(4))
def test_the_cut_is_the_best_of_all_cuts(seed):
    values, price = np.random.default_rng(seed).standard_normal(16).view(complex) + 0.7, 1.5
    best = max(
        sum(max(abs(piece.sum()) ** 2 / len(piece) - price, 0) for piece in np.split(values, cuts))
        for count in range(8)
        for cuts in itertools.combinations(range(1, 8), count)
    )
    assert sum(
        gain for _, gain in RowCutter(KernelRow(0, 1, 1, {"scalar": values}, {"scalar": 1})).runs(price, 0)
    ) == pytest.approx(best)


def test_sharing_beats_folding_on_the_channel():
    link = Link(spans=12, precompensation=0.5)
    kernel = SharedKernel(rrc_kernel(link, Signal(), 8, 2), QAM)
    folded, price = cut_rows(kernel.folded_rows(), 20, 0)
    shared = kernel.best_runs(folded[0], price, 20, 0)
    models = [
        FloatModel(Tables((Operator(runs, True, kernel.means(runs, 2, smooth=True)),)), QAM, link.kappa_per_km(-6))
        for runs in (folded[0], shared)
    ]
    before, after = (
        snr_db(transmit(m(LEVELS, periodic=True), link, Signal(), -6, replace(CLEAN, steps_per_span=6)), LEVELS)
        for m in models
    )
    assert count_runs(shared) <= 20 and after > before + 0.15


def test_the_papers_runs_approach_its_factored_tables():
    design = small_runs(
        "predistorter.scheme=paper",
        "predistorter.window=8",
        "predistorter.runs=999",
        "predistorter.rank=2",
        "predistorter.threshold_db=-200",
        "predistorter.adder_price=0",
    )
    dense, kappa, a = gaussian_tables(design.link, design.signal, 8), 5e-3, LEVELS / 20**0.5
    expected = -1j * kappa * triplet_field(a, dense.first_km) - kappa**2 * factored_term1(
        a, factor_term1(round_table(dense.term1_km2), 2)
    )
    found = FloatModel(paper_tables(design, kappa), QAM, kappa)(LEVELS, periodic=True) / 20**0.5 - a
    assert error_db(found, expected) < -70


def test_every_term_that_the_rank_asks_for_gets_runs_within_the_budget():
    def tables(rank, runs):
        keys = "scheme=paper", "window=16", f"rank={rank}", f"runs={runs}"
        design = small_runs(*(f"predistorter.{key}" for key in keys))
        return paper_tables(design, design.link.kappa_per_km(2))

    found = tables(3, 40)
    assert len(found.operators) == 7 and all(operator.runs for operator in found.operators[3:])
    assert found.run_count <= 40
    with pytest.raises(InputError, match="at least 19 runs"):
        tables(3, 18)
