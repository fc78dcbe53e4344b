"""What a word-length sweep tries: other values of every stage's sweep parameters, one parameter at a time.

Most parameters are the width of a word. A transmitter adds others, such as the clipping level and the block advance
of its overlap-save filter (`hop`). The study calls these words too. A second sweep, which the search does not use,
moves each word's binary point.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.stage import SweepParameter, neighbouring_values
from fiberdpd.model.design.settings import rules
from fiberdpd.model.design.word_lengths import FIXED_POINT_REASONS, ROUNDINGS, WordLengths, point_key
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.words.changes import DAC_BITS_KEY, KeyChanges

_POINT_STEPS = 2  # to either side of the design's binary point


class WordOption(NamedTuple):
    """One value and rounding for one word, with all other words as designed."""

    parameter: SweepParameter
    value: float
    rounding: str
    changes: KeyChanges  # what turns the design into this option; empty if the design already has it


class WordSweep(NamedTuple):
    """The results of a sweep. Each row is one that `measure_words` returned."""

    design_row: Row  # with no word changed
    measured_options: list[tuple[WordOption, Row]]


def sweep_parameters_of(fit: Fit) -> list[SweepParameter]:
    """Return the sweep parameters of all stages of a core."""
    return [parameter for stage in fit.model.stages for parameter in stage.sweep_parameters(fit.design)]


def list_word_options(fit: Fit, dac_bits: Sequence[int] = ()) -> list[WordOption]:
    """Return every option of a sweep, with the design's own among them. `dac_bits` adds further widths of the DAC."""
    rounding_by_word = {word.word: word.rounding for word in fit.word_lengths}
    options: list[WordOption] = []
    for parameter in sweep_parameters_of(fit):
        values = {parameter.value, *parameter.other_values}
        if parameter.key == DAC_BITS_KEY:
            values.update(dac_bits)
        options += _options_for(parameter, sorted(values), rounding_by_word.get(parameter.word, "none"))
    return options


def list_binary_points(fit: Fit) -> list[tuple[str, int]]:
    """Return the word and the fraction bits of each binary point to try, with the design's own among them."""
    points = []
    for word in fit.word_lengths:
        if word.word not in FIXED_POINT_REASONS:
            other_points = neighbouring_values(f"formats.{point_key(word.word)}", word.fraction_bits, _POINT_STEPS)
            points += [(word.word, int(point)) for point in sorted({word.fraction_bits, *other_points})]
    return points


def _options_for(parameter: SweepParameter, values: list[float], design_rounding: str) -> Iterator[WordOption]:
    """Yield an option for each value and, if the design has a key for this word's rounding, for other roundings.

    A change of rounding is worth less than one bit, so it is tried only within one bit of the design's width.
    """
    rounding_key = f"{parameter.word}_rounding"
    roundings = ROUNDINGS if rounding_key in rules(WordLengths) else (design_rounding,)
    for rounding in roundings:
        for value in values:
            changes: dict[str, object] = {}
            if value != parameter.value:
                changes[parameter.key] = value
            if rounding != design_rounding:
                changes[f"formats.{rounding_key}"] = rounding
            if rounding == design_rounding or abs(value - parameter.value) <= 1:
                yield WordOption(parameter, value, rounding, changes)
