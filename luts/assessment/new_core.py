"""The assessment of a core that is about to be built.

It adds the warnings about the design and its budget to those of `gain.py`. The measured figures are cached, so
`estimate` and `build` simulate the link only once between them.
"""

import json

import attrs

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.luts.assessment.budget_warnings import budget_warnings, find_smaller_budget
from fiberdpd.luts.assessment.figures import Assessment, Figures, figures_from_fields
from fiberdpd.luts.assessment.gain import assessment_of, measure_figures
from fiberdpd.luts.assessment.point_warnings import point_warnings
from fiberdpd.luts.assessment.table_figures import with_table_figures
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.design_warnings import design_warnings


def assess_new_core(fit: Fit) -> Assessment:
    """Assess a fit that `fit_design` returned. The warnings also cover the design and the size of its budget."""
    figures, warnings = assessment_of(fit, _cached_figures(fit))
    figures = attrs.evolve(figures, smaller_budget=find_smaller_budget(fit, figures))
    warnings = design_warnings(fit.design) + point_warnings(fit, figures) + warnings + budget_warnings(fit, figures)
    return with_table_figures(fit, Assessment(figures, warnings))


def _cached_figures(fit: Fit) -> Figures:
    """Return the figures from the cache, and measure them first if they are not there."""

    def figures_as_json() -> bytes:
        return json.dumps(attrs.asdict(measure_figures(fit))).encode()

    # [hardware] changes no bit, so a sweep over lanes or devices measures the channel only once.
    sections = {name: section for name, section in vars(fit.design).items() if name != "hardware"}
    entry = cache.entry("figures", code_digest(__name__), sections, fit.launch_dbm, fit.model.table_hash)
    return figures_from_fields(json.loads(cache.cached(entry, figures_as_json)))
