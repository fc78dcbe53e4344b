"""From a design to its `Fit`: this file calls each fitter once, in order.

tables and launch power → the front end's launch power → word lengths → transmit filter → sine correction
"""

import json
from dataclasses import replace

from threadpoolctl import threadpool_limits

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import expect
from fiberdpd.common.progress import waiting
from fiberdpd.luts.filter_design.filter import with_transmit_filter
from fiberdpd.luts.filter_design.sine import with_sine_correction
from fiberdpd.luts.fit import Fit, FloatFit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.front_end import behind_front_end
from fiberdpd.luts.sizing.widths import sizer_for
from fiberdpd.model.design.sections import Design


def fit_design(design: Design) -> Fit:
    """Fit a design's tables, launch power, word lengths and transmit filter. The result is cached.

    Args:
        design: What `load_design` returned. The tables and the models do not depend on its [hardware] section.

    Returns:
        The fit, with the core's models.
    """
    expect(design, Design, "pass what `load_design` returned.")

    def fit_as_json() -> bytes:
        return json.dumps(complete_fit(design, fit_floating(design)).to_dict()).encode()

    sections = design.link, design.signal, design.predistorter, design.formats, design.transmitter, design.front_end
    entry = cache.entry("fit", code_digest(__name__), *sections)
    return replace(Fit.from_dict(json.loads(cache.cached(entry, fit_as_json))), design=design)


def complete_fit(design: Design, tables: FloatFit) -> Fit:
    """Return the whole fit of a design whose floating-point tables are known."""
    tables = behind_front_end(design, tables)
    with waiting("word lengths"), threadpool_limits(1):
        fixed = sizer_for(tables).fixed(design.formats)
    return with_later_stages(Fit(design, fixed=fixed, **vars(tables)))


def with_later_stages(fit: Fit) -> Fit:
    """Return the fit with the stages behind its predistorter fitted for its design."""
    with waiting("filter"), threadpool_limits(1):
        fit = with_transmit_filter(fit)
    with waiting("sine"), threadpool_limits(1):
        return with_sine_correction(fit)
