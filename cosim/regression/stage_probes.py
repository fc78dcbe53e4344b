"""Find the first stage of a core whose output differs from the model's, for `diagnosis.py`.

The Verilog shows each stage's output on probe wires (`hdl/bus/probes.py`). This file reads them from the waves, lines
them up with the model's beats in the evidence, and compares the two. A *step* is a clock in which the datapath moves.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.cosim.benches.evidence import MismatchEvidence
from fiberdpd.cosim.simulators.waves import WaveDump
from fiberdpd.hdl.bus.probes import STAGE_PROBE, STEP_PROBE
from fiberdpd.model.predistorter.naming import COMPONENTS


def describe_first_differing_stage(dump: WaveDump, evidence: MismatchEvidence) -> str | None:
    """Return a sentence that says where the fault lies, or None if the waves cannot tell."""
    probed_words = _read_probes(dump, evidence)
    if not probed_words:
        return None
    first_step = _step_of_first_beat(probed_words, evidence)
    for stage, expected in evidence.stage_words.items():
        words = _slice_steps(probed_words[stage], first_step, len(expected))
        if (np.abs(words - expected) > 0).any():  # unlike !=, this is false where either word is unknown (NaN)
            return f"The first stage whose output differs is the {stage}."
    return "No stage's output differs, so the fault lies between the last stage and this port."


def _read_probes(dump: WaveDump, evidence: MismatchEvidence) -> dict[str, Array]:
    """Return each stage's output words as steps × lanes × 4, or nothing if there is nothing to compare.

    Each stage is delayed so that, in a step, all of them show the beat that is then at the datapath's output. A word
    that the waves do not have is NaN.
    """
    step_probe = next((signal for signal in dump.signals if signal.name == STEP_PROBE), None)
    if not (step_probe and evidence.stage_words):
        return {}
    core_scope = step_probe.scope
    core_signals = [signal for signal in dump.signals if signal.scope[: len(core_scope)] == core_scope]
    clock = next(signal for signal in core_signals if signal.name == "aclk")
    probes = {}  # the fields of each probe's name, by its signal
    for signal in core_signals:
        name_fields = STAGE_PROBE.fullmatch(signal.name)
        if name_fields:
            probes[signal] = name_fields

    samples = dump.sample_before_rising_edges(clock, [step_probe, *probes])
    steps = [probe_values for is_step, *probe_values in samples if is_step == "1"]
    if not steps:
        return {}

    probed_words = {
        stage: np.full((len(steps), *words.shape[1:]), math.nan) for stage, words in evidence.stage_words.items()
    }
    for column, name_fields in enumerate(probes.values()):
        stage = name_fields["stage"]
        if stage not in probed_words:  # an optional stage, which the model leaves out
            continue
        words = probed_words[stage]
        component = COMPONENTS.index(name_fields["component"])
        delay_steps = int(name_fields["steps_to_the_output"])
        for step in range(delay_steps, len(steps)):
            binary = steps[step - delay_steps][column]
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
