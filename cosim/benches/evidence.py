"""What a simulation leaves behind at its first mismatch: when that was, and what each stage should have given."""

import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.model.core.fixed_model import FixedModel

EVIDENCE_VARIABLE = "FIBERDPD_EVIDENCE"  # names the file
_SPARE_BEATS = 32


class _Frame(NamedTuple):
    words: Array
    times_ns: Sequence[float] | Array  # at which each beat came out
    period_ns: float


class MismatchEvidence(NamedTuple):
    """Words are beats × lanes × 4, for the beats around the mismatch. NaN fills the last beat."""

    at_ns: float
    from_ns: float  # the clocks in which those beats pass through the core
    to_ns: float
    found: Array  # at the core's port
    stages: dict[str, Array]  # the model's, if it is known how they were made
    bits: dict[str, int]

    def save(self, path: Path) -> None:
        stages = {f"{name} {self.bits[name]}": words for name, words in self.stages.items()}
        np.savez(path, times_ns=self[:3], found=self.found, **stages)  # type: ignore[arg-type]

    @classmethod
    def load(cls, path: Path) -> "MismatchEvidence":
        with np.load(path) as arrays:
            keys = {key.split()[0]: key for key in arrays.files if " " in key}
            stages = {name: arrays[key] for name, key in keys.items()}
            bits = {name: int(key.split()[1]) for name, key in keys.items()}
            at_ns, from_ns, to_ns = arrays["times_ns"].tolist()
            return cls(at_ns, from_ns, to_ns, arrays["found"], stages, bits)


_latest: list[_Frame] = []  # a scoreboard gets only the words, and finds their times here


def noted(words: Array, times_ns: Sequence[float] | Array, period_ns: float) -> Array:
    """Those words, as the latest frame that came out."""
    _latest[:] = [_Frame(words, times_ns, period_ns)]
    return words


def leave_evidence(words: Array, row: int, model: FixedModel, of_each: list[Array], interface: Interface) -> None:
    """Of a mismatch in that row, unless an earlier one has. `of_each` has each stage's words, or is empty."""
    path = os.environ.get(EVIDENCE_VARIABLE)
    if not path or Path(path).exists() or not _latest or _latest[0].words is not words:
        return
    _, times_ns, period_ns = _latest[0]
    beat = row // interface.output_lanes
    # An earlier stage's fault may show in any beat that the later stages spread it to.
    reach = _SPARE_BEATS + sum(stage.reach for stage in model.later_stages) // interface.lanes
    first = max(beat - reach, 0)
    last = min(beat + reach, len(times_ns) - 1)
    entered = first - interface.latency_clocks
    from_ns = times_ns[max(entered, 0)] + period_ns * (min(entered, 0) - _SPARE_BEATS)

    def in_beats(rows: Array, lanes: int) -> Array:
        kept = rows[first * lanes : (last + 1) * lanes].astype(float)
        return np.pad(kept, ((0, -len(kept) % lanes), (0, 0)), constant_values=math.nan).reshape(-1, lanes, 4)

    stages = {
        stage.name: in_beats(rows, int(interface.lanes * stage.gives.rate))
        for stage, rows in zip(model.stages, of_each, strict=False)
    }
    bits = {stage.name: stage.gives.bits for stage in model.stages}
    times = times_ns[beat], max(from_ns, 0), times_ns[last] + 4 * period_ns
    MismatchEvidence(*times, in_beats(words, interface.output_lanes), stages, bits).save(Path(path))
