"""The step of the fit that adds the transmit filter, and then the correction of the modulator's sine.

It follows the sizing of the predistorter's words, because the filter is scaled for those words.
"""

from dataclasses import replace

from threadpoolctl import threadpool_limits

from fiberdpd.common.progress import waiting
from fiberdpd.luts.filter_design.filter_designer import FilterDesigner
from fiberdpd.luts.filter_design.loadable_designer import LoadableDesigner
from fiberdpd.luts.filter_design.sine import with_sine_correction
from fiberdpd.luts.fit import Fit


def with_later_stages(fit: Fit) -> Fit:
    """Fit the stages that follow the predistorter, and return a copy of the fit that has them."""
    with waiting("designing the transmit filter"), threadpool_limits(1):
        fit = with_transmit_filter(fit)
    with waiting("fitting the modulator's correction"), threadpool_limits(1):
        return with_sine_correction(fit)


def with_transmit_filter(fit: Fit) -> Fit:
    """Return the fit with its transmit filter, if its design has one."""
    if not fit.design.transmitter:
        return fit
    designer_class = LoadableDesigner if fit.design.transmitter.loadable else FilterDesigner
    designer = designer_class(fit.design, fit.fixed, fit.fit_snr_db)
    return replace(fit, transmit_filter=designer.design_filter())
