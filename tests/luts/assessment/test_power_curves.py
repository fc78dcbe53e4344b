"""The datasheet's SNR against the launch power, held against simulations that its fit has not seen."""

import numpy as np
import pytest
import scipy.optimize
from support import small_design

from fiberdpd.hdl.folder.building import dry_run
from fiberdpd.luts.assessment import power_curves
from fiberdpd.studies.link.methods import NO_PREDISTORTION, SECOND_ORDER_FIXED, Method, OperatingPoint, measure_point

DESIGN = small_design("hardware.lanes=2")


def test_the_lines_follow_evaluates_own_runs_at_other_powers():
    fit, manifest = dry_run(DESIGN)
    curves = power_curves.power_curves(fit, manifest)
    assert curves.core.points[0].snr_db - curves.baseline.points[0].snr_db == pytest.approx(manifest.gain_db, abs=2e-3)
    for curve, method in ((curves.baseline, NO_PREDISTORTION), (curves.core, SECOND_ORDER_FIXED)):
        for index in (0, 30, -6):
            point = OperatingPoint(Method(DESIGN, method), float(curve.line_dbm[index]), symbols=2**14, seed=1)
            assert curve.line_snr_db[index] == pytest.approx(measure_point(point)["snr_db"], abs=0.2)


def test_a_dry_run_makes_no_run_for_the_curves(monkeypatch):
    monkeypatch.delattr(power_curves, "_cached_short_runs")
    assert dry_run(DESIGN)[1].gain_db > 0


@pytest.mark.parametrize("seed", range(5))
def test_the_small_solver_leaves_the_error_of_scipys(seed):
    rng = np.random.default_rng(seed)
    matrix, target = rng.normal(size=(3, 4)), rng.normal(size=3)
    solution = power_curves._nonnegative_least_squares(matrix, target)
    _, least_error = scipy.optimize.nnls(matrix, target)
    assert solution.min() >= 0 and np.linalg.norm(matrix @ solution - target) == pytest.approx(least_error, abs=1e-8)
