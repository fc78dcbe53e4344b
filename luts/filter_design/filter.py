"""The step of the fit that adds the transmit filter.

`luts/pipeline.py` calls it once the predistorter's words are sized, because the filter is scaled for those words.
"""

from dataclasses import replace

from fiberdpd.luts.filter_design.filter_designer import FilterDesigner
from fiberdpd.luts.filter_design.loadable_designer import LoadableDesigner
from fiberdpd.luts.fit import Fit


def with_transmit_filter(fit: Fit) -> Fit:
    """Return the fit with its transmit filter, if its design has one."""
    if not fit.design.transmitter:
        return fit
    designer_class = LoadableDesigner if fit.design.transmitter.loadable else FilterDesigner
    designer = designer_class(fit.design, fit.fixed, fit.fit_snr_db)
    return replace(fit, transmit_filter=designer.design_filter())
