"""The steps from a design to its `Fit`. This file calls each fitter once, in this order:

1. The scheme's floating-point tables, and their launch power.
2. The launch power behind the front end, if the design has one.
3. The word lengths, which give the bit-accurate predistorter.
4. The transmit filter, and then the correction of the modulator's sine, if the design has a transmitter.

If the budget is "auto", `device/search.py` takes those steps for several budgets, and keeps the best core that fits.
"""

import json
from dataclasses import replace

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.progress import waiting
from fiberdpd.luts.device.footprint import Footprint
from fiberdpd.luts.device.refusal import check_device_holds
from fiberdpd.luts.device.search import fit_to_device
from fiberdpd.luts.filter_design.later_stages import with_later_stages
from fiberdpd.luts.fit import Fit, FloatFit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.front_end import adapt_to_front_end
from fiberdpd.luts.sizing.widths import sizer_for
from fiberdpd.model.design.design import Design, with_lanes_and_scheme_written


def fit_design(design: Design) -> Fit:
    """Fit a design's tables, launch power, word lengths and transmit filter. The result is cached.

    Args:
        design: What `load_design` returned. The tables and the models do not depend on its [hardware] section,
            unless `predistorter.luts_per_lane` is "auto".

    Returns:
        The fit, with the core's models. Its `design` has numbers for the lanes, and for all that "auto" has chosen.

    Raises:
        InputError: The budget is too small for any core, or it is "auto" and no core fits the device.
    """
    check_argument_type(design, Design, "pass what `load_design` returned.")
    fit = fit_whatever_its_size(design)
    if design.predistorter.has_auto_budget:
        check_device_holds(design, Footprint(fit).total, fit_whatever_its_size)
    return fit


def fit_whatever_its_size(design: Design) -> Fit:
    """Do what `fit_design` does, but return the smallest core where an automatic budget finds none that fits."""
    design = with_lanes_and_scheme_written(design)
    if design.predistorter.has_auto_budget:
        entry = cache.entry("fit", code_digest(__name__), design)
        return Fit.from_dict(json.loads(cache.cached(entry, lambda: _as_json(fit_to_device(design)))))

    def fit_as_json() -> bytes:
        return _as_json(complete_fit(design, fit_floating(design)))

    sections = design.link, design.signal, design.predistorter, design.formats, design.transmitter, design.front_end
    entry = cache.entry("fit", code_digest(__name__), *sections)
    cached_fit = Fit.from_dict(json.loads(cache.cached(entry, fit_as_json)))
    return replace(cached_fit, design=design)  # the cached fit may have been made with another [hardware] section


def with_chosen_size(design: Design) -> Design:
    """Return the design itself or, if its budget is "auto", the design of the core that `build` would make of it."""
    return fit_design(design).design if design.predistorter.has_auto_budget else design


def _as_json(fit: Fit) -> bytes:
    return json.dumps(fit.to_dict()).encode()


def complete_fit(design: Design, float_fit: FloatFit) -> Fit:
    """Return the whole fit of a design whose floating-point tables are known."""
    float_fit = adapt_to_front_end(design, float_fit)
    with waiting("choosing word lengths"), threadpool_limits(1):
        fixed = sizer_for(float_fit).fixed_model(design.formats)
    return with_later_stages(Fit(design, fixed=fixed, **vars(float_fit)))
