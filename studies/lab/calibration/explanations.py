"""The search for what a capture went through: the link's length, the precompensation, the sign and any predistortion.

It runs before a table is fitted. No table takes part, so it shares none of a fit's assumptions.

To first order, the distortion is a sum of one field for each span, and that field depends only on the dispersion at
which the span starts. So the spans' fields are computed once, along a link that is far too long at both ends. Every
length and every precompensation is then a *window* of consecutive spans. For each window, least squares gives the
strength of the fibre's field, and how much of a known predistortion is there beside it. Where a transceiver's own
distortion explains much that no fibre does, it is fitted beside them too.
"""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.progress import waiting
from fiberdpd.common.threads import thread_map
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.link_keys import MAX_SPANS
from fiberdpd.studies.lab.calibration.capture_data import CalibrationData, conjugate_signal
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations
from fiberdpd.studies.lab.calibration.span_fields import MAX_FITTED_ROWS, span_equations

MAX_LENGTH_RATIO = 3.5  # the search ends at this multiple of the design's length; a longer search takes more time
_OFFSETS_PER_SPAN = 3  # the steps in which an unknown precompensation is tried; each costs another set of fields

# A less usual explanation wins only if it explains this many times as much of the error, and is this significant.
# Lower limits would let noise choose it, and higher ones would miss a bench that does differ from the design.
_MIN_EXPLAINED_RATIO = 1.06
_MIN_UNUSUAL_SIGNIFICANCE = 5

# A transceiver's distortion is notable if it is this far above its standard error, and this large beside the fibre's.
_MIN_TRANSCEIVER_SIGNIFICANCE = 10
_MIN_TRANSCEIVER_SHARE = 0.15

_TINY = 1e-30  # keeps a division finite where the known predistortion is zero, or parallel to the fibre's field


class HeldBackErrors(NamedTuple):
    """The error of the held-back symbols, over the signal's power."""

    without_db: float  # as they were received
    before_db: float  # less the field that was expected before the calibration
    after_db: float  # less the field that was fitted


@dataclass(frozen=True)
class Explanation:
    """One account of a capture's error, and how well it fits."""

    conjugated: bool  # whether the transmitter has the other sign
    precompensated_km: float  # as `Link.precompensated_km` counts it
    spans: int
    gamma_ratio: float  # the strength of the fibre's distortion, over the design's
    predistortion_share: float  # how much of the known predistortion is there: about 0, or about 1
    explained_share: float  # of the error's energy
    significance: float  # the distortion's size over its standard error
    held_back_errors: HeldBackErrors
    residual_energy: float  # of the error that remains in the rows that were fitted
    transceiver_weights: Array | None  # the weight of each of `memoryless_fields`, or None if they were not fitted
    transceiver_share: float  # of the error's energy

    def precompensated_ps_per_nm(self, link: Link) -> float:
        """Return the precompensation that was found in ps/nm, for the fibre of the design's link."""
        return self.precompensated_km * link.ps_per_nm_km + 0.0  # adding 0 turns −0 into 0


class _Hypothesis(NamedTuple):
    """A transmitter to compute the spans' fields for."""

    conjugated: bool
    precompensated_km: float
    slides: bool = False  # whether a window may start at a later span, which stands for less precompensation


class _WindowFit(NamedTuple):
    """The window of spans that explains the most, with the two weights that least squares gives it."""

    first_span: int
    spans: int
    gamma_ratio: float
    predistortion_share: float
    explained_energy: float


def explain_captures(design: Design, data: CalibrationData, correction: Symbols) -> Explanation:
    """Return the likeliest explanation of the captures' error.

    `correction` is what the predistorter that may have been playing adds to the symbols, N × 2 in levels.
    """
    with waiting("identifying the link"):
        pairs = thread_map(functools.partial(_test_hypothesis, design, data, correction), _hypotheses(design.link))
    fibre_alone = _likeliest([explanation for explanation, _ in pairs])
    with_transceiver = _likeliest([explanation for _, explanation in pairs])

    # The share of the error that only a transceiver explains.
    extra_share = (fibre_alone.residual_energy - with_transceiver.residual_energy) / fibre_alone.residual_energy
    real_samples = 4 * min(MAX_FITTED_ROWS, len(data.fitted_rows))
    is_significant = real_samples * extra_share > _MIN_TRANSCEIVER_SIGNIFICANCE**2
    is_large = extra_share > _MIN_TRANSCEIVER_SHARE * with_transceiver.explained_share
    return with_transceiver if is_significant and is_large else fibre_alone


def _hypotheses(link: Link) -> list[_Hypothesis]:
    """List the transmitters to try, from the most usual to the least."""
    designed_km = link.precompensated_km
    usual = [
        _Hypothesis(False, designed_km),
        _Hypothesis(False, 0.0),
        _Hypothesis(True, designed_km),
        _Hypothesis(True, -designed_km),  # a modulator of the other sign may turn the precompensation too
        _Hypothesis(True, 0.0),
    ]
    hypotheses = list(dict.fromkeys(usual))  # some are equal if the design has no precompensation

    # Any other amount: start a whole link's dispersion above the design's, and let the window slide down from there.
    spans = len(link.each_span)
    span_km = link.dispersed_km[-1] / spans
    if span_km:
        for step in range(_OFFSETS_PER_SPAN):
            highest_km = designed_km + span_km * (spans + step / _OFFSETS_PER_SPAN)
            hypotheses.append(_Hypothesis(False, highest_km, slides=True))
    return hypotheses


def _likeliest(explanations: Sequence[Explanation]) -> Explanation:
    """Choose among explanations that go from the most usual to the least. A later one must be clearly better."""
    best, *others = explanations
    for other in others:
        explains_more = other.explained_share > _MIN_EXPLAINED_RATIO * best.explained_share
        if explains_more and other.significance > _MIN_UNUSUAL_SIGNIFICANCE:
            best = other
    return best


