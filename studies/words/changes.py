"""Changes to a design's keys, which is how a word-length study describes each of its points.

A design may leave its word lengths for `build` to choose, and then changing one would move the others. The study
therefore pins them all first, and applies its changes to the pinned design.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model.design.design import Design

KeyChanges = Mapping[str, Any]  # new values, by `section.key`

DAC_BITS_KEY = "transmitter.dac_bits"
CLIP_LEVEL_KEY = "transmitter.clip_db"


def apply_key_changes(design: Design, changes: KeyChanges) -> Design:
    """Return a copy of the design with new values for some of its keys."""
    sections: dict[str, Any] = {}
    for path, value in changes.items():
        section_name, key = path.split(".")
        section = sections.get(section_name) or getattr(design, section_name)
        sections[section_name] = replace(section, **{key: value})
    return replace(design, **sections)


def pin_sweep_parameters(design: Design) -> Design:
    """Return a copy of the design that states the value that `build` chooses for each sweep parameter.

    The clipping level is not pinned. If the design leaves it out, it should go on following the word lengths.
    """
    built_values = {}
    for stage in fit_design(design).model.stages:
        for parameter in stage.sweep_parameters(design):
            if parameter.key != CLIP_LEVEL_KEY:
                built_values[parameter.key] = parameter.value
    return apply_key_changes(design, built_values)
