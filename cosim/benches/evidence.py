"""What a simulation saves at its first mismatch: when it happened, and what each stage should have given.

The scoreboard saves this evidence inside the simulator. `regression/diagnosis.py` loads it afterwards, to choose the
clocks whose waves it needs and to find the first stage and word that differ.
"""

import math
import os
import pickle
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.window import Frame

EVIDENCE_VARIABLE = "FIBERDPD_EVIDENCE"  # the environment variable that names the file; without it, none is saved
_MARGIN_BEATS = 32  # kept on each side of a mismatch; more give more context, and larger waves
_TRAILING_CLOCKS = 4  # of waves, after the last beat that is kept


class MismatchEvidence(NamedTuple):
    """The beats around a mismatch. Each array of words is beats × lanes × 4, and NaN fills its last beat."""

    mismatch_ns: float  # when the first wrong beat came out
    window_ns: tuple[float, float]  # the time in which these beats passed through the core
    port_words: Array  # as they came out of the core
    stage_words: dict[str, Array]  # the model's output of each stage, in order; empty if the test did not use the model
    stage_bits: dict[str, int]  # the width of each stage's output words
    first_beat: int  # the position of the first of these beats in their frame
    period_ns: float  # of the clock
    frame: Frame | None  # the model's input, unless the test did not use the model or swapped values within the frame
    loaded_values: list[int]  # the model's `values`

    def save(self, path: Path) -> None:
        """Write a file for `load`. It is a pickle, because it only passes between our processes in a scratch folder."""
        path.write_bytes(pickle.dumps(self))

    @classmethod
    def load(cls, path: Path) -> "MismatchEvidence":
        """Read a file that `save` wrote."""
        evidence: MismatchEvidence = pickle.loads(path.read_bytes())
        return evidence


class _TimedFrame(NamedTuple):
    """A frame's output words, M × 4, with the time at which each beat came out, and the clock's period."""

    words: Array
    beat_times_ns: Sequence[float] | Array
    period_ns: float


# A test passes only the words from the monitor to the scoreboard, so their times are looked up here.
_latest_frame: _TimedFrame | None = None


def remember_beat_times(words: Array, beat_times_ns: Sequence[float] | Array, period_ns: float) -> None:
    """Keep the times of the frame that has just come out, in case its words, M × 4, turn out to be wrong."""
    global _latest_frame
    _latest_frame = _TimedFrame(words, beat_times_ns, period_ns)


def save_evidence(
    words: Array,
    wrong_row: int,
    model: FixedModel,
    words_by_stage: list[Array],
    interface: Interface,
    model_input: Frame | None,
) -> None:
    """Save the evidence of a mismatch, if it is the run's first and lies in the latest frame that came out.

    Args:
        words: The core's output for the frame, M × 4: the very array that the monitor returned.
        wrong_row: The first row of `words` that differs from the model.
        model: The model of the whole core.
        words_by_stage: The model's output of each stage for the whole frame, rows × 4. It is empty if not known.
        interface: The core's interface.
        model_input: The frame from which `model` alone gives the expected words, if there is one.
    """
    path = os.environ.get(EVIDENCE_VARIABLE)
    frame = _latest_frame
    if not path or Path(path).exists() or frame is None or frame.words is not words:
        return
    wrong_beat = int(wrong_row) // interface.output_lanes
    # An earlier stage's fault may show in any beat that the later stages spread it to.
    margin_beats = _MARGIN_BEATS + sum(stage.reach for stage in model.later_stages) // interface.lanes
    # The predistorter's filters may carry a wrong word for longer still.
    first_beat = max(wrong_beat - margin_beats - model.stages[0].reach // interface.lanes, 0)
    last_beat = min(wrong_beat + margin_beats, len(frame.beat_times_ns) - 1)

    stage_words = {}
    for stage, rows in zip(model.stages, words_by_stage, strict=False):
        stage_lanes = int(interface.lanes * stage.output_format.rate)
        stage_words[stage.name] = _cut_into_beats(rows, stage_lanes, first_beat, last_beat)
    evidence = MismatchEvidence(
        mismatch_ns=frame.beat_times_ns[wrong_beat],
        window_ns=_time_in_core_ns(frame, first_beat, last_beat, interface.latency_clocks),
        port_words=_cut_into_beats(words, interface.output_lanes, first_beat, last_beat),
        stage_words=stage_words,
        stage_bits={stage.name: stage.output_format.bits for stage in model.stages},
        first_beat=first_beat,
        period_ns=frame.period_ns,
        frame=model_input,
        loaded_values=[word.value for word in model.values],
    )
    evidence.save(Path(path))


def _time_in_core_ns(frame: _TimedFrame, first_beat: int, last_beat: int, latency_clocks: int) -> tuple[float, float]:
    """Return the time from a little before `first_beat` went into the core until just after `last_beat` came out."""
    # Only the times of output beats are known. A beat went in at about the time that this earlier one came out.
    earlier_beat = first_beat - latency_clocks
    clocks_before_first_output = max(-earlier_beat, 0)
    from_ns = frame.beat_times_ns[max(earlier_beat, 0)] - frame.period_ns * (clocks_before_first_output + _MARGIN_BEATS)
    to_ns = frame.beat_times_ns[last_beat] + _TRAILING_CLOCKS * frame.period_ns
    return max(from_ns, 0), to_ns


def _cut_into_beats(rows: Array, lanes: int, first_beat: int, last_beat: int) -> Array:
    """Return the beats `first_beat` to `last_beat` of a frame's rows × 4, as beats × lanes × 4 filled up with NaN."""
    kept_rows = rows[first_beat * lanes : (last_beat + 1) * lanes].astype(float)
    spare_lanes = -len(kept_rows) % lanes
    return np.pad(kept_rows, ((0, spare_lanes), (0, 0)), constant_values=math.nan).reshape(-1, lanes, 4)
