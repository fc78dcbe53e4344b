"""The cores that a word-length study tries: one fit of the design, with other formats for its words.

Nothing here depends on the study's symbols, so the sweep, the search and every confirmation share one `CoreVariants`.
"""

import functools
from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.stages.datapath import Cost, Datapath
from fiberdpd.luts.filter_design.later_stages import with_later_stages
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.widths import sizer_for
from fiberdpd.model.core.assembly import resize_core
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.design import Design
from fiberdpd.studies.words.changes import KeyChanges, apply_key_changes, pin_sweep_parameters


class CoreVariants:
    """A design's fit, and the models and costs that changes to its keys give."""

    def __init__(self, design: Design) -> None:
        self.fit = fit_design(design)
        self._pinned_design = pin_sweep_parameters(design)
        self._sizer = sizer_for(self.fit)
        self._model_for_transmitter = functools.cache(self._fit_transmitter)

    def design_with(self, changes: KeyChanges) -> Design:
        """Return the pinned design with these changes."""
        return apply_key_changes(self._pinned_design, changes)

    def possible_model(self, changes: KeyChanges) -> FixedModel | None:
        """Return the core's model with these changes, or None if a word's width and binary point cannot go together.

        New formats keep the filter's weights. Only a change to [transmitter] fits them again.
        """
        design = self.design_with(changes)
        model = self._model_for_transmitter(design.transmitter)
        try:
            predistorter = self._sizer.fixed_model(design.formats)
        except InputError:
            return None
        return resize_core(model, predistorter, design.formats)

    def cost_of(self, model: FixedModel) -> Cost:
        """Estimate a model's logic. This takes most of a study's time."""
        return Datapath(model, self._pinned_design.hardware, self._datapath_as_designed.network).cost

    def _fit_transmitter(self, transmitter: Any) -> FixedModel:
        """Return the core's model for a [transmitter] section. Fit the later stages again if it is a new one."""
        if transmitter == self._pinned_design.transmitter:
            return self.fit.model
        design = replace(self._pinned_design, transmitter=transmitter)
        return with_later_stages(replace(self.fit, design=design)).model

    @functools.cached_property
    def _datapath_as_designed(self) -> Datapath:
        """The datapath with the design's own words. Each other datapath starts from these blocks."""
        return Datapath(self.fit.model, self._pinned_design.hardware)
