"""What a sweep tries: every lever of every stage, one at a time."""

from collections.abc import Sequence
from typing import NamedTuple

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.stage import Lever
from fiberdpd.model.design.sections import ROUNDINGS, WordLengths
from fiberdpd.model.design.settings import rules
from fiberdpd.studies.words.points import Changes

DAC_KEY = "transmitter.dac_bits"


class Option(NamedTuple):
    lever: Lever
    value: float
    rounding: str
    changes: Changes  # none for the design's own


def levers_of(fit: Fit) -> list[Lever]:
    return [lever for stage in fit.model.stages for lever in stage.levers(fit.design)]


def options_of(fit: Fit, dac_bits: Sequence[int] = ()) -> list[Option]:
    """Another rounding moves a word by less than a bit, so it is tried only beside the design's own width."""
    roundings = {word.word: word.rounding for stage in fit.model.stages for word in stage.word_lengths}
    options = []
    for lever in levers_of(fit):
        own = roundings.get(lever.word, "none")
        rounding_key = f"{lever.word}_rounding"
        for rounding in ROUNDINGS if rounding_key in rules(WordLengths) else (own,):
            for value in sorted({lever.value, *lever.others, *(dac_bits if lever.key == DAC_KEY else ())}):
                changes: dict[str, object] = {lever.key: value} if value != lever.value else {}
                if rounding == own:
                    options.append(Option(lever, value, rounding, changes))
                elif abs(value - lever.value) <= 1:
                    options.append(Option(lever, value, rounding, changes | {f"formats.{rounding_key}": rounding}))
    return options
