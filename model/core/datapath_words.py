"""The rounded words of all stages of a core, for `FixedModel.datapath_words` and for the diagnosis of a failed test.

The runner gives each stage its input, in both models. The stage then computes its words with its plain reference.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.stage import Stage, StageArithmetic, StageRun, floating_stages
from fiberdpd.model.core.window import Frame
from fiberdpd.model.predistorter.word import Word, word_within


def observe_words(
    stages: Sequence[Stage], frame: Frame, symbols: range, float_stages: Sequence[StageArithmetic] = ()
) -> dict[str, Word]:
    """Return the words that lie at some symbols of a frame, by name and in the order of the data.

    `float_stages` give the floating-point values. By default they are the `stages` themselves, with nothing rounded.
    """
    first, *later_stages = stages
    float_stages = float_stages or floating_stages(first.in_floating_point(first.input_format), later_stages)
    # A window must start where every word of every stage has a value.
    period = math.lcm(*(stage.period for stage in stages))
    window_symbols = range(symbols.start - symbols.start % period, symbols.stop)

    words = {}
    for count, (stage, float_stage) in enumerate(zip(stages, float_stages, strict=True), start=1):
        rows, window = Runner(stages[:count]).last_stage_input(frame, window_symbols)
        float_rows, _ = Runner(float_stages[:count]).last_stage_input(frame, window_symbols)
        for word in stage.datapath_words(StageRun(window, rows, float_stage, float_rows)):
            words[word.name] = replace(word_within(word, symbols, window.inputs.start), stage=stage.name)
    return words
