"""What a sweep tries: every parameter of every stage, one at a time."""

from collections.abc import Sequence
from typing import NamedTuple

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.stage import SweepParameter
from fiberdpd.model.design.sections import ROUNDINGS, WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.studies.words.points import Changes

DAC_KEY = "transmitter.dac_bits"


class Option(NamedTuple):
    parameter: SweepParameter
    value: float
    rounding: str
    changes: Changes  # none for the design's own


def sweep_parameters_of(fit: Fit) -> list[SweepParameter]:
    return [parameter for stage in fit.model.stages for parameter in stage.sweep_parameters(fit.design)]


def options_of(fit: Fit, dac_bits: Sequence[int] = ()) -> list[Option]:
    """Another rounding moves a word by less than a bit, so it is tried only beside the design's own width."""
    roundings = {word.word: word.rounding for stage in fit.model.stages for word in stage.word_lengths}
    options = []
    for parameter in sweep_parameters_of(fit):
        own = roundings.get(parameter.word, "none")
        rounding_key = f"{parameter.word}_rounding"
        for rounding in ROUNDINGS if rounding_key in rules(WordLengths) else (own,):
            for value in sorted({parameter.value, *parameter.others, *(dac_bits if parameter.key == DAC_KEY else ())}):
                changes: dict[str, object] = {parameter.key: value} if value != parameter.value else {}
                if rounding == own:
                    options.append(Option(parameter, value, rounding, changes))
                elif abs(value - parameter.value) <= 1:
                    options.append(Option(parameter, value, rounding, changes | {f"formats.{rounding_key}": rounding}))
    return options
