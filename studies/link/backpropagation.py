"""Digital back-propagation in the receiver: the yardstick that studies set predistortion against.

With only a step or two per span, the receiver does best if it scales the Kerr phase that it undoes. This file finds
that scale and the best launch power, on the fit's own symbols.
"""

import functools
import json
import math
from typing import NamedTuple

import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.luts.sizing.power import Trial, best_power_dbm, plain_power_dbm
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.steps import kerr_points
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import snr_db

_SIMULATED_SCALES = np.array([0.6, 0.8, 1.0])  # a parabola is fitted through the errors at these Kerr scales
_CANDIDATE_SCALES = np.linspace(0, 1.2, 121)  # the parabola's minimum is sought among these


class BackpropagationTuning(NamedTuple):
    """The settings at which back-propagation gives its best SNR."""

    launch_dbm: float
    kerr_scale: float  # the share of the Kerr phase that the receiver undoes


def backpropagate_trial(
    trial: Trial, launch_dbm: float, steps_per_span: int, kerr_scales: list[float]
) -> list[Symbols]:
    """Send the trial's symbols once, and return the received symbols, N × 2 complex, for each Kerr scale."""
    transceiver = Transceiver(trial.link, trial.signal, launch_dbm, len(trial.levels), trial.simulation)
    spectrum = transceiver.send(transceiver.launch_spectrum(trial.levels))
    steps_of_span = functools.partial(kerr_points, steps=steps_per_span)
    return [transceiver.receive_backpropagated(spectrum, steps_of_span, scale) for scale in kerr_scales]


def tune_backpropagation(link: Link, signal: Signal, steps_per_span: int) -> BackpropagationTuning:
    """Find the best launch power and Kerr scale for this number of steps per span. The result is cached."""
    entry = cache.entry("receiver", code_digest(__name__), link, signal, steps_per_span)
    stored = cache.cached(entry, lambda: json.dumps(_search_tuning(link, signal, steps_per_span)).encode())
    return BackpropagationTuning(*json.loads(stored))


def _search_tuning(link: Link, signal: Signal, steps_per_span: int) -> BackpropagationTuning:
    """Search over the launch power, with the best Kerr scale at each power."""
    trial = Trial.draw(link, signal)
    scale_by_dbm = {}

    def best_snr_db_at(dbm: float) -> float:
        scale_by_dbm[dbm], best_snr_db = _fit_kerr_scale(trial, dbm, steps_per_span)
        return best_snr_db

    # The more distortion the receiver undoes, the higher its best power lies.
    start_dbm = plain_power_dbm(link, signal) + 1 + 1.7 * steps_per_span
    best_dbm = best_power_dbm(best_snr_db_at, link, signal, start_dbm)
    # The search interpolates, so it may not have simulated its result. Threads fill the dict, so sort it to break ties.
    nearest_dbm = min(sorted(scale_by_dbm), key=lambda dbm: abs(dbm - best_dbm))
    return BackpropagationTuning(best_dbm, scale_by_dbm[nearest_dbm])


def _fit_kerr_scale(trial: Trial, launch_dbm: float, steps_per_span: int) -> tuple[float, float]:
    """Return the best Kerr scale at one launch power, and the SNR in dB that it should give.

    The error's power is close to a parabola in the scale. The parabola is trusted down to half of the smallest error
    that was simulated.
    """
    received_blocks = backpropagate_trial(trial, launch_dbm, steps_per_span, list(_SIMULATED_SCALES))
    error_powers = [10 ** (-snr_db(received, trial.levels) / 10) for received in received_blocks]
    parabola = np.polyfit(_SIMULATED_SCALES, error_powers, 2)
    best_scale = float(_CANDIDATE_SCALES[np.argmin(np.polyval(parabola, _CANDIDATE_SCALES))])
    best_error_power = max(float(np.polyval(parabola, best_scale)), min(error_powers) / 2)
    return best_scale, -10 * math.log10(best_error_power)
