"""The fit of the filter's stage."""

from dataclasses import replace

from fiberdpd.luts.tuning.filter_designer import FilterDesigner
from fiberdpd.luts.tuning.fit import Fit
from fiberdpd.luts.tuning.loadable_designer import LoadableDesigner


def fit_stage(fit: Fit) -> Fit:
    if not fit.design.transmitter:
        return fit
    designer = LoadableDesigner if fit.design.transmitter.loadable else FilterDesigner
    return replace(fit, transmit_filter=designer(fit.design, fit.fixed, fit.fit_snr_db).best())
