"""The first step of a fit: a scheme's floating-point tables, at the launch power at which they do best.

The result depends only on the link, the signal and the [predistorter] section. It has a cache entry of its own, so a
change of the word lengths, the transmitter or the front end does not repeat it.
"""

import json

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.luts.fit import FloatFit, float_predistorter
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.sizing.duration import announce_fit
from fiberdpd.luts.sizing.power import Trial, fit_scales, plain_power_dbm
from fiberdpd.luts.sizing.table_scale import with_scaled_tables
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.predistorter.table_data import tables_from_dict, tables_to_dict
from fiberdpd.model.predistorter.tables import Tables


def fit_floating(design: Design, template: Tables | None = None) -> FloatFit:
    """Fit the design's own scheme, on the runs or taps of `template` if that is given. The result is cached."""

    def fit_as_json() -> bytes:
        scheme = SCHEMES[design.predistorter.scheme](with_scaled_tables(design), template)
        float_fit = fit_scheme(scheme)
        return json.dumps(vars(float_fit) | {"floating": tables_to_dict(float_fit.floating.tables)}).encode()

    entry = cache.entry("tables", code_digest(__name__), design.link, design.signal, design.predistorter, template)
    fields = json.loads(cache.cached(entry, fit_as_json))
    fields["floating"] = float_predistorter(design, tables_from_dict(fields["floating"]), fields["launch_dbm"])
    fields["scales"] = tuple(fields["scales"])
    return FloatFit(**fields)


def fit_scheme(scheme: Scheme) -> FloatFit:
    """Return the scheme's tables at the design's launch power, or at the best one if the design gives none."""
    design = scheme.design
    announce_fit(design)
    with threadpool_limits(1):
        baseline_dbm = plain_power_dbm(design.link.precompensating(0), design.signal)
        trial = Trial.for_tables(design.link, design.signal)
        draft = scheme.draft(baseline_dbm)
        if scheme.fits_scales:
            scales, launch_dbm = _find_scales_and_launch_dbm(scheme, draft, trial, baseline_dbm)
        else:
            scales = ()
            launch_dbm = _find_launch_dbm(design, draft, trial, baseline_dbm)
        model = float_predistorter(design, scheme.finish(draft, launch_dbm, scales), launch_dbm)
        snr_db = trial.snr_db(model(trial.levels, periodic=True, check=False), launch_dbm)
    return FloatFit(model, launch_dbm, baseline_dbm, scales, fit_snr_db=round(snr_db, 2))


def _find_scales_and_launch_dbm(
    scheme: Scheme, draft: Tables, trial: Trial, baseline_dbm: float
) -> tuple[tuple[float, ...], float]:
    """Search the paper's scales of the first and the second order, together with the launch power."""
    design = scheme.design

    def predistort(tables: Tables) -> Symbols:
        model = FloatModel(tables, scheme.alphabet, kappa_per_km=1.0)
        return model(trial.levels, periodic=True, check=False)

    with_first_order = predistort(draft.first_order())
    with_both_orders = predistort(draft)
    fields = [with_first_order - trial.levels]
    if design.predistorter.order == 2:
        fields.append(with_both_orders - with_first_order)
    start_dbm = scheme.launch_dbm_or(baseline_dbm + 1)
    return fit_scales(trial, fields, start_dbm, free_power=design.signal.launch_dbm is None)


def _find_launch_dbm(design: Design, draft: Tables, trial: Trial, baseline_dbm: float) -> float:
    """Return the design's launch power if it sets one, and otherwise the best power for the draft."""
    if design.signal.launch_dbm is not None:
        return design.signal.launch_dbm
    model = float_predistorter(design, draft, baseline_dbm)

    def predistort_for(launch_dbm: float) -> Symbols:
        correction_gain = power_ratio(launch_dbm, baseline_dbm)
        return model(trial.levels, correction_gain, periodic=True, check=False)

    return trial.best_power_dbm(predistort_for, start_dbm=baseline_dbm + 2)
