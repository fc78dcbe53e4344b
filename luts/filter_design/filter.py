"""The fit of the filter's stage."""

from dataclasses import replace

from fiberdpd.luts.filter_design.filter_designer import FilterDesigner
from fiberdpd.luts.filter_design.loadable_designer import LoadableDesigner
from fiberdpd.luts.fit import Fit


def with_transmit_filter(fit: Fit) -> Fit:
    """Return the fit with its transmit filter, if its design has one."""
    if not fit.design.transmitter:
        return fit
    designer = LoadableDesigner if fit.design.transmitter.loadable else FilterDesigner
    return replace(fit, transmit_filter=designer(fit.design, fit.fixed, fit.fit_snr_db).best())
