"""What the study `paper` is to compute: its figures, its lengths and its designs.

The user's design and overrides may change the link or the signal. This file also says how the result then differs from
the paper's, since the paper's numbers hold only for its own.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.spelling import as_word_list
from fiberdpd.luts.pipeline import with_chosen_size
from fiberdpd.model.design.design import Design, without_own_tables
from fiberdpd.model.design.design_file import Keys, to_dict
from fiberdpd.model.design.overrides import Overrides
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.studies.link.methods import OperatingPoint

# The paper has no precompensation, and every scheme finds its own power. A unitary preset keeps its precompensation.
_IGNORED_KEYS = ("precompensation", "precompensation_ps_per_nm", "launch_dbm")
_PULSE_KEYS = ("window", "tau_symbols")  # of [predistorter]: the paper's tables follow from these and the link


@dataclass(frozen=True)
class StudyDesigns:
    """The designs that the study compares, at the link's own length."""

    paper: Design  # with the paper's scheme
    unitary: dict[str, Design]  # the unitary presets, by their labels in the tables
    unused_inputs: list[str]  # what the user gave and the study leaves out, such as "predistorter.triplets"

    @property
    def changed_keys(self) -> list[str]:
        """The keys that differ from what the paper states. It does not state τ."""
        stated, studied = _stated_values(load_design("paper")), _stated_values(self.paper)
        return sorted(key for key in stated | studied if stated.get(key) != studied.get(key))


@dataclass(frozen=True)
class Plan:
    """The figures to compute, and what to compute them on."""

    figures: frozenset[str]  # as figures.py names them
    baselines: dict[int, OperatingPoint]  # the point with no predistortion, by the number of spans, the longest first
    link_spans: int  # the link's own number; among those of `baselines` if any figure is at that length
    unitary_designs: dict[str, Design]  # by their labels in the tables

    def has(self, *figures: str) -> bool:
        """Return whether any of these figures is to be computed."""
        return not self.figures.isdisjoint(figures)


def study_designs(design: Design | None, overrides: Overrides, presets: Sequence[str]) -> StudyDesigns:
    """Put the paper's scheme and the presets on the link and the signal of `design`, and then apply the overrides."""
    if isinstance(overrides, Iterator):  # an iterator would be used up before the presets read it
        overrides = list(overrides)
    channel_keys: Keys = {}
    pulse_keys: Keys = {}
    unused_inputs = []
    if design is not None:
        check_argument_type(design, Design, "pass what `load_design` returned.")
        if design.signal.subcarrier_count > 1:
            raise InputError("the paper's figures are for one carrier: leave signal.subcarriers out of the design.")
        keys = to_dict(design)
        for section in "link", "signal":
            channel_keys[section] = {key: value for key, value in keys[section].items() if key not in _IGNORED_KEYS}
        pulse_keys["predistorter"] = {key: keys["predistorter"][key] for key in _PULSE_KEYS}
        unused_inputs = _unused_inputs(design)

    paper_design = override(override(load_design("paper"), channel_keys, pulse_keys), overrides)
    if paper_design.link.precompensated_km or paper_design.signal.launch_dbm is not None:
        raise InputError("the paper's results have no precompensation and find their own power: leave those keys out.")
    unitary_designs = {}
    for name in as_word_list(presets):
        preset = override(override(load_design(name), channel_keys), overrides)
        unitary_designs[f"unitary {name}"] = with_chosen_size(without_own_tables(preset))
    unused_inputs = list(dict.fromkeys(unused_inputs + _unused_inputs(paper_design)))
    return StudyDesigns(without_own_tables(paper_design), unitary_designs, unused_inputs)


def _unused_inputs(design: Design) -> list[str]:
    """Name the parts of a design that would change its core's gain, but have no place in the paper's figures."""
    is_given = {
        "the precompensation": bool(design.link.precompensated_km),
        "signal.launch_dbm": design.signal.launch_dbm is not None,
        **{f"predistorter.{key}": True for key in design.predistorter.own_tables},
    }
    return [name for name in is_given if is_given[name]]


def _stated_values(design: Design) -> dict[str, object]:
    """Return the keys of a design whose values the paper states, by their full names."""
    keys = to_dict(design)
    values = {f"{section}.{key}": value for section in ("link", "signal") for key, value in keys[section].items()}
    # These two have the paper's values if they are left out, so they are compared as the link works them out.
    values["link.spans"] = len(design.link.each_span)
    values["link.beta2_ps2_per_km"] = {span.beta2 for span in design.link.each_span}
    return values | {"predistorter.window": design.predistorter.window}
