"""The SNR against the launch power, with and without a core, for its datasheet.

A full sweep would take longer than the rest of a build. So each curve rests on the assessment's own run and on one or
two short ones, and between them it follows this law for the noise over the signal's power, at the launch power P:

    noise(P) = amplifiers(P) + neighbours(P) + transceiver + Σ_k c_k·P^k

The first three terms have closed forms. The sum is the channel's own distortion, and its c_k ≥ 0 are fitted.
"""

import itertools
import json
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Array
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.assessment.figures import Gain
from fiberdpd.luts.assessment.gain import measurement_trial
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched_light

_SHORT_SYMBOLS = 2**13  # in each short run. More would steady the curves' ends, and slow the build
# The short runs, relative to the launch power of the assessment's run. The curves end at the highest.
_CORE_OFFSETS_DB = (-4, 2)
_BASELINE_OFFSET_DB = 4
_MARGIN_BELOW_DB = 4  # the curves start this far below both launch powers. Distortion only fades there
_LINE_POINTS = 60
# The exponents k. Distortion of the first order grows as P², and of the second as P⁴. A core adds an error that does
# not grow at all, from its rounding, its filter and its DAC.
_BASELINE_EXPONENTS = (2, 4)
_CORE_EXPONENTS = (0, 2, 4, 6)


class PowerPoint(NamedTuple):
    """One simulated run."""

    launch_dbm: float
    snr_db: float
    symbols: int


class PowerCurve(NamedTuple):
    """Simulated points, and the line that is fitted to them."""

    points: list[PowerPoint]  # the assessment's own comes first
    line_dbm: Array
    line_snr_db: Array


class PowerCurves(NamedTuple):
    """The baseline has no predistortion and no precompensation. The core's correction gain follows the power."""

    baseline: PowerCurve
    core: PowerCurve


def power_curves(fit: Fit, gain: Gain) -> PowerCurves:
    """Return both curves. `gain` is what the assessment measured for this fit."""
    short_baseline_point, *short_core_points = _cached_short_runs(fit)
    baseline_points = [PowerPoint(fit.baseline_dbm, gain.baseline_snr_db, gain.symbols), short_baseline_point]
    core_points = [PowerPoint(fit.launch_dbm, gain.snr_db, gain.symbols), *short_core_points]
    baseline_design = replace(fit.design, link=fit.design.link.precompensating(0))
    lowest_dbm = min(fit.baseline_dbm, fit.launch_dbm) - _MARGIN_BELOW_DB
    return PowerCurves(
        baseline=fit_curve(baseline_design, baseline_points, _BASELINE_EXPONENTS, lowest_dbm),
        core=fit_curve(fit.design, core_points, _CORE_EXPONENTS, lowest_dbm),
    )


def fit_curve(design: Design, points: list[PowerPoint], exponents: Sequence[int], lowest_dbm: float) -> PowerCurve:
    """Fit the law to the points, and return its line from `lowest_dbm` up to the highest of them."""
    powers_dbm, snrs_db, symbols = np.array(points).T

    def distortion_terms(launch_dbm: Array) -> Array:
        relative_power = 10 ** ((launch_dbm - powers_dbm[0]) / 10)
        return relative_power[:, None] ** np.array(exponents)

    noises = 10 ** (-snrs_db / 10)
    weights = np.sqrt(symbols) / noises  # a measured noise has a relative error that falls with the run's length
    distortions = noises - _closed_form_noise(design, powers_dbm)
    coefficients = _nonnegative_least_squares(distortion_terms(powers_dbm) * weights[:, None], distortions * weights)

    line_dbm = np.linspace(lowest_dbm, powers_dbm.max(), _LINE_POINTS)
    line_noises = _closed_form_noise(design, line_dbm) + distortion_terms(line_dbm) @ coefficients
    return PowerCurve(points, line_dbm, -10 * np.log10(line_noises))


def _closed_form_noise(design: Design, powers_dbm: Array) -> Array:
    """Return the noise of the amplifiers, the neighbours and the transceiver over the signal's power, at N powers."""
    link, signal = design.link, design.signal
    amplifiers = np.array([10 ** (-linear_snr_db(link, signal, dbm) / 10) for dbm in powers_dbm])
    neighbours = neighbour_noise(link, signal, 0.0) * 10 ** (2 * powers_dbm / 10)
    return amplifiers + neighbours + transceiver_noise(signal)


def _nonnegative_least_squares(matrix: Array, target: Array) -> Array:
    """Return the x ≥ 0 that brings matrix·x closest to the target. Of equally good ones, it has the earliest columns.

    It tries each set of columns. SciPy's `nnls` would do, but importing it takes longer than the short runs.
    """
    rows, columns = matrix.shape
    best, least_error = np.zeros(columns), np.linalg.norm(target)
    tolerance = 1e-9 * least_error
    for size in range(1, min(rows, columns) + 1):
        for chosen in map(list, itertools.combinations(range(columns), size)):
            candidate = np.zeros(columns)
            candidate[chosen] = np.linalg.lstsq(matrix[:, chosen], target, rcond=None)[0]
            error = np.linalg.norm(matrix @ candidate - target)
            if candidate.min() >= 0 and error < least_error - tolerance:
                best, least_error = candidate, error
    return best


def _cached_short_runs(fit: Fit) -> list[PowerPoint]:
    """Return the short run of the baseline, and then those of the core. They are simulated only once for a fit."""

    def points_as_json() -> bytes:
        return json.dumps(_short_runs(fit)).encode()

    # [hardware] changes no bit, so other lanes or another device need no new runs.
    sections = {name: section for name, section in vars(fit.design).items() if name != "hardware"}
    powers_dbm = fit.launch_dbm, fit.baseline_dbm
    entry = cache.entry("power curves", code_digest(__name__), sections, powers_dbm, fit.model.table_hash)
    return [PowerPoint(*point) for point in json.loads(cache.cached(entry, points_as_json))]


def _short_runs(fit: Fit) -> list[PowerPoint]:
    trial = measurement_trial(fit.design, _SHORT_SYMBOLS)
    baseline_trial = replace(trial, link=trial.link.precompensating(0))
    runs = [(baseline_trial, Samples(trial.levels), fit.baseline_dbm + _BASELINE_OFFSET_DB)]
    for offset_db in _CORE_OFFSETS_DB:
        launch_dbm = fit.launch_dbm + offset_db
        sent = fit.model.sent(trial.levels, fit.gain_for(launch_dbm))
        runs.append((trial, launched_light(fit.design, sent), launch_dbm))

    def simulate(run: tuple[Trial, Samples, float]) -> PowerPoint:
        run_trial, sent, launch_dbm = run
        return PowerPoint(launch_dbm, run_trial.snr_db(sent, launch_dbm), len(trial.levels))

    return thread_map(simulate, runs, "channel")