def _test_hypothesis(
    design: Design, data: CalibrationData, correction: Symbols, hypothesis: _Hypothesis
) -> tuple[Explanation, Explanation]:
    """Return the best explanations under one hypothesis: without a transceiver's distortion, and with it."""
    search = _WindowSearch(design, data, correction, hypothesis)
    return search.explain(with_transceiver=False), search.explain(with_transceiver=True)


class _WindowSearch:
    """The equations of an over-long link's spans under one hypothesis, and the windows of them to try."""

    def __init__(self, design: Design, data: CalibrationData, correction: Symbols, hypothesis: _Hypothesis) -> None:
        self._data = data
        self._conjugated = hypothesis.conjugated
        self._design_spans = len(design.link.each_span)

        max_window_spans = min(math.ceil(MAX_LENGTH_RATIO * self._design_spans) + 1, MAX_SPANS)
        if hypothesis.slides:
            self._span_count = min(max_window_spans + self._design_spans, MAX_SPANS)
            first_spans = range(3 * self._design_spans)  # down to two links' dispersion below the design's amount
        else:
            self._span_count = max_window_spans
            first_spans = range(1)
        windows = []
        for first in first_spans:
            last_stop = min(first + max_window_spans, self._span_count)
            windows += [(first, stop) for stop in range(first + 1, last_stop + 1)]
        self._windows = np.array(windows)

        long_link = design.link.with_spans(self._span_count)
        if hypothesis.conjugated:
            data = data.conjugated(design.signal.subcarrier_count)
            correction = conjugate_signal(correction, design.signal.subcarrier_count)
        self._equations = span_equations(design, long_link, data, correction, hypothesis.precompensated_km)

    def explain(self, *, with_transceiver: bool) -> Explanation:
        """Return the explanation that the best window gives."""
        equations = self._equations
        # The transceiver's unknowns come last. They are either set to their optimum or held at 0.
        drop_transceiver = NormalEquations.eliminate_rest if with_transceiver else NormalEquations.truncated
        fitted = drop_transceiver(equations.fitted, self._span_count + 1)
        held_back = drop_transceiver(equations.held_back, self._span_count + 1)
        window = _fit_best_window(fitted, self._windows)

        def error_db(candidate: _WindowFit) -> float:
            energy = held_back.residual_energy(self._unknowns(candidate))
            return self._data.relative_error_db(energy, equations.held_back_rows)

        errors = HeldBackErrors(
            without_db=error_db(window._replace(spans=0)),
            before_db=error_db(window._replace(spans=self._design_spans, gamma_ratio=1)),
            after_db=error_db(window),
        )
        return Explanation(
            conjugated=self._conjugated,
            precompensated_km=-float(equations.starts_km[window.first_span]),
            spans=window.spans,
            gamma_ratio=window.gamma_ratio,
            predistortion_share=window.predistortion_share,
            explained_share=float(window.explained_energy / fitted.energy),
            significance=math.sqrt(max(window.explained_energy, 0) * 4 * fitted.symbol_count / fitted.energy),
            held_back_errors=errors,
            residual_energy=float(fitted.energy - window.explained_energy),
            transceiver_weights=equations.fitted.solve_rest(self._unknowns(window)) if with_transceiver else None,
            transceiver_share=float(1 - fitted.energy / equations.fitted.energy),
        )

    def _unknowns(self, window: _WindowFit) -> Array:
        """Return the weight that a window gives to each span's field, and then to the known predistortion."""
        unknowns = np.zeros(self._span_count + 1)
        stop = min(window.first_span + window.spans, self._span_count)
        unknowns[window.first_span : stop] = window.gamma_ratio
        unknowns[-1] = window.predistortion_share
        return unknowns


def _fit_best_window(equations: NormalEquations, windows: Array) -> _WindowFit:
    """Fit two weights for every window, the fibre's and the predistortion's, and return the best window.

    The unknowns of `equations` are the spans and then the predistortion. `windows` is W × 2: the first span of each
    window, and the span after its last.
    """
    first, stop = windows.T
    span_count = len(equations.target) - 1

    # The fibre's field is the sum over a window's spans, so prefix sums give its inner products for all windows.
    gram_sums = np.pad(equations.gram[:span_count, :span_count].cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    fibre_energy = gram_sums[stop, stop] - 2 * gram_sums[first, stop] + gram_sums[first, first]
    span_products = [equations.target[:span_count], equations.gram[span_count, :span_count]]
    product_sums = np.pad(np.cumsum(span_products, axis=1), ((0, 0), (1, 0)))
    fibre_target, overlap = product_sums[:, stop] - product_sums[:, first]
    correction_energy = equations.gram[span_count, span_count] + _TINY
    correction_target = equations.target[span_count]

    # Solve each 2 × 2 system with no negative weight. A negative share of the predistortion would only stand in for
    # the fibre, since the two fields are nearly opposite.
    determinant = np.maximum(correction_energy * fibre_energy - overlap**2, _TINY)
    share = np.maximum((correction_target * fibre_energy - overlap * fibre_target) / determinant, 0)
    strength = np.maximum(fibre_target - share * overlap, 0) / fibre_energy

    explained_energy = (
        2 * (strength * fibre_target + share * correction_target)
        - strength**2 * fibre_energy
        - 2 * strength * share * overlap
        - share**2 * correction_energy
    )
    best = int(explained_energy.argmax())
    return _WindowFit(
        first_span=int(first[best]),
        spans=int(stop[best] - first[best]),
        gamma_ratio=float(strength[best]),
        predistortion_share=float(share[best]),
        explained_energy=explained_energy[best],
    )
