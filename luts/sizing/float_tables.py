"""A scheme's floating-point tables, at the launch power at which they do best. This is the first step of a fit."""

import json

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.luts.fit import FloatFit, float_predistorter
from fiberdpd.luts.schemes.registry import SCHEMES
from fiberdpd.luts.schemes.scheme import Scheme
from fiberdpd.luts.sizing.duration import announce_fit
from fiberdpd.luts.sizing.power import Trial, fit_scales, plain_power_dbm
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.link import power_ratio
from fiberdpd.model.design.sections import Design
from fiberdpd.model.predistorter.table_data import tables_from_dict, tables_to_dict
from fiberdpd.model.predistorter.tables import Tables


def fit_floating(design: Design, template: Tables | None = None) -> FloatFit:
    """Fit the design's own scheme, on the runs or taps of `template` if that is given. The result is cached."""

    def fit_as_json() -> bytes:
        fitted = fit_scheme(SCHEMES[design.predistorter.scheme](design, template))
        return json.dumps(vars(fitted) | {"floating": tables_to_dict(fitted.floating.tables)}).encode()

    key = design.link, design.signal, design.predistorter, template
    stored = json.loads(cache.cached(cache.entry("tables", code_digest(__name__), *key), fit_as_json))
    floating = float_predistorter(design, tables_from_dict(stored["floating"]), stored["launch_dbm"])
    return FloatFit(**stored | {"floating": floating, "scales": tuple(stored["scales"])})


def fit_scheme(scheme: Scheme) -> FloatFit:
    """Return the scheme's tables at the design's launch power, or at the best one if the design gives none."""
    design = scheme.design
    announce_fit(design)
    with threadpool_limits(1):
        baseline_dbm = plain_power_dbm(design.link.precompensating(0), design.signal)
        trial = Trial.for_tables(design.link, design.signal)
        draft = scheme.draft(baseline_dbm)
        if scheme.fits_scales:
            scales, launch_dbm = _scales_and_power(scheme, draft, trial, baseline_dbm)
        else:
            scales, launch_dbm = (), _launch_dbm(design, draft, trial, baseline_dbm)
        floating = float_predistorter(design, scheme.finish(draft, launch_dbm, scales), launch_dbm)
        snr_db = trial.snr_db(floating(trial.levels, periodic=True, check=False), launch_dbm)
    return FloatFit(floating, launch_dbm, baseline_dbm, scales, fit_snr_db=round(snr_db, 2))


def _scales_and_power(
    scheme: Scheme, draft: Tables, trial: Trial, baseline_dbm: float
) -> tuple[tuple[float, ...], float]:
    """Search the paper's scales of the first and the second order, together with the launch power in dBm."""
    design = scheme.design
    first_order = FloatModel(draft.first_order(), scheme.alphabet, 1.0)(trial.levels, periodic=True, check=False)
    both_orders = FloatModel(draft, scheme.alphabet, 1.0)(trial.levels, periodic=True, check=False)
    fields = [first_order - trial.levels, both_orders - first_order][: design.predistorter.order]
    start_dbm = scheme.power_near_dbm(baseline_dbm + 1)
    return fit_scales(trial, fields, start_dbm, free_power=design.signal.launch_dbm is None)


def _launch_dbm(design: Design, draft: Tables, trial: Trial, baseline_dbm: float) -> float:
    if design.signal.launch_dbm is not None:
        return design.signal.launch_dbm
    model = float_predistorter(design, draft, baseline_dbm)
    return trial.best_power_dbm(
        lambda dbm: model(trial.levels, power_ratio(dbm, baseline_dbm), periodic=True, check=False), baseline_dbm + 2
    )
