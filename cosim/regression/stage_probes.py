"""Find the first stage of a core whose output differs from the model's, for `diagnosis.py`.

The Verilog shows each stage's output on probe wires (`hdl/bus/probes.py`). This file reads them from the waves, lines
them up with the model's beats in the evidence, and compares the two.
"""

import math
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.cosim.benches.evidence import MismatchEvidence
from fiberdpd.cosim.regression.core_waves import CoreWaves
from fiberdpd.hdl.bus.probes import STAGE_PROBE
from fiberdpd.model.predistorter.naming import COMPONENTS


class StageComparison(NamedTuple):
    """What the stages' probes show."""

    differing_stage: str | None  # the first whose output differs from the model's
    frame_step: int  # the step of the waves in which the frame's first beat leaves the datapath; it may be negative


def compare_stages(waves: CoreWaves, evidence: MismatchEvidence) -> StageComparison | None:
    """Compare each stage's output with the model's. Return None if the waves or the evidence do not have them."""
    probed_words = _read_probes(waves, evidence)
    if not probed_words:
        return None
    first_step = _step_of_first_beat(probed_words, evidence)
    frame_step = first_step - evidence.first_beat
    for stage, expected in evidence.stage_words.items():
        words = _slice_steps(probed_words[stage], first_step, len(expected))
        if (np.abs(words - expected) > 0).any():  # unlike !=, this is false where either word is unknown (NaN)
            return StageComparison(stage, frame_step)
    return StageComparison(None, frame_step)


def _read_probes(waves: CoreWaves, evidence: MismatchEvidence) -> dict[str, Array]:
    """Return each stage's output words as steps × lanes × 4, or nothing if there is nothing to compare.

    Each stage is delayed so that, in a step, all of them show the beat that is then at the datapath's output. A word
    that the waves do not have is NaN.
    """
    probes = {}  # the fields of each probe's name, by its signal
    for signal in waves.signals:
        name_fields = STAGE_PROBE.fullmatch(signal.name)
        if name_fields:
            probes[signal] = name_fields

    steps = waves.steps(list(probes))
    step_count = len(steps.times_ns)
    if not step_count:
        return {}

    probed_words = {
        stage: np.full((step_count, *words.shape[1:]), math.nan) for stage, words in evidence.stage_words.items()
    }
    for signal, name_fields in probes.items():
        stage = name_fields["stage"]
        if stage not in probed_words:  # an optional stage, which the model leaves out
            continue
        words = probed_words[stage]
        component = COMPONENTS.index(name_fields["component"])
        delay_steps = int(name_fields["steps_to_the_output"])
        for step in range(delay_steps, step_count):
            binary = steps.values[signal][step - delay_steps]
            words[step, :, component] = _split_into_lanes(binary, evidence.stage_bits[stage], lanes=words.shape[1])
    return probed_words


def _split_into_lanes(binary: str, word_bits: int, lanes: int) -> list[float]:
    """Return the signed word of each lane in a probe's value. With any X or Z they are infinite, and so all wrong."""
    if not set(binary) <= {"0", "1"}:
        return [math.inf] * lanes
    packed = int(binary, 2)
    modulus = 2**word_bits
    unsigned_words = [(packed >> (lane * word_bits)) % modulus for lane in range(lanes)]
    return [word - modulus if word >= modulus // 2 else word for word in unsigned_words]


def _step_of_first_beat(probed_words: dict[str, Array], evidence: MismatchEvidence) -> int:
    """Return the step that shows the evidence's first beat. It is negative if the waves start after that beat.

    The waves do not number the beats. So this finds the step from which the last stage's words best match either those
    at the port or the model's. Of equal matches, the latest wins.
    """
    last_stage = list(evidence.stage_words)[-1]
    last_words = probed_words[last_stage]
    references = evidence.port_words, evidence.stage_words[last_stage]

    def matching_words(first_step: int) -> int:
        counts = [np.count_nonzero(_slice_steps(last_words, first_step, len(beats)) == beats) for beats in references]
        return int(max(counts))

    # These are all the steps at which the two overlap, latest first, because `max` keeps the first of equal matches.
    overlapping_steps = range(len(last_words) - 1, -len(evidence.port_words), -1)
    return max(overlapping_steps, key=matching_words)


def _slice_steps(words: Array, first_step: int, count: int) -> Array:
    """Return `count` steps of an array of steps × lanes × 4, with NaN for those that lie beyond either end."""
    padded = np.pad(words, ((count, count), (0, 0), (0, 0)), constant_values=math.nan)
    return padded[first_step + count :][:count]
